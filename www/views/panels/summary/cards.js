// C and C² side by side, each number with its reason.
import { html, nothing } from "lit-html";
import { generatorOf } from "../../parts/generator.js";
import { searchLonger } from "../../parts/outlook.js";
import { distanceOf, missingSquare, parametersOf } from "../../parts/queries.js";
import { refusal } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { polynomial, prose } from "../../text/typeset.js";
import { facts } from "./facts.js";

/** @import { Bound } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */
/** @import { Bounds, Side } from "../../parts/queries.js" */

/** A longer g is left to Algebra. */
const [SHOWN_DEGREE, SHOWN_TERMS] = [64, 17];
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
  html`${explained(words)}${because.length > 0 ? html`<details class="because"><summary>${because.length === 1 ? `Why ${because[0].value}?` : "The bounds that this uses"}</summary><ul>${because.map((inner) => html`<li>${because.length > 1 ? html`<b>${inner.value}</b>: ` : nothing}${reason(inner)}</li>`)}</ul></details>` : nothing}`;

/** @param {Bounds} bounds */
export const reasons = ({ lower, upper }) =>
  html`<dl class="reasons">
    <dt>${explained(`d ≥ ${lower.value}`)}</dt><dd>${reason(lower)}</dd>
    <dt>${explained(`d ≤ ${upper.value}`)}</dt><dd>${reason(upper)}</dd>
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
  const limits = `At this length and dimension, the Griesmer bound allows d ≤ ${griesmer}${spherePacking ? `, and sphere packing d ≤ ${spherePacking}` : ""}`;
  const range =
    table &&
    (table.lower === table.upper
      ? `the best code has d = ${table.lower}`
      : `d = ${table.lower} is known, d > ${table.upper} impossible`);
  const address = `https://www.codetables.de/BKLC/BKLC.php?q=${code.q}&n=${code.length}&k=${code.dimension}`;
  // The last rating holds the place of the next, so that nothing below it jumps.
  return html`<p class=${fresh ? "rating" : "rating pending"}>
    <span class="badge ${verdict}">${prose(label)}</span>
    <span class="note">${explained(table ? `Brouwer’s tables (2006): ${range}.` : `${limits}.`)}
      ${code.length <= ONLINE_LENGTHS[code.q] ? html`<a href=${address} target="_blank" rel="noreferrer">Latest at codetables.de</a>` : nothing}</span>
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
  return html`<p class="note">${explained(`The opened file records ${lower} ≤ d ≤ ${upper}, which has not been checked again.`)}</p>`;
}

/**
 * The search's own controls, for as long as the interval is open.
 * @param {Session} session
 * @param {ReturnType<typeof distanceOf>} distance
 */
function searchControls(session, { search, bounds, command }) {
  if (!bounds || bounds.lower.value === bounds.upper.value) return nothing;
  // The short attempt ends too soon for controls that come and go with it to be of use, here or in a panel below.
  if (search.running && !search.asked) return void search.drawn.add("outlook");
  if (search.error && search.error.code === "limit")
    return html`<p class="note">No search is possible. ${search.error.message}</p>`;
  return html`${refusal(search)}${searchLonger(session, search, [search.current], command)}`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
function generator(session, result) {
  const { length, dimension } = result.analysis;
  const text = length - dimension <= SHOWN_DEGREE && dimension > 0 ? generatorOf(session, result) : undefined;
  return text && text.split(" + ").length <= SHOWN_TERMS
    ? html`<p class="generator" data-card-generator>${explained("g(x)")} = ${polynomial(text)}</p>`
    : nothing;
}

/** @type {(side: Side, length: number, dimension: number, distance: string) => unknown} */
const numbers = (side, length, dimension, distance) =>
  html`<span class="unbroken" data-parameters=${side}>[${length}, ${dimension}, ${distance}]</span>`;

/** @param {number} length */
const wholeSquare = (length) =>
  html`<p class="card square">${explained("Its Schur square C² is the whole space:")} ${numbers("square", length, length, "1")}.</p>`;

/**
 * @param {Session} session
 * @param {Result} result
 * @param {Side} side
 */
function card(session, result, side) {
  const [{ q, length }, parameters] = [result.analysis, parametersOf(result, side)];
  const head = html`<h3>${explained(side === "code" ? "The code C, as [n, dim, d]" : "Its Schur square C²")}</h3>`;
  if (!parameters) return html`<div class="card ${side}">${head}${missingSquare(session, result)}</div>`;
  const { dimension } = parameters;
  const distance = distanceOf(session, result, side);
  const { lower, upper } = distance.bounds ?? {};
  const shown = shownDistance(lower?.value, upper?.value);
  const words =
    dimension === 0
      ? "The zero code has no minimum distance."
      : dimension === length
        ? "It is the whole space: every word is in it, so its distance is 1."
        : "";
  const proofs =
    !session.isBrief &&
    lower &&
    upper &&
    html`${reasons({ lower, upper })}
    ${recorded(session, side, { lower, upper })} ${searchControls(session, distance)}
    ${rating(session, side, { q, length, dimension, distance: lower.value })}`;
  return html`<div class="card ${side}">
    ${head}
    <div class="headline">
      <p class="parameters">${numbers(side, length, dimension, shown)}<sub>${q}</sub></p>
      ${side === "code" ? generator(session, result) : nothing}
    </div>
    <div class="proofs">${words ? html`<p>${explained(words)}</p>` : proofs || nothing}</div>
  </div>`;
}

/**
 * On a narrow page the reasons wait behind a button, which leaves room for a picture.
 * @param {Session} session
 * @param {Result} result
 */
export function cards(session, result) {
  const state = session.local("reasons", null, () => ({ open: false }));
  const { length, square } = result.analysis;
  const isWhole = square?.dimension === length;
  return html`<div class="cards pair ${isWhole ? "alone" : ""} ${state.open ? "open" : ""}">${card(session, result, "code")}${isWhole ? wholeSquare(length) : card(session, result, "square")}</div>
    ${session.isBrief ? nothing : html`<button class="link why" aria-expanded=${state.open} @click=${() => session.change(state, { open: !state.open })}>${state.open ? "Hide the reasons" : "Why these numbers?"}</button>`}`;
}

/** @type {(session: Session, result: Result) => unknown} */
export const summaryPanel = (session, result) => [
  cards(session, result),
  session.isBrief ? nothing : facts(session, result),
];
