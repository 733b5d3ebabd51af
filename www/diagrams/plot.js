// Plots of dimension against distance, and of weight distributions.
import { scaleLinear, scaleLog } from "d3-scale";
import { box, circle, line, polygon, text } from "./scene.js";

/** @import { Colour, Paint, Point, Scene, Shape } from "./scene.js" */
/** @typedef {{ x: number, y: number, hollow?: boolean, tip?: string, onClick?: () => void }} Datum */
/** @typedef {{ label: string, colour: Colour, marker?: keyof typeof MARKERS, join?: "steps" | "dashed", data: Datum[] }} Series */
/** @typedef {{ place: (value: number) => number, ticks: number[], label: string, format?: (value: number) => string }} Axis */

const [LEFT, RIGHT, TOP, BOTTOM] = [52, 16, 30, 44];

/** @type {(corners: number, radius: number, turn: number) => (at: Point, paint: Paint) => Shape} */
const regular =
  (corners, radius, turn) =>
  ([x, y], paint) =>
    polygon(
      Array.from({ length: corners }, (_, i) => [
        x + radius * Math.sin((2 * Math.PI * i) / corners + turn),
        y - radius * Math.cos((2 * Math.PI * i) / corners + turn),
      ]),
      paint,
    );

/** Each series has its own shape as well as its own colour. */
const MARKERS = {
  dot: (/** @type {Point} */ at, /** @type {Paint} */ paint) => circle(at, 3.8, paint),
  halo: (/** @type {Point} */ at, /** @type {Paint} */ paint) =>
    circle(at, 10, { stroke: paint.stroke, weight: 1.8 }),
  diamond: regular(4, 6.5, 0),
  square: regular(4, 5.5, Math.PI / 4),
  frame: regular(4, 8, Math.PI / 4),
  triangle: regular(3, 6.5, 0),
  wedge: regular(3, 6, Math.PI),
};

/**
 * @param {Axis} x
 * @param {Axis} y
 * @param {number} width
 * @param {number} height
 */
