// The CSS code of the current code and a subcode of it.
import { html, nothing } from "lit-html";
import { dualOf } from "../state/partner.js";
import { QUANTUM_PRESETS } from "../state/presets.js";
import { verdict } from "./controls.js";
import { exportButtons } from "./export.js";
import { searchLonger } from "./outlook.js";
import { pairRing, partnerOf } from "./partner.js";
import { progress, runButton } from "./status.js";
import { reasons, shownDistance } from "./summary.js";
import { symbolRows } from "./symbols.js";
import { explained } from "./terms.js";
import { counted, countText, prose } from "./typeset.js";

/** @import { Distance, QuantumCode, Spec } from "../generated/types.js" */
/** @import { Result, Session } from "../state/session.js" */

export const CSS_T_CONDITION = "inner ⊆ outer ∩ (outer²)^⊥";

/** A search that starts over must not take back what the last one proved. @type {(old: QuantumCode, next: QuantumCode) => QuantumCode} */
function further(old, next) {
  const open = (/** @type {QuantumCode} */ { distanceX: x, distanceZ: z }) =>
    (x.upper ?? 0) - (x.lower ?? 0) + (z.upper ?? 0) - (z.lower ?? 0);
  const [lightestX, lightestZ] = [next.lightestX ?? old.lightestX, next.lightestZ ?? old.lightestZ];
  return { ...(open(next) <= open(old) ? next : old), lightestX, lightestZ };
}

/**
 * @param {"X" | "Z"} letter
 * @param {Distance} distance
 * @param {string | null} count
 */
function side(letter, { lower, upper, lowerBound, upperBound }, count) {
  if (!lowerBound || !upperBound) return nothing;
  const words =
    letter === "X"
      ? "the outer code outside the inner"
      : "the inner code’s dual outside the outer code’s dual";
  return html`<div class="card">
    <p data-quantum-side=${letter}><b>${prose(lower === upper ? `d_${letter} = ${lower}` : `${lower} ≤ d_${letter} ≤ ${upper}`)}</b>, the least weight in ${words}.
      ${count ? prose(`Logical ${letter} operators of that weight: ${countText(count)}.`) : nothing}</p>
    ${reasons({ lower: lowerBound, upper: upperBound })}
  </div>`;
}

/**
 * @param {Session} session
 * @param {QuantumCode} code
 */
function condition(session, { q, cssT, cssTReason, violation }) {
  if (q !== 2)
    return html`<p class="note">${explained(`The CSS-T condition, ${CSS_T_CONDITION}, is about binary codes.`)}</p>`;
  const [a, b, c] = violation?.words ?? [[], [], []];
  const rows = [
    { name: "outer", word: a },
    { name: "outer", word: b },
    { name: "inner", word: c },
    { name: "product", word: c.map((bit, i) => bit & a[i] & b[i]), mark: () => "total" },
  ];
  return html`<div data-css-t>${verdict(cssT, `The pair ${cssT ? "meets" : "breaks"} the CSS-T condition, ${CSS_T_CONDITION}. ${cssTReason}`)}</div>
    ${violation?.words ? symbolRows(session, "violation", rows, 2) : nothing}
    <p class="note">${explained("The condition is that of arXiv:2312.17518. A transversal T gate may need more: see arXiv:2601.08568.")}</p>`;
}

/**
 * An alist holds the parity checks of a code, and the other formats its rows.
 * @type {(session: Session, letter: string, rows: Spec) => unknown}
 */
const checkExports = (session, letter, rows) =>
  html`<dt>${explained(`The ${letter} checks`)}</dt>
    <dd class="controls" data-checks=${letter}>${exportButtons(session, rows, ["text", "matrixMarket"], { name: `H${letter}` })}${exportButtons(session, dualOf(rows), ["alist"], { name: `H${letter}` })}</dd>`;

/**
 * The inner code with its controls, and the search for the distances of the pair.
 * @param {Session} session
 * @param {Result} result
 */
export function quantumOf(session, result) {
  const named = result.analysis.q === 2 ? ["csst", "hull", "dual"] : ["hull", "dual"];
  const { spec: inner, controls } = partnerOf(session, result, { role: "inner", label: "Inner code", named });
  const outer = result.spec;
  const search = session.query(
    "quantum code",
    [outer, inner],
    (run) => session.calculator.quantumCode({ outer, inner }, run),
    { kept: true },
  );
  search.merge = further;
  return { outer, inner, controls, search };
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function quantumPanel(session, result) {
  const { outer, inner, controls, search } = quantumOf(session, result);
  const preset = (/** @type {typeof QUANTUM_PRESETS[number]} */ { label, spec, view }) =>
    html`<button aria-pressed=${JSON.stringify(spec) === JSON.stringify(outer) && view.innerSet === session.state.view.innerSet} @click=${() => session.open(spec, view)}>${label.replace(/^\w+ /, "")}</button>`;
  const draw = (/** @type {QuantumCode} */ code) => {
    const { q, length, dimension, distance, distanceX, distanceZ, violation } = code;
    const unit = q === 2 ? "qubit" : "qudit";
    return html`<p class="parameters"><span data-quantum>[[${length}, ${dimension}${dimension > 0 ? `, ${shownDistance(distance.lower, distance.upper)}` : ""}]]</span><sub>${q}</sub></p>
      <p>${dimension === 0 ? `The two codes are equal, so no ${unit} is encoded.` : prose(`It encodes ${counted(dimension, `logical ${unit}`)} in ${length}. Its distance is the smaller of d_X and d_Z.`)}</p>
      ${distanceX.exact && distanceZ.exact ? nothing : searchLonger(session, search, [distanceX, distanceZ], { subcommand: "quantum", codes: { outer, inner } })}
      <div class="cards">${side("X", distanceX, code.lightestX)}${side("Z", distanceZ, code.lightestZ)}</div>
      <div class="split">
        <div>
          ${condition(session, code)}
          <dl class="formulas">${checkExports(session, "X", inner)}${checkExports(session, "Z", dualOf(outer))}</dl>
        </div>
        ${pairRing(session, "pair", [outer, inner], violation?.residues ?? [])}
      </div>`;
  };
  const waiting = search.error?.code === "stopped" ? runButton(search, "Compute it") : nothing;
  return html`<p class="note">${explained("The current code is the outer code. With an inner code that lies in it, it makes a CSS code: the X checks are the words of the inner code, and the Z checks those of the outer code’s dual.")}</p>
    ${session.readonly ? nothing : html`<p class="controls"><span class="note">Prakash’s triorthogonal codes:</span><span class="choice" role="group" aria-label="Quantum codes">${QUANTUM_PRESETS.map(preset)}</span></p>`}
    ${controls(search)} ${search.current ? draw(search.current) : html`<div class="controls">${waiting}${progress(search)}</div>`}`;
}
