// The search on syndromes: published codes of high rate, and the speed of its inner loop.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/shell.js";
import { median, once, time } from "./timing.js";

const zeros = (q, n, set) => ({ kind: "definingSet", q, n, set });

export async function highRate({ measure, report }) {
  const { cases } = JSON.parse(readFileSync(join(ROOT, "tests/cases/high-rate.json")));
  const settle = async (calc, timed, { spec, outside }) => {
    const run = { budgetMs: 60_000 };
    const { value, ms } = await timed(() =>
      outside ? calc.distanceOutside(spec, outside, run) : calc.distance(spec, run),
    );
    const { q, length, dimension } = await calc.analyze(spec);
    return { found: value.exact && value.upper, ms, q, length, dimension };
  };
  for (const row of cases) {
    const { found, ms, q, length, dimension, MiB } = await measure(settle, row);
    const limit = row.hard ? 30_000 : 3000;
    const magma = row.magmaSeconds ? `; Magma on another machine: ${row.magmaSeconds} s` : "";
    report(
      `[${length}, ${dimension}, ${row.distance}] over F_${q}${row.outside ? ", outside a subcode" : ""}`,
      `${time(ms)}, ${MiB} MiB${magma}`,
      `${time(limit)}, 256 MiB`,
      found === row.distance && ms < limit && MiB < 256,
    );
  }
}

/** The first spends its time on probes. The others fill many tables too, and the last adds modulo 3. */
const PROBED = [
  ["[8191, 8152, 7]", zeros(2, 8191, [1, 3, 13])],
  ["CRC-64 at length 500", { kind: "polynomialCode", n: 500, polynomial: "0x142F0E1EBA9EA3693" }, 8],
  ["[728, 692] over F_3", zeros(3, 728, [1, 5, 7, 13, 22, 35]), 6],
];

export async function probes({ measure, report }) {
  const bareLoop = async (calc, timed, bytes) => {
    const core = await import("/generated/threads/core.js");
    await core.default({ module_or_path: "/generated/threads/core_bg.wasm" });
    return { rates: Array.from({ length: 5 }, () => core.bareLookups(bytes, 100)) };
  };
  const [[name, spec]] = PROBED;
  // The time is that of the whole search.
  const search = async (threads) => {
    const { value, ms } = await once(measure, "distance", spec, {}, threads);
    return { rate: (1000 * value.probes) / ms, bytes: value.lowerBound.certificate.tableBytes };
  };
  const bare = async (bytes) => median((await measure(bareLoop, bytes, 1)).rates);
  // They take turns, so that a machine whose speed drifts treats them alike.
  const rounds = [];
  let bytes;
  while (rounds.length < Number(process.env.ROUNDS ?? 5)) {
    const [one, two] = [await search(1), await search(2)];
    bytes = one.bytes;
    // Nearly all probes touch only the filter, which is an eighth of the table.
    rounds.push([one.rate, two.rate, await bare(bytes), await bare(bytes / 8)]);
  }
  const [one, two, inTable, inFilter] = [0, 1, 2, 3].map((i) => median(rounds.map((round) => round[i])));
  const share = (rate, size) =>
    `${(one / 1e9).toFixed(2)}e9 of ${(rate / 1e9).toFixed(2)}e9 in ${size / 1024} KiB: ${((100 * one) / rate).toFixed(0)}%`;
  report(`${name}, one thread, against bare look-ups`, share(inTable, bytes), "70%", one >= 0.7 * inTable);
  report("the same in a table the size of the filter alone", share(inFilter, bytes / 8), "70%", one >= 0.7 * inFilter);
  report("two threads against one", `${(two / one).toFixed(2)}×`);
}
