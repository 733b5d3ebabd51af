// Sets, polynomials, properties and matrices, of the code or of its square.
import { html, nothing } from "lit-html";
import { isDescending } from "../../../state/order.js";
import { Alphabet } from "../../parts/alphabet.js";
import { choice, onDemand } from "../../parts/controls.js";
import { exportButtons } from "../../parts/exports.js";
import { generatorOf } from "../../parts/generator.js";
import { orderSwitch } from "../../parts/order.js";
import { missingSquare, parametersOf, SIDES, specOf } from "../../parts/queries.js";
import { answer } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { cosetUnion, counted, formula, polynomial, prose } from "../../text/typeset.js";

/** @import { FactorReport, Polynomials, Properties, Spec } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */
/** @import { Side } from "../../parts/queries.js" */

const SHOWN = { factors: 24, rows: 48, columns: 255 };
/** Larger matrices are exported, but not fetched just to show a corner. */
const FETCHED_ENTRIES = 2 ** 21;
const SOURCES = {
  conway: "It comes from the Conway polynomial, as in GAP, Sage and Magma.",
  leastTraces:
    "No Conway polynomial of this degree is carried, so β is the root whose traces Tr β, Tr β², … come first.",
  given: "You chose it.",
  modulus: "It comes from your modulus: it is the least power of the field’s generator that has order n.",
};

/** @param {FactorReport[]} list */
function factors(list) {
  if (list.length < 2 && !(list[0]?.multiplicity > 1)) return nothing;
  const factor = (/** @type {FactorReport} */ { leader, multiplicity, polynomial: { text } }) =>
    html`<span title="The factor of the coset [${leader}]">(${polynomial(text, 24)})${multiplicity > 1 ? html`<sup>${multiplicity}</sup>` : nothing}</span><wbr />`;
  return html`<div class="factors">= ${list.slice(0, SHOWN.factors).map(factor)}${list.length > SHOWN.factors ? ` ⋯ (${list.length} factors)` : nothing}</div>`;
}

/**
 * @param {Polynomials} found
 * @param {boolean} hasConstant
 * @param {Alphabet} alphabet
 */
const polynomials = (
  {
    root,
    rootValue,
    rootSource,
    fieldModulus,
    generator,
    generatorFactors,
    check,
    checkFactors,
    idempotentText,
  },
  hasConstant,
  alphabet,
) =>
  html`<dl class="formulas">
    ${fieldModulus ? html`<dt>The field</dt><dd><var>a</var> is a root of ${polynomial(fieldModulus.text)}.</dd>` : nothing}
    <dt>${explained(hasConstant ? "Root δ" : "Root β")}</dt><dd>${rootValue ? formula(`${hasConstant ? "δ" : "β"} = ${alphabet.name(rootValue)}`) : html`${explained("Its minimal polynomial is")} ${polynomial(root.text)}`}. <span class="note">${explained(hasConstant ? `It is the least power of the ${rootSource === "given" ? "chosen" : "standard"} root of its order that has δ^n = λ.` : SOURCES[rootSource])}</span></dd>
    <dt>${explained("Generator g(x)")}</dt><dd data-generator>${polynomial(generator.text)}${factors(generatorFactors)}</dd>
    <dt>${explained("Check h(x)")}</dt><dd>${polynomial(check.text)}${factors(checkFactors)}</dd>
    <dt>${explained("Idempotent e(x)")}</dt><dd data-idempotent>${idempotentText ? html`${polynomial(idempotentText)} <span class="note">${explained("The one word that generates the code and has e(x)² = e(x).")}</span>` : prose("There is none, since g and h share a factor.")}</dd>
  </dl>`;

/** @param {Properties} found */
function properties({
  hullDimension,
  selfOrthogonal,
  selfDual,
  reversible,
  doublyEven,
  triplyEven,
  hullReason,
  reversibleReason,
  evenReason,
}) {
  const duality = selfDual
    ? "Self-dual"
    : selfOrthogonal
      ? "Self-orthogonal, but not self-dual"
      : "Not self-orthogonal";
  const evenness = triplyEven
    ? "Triply even: 8 divides every weight."
    : doublyEven
      ? "Doubly even, but not triply: 4 divides every weight."
      : "Not doubly even.";
  /** @type {(title: string, claim: string, reason: string) => unknown} */
  const row = (title, claim, reason) =>
    html`<dt>${title}</dt><dd>${explained(claim)} <span class="note">${explained(reason)}</span></dd>`;
  return html`<dl class="formulas" data-properties>
    ${row("With its dual", `${duality}. The hull, which is what the two share, has dimension ${hullDimension}.`, hullReason)}
    ${row("Backwards", reversible ? "Reversible." : "Not reversible.", reversibleReason)}
    ${evenReason ? row("Weights", evenness, evenReason) : nothing}
  </dl>`;
}

