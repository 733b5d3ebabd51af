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
