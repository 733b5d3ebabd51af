// The searches by true distance, and those for quantum codes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/shell.js";
import { once, time } from "./timing.js";

const cases = (name) => JSON.parse(readFileSync(join(ROOT, `tests/cases/${name}.json`))).cases;
const allProved = (points) => points.every((point) => point.proved);

export async function trueDistance({ measure, report }) {
  for (const { q, n, points } of cases("true-frontier")) {
    const { value, ms } = await once(measure, "frontier", { q, n, by: "distance" }, { budgetMs: 20_000 });
    const found = value.slice(1).map((point) => [point.dimension, point.squareDistance]);
    const isRight = allProved(value) && String(found) === String(points);
    report(`the frontier of length ${n} over F_${q}`, time(ms), "2 s", isRight && ms < 2000);
  }
  const { value, ms, MiB } = await measure((calc, timed) =>
    timed(async () => {
      const points = [];
      for (let n = 1; n <= 127; n += 2)
        points.push(...(await calc.frontier({ n, by: "distance" }, { budgetMs: 60_000 })));
      return points;
    }),
  );
  report(
    "every odd binary length up to 127",
    `${time(ms)}, ${MiB} MiB`,
    "60 s",
    allProved(value) && ms < 60_000,
  );
  const row = (calc, timed) => timed(() => calc.bestCyclic({ n: 1023, squareDistance: 148, by: "distance" }));
  const [one, two] = [await measure(row, null, 1), await measure(row, null, 2)];
  report("bestCyclic, n = 1023, 148, on one thread and two", `${time(one.ms)} and ${time(two.ms)}`);
}

/** How far the searches get that do not end. */
export async function openFrontiers({ measure, report }) {
  const budgetMs = 1000 * Number(process.env.SECONDS_EACH ?? 20);
  const { value, MiB } = await once(measure, "frontier", { n: 255, by: "distance" }, { budgetMs });
  const listed = (proved) =>
    value
      .filter((point) => point.proved === proved)
      .map((point) => `(${point.dimension}, ${point.squareDistance})`);
  report("the frontier of length 255, proved", `${listed(true).join(" ")}; ${MiB} MiB`);
  report("not proved", listed(false).join(" "));
  for (const { n, dimension, squareDistance } of cases("paper-tables")) {
    const answers = [];
    for (const asked of [squareDistance, squareDistance + 1]) {
      const query = { n, squareDistance: asked, by: "distance" };
      const { value: best, ms } = await once(measure, "bestCyclic", query, { budgetMs });
      answers.push(`${asked}: ${best.dimension}, ${best.proved ? `proved in ${time(ms)}` : "open"}`);
    }
    report(`[${n}, ${dimension}] with ${squareDistance}`, answers.join("; "));
  }
}

export async function quantum({ measure, report }) {
  for (const { n, distance, dimension } of cases("css-t").filter((row) => row.n > 1000)) {
    const [{ value, ms }, limit] = [await once(measure, "bestCssT", { n, distance }), n < 2000 ? 1000 : 5000];
    const isRight = value.proved && value.dimension === dimension;
    report(
      `bestCssT, [[${n}, ${value.dimension}, ${distance}]]`,
      time(ms),
      time(limit),
      isRight && ms < limit,
    );
  }
  const withRows = async (calc, timed, query) => {
    const { value, ms } = await timed(() => calc.cssTTable(query));
    const rows = [];
    for (const pair of value.pairs.filter((pair) => !query.doubled || pair.doublings))
      rows.push(`${pair.distance}: ${pair.dimension}, ${(await calc.maximalCssT(pair)).dimension}`);
    return { rows, ms };
  };
  for (const n of [127, 128, 255, 256, 511, 512, 1023, 1024, 2047]) {
    const { rows, ms } = await measure(withRows, { n });
    report(`the table at ${n} in ${time(ms)}; with added rows`, rows.join("; "));
  }
  for (const n of [127, 128, 254, 255, 256, 344, 510, 511, 512, 1016, 1023, 1024, 2047]) {
    const { rows, ms } = await measure(withRows, { n, doubled: true });
    report(`the doubled pairs at ${n} in ${time(ms)}; with added rows`, rows.join("; "));
  }
  for (const { label, spec: outer, settings } of (await once(measure, "lookUp", "triorthogonal")).value) {
    const { value, ms } = await once(measure, "quantumCode", {
      outer,
      inner: { ...outer, set: settings.innerSet },
    });
    report(label, `${value.distanceX.upper} and ${value.distanceZ.upper} in ${time(ms)}`);
  }
}
