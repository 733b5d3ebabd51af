// Brouwer's bounds on linear codes, each half of a field's table loaded when it is first needed.

/** @type {Record<number, (() => Promise<{ default: { lower: string[], upper: string[] } }>)[]>} */
const TABLES = {
  2: [() => import("../data/brouwer-2-1.json"), () => import("../data/brouwer-2-129.json")],
  3: [() => import("../data/brouwer-3-1.json"), () => import("../data/brouwer-3-129.json")],
  4: [() => import("../data/brouwer-4-1.json"), () => import("../data/brouwer-4-129.json")],
};
const HALF = 128;

/**
 * @param {string | undefined} row By how much the bound drops at each dimension, starting from the length.
 * @param {number} length
 * @param {number} dimension
 */
function bound(row, length, dimension) {
  const drops = row?.split(" ").slice(0, dimension) ?? [];
  if (drops.length !== dimension || drops.at(-1) === "?") return undefined;
  return drops.reduce((value, drop) => value - (Number(drop) || 0), length);
}

/**
 * The distance of the best known code and the limit on it, where the table has them.
 * @param {number} q
 * @param {number} length
 * @param {number} dimension
 */
export async function tableEntry(q, length, dimension) {
  const load = Object.hasOwn(TABLES, q) && TABLES[q][Math.floor((length - 1) / HALF)];
  if (!load) return {};
  const { lower, upper } = (await load()).default;
  const [tableLower, tableUpper] = [lower, upper].map((rows) =>
    bound(rows[(length - 1) % HALF], length, dimension),
  );
  return tableLower && tableUpper ? { tableLower, tableUpper } : {};
}
