// What the browser benchmark measures. The functions given to `measure` run in the page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { gap } from "../scripts/gap.js";
import { setUpGap } from "../scripts/setup/index.js";
import { DIST, ROOT } from "../scripts/shell.js";
import { files } from "./files.js";
import { highRate, probes } from "./high-rate.js";
import { circulants } from "./circulants.js";
import { kernel, middleRate } from "./middle-rate.js";
import { names } from "./names.js";
import { cyclic, restricted, scattered } from "./specs.js";
import { median, once, time } from "./timing.js";
import { openFrontiers, quantum, trueDistance } from "./uses.js";
import { disturb, HEAVY } from "./waits.js";
import { words } from "./words.js";

const gzippedKB = (path) => gzipSync(readFileSync(join(DIST, path))).length / 1000;

async function load({ browser, url, served, report }) {
  const times = [];
  while (times.length < 5) {
    // Each has an empty cache.
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    served.clear();
    await page.goto(url, { waitUntil: "domcontentloaded" });
    const shown = () => document.querySelector("[data-parameters]") && performance.now();
    times.push(await (await page.waitForFunction(shown, { polling: "mutation" })).jsonValue());
    await page.waitForSelector(".badge");
    await page.evaluate(() => document.fonts.ready);
    await context.close();
  }
  const ms = median(times);
  const total = [...served].reduce((sum, path) => sum + gzippedKB(path), 0);
  report("first result after opening the page, median of 5", time(ms), "1 s", ms < 1000);
  report("all that the first load fetches, gzipped", `${total.toFixed(0)} kB`, "800 kB", total < 800);
  report(
    "cyclic-squares.js, gzipped",
    `${gzippedKB("cyclic-squares.js").toFixed(0)} kB`,
    "950 kB",
    gzippedKB("cyclic-squares.js") < 950,
  );
}

async function analyze({ measure, report }) {
  const repeated = async (calc, timed, spec) => {
    const times = [];
    while (times.length < 21) times.push((await timed(() => calc.analyze(spec))).ms);
    return { times };
  };
  const { times } = await measure(repeated, restricted(12, 5, 2));
  report("n = 4095, median of 21", time(median(times)), "10 ms", median(times) < 10);
  const n = 2 ** 20 - 1;
  const long = {
    "restricted weights": restricted(20, 5, 2),
    BCH: { kind: "bch", n, distance: 5001 },
    "60 scattered cosets": cyclic(2, n, scattered(n, 60)),
    "20,000 scattered cosets": cyclic(2, n, scattered(n, 20_000)),
  };
  for (const [name, spec] of Object.entries(long)) {
    const { ms, MiB } = await once(measure, "analyze", spec);
    report(`n = 2^20 − 1, ${name}`, `${time(ms)}, ${MiB} MiB`, "1 s, 256 MiB", ms < 1000 && MiB < 256);
  }
}

async function square({ measure, report }) {
  const shuffled = async (calc, timed, spec) => {
    const order = Array.from({ length: 4095 }, (_, i) => [
      Math.sin(i + 1) * 1e4 - Math.floor(Math.sin(i + 1) * 1e4),
      i,
    ]).sort((a, b) => a[0] - b[0]);
    const rows = (await calc.generatorMatrix(spec)).map((row) => order.map(([, i]) => row[i]));
    return timed(() => calc.analyze({ kind: "matrix", rows }));
  };
  const { value, ms, MiB } = await measure(shuffled, restricted(12, 5, 2));
  report(
    "[4095, 338], shuffled",
    `dimension ${value.square.dimension}, ${time(ms)}, ${MiB} MiB`,
    "3 s, 256 MiB",
    value.square.dimension === 3293 && !value.cyclic && ms < 3000 && MiB < 256,
  );
}