function axes(x, y, width, height) {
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

/**
 * Both axes are logarithmic, from 1 to `most`.
 * @param {Series[]} series
 * @param {{ width: number, most: number, title: string }} options
 * @returns {Scene}
 */
export function tradeOffScene(series, { width: available, most, title }) {
  const width = Math.min(available, 760);
  const height = Math.min(420, Math.max(300, 0.58 * width));
  /** @type {(range: number[], label: string, room: number) => Axis} */
  const axis = (range, label, room) => {
    const place = scaleLog([0.85, 1.2 * Math.max(2, most)], range);
    const decades = Math.log10(1.2 * Math.max(2, most));
    const leading = Math.abs(range[1] - range[0]) / decades > 3.6 * room ? [1, 2, 5] : [1];
    const ticks = Array.from({ length: Math.ceil(decades) }, (_, power) =>
      leading.map((digit) => digit * 10 ** power),
    );
    return { place, label, ticks: ticks.flat().filter((tick) => tick <= 1.2 * most) };
  };
  const [x, y] = [
    axis([LEFT, width - RIGHT], "d(C²) at least", 34),
    axis([height - BOTTOM, TOP], "dimension of C", 20),
  ];
  return seriesScene(series, { x, y, width, height, title });
}

/**
 * The dimensions of quantum codes over their distances, on plain axes.
 * @param {Datum[]} data
 * @param {Datum} chosen
 * @param {number} available
 */
export function pairsScene(data, chosen, available) {
  const [width, height] = [Math.min(available, 560), 280];
  /** @type {(most: number, range: number[], label: string) => Axis} */
  const axis = (most, range, label) => {
    const place = scaleLinear([0, 1.1 * most], range);
    return { place, label, ticks: place.ticks(6).filter(Number.isInteger) };
  };
  const x = axis(Math.max(...data.map((datum) => datum.x)), [LEFT, width - RIGHT], "distance at least");
  const y = axis(Math.max(...data.map((datum) => datum.y)), [height - BOTTOM, TOP], "qubits encoded");
  /** @type {Series[]} */
  const series = [
    { label: "Best by BCH bound", colour: "set", marker: "dot", join: "steps", data },
    { label: "Shown below", colour: "ink", marker: "halo", data: [{ x: chosen.x, y: chosen.y }] },
  ];
  return seriesScene(series, {
    x,
    y,
    width,
    height,
    title: "The largest dimension of a pair for each BCH bound",
  });
}

/**
 * With a legend beneath.
 * @param {Series[]} series
 * @param {{ x: Axis, y: Axis, width: number, height: number, title: string }} frame
 * @returns {Scene}
 */
function seriesScene(series, { x, y, width, height, title }) {
  /** @type {(datum: Datum) => Point} */
  const at = (datum) => [x.place(datum.x), y.place(datum.y)];
  /** @type {Shape[]} */
  const shapes = axes(x, y, width, height);
  let [legendX, legendY] = [8, height + 14];
  for (const { label, colour, marker, join, data } of series.filter((each) => each.data.length > 0)) {
    const points = data.map(at);
    /** @type {(point: Point, index: number) => Point[]} */
    const stair = (point, index) => (index > 0 ? [[points[index - 1][0], point[1]], point] : [point]);
    if (join)
      shapes.push(
        line(join === "steps" ? points.flatMap(stair) : points, {
          stroke: colour,
          weight: 1.3,
          dashed: join === "dashed",
        }),
      );
    for (const datum of marker ? data : [])
      shapes.push(
        MARKERS[marker ?? "dot"](at(datum), {
          fill: datum.hollow ? "paper" : colour,
          stroke: colour,
          weight: 1.3,
        }),
      );
    const room = 42 + 6.9 * label.length;
    if (legendX + room > width + 16) [legendX, legendY] = [8, legendY + 24];
    const key = marker
      ? MARKERS[marker]([legendX + 8, legendY], { fill: colour, stroke: colour })
      : line(
          [
            [legendX - 2, legendY],
            [legendX + 18, legendY],
          ],
          { stroke: colour, dashed: true, weight: 1.3 },
        );
    shapes.push(key, text([legendX + 24, legendY], label, { anchor: "start", size: 13.5 }));
    legendX += room;
  }
  const targets = series.flatMap(({ data }) => data).filter(({ tip }) => tip);
  shapes.push(
    ...targets.map((datum) =>
      circle(at(datum), 7, {
        fill: "none",
        tip: datum.tip,
        onClick: datum.onClick,
        name: `point-${datum.x}-${datum.y}`,
      }),
    ),
  );
  return { width, height: legendY + 14, title, shapes };
}

/**
 * @param {string[]} counts A_0, …, A_n in decimal, which may be far past the range of a float.
 * @param {number} available
 * @returns {Scene}
 */
export function weightsScene(counts, available) {
  const [width, height, n] = [Math.min(available, 760), 300, counts.length - 1];
  const logarithm = (/** @type {string} */ count) =>
    count.length + Math.log10(Number(`0.${count.slice(0, 15)}`));
  const top = Math.max(
    1,
    counts.reduce((most, count) => Math.max(most, logarithm(count)), 0),
  );
  const [across, up] = [
    scaleLinear([-1 - n / 100, n + 1 + n / 100], [LEFT, width - RIGHT]),
    scaleLinear([-0.08 * top, top], [height - BOTTOM, TOP]),
  ];
  const whole = (/** @type {number[]} */ ticks, /** @type {number} */ most) =>
    ticks.filter((tick) => Number.isInteger(tick) && tick >= 0 && tick <= most);
  const x = { place: across, label: "weight", ticks: whole(across.ticks(width / 80), n) };
  const y = {
    place: up,
    label: "words of that weight",
    ticks: whole(up.ticks(6), top),
    format: (/** @type {number} */ tick) => (tick < 5 ? String(10 ** tick) : `1e${tick}`),
  };
  const bar = Math.max(1.2, Math.min(14, 0.8 * (across(1) - across(0))));
  /** Where many weights share a pixel, the tallest stands for them. @type {Map<number, number>} */
  const tallest = new Map();
  counts.forEach((count, weight) => {
    const pixel = Math.round(across(weight));
    if (logarithm(count) > logarithm(counts[tallest.get(pixel) ?? -1] ?? "0")) tallest.set(pixel, weight);
  });
  const bars = [...tallest.values()].map((weight) => {
    const level = up(logarithm(counts[weight]));
    return box(across(weight) - bar / 2, level, bar, height - BOTTOM - level, {
      fill: "set",
      tip: `${counts[weight].slice(0, 60)} of weight ${weight}`,
    });
  });
  return {
    width,
    height,
    title: "The weight distribution, on a logarithmic scale",
    shapes: [...axes(x, y, width, height), ...bars],
  };
}
