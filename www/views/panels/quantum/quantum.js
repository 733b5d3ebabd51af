// A CSS code: by its checks, as a bicycle, or of the current code and a subcode of it.
import { html, nothing } from "lit-html";
import { dualOf } from "../../../state/partner.js";
import { givenForm, QUANTUM_SEARCH } from "../../../state/quantum.js";
import { checksOf } from "../../form/checks.js";
import { pairRing, partnerOf } from "../../form/partner.js";
import { bicycleOf, fieldBox, formChoice } from "../../form/quantum.js";
import { Alphabet } from "../../parts/alphabet.js";
import { onDemand, verdict } from "../../parts/controls.js";
import { exportButtons, keepButtons } from "../../parts/exports.js";
import { searchLonger } from "../../parts/outlook.js";
import { examplesOf, GLANCE_MS } from "../../parts/queries.js";
import { answer, progress, refusal, runButton } from "../../parts/status.js";
import { symbolRows } from "../../parts/symbols.js";
import { explained } from "../../text/terms.js";
import { counted, countText, prose } from "../../text/typeset.js";
import { reasons, shownDistance } from "../summary/cards.js";

/** @import { ExportFormat, QuantumCode, Spec } from "../../../generated/types.js" */
/** @import { Search } from "../../../export/command.js" */
/** @import { Slot } from "../../../state/slot.js" */
/** @import { Result, Session } from "../../../state/session.js" */

export const CSS_T_CONDITION = "inner ⊆ outer ∩ (outer²)^⊥";

/** A heavier operator is not written out. */
const LISTED_POSITIONS = 200;
/** What the sides are the least weight of, in the terms of a pair and in those of checks. */
const SIDES = {
  pair: ["in the outer code outside the inner", "in the inner code’s dual outside the outer code’s dual"],
  checks: [
    "of a word that passes the Z checks and lies outside the subcode that the X checks span",
    "of a word that passes the X checks and lies outside the subcode that the Z checks span",
  ],
};

/** @type {(code: QuantumCode) => string} */
const parametersText = ({ length, dimension, distance }) =>
  `[[${length}, ${dimension}${dimension > 0 ? `, ${shownDistance(distance.lower, distance.upper)}` : ""}]]`;

/** A search that starts over must not take back what the last one proved. @type {(old: QuantumCode, next: QuantumCode) => QuantumCode} */
function further(old, next) {
  const open = (/** @type {QuantumCode} */ { distanceX: x, distanceZ: z }) =>
    (x.upper ?? 0) - (x.lower ?? 0) + (z.upper ?? 0) - (z.lower ?? 0);
  const [lightestX, lightestZ] = [next.lightestX ?? old.lightestX, next.lightestZ ?? old.lightestZ];
  return { ...(open(next) <= open(old) ? next : old), lightestX, lightestZ };
}

/** @type {(word: number[], q: number) => string} */
const entriesOf = (word, q) =>
  word.flatMap((entry, position) => (entry ? [q === 2 ? position : `${position}:${entry}`] : [])).join(", ");

/**
 * @param {"X" | "Z"} letter
 * @param {QuantumCode} code
 * @param {string} words
 */
function side(letter, code, words) {
  const [{ lower, upper, lowerBound, upperBound, witness }, count] = [
    code[`distance${letter}`],
    code[`lightest${letter}`],
  ];
  if (!lowerBound || !upperBound) return nothing;
  return html`<div class="card">
    <p data-quantum-side=${letter}><b>${prose(lower === upper ? `d_${letter} = ${lower}` : `${lower} ≤ d_${letter} ≤ ${upper}`)}</b>, the least weight ${prose(words)}.
      ${count ? prose(`Logical ${letter} operators of that weight: ${countText(count)}.`) : nothing}</p>
    ${reasons({ lower: lowerBound, upper: upperBound })}
    ${witness && upperBound.value <= LISTED_POSITIONS ? html`<details><summary>${prose(`A logical ${letter} operator of weight ${upper}`)}</summary><p class="reading" data-operator=${letter}>${code.q === 2 ? "Its positions" : "As position:entry"}, from 0: ${entriesOf(witness, code.q)}</p></details>` : nothing}
  </div>`;
}

