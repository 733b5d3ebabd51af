import assert from "node:assert/strict";
import { setUpSage } from "../setup/sage.js";
import { output, say } from "../shell.js";
import { CODES } from "./codes.js";

/** Runs its input as Sage's prompt would. */
const SAGE = `import sys
from sage.all__sagemath_modules import *
from sage.repl.preparse import preparse_file
exec(preparse_file(sys.stdin.read()))`;

/** @param {import("./codes.js").Calculator} calculator */
export async function checkSage(calculator) {
  const python = await setUpSage();
  for (const spec of CODES) {
    // Sage builds the code a second time from the rows, reading an element's digits by itself.
    const [rows, { length }] = [await calculator.generatorMatrix(spec), await calculator.analyze(spec)];
    const input = `${await calculator.exportCode(spec, "sage")}
element = lambda x: F(sum(digit * F.gen()^i for i, digit in enumerate(ZZ(x).digits(F.characteristic()))))
rows = matrix(F, ${rows.length}, ${length}, [element(x) for x in ${JSON.stringify(rows.flat())}])
print([C.length(), C.dimension(), int(C.generator_matrix().row_space() == rows.row_space())])`;
    const printed = output(python, ["-c", SAGE], { input, stdio: ["pipe", "pipe", 2] });
    assert.equal(
      printed,
      `[${length}, ${rows.length}, 1]`,
      `Sage gives ${printed} for ${JSON.stringify(spec)}`,
    );
  }
  say(`Sage builds the same code from each of ${CODES.length} exports`);
}
