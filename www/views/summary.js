// C and C² side by side, each number with its reason.
import { html, nothing } from "lit-html";
import { standingWith } from "../state/frontier.js";
import { distanceOf, missingSquare, opener, parametersOf, SIDES, standingOf } from "./queries.js";
import { progress, refusal, runButton } from "./status.js";
import { polynomial, prose } from "./typeset.js";

/** @import { Bound } from "../generated/types.js" */
/** @import { Result, Session } from "../state/session.js" */
/** @import { Bounds, Side } from "./queries.js" */

/** The fields and lengths that codetables.de has. */
const ONLINE_LENGTHS = /** @type {Record<number, number>} */ ({
  2: 256,
  3: 243,
  4: 256,
  5: 130,
  7: 100,
  8: 130,
  9: 130,
});

/** @type {(bound: Bound) => unknown} */
const reason = ({ reason: words, because }) =>
  html`${prose(words)}${because.length > 0 ? html`<details class="because"><summary>It rests on</summary><ul>${because.map((inner) => html`<li><b>${inner.value}</b>: ${reason(inner)}</li>`)}</ul></details>` : nothing}`;

/** @param {Bounds} bounds */
export const reasons = ({ lower, upper }) =>
  html`<dl class="reasons">
    <dt>${prose(`d ≥ ${lower.value}`)}</dt><dd>${reason(lower)}</dd>
    <dt>${prose(`d ≤ ${upper.value}`)}</dt><dd>${reason(upper)}</dd>
  </dl>`;

/** A distance among the parameters of a code. @type {(lower?: number | null, upper?: number | null) => string} */
export const shownDistance = (lower, upper) =>
  !lower ? "none" : lower === upper ? String(lower) : `≥\u202f${lower}`;

/**
 * @param {Session} session
 * @param {Side} side
 * @param {{ q: number, length: number, dimension: number, distance: number }} code
 */
function rating(session, side, code) {
  const { value, fresh } = session.query(`rating of ${side}`, Object.values(code), (run) =>
    session.calculator.rating(code, run),
  );
  if (!value) return html`<p class="rating">&nbsp;</p>`;
  const { verdict, label, table, griesmer, spherePacking } = value;
  const limits = `Griesmer allows ${griesmer}${spherePacking ? `, sphere packing ${spherePacking}` : ""}`;
  const range =
    table &&
    (table.lower === table.upper
      ? `the best is ${table.lower}`
      : `${table.lower} known, ${table.upper} at most`);
  const address = `https://www.codetables.de/BKLC/BKLC.php?q=${code.q}&n=${code.length}&k=${code.dimension}`;
  // The last rating holds the place of the next, so that nothing below it jumps.
  return html`<p class=${fresh ? "rating" : "rating pending"}>
    <span class="badge ${verdict}">${label}</span>
    <span class="note">${table ? `Brouwer’s tables (2006): ${range}.` : `${limits}.`}
      ${code.length <= ONLINE_LENGTHS[code.q] ? html`<a href=${address} target="_blank" rel="noreferrer">Today’s entry</a>` : nothing}</span>
  </p>`;
}

/**
 * What an opened file says, where that is more than has been proved here.
 * @param {Session} session
 * @param {Side} side
 * @param {Bounds} bounds
 */
function recorded({ opened, state }, side, bounds) {
  const { lower, upper } =
    (opened?.spec === state.spec && opened.results?.[side === "code" ? "distance" : "squareDistance"]) || {};
  if (
    !Number.isInteger(lower) ||
    !Number.isInteger(upper) ||
    (lower <= bounds.lower.value && upper >= bounds.upper.value)
  )
    return nothing;
  return html`<p class="note">${prose(`The opened file records ${lower} ≤ d ≤ ${upper}, which has not been checked again.`)}</p>`;
}

/**
 * The search's own controls, for as long as the interval is open.
 * @param {ReturnType<typeof distanceOf>} distance
 */
