// The graph of restricted weights, with a walk marked on it.
import { lineKey, withLegend } from "./legend.js";
import { arrow, circle, headed, sampled, text } from "./scene.js";

/** @import { GraphDiagram, Walk } from "../generated/types.js" */
/** @import { Paint, Point, Scene, Shape } from "./scene.js" */

/** @param {number[]} digits */
export const vertexLabel = (digits) => digits.join(digits.some((digit) => digit > 9) ? "," : "") || "ε";

/**
 * Fits the places to the width, and turns them upright if that suits a narrow page better.
 * @param {Point[]} places
 * @param {number} available
 * @param {number} radius
 */
function fitted(places, available, radius) {
  const [margin, least, most] = [radius + 34, 3.3 * radius, Math.max(125, 6 * radius)];
  const extent = (/** @type {number} */ axis) => [
    Math.min(...places.map((place) => place[axis])),
    Math.max(...places.map((place) => place[axis])),
  ];
  const size = (/** @type {number} */ axis) => extent(axis)[1] - extent(axis)[0];
  const axes = size(0) * least + 2 * margin > available && available < 500 ? [1, 0] : [0, 1];
  const unit = Math.max(least, Math.min(most, (available - 2 * margin) / size(axes[0]), 560 / size(axes[1])));
  const points = places.map(
    (place) => /** @type {Point} */ (axes.map((axis) => margin + (place[axis] - extent(axis)[0]) * unit)),
  );
  const [width, height] = axes.map((axis) => Math.round(size(axis) * unit + 2 * margin));
  return { points, width, height };
}

/**
 * @param {GraphDiagram & { places: Point[] }} graph
 * @param {{ width: number, walk?: Walk, step?: number }} options `step` is the one step of the walk to single out.
 * @returns {Scene}
 */
export function graphScene({ vertices, adjacency, places }, { width: available, walk, step }) {
  const labels = vertices.map(vertexLabel);
  const size = vertices.length > 30 ? 11 : 15;
  const radius = Math.max(16, 0.27 * size * Math.max(...labels.map((label) => label.length)) + 5);
  const { points, width, height } = fitted(places, available, radius);
  const visited = walk?.vertices ?? [];
  const stepsAlong = (/** @type {number} */ from, /** @type {number} */ to) =>
    visited.flatMap((vertex, index) =>
      vertex === from && visited[(index + 1) % visited.length] === to ? [index] : [],
    );

  /** @type {Shape[]} */
  const shapes = [];
  adjacency.forEach((row, from) =>
    row.forEach((count, to) => {
      const steps = stepsAlong(from, to);
      if (count === 0 && steps.length === 0) return;
      const singledOut = step !== undefined && steps.includes(step);
      /** @type {Paint} */
      const paint =
        count === 0
          ? { stroke: "gap", weight: 2, dashed: true }
          : steps.length > 0
            ? { stroke: singledOut ? "mark" : "set", weight: singledOut ? 3.4 : 2.4 }
            : { stroke: "muted", weight: 1 };
      const note =
        count === 0
          ? "no edge"
          : count > 1
            ? `×${count}`
            : steps.length > 4
              ? `${steps.length} times`
              : steps.map((index) => index + 1).join(", ");
      const [[x, y], [toX, toY]] = [points[from], points[to]];
      /** @type {Point} */
      let noteAt;
      if (from === to) {
        // A loop points away from the other vertices.
        const pull = (/** @type {number} */ axis) =>
          points.reduce(
            (sum, point) =>
              sum + (points[from][axis] - point[axis]) / (1 + Math.hypot(point[0] - x, point[1] - y) ** 3),
            0,
          );
        const angle = points.length > 1 ? Math.atan2(pull(1), pull(0)) : -Math.PI / 2;
        /** @type {(turn: number, reach: number) => Point} */
        const polar = (turn, reach) => [
          x + reach * Math.cos(angle + turn),
          y + reach * Math.sin(angle + turn),
        ];
        shapes.push(
          ...headed(
            sampled(28, (t) => polar(-0.5 * Math.cos(Math.PI * t), radius + 1 + 26 * Math.sin(Math.PI * t))),
            paint,
          ),
        );
        noteAt = polar(1.05, radius + 20);
      } else {
        const bend = adjacency[to][from] > 0 || count === 0 ? 0.22 : 0.05;
        /** @type {(share: number) => Point} */
        const beside = (share) => [(x + toX) / 2 + share * (toY - y), (y + toY) / 2 - share * (toX - x)];
        shapes.push(...arrow(points[from], beside(bend), points[to], radius + 2, paint));
        noteAt = beside(bend / 2 + (8 + 2.4 * note.length) / Math.hypot(toX - x, toY - y));
      }
      if (note) shapes.push(text(noteAt, note, { fill: count === 0 ? "gap" : "set", size: 13 }));
    }),
  );
  points.forEach((point, vertex) => {
    const onWalk = visited.includes(vertex);
    shapes.push(
      circle(point, radius, { fill: onWalk ? "set" : "paper", stroke: onWalk ? "set" : "muted" }),
      text(point, labels[vertex], { size, fill: onWalk ? "paper" : "ink" }),
    );
  });
  const title = `The graph of restricted weights, with ${vertices.length} vertices`;
  return withLegend({ width, height, title, shapes }, [
    lineKey("a digit that may follow", "muted", { weight: 1 }),
    walk && lineKey("the walk, step by step", "set", { weight: 2.4 }),
    walk && walk.brokenAt !== null && lineKey("breaks the rule", "gap", { weight: 2, dashed: true }),
  ]);
}
