// The best cyclic codes of the current length, by the BCH bound of the square and by its true distance.
import { html, nothing } from "lit-html";
import { frontierWith, withBounds } from "../../../state/frontier.js";
import { choice, numberBox, onDemand } from "../../parts/controls.js";
import { opener, standingOf } from "../../parts/queries.js";
import { progress, refusal, runButton, UNFINISHED } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { prose } from "../../text/typeset.js";
import { plot, rivalsOf } from "./compare.js";

/** @import { BestCyclic, FrontierPoint, Measure } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */
/** @import { Slot } from "../../../state/slot.js" */
/** @typedef {{ by: Measure, search: Slot<FrontierPoint[]>, points: FrontierPoint[] }} Frontier */

/** @type {Record<Measure, string>} */
const MEASURES = { bch: "BCH bound", distance: "true distance" };

/** @type {(by: Measure, point: FrontierPoint) => string} */
const distanceText = (by, { squareDistance, proved }) =>
  `${by === "distance" && proved ? "=" : "≥"} ${squareDistance}`;

/**
 * @param {Session} session
 * @param {number} q
 * @param {number} n
 */
function bestForDistance(session, q, n) {
  const state = session.local("best cyclic", n, () => ({
    squareDistance: String(Math.min(n, 7)),
    dualDistance: "",
    by: "bch",
  }));
  const query = /** @type {never} */ ({ q, n, ...state });
  const search = session.query(
    "best cyclic",
    [q, n, ...Object.values(state)],
    (run) => session.calculator.bestCyclic(query, run),
    { workMs: 1000, kept: true },
  );
  const box = (/** @type {string} */ label, /** @type {keyof typeof state} */ name, hint = "") =>
    numberBox(label, name, state[name], (text) => session.change(state, { [name]: text }), { hint });
  const found = (/** @type {BestCyclic} */ { spec, dimension, squareDistance, summary }) => {
    const open = spec && opener(session, spec);
    return html`<p data-best>${spec ? prose(`[${n}, ${dimension}] with d(C²) ≥ ${squareDistance}. `) : nothing}${summary} ${open ? html`<button class="link" @click=${open}>Open it</button>` : nothing}</p>`;
  };
  return html`<p class="controls"><span class="note">Best by</span>${choice("The measure", Object.entries(MEASURES), state.by, (by) => session.change(state, { by }))}</p>
    <div class="numbers wide">${box("d(C²) at least", "squareDistance")}${box("d(C^⊥) at least", "dualDistance", "any")}</div>
    ${refusal(search)} ${search.current ? found(search.current) : nothing}
    ${search.current?.proved || search.error ? nothing : html`<div class="controls">${runButton(search, "Prove it")}${progress(search)}</div>`}`;
}

/** Only the search of the whole frontier can tell that no point is missing. @param {Slot<FrontierPoint[]>} search */
const isOpen = ({ current }) => !current?.every((point) => point.proved);

/** @param {Frontier[]} frontiers */
function proofs(frontiers) {
  const tally = (/** @type {Frontier} */ { by, points }) =>
    html`<span data-proved=${by}>${points.filter((point) => point.proved).length} of ${points.length} points by ${MEASURES[by]} are proved.</span>`;
  const searches = frontiers.map(({ search }) => search);
  const open = searches.filter(isOpen);
  return html`<div class="controls">${frontiers.map(tally)}${runButton(open, "Prove the rest")}${progress(open)}</div>
    ${searches.map(refusal)}`;
}

/**
 * @param {Session} session
 * @param {Frontier} frontier
 */
function pointTable(session, { by, points }) {
  const contents = {
    head: ["dim C", "d(C²)", `Best by ${MEASURES[by]}`],
    rows: points.map((point) => [
      point.dimension,
      distanceText(by, point),
      point.proved ? "proved" : "not proved",
    ]),
  };
  const name = by === "bch" ? "frontier" : "true-frontier";
  return table(session, name, contents, { open: (index) => opener(session, points[index].spec) });
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function frontierPanel(session, result) {
  const { q, length: n } = result.analysis;
  const searchBy = (/** @type {Measure} */ by, /** @type {string} */ name) =>
    session.query(name, [q, n], (run) => session.calculator.frontier({ q, n, by }, run), {
      workMs: 2000,
      kept: true,
    });
  const search = searchBy("bch", "frontier");
  if (search.error && search.error.code !== "stopped")
    return html`<p class="note">There is no frontier of cyclic codes to show at this length. ${search.error.message}</p>`;
  const bounds = frontierWith(search.current ?? [], standingOf(session, result)?.current);
  const truth = searchBy("distance", "true frontier");
  /** @type {Frontier[]} */
  const frontiers = [
    { by: "bch", search, points: bounds },
    { by: "distance", search: truth, points: withBounds(truth.current ?? [], bounds) },
  ];
  const [byBound, byTruth] = frontiers.map(({ by, points }) =>
    points.map((point) => ({
      x: point.squareDistance,
      y: point.dimension,
      hollow: !point.proved,
      tip: `[${n}, ${point.dimension}], d(C²) ${distanceText(by, point)}`,
      onClick: opener(session, point.spec),
    })),
  );
  const line = /** @type {const} */ ({ join: "steps", hollow: "Hollow: not proved" });
  const hasAllRivals = session.host.isPage && session.onShow.includes("compare");
  const rivals = (rivalsOf(session, q, n).current ?? []).filter(
    ({ family, length }) =>
      hasAllRivals || (length === n && (family === "restrictedWeight" || family === "reedMuller")),
  );
  const drawn = plot(session, "frontier", result, rivals, [
    { label: "Best by true distance", colour: "other", marker: "frame", data: byTruth, ...line },
    { label: "Best by BCH bound", colour: "set", marker: "dot", data: byBound, ...line },
  ]);
  if (session.picture) return [drawn, [search, truth].some(isOpen) ? UNFINISHED : nothing];
  return html`<p class="note">${explained(`For each distance, the largest cyclic code of length ${n} whose square reaches it: by its BCH bound, and by its true distance, which can be far more. A filled point is proved by exhaustive search; a hollow one is the largest found.`)} ${session.readonly ? nothing : html`<span class="hint">Click a point to open its code.</span>`}</p>
    ${drawn}
    ${proofs(frontiers)}
    ${onDemand(session, "The points as a table", () => html`<div class="beside">${frontiers.map((frontier) => pointTable(session, frontier))}</div>`)}
    ${onDemand(session, "The best code for one distance", () => bestForDistance(session, q, n))}`;
}
