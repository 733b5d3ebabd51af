// Searches that a script stops and takes up again.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { commandFor } from "../../www/export/command.js";
import { stoppedAt } from "../stopping.js";

const [calc, single] = [await createCalculator(), await createCalculator({ threads: 1 })];
after(() => [calc, single].forEach((own) => own.close()));

const qr = (n) => ({ kind: "quadraticResidue", n });
const STORED = readFileSync(new URL("../cases/formats/checkpoint-1.txt", import.meta.url), "utf8");

test("a stopped search goes on within its step, on another number of threads", async () => {
  const first = await stoppedAt(calc, qr(193), /up to 25/, 0.01);
  const second = await stoppedAt(single, qr(193), /up to 25/, 0, first.checkpoint);
  assert.ok(second.fraction >= first.fraction, `${second.fraction} after ${first.fraction}`);
  assert.deepEqual(second.answer.lowerBound, first.answer.lowerBound);
  assert.deepEqual(second.answer.witness, first.answer.witness);
});

test("the checkpoint of version 1 that the command wrote comes to its end here", async () => {
  let last;
  const found = await calc.distance(qr(167), { checkpoint: STORED, onCheckpoint: (text) => (last = text) });
  assert.deepEqual([found.lower, found.upper], [23, 23]);
  assert.match(last, /^proved \d+: 23 /m);
});

test("a checkpoint that does not fit is refused, and none is given back", async () => {
  const onCheckpoint = () => assert.fail("it would replace the caller's own");
  for (const [spec, checkpoint, message] of [
    [qr(191), STORED, /is for the distance of a \[167, 84\] code/],
    [qr(167), STORED.slice(0, -9), /damaged/],
    [qr(167), "", /must be a text/],
    [qr(167), { text: STORED }, /must be a text/],
  ])
    await assert.rejects(calc.distance(spec, { checkpoint, onCheckpoint }), { field: "checkpoint", message });
  await assert.rejects(calc.distance(qr(23), { checkPoint: STORED }), { field: "checkpoint" });
});

test("counts and searches for codes keep checkpoints too, and other requests none", async () => {
  for (const [request, subject] of [
    [(run) => calc.weights(qr(47), run), /the weights of/],
    [(run) => calc.bestCyclic({ n: 511, squareDistance: 20 }, run), /the best cyclic code/],
    [(run) => calc.quantumCode({ outer: qr(23), inner: { kind: "dual", of: qr(23) } }, run), /quantum/],
    [(run) => calc.analyze(qr(23), run), /^$/],
  ]) {
    let checkpoint;
    const answer = await request({ onCheckpoint: (text) => (checkpoint = text) });
    assert.match(checkpoint ?? "", subject);
    assert.deepEqual(await request({ checkpoint }), answer);
  }
});

test("users' text stays text in the command that the page shows", () => {
  const of = (rows) =>
    commandFor({ subcommand: "distance", codes: { code: { kind: "matrix", rows } }, seed: "1; ls" });
  assert.equal(
    of("$(ls)\n1").line,
    `cyclic-squares distance '{"kind":"matrix","rows":"$(ls)\\n1"}' --checkpoint search.checkpoint`,
  );
  for (const rows of ["[1 0 1]'; ls", "1".repeat(300)]) {
    assert.equal(of(rows).line, "cyclic-squares distance code.json --checkpoint search.checkpoint");
    assert.equal(of(rows).files[0].spec.rows, rows);
  }
});
