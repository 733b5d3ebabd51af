// The search on a window: codes of middle rate against a native program, and the speed of its inner loops.
import { baseline, HARD_DISTANCES } from "./baseline.js";
import { median, once, time, twice } from "./timing.js";

export async function middleRate({ measure, report }) {
  const written = async (calc, timed, code) => ({
    rows: (await calc.parityCheckMatrix(code)).map((row) => row.join("")),
  });
  for (const row of HARD_DISTANCES) {
    const native = await baseline(row, async () => (await measure(written, row.spec)).rows);
    const limit = Math.max(2 * native, 1000 * (row.seconds ?? 3));
    const [two, one] = [
      await once(measure, "distance", row.spec, { budgetMs: 2 * limit }),
      await once(measure, "distance", row.spec, { budgetMs: 4 * limit }, 1),
    ];
    const against = native ? `; baseline ${time(native)}${process.env.BASELINE ? "" : " on record"}` : "";
    report(
      `[${two.value.witness?.length}, ${row.dimension}, ${row.distance}] over F_${row.spec.q ?? 2}`,
      `${time(two.ms)}, ${two.MiB} MiB; one thread ${time(one.ms)}${against}`,
      `${time(limit)}, 256 MiB`,
      two.value.exact && two.value.upper === row.distance && two.ms < limit && two.MiB < 256,
    );
    if (row.magmaSeconds)
      report("", `Magma on another machine, counting 2^52 words on 36 cores: ${row.magmaSeconds} s`);
  }
}

/** The sums in a table of this search take about as much. */
const TABLE_BYTES = 256 << 10;

export async function kernel({ measure, report }) {
  const spec = { kind: "quadraticResidue", n: 191 };
  const bareLoops = async (calc, timed, bytes) => {
    const core = await import("/generated/probes/core.js");
    await core.default({ module_or_path: "/generated/probes/core_bg.wasm" });
    const five = (loop) => Array.from({ length: 5 }, loop);
    return { lookups: five(() => core.bareLookups(bytes, 100)), words: five(() => core.bareLoop(100)) };
  };
  // They take turns, so that a machine whose speed drifts treats them alike.
  const rounds = [];
  let certificate;
  while (rounds.length < Number(process.env.ROUNDS ?? 5)) {
    const { lookups, words } = await measure(bareLoops, TABLE_BYTES, 1);
    const [one, two] = [await once(measure, "distance", spec, {}, 1), await once(measure, "distance", spec)];
    rounds.push([median(lookups), median(words), one.ms, two.ms, (await twice(measure, spec)).ms / 2]);
    certificate = one.value.lowerBound.because[0].certificate;
  }
  const [lookups, words, one, two, apart] = rounds[0].map((_, i) => median(rounds.map((round) => round[i])));
  // The time is that of the whole search.
  const against = (count, bare) =>
    `${(count / one / 1e6).toFixed(3)}e9 of a bare ${(bare / 1e9).toFixed(2)}e9: ${((1e5 * count) / one / bare).toFixed(0)}%`;
  report("[191, 96, 27] on one thread, parts a second", against(certificate.parts, lookups));
  report("and matches a second", against(certificate.matches, words));
  report("two separate workers, which is the machine's ceiling", `${(one / apart).toFixed(2)}×`);
  // What a second core gives depends on the machine, so the pool is held to what it loses against that.
  report("two threads against one", `${(one / two).toFixed(2)}×`, "90% of that", two <= apart / 0.9);
}
