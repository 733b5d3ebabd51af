// What the summary and the chart take from each other's searches.
import assert from "node:assert/strict";
import { test } from "node:test";
import { frontierWith, standingWith } from "../../www/state/frontier.js";

const point = (dimension, squareDistance, proved = false) => ({ dimension, squareDistance, proved });
const POINTS = [point(15, 1, true), point(7, 2), point(5, 3), point(1, 15, true)];

test("the chart takes what the code's own search has proved or found", () => {
  const on = { onFrontier: true, better: null, own: point(5, 3, true) };
  assert.deepEqual(frontierWith(POINTS, on), POINTS.with(2, on.own));
  const off = { onFrontier: false, better: point(7, 3), own: point(4, 3) };
  assert.deepEqual(frontierWith(POINTS, off), [POINTS[0], off.better, POINTS[3]]);
  assert.deepEqual(frontierWith(POINTS, { onFrontier: null, better: null, own: point(1, 15) }), POINTS);
});

test("the summary takes what the frontier's search has proved or found", () => {
  const verdict = (own) => standingWith({ onFrontier: null, better: null, own }, POINTS);
  assert.equal(verdict(point(1, 15)).onFrontier, true);
  assert.equal(verdict(point(5, 3)).onFrontier, null);
  assert.deepEqual(verdict(point(4, 3)), { onFrontier: false, better: POINTS[2] });
});
