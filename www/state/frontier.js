// The search for a length's frontier and the one for a code's standing each prove things that the other may not have
// reached. The page shows what they know together, so that the summary and the chart agree.

/** @import { FrontierPoint, Standing } from "../generated/types.js" */

/** @typedef {Pick<FrontierPoint, "dimension" | "squareDistance">} Merits */
/** @typedef {Omit<FrontierPoint, "proved">} Rival */

/** @type {(a: Merits, b: Merits) => boolean} */
const isAsGood = (a, b) => a.dimension >= b.dimension && a.squareDistance >= b.squareDistance;

/** @type {(a: Merits, b: Merits) => boolean} */
export const isBetter = (a, b) => isAsGood(a, b) && !isAsGood(b, a);

/**
 * @param {FrontierPoint[]} points
 * @param {Partial<Standing> | undefined} standing
 */
export function frontierWith(points, standing) {
  const found = standing?.better ?? standing?.own;
  if (!found || points.length === 0) return points;
  const outdoes = (/** @type {FrontierPoint} */ point) =>
    isAsGood(point, found) && (point.proved || !found.proved);
  if (points.some(outdoes)) return points;
  const others = points.filter((point) => !isAsGood(found, point));
  return [...others, found].sort((a, b) => a.squareDistance - b.squareDistance);
}

/**
 * @param {Standing | undefined} standing
 * @param {FrontierPoint[]} points
 * @returns {Partial<Standing>}
 */
export function standingWith(standing, points) {
  const own = standing?.own;
  if (!own || standing.onFrontier !== null) return standing ?? {};
  const rival = points.find((point) => isAsGood(point, own));
  if (rival && isBetter(rival, own)) return { onFrontier: false, better: rival };
  return rival?.proved ? { onFrontier: true } : standing;
}

/**
 * The frontier by true distance, with what the BCH bound shows where its search was cut short before it came to that.
 * @type {(points: FrontierPoint[], bounds: FrontierPoint[]) => FrontierPoint[]}
 */
export const withBounds = (points, bounds) =>
  bounds.reduce((all, bound) => frontierWith(all, { better: { ...bound, proved: false } }), points);
