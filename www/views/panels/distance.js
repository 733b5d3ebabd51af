// The witnesses of the distances, and the weight distribution.
import { html, nothing } from "lit-html";
import { wordScene } from "../../diagrams/ring.js";
import { weightsScene } from "../../diagrams/weights.js";
import { isDescending, written } from "../../state/order.js";
import { Alphabet } from "../parts/alphabet.js";
import { choice, onDemand, settingBox } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { offerText } from "../parts/offer.js";
import { searchLonger } from "../parts/outlook.js";
import {
  codesNamed,
  distanceOf,
  GLANCE_MS,
  missingSquare,
  parametersOf,
  SIDES,
  specOf,
} from "../parts/queries.js";
import { answer, progress, refusal, runButton, status } from "../parts/status.js";
import { table } from "../parts/table.js";
import { explained } from "../text/terms.js";
import { countText, prose } from "../text/typeset.js";

/** @import { Staged } from "../../engine/calculator.js" */
/** @import { Run } from "../../engine/run.js" */
/** @import { Result, Session } from "../../state/session.js" */
/** @import { Side } from "../parts/queries.js" */

/** A few entries are hard to find on a long ring, so they are listed too. */
const LISTED_POSITIONS = 16;

/** @param {number[]} word */
function positions(word) {
  const support = [];
  for (let i = 0; i < word.length && support.length <= LISTED_POSITIONS; i++) if (word[i]) support.push(i);
  return support.length > LISTED_POSITIONS ? nothing : `It is non-zero at ${support.join(", ")}.`;
}

/** @type {(run: Run<any>) => Staged} */
const withStage = (run) => ({ ...run, onProgress: (stage) => run.onProgress?.(undefined, stage) });

/**
 * The number of words of the least weight: at once if that is cheap, and on request if it is possible.
 * @param {Session} session
 * @param {Result} result
 * @param {Side} side
 * @param {number} weight
 */
function lightestWords(session, { spec }, side, weight) {
  /** @type {import("../../state/slot.js").Slot<string>} */
  const slot = session.query(
    `lightest words of ${side}`,
    [spec, weight],
    (run) => session.calculator.countWords(specOf(spec, side), weight, withStage(run)),
    { workMs: GLANCE_MS, kept: true },
  );
  const count = slot.current;
  if (count)
    return html`<p data-lightest=${side}>${count === "1" ? "One word has" : `${countText(count)} words have`} weight ${weight}.</p>`;
  if (slot.error?.code === "limit" || (slot.running && !slot.asked)) return nothing;
  return html`${refusal(slot)}<div class="controls">${runButton(slot, "Count the lightest words")}${progress(slot)}</div>`;
}

/** @type {(side: Side) => string} */
const nameOf = (side) => (side === "code" ? "C" : "C²");

/** The options of a picture that C and C² both have. @type {(session: Session, name: string, side: Side) => object} */
const ofSide = (session, name, side) => ({
  embeds: side === "code" ? name : `${name}-square`,
  subject: () => codesNamed(session, side),
});

/** @type {(session: Session, side: Side, word: number[], controls?: unknown) => unknown} */
const wordFigure = (session, side, word, controls) =>
  figure(session, `witness-${side}`, (width) => wordScene(word, width), {
    controls,
    inputs: [word],
    ...ofSide(session, "witness", side),
  });

/** @type {(side: Side) => (session: Session, result: Result) => unknown} */
export const witnessPicture = (side) => (session, result) => {
  if (!parametersOf(result, side)) return missingSquare(session, result);
  const { search, bounds } = distanceOf(session, result, side);
  if (!bounds) return html`<p class="note">The zero code has no other word than 0.</p>`;
  const [lower, upper, word] = [bounds.lower.value, bounds.upper.value, search.current?.witness];
  if (word)
    return html`${wordFigure(session, side, word)}
      ${search.current?.upper === lower ? nothing : html`<p class="note">${prose(`It is not proved to be the lightest: ${lower} ≤ d(${nameOf(side)}) ≤ ${upper}.`)}</p>`}`;
  if (search.running && !search.asked) return html`<p class="note waiting">Computing…</p>`;
  if (search.error) return status(search);
  return html`<p class="note">No word of weight ${upper} has been found.</p>
    <div class="controls">${runButton(search, "Find such a word")}${progress(search)}</div>`;
};

