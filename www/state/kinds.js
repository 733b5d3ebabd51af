// The kinds of spec as the form offers them. What they mean, and which values are allowed, is decided in Rust.

/** @typedef {{ kind: string, [field: string]: any }} Draft A spec as it is being typed: any field may be text. */
/** @typedef {{ label: string, type?: "text" | "matrix" | "flag", hint?: string }} FieldForm */
/** @typedef {{ label: string, group: string, about: string, fields: string[], start: Record<string, unknown> }} KindForm */

/** @type {Record<string, FieldForm>} */
export const FIELDS = {
  q: { label: "Field q", hint: "2" },
  n: { label: "Length n" },
  k: { label: "Digits k" },
  s: { label: "Window s" },
  m: { label: "Bound m" },
  t: { label: "End t" },
  r: { label: "Order r" },
  weight: { label: "Digit sum" },
  distance: { label: "Distance" },
  dimension: { label: "Dimension" },
  offset: { label: "First zero", hint: "1" },
  exponent: { label: "Exponent" },
  count: { label: "Count" },
  set: { label: "Residues", type: "text", hint: "0, 1, 3..5 or C_1 ∪ C_3" },
  polynomial: { label: "Polynomial", type: "text", hint: "x^3 + x + 1 or 0xB" },
  root: { label: "Polynomial of β", type: "text", hint: "Conway's, unless you give one" },
  rows: { label: "Rows", type: "matrix", hint: "Paste a matrix, or drop a file here" },
  withoutZero: { label: "Leave out 0", type: "flag" },
  descending: { label: "Coefficient lists start with the highest", type: "flag" },
  parityCheck: { label: "These are parity checks", type: "flag" },
  transpose: { label: "Transpose", type: "flag" },
};

/** Where a letter has another role than in the restricted-weight codes. @type {Record<string, string>} */
export const LABELS = {
  "reedMuller.k": "Variables k",
  "concatenatedReedSolomon.s": "Half degree s",
  "concatenatedReedSolomon.m": "Degree m",
  "concatenate.s": "Half degree s",
  "subfieldSubcode.q": "Subfield q",
  "repeat.count": "Times",
  "shorten.count": "First positions",
  "puncture.count": "Last positions",
};

/**
 * @param {string} group
 * @returns {(label: string, fields: string, start: Record<string, unknown>, about: string) => KindForm}
 */
const inGroup = (group) => (label, fields, start, about) => ({
  label,
  group,
  fields: fields.split(" ").filter(Boolean),
  start,
  about,
});
const [paper, cyclic, linear, step] = ["From the paper", "Cyclic", "Linear", "Step"].map(inGroup);

/** @type {Record<string, KindForm>} */
export const BASES = {
  restrictedWeight: paper(
    "Restricted weights",
    "q k s m withoutZero root",
    { k: 7, s: 3, m: 1 },
    "Length q^k − 1. I holds the residues in which any s cyclically consecutive digits sum to at most m (Theorem 5.9).",
  ),
  digitWeight: paper(
    "Bounded digit sum",
    "q k weight root",
    { k: 7, weight: 2 },
    "Length q^k − 1. I holds the residues of small digit sum: a punctured Reed–Muller code (Corollary 4.5).",
  ),
  interval: paper(
    "Cosets in an interval",
    "q n t root",
    { q: 16, n: 15, t: 4 },
    "I holds the cosets that lie within 0, …, t (Theorem 4.1).",
  ),
  generatingSet: cyclic(
    "Generating set I",
    "q n set root",
    { n: 15, set: "0, 1" },
    "The exponents of the non-zeros of g. One residue stands for its coset.",
  ),
  definingSet: cyclic(
    "Defining set J",
    "q n set root",
    { n: 15, set: "1, 3" },
    "The exponents of the zeros of g. One residue stands for its coset.",
  ),
  generatorPolynomial: cyclic(
    "Generator polynomial g",
    "q n polynomial descending root",
    { n: 7, polynomial: "x^3 + x + 1" },
    "Any divisor of x^n − 1.",
  ),
  checkPolynomial: cyclic(
    "Check polynomial h",
    "q n polynomial descending root",
    { n: 15, polynomial: "(x + 1)(x^4 + x + 1)" },
    "Any divisor of x^n − 1; then g = (x^n − 1)/h.",
  ),
  bch: cyclic(
    "BCH",
    "q n distance dimension offset root",
    { n: 63, distance: 27 },
    "Give the designed distance or the dimension (Definition 2.17).",
  ),
  reedSolomon: linear(
    "Reed–Solomon",
    "q n dimension",
    { q: 16, n: 16, dimension: 5 },
    "The polynomials of degree below the dimension, at n ≤ q points.",
  ),
  reedMuller: linear(
    "Reed–Muller",
    "r k",
    { r: 2, k: 7 },
    "The binary polynomials of degree at most r in k variables (Definition 2.5).",
  ),
  concatenatedReedSolomon: linear(
    "Concatenated Reed–Solomon",
    "q s m",
    { s: 1, m: 1 },
    "A Reed–Solomon code of degree m over the field of q^(2s+1) elements, taken down to F_q (Corollary 2.8).",
  ),
  polynomialCode: linear(
    "Polynomial code (CRC)",
    "q n polynomial descending",
    { n: 80, polynomial: "x^16 + x^12 + x^5 + 1" },
    "The multiples of any polynomial that have degree below n: a CRC, or a shortened cyclic code. n counts the check symbols too.",
  ),
  matrix: linear(
    "Matrix",
    "q rows parityCheck transpose",
    { rows: "1 0 0 0 1 1 0\n0 1 0 0 0 1 1\n0 0 1 0 1 1 1\n0 0 0 1 1 0 1" },
    "Plain rows, CSV, or as Python, Matlab, GAP, Magma or LaTeX print it.",
  ),
};

