// The shortest code found for given needs.
import { html, nothing } from "lit-html";
import { CODES_FIELD, hasNeeds } from "../../../state/following.js";
import { baseOf } from "../../../state/kinds.js";
import { numberBox } from "../../parts/controls.js";
import { openCite } from "../../parts/dialog.js";
import { exportButtons } from "../../parts/exports.js";
import { ownBox } from "../../parts/own-boxes.js";
import { opener } from "../../parts/queries.js";
import { progress, refusal, runButton } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { prose } from "../../text/typeset.js";

/** @import { Design } from "../../../generated/types.js" */
/** @import { Session } from "../../../state/session.js" */

/** The boxes: the link's parameter, the query's field, the label, the usual value and the hint. */
const NEEDS = [
  ["needField", "q", "Field q", "2", "2"],
  ["needDimension", "dimension", "Dimension", "256", ""],
  ["needDistance", "squareDistance", "d(C²) at least", "40", ""],
  ["needDual", "dualDistance", "d(C^⊥) at least", "", "any"],
  ["maxLength", "maxLength", "Longest length", "4095", "4095"],
];
/** The commitment schemes of the paper's Sections 1.2 and 6.3. */
const PRESETS = [
  [256, 40],
  [256, 60],
  [256, 80],
  [256, 120],
  [200, 60],
];

/**
 * @param {Session} session
 * @param {Design} design
 * @param {number} rank
 */
function designCard(session, { spec, length, dimension, squareDistance, dualDistance, steps }, rank) {
  const open = opener(session, spec);
  return html`<details class="card design" ?open=${rank === 0}>
    <summary><b data-design>${prose(`[${length}, ${dimension}] with d(C²) ≥ ${squareDistance}${dualDistance ? ` and d(C^⊥) ≥ ${dualDistance}` : ""}`)}</b> ${rank === 0 ? html`<span class="badge optimal">shortest found</span>` : nothing}</summary>
    <ol>${steps.map((step) => html`<li>${explained(step)}</li>`)}</ol>
    <div class="toolbar">${open ? html`<button @click=${open}>Open in the calculator</button>` : nothing}<button @click=${() => openCite(session, ["design"], rank)}>Cite…</button><span class="exports">${exportButtons(session, spec, ["text", "gap", "sage", "magma"])}</span></div>
  </details>`;
}

/** The search for the needs in the boxes. @param {Session} session */
export function designsOf(session) {
  const { view } = session.state;
  const { needField = hasNeeds(view) ? "2" : CODES_FIELD } = view;
  const usual = String(session.good?.analysis.q ?? baseOf(session.state.spec).base.q ?? 2);
  const values = NEEDS.map(([key, , , start]) =>
    key !== "needField" ? (view[key] ?? start) : needField === CODES_FIELD ? usual : needField,
  );
  const query = /** @type {never} */ (
    Object.fromEntries(NEEDS.map(([, name], index) => [name, values[index]]))
  );
  const search = session.query("designs", values, (run) => session.calculator.shortest(query, run), {
    manual: true,
    kept: true,
  });
  return { search, values, needField, usual };
}

/** @param {Session} session */
export function designPanel(session) {
  const { search, values, needField, usual } = designsOf(session);
  const box = (/** @type {string[]} */ [key, name, label, , hint], /** @type {number} */ index) => {
    const [value, invalid] = [values[index], search.error?.field === name];
    const onInput = (/** @type {string} */ text) => session.editView({ needField, [key]: text }, key);
    return key === "needField"
      ? ownBox(session, { label, key, value, usual, invalid })
      : numberBox(label, key, value, onInput, { hint, invalid, readonly: session.readonly });
  };
  const preset = (/** @type {number[]} */ [dimension, distance]) =>
    html`<button aria-pressed=${values.slice(0, 4).join() === `2,${dimension},${distance},`}
      @click=${() => session.editView({ needField: "2", needDimension: String(dimension), needDistance: String(distance), needDual: "" })}>${dimension}, ${distance}</button>`;
  const designs = search.current;
  const outcome =
    search.running || !designs
      ? ""
      : designs.length === 0
        ? "No code was found within this length. Allow a longer one."
        : search.stopped
          ? "The search was stopped; a shorter code may be found by finishing it."
          : "The search is over. A shorter code may still exist.";
  return html`<p class="note">${explained(`Say what a code${/^\d+$/.test(values[0]) ? ` over F_${values[0]}` : ""} must do, and a search looks for a short one. It combines cyclic, Reed–Solomon, Reed–Muller and concatenated codes by extending, shortening, puncturing, repetition, direct sums and (u, u + v). Each distance is proved, by a bound or by a search that runs again when the code is opened; the length is the shortest found, not the shortest possible.`)}</p>
    <div class="numbers wide">
      ${NEEDS.map(box)}
    </div>
    ${session.readonly ? nothing : html`<p class="controls"><span class="note">Dimension and distance, as commitment schemes need them:</span><span class="choice" role="group" aria-label="Dimension and distance">${PRESETS.map(preset)}</span></p>`}
    <div class="controls">${runButton(search, "Search", true)}${progress(search)}<span class="note" role="status">${outcome}</span></div>
    ${refusal(search)} ${designs?.map((design, rank) => designCard(session, design, rank))}`;
}
