import assert from "node:assert/strict";
import { gap } from "../gap.js";
import { setUpGap } from "../setup/index.js";
import { say } from "../shell.js";
import { CODES } from "./codes.js";

/** @param {import("./codes.js").Calculator} calculator */
export async function checkGap(calculator) {
  setUpGap();
  for (const spec of CODES) {
    // GAP builds the code a second time from the rows, reading an element's digits by itself.
    const [rows, { length }] = [await calculator.generatorMatrix(spec), await calculator.analyze(spec)];
    const printed = gap(`${await calculator.exportCode(spec, "gap")}
    p := Characteristic(F);; Element := x -> Sum([0..DegreeOverPrimeField(F) - 1], i -> (QuoInt(x, p^i) mod p) * a^i);;
    rows := List(${JSON.stringify(rows)}, row -> List(row, Element));;
    Print("\\n", [WordLength(C), Dimension(C), ForAll(rows, row -> Codeword(row, F) in C)]);`);
    assert.deepEqual(JSON.parse(printed.split("\n").at(-1) ?? ""), [length, rows.length, true]);
  }
  say(`GAP builds the same code from each of ${CODES.length} exports`);
}
