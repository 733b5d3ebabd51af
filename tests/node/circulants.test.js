// Quasi-cyclic codes through the API, their links, their conversions and their scenes.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { circulantsScene } from "../../www/diagrams/circulants.js";
import { tikzSource } from "../../www/export/tikz.js";
import { convert } from "../../www/state/convert.js";
import { fragmentOf, stateOfFragment } from "../../www/state/link.js";

const calc = await createCalculator();
after(() => calc.close());

const kind = "quasiCyclic";
const examples = (await calc.lookUp("")).filter(({ heading }) => heading === "Quasi-cyclic codes");
const [golay, tanner] = examples.map(({ spec }) => spec);
const texts = ({ shapes }) => shapes.filter(({ type }) => type === "text").map(({ text }) => text);

test("the examples are the codes that they are called", async () => {
  for (const { label, spec } of examples) {
    const { length, dimension, doubts } = await calc.analyze(spec, { strict: true });
    assert.ok(label.endsWith(`[${length}, ${dimension}]`) && doubts.length === 0, label);
  }
  assert.equal((await calc.weights(golay))[8], "759");
});

test("a link keeps the code of any arrays", async () => {
  for (const fields of [
    { m: [4, 3], polynomials: [["x + y", "x^2 y"]] },
    {
      q: 3,
      m: 5,
      constant: -1,
      polynomials: [
        [[1, 0, -1], "1, 2"],
        [[], "x +\n1"],
      ],
    },
    {
      q: 4,
      m: 5,
      polynomials: [
        ["a, 1", "x"],
        [["a + 1", 0, "a"], 1],
      ],
    },
    { m: 5, polynomials: ["1 + x", "x^2"] },
    { m: 5, polynomials: ["1 + x, 1", "x^2, x"] },
    {
      m: 5,
      exponents: [
        [0, -1, [1, 3]],
        [[], 4, "-"],
      ],
      parityCheck: true,
    },
    { m: 5, exponents: ["0 - 2", "1 1 4"] },
  ]) {
    const spec = { kind, ...fields };
    const { spec: opened } = await stateOfFragment(fragmentOf({ spec, view: {} }), calc);
    assert.deepEqual(
      await calc.generatorMatrix(opened),
      await calc.generatorMatrix(spec),
      JSON.stringify(opened),
    );
  }
  const { spec } = await stateOfFragment("#kind=quasiCyclic&m=6,6&polynomials=x^3+y+y^2,y^3+x+x^2", calc);
  assert.equal((await calc.analyze(spec)).dimension, 30);
});

test("a file, a matrix and a constacyclic code are converted to their blocks", async () => {
  const converted = (spec) => convert(calc, spec, kind, { patienceMs: Infinity });
  const file = { kind: "matrix", rows: new TextEncoder().encode(`5 3 31\n\n${tanner.exponents}\n`) };
  assert.deepEqual(await converted(file), { spec: tanner, isSame: true });
  assert.deepEqual(
    (await converted({ kind: "matrix", rows: await calc.generatorMatrix(golay) })).spec,
    golay,
  );
  assert.ok(
    (
      await converted({
        kind: "generatorPolynomial",
        q: 4,
        n: 21,
        constant: "a",
        polynomial: "x^3 + x^2 + x + a",
      })
    ).isSame,
  );
});

test("the scene has each entry where the matrix has it", async () => {
  const spec = { kind, m: [3, 2], polynomials: "1, x + x^2 y" };
  const boxes = circulantsScene(await calc.circulants(spec), 600).shapes.filter(
    ({ name }) => name === "entry",
  );
  const [lefts, tops] = [0, 1].map((axis) =>
    [...new Set(boxes.map(({ points }) => Math.round(points[0][axis])))].sort((a, b) => a - b),
  );
  const drawn = tops.map(() => lefts.map(() => 0));
  for (const { points } of boxes)
    drawn[tops.indexOf(Math.round(points[0][1]))][lefts.indexOf(Math.round(points[0][0]))] = 1;
  assert.deepEqual(drawn, await calc.generatorMatrix(spec));
});

test("blocks that are too small to draw show their shifts", async () => {
  const grid = await calc.circulants(tanner);
  assert.deepEqual(texts(circulantsScene(grid, 300)).slice(0, 15), tanner.exponents.split(/\s/));
  assert.deepEqual(texts(circulantsScene(grid, 600)), ["the polynomial", "its shifts"]);
  assert.match(tikzSource(circulantsScene(grid, 300)), /\{28\};/);
});