/** @type {Record<string, KindForm>} */
export const STEPS = {
  shorten: step("Shorten", "count", { count: 1 }, ""),
  puncture: step("Puncture", "count", { count: 1 }, ""),
  extend: step("Extend by a parity symbol", "", {}, ""),
  repeat: step("Repeat", "count", { count: 2 }, ""),
  dual: step("Dual", "", {}, ""),
  square: step("Square", "", {}, ""),
  power: step("Power", "exponent", { exponent: 3 }, ""),
  product: step("Product with", "right", {}, ""),
  sum: step("Sum with", "right", {}, ""),
  intersection: step("Intersection with", "right", {}, ""),
  directSum: step("Direct sum with", "right", {}, ""),
  uPlusV: step("(u, u + v), with v from", "right", {}, ""),
  concatenate: step("Concatenate down", "s", { s: 1 }, ""),
  subfieldSubcode: step("Subfield subcode", "q", {}, ""),
};

/** @param {string} kind */
export const stepForm = (kind) => (Object.hasOwn(STEPS, kind) ? STEPS[kind] : undefined);
/** @param {string} kind */
export const baseForm = (kind) => (Object.hasOwn(BASES, kind) ? BASES[kind] : undefined);
/** The field of a step that holds the code that it acts on. @param {string} kind */
export const innerKey = (kind) => (STEPS[kind].fields.includes("right") ? "left" : "of");

/**
 * A draft goes to Rust as it is, to be accepted or refused there.
 * @param {Draft} draft
 */
export const asSpec = (draft) => /** @type {import("../generated/types.js").Spec} */ (draft);

/**
 * The code that the steps of a spec start from, with the path to it.
 * @param {Draft} spec
 */
export function baseOf(spec) {
  const path = [];
  for (; stepForm(spec.kind); spec = spec[path[path.length - 1]]) path.push(innerKey(spec.kind));
  return { base: spec, path };
}

/**
 * @param {Draft} spec
 * @param {string[]} path
 * @param {(part: Draft) => Draft} change
 * @returns {Draft}
 */
export const changedAt = (spec, [key, ...rest], change) =>
  key ? { ...spec, [key]: changedAt(spec[key], rest, change) } : change(spec);

/**
 * With one field set to what was typed. An empty box is a missing field, except for a set, which may be empty.
 * @param {Draft} spec
 * @param {string} field
 * @param {string | boolean} value
 */
export function withField(spec, field, value) {
  const changed = {
    ...spec,
    [field]: typeof value === "string" && !FIELDS[field]?.type ? plainNumber(value) : value,
  };
  if (value === false || (value === "" && field !== "set" && field !== "rows")) delete changed[field];
  return changed;
}

/** Text that is just a number becomes one; all else is for Rust to read. @param {string} text */
export const plainNumber = (text) => (/^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text);

/** A field's value as it stands in a text box or a link. @param {unknown} value */
export function fieldText(value) {
  if (!Array.isArray(value))
    return typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "");
  return value.some(Array.isArray) ? value.map((row) => [row].flat().join(" ")).join("\n") : value.join(", ");
}
