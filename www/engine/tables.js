// Brouwer's bounds on linear codes.
import binary from "../data/brouwer-2.json";
import ternary from "../data/brouwer-3.json";
import quaternary from "../data/brouwer-4.json";

/** @type {Record<number, { lower: string[], upper: string[] } | undefined>} */
const TABLES = { 2: binary, 3: ternary, 4: quaternary };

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
 * @param {{ q: number, length: number, dimension: number }} code
 */
export function tableEntry({ q, length, dimension }) {
  const [tableLower, tableUpper] = [TABLES[q]?.lower, TABLES[q]?.upper].map((rows) =>
    bound(rows?.[length - 1], length, dimension),
  );
  return tableLower && tableUpper ? { tableLower, tableUpper } : {};
}
