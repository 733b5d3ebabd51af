// What the sections of the benchmark share.

export const time = (ms) => (ms < 1000 ? `${ms.toPrecision(3)} ms` : `${(ms / 1000).toPrecision(3)} s`);
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** One call of a method, in a calculator that has done nothing else. */
export const once = (measure, method, subject, run, threads) =>
  measure(
    (calc, timed, [name, ...args]) => timed(() => calc[name](...args)),
    [method, subject, run ?? {}],
    threads,
  );

/** The same search in two calculators with one thread each, side by side. That is the most that two threads can do. */
export const twice = (measure, spec) =>
  measure(
    async (calc, timed, subject) => {
      const other = await (await import("/api.js")).createCalculator({ threads: 1 });
      return timed(async () => (await Promise.all([calc.distance(subject), other.distance(subject)]))[0]);
    },
    spec,
    1,
  );

/** Prints a figure, and whether it meets its target. */
export function report(name, figure, target, met) {
  console.log(
    `  ${name.padEnd(52)} ${figure.padEnd(44)} ${target ? `${met ? "meets" : "MISSES"} ${target}` : ""}`,
  );
  if (target && !met) process.exitCode = 1;
}
