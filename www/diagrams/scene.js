// A picture as a list of shapes, from which the page's SVG, the exported SVG and TikZ are all made.

/** @typedef {keyof typeof PALETTE} Colour */
/** @typedef {[number, number]} Point */
/**
 * @typedef {object} Paint
 * @property {Colour} [fill]
 * @property {Colour} [stroke]
 * @property {number} [weight] Of the stroke.
 * @property {boolean} [dashed]
 * @property {string} [tip] Shown on hover.
 * @property {() => void} [onClick]
 * @property {() => void} [onHover]
 * @property {string} [name] For tests and styles.
 */
/** @typedef {Paint & { type: "path", points: Point[], closed: boolean }} Path */
/** @typedef {Paint & { type: "circle", at: Point, radius: number }} Circle */
/** @typedef {Paint & { type: "text", at: Point, text: string, size: number, anchor: "start" | "middle" | "end" }} Text */
/** @typedef {Path | Circle | Text} Shape */
/** @typedef {{ width: number, height: number, title: string, shapes: Shape[] }} Scene */

/** The font size of a page on which a scene is drawn to its own scale. */
export const BASE_FONT = 17;

/** For print. The hues are Okabe and Ito's, which colour-blind readers can tell apart. */
export const PALETTE = {
  ink: "#1d2329",
  muted: "#59626c",
  rule: "#c3c8ce",
  empty: "#e6e8eb",
  paper: "#ffffff",
  set: "#0072b2",
  sum: "#009e73",
  gap: "#b84a00",
  tint: "#fbe3d0",
  mark: "#e69f00",
  other: "#b5578c",
  none: "transparent",
};

/** @type {(points: Point[], paint: Paint) => Path} */
export const line = (points, paint) => ({ type: "path", points, closed: false, ...paint });
/** @type {(points: Point[], paint: Paint) => Path} */
export const polygon = (points, paint) => ({ type: "path", points, closed: true, ...paint });
/** @type {(x: number, y: number, width: number, height: number, paint: Paint) => Path} */
export const box = (x, y, width, height, paint) =>
  polygon(
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
    paint,
  );
/** @type {(at: Point, radius: number, paint: Paint) => Circle} */
export const circle = (at, radius, paint) => ({ type: "circle", at, radius, ...paint });
/** Centred vertically on its point. What follows a ^ is raised. @type {(at: Point, words: string | number, style?: Partial<Text>) => Text} */
export const text = (at, words, style) => ({
  type: "text",
  at,
  text: String(words),
  size: 13,
  anchor: "middle",
  fill: "ink",
  ...style,
});

/** @type {(count: number, point: (t: number) => Point) => Point[]} */
export const sampled = (count, point) => Array.from({ length: count + 1 }, (_, step) => point(step / count));

/**
 * A curve with an arrowhead, which keeps `margin` clear of both of its ends.
 * @param {Point} from
 * @param {Point} control
 * @param {Point} to
 * @param {number} margin
 * @param {Paint} paint
 */
export function arrow(from, control, to, margin, paint) {
  const along = (/** @type {number} */ t, /** @type {number} */ axis) =>
    (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
  /** @type {(t: number) => Point} */
  const at = (t) => [along(t, 0), along(t, 1)];
  const isClear = (/** @type {number} */ t) =>
    [from, to].every(([x, y]) => Math.hypot(at(t)[0] - x, at(t)[1] - y) >= margin);
  const clear = Array.from({ length: 201 }, (_, step) => step / 200).filter(isClear);
  return clear.length < 2
    ? []
    : headed(
        sampled(14, (t) => at(clear[0] + t * (clear[clear.length - 1] - clear[0]))),
        paint,
      );
}

/**
 * A line with an arrowhead at its last point.
 * @param {Point[]} points
 * @param {Paint} paint
 */
export function headed(points, paint) {
  const [[x0, y0], [x, y]] = points.slice(-2);
  const [angle, size] = [Math.atan2(y - y0, x - x0), 6 + 1.6 * (paint.weight ?? 1)];
  /** @type {(turn: number) => Point} */
  const back = (turn) => [x - size * Math.cos(angle + turn), y - size * Math.sin(angle + turn)];
  const shaft = points.filter((point, index) => index === 0 || Math.hypot(point[0] - x, point[1] - y) > size);
  return [
    line([...shaft, [x - 0.8 * size * Math.cos(angle), y - 0.8 * size * Math.sin(angle)]], paint),
    polygon([[x, y], back(0.4), back(-0.4)], { fill: paint.stroke }),
  ];
}

/**
 * Splits a label into words and mathematics: a lone letter is a variable.
 * @param {string} label
 */
export const labelRuns = (label) =>
  label
    .split(/((?<![\p{L}'’])[b-zB-Z](?![\p{L}'’]))/u)
    .map((part, index) => ({ part, isVariable: index % 2 === 1 }))
    .filter(({ part }) => part);
