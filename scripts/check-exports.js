// Runs the exports in GAP and Sage, and compiles the TikZ, LaTeX and DOT exports. Run it after a build.
//   node scripts/check-exports.js [gap] [sage] [latex] [--pdf folder]
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { checkGap } from "./exports/gap.js";
import { checkLatex } from "./exports/latex.js";
import { checkSage } from "./exports/sage.js";
import { chosenParts } from "./parts.js";
import { DIST, main } from "./shell.js";

const CHECKS = { gap: checkGap, sage: checkSage, latex: checkLatex };

await main(async () => {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { pdf: { type: "string" } } });
  const parts = chosenParts(Object.keys(CHECKS), positionals);
  /** @type {typeof import("../www/api.js")} */
  const { createCalculator } = await import(pathToFileURL(join(DIST, "api.js")).href);
  const calculator = await createCalculator();
  for (const [part, check] of Object.entries(CHECKS))
    if (parts.includes(part)) await check(calculator, values.pdf);
});