/**
 * @param {Session} session
 * @param {Result} result
 * @param {Side} side
 * @param {string} name
 */
function witness(session, result, side, name) {
  const { search, bounds, command } = distanceOf(session, result, side);
  if (!parametersOf(result, side))
    return html`<div><h3>${prose(`d(${name})`)}</h3>${missingSquare(session, result)}</div>`;
  if (!bounds) return html`<div><h3>${prose(`d(${name}): none`)}</h3></div>`;
  const [lower, upper, word] = [bounds.lower.value, bounds.upper.value, search.current?.witness];
  const { text } = new Alphabet(session, result.analysis);
  const copy =
    word &&
    html`<button @click=${() => offerText(session, "The word", "witness.txt", `${text(written(word, isDescending(session.state.view)))}\n`)}>Copy the word</button>`;
  // A distance can be a formula, and its word still take time, or lie past the limits.
  const hasEnded = search.asked && !search.running && !search.stopped;
  const settled = search.current?.exact && (word || hasEnded || (search.running && !search.asked));
  const controls = () =>
    lower === upper
      ? html`<div class="controls">${runButton(search, "Find such a word")}${progress(search)}</div>`
      : searchLonger(session, search, [search.current], command);
  return html`<div>
    <h3 data-interval=${side}>${prose(lower === upper ? `d(${name}) = ${lower}` : `${lower} ≤ d(${name}) ≤ ${upper}`)}</h3>
    ${refusal(search)} ${settled || search.error?.code === "limit" ? nothing : controls()}
    ${hasEnded && settled && !word ? html`<p class="note">Such a word would take a matrix that is past the limits.</p>` : nothing}
    ${lower === upper ? lightestWords(session, result, side, lower) : nothing}
    ${word ? html`<p class="note">${explained(search.current?.upperBound?.reason ?? "")} ${positions(word)}</p>${wordFigure(session, side, word, copy)}` : nothing}
  </div>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export const distancePanel = (session, result) =>
  html`<p class="note">${explained("The distance is the least weight of a non-zero codeword. A proof shows that none is lighter than some number, and a codeword of that weight then settles it. Such words are sought at random.")}</p>
    <div class="split">${SIDES.map(([side, name]) => witness(session, result, side, name))}</div>
    <div class="numbers wide">${settingBox(session, "Random seed", "seed", session.state.view.seed ?? "", { hint: "0" })}</div>
    <p class="note">Another seed makes other random choices, which may find a light word sooner.</p>`;

/** @type {(side: Side) => (session: Session, result: Result) => unknown} */
export const weightsPicture =
  (side) =>
  (session, { spec }) => {
    /** @type {import("../../state/slot.js").Slot<string[]>} */
    const counts = session.query(
      "weights",
      [spec, side],
      (run) => session.calculator.weights(specOf(spec, side), withStage(run)),
      { kept: true },
    );
    const rows = (/** @type {string[]} */ all) =>
      all.flatMap((count, weight) => (count === "0" ? [] : [[weight, count]]));
    const draw = (/** @type {string[]} */ all) =>
      html`${figure(session, "weights", (width) => weightsScene(all, nameOf(side), width), { inputs: [all], ...ofSide(session, "weights", side) })}
      ${session.picture ? nothing : onDemand(session, "The exact counts", () => table(session, "weights", { head: ["weight", "words"], rows: rows(all) }))}`;
    return counts.error?.code === "limit"
      ? html`<p class="note">${explained(counts.error.message)}</p>`
      : answer(counts, draw);
  };

/**
 * @param {Session} session
 * @param {Result} result
 */
export function weightsPanel(session, result) {
  const state = session.local("weights", null, () => ({ side: /** @type {Side} */ ("code") }));
  return html`<p>${choice("Which code", SIDES, state.side, (side) => session.change(state, { side }))}</p>
    ${weightsPicture(state.side)(session, result)}`;
}
