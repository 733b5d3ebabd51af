// The user's own matrix, order and points, as a script meets them.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { after, test } from "node:test";
import xz from "xz-decompress";
import { createCalculator } from "../../dist/api.js";
import { withChanges } from "../../www/state/kinds.js";
import { inOrder } from "../../www/state/order.js";
import { Supplied } from "../../www/state/supplied.js";
import { hexadecimalText } from "../../www/state/words.js";

const calc = await createCalculator();
after(() => calc.close());

const casesOf = (name) => JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url))).cases;

test("the cases from textbooks and standards", async () => {
  for (const { why, method, args, answer, spec, length, dimension, distance } of casesOf("conventions")) {
    if (method) {
      const found = await calc[method](...args);
      assert.deepEqual(found, Array.isArray(answer) ? answer : { ...found, ...answer }, why);
      continue;
    }
    const code = await calc
      .analyze(spec)
      .catch(({ offers }) => calc.analyze(withChanges(spec, offers.at(-1).changes)));
    assert.deepEqual([code.length, code.dimension], [length, dimension], why);
    if (distance) assert.equal(code.distance.lower, distance, why);
  }
});

test("galois, reedsolo and binascii encode and correct alike", async () => {
  for (const { spec, systematic, message, codeword, received, decoded } of casesOf("libraries")) {
    const run = { systematic, descending: true };
    assert.deepEqual(await calc.encode(spec, message, run), codeword);
    if (received) assert.deepEqual((await calc.correct(spec, received, run)).message, decoded);
  }
});

test("the page answers in hexadecimal as it reads it", async () => {
  for (const [q, text] of [
    [2, "4f 0b d2"],
    [4, "4f 0b d2"],
    [8, "4f 0b d2"],
    [256, "4f 0b d2"],
    [4096, "04f b0d"],
  ]) {
    const n = (4 * text.replaceAll(" ", "").length) / Math.log2(q);
    const word = await calc.encode({ kind: "polynomialCode", q, n, polynomial: "1" }, text);
    assert.equal(hexadecimalText(word, q), text);
  }
  assert.equal(hexadecimalText([1, 0, 1], 2), undefined);
});

test("a table of syndromes comes in pages, from the given checks", async () => {
  const spec = { kind: "matrix", rows: "0001111\n0110011\n1010101", parityCheck: true, asGiven: true };
  const { coveringRadius, counts, total, rows } = await calc.syndromeTable(spec, { first: 5, count: 2 });
  assert.deepEqual([coveringRadius, counts, total], [1, [1, 7], 8]);
  assert.deepEqual(
    rows.map(({ syndrome, leader }) => `${syndrome.join("")} ${leader.join("")}`),
    ["101 0000100", "110 0000010"],
  );
  await assert.rejects(calc.syndromeTable({ kind: "bch", n: 127, distance: 9 }), { code: "limit" });
});

test("the switch of the order reaches each typed list of a spec, and nothing else", () => {
  const [rows, list] = [
    { kind: "matrix", rows: "110" },
    { kind: "generatorPolynomial", n: 3, polynomial: "1 1" },
  ];
  const spec = { kind: "sum", left: { kind: "dual", of: rows }, right: list };
  assert.deepEqual(inOrder(spec, true), {
    kind: "sum",
    left: { kind: "dual", of: { ...rows, highestFirst: true } },
    right: { ...list, descending: true },
  });
  assert.deepEqual(inOrder(inOrder(spec, true), false), spec);
  const plain = { kind: "square", of: { kind: "reedSolomon", q: 8, n: 7, dimension: 3 } };
  assert.equal(inOrder(plain, true), plain);
});

test("an edit drops what a conversion has supplied, and keeps what the user had", () => {
  const [supplied, longer] = [new Supplied(), (spec) => ({ ...spec, n: 8 })];
  const converted = { kind: "checkPolynomial", q: 3, n: 4, constant: "2" };
  supplied.note(converted, { kind: "generatorPolynomial", constant: "2" });
  assert.deepEqual(supplied.edited(converted, longer), { ...converted, n: 8 });
  supplied.note(converted, { kind: "matrix" });
  assert.deepEqual(supplied.edited({ ...converted }, longer), { kind: "checkPolynomial", q: 3, n: 8 });
});

test("both builds have the messages of their panics", async () => {
  const folder = new URL("../../dist/wasm/", import.meta.url);
  const files = readdirSync(folder).filter((file) => file.includes(".wasm"));
  assert.equal(files.length, 2);
  for (const file of files) {
    const packed = new Response(readFileSync(new URL(file, folder)));
    const text = await new Response(new xz.XzReadableStream(packed.body)).text();
    assert.ok(text.includes("a syndrome was reached from a lighter one"), file);
  }
});