function tableEntries(settled) {
  const { cases } = JSON.parse(readFileSync(join(ROOT, "tests/cases/paper-tables.json")));
  const entries = cases.flatMap((row) => [
    [`[${row.n}, ${row.dimension}]`, restricted(row.k, row.s, row.m), row.distance, row.lightestWord],
    [
      `[${row.n}, ${row.squareDimension}]`,
      { kind: "square", of: restricted(row.k, row.s, row.m) },
      row.squareDistance,
      row.lightestSquareWord,
    ],
  ]);
  return entries.filter(([, , bound, word]) => (bound === word) === settled);
}

async function tables({ measure, report }) {
  const settle = async (calc, timed, [entries, seed]) => {
    const times = [];
    for (const [name, spec, bound] of entries) {
      const { value, ms } = await timed(() => calc.distance(spec, { seed, budgetMs: 30_000 }));
      times.push([value.exact && value.upper === bound ? ms : 1e9, name]);
    }
    return { times };
  };
  for (const seed of [0, 1, 2]) {
    const { times, MiB } = await measure(settle, [tableEntries(true), seed]);
    const [total, [slowest, name]] = [
      times.reduce((sum, [ms]) => sum + ms, 0),
      times.toSorted((a, b) => b[0] - a[0])[0],
    ];
    report(
      `${times.length} entries, seed ${seed}`,
      `${time(total)}; ${name} in ${time(slowest)}; ${MiB} MiB`,
      "60 s, each 10 s",
      total < 60_000 && slowest < 10_000,
    );
  }
}

async function open({ measure, report }) {
  const budgetMs = 1000 * Number(process.env.SECONDS_EACH ?? 300);
  for (const [name, spec] of tableEntries(false)) {
    const { value, ms } = await once(measure, "distance", spec, { budgetMs });
    report(name, `${value.lower} to ${value.upper} after ${time(ms)}`);
  }
}

async function guava({ measure, report }) {
  setUpGap();
  const rows = [
    ["[103, 52, 19]", cyclic(2, 103, [0, 1])],
    ["[127, 64, 19]", cyclic(2, 127, [0, 1, 9, 11, 13, 15, 19, 21, 31, 47])],
    ["[151, 76, 19]", { kind: "quadraticResidue", n: 151 }],
    ["[127, 49, 26]", cyclic(2, 127, [1, 3, 7, 11, 19, 23, 29])],
    ["[151, 45, 36]", cyclic(2, 151, [1, 3, 5])],
    ["[104, 27, 30] over F_3", cyclic(3, 104, [1, 2, 4, 5, 7])],
    ["[255, 45, 63]", cyclic(2, 255, [0, 1, 3, 5, 9, 17, 37])],
    ["[511, 31, 219]", cyclic(2, 511, [0, 1, 9, 17, 73])],
    ["weights of [127, 29]", cyclic(2, 127, [0, 1, 3, 5, 9]), "weights"],
  ];
  const ratios = [];
  for (const [name, spec, method = "distance"] of rows) {
    const { value, ms, MiB } = await once(measure, method, spec);
    const definition = (await once(measure, "exportCode", spec, "gap")).value;
    const call = method === "weights" ? "WeightDistribution" : "MinimumWeight";
    const printed = gap(
      `${definition}start := NanosecondsSinceEpoch();; answer := ${call}(C);; Print("\\n", [NanosecondsSinceEpoch() - start, answer]);`,
    );
    const [nanoseconds, answer] = JSON.parse(printed.split("\n").at(-1));
    const agrees = String(answer) === String(method === "weights" ? value : value.exact && value.lower);
    ratios.push(nanoseconds / 1e6 / ms);
    report(
      name,
      `${time(ms)} against ${time(nanoseconds / 1e6)}: ${ratios.at(-1).toFixed(0)}×, ${MiB} MiB`,
      "10×, 256 MiB, same answer",
      agrees && ratios.at(-1) >= 10 && MiB < 256,
    );
  }
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  report("geometric mean", `${mean.toFixed(0)}×`, "50×", mean >= 50);
}

