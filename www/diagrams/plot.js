// Plots of dimension against distance.
import { ticks } from "d3-array";
import { axes, BOTTOM, LEFT, linear, logarithmic, RIGHT, TOP } from "./axes.js";
import { lineKey, withLegend } from "./legend.js";
import { MARKERS, placeMarks } from "./marks.js";
import { circle, line } from "./scene.js";

/** @import { Axis } from "./axes.js" */
/** @import { Key } from "./legend.js" */
/** @import { Colour, Point, Scene } from "./scene.js" */
/** @typedef {{ x: number, y: number, hollow?: boolean, tip?: string, onClick?: () => void }} Datum */
/**
 * @typedef {object} Series
 * @property {string} label
 * @property {Colour} colour
 * @property {keyof typeof MARKERS} [marker]
 * @property {"steps" | "dashed"} [join] The marks of a series that is not joined make way for others.
 * @property {boolean} [stays] Its marks never make way, since their height is what they show.
 * @property {string} [hollow] What a hollow mark means.
 * @property {Datum[]} data
 */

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
    const place = logarithmic([0.85, 1.2 * Math.max(2, most)], range);
    const decades = Math.log10(1.2 * Math.max(2, most));
    const leading = Math.abs(range[1] - range[0]) / decades > 3.6 * room ? [1, 2, 5] : [1];
    const rounds = Array.from({ length: Math.ceil(decades) }, (_, power) =>
      leading.map((digit) => digit * 10 ** power),
    );
    return { place, label, ticks: rounds.flat().filter((tick) => tick <= 1.2 * most) };
  };
  const [x, y] = [
    axis([LEFT, width - RIGHT], "d(C²) at least (logarithmic scale)", 34),
    axis([height - BOTTOM, TOP], "dimension of C (logarithmic scale)", 20),
  ];
  return seriesScene(series, { x, y, width, height, title });
}

/**
 * The dimensions of quantum codes over their distances, on plain axes.
 * @param {Datum[]} cyclic
 * @param {Datum[]} doubled
 * @param {Datum | undefined} chosen
 * @param {number} available
 */
export function pairsScene(cyclic, doubled, chosen, available) {
  const data = [...cyclic, ...doubled];
  const [width, height] = [Math.min(available, 560), 280];
  /** @type {(most: number, range: number[], label: string) => Axis} */
  const axis = (most, range, label) => {
    const place = linear([0, 1.1 * most], range);
    return { place, label, ticks: ticks(0, 1.1 * most, 6).filter(Number.isInteger) };
  };
  const x = axis(Math.max(...data.map((datum) => datum.x)), [LEFT, width - RIGHT], "distance at least");
  const y = axis(Math.max(...data.map((datum) => datum.y)), [height - BOTTOM, TOP], "qubits encoded");
  /** @type {Series[]} */
  const series = [
    {
      label: "Cyclic",
      colour: "set",
      marker: "dot",
      join: "steps",
      hollow: "Hollow: not proved",
      data: cyclic,
    },
    {
      label: "Doubled",
      colour: "sum",
      marker: "triangle",
      stays: true,
      hollow: "Hollow: not proved",
      data: doubled,
    },
    {
      label: "Shown below",
      colour: "ink",
      marker: "halo",
      data: chosen ? [{ x: chosen.x, y: chosen.y }] : [],
    },
  ];
  return seriesScene(series, {
    x,
    y,
    width,
    height,
    title: "The largest dimension of a pair for each BCH bound",
  });
}

/** @type {Key} */
const ASIDE = {
  label: "Moved aside: its line ends at its true place",
  sample: ([x, y]) => [
    line(
      [
        [x - 8, y + 4],
        [x + 4, y - 2],
      ],
      { stroke: "muted" },
    ),
    circle([x - 8, y + 4], 1.6, { fill: "muted" }),
    MARKERS.square.draw([x + 4, y - 2], 1, { fill: "muted" }),
  ],
};

/** @type {(series: Series) => Key} */
const keyOf = ({ label, colour, marker }) =>
  marker
    ? { label, sample: (at) => [MARKERS[marker].draw(at, 1, { fill: colour, stroke: colour })] }
    : lineKey(label, colour, { dashed: true, weight: 1.3 });

/**
 * @param {Series[]} all
 * @param {{ x: Axis, y: Axis, width: number, height: number, title: string }} frame
 * @returns {Scene}
 */
function seriesScene(all, { x, y, width, height, title }) {
  const series = all.filter(({ data }) => data.length > 0);
  /** @type {(datum: Datum) => Point} */
  const at = (datum) => [x.place(datum.x), y.place(datum.y)];
  const joins = series.flatMap(({ colour, join, data }) => {
    const points = data.map(at);
    /** @type {(point: Point, index: number) => Point[]} */
    const stair = (point, index) => (index > 0 ? [[points[index - 1][0], point[1]], point] : [point]);
    const paint = { stroke: colour, weight: 1.3, dashed: join === "dashed" };
    return join ? [line(join === "steps" ? points.flatMap(stair) : points, paint)] : [];
  });
  const marks = placeMarks(series, at);
  const stalks = marks.flatMap(({ foot, place, colour }) =>
    foot === place ? [] : [line([foot, place], { stroke: colour }), circle(foot, 1.6, { fill: colour })],
  );
  const heads = marks.map(({ marker, place, scale, colour, datum }) =>
    MARKERS[marker].draw(place, scale, {
      fill: datum.hollow ? "paper" : colour,
      stroke: colour,
      weight: 1.2,
    }),
  );
  const targets = marks.flatMap(({ place, datum: { x, y, tip, onClick } }) =>
    tip ? [circle(place, 7, { fill: "none", tip, onClick, name: `point-${x}-${y}` })] : [],
  );
  const hollow = series.find(({ data }) => data.some((datum) => datum.hollow))?.hollow;
  const shapes = [...axes(x, y, width, height), ...joins, ...stalks, ...heads, ...targets];
  return withLegend({ width, height, title, shapes }, [
    ...series.map(keyOf),
    hollow !== undefined && { label: hollow, sample: (place) => [circle(place, 3.8, { stroke: "muted" })] },
    stalks.length > 0 && ASIDE,
  ]);
}
