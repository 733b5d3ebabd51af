// The current length's rivals (Section 6.3), on the plot that its frontier shares.
import { html, nothing } from "lit-html";
import { tradeOffScene } from "../../../diagrams/plot.js";
import { figure } from "../../parts/figure.js";
import { distanceOf, opener } from "../../parts/queries.js";
import { answer } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";

/** @import { Series } from "../../../diagrams/plot.js" */
/** @import { Rival, RivalFamily } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

/** @type {Record<RivalFamily, Omit<Series, "data">>} */
const FAMILIES = {
  restrictedWeight: { label: "Restricted weights", colour: "gap", marker: "diamond" },
  reedMuller: { label: "Punctured Reed–Muller", colour: "sum", marker: "triangle" },
  concatenated: { label: "Concatenated Reed–Solomon", colour: "mark", marker: "square" },
  repetition: { label: "Repetition", colour: "muted", marker: "wedge" },
};

/** @type {(session: Session, q: number, n: number) => import("../../../state/slot.js").Slot<Rival[]>} */
export const rivalsOf = (session, q, n) =>
  session.query("rivals", [q, n], (run) => session.calculator.rivals({ q, n }, run));

/**
 * @param {Session} session
 * @param {string} name
 * @param {Result} result
 * @param {Rival[]} rivals
 * @param {Series[]} [frontiers]
 */
export function plot(session, name, result, rivals, frontiers = []) {
  const { length: n, dimension } = result.analysis;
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
  const own = distanceOf(session, result, "square").bounds;
  /** @type {Series[]} */
  const series = [
    { label: "Singleton-like bound", colour: "muted", join: "dashed", data: bound },
    ...frontiers,
    ...Object.entries(FAMILIES).map(([family, style]) => ({
      ...style,
      hollow: "Hollow: a longer code",
      data: rivals.filter((rival) => rival.family === family).map(datum),
    })),
    {
      label: "This code",
      colour: "ink",
      marker: "halo",
      data: own ? [{ x: own.lower.value, y: dimension }] : [],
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
  const isOnFrontier =
    session.host.isPage && session.onShow.includes("frontier") && session.peek("frontier", [q, length]);
  if (session.picture)
    return answer(rivalsOf(session, q, length), (rivals) => plot(session, "comparison", result, rivals));
  const draw = (/** @type {Rival[]} */ rivals) => {
    const rows = rivals.map(({ family, parameters, length: n, dimension, squareDistance }) => [
      `${FAMILIES[family].label}, ${parameters}`,
      n,
      dimension,
      `≥ ${squareDistance}`,
      ((dimension * squareDistance) / n).toFixed(2),
    ]);
    const contents = { head: ["Construction", "n", "dim C", "d(C²)", "dim C · d(C²) / n"], rows };
    return html`${isOnFrontier ? nothing : plot(session, "comparison", result, rivals)}${table(session, "comparison", contents, { open: (index) => opener(session, rivals[index].spec) })}`;
  };
  return html`<p class="note">${explained(`The constructions of Section 6.3, each at its largest length up to ${length}. On the plot${isOnFrontier ? " above" : ""}, up and to the right is better. Plain repetition has dim C · d(C²) = n, so a code beats it if its last column is above 1.`)}</p>
    ${answer(rivalsOf(session, q, length), draw)}`;
}
