// The legend beneath a picture. It is a part of the scene, so that exports have it too.
import { box, line, text } from "./scene.js";

/** @import { Colour, Point, Scene, Shape } from "./scene.js" */
/** @typedef {{ label: string, sample: (at: Point) => Shape[] }} Key */

const [ROW, SAMPLE, FONT] = [21, 24, 13.5];

/** @type {(label: string, fill: Colour) => Key} */
export const areaKey = (label, fill) => ({
  label,
  sample: ([x, y]) => [box(x - 6, y - 6, 12, 12, { fill })],
});

/** @type {(label: string, stroke: Colour, style?: { weight?: number, dashed?: boolean }) => Key} */
export const lineKey = (label, stroke, style) => ({
  label,
  sample: ([x, y]) => [
    line(
      [
        [x - 9, y],
        [x + 9, y],
      ],
      { stroke, weight: 3, ...style },
    ),
  ],
});

/**
 * @param {Scene} scene
 * @param {(Key | false | undefined)[]} keys
 * @returns {Scene}
 */
export function withLegend(scene, keys) {
  const shapes = [...scene.shapes];
  let [x, y, width] = [0, scene.height + ROW / 2 + 2, scene.width];
  for (const key of keys) {
    if (!key) continue;
    const room = SAMPLE + 0.5 * FONT * key.label.length;
    if (x > 0 && x + room > width) [x, y] = [0, y + ROW];
    shapes.push(
      ...key.sample([x + 11, y]),
      text([x + SAMPLE + 1, y], key.label, { anchor: "start", size: FONT }),
    );
    width = Math.max(width, room);
    x += room + 14;
  }
  return { ...scene, width, height: y + ROW / 2 + 2, shapes };
}
