// Z/nZ as a ring, with a set marked on it.
import { tickStep } from "d3-array";
import { areaKey, withLegend } from "./legend.js";
import { arrow, circle, line, polygon, sampled, text } from "./scene.js";

/** @import { Cell, Run, Strip } from "../generated/types.js" */
/** @import { Colour, Paint, Point, Scene, Shape } from "./scene.js" */

/** Up to this many residues, each is a labelled bead. */
const BEADS = 40;

/**
 * The stretches of a run that are in view, as offsets from its start.
 * @param {Run} run
 * @param {{ n: number, from: number, span: number }} view
 */
export function visibleParts({ start, length }, { n, from, span }) {
  const offset = (start - from + n) % n;
  return [offset - n, offset]
    .map((first) => [Math.max(0, first), Math.min(span, first + length)])
    .filter(([first, end]) => first < end);
}

/**
 * Round places to label, as offsets from the start of the view.
 * @param {{ n: number, from: number, span: number }} view
 * @param {number} count
 */
export function tickOffsets({ n, from, span }, count) {
  const step = Math.max(1, tickStep(0, span, count));
  const places = [0, n].flatMap((turn) => {
    const first = Math.max(0, Math.ceil((from - turn) / step));
    return Array.from({ length: 3 * count }, (_, index) => (first + index) * step)
      .filter((place) => place === 0 || place < n - 0.6 * step)
      .map((place) => place + turn - from);
  });
  return places.filter((offset) => offset < span);
}

/**
 * @param {Pick<Strip, "n" | "from" | "span" | "cells"> & Partial<Strip>} strip
 * @param {object} options
 * @param {number} options.width
 * @param {string} options.title
 * @param {string[]} options.caption The lines in the middle.
 * @param {Run} [options.gap]
 * @param {number[]} [options.orbit] Residues to mark, and to join by arrows if it is `closed`.
 * @param {boolean} [options.closed]
 * @param {number[]} [options.marked] Residues to mark, if they are not those of the orbit.
 * @param {Cell[]} [options.subset] The same cells for a part of the set, which gets a colour of its own.
 * @param {(cell: Cell) => Paint} [options.react] What a cell does under the pointer.
 * @returns {Scene}
 */
