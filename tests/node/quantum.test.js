// Quantum codes by their checks and as bicycles, as a script and a link meet them.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { measure } from "../../www/engine/bulk.js";
import { commandFor } from "../../www/export/command.js";
import { fragmentOf, stateOfFragment } from "../../www/state/link.js";
import { EXAMPLE } from "../../www/state/starter.js";
import { checksIn, isZFirst, settingOf, STARTS, STEANE } from "../../www/state/quantum.js";
import { openSaved, savedText } from "../../www/state/saved.js";

const calc = await createCalculator();
after(() => calc.close());

const parametersOf = ({ length, dimension, distance }) => [
  length,
  dimension,
  distance.exact && distance.lower,
];

test("a bicycle, and its checks as specs, rows, text and files", async () => {
  const code = await calc.quantumCode({ bicycle: { m: [6, 6], a: "x^3 + y + y^2", b: "y^3 + x + x^2" } });
  assert.deepEqual(parametersOf(code), [72, 12, 6]);
  assert.deepEqual(code.distanceZ.witness, code.distanceX.witness.toReversed());
  for (const write of [
    (spec) => spec,
    (spec) => calc.generatorMatrix(spec),
    (spec) => calc.exportCode(spec, "matrixMarket"),
    async (of) => Buffer.from(await calc.exportCode({ kind: "dual", of }, "alist")),
  ]) {
    const [checksX, checksZ] = await Promise.all(code.checks.map(write));
    const again = await calc.quantumCode({ checksX, checksZ }, { strict: true });
    assert.deepEqual([parametersOf(again), again.equivalentSides], [[72, 12, 6], true]);
  }
});

test("the command for a long search holds the whole code", () => {
  const lineFor = (code) => commandFor({ subcommand: "quantum", codes: { code } }, false);
  const { line } = lineFor({ bicycle: { m: "3", a: "1", b: "x" } });
  assert.equal(
    line,
    `cyclic-squares quantum '{"bicycle":{"m":"3","a":"1","b":"x"}}' --checkpoint search.checkpoint`,
  );
  const spec = { checksX: checksIn("1 1\n".repeat(99)), checksZ: checksIn("1 1") };
  assert.deepEqual(lineFor(spec).files, [{ name: "code.json", spec }]);
});

test("the operators of sparse checks are counted on request", async () => {
  const toric = { bicycle: { m: "7, 7", a: "1 + x", b: "1 + y" } };
  assert.equal((await calc.quantumCode(toric)).lightestZ, null);
  assert.equal((await calc.quantumCode(toric, { countOperators: true })).lightestZ, "14");
});

test("a refusal names the rows, or the checks at fault", async () => {
  await assert.rejects(calc.quantumCode({ checksX: ["110", "011"], checksZ: ["111", "110"] }), {
    field: "checksZ",
    message: /row 2 of the X checks and row 2 of the Z checks/,
  });
  await assert.rejects(calc.quantumCode({ checksX: "1 1", checksZ: "1 2" }), {
    field: "rows",
    path: ["checksZ"],
  });
});

test("large checks go to the worker aside, bare or as specs", () => {
  const rows = "0 1\n".repeat(2 ** 16);
  for (const checksZ of [rows, { rows }, new Uint8Array(2 ** 18)]) {
    const { isBulky, large } = measure({ checksX: "1 1", checksZ });
    assert.deepEqual([isBulky, large[0].path, large[0].field], [true, ["checksZ"], "rows"]);
  }
});

test("links and saved files hold the quantum code, and no classical one", async () => {
  const chosen = settingOf({ kind: "matrix", rows: "1 1", index: 1 });
  assert.deepEqual(checksIn(chosen), { kind: "matrix", rows: "1 1", index: 1 });
  for (const view of [STEANE, { checksX: chosen, checksZ: "", quantumField: "3" }, STARTS.bicycle]) {
    const state = { spec: { kind: "bch", n: 15, distance: 5 }, view };
    assert.deepEqual(await stateOfFragment(fragmentOf(state), calc), { spec: EXAMPLE, view });
    assert.deepEqual(openSaved(savedText(state, {})), { spec: EXAMPLE, view, results: {} });
    assert.doesNotMatch(fragmentOf(state) + savedText(state, {}), /bch/);
  }
});

test("the names of two files say which has the Z checks", () => {
  for (const names of [
    ["Hx.mtx", "Hz.mtx"],
    ["QX80.npz", "QZ80.npz"],
    ["size_12x6_hx.alist", "size_12x6_hz.alist"],
    ["x_checks.npz", "z_checks.mtx"],
  ])
    assert.deepEqual([isZFirst(names), isZFirst(names.toReversed())], [false, true]);
  assert.equal(isZFirst(["first.mtx", "second.npz"]), undefined);
});