function searchControls({ search, bounds }) {
  // The short attempt ends too soon for controls that come and go with it to be of use.
  if (!bounds || bounds.lower.value === bounds.upper.value || (search.running && !search.asked))
    return nothing;
  if (search.error && search.error.code === "limit")
    return html`<p class="note">No search is possible. ${search.error.message}</p>`;
  return html`${refusal(search)}<div class="controls">${runButton(search, "Search longer")}${progress(search)}</div>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 * @param {Side} side
 * @param {string} name
 */
function card(session, result, side, name) {
  const [{ q, length }, parameters] = [result.analysis, parametersOf(result, side)];
  const head = html`<h3>${side === "code" ? "The code" : "Its square"} ${prose(name)}</h3>`;
  if (!parameters) return html`<div class="card ${side}">${head}${missingSquare(session, result)}</div>`;
  const { dimension } = parameters;
  const distance = distanceOf(session, result, side);
  const { lower, upper } = distance.bounds ?? {};
  const shown = shownDistance(lower?.value, upper?.value);
  const words =
    dimension === 0
      ? "The zero code has no minimum distance."
      : dimension === length
        ? "It is the whole space, which has distance 1."
        : "";
  const proofs =
    lower &&
    upper &&
    html`${reasons({ lower, upper })}
    ${recorded(session, side, { lower, upper })} ${searchControls(distance)}
    ${rating(session, side, { q, length, dimension, distance: lower.value })}`;
  return html`<div class="card ${side}">
    ${head}
    <p class="parameters"><span data-parameters=${side}>[${length}, ${dimension}, ${shown}]</span><sub>${q}</sub></p>
    ${words ? html`<p>${words}</p>` : proofs}
  </div>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
function standing(session, result) {
  const [{ analysis }, search] = [result, standingOf(session, result)];
  if (!search || search.error) return nothing;
  const points = session.peek("frontier", [analysis.q, analysis.length]) ?? [];
  const { onFrontier, better } = standingWith(search.current, points);
  if (onFrontier)
    return html`<li data-standing>${prose(`It is on the frontier by the BCH bound: no cyclic code of length ${analysis.length} raises its dimension or its square’s BCH bound without lowering the other.`)}</li>`;
  if (!better)
    return html`<li data-standing>${search.running && !search.asked ? "Looking for a cyclic code of this length that is better by its square’s BCH bound…" : html`No cyclic code of this length has been found that is better by its square’s BCH bound, but none is ruled out. ${runButton(search, "Search on")}`}</li>`;
  const open = opener(session, better.spec);
  const rival =
    better.dimension === analysis.length
      ? "its square has no zeros, so even the whole space does as well"
      : `a cyclic code of this length has dimension ${better.dimension}, with BCH bound ${better.squareDistance} for its square`;
  return html`<li data-standing>
    It is not on the frontier by the BCH bound: ${rival}.
    ${open ? html`<button class="link" @click=${open}>Open the better code</button>` : nothing}
  </li>`;
}

/**
 * In which basis the elements of a field that is not prime stand.
 * @param {Result["analysis"]} analysis
 */
function basis({ q, modulus, isConway }) {
  if (!modulus) return nothing;
  return html`<li data-basis>
    ${prose(`All results over F_${q} stand in the basis of the powers of`)} <var>a</var>, a root of ${isConway ? "Conway’s polynomial" : "the given modulus"} ${polynomial(modulus)}.
  </li>`;
}

/**
 * Which shift preserves a code that is not one of the paper's cyclic codes.
 * @param {Result["analysis"]} analysis
 */
function shifts({ q, length, constacyclic }) {
  if (!constacyclic) return nothing;
  const { constant, constantText, multiplicity } = constacyclic;
  const repeats =
    multiplicity > 1
      ? ` Its length is not coprime to ${q}, so x^${length} − ${constantText} has each root ${multiplicity} times.`
      : "";
  const kind =
    constant === 1
      ? "It is cyclic."
      : `It is constacyclic: a shift keeps it if the symbol that comes round is multiplied by ${constantText}.`;
  return html`<li data-shifts>${prose(kind + repeats)}</li>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function summaryPanel(session, result) {
  const { square, dimension } = result.analysis;
  const comparison =
    square &&
    (square.dimension < square.randomDimension
      ? `where a random code reaches ${square.randomDimension}, so squaring shows that it has structure`
      : "as large as a random code’s");
  return html`<div class="cards">${SIDES.map(([side, name]) => card(session, result, side, name))}</div>
    <ul class="facts">
      ${basis(result.analysis)} ${shifts(result.analysis)}
      ${square && dimension > 0 ? html`<li>${prose(`The square has dimension ${square.dimension}, ${comparison}.`)}</li>` : nothing} ${standing(session, result)}
    </ul>`;
}
