// The dialog that cites the result on show.
import { html, nothing } from "lit-html";
import { bibtex, distanceText, statement } from "../export/citation.js";
import { fitsInLink, fragmentOf } from "../state/link.js";
import { textBox } from "./offer.js";
import { quantumOf } from "./quantum.js";
import { distanceOf } from "./queries.js";
import { cosetUnion } from "./typeset.js";

/** @import { Claim } from "../export/citation.js" */
/** @import { Distance } from "../generated/types.js" */
/** @import { Result, Session } from "../state/session.js" */

/** A longer generating set is left to the link. */
const NAMED_COSETS = 24;

/** @type {(session: Session, result: Result) => [string, Claim[]]} */
function aboutSquare(session, result) {
  const { q, length, dimension, cyclic, square } = result.analysis;
  const [own, squared] = [
    distanceOf(session, result, "code").bounds,
    distanceOf(session, result, "square").bounds,
  ];
  const set =
    cyclic && cyclic.generatingSet.length <= NAMED_COSETS
      ? ` with the generating set ${cosetUnion(cyclic.generatingSet)} of cyclotomic cosets modulo ${length}`
      : "";
  const code = `The ${cyclic ? "cyclic" : "linear"} code C over F_${q}${set} has parameters [${length}, ${dimension}${distanceText(own)}]`;
  return [
    square
      ? `${code}, and its Schur square C² has parameters [${length}, ${square.dimension}${distanceText(squared)}]`
      : code,
    [
      { name: "d(C)", bounds: own },
      { name: "d(C²)", bounds: squared },
    ],
  ];
}

/** @type {(session: Session, result: Result) => [string, Claim[]] | undefined} */
function aboutQuantumCode(session, result) {
  const code = quantumOf(session, result).search.current;
  if (!code) return undefined;
  const boundsOf = (/** @type {Distance} */ { lowerBound: lower, upperBound: upper }) =>
    lower && upper ? { lower, upper } : undefined;
  const { q, length, dimension, distance, distanceX, distanceZ, cssT } = code;
  return [
    `The CSS code over F_${q} has parameters [[${length}, ${dimension}${distanceText(boundsOf(distance))}]]${cssT ? ", and its two codes meet the CSS-T condition" : ""}`,
    [
      { name: "d_X", bounds: boundsOf(distanceX) },
      { name: "d_Z", bounds: boundsOf(distanceZ) },
    ],
  ];
}

/**
 * @param {Session} session
 * @param {{ panels: string[] }} opened The panels on show.
 */
export function citeDialog(session, { panels }) {
  const [{ good }, address] = [session, session.host.pageAddress()];
  const result = () => {
    if (!good) return nothing;
    const state = { spec: good.spec, view: session.viewWith({ theme: undefined, readonly: undefined }) };
    const link = fitsInLink(state) ? address + fragmentOf(state) : undefined;
    const [sentence, claims] =
      (panels.includes("quantum") && aboutQuantumCode(session, good)) || aboutSquare(session, good);
    const text = statement(sentence, claims, { release: RELEASE, link });
    return html`<h3>The result, with its certificate and its link</h3>
      ${textBox(session, { title: "The result", file: "result.txt", text }, 9)}
      ${link ? nothing : html`<p class="note">This code is too large for a link. Save it as JSON under Export, and publish the file.</p>`}`;
  };
  const text = bibtex({ release: RELEASE, address, date: new Date() });
  return html`${result()}
    <h3>BibTeX for the paper and the calculator</h3>
    ${textBox(session, { title: "BibTeX", file: "cyclic-squares.bib", text }, 9)}`;
}
