// I above I + I, with the gaps that give the BCH bounds.
import { areaKey, lineKey, withLegend } from "./legend.js";
import { tickOffsets, visibleParts } from "./ring.js";
import { box, line, polygon, text } from "./scene.js";

/** @import { Cell, Strip } from "../generated/types.js" */
/** @import { Paint, Scene, Shape } from "./scene.js" */

const [LEFT, RIGHT, BAR] = [42, 8, 38];

/**
 * @param {Strip} strip
 * @param {object} options
 * @param {number} options.width
 * @param {number[][]} options.marks Residues to point at, in I and in I + I.
 * @param {(cell: Cell) => Paint} options.react
 * @returns {Scene}
 */
export function sumsetScene(strip, { width, marks, react }) {
  const { n, from, span, step, cells, classes, multiplicity } = strip;
  const unit = (width - LEFT - RIGHT) / span;
  const x = (/** @type {number} */ offset) => LEFT + offset * unit;
  const inset = Math.min(1, unit * cells[0].size * 0.09);
  const labelled = cells[0].size === 1 && unit >= 6.5 * String(n - 1).length + 4;
  const rows = /** @type {const} */ ([
    { top: 34, name: "I", code: "C", count: "depth", fill: "set", gap: strip.gap, side: -1 },
    {
      top: 34 + BAR + 30,
      name: "I + I",
      code: "C²",
      count: "sumsetDepth",
      fill: "sum",
      gap: strip.sumsetGap,
      side: 1,
    },
  ]);

  /** @type {Shape[]} */
  const shapes = [];
  rows.forEach(({ top, name, code, count, fill, gap, side }, row) => {
    shapes.push(text([LEFT - 8, top + BAR / 2], name, { anchor: "end", size: 15 }));
    // With repeated roots, a gap alone bounds nothing.
    const parts =
      gap.length < n && multiplicity === 1 && gap.length >= classes ? visibleParts(gap, strip) : [];
    for (const cell of cells) {
      const [left, cellWidth] = [x(cell.offset) + inset, cell.size * unit - 2 * inset];
      const inGap = parts.some(([first, end]) => cell.offset >= first && cell.offset + cell.size <= end);
      const most = multiplicity * Math.ceil(cell.size / classes);
      const height = cell[count] === most ? BAR : BAR * (0.12 + (0.88 * cell[count]) / most);
      if (cell[count] < most) shapes.push(box(left, top, cellWidth, BAR, { fill: inGap ? "tint" : "empty" }));
      if (cell[count] > 0) shapes.push(box(left, top + BAR - height, cellWidth, height, { fill }));
      if (labelled && multiplicity > 1 && cell[count] > 0)
        shapes.push(
          text([x(cell.offset + 0.5), top + BAR / 2 + side * (BAR / 2 + 11)], `×${cell[count]}`, {
            fill: "muted",
          }),
        );
      if (cell.size === 1 && marks[row].includes(cell.residue)) {
        const [middle, edge] = [x(cell.offset + 0.5), top + (side < 0 ? BAR + 1 : -1)];
        shapes.push(
          polygon(
            [
              [middle, edge],
              [middle - 4, edge - 7 * side],
              [middle + 4, edge - 7 * side],
            ],
            { fill: "mark" },
          ),
        );
      }
    }
    const level = side < 0 ? top - 9 : top + BAR + 9;
    for (const [first, end] of parts) {
      shapes.push(
        line(
          [
            [x(first), level - 5 * side],
            [x(first), level],
            [x(end), level],
            [x(end), level - 5 * side],
          ],
          { stroke: "gap", weight: 1.8 },
        ),
      );
    }
    const [longest] = parts.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]));
    const zeros = Math.floor(gap.length / classes);
    const label =
      zeros === 0
        ? `no gap: ${code} is the whole space`
        : `gap of ${classes > 1 ? `${zeros} in its class` : zeros} ⇒ d(${code}) ≥ ${zeros + 1}`;
    const [middle, half] = [longest ? x((longest[0] + longest[1]) / 2) : width / 2, 4.2 * label.length];
    if (longest || (zeros === 0 && multiplicity === 1))
      shapes.push(
        text([Math.max(LEFT + half, Math.min(width - half, middle)), level + 13 * side], label, {
          fill: "gap",
          size: 15,
        }),
      );
  });

  const offsets = labelled
    ? cells.map(({ offset }) => offset)
    : tickOffsets(strip, Math.max(3, Math.floor(width / 90)));
  for (const offset of offsets.filter((tick) => x(tick + 0.5) < width - 10)) {
    const residue = Number((BigInt((from + offset) % n) * BigInt(step)) % BigInt(n));
    shapes.push(text([x(offset + 0.5), rows[0].top + BAR + 15], residue, { fill: "muted", size: 12.5 }));
  }
  shapes.push(
    ...cells.map((cell) =>
      box(x(cell.offset), rows[0].top, cell.size * unit, 2 * BAR + 30, { fill: "none", ...react(cell) }),
    ),
  );
  const title = `I and I + I modulo ${n}. The longest gap of I + I has ${strip.sumsetGap.length} residues.`;
  const within = cells[0].size > 1 ? "share in" : "in";
  return withLegend({ width, height: rows[1].top + BAR + 32, title, shapes }, [
    areaKey(`${within} I`, "set"),
    areaKey(`${within} I + I`, "sum"),
    multiplicity === 1 && lineKey("longest gap", "gap", { weight: 1.8 }),
    cells[0].size === 1 && marks[0].length > 0 && areaKey("two members and their sum", "mark"),
  ]);
}
