// The current length's rivals (Section 6.3) and its frontier, on one kind of plot.
import { html, nothing } from "lit-html";
import { tradeOffScene } from "../diagrams/plot.js";
import { frontierWith } from "../state/frontier.js";
import { numberBox, onDemand } from "./controls.js";
import { figure, table } from "./figure.js";
import { opener, standingOf } from "./queries.js";
import { answer, progress, refusal, runButton } from "./status.js";
import { prose } from "./typeset.js";

/** @import { Series } from "../diagrams/plot.js" */
/** @import { BestCyclic, FrontierPoint, Rival, RivalFamily } from "../generated/types.js" */
/** @import { Result, Session } from "../state/session.js" */

/** @type {Record<RivalFamily, Omit<Series, "data">>} */
const FAMILIES = {
  restrictedWeight: { label: "Restricted weights", colour: "gap", marker: "diamond" },
  reedMuller: { label: "Punctured Reed–Muller", colour: "sum", marker: "triangle" },
  concatenated: { label: "Concatenated Reed–Solomon", colour: "other", marker: "square" },
  repetition: { label: "Repetition", colour: "muted", marker: "wedge" },
};

/** @type {(session: Session, q: number, n: number) => import("../state/slot.js").Slot<Rival[]>} */
const rivalsOf = (session, q, n) =>
  session.query("rivals", [q, n], (run) => session.calculator.rivals({ q, n }, run));

/**
 * @param {Session} session
 * @param {string} name
 * @param {Result} result
 * @param {Rival[]} rivals
 * @param {Series[]} [more]
 */
function plot(session, name, { analysis }, rivals, more = []) {
  const n = analysis.length;
  const datum = (/** @type {Rival} */ rival) => ({
    x: rival.squareDistance,
    y: rival.dimension,
    hollow: rival.length > n,
    tip: `${rival.parameters}: [${rival.length}, ${rival.dimension}], d(C²) ≥ ${rival.squareDistance}`,
    onClick: opener(session, rival.spec),
  });
  const bound = Array.from(
    { length: 60 },
    (_, step) => Math.min(n, 2) * (n / Math.min(n, 2)) ** (1 - (1 - step / 59) ** 2),
  ).map((x) => ({ x, y: (n + 2 - x) / 2 }));
  const own = analysis.square?.distance;
  /** @type {Series[]} */
  const series = [
    { label: "Singleton-like bound", colour: "muted", join: "dashed", data: bound },
    ...Object.entries(FAMILIES).map(([family, style]) => ({
      ...style,
      data: rivals.filter((rival) => rival.family === family).map(datum),
    })),
    ...more,
    {
      label: "This code",
      colour: "ink",
      marker: "halo",
      data: own ? [{ x: own.lower, y: analysis.dimension }] : [],
    },
  ];
  return figure(session, name, (width) =>
    tradeOffScene(series, {
      width,
      most: n,
      title: `Dimension against the square's distance at length ${n}`,
    }),
  );
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function comparePanel(session, result) {
  const { q, length } = result.analysis;
  const draw = (/** @type {Rival[]} */ rivals) => {
    const rows = rivals.map(({ family, parameters, length: n, dimension, squareDistance }) => [
      `${FAMILIES[family].label}, ${parameters}`,
      n,
      dimension,
      `≥ ${squareDistance}`,
      ((dimension * squareDistance) / n).toFixed(2),
    ]);
    const contents = { head: ["Construction", "n", "dim C", "d(C²)", "dim C · d(C²) / n"], rows };
    return html`${plot(session, "comparison", result, rivals)}${table(session, "comparison", contents, { open: (index) => opener(session, rivals[index].spec) })}`;
  };
  return html`<p class="note">${prose(`The constructions of Section 6.3, each at its largest length up to ${length}; up and to the right is better. A hollow mark is a longer code. Plain repetition has dim C · d(C²) = n.`)}</p>
    ${answer(rivalsOf(session, q, length), draw)}`;
}

/**
 * @param {Session} session
 * @param {number} q
 * @param {number} n
 */
function bestForDistance(session, q, n) {
  const state = session.local("best cyclic", n, () => ({
    squareDistance: String(Math.min(n, 7)),
    dualDistance: "",
  }));
  const query = /** @type {never} */ ({ q, n, ...state });
  const search = session.query(
    "best cyclic",
    [q, n, state.squareDistance, state.dualDistance],
    (run) => session.calculator.bestCyclic(query, run),
    { workMs: 1000 },
  );
  const box = (/** @type {string} */ label, /** @type {keyof typeof state} */ name, hint = "") =>
    numberBox(label, name, state[name], (text) => session.change(state, { [name]: text }), { hint });
  const found = (/** @type {BestCyclic} */ { spec, dimension, squareDistance, summary }) => {
    const open = spec && opener(session, spec);
    return html`<p data-best>${spec ? prose(`[${n}, ${dimension}] with d(C²) ≥ ${squareDistance}. `) : nothing}${summary} ${open ? html`<button class="link" @click=${open}>Open it</button>` : nothing}</p>`;
  };
  return html`<div class="numbers wide">${box("d(C²) at least", "squareDistance")}${box("d(C^⊥) at least", "dualDistance", "any")}</div>
    ${refusal(search)} ${search.current ? found(search.current) : nothing}
    ${search.current?.proved || search.error ? nothing : html`<div class="controls">${runButton(search, "Prove it")}${progress(search)}</div>`}`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function frontierPanel(session, result) {
  const { q, length: n } = result.analysis;
  const search = session.query("frontier", [q, n], (run) => session.calculator.frontier({ q, n }, run), {
    workMs: 2000,
  });
  if (search.error && search.error.code !== "stopped")
    return html`<p class="note">There is no frontier of cyclic codes to show at this length. ${search.error.message}</p>`;
  const points = frontierWith(search.current ?? [], standingOf(session, result)?.current);
  const proved = points.filter((point) => point.proved).length;
  const datum = (/** @type {FrontierPoint} */ point) => ({
    x: point.squareDistance,
    y: point.dimension,
    hollow: !point.proved,
    tip: `[${n}, ${point.dimension}], d(C²) ≥ ${point.squareDistance}`,
    onClick: opener(session, point.spec),
  });
  const rivals =
    rivalsOf(session, q, n).current?.filter(
      ({ family, length }) => length === n && (family === "restrictedWeight" || family === "reedMuller"),
    ) ?? [];
  const contents = {
    head: ["dim C", "d(C²)", "Status"],
    rows: points.map((point) => [
      point.dimension,
      `≥ ${point.squareDistance}`,
      point.proved ? "proved" : "best found",
    ]),
  };
  // Only the search of the whole frontier can tell that no point is missing.
  const complete = search.current?.every((point) => point.proved);
  return html`<p class="note">${prose(`For each distance, the largest cyclic code of length ${n} whose square’s BCH bound reaches it. A filled point is proved by exhaustive search; a hollow one is the best found. Click a point to open its code.`)}</p>
    ${plot(session, "frontier", result, rivals, [{ label: "Frontier", colour: "set", marker: "dot", join: "steps", data: points.map(datum) }])}
    <div class="controls"><span data-proved>${proved} of ${points.length} points are proved.</span>${complete ? nothing : html`${runButton(search, "Prove the rest")}${progress(search)}`}</div>
    ${onDemand(session, "The points as a table", () => table(session, "frontier", contents, { open: (index) => opener(session, points[index].spec) }))}
    ${onDemand(session, "The best code for one distance", () => bestForDistance(session, q, n))}`;
}
