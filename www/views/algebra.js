// Sets, polynomials and matrices, of the code or of its square.
import { html, nothing } from "lit-html";
import { choice, onDemand } from "./controls.js";
import { exportButtons } from "./export.js";
import { missingSquare, parametersOf, SIDES, specOf } from "./queries.js";
import { answer } from "./status.js";
import { cosetUnion, counted, polynomial, prose, wordText } from "./typeset.js";

/** @import { FactorReport, Polynomials, Spec } from "../generated/types.js" */
/** @import { Result, Session } from "../state/session.js" */
/** @import { Side } from "./queries.js" */

const SHOWN = { factors: 24, rows: 48, columns: 255 };
/** Larger matrices are exported, but not fetched just to show a corner. */
const FETCHED_ENTRIES = 2 ** 21;
const SOURCES = {
  conway: "It comes from the Conway polynomial, as in GAP, Sage and Magma.",
  leastTraces:
    "No Conway polynomial of this degree is carried, so β is the root whose traces Tr β, Tr β², … come first.",
  given: "You chose it.",
};

/** @param {FactorReport[]} list */
function factors(list) {
  if (list.length < 2) return nothing;
  const factor = (/** @type {FactorReport} */ { leader, polynomial: { text } }) =>
    html`<span title="The minimal polynomial of β^${leader}">(${polynomial(text, 24)})</span><wbr />`;
  return html`<div class="factors">= ${list.slice(0, SHOWN.factors).map(factor)}${list.length > SHOWN.factors ? ` ⋯ (${list.length} factors)` : nothing}</div>`;
}

/** @param {Polynomials} found */
const polynomials = ({ root, rootSource, fieldModulus, generator, generatorFactors, check, checkFactors }) =>
  html`<dl class="formulas">
    ${fieldModulus ? html`<dt>The field</dt><dd><var>a</var> is a root of ${polynomial(fieldModulus.text)}. In matrices, an element is the number whose digits are its coordinates in 1, <var>a</var>, <var>a</var>², ….</dd>` : nothing}
    <dt>${prose("Root β")}</dt><dd>Its minimal polynomial is ${polynomial(root.text)}. <span class="note">${prose(SOURCES[rootSource])}</span></dd>
    <dt>${prose("Generator g(x)")}</dt><dd data-generator>${polynomial(generator.text)}${factors(generatorFactors)}</dd>
    <dt>${prose("Check h(x)")}</dt><dd>${polynomial(check.text)}${factors(checkFactors)}</dd>
  </dl>`;

/**
 * @param {Session} session
 * @param {string} name
 * @param {Spec} spec Of the code that the matrix generates.
 * @param {unknown[]} inputs
 * @param {{ q: number, height: number, length: number }} shape
 */
function matrix(session, name, spec, inputs, { q, height, length }) {
  const exports = html`<div class="toolbar"><span class="note">${counted(height, "row")} of ${length} entries</span><span class="exports">${exportButtons(session, spec, ["text", "latex"])}</span></div>`;
  if (height === 0 || height * length > FETCHED_ENTRIES) return exports;
  const rows = session.query(name, inputs, (run) => session.calculator.generatorMatrix(spec, run));
  const entry = (/** @type {number} */ value) => String(value).padStart(String(q - 1).length);
  const line = (/** @type {number[]} */ row) =>
    (length <= 32 || q > 10
      ? row.slice(0, SHOWN.columns).map(entry).join(" ")
      : wordText(row.slice(0, SHOWN.columns), q)) + (length > SHOWN.columns ? " …" : "");
  return html`${answer(rows, (all) => html`<pre class="scrolls" tabindex="0" role="group" aria-label=${name}>${all.slice(0, SHOWN.rows).map(line).join("\n")}${all.length > SHOWN.rows ? "\n⋮" : ""}</pre>`)}${exports}`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function algebraPanel(session, result) {
  const state = session.local("algebra", null, () => ({ side: /** @type {Side} */ ("code") }));
  const [spec, inputs, parameters] = [
    specOf(result.spec, state.side),
    [result.spec, state.side],
    parametersOf(result, state.side),
  ];
  const { q, length } = result.analysis;
  const chooser = html`<p>${choice("Which code", SIDES, state.side, (side) => session.change(state, { side }))}</p>`;
  if (!parameters) return html`${chooser}${missingSquare(session, result)}`;
  const { cyclic, dimension } = parameters;
  const sets =
    cyclic &&
    html`<dl class="formulas">
      <dt>${prose("Generating set I")}</dt><dd>${cosetUnion(cyclic.generatingSet)} <span class="note">${prose(`The non-zeros of g: ${counted(dimension, "residue")}, of amplitude ${cyclic.amplitude}.`)}</span></dd>
      <dt>${prose("Defining set J")}</dt><dd>${cosetUnion(cyclic.definingSet)} <span class="note">${prose("The zeros of g, by which GAP, Sage and Magma name a code.")}</span></dd>
    </dl>
    ${onDemand(
      session,
      "Polynomials",
      () =>
        answer(
          session.query("polynomials", inputs, (run) => session.calculator.polynomials(spec, run)),
          polynomials,
        ),
      true,
    )}`;
  return html`${chooser} ${sets ?? html`<p class="note">This code is not cyclic, so it has matrices but no sets or polynomials.</p>`}
    ${onDemand(session, "Generator matrix", () => matrix(session, "Generator matrix", spec, inputs, { q, height: dimension, length }))}
    ${onDemand(session, "Parity-check matrix", () => matrix(session, "Parity-check matrix", { kind: "dual", of: spec }, inputs, { q, height: length - dimension, length }))}`;
}