async function stop({ measure, report }) {
  const stopped = async (calc, timed, specs) => {
    const times = [];
    for (const [method, subject, delay] of specs.flatMap((entry) =>
      [50, 400, 1500].map((ms) => [...entry, ms]),
    )) {
      const controller = new AbortController();
      const search = calc[method](subject, { signal: controller.signal });
      await new Promise((resolve) => setTimeout(resolve, delay));
      times.push((await timed(() => (controller.abort(), search))).ms);
    }
    return { slowest: Math.max(...times) };
  };
  const jobs = [
    ["distance", { kind: "square", of: restricted(11, 3, 1) }],
    ["bestCyclic", { n: 4095, squareDistance: 12 }],
    ["shortest", { dimension: 256, squareDistance: 40 }],
  ];
  for (const threads of [1, 2]) {
    const { slowest } = await measure(stopped, jobs, threads);
    report(
      `slowest of 9 stops, ${threads === 1 ? "one thread" : "two threads"}`,
      time(slowest),
      "250 ms",
      slowest < 250,
    );
  }
}

async function waits({ measure, report }) {
  const ms = 1000 * Number(process.env.SECONDS_EACH ?? 5);
  for (const threads of [1, 2]) {
    let longest = 0;
    for (const heavy of HEAVY) {
      const { wait, stop, outcome } = await measure(disturb, [heavy, ms], threads);
      const met = Math.max(wait, stop) < 250 && ["answered", "stopped"].includes(outcome);
      report(heavy[0], `${time(wait)}; Stop ${time(stop)}; ${outcome}`, "250 ms", met);
      longest = Math.max(longest, wait, stop);
    }
    report(
      `the longest wait, ${threads === 1 ? "one thread" : "two threads"}`,
      time(longest),
      "250 ms",
      longest < 250,
    );
  }
}

async function design({ measure, report }) {
  for (const [n, dimension, limit] of [
    [2047, 231, 500],
    [4095, 553, 5000],
  ]) {
    const { value, ms, MiB } = await once(measure, "bestCyclic", { n, squareDistance: 40 });
    report(
      `bestCyclic, n = ${n}, δ = 40`,
      `${value.dimension} proved in ${time(ms)}, ${MiB} MiB`,
      time(limit),
      value.proved && value.dimension === dimension && ms < limit && MiB < 256,
    );
  }
  const search = async (calc, timed, [query, goal]) => {
    const [start, times] = [performance.now(), {}];
    const onProgress = ([best]) => {
      if (best) times.first ??= performance.now() - start;
      if (best?.length <= goal) times.reached ??= performance.now() - start;
    };
    return { ...(await timed(() => calc.shortest(query, { onProgress, budgetMs: 30_000 }))), ...times };
  };
  for (const [dimension, squareDistance, goal] of [
    [256, 40, 2457],
    [256, 60, 2888],
    [256, 80, 3958],
    [256, 120, 3978],
    [200, 60, 2030],
    [128, 40, 1267],
  ]) {
    const {
      value,
      ms,
      MiB,
      first = ms,
      reached = ms,
    } = await measure(search, [{ dimension, squareDistance, maxLength: 4095 }, goal]);
    const figures = `${value[0].length} in ${time(ms)}; first ${time(first)}, ${goal} at ${time(reached)}; ${MiB} MiB`;
    report(
      `shortest, dimension ${dimension}, δ = ${squareDistance}`,
      figures,
      `${goal}, 1 s, 30 s`,
      value[0].length <= goal && first < 1000 && reached < 30_000 && MiB < 256,
    );
  }
}