export function ringScene(
  strip,
  { width, title, caption, gap, orbit = [], closed, marked = orbit, subset, react },
) {
  const { n, from, span, cells, classes = 1, multiplicity = 1 } = strip;
  const size = Math.min(width, 470);
  const beads = span <= BEADS && cells.length === span;
  const [centre, sweep] = [size / 2, span === n ? 2 * Math.PI : 1.8 * Math.PI];
  const outer = centre - (beads ? 12 : 24 + 6 * String(n).length);
  const bead = Math.min(19, (outer * sweep) / (2.15 * span + sweep));
  const inner = outer - (beads ? 2 * bead : size / 15);
  /** A whole ring has 0 at the top; a part of it opens there. @type {(offset: number, radius: number) => Point} */
  const at = (offset, radius) => {
    const angle = ((span === n ? offset - 0.5 : offset) / span) * sweep + (2 * Math.PI - sweep) / 2;
    return [centre + radius * Math.sin(angle), centre - radius * Math.cos(angle)];
  };
  /** @type {(first: number, end: number, radius: number) => Point[]} */
  const arc = (first, end, radius) =>
    sampled(Math.ceil(((end - first) / span) * 90), (t) => at(first + t * (end - first), radius));
  /** @type {(cell: Cell, low: number, high: number, inset: number, paint: Paint) => Shape} */
  const wedge = ({ offset, size: count }, low, high, inset, paint) => {
    const [first, end] = [offset + inset * count, offset + (1 - inset) * count];
    return polygon([...arc(first, end, high), ...arc(first, end, low).reverse()], paint);
  };
  const offsetOf = (/** @type {number} */ residue) => (residue - from + n) % n;

  /** @type {Shape[]} */
  const shapes = [];
  for (const [first, end] of gap ? visibleParts(gap, strip) : [])
    shapes.push(line(arc(first, end, outer + 6), { stroke: "gap", weight: 3 }));
  const shown = (/** @type {number} */ residue) => offsetOf(residue) < span;
  orbit.forEach((residue, index) => {
    const next = orbit[(index + 1) % orbit.length];
    if (next === residue || !shown(residue) || !shown(next) || (!closed && index + 1 === orbit.length))
      return;
    const [start, end] = [residue, next].map((member) =>
      at(offsetOf(member) + 0.5, inner - (beads && multiplicity > 1 ? 26 : 7)),
    );
    const pull = 0.45 - Math.hypot(start[0] - end[0], start[1] - end[1]) / (8 * inner);
    const control = /** @type {Point} */ (
      [0, 1].map((axis) => ((start[axis] + end[axis]) / 2) * (1 - pull) + centre * pull)
    );
    shapes.push(...arrow(start, control, end, 4, { stroke: "mark", weight: 1.4 }));
  });

  for (const [index, cell] of cells.entries()) {
    const part = subset?.[index].inSet ? subset[index] : undefined;
    if (beads) {
      const point = at(cell.offset + 0.5, outer - bead);
      const [isMarked, colour] = [
        marked.includes(cell.residue),
        /** @type {Colour} */ (part ? "sum" : "set"),
      ];
      const [digits, isRoot] = [String(cell.residue).length, cell.residue % classes === 1 % classes];
      const stroke = isMarked ? "mark" : cell.inSet ? colour : "rule";
      if (isRoot)
        shapes.push(
          circle(point, bead, { fill: cell.inSet ? colour : "paper", stroke, weight: isMarked ? 3 : 1 }),
        );
      shapes.push(
        text(point, cell.residue, {
          fill: cell.inSet ? "paper" : isRoot ? "ink" : "muted",
          size: Math.min(16, (3.2 * bead) / Math.max(2.6, digits)) * (isRoot ? 1 : 0.8),
        }),
      );
      if (multiplicity > 1 && cell.depth)
        shapes.push(text(at(cell.offset + 0.5, inner - 13), `×${cell.depth}`, { fill: "set", size: 14 }));
    } else {
      shapes.push(wedge(cell, inner, outer, 0.08, { fill: "empty" }));
      // A single member of a large cell must still be seen.
      const top = (/** @type {Cell} */ { depth, size: count }) =>
        inner +
        (outer - inner) * Math.min(1, 0.15 + (0.85 * depth) / (multiplicity * Math.ceil(count / classes)));
      if (cell.inSet) shapes.push(wedge(cell, inner, top(cell), 0.08, { fill: "set" }));
      if (part) shapes.push(wedge(cell, inner, top(part), 0.08, { fill: "sum" }));
    }
  }
  if (!beads) {
    for (const residue of marked.filter(shown))
      shapes.push(circle(at(offsetOf(residue) + 0.5, inner - 6), 3.2, { fill: "mark" }));
    for (const offset of tickOffsets(strip, 12)) {
      const [x, y] = at(offset + 0.5, outer + 15);
      const label = String((from + offset) % n);
      shapes.push(
        line([at(offset + 0.5, outer + 1), at(offset + 0.5, outer + 11)], { stroke: "muted", weight: 0.8 }),
      );
      shapes.push(
        text([x + ((x - centre) / outer) * 3.1 * label.length, y + ((y - centre) / outer) * 5], label, {
          fill: "muted",
          size: 12.5,
        }),
      );
    }
  }
  caption.forEach((words, row) =>
    shapes.push(
      text(
        [centre, centre + (row - (caption.length - 1) / 2) * 21],
        words,
        row ? { fill: "muted", size: 14 } : { size: 19 },
      ),
    ),
  );
  if (react)
    shapes.push(
      ...cells.map((cell) => wedge(cell, inner - 3, outer + 3, 0, { fill: "none", ...react(cell) })),
    );
  return { width: size, height: size, title, shapes };
}

/**
 * The support of a word, on the ring of its positions.
 * @param {number[]} word
 * @param {number} width
 */
export function wordScene(word, width) {
  const [n, size] = [word.length, Math.ceil(word.length / 256)];
  const cells = Array.from({ length: Math.ceil(n / size) }, (_, index) => {
    const entries = word.slice(index * size, (index + 1) * size);
    const [offset, inSet] = [index * size, entries.filter(Boolean).length];
    return {
      offset,
      size: entries.length,
      residue: index,
      leader: index,
      inSet,
      depth: inSet,
      inSumset: 0,
      sumsetDepth: 0,
    };
  });
  const weight = cells.reduce((sum, cell) => sum + cell.inSet, 0);
  const ring = ringScene(
    { n, from: 0, span: n, cells },
    {
      width: Math.min(width, 380),
      title: `The support of a word of weight ${weight}`,
      caption: [`weight ${weight}`, `of ${n} positions`],
    },
  );
  return withLegend(ring, [areaKey(size > 1 ? "share of non-zero symbols" : "a non-zero symbol", "set")]);
}
