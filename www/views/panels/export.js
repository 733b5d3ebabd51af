// The code for other systems, for a file, and for other pages.
import { html } from "lit-html";
import { isDescending } from "../../state/order.js";
import { openCite, openEmbed } from "../parts/dialog.js";
import { exportButtons, keepButtons } from "../parts/exports.js";
import { distanceOf } from "../parts/queries.js";
import { explained } from "../text/terms.js";

/** @import { ExportFormat } from "../../generated/types.js" */
/** @import { Result, Session } from "../../state/session.js" */

/**
 * @param {Session} session
 * @param {Result} result
 */
export function exportPanel(session, result) {
  const { spec, analysis } = result;
  const [distance, squareDistance] = [
    distanceOf(session, result, "code"),
    distanceOf(session, result, "square"),
  ].map(({ search }) => search.current ?? null);
  const earlier = session.opened?.spec === spec ? { opened: session.opened.results } : {};
  /** @type {ExportFormat[]} */
  const formats = ["gap", "sage", "magma", "text", "latex", "matrixMarket", "alist"];
  return html`<dl class="formulas">
      <dt>${explained("The code C")}</dt><dd class="controls">${exportButtons(session, spec, formats)}</dd>
      <dt>${explained("Its square C²")}</dt><dd class="controls">${exportButtons(session, { kind: "square", of: spec }, formats)}</dd>
      <dt>With its results</dt><dd class="controls">${keepButtons(session, spec, { analysis, distance, squareDistance, ...earlier })}</dd>
      <dt>For notes and papers</dt>
      <dd class="controls">
        <button @click=${() => openEmbed(session, ["cosets", "sumset"])}>Embed…</button>
        <button @click=${() => openCite(session, [])}>Cite…</button>
      </dd>
    </dl>
    <p class="note">${explained(`GAP, Sage and Magma get g(x) or the matrix itself, so their choice of β cannot change the code.${isDescending(session.state.view) ? " Only text and LaTeX have the highest power first; the others start at position 0." : ""} Every picture and table has its own exports beneath it.`)}</p>`;
}
