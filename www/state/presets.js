/** @import { Draft } from "./kinds.js" */
/** @typedef {{ label: string, spec: Draft }} Preset */

/**
 * @param {number} s
 * @param {number} m
 * @returns {Preset[]}
 */
const table = (s, m) =>
  Array.from({ length: 13 - s }, (_, row) => ({
    label: `n = ${2 ** (s + row) - 1} (k = ${s + row}, s = ${s}, m = ${m})`,
    spec: { kind: "restrictedWeight", q: 2, k: s + row, s, m },
  }));

/** @type {Draft} */
export const EXAMPLE = { kind: "restrictedWeight", q: 2, k: 7, s: 3, m: 1 };

/** @type {Record<string, Preset[]>} */
export const PRESETS = {
  "Classical codes": [
    { label: "Hamming [7, 4]", spec: { kind: "generatorPolynomial", q: 2, n: 7, polynomial: "x^3 + x + 1" } },
    { label: "Golay [23, 12]", spec: { kind: "definingSet", q: 2, n: 23, set: "1" } },
    {
      label: "Extended Golay [24, 12]",
      spec: { kind: "extend", of: { kind: "definingSet", q: 2, n: 23, set: "1" } },
    },
    { label: "Ternary Golay [11, 6]", spec: { kind: "definingSet", q: 3, n: 11, set: "1" } },
    { label: "Reed–Solomon [15, 5]", spec: { kind: "reedSolomon", q: 16, n: 15, dimension: 5 } },
    {
      label: "BCH [15, 5], of QR codes",
      spec: { kind: "generatorPolynomial", q: 2, n: 15, polynomial: "0x537" },
    },
    { label: "Quadratic residue [103, 52]", spec: { kind: "generatingSet", q: 2, n: 103, set: "0, 1" } },
  ],
  "Table 1 of the paper": table(3, 1),
  "Table 2 of the paper": table(5, 2),
  "Rivals of Section 6.3": [
    {
      label: "Punctured RM(3, 12)",
      spec: { kind: "puncture", count: 1, of: { kind: "reedMuller", r: 3, k: 12 } },
    },
    { label: "Concatenated [3584, 49]", spec: { kind: "concatenatedReedSolomon", q: 2, s: 3, m: 6 } },
    { label: "Concatenated [3584, 56]", spec: { kind: "concatenatedReedSolomon", q: 2, s: 3, m: 7 } },
  ],
};