async function limits({ measure, report }) {
  const steps = (count, wrap, start) => Array.from({ length: count }).reduce(wrap, start);
  const refusals = [
    ["analyze", restricted(64, 3, 1)],
    [
      "analyze",
      steps(3, (of) => ({ kind: "repeat", count: 65536, of }), {
        kind: "square",
        of: { kind: "shorten", count: 1, of: restricted(12, 5, 2) },
      }),
    ],
    ["generatorMatrix", { kind: "bch", n: 65535, distance: 5 }],
    [
      "distance",
      {
        kind: "repeat",
        count: 200,
        of: { kind: "shorten", count: 1, of: { kind: "bch", n: 4095, distance: 5 } },
      },
    ],
    ["weights", restricted(12, 5, 2)],
    ["weights", { kind: "extend", of: restricted(12, 5, 2) }],
    ["family", { k: 1000, s: 40, m: 20 }],
  ];
  const refuse = async (calc, timed, list) => {
    const times = [];
    for (const [method, subject] of list)
      times.push(await timed(() => calc[method](subject).catch(({ code }) => code)));
    return { slowest: Math.max(...times.map(({ value, ms }) => (value === "limit" ? ms : 1e9))) };
  };
  const { slowest, MiB } = await measure(refuse, refusals);
  report(`slowest of ${refusals.length} refusals`, `${time(slowest)}, ${MiB} MiB`, "100 ms", slowest < 100);

  const oversized = async (calc, timed, form) => {
    const row = Array(8192).fill(1);
    const rows = {
      arrays: () => row.map(() => row.slice()),
      "256 MiB of text": () => "1".repeat(2 ** 28),
      "64 MiB of text": () => row.map(() => row.join("")).join("\n"),
    }[form]();
    return timed(() => calc.analyze({ kind: "matrix", rows }).catch(({ code }) => code));
  };
  // The size of a text within its own limit does not tell its entries, so it has to be read to be refused.
  for (const [form, limit] of [
    ["arrays", 100],
    ["256 MiB of text", 100],
    ["64 MiB of text", 1000],
  ]) {
    const { value, ms, MiB: used } = await measure(oversized, form);
    report(
      `refusal of a matrix as ${form}`,
      `${time(ms)}, ${used} MiB`,
      time(limit),
      value === "limit" && ms < limit,
    );
  }

  const sizes = [
    ["generator polynomial, n = 4095", "generatorPolynomial", restricted(12, 5, 2)],
    ["generator polynomial, n = 65,535", "generatorPolynomial", restricted(16, 5, 2)],
    ["the same, BCH of rate 1/2", "generatorPolynomial", { kind: "bch", n: 65535, distance: 5700 }],
    ["the same, over F_65536", "generatorPolynomial", { kind: "bch", q: 65536, n: 65535, distance: 32768 }],
    ["the same, n = 65,519, without a Conway polynomial", "generatorPolynomial", cyclic(2, 65519, [1])],
    ["the same, over F_9", "generatorPolynomial", cyclic(9, 65519, [1])],
    ["family, k = 100", "family", { k: 100, s: 5, m: 2 }],
    ["family, k = 1000", "family", { k: 1000, s: 5, m: 2 }],
    ["family, k = 1000, 256 vertices", "family", { k: 1000, s: 9, m: 8 }],
  ];
  for (const [name, method, subject] of sizes) {
    const result = await once(measure, method, subject);
    report(name, `${time(result.ms)}, ${result.MiB} MiB`);
  }
  const random = (calc, timed, [height, length]) => {
    const rows = Uint8Array.from({ length: height * (length + 1) }, (_, i) =>
      i % (length + 1) === length ? 10 : 48 + (Math.random() < 0.5),
    );
    return timed(async () => (await calc.analyze({ kind: "matrix", rows })).dimension);
  };
  for (const shape of [
    [580, 580],
    [1830, 1830],
    [5792, 5792],
    [2896, 11584],
    [16, 2 ** 21],
    [2 ** 21, 16],
  ]) {
    const result = await measure(random, shape);
    report(`analyze, a random ${shape.join(" × ")} matrix as text`, `${time(result.ms)}, ${result.MiB} MiB`);
  }
}

export const SECTIONS = {
  load,
  analyze,
  square,
  tables,
  guava,
  middleRate,
  circulants,
  kernel,
  highRate,
  probes,
  words,
  names,
  stop,
  waits,
  design,
  trueDistance,
  quantum,
  limits,
  files,
  open,
  openFrontiers,
};
