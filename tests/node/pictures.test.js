// What the scenes promise, apart from any browser.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { MARKERS, placeMarks } from "../../www/diagrams/marks.js";
import { weightsScene } from "../../www/diagrams/weights.js";
import { tikzSource } from "../../www/export/tikz.js";

const calc = await createCalculator();
after(() => calc.close());

test("no mark of one family of rivals covers one of another", async () => {
  const markers = {
    restrictedWeight: "diamond",
    reedMuller: "triangle",
    concatenated: "square",
    repetition: "wedge",
  };
  for (const n of [63, 127, 1023, 4095]) {
    const rivals = await calc.rivals({ n });
    const series = Object.entries(markers).map(([family, marker]) => ({
      marker,
      data: rivals.filter((rival) => rival.family === family),
    }));
    const share = (value) => Math.log(value) / Math.log(n);
    const marks = placeMarks(series, (rival) => [
      260 * share(rival.squareDistance),
      -220 * share(rival.dimension),
    ]);
    assert.equal(marks.length, rivals.length);
    for (const a of marks)
      for (const b of marks.filter(({ marker }) => marker !== a.marker)) {
        const room = a.scale * MARKERS[a.marker].radius + b.scale * MARKERS[b.marker].radius;
        assert.ok(Math.hypot(a.place[0] - b.place[0], a.place[1] - b.place[1]) >= room - 1e-9, `n = ${n}`);
      }
  }
});

test("the weights name their logarithmic axis, in powers of ten", async () => {
  const source = tikzSource(weightsScene(await calc.weights({ kind: "bch", n: 63, distance: 5 }), "C", 560));
  assert.match(source, /10\\ensuremath\{\^\{10\}\}[^]*logarithmic scale/);
});
