// Statements of the paper, run on the current code.
import { html, nothing } from "lit-html";
import { isDescending, written } from "../../../state/order.js";
import { Alphabet } from "../../parts/alphabet.js";
import { numberBox, verdict } from "../../parts/controls.js";
import { offerText } from "../../parts/offer.js";
import { distanceOf, exponentsOf, thresholdOf } from "../../parts/queries.js";
import { answer, progress, refusal, runButton } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { polynomial, prose } from "../../text/typeset.js";

/** @import { CheckedWord, SquareThreeWays } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */
/** @typedef {(session: Session, result: Result) => unknown} Check */

/** @type {Check} */
function threeWays(session, { spec }) {
  const methods = /** @type {const} */ ([
    ["sumset", "The sumset I + I", "Theorem 3.3"],
    ["gcd", "The gcd of g ∗ g, g ∗ x·g, …", "Lemma 3.1"],
    ["span", "The span of the products", "Definition 2.1"],
  ]);
  const draw = (/** @type {SquareThreeWays} */ ways) =>
    html`<div class="columns">
        ${methods.map(([key, title, source]) => html`<div class="card"><b>${prose(title)}</b> <span class="note">${source}</span><p>Dimension ${ways[key].dimension}, with ${prose("g(x) =")} ${polynomial(ways[key].generator.text, 16)}</p></div>`)}
      </div>
      ${verdict(ways.agree, ways.agree ? "All three give the same generator polynomial." : "They differ, which is a fault in this calculator.")}`;
  return answer(
    session.queryInNotation("three ways", [spec], (run) => session.calculator.squareThreeWays(spec, run)),
    draw,
  );
}

/**
 * @param {Session} session
 * @param {CheckedWord} checked
 * @param {Alphabet} alphabet
 * @param {string} name
 */
function evaluated(session, { function: f, word: values, weight, inCode }, alphabet, name) {
  const descending = isDescending(session.state.view);
  const word = written(values, descending);
  return html`<p>${explained(`The values of f = ${f} at ${descending ? "…, β², β, 1" : "1, β, β², …"} are this word of weight ${weight}:`)}</p>
    <p>${alphabet.inline(word, 256)} <button class="link" @click=${() => offerText(session, "The word", "word.txt", `${alphabet.text(word)}\n`)}>Copy</button></p>
    ${verdict(inCode, inCode ? `The generator polynomial of ${name} divides it, so it is a codeword.` : `The generator polynomial of ${name} does not divide it, so it is no codeword.`)}`;
}

/** @type {Check} */
function evaluations(session, { spec, analysis }) {
  const state = session.local("evaluation", spec, () => ({
    i: String(analysis.cyclic?.generatingSet.at(-1) ?? 0),
  }));
  const word = session.query("evaluation", [spec, state.i], (run) =>
    session.calculator.evaluation(spec, /** @type {never} */ (state.i), run),
  );
  return html`<p class="note">${explained("The code consists of the values of polynomials with exponents in −I (Lemma 2.22).")} <span class="hint">${explained("Try an exponent i in I, and one outside it.")}</span></p>
    <div class="numbers">${numberBox("Exponent i", "i", state.i, (i) => session.change(state, { i }))}</div>
    ${answer(word, (checked) => evaluated(session, checked, new Alphabet(session, analysis), "C"))}`;
}

/** @type {Check} */
function sparseWord(session, { spec, analysis }) {
  const word = session.query("sparse word", [spec], (run) =>
    session.calculator.sparseWord({ kind: "square", of: spec }, run),
  );
  return html`<p class="note">${explained("If I + I holds a whole subgroup of order e, the square has a word of weight n/e. That gives n/7 in Table 1 when 3 divides k, and n/31 in Table 2 when 5 does (Remarks 6.2 and 6.5).")}</p>
    ${answer(word, (checked) => (checked && checked.weight < analysis.length ? evaluated(session, checked, new Alphabet(session, analysis), "C²") : html`<p>${explained("Here I + I holds no subgroup larger than {0}.")}</p>`))}`;
}

