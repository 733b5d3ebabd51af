// The codes of middle rate, and the native program that their times are held against.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/shell.js";

export const HARD_DISTANCES = JSON.parse(readFileSync(join(ROOT, "tests/cases/hard-distances.json"))).cases;

/**
 * The milliseconds of the program that `BASELINE` names, or else those on record. It gets the weight to rule out as
 * its argument, and as its input "n checks starts" and the parity checks. It has one start for a cyclic code.
 */
export async function baseline({ spec, baselineSeconds, baselineWeight }, parityChecks) {
  if (!baselineSeconds || !process.env.BASELINE) return 1000 * (baselineSeconds ?? 0);
  const rows = await parityChecks();
  const [n, start] = [rows[0].length, performance.now()];
  const input = [`${n} ${rows.length} ${spec.kind === "matrix" ? n : 1}`, ...rows].join("\n");
  execFileSync(process.env.BASELINE, [String(baselineWeight)], { input });
  return performance.now() - start;
}
