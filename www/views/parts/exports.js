// The buttons that write a code for other systems, or keep it as a file or a link.
import { html, nothing } from "lit-html";
import { withDoubts } from "../../export/doubts.js";
import { doubtsAbout } from "../../state/doubts.js";
import { fitsInLink, fragmentOf } from "../../state/link.js";
import { isDescending } from "../../state/order.js";
import { openSaved, savedText } from "../../state/saved.js";
import { fileButton } from "./files.js";
import { download, offerText } from "./offer.js";

/** @import { ExportFormat, Spec } from "../../generated/types.js" */
/** @import { Draft } from "../../state/kinds.js" */
/** @import { Session } from "../../state/session.js" */

/** @type {Record<ExportFormat, [string, string]>} */
const FORMATS = {
  gap: ["GAP", "code.g"],
  sage: ["Sage", "code.sage"],
  magma: ["Magma", "code.magma"],
  text: ["Matrix as text", "matrix.txt"],
  latex: ["Matrix as LaTeX", "matrix.tex"],
  matrixMarket: ["Matrix Market", "matrix.mtx"],
  alist: ["Checks as alist", "checks.alist"],
};

/**
 * @param {Session} session
 * @param {Spec} spec
 * @param {ExportFormat[]} formats
 * @param {{ name?: string, dual?: boolean }} [options] `name` is that of the files, in place of the usual ones.
 */
export const exportButtons = (session, spec, formats, { name, dual } = {}) =>
  formats.map((format) => {
    const [title, file] = FORMATS[format];

    const onClick = () =>
      session.calculator
        .exportCode(spec, format, { dual, descending: isDescending(session.state.view) })
        .then(
          (text) =>
            offerText(
              session,
              title,
              name ? file.replace(/^\w+/, name) : file,
              withDoubts(file, text, doubtsAbout(session, [spec])),
            ),
          (error) => session.tell(`This was not exported. ${error.message}`),
        );
    return html`<button data-export=${format} @click=${onClick}>${title}</button>`;
  });

/**
 * @param {Session} session
 * @param {ReturnType<typeof openSaved>} saved
 */
export function takeSaved(session, { spec, view, results }) {
  // Its words mean what they did when it was saved.
  session.open(spec, { order: undefined, systematic: undefined, nearest: undefined, ...view });
  session.opened = { ...session.state, results };
}

/**
 * Saves the state as a file or a link, and opens such a file.
 * @param {Session} session
 * @param {Draft} spec
 * @param {object} results
 */
export function keepButtons(session, spec, results) {
  const save = () => download("code.json", savedText({ spec, view: session.state.view }, results));
  const open = async (/** @type {File} */ file) => {
    try {
      takeSaved(
        session,
        openSaved(await session.calculator.decode(new Uint8Array(await file.arrayBuffer()))),
      );
    } catch (error) {
      session.tell(
        `${file.name} was not opened: ${/** @type {Error} */ (error).message.replace(/\.$/, "")}.`,
      );
    }
  };
  const link = () => {
    if (!fitsInLink(session.state)) session.tell("This code is too large for a link. Save it as JSON.");
    else
      offerText(
        session,
        "A link to this code",
        "link.txt",
        session.host.pageAddress() + fragmentOf(session.state),
      );
  };
  return html`<button @click=${save}>Save as JSON</button>${session.readonly ? nothing : fileButton("Open JSON…", open)}<button @click=${link}>Link</button>`;
}