/**
 * @param {Session} session
 * @param {string} name
 * @param {Spec} spec
 * @param {unknown[]} inputs
 * @param {{ alphabet: Alphabet, height: number, length: number, dual: boolean }} shape `dual` is for the parity checks.
 */
function matrix(session, name, spec, inputs, { alphabet, height, length, dual }) {
  const descending = isDescending(session.state.view);
  const method = dual ? "parityCheckMatrix" : "generatorMatrix";
  const rows =
    height > 0 && height * length <= FETCHED_ENTRIES
      ? session.query(name, [...inputs, descending], (run) =>
          session.calculator[method](spec, { ...run, descending }),
        )
      : undefined;
  const positions = descending ? `${length - 1} down to 0` : `0 to ${length - 1}`;
  const exports = html`<div class="toolbar"><span class="note">${counted(rows?.current?.length ?? height, "row")} of ${length} entries, at the positions ${positions}</span><span class="exports">${exportButtons(session, spec, ["text", "latex", "matrixMarket"], { dual })}</span></div>`;
  if (!rows) return exports;
  const gap = alphabet.hasLetters ? "  " : length <= 32 || alphabet.q > 10 || alphabet.field ? " " : "";
  const lines = (/** @type {number[][]} */ all) => {
    const corner = all.slice(0, SHOWN.rows).map((row) => row.slice(0, SHOWN.columns).map(alphabet.name));
    const width = Math.max(...corner.flat().map((entry) => entry.length));
    const more = length > SHOWN.columns ? " …" : "";
    return corner.map((row) => row.map((entry) => entry.padStart(width)).join(gap) + more);
  };
  return html`${answer(rows, (all) => html`<pre class="scrolls" tabindex="0" role="group" aria-label=${name}>${lines(all).join("\n")}${all.length > SHOWN.rows ? "\n⋮" : ""}</pre>`)}${exports}`;
}

/**
 * For a code that no shift preserves: its g, if it is shortened from one that has one.
 * @param {string | undefined} generator
 */
function divisor(generator) {
  if (!generator)
    return html`<p class="note">This code is not known to be cyclic or constacyclic, so it has matrices but no sets or polynomials.</p>`;
  return html`<dl class="formulas">
    <dt>${explained("Generator g(x)")}</dt><dd data-generator>${polynomial(generator)} <span class="note">The code is not cyclic, but its words are the multiples of this that fit its length.</span></dd>
  </dl>`;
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
  const [{ length }, alphabet] = [result.analysis, new Alphabet(session, result.analysis)];
  const chooser = html`<p>${choice("Which code", SIDES, state.side, (side) => session.change(state, { side }))}</p>`;
  if (!parameters) return html`${chooser}${missingSquare(session, result)}`;
  const { cyclic, constacyclic, dimension } = parameters;
  const sets =
    cyclic &&
    html`<dl class="formulas">
      <dt>${explained("Generating set I")}</dt><dd>${cosetUnion(cyclic.generatingSet)} <span class="note">${explained(`The exponents i with g(β^i) ≠ 0. It has ${counted(dimension, "member")}, which fit in a stretch of ${counted(cyclic.amplitude, "consecutive residue")}: that is its amplitude.`)}</span></dd>
      <dt>${explained("Defining set J")}</dt><dd>${cosetUnion(cyclic.definingSet)} <span class="note">${explained("All other exponents: those i with g(β^i) = 0. GAP, Sage and Magma name a code by these.")}</span></dd>
    </dl>`;
  const ofIdeal = () =>
    answer(
      session.queryInNotation("polynomials", inputs, (run) => session.calculator.polynomials(spec, run)),
      (found) => polynomials(found, (constacyclic?.constant ?? 1) !== 1, alphabet),
    );
  const ofAnyCode = () =>
    answer(
      session.query("properties", inputs, (run) => session.calculator.properties(spec, run)),
      properties,
    );
  return html`${chooser} ${sets}
    ${cyclic || constacyclic ? onDemand(session, "Polynomials", ofIdeal, true) : divisor(generatorOf(session, result, state.side))}
    ${onDemand(session, "Properties", ofAnyCode, true)}
    ${onDemand(session, "Generator matrix", () => matrix(session, "Generator matrix", spec, inputs, { alphabet, height: dimension, length, dual: false }))}
    ${onDemand(session, "Parity-check matrix", () => matrix(session, "Parity-check matrix", spec, inputs, { alphabet, height: length - dimension, length, dual: true }))}
    ${orderSwitch(session)}`;
}
