// What the page keeps of long searches.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { beforeEach, test } from "node:test";
import { Memory } from "../../www/state/memory.js";

let stored;
beforeEach(() => {
  stored = null;
  globalThis.localStorage = { getItem: () => stored, setItem: (_, text) => (stored = text) };
});
const kept = (value) => ({ value, isFinished: true });
const code = (set) => ({ kind: "generatingSet", n: 15, set });

test("a result comes back for its own question and version, also through a link", () => {
  new Memory("a").keep("distance", [code([0, 1])], kept(7));
  assert.deepEqual(new Memory("a").recall("distance", [code("0, 1")]), kept(7));
  assert.equal(new Memory("a").recall("distance", [code("1")]), undefined);
  assert.equal(new Memory("a").recall("weights", [code("0, 1")]), undefined);
  assert.equal(new Memory("b").recall("distance", [code("0, 1")]), undefined);
});

test("another version's result is kept apart, until this one has finished", () => {
  const [old, later] = [new Memory("a"), new Memory("b")];
  const both = () => [later.recall("search", [1])?.value, later.recallEarlier("search", [1])?.value];
  old.keep("search", [1], kept("old"));
  later.keep("search", [2], kept("other"));
  assert.deepEqual(both(), [undefined, "old"]);
  later.keep("search", [1], { value: "begun", isFinished: false });
  assert.deepEqual(both(), ["begun", "old"]);
  later.keep("search", [1], kept("new"));
  assert.deepEqual(both(), ["new", undefined]);
});

test("all that release a16f993 has stored comes back whole, also once more has been kept", () => {
  const { storage } = JSON.parse(readFileSync(new URL("../cases/kept-a16f993.json", import.meta.url)));
  stored = storage["cyclic-squares searches"];
  const [memory, { entries }] = [new Memory("b"), JSON.parse(stored)];
  assert.equal(entries.length, 2);
  memory.keep("search", [1], kept(1));
  for (const [name, inputs, found] of entries)
    assert.deepEqual(memory.recallEarlier(name, JSON.parse(inputs)), found);
});

test("the oldest results make room, and one that is too large displaces none", () => {
  const memory = new Memory("a");
  for (const index of [0, 1, 2]) memory.keep("search", [index], kept("x".repeat(400_000)));
  memory.keep("search", [3], kept("x".repeat(2_000_000)));
  assert.deepEqual(
    [0, 1, 2, 3].map((index) => Boolean(memory.recall("search", [index]))),
    [false, true, true, false],
  );
});

test("storage that is damaged or forbidden is passed over", () => {
  const memory = new Memory("a");
  for (stored of ["{", "null", '{"version":"a"}', '{"version":"a","entries":[null,3]}'])
    assert.equal(memory.recall("search", [1]), undefined);
  delete globalThis.localStorage;
  memory.keep("search", [1], kept(1));
  assert.equal(memory.recall("search", [1]), undefined);
});
