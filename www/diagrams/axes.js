// The frame of a plot.
import { line, text } from "./scene.js";

/** @typedef {(value: number) => number} Scale */
/** @typedef {{ place: Scale, ticks: number[], label: string, format?: (value: number) => string }} Axis */

export const [LEFT, RIGHT, TOP, BOTTOM] = [52, 16, 30, 44];

/** @type {(values: number[], places: number[]) => Scale} */
export const linear =
  ([low, high], [from, to]) =>
  (value) =>
    from + ((value - low) / (high - low)) * (to - from);

/** @type {(values: number[], places: number[]) => Scale} */
export const logarithmic = (values, places) => (value) =>
  linear(values.map(Math.log), places)(Math.log(value));

/**
 * @param {Axis} x
 * @param {Axis} y
 * @param {number} width
 * @param {number} height
 */
export function axes(x, y, width, height) {
  const [right, bottom] = [width - RIGHT, height - BOTTOM];
  return [
    ...x.ticks.flatMap((tick) => [
      line(
        [
          [x.place(tick), TOP],
          [x.place(tick), bottom],
        ],
        { stroke: "empty" },
      ),
      text([x.place(tick), bottom + 13], tick, { fill: "muted", size: 12.5 }),
    ]),
    ...y.ticks.flatMap((tick) => [
      line(
        [
          [LEFT, y.place(tick)],
          [right, y.place(tick)],
        ],
        { stroke: "empty" },
      ),
      text([LEFT - 7, y.place(tick)], y.format?.(tick) ?? tick, { fill: "muted", size: 12.5, anchor: "end" }),
    ]),
    line(
      [
        [LEFT, TOP],
        [LEFT, bottom],
        [right, bottom],
      ],
      { stroke: "muted" },
    ),
    text([(LEFT + right) / 2, height - 11], x.label, { size: 14 }),
    text([4, 11], y.label, { size: 14, anchor: "start" }),
  ];
}
