// A weight distribution as bars.
import { ticks } from "d3-array";
import { axes, BOTTOM, LEFT, linear, RIGHT, TOP } from "./axes.js";
import { areaKey, withLegend } from "./legend.js";
import { box } from "./scene.js";

/** @import { Scene } from "./scene.js" */

/**
 * @param {string[]} counts A_0, …, A_n in decimal, which may be far past the range of a float.
 * @param {string} name Of the code.
 * @param {number} available
 * @returns {Scene}
 */
export function weightsScene(counts, name, available) {
  const [width, height, n] = [Math.min(available, 760), 300, counts.length - 1];
  const logarithm = (/** @type {string} */ count) =>
    count.length + Math.log10(Number(`0.${count.slice(0, 15)}`));
  const top = Math.max(
    1,
    counts.reduce((most, count) => Math.max(most, logarithm(count)), 0),
  );
  const [across, up] = [
    linear([-1 - n / 100, n + 1 + n / 100], [LEFT, width - RIGHT]),
    linear([-0.08 * top, top], [height - BOTTOM, TOP]),
  ];
  const whole = (/** @type {number} */ most, /** @type {number} */ count) =>
    ticks(0, most, count).filter(Number.isInteger);
  const x = { place: across, label: "weight", ticks: whole(n, width / 80) };
  const y = {
    place: up,
    label: "number of words (logarithmic scale)",
    ticks: whole(top, 6),
    format: (/** @type {number} */ tick) => (tick < 5 ? String(10 ** tick) : `10^${tick}`),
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
  const title = "The weight distribution, on a logarithmic scale";
  return withLegend({ width, height, title, shapes: [...axes(x, y, width, height), ...bars] }, [
    areaKey(`the words of ${name} with that weight`, "set"),
  ]);
}
