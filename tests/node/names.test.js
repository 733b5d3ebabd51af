// Codes by their names, as a script and the page meet them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { baseForm, baseOf } from "../../www/state/kinds.js";
import { VIEW_KEYS } from "../../www/state/link.js";
import { savedText } from "../../www/state/saved.js";

const calc = await createCalculator();
after(() => calc.close());

const { cases } = JSON.parse(readFileSync(new URL("../cases/names.json", import.meta.url)));

test("the pinned names give plain specs, with no field that the form lacks", async () => {
  for (const { texts, label, spec } of cases) {
    for (const text of texts) {
      const [first] = await calc.lookUp(text);
      assert.deepEqual(first.spec, spec, text);
    }
    const { kind, ...fields } = baseOf(spec).base;
    assert.ok(
      Object.keys(fields).every((field) => baseForm(kind).fields.includes(field)),
      label,
    );
  }
});

test("the quantum examples have the parameters in their labels", async () => {
  const examples = await calc.lookUp("");
  assert.ok(
    examples.every(
      ({ heading, settings }) => heading && Object.keys(settings).every((key) => VIEW_KEYS.includes(key)),
    ),
  );
  const quantum = examples.filter(({ label }) => label.includes("[["));
  assert.equal(quantum.length, 12);
  for (const { label, spec, settings } of quantum) {
    const { innerSet, bicycleM: m, bicycleA: a, bicycleB: b } = settings;
    const code = innerSet
      ? { outer: spec, inner: { ...spec, set: innerSet } }
      : m
        ? { bicycle: { m, a, b } }
        : settings;
    const [n, k, d] = label.match(/\d+/g).map(Number);
    // The two longest proofs are left to the benchmark.
    const stop = new AbortController();
    const onProgress = ({ distance }) => distance.upper === d && n > 200 && stop.abort();
    const { length, dimension, distance } = await calc.quantumCode(code, { signal: stop.signal, onProgress });
    assert.deepEqual([length, dimension, distance.upper], [n, k, d], label);
  }
});

test("a refusal offers other texts", async () => {
  const error = await calc.lookUp("BCH(15,8)").catch((error) => error);
  assert.deepEqual(
    [error.code, error.offers.map(({ changes }) => changes)],
    ["invalid", [{ text: "BCH(15,7)" }, { text: "BCH(15,11)" }]],
  );
  await assert.rejects(calc.lookUp('{"kind":'), { code: "invalid", message: /not complete JSON/ });
  await assert.rejects(calc.lookUp(), { code: "invalid", field: "text" });
});

test("a long matrix and a long saved file come back whole", async () => {
  const rows = `H =\n${"1 0 1 1\n".repeat(50_000)}0 1 1 0`;
  const [checks, generators] = await calc.lookUp(rows);
  assert.deepEqual(checks.spec, { kind: "matrix", rows, parityCheck: true, asGiven: true });
  assert.deepEqual(generators.spec, { ...checks.spec, parityCheck: false });
  const [saved] = await calc.lookUp(savedText({ spec: checks.spec, view: { show: "words" } }, { n: 4 }));
  assert.deepEqual([saved.spec, saved.settings], [checks.spec, { show: "words" }]);
});
