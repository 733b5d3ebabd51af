// The spectra of two codewords and of their product, as three tracks around Z/nZ.
import { areaKey, lineKey, withLegend } from "./legend.js";
import { tickOffsets } from "./ring.js";
import { line, polygon, sampled, text } from "./scene.js";

/** @import { Spectra } from "../generated/types.js" */
/** @import { Paint, Point, Scene, Shape } from "./scene.js" */

const [MOST_CELLS, LABELLED] = [128, 40];
/** The ring opens at the top, for the names of its tracks. */
const OPENING = 0.62;
const NAMES = ["u", "v", "u ∗ v"];

/**
 * @param {Spectra} spectra
 * @param {number} width
 * @returns {Scene}
 */
export function spectraScene({ modulus: n, set, words, example }, width) {
  const [size, residues] = [Math.min(width, 440), Math.ceil(n / MOST_CELLS)];
  const [centre, track] = [size / 2, size / 15];
  const outer = centre - 14 - 7 * String(n).length;
  /** @type {(place: number, radius: number) => Point} */
  const at = (place, radius) => {
    const angle = OPENING / 2 + (place / n) * (2 * Math.PI - OPENING);
    return [centre + radius * Math.sin(angle), centre - radius * Math.cos(angle)];
  };
  /** @type {(first: number, end: number, radius: number) => Point[]} */
  const arc = (first, end, radius) =>
    sampled(Math.ceil(((end - first) / n) * 90), (t) => at(first + t * (end - first), radius));
  const inSet = new Set(set);

  /** @type {Shape[]} */
  const shapes = [];
  words.forEach((members, row) => {
    const [lit, low] = [new Set(members), outer - (row + 1) * track - (row === 2 ? 5 : 0)];
    for (let first = 0; first < n; first += residues) {
      const held = Array.from({ length: Math.min(residues, n - first) }, (_, index) => first + index);
      const [start, end] = [first + 0.06 * held.length, first + 0.94 * held.length];
      /** @type {(from: number, to: number, paint: Paint) => Shape} */
      const wedge = (from, to, paint) =>
        polygon(
          [
            ...arc(start, end, low + to * (track - 3)),
            ...arc(start, end, low + from * (track - 3)).reverse(),
          ],
          paint,
        );
      shapes.push(wedge(0, 1, { fill: "empty" }));
      const counts = [true, false].map(
        (within) => held.filter((i) => lit.has(i) && inSet.has(i) === within).length,
      );
      // A single member of a large cell must still be seen.
      const [own, total] = [counts[0], counts[0] + counts[1]].map(
        (count) => count && 0.2 + (0.8 * count) / held.length,
      );
      if (counts[0]) shapes.push(wedge(0, own, { fill: "set" }));
      if (counts[1]) shapes.push(wedge(own, total, { fill: "sum" }));
      if (residues === 1 && example?.[row] === first) shapes.push(wedge(0, 1, { stroke: "mark", weight: 3 }));
    }
    shapes.push(text([centre, centre - low - track / 2 + 2], NAMES[row], { size: 15 }));
  });

  for (const place of n <= LABELLED ? Array(n).keys() : tickOffsets({ n, from: 0, span: n }, 12)) {
    const [[x, y], label] = [at(place + 0.5, outer + (n <= LABELLED ? 8 : 13)), String(place)];
    if (n > LABELLED)
      shapes.push(
        line([at(place + 0.5, outer - 2), at(place + 0.5, outer + 5)], { stroke: "muted", weight: 0.8 }),
      );
    shapes.push(
      text([x + ((x - centre) / outer) * 2.6 * label.length, y], label, { fill: "muted", size: 12.5 }),
    );
  }
  if (example) {
    const [i, j, sum] = example;
    shapes.push(
      text([centre, centre - 9], `${i} + ${j} ${i + j < n ? "=" : "≡"} ${sum}`, {
        size: size < 360 ? 15 : 19,
      }),
    );
    shapes.push(
      text([centre, centre + 14], inSet.has(sum) ? "is in I" : "is not in I", { fill: "muted", size: 14 }),
    );
  }
  const title = `The spectra of u, v and u ∗ v modulo ${n}`;
  return withLegend({ width: size, height: size, title, shapes }, [
    areaKey("in I", "set"),
    areaKey("in I + I, but not in I", "sum"),
    example !== null && residues === 1 && lineKey("one such sum", "mark"),
  ]);
}
