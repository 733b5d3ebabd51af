// A first code: for a fresh page, and for somebody who has only a field and a length.

/** @import { Draft } from "./kinds.js" */

/** @type {Draft} */
export const EXAMPLE = { kind: "restrictedWeight", q: 2, k: 7, s: 3, m: 1 };

/** @type {(a: number, b: number) => boolean} */
export const areCoprime = (a, b) => (b === 0 ? a === 1 : areCoprime(b, a % b));

/**
 * A small cyclic code, to which clicks on the ring add cosets. The field and the length are as they were typed.
 * @param {unknown} q
 * @param {unknown} n
 * @returns {Draft}
 */
export function starter(q, n) {
  const size = q ?? 2;
  const given = { ...(q === undefined ? {} : { q }), ...(n === undefined ? {} : { n }) };
  return typeof size === "number" && typeof n === "number" && n > 0 && !areCoprime(size, n)
    ? { kind: "checkPolynomial", ...given, polynomial: "(x - 1)^2" }
    : { kind: "generatingSet", ...given, set: "0, 1" };
}

/** The length of a construction that has an exponent in its place, if it is a plain number. @param {Draft} spec */
export function lengthByExponent({ q = 2, k }) {
  const n = Number(q) ** Number(k) - 1;
  return Number.isSafeInteger(n) && n > 0 ? n : "";
}
