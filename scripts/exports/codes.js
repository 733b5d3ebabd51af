/** @typedef {Awaited<ReturnType<typeof import("../../www/api.js").createCalculator>>} Calculator */

/** @type {import("../../www/generated/types.js").Spec[]} */
export const CODES = [
  { kind: "restrictedWeight", k: 6, s: 3, m: 1 },
  { kind: "bch", n: 63, distance: 5, root: "x^6+x+1" },
  { kind: "square", of: { kind: "generatingSet", q: 9, n: 20, set: "0, 1" } },
  { kind: "definingSet", q: 4, n: 5, set: "2" },
  { kind: "definingSet", n: 7, set: "" },
  { kind: "generatingSet", n: 7, set: "" },
  { kind: "extend", of: { kind: "definingSet", q: 3, n: 11, set: "1" } },
  { kind: "reedSolomon", q: 8, n: 8, dimension: 3 },
  { kind: "generatorPolynomial", n: 14, polynomial: "(x + 1)(x^3 + x + 1)^2" },
  { kind: "generatorPolynomial", q: 4, n: 21, constant: "a", polynomial: "x^3 + x^2 + x + a" },
  { kind: "polynomialCode", q: 3, n: 300, polynomial: "x^5 + 2x + 1" },
  { kind: "bch", q: 8, modulus: "x^3 + x^2 + 1", n: 7, distance: 3 },
  { kind: "reedSolomon", q: 9, modulus: "x^2 + 1", n: 7, dimension: 3 },
];
