// Doubts, as a script and an export meet them.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { meantBy } from "../../www/engine/spelling.js";
import { withDoubts } from "../../www/export/doubts.js";
import { withChanges } from "../../www/state/kinds.js";
import { fragmentOf, stateOfFragment } from "../../www/state/link.js";

const calc = await createCalculator();
after(() => calc.close());

const CHECKS = { kind: "matrix", rows: "parmat = [1 0 1 0 1 0 1; 0 1 1 0 0 1 1; 0 0 0 1 1 1 1]" };

test("a strict run refuses a doubt with its offers, in every kind of request", async () => {
  const [doubt] = (await calc.analyze(CHECKS)).doubts;
  const refusal = { code: "invalid", field: "rows", offers: doubt.offers };
  const strict = { strict: true };
  for (const [request, path] of [
    [() => calc.analyze(CHECKS, strict), []],
    [() => calc.distance({ kind: "square", of: CHECKS }, strict), ["of"]],
    [() => calc.encode(CHECKS, "101", strict), []],
    [() => calc.exportCode(CHECKS, "gap", strict), []],
    [() => calc.quantumCode({ outer: { kind: "bch", n: 7, distance: 2 }, inner: CHECKS }, strict), ["inner"]],
  ])
    await assert.rejects(request, { ...refusal, path });
  const settled = withChanges(CHECKS, doubt.offers[0].changes);
  assert.equal((await calc.correct(settled, "1000000", strict)).errors.length, 1);
});

test("an offer removes a field with null", async () => {
  const spec = { kind: "bch", n: 15, distance: 5, narrow: true };
  const [{ field, offers }] = (await calc.analyze(spec)).doubts;
  assert.deepEqual([field, offers[0].changes], ["narrow", { narrow: null }]);
  assert.deepEqual((await calc.analyze({ ...spec, ...offers[0].changes })).doubts, []);
});

test("a slip in the name of a field is refused, in a run and in a link too", async () => {
  for (const [key, field] of Object.entries({ budgetMS: "budgetMs", sead: "seed", stirct: "strict" }))
    await assert.rejects(calc.distance(CHECKS, { [key]: 1 }), { code: "invalid", field });
  assert.equal((await calc.distance(CHECKS, { note: "mine" })).lower, 4);
  const { spec } = await stateOfFragment("#kind=matrix&rows=101&parityChecks=true&utm=1&height=400", calc);
  assert.equal(fragmentOf({ spec, view: {} }), "#kind=matrix&rows=101&parityChecks=true");
  await assert.rejects(calc.analyze(spec), { field: "parityCheck" });
});

test("JavaScript and Rust agree on what is a slip", async () => {
  const [name, keys] = ["offset", ["Off-set", "of", "ofsett", "foofset", "set"]];
  for (let i = 0; i <= name.length; i++)
    for (const middle of ["", "x", `x${name[i] ?? ""}`, "xx"])
      keys.push(name.slice(0, i) + middle + name.slice(i + 1));
  for (const key of [...keys, "fofset", "offste"].filter((key) => key !== name)) {
    const isRefused = await calc.analyze({ kind: "bch", n: 7, distance: 3, [key]: 1 }).then(
      () => false,
      () => true,
    );
    assert.equal(meantBy(key, [name]) === name, isRefused, key);
  }
});

test("an export with doubts in it still reads as the same code", async () => {
  const spec = { kind: "matrix", q: 3, rows: "H = [1 0 1 2 0; 0 1 1 1 1]" };
  const doubts = [
    {
      field: "rows",
      path: [],
      text: "The text is over F_8, as “GF(8)\n1 1 1 1 1” says. [9, 9] parity checks.",
    },
  ];
  const files = {
    gap: "c.g",
    sage: "c.sage",
    magma: "c.magma",
    text: "c.txt",
    latex: "c.tex",
    matrixMarket: "c.mtx",
    alist: "c.alist",
  };
  for (const [format, file] of Object.entries(files)) {
    const rows = withDoubts(file, await calc.exportCode(spec, format), doubts);
    assert.match(rows, /^(#|%|\/\/) In doubt: the rows\. The text is over F_8, as “GF\(8\) 1 1 1 1 1” says/m);
    const read = { kind: "matrix", q: 3, rows, parityCheck: format === "alist" };
    assert.deepEqual(
      await calc.generatorMatrix(read, { strict: true }),
      await calc.generatorMatrix(spec),
      format,
    );
  }
});
