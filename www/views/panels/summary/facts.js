// What else there is to say of the code, and whether another of its length is better.
import { html, nothing } from "lit-html";
import { isBetter, standingWith } from "../../../state/frontier.js";
import { fitsInLink } from "../../../state/link.js";
import { elementsKey, homeOfKey } from "../../parts/elements.js";
import { distanceOf, GLANCE_MS, opener, standingOf } from "../../parts/queries.js";
import { runButton } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { polynomial, prose } from "../../text/typeset.js";
import { shiftsSentence } from "../cosets/circulants.js";

/** @import { Result, Session } from "../../../state/session.js" */
/** @import { Rival } from "../../../state/frontier.js" */

/**
 * @param {Session} session
 * @param {Result} result
 * @param {Rival} rival
 */
function offer(session, result, rival) {
  const { length, dimension } = result.analysis;
  const squareDistance = distanceOf(session, result, "square").bounds?.lower.value ?? 1;
  if (!isBetter(rival, { dimension, squareDistance }))
    return explained(
      `Its square has a larger distance than the BCH bound shows, so the frontier by that bound underrates it.`,
    );
  const { spec } = rival;
  const own = session.query(
    "better code",
    [JSON.stringify(spec)],
    (run) => session.calculator.analyze(spec, run),
    {
      workMs: GLANCE_MS,
    },
  ).current?.distance;
  const open = opener(session, spec);
  return html`${explained(`Another cyclic code is better for squaring: [${length}, ${rival.dimension}${own ? `, ≥ ${own.lower}` : ""}], with d(C²) ≥ ${rival.squareDistance}.`)}
    ${open ? html`<button class="link" @click=${open}>Open the better code</button>` : nothing}`;
}

/**
 * The whole space outdoes every code whose square is the whole space, but nobody wants it. So this looks for a code as
 * large whose square is not.
 * @param {Session} session
 * @param {Result} result
 */
function pastTheWholeSpace(session, result) {
  const { q, length: n, dimension } = result.analysis;
  const { current } = session.query(
    "largest with a proper square",
    [q, n],
    (run) => session.calculator.bestCyclic({ q, n, squareDistance: 2 }, run),
    { workMs: GLANCE_MS },
  );
  const { spec, squareDistance, dimension: largest = 0, proved } = current ?? {};
  if (spec && squareDistance && largest >= dimension)
    return offer(session, result, { spec, squareDistance, dimension: largest });
  const others = proved
    ? ` The same holds for every cyclic code of length ${n} with dimension above ${largest}.`
    : "";
  return explained(`Its square is the whole space, and detects no error.${others}`);
}

/**
 * @param {Session} session
 * @param {Result} result
 */
function standing(session, result) {
  const [{ q, length, square }, search] = [result.analysis, standingOf(session, result)];
  if (!search || search.error) return undefined;
  if (square?.dimension === length) return pastTheWholeSpace(session, result);
  const { onFrontier, better } = standingWith(search.current, session.peek("frontier", [q, length]) ?? []);
  if (onFrontier)
    return explained(
      `It is on the frontier by the BCH bound: a larger cyclic code of length ${length} has a weaker bound for its square, and one with a stronger bound is smaller.`,
    );
  if (better)
    return better.dimension === length ? pastTheWholeSpace(session, result) : offer(session, result, better);
  return search.running && !search.asked
    ? "Looking for a cyclic code of this length that is better for squaring…"
    : html`${explained("No cyclic code of this length has been found that is better by its square’s BCH bound, but none is ruled out.")} ${runButton(search, "Search on")}`;
}

/**
 * In which basis the elements of a field that is not prime stand.
 * @param {Session} session
 * @param {Result["analysis"]} analysis
 */
function basis(session, { q, modulus, isConway }) {
  if (!modulus) return nothing;
  return html`<li data-basis>
    ${prose(`All results over F_${q} stand in the basis of the powers of`)} <var>a</var>, a root of ${isConway ? "Conway’s polynomial" : "the given modulus"} ${polynomial(modulus)}.
    ${homeOfKey(session) === "summary" ? elementsKey(session) : nothing}
  </li>`;
}

/**
 * Which shift preserves a code that is not one of the paper's cyclic codes.
 * @param {Result["analysis"]} analysis
 */
function shifts({ q, length, cyclic, constacyclic, quasiCyclic }) {
  if (quasiCyclic && !cyclic && !constacyclic)
    return html`<li data-quasi-cyclic>${explained(shiftsSentence(quasiCyclic))}</li>`;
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
  return html`<li data-shifts>${explained(kind + repeats)}</li>`;
}

/** @param {Result["analysis"]} analysis */
function againstRandom({ dimension, length, square }) {
  if (!square || dimension === 0 || square.dimension === length) return nothing;
  const comparison =
    square.dimension < square.randomDimension
      ? `That of a random code of this size has ${square.randomDimension}, so squaring shows that this one has structure.`
      : "So has that of a random code of this size.";
  return html`<li>The square has dimension ${square.dimension}. ${comparison}</li>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function facts(session, result) {
  const [{ analysis }, place] = [result, standing(session, result)];
  const { state, host } = session;
  const isLinked = !host.isPage || session.local("fits in a link", state, () => fitsInLink(state));
  return html`<ul class="facts">
    ${basis(session, analysis)} ${shifts(analysis)} ${againstRandom(analysis)} ${place ? html`<li data-standing>${place}</li>` : nothing}
    ${isLinked ? nothing : html`<li data-unlinked>It is too large for a link. To keep or share it, save it as JSON under Export.</li>`}
  </ul>`;
}
