// Measures the command on one thread, from its start to its exit, against the baseline.
//   BASELINE=program node benches/command.js
import { execFileSync } from "node:child_process";
import { buildCommand, COMMAND } from "../scripts/command.js";
import { baseline, HARD_DISTANCES } from "./baseline.js";
import { report, time } from "./timing.js";

function ask(words, spec, env = {}) {
  const [start, options] = [
    performance.now(),
    { input: JSON.stringify(spec), env: { ...process.env, ...env } },
  ];
  const value = JSON.parse(execFileSync(COMMAND, [...words, "-", "--json", "--threads=1"], options));
  return { value, ms: performance.now() - start };
}

await buildCommand();
console.log(execFileSync(COMMAND, ["--version"], { encoding: "utf8" }).trim());
for (const row of HARD_DISTANCES) {
  const checks = () => ask(["request", "parityCheckMatrix"], row.spec).value.map((check) => check.join(""));
  const [native, { value, ms }] = [await baseline(row, checks), ask(["distance"], row.spec)];
  const against = native ? `; baseline ${time(native)}, ${(ms / native).toFixed(2)} of it` : "";
  report(
    `[${value.witness.length}, ${row.dimension}, ${value.upper}] over F_${row.spec.q ?? 2}`,
    time(ms) + against,
    native ? "half" : "",
    value.exact && value.upper === row.distance && ms <= native / 2,
  );
}
for (const set of ["baseline", "popcnt", "avx2", "avx512"]) {
  const { ms } = ask(
    ["distance"],
    { kind: "quadraticResidue", n: 191 },
    { CYCLIC_SQUARES_INSTRUCTIONS: set },
  );
  report(`[191, 96, 27] with the instructions up to ${set}`, time(ms));
}
