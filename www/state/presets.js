import { partnerSettings } from "./partner.js";

/** @import { Draft } from "./kinds.js" */
/** @typedef {{ label: string, spec: Draft, view?: Record<string, string | undefined> }} Preset */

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

/** @type {(label: string, q: number, n: number, polynomial: string, more?: object) => Preset} */
const divisor = (label, q, n, polynomial, more) => ({
  label,
  spec: { kind: "generatorPolynomial", q, n, polynomial, ...more },
});
/** @type {(label: string, q: number, n: number, polynomial: string) => Preset} */
const multiples = (label, q, n, polynomial) => divisor(label, q, n, polynomial, { kind: "polynomialCode" });

/**
 * A Reed–Solomon code over F_256, whose Conway polynomial is x^8 + x^4 + x^3 + x^2 + 1, with the zeros 1, a, a², ….
 * @type {(name: string, n: number, dimension: number, changes?: object) => Preset}
 */
const bytes = (name, n, dimension, changes) => ({
  label: `Reed–Solomon [${n}, ${dimension}], of ${name}`,
  spec: {
    kind: "shorten",
    count: 255 - n,
    of: { kind: "bch", q: 256, n: 255, distance: n - dimension + 1, offset: 0, ...changes },
  },
});

export { EXAMPLE } from "./starter.js";

/** @type {Record<string, Preset[]>} */
export const PRESETS = {
  "Classical codes": [
    { label: "Hamming [7, 4]", spec: { kind: "generatorPolynomial", q: 2, n: 7, polynomial: "x^3 + x + 1" } },
    divisor("Hamming [15, 11]", 2, 15, "x^4 + x + 1"),
    { label: "Simplex [15, 4]", spec: { kind: "checkPolynomial", q: 2, n: 15, polynomial: "x^4 + x + 1" } },
    { label: "Ternary Hamming [13, 10]", spec: { kind: "definingSet", q: 3, n: 13, set: "1" } },
    { label: "BCH [15, 7]", spec: { kind: "bch", q: 2, n: 15, distance: 5 } },
    { label: "BCH [31, 16]", spec: { kind: "bch", q: 2, n: 31, distance: 7 } },
    { label: "Melas [31, 21]", spec: { kind: "definingSet", q: 2, n: 31, set: "1, -1" } },
    { label: "Zetterberg [17, 9]", spec: { kind: "definingSet", q: 2, n: 17, set: "1" } },
    { label: "Golay [23, 12]", spec: { kind: "definingSet", q: 2, n: 23, set: "1" } },
    {
      label: "Extended Golay [24, 12]",
      spec: { kind: "extend", of: { kind: "definingSet", q: 2, n: 23, set: "1" } },
    },
    { label: "Ternary Golay [11, 6]", spec: { kind: "definingSet", q: 3, n: 11, set: "1" } },
    { label: "Reed–Solomon [15, 5]", spec: { kind: "reedSolomon", q: 16, n: 15, dimension: 5 } },
    { label: "Hexacode [6, 3]", spec: { kind: "extend", of: { kind: "quadraticResidue", q: 4, n: 5 } } },
    { label: "Quadratic residue [47, 24]", spec: { kind: "quadraticResidue", q: 2, n: 47 } },
    { label: "Quadratic residue [103, 52]", spec: { kind: "generatingSet", q: 2, n: 103, set: "0, 1" } },
  ],
  "Repeated roots and constants": [
    divisor("Repeated roots [6, 4]", 2, 6, "x^2 + x + 1"),
    divisor("Self-dual [14, 7]", 2, 14, "(x + 1)(x^3 + x + 1)^2"),
    divisor("Tetracode [4, 2], negacyclic", 3, 4, "x^2 + x + 2", { constant: -1 }),
    divisor("Hamming [21, 18] over F₄, constacyclic", 4, 21, "x^3 + x^2 + x + a", { constant: "a" }),
  ],
  "Quasi-cyclic codes": [
    {
      label: "Double circulant Golay [24, 12]",
      spec: { kind: "quasiCyclic", q: 2, m: 12, polynomials: "1, 1 + x + x^3 + x^4 + x^5 + x^6 + x^8" },
    },
    {
      label: "Tanner’s LDPC code [155, 64]",
      spec: {
        kind: "quasiCyclic",
        q: 2,
        m: 31,
        exponents: "1 2 4 8 16\n5 10 20 9 18\n25 19 7 14 28",
        parityCheck: true,
      },
    },
    {
      label: "In two variables [72, 42]",
      spec: {
        kind: "quasiCyclic",
        q: 2,
        m: "6, 6",
        polynomials: "x^3 + y + y^2, y^3 + x + x^2",
        parityCheck: true,
      },
    },
  ],
  "From standards": [
    divisor("BCH [15, 5], of QR codes", 2, 15, "0x537"),
    bytes("QR codes", 26, 16),
    bytes("the Compact Disc", 32, 28),
    bytes("DVB", 204, 188),
    bytes("Data Matrix", 8, 3, { modulus: "x^8 + x^5 + x^3 + x^2 + 1", offset: 1 }),
    {
      label: "Reed–Solomon [255, 223], of CCSDS",
      spec: {
        kind: "bch",
        q: 256,
        modulus: "x^8 + x^7 + x^2 + x + 1",
        n: 255,
        distance: 33,
        offset: 112,
        root: "x + a^11",
      },
    },
    divisor("BCH [31, 21], of POCSAG pagers", 2, 31, "0x769"),
    divisor("Expurgated Hamming [15, 10], of Bluetooth", 2, 15, "(x + 1)(x^4 + x + 1)"),
    multiples("Fire code [224, 184], of GSM", 2, 224, "(x^23 + 1)(x^17 + x^3 + 1)"),
    multiples("CRC-8 [40, 32], of ATM headers", 2, 40, "x^8 + x^2 + x + 1"),
    multiples("CRC-16 [80, 64], of X.25", 2, 80, "x^16 + x^12 + x^5 + 1"),
    multiples("CRC-32 [512, 480], of Ethernet", 2, 512, "0x104C11DB7"),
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

/** @type {(n: number, distance: number, set: string) => Required<Preset>} */
const triorthogonal = (n, distance, set) => ({
  label: `Triorthogonal [[${n}, 1, ${distance}]]`,
  spec: { kind: "generatingSet", q: 2, n, set: `0, ${set}` },
  view: partnerSettings("inner", "set", set),
});

/** S. Prakash's codes. Each is an outer code with the settings for its inner one. */
export const QUANTUM_PRESETS = [
  triorthogonal(15, 3, "1"),
  triorthogonal(85, 5, "1, 3"),
  triorthogonal(127, 7, "1, 3, 5, 9"),
  triorthogonal(223, 9, "1"),
];