/**
 * The headline, the controls of the search and the two sides. Until there is an answer, the progress of the search.
 * @param {Session} session
 * @param {Slot<QuantumCode>} search
 * @param {Search["codes"]} codes For the command.
 * @param {(code: QuantumCode) => unknown} more
 */
function results(session, search, codes, more) {
  if (!search.current)
    return html`<div class="controls">${search.error?.code === "stopped" || search.stopped || (search.running && search.asked) ? runButton(search, "Compute it") : nothing}${progress(search)}</div>`;
  const code = search.current;
  const { q, length, dimension, distanceX, distanceZ } = code;
  const [unit, isPair] = [q === 2 ? "qubit" : "qudit", "outer" in codes];
  const [ofX, ofZ] = SIDES[isPair ? "pair" : "checks"];
  const none = `${isPair ? "The two codes are equal" : "The checks leave no freedom"}, so no ${unit} is encoded.`;
  return html`<p class="parameters"><span class="unbroken" data-quantum>${parametersText(code)}</span><sub>${q}</sub></p>
    <p>${dimension === 0 ? none : prose(`It encodes ${counted(dimension, `logical ${unit}`)} in ${length}. Its distance is the smaller of d_X and d_Z.`)}</p>
    ${distanceX.exact && distanceZ.exact ? nothing : searchLonger(session, search, [distanceX, distanceZ], { subcommand: "quantum", codes })}
    <div class="cards">${side("X", code, ofX)}${side("Z", code, ofZ)}</div>
    ${more(code)}`;
}

/**
 * The counts come after the distances are on show, so they keep nobody waiting.
 * @param {Session} session
 * @param {unknown[]} inputs
 * @param {import("../../../engine/calculator.js").QuantumSpec} query
 */
