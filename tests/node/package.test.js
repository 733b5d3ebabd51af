import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { output, ROOT, run } from "../../scripts/shell.js";

const PROGRAM = `import { createCalculator } from "cyclic-squares";
const calc = await createCalculator();
const { length, dimension, square } = await calc.analyze({ kind: "restrictedWeight", k: 7, s: 3, m: 1 });
console.log(length, dimension, square?.distance?.lower, (await calc.rating({ length, dimension, distance: 55 })).label);
`;

test("the packed tarball works, with its types, in an empty project", (context) => {
  const cwd = mkdtempSync(join(tmpdir(), "cyclic-squares-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  const tarball = output("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", cwd])
    .split("\n")
    .at(-1);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--silent", "--no-audit", `./${tarball}`], { cwd });
  // It is never closed: an idle calculator must not keep Node alive.
  assert.equal(output("node", ["--input-type=module", "-e", PROGRAM], { cwd }), "127 15 19 best known");
  writeFileSync(
    join(cwd, "main.ts"),
    `${PROGRAM}// @ts-expect-error A BCH code needs its length.\ncalc.analyze({ kind: "bch", distance: 5 });\n`,
  );
  run(
    "node",
    [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "main.ts",
    ],
    { cwd },
  );
});