/** @type {Check} */
function limits(session, result) {
  const { length, dimension, square } = result.analysis;
  const [code, squared] = [
    distanceOf(session, result, "code").bounds,
    distanceOf(session, result, "square").bounds,
  ];
  if (!square || !code || !squared)
    return html`<p class="note">These need a non-zero code and its square.</p>`;
  const range = (/** @type {typeof code} */ { lower, upper }) =>
    lower.value === upper.value ? `= ${lower.value}` : `is ${lower.value} to ${upper.value}`;
  const ceiling = square.singletonLike;
  const meets =
    dimension >= 2 && ceiling >= 3
      ? "so it is a Reed–Solomon code, up to equivalence"
      : "so it is a Reed–Solomon code or a direct sum of self-dual codes";
  const attained =
    ceiling === 1
      ? "The bound is 1 here, so Proposition 2.4 says nothing."
      : squared.lower.value === ceiling
        ? `This code meets the bound, ${meets} (Proposition 2.4).`
        : squared.upper.value < ceiling
          ? `This code falls short of the bound by ${ceiling - squared.upper.value}${squared.lower.value < squared.upper.value ? " or more" : ""}. From dimension 2 and distance 3 on, only Reed–Solomon codes meet it (Proposition 2.4).`
          : "Whether this code meets the bound is open until its square’s distance is settled.";
  const statements = [
    `dim C ≤ dim C² ≤ dim C·(dim C + 1)/2: here ${dimension} ≤ ${square.dimension} ≤ ${(dimension * (dimension + 1)) / 2} (Proposition 2.2).`,
    `d(C²) ≤ d(C): here d(C²) ${range(squared)} and d(C) ${range(code)} (Proposition 2.2).`,
    `d(C²) ≤ max(1, n − 2·dim C + 2) = max(1, ${length} − ${2 * dimension} + 2) = ${ceiling}, the Singleton-like bound (Proposition 2.3).`,
    attained,
  ];
  return html`<ul class="facts">${statements.map((statement) => html`<li>${explained(statement)}</li>`)}</ul>`;
}

/** @type {Check} */
const powers = (session, { spec }) =>
  answer(
    session.query("powers", [spec], (run) => session.calculator.powers(spec, run)),
    ({ dimensions, stable }) =>
      html`<p data-powers>${explained(`C, C², C³, … have dimensions ${dimensions.join(", ")}${stable ? ", and grow no further." : ", …; the list ends at a limit."}`)}</p>`,
  );

/** @type {Check} */
function secretSharing(session, result) {
  const search = thresholdOf(session, result);
  const { threshold, squareDistance, dualDistance, exact } = search.current ?? {};
  const known = [squareDistance && `d(C²) ≥ ${squareDistance}`, dualDistance && `d(C^⊥) ≥ ${dualDistance}`]
    .filter(Boolean)
    .join(" and ");
  const outcome = threshold === null ? `no t is proved` : `t = ${threshold} is proved`;
  return html`<p class="note">${explained("A code with d(C²) ≥ t + 2 and d(C^⊥) ≥ t + 2 gives a t-strongly multiplicative secret sharing scheme (Section 1.2).")}</p>
    ${refusal(search)} ${search.current ? html`<p data-threshold>${explained(`Here ${known}, so ${outcome}${exact ? ", and no more is possible" : "; more may hold"}.`)}</p>` : nothing}
    ${exact || search.error?.code === "limit" ? nothing : html`<div class="controls">${runButton(search, "Search longer")}${progress(search)}</div>`}`;
}

/** @type {Check} */
export function checksPanel(session, result) {
  /** @type {[string, Check][]} */
  const cyclic = [
    ["Codewords as evaluations", evaluations],
    ["A light word of the square", sparseWord],
  ];
  /** @type {[string, Check][]} */
  const general = [
    ["What a square can be", limits],
    ["Higher powers", powers],
    ["Secret sharing", secretSharing],
  ];
  /** @type {[string, Check][]} */
  const ofAnyIdeal = exponentsOf(result) ? [["The square, three ways", threeWays]] : [];
  return [...ofAnyIdeal, ...(result.analysis.cyclic ? cyclic : []), ...general].map(
    ([title, check]) => html`<h3>${title}</h3>${check(session, result)}`,
  );
}