function searchOf(session, inputs, query) {
  const search = session.query(
    QUANTUM_SEARCH,
    inputs,
    (run) => session.calculator.quantumCode(query, { ...run, countOperators: true }),
    { kept: true },
  );
  search.merge = further;
  return search;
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
    ${violation?.words ? symbolRows(session, "violation", rows, new Alphabet(session, { q, modulus: null, isConway: true })) : nothing}
    <p class="note">${explained("The condition is that of arXiv:2312.17518. A transversal T gate may need more: see arXiv:2601.08568.")}</p>`;
}

/**
 * An alist holds the parity checks of a code, and the other formats its rows.
 * @type {(session: Session, letter: string, rows: Spec, formats?: ExportFormat[]) => unknown}
 */
const checkExports = (session, letter, rows, formats = ["text", "matrixMarket"]) =>
  html`<dt>${explained(`The ${letter} checks`)}</dt>
    <dd class="controls" data-checks=${letter}>${exportButtons(session, rows, formats, { name: `H${letter}` })}${exportButtons(session, dualOf(rows), ["alist"], { name: `H${letter}` })}</dd>`;

/** @type {(session: Session, result: Result) => ReturnType<typeof partnerOf>} */
function innerOf(session, result) {
  const named = result.analysis.q === 2 ? ["csst", "hull", "dual"] : ["hull", "dual"];
  return partnerOf(session, result, { role: "inner", label: "Inner code", named });
}

/** @type {(session: Session, pair: Spec[], code: QuantumCode) => unknown} */
const ringOf = (session, pair, code) =>
  pairRing(session, "pair", pair, `${parametersText(code)}_${code.q}`, code.violation?.residues ?? []);

/**
 * The ring needs to know that the two codes are a pair, and whether it is CSS-T, so a glance at the distances will do.
 * @param {Session} session
 * @param {Result} result
 */
export function pairPicture(session, result) {
  const [outer, { spec: inner, notices }] = [result.spec, innerOf(session, result)];
  const pair = session.query(
    "pair",
    [outer, inner],
    (run) => session.calculator.quantumCode({ outer, inner }, run),
    { workMs: GLANCE_MS },
  );
  return [notices, answer(pair, (code) => ringOf(session, [outer, inner], code))];
}

/**
 * The inner code with its controls, and the search for the distances of the pair.
 * @param {Session} session
 * @param {Result} result
 */
export function quantumOf(session, result) {
  const { spec: inner, controls } = innerOf(session, result);
  const outer = result.spec;
  return { outer, inner, controls, search: searchOf(session, [outer, inner], { outer, inner }) };
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function pairPanel(session, result) {
  const { outer, inner, controls, search } = quantumOf(session, result);
  const examples = examplesOf(session).filter(({ settings }) => settings.innerSet);
  const example = (/** @type {typeof examples[number]} */ { label, spec, settings }) =>
    html`<button aria-pressed=${JSON.stringify(spec) === JSON.stringify(outer) && settings.innerSet === session.state.view.innerSet} @click=${() => session.open(spec, { ...settings, show: session.state.view.show })}>${label.replace(/^\w+ /, "")}</button>`;
  const more = (/** @type {QuantumCode} */ code) =>
    html`<div class="split">
      <div>
        ${condition(session, code)}
        <dl class="formulas">${checkExports(session, "X", inner)}${checkExports(session, "Z", dualOf(outer))}</dl>
      </div>
      ${ringOf(session, [outer, inner], code)}
    </div>`;
  return html`${formChoice(session)}
    <p class="note">${explained("The current code is the outer code. With an inner code that lies in it, it makes a CSS code: the X checks are the words of the inner code, and the Z checks those of the outer code’s dual.")}</p>
    ${session.readonly ? nothing : html`<p class="controls hint"><span class="note">Prakash’s triorthogonal codes:</span><span class="choice" role="group" aria-label="Quantum codes">${examples.map(example)}</span></p>`}
    ${controls(search)} ${results(session, search, { outer, inner }, more)}`;
}

/**
 * The form of a code that is given by itself and, once that is filled in, the search for its distances.
 * @param {Session} session
 */
export function givenOf(session) {
  const { inputs, query, draw } = (givenForm(session.state.view) === "checks" ? checksOf : bicycleOf)(
    session,
  );
  return { query, draw, search: query && searchOf(session, inputs, query) };
}

/** What an opened file says, where that is more than has been proved here. @type {(session: Session, code: QuantumCode) => unknown} */
function recorded({ opened, state }, { distance }) {
  const { lower, upper } = (opened?.view === state.view && opened.results?.quantumCode?.distance) || {};
  const isMore = lower > (distance.lower ?? Infinity) || upper < (distance.upper ?? 0);
  return Number.isInteger(lower) && Number.isInteger(upper) && isMore
    ? html`<p class="note">${explained(`The opened file records ${lower} ≤ d ≤ ${upper}, which has not been checked again.`)}</p>`
    : nothing;
}

/** @param {Session} session */
export function givenPanel(session) {
  const { query, draw, search } = givenOf(session);
  const { error } = search ?? {};
  const ofBicycle = error?.path?.[0] === "bicycle" ? error : undefined;
  const more = (/** @type {QuantumCode} */ code) => {
    const terms =
      "The inner code is the span of the X checks, and the outer code all that passes the Z checks.";
    const whether = () => html`<p class="note">${explained(terms)}</p>${condition(session, code)}`;
    return html`${recorded(session, code)}
      ${code.q === 2 ? onDemand(session, code.cssT ? "It is CSS-T" : "It is not CSS-T", whether) : nothing}
      ${code.checks ? html`<dl class="formulas">${checkExports(session, "X", code.checks[0], ["matrixMarket"])}${checkExports(session, "Z", code.checks[1], ["matrixMarket"])}</dl>` : nothing}`;
  };
  return html`${formChoice(session)}${draw(fieldBox(session, ofBicycle?.field === "q"), ofBicycle)}
    ${search && !ofBicycle ? refusal(search) : nothing}
    ${search && query ? results(session, search, { code: query }, more) : nothing}
    ${session.host.isPage ? html`<p class="controls">${keepButtons(session, session.state.spec, { quantumCode: search?.current ?? null })}</p>` : nothing}`;
}
