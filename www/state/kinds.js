// The kinds of spec as the form offers them. What they mean, and which values are allowed, is decided in Rust.

/** @typedef {{ kind: string, [field: string]: any }} Draft A spec as it is being typed: any field may be text. */
/** @typedef {{ label: string, type?: "text" | "matrix" | "flag" | "menu", hint?: string, options?: [string, string][] }} FieldForm */
/** @typedef {{ label: string, group: string, about: string, fields: string[], start: Record<string, unknown> }} KindForm */

/** @type {Record<string, FieldForm>} */
export const FIELDS = {
  q: { label: "Field q", hint: "2" },
  n: { label: "Length n" },
  k: { label: "Exponent k" },
  s: { label: "Window s" },
  m: { label: "Sum ≤ m" },
  t: { label: "End t" },
  r: { label: "Order r" },
  constant: { label: "Constant λ", hint: "1" },
  weight: { label: "Digit sum" },
  distance: { label: "Distance" },
  dimension: { label: "Dimension" },
  offset: { label: "First zero", hint: "1" },
  shortenedFrom: { label: "Shortened from" },
  exponent: { label: "Exponent" },
  count: { label: "Count" },
  degree: { label: "Degree" },
  blockSize: { label: "Block size" },
  index: { label: "Matrix number" },
  set: { label: "Residues", type: "text", hint: "0, 1, 3..5 or C_1 ∪ C_3" },
  polynomial: { label: "Polynomial", type: "text", hint: "x^3 + x + 1 or 0xB" },
  root: { label: "Polynomial of β", type: "text", hint: "Conway's, or yours: 0x43" },
  modulus: { label: "Modulus", type: "text", hint: "Conway's, unless you give one: 0x12D" },
  positions: { label: "Or these positions, from 0", type: "text", hint: "0, 3, 10..12" },
  points: { label: "Points", type: "text", hint: "1, a, a², …, or yours" },
  multipliers: { label: "Multipliers", type: "text", hint: "All 1, or yours" },
  notation: {
    label: "A number is written",
    type: "menu",
    options: [
      ["", "Whole, as 0x11021"],
      ["normal", "In normal notation, as 0x1021"],
      ["reversed", "Reversed, as 0x8408"],
      ["koopman", "In Koopman's notation, as 0x8810"],
    ],
  },
  entries: {
    label: "Its numbers stand for",
    type: "menu",
    options: [
      ["", "What the text suggests"],
      ["elements", "Elements"],
      ["exponents", "Exponents of a; −1 is zero"],
      ["exponentsFromOne", "Exponents of a, plus 1; 0 is zero"],
      ["residues", "Integers modulo p"],
      ["bits", "Rows of bits"],
      ["positions", "Positions, from 0"],
      ["positionsFromOne", "Positions, from 1"],
      ["summed", "Elements; repeated entries add up"],
    ],
  },
  rows: { label: "Rows", type: "matrix", hint: "Paste a matrix, or drop a file here" },
  polynomials: { label: "Polynomials", type: "matrix", hint: "1, x^3 + x + 1\n0, x^2 + 1" },
  exponents: { label: "Or a base matrix", type: "matrix", hint: "0 3 -1\n2 -1 0" },
  withoutZero: { label: "Leave 0 out of I", type: "flag" },
  descending: { label: "Highest power first", type: "flag" },
  highestFirst: { label: "Highest power first", type: "flag" },
  asGiven: { label: "Encode and check with these rows", type: "flag" },
  parityCheck: { label: "These are parity checks", type: "flag" },
  parityPart: { label: "This is only the A of [I | A]", type: "flag" },
  transpose: { label: "Transpose", type: "flag" },
};

/** Where a letter has another role than in the restricted-weight codes. @type {Record<string, string>} */
export const LABELS = {
  "reedMuller.k": "Variables k",
  "concatenatedReedSolomon.s": "Half degree s",
  "concatenatedReedSolomon.m": "Degree m",
  "quasiCyclic.m": "Block size m",
  "concatenate.s": "Half degree s",
  "subfieldSubcode.q": "Subfield q",
  "proveSquare.distance": "Up to",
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
    "q modulus k s m withoutZero root",
    { k: 7, s: 3, m: 1 },
    "The length is n = q^k − 1; k is not the dimension. Write a residue with k digits in base q. It is in I if every window of s digits in a row sums to m at most (Theorem 5.9).",
  ),
  digitWeight: paper(
    "Bounded digit sum",
    "q modulus k weight root",
    { k: 7, weight: 2 },
    "The length is n = q^k − 1. I holds the residues whose digits in base q sum to at most this: a punctured Reed–Muller code (Corollary 4.5).",
  ),
  interval: paper(
    "Cosets in an interval",
    "q modulus n t root",
    { q: 16, n: 15, t: 4 },
    "I holds the cosets that lie within 0, …, t (Theorem 4.1).",
  ),
  generatingSet: cyclic(
    "Generating set I",
    "q modulus n set root",
    { n: 15, set: "0, 1" },
    "Choose cosets, here or on the ring. Each residue in I adds 1 to the dimension, and brings its whole coset along.",
  ),
  definingSet: cyclic(
    "Defining set J",
    "q modulus n set root",
    { n: 15, set: "1, 3" },
    "J holds the exponents of the code’s zeros: all that are not in I. Each residue brings its whole coset along.",
  ),
  generatorPolynomial: cyclic(
    "Generator polynomial g",
    "q modulus n constant polynomial descending root",
    { n: 7, polynomial: "x^3 + x + 1" },
    "The codewords are the multiples of g, which must divide x^n − λ. The code is cyclic for λ = 1, and constacyclic otherwise.",
  ),
  checkPolynomial: cyclic(
    "Check polynomial h",
    "q modulus n constant polynomial descending root",
    { n: 15, polynomial: "(x + 1)(x^4 + x + 1)" },
    "The dimension is the degree of h, which must divide x^n − λ. The generator polynomial is their quotient.",
  ),
  generatedBy: cyclic(
    "All shifts of a word",
    "q modulus n constant polynomial descending root",
    { n: 7, polynomial: "x^4 + x^2 + x" },
    "The code that any word, such as an idempotent, spans with its shifts. Its gcd with x^n − λ is the generator polynomial.",
  ),
  bch: cyclic(
    "BCH",
    "q modulus n distance dimension offset shortenedFrom root",
    { n: 63, distance: 27 },
    "Give the designed distance or the dimension (Definition 2.17). For a shortened code, as in the standards, give the full length too.",
  ),
  quadraticResidue: cyclic(
    "Quadratic residue",
    "q modulus n root",
    { n: 17 },
    "The zeros are the non-zero squares modulo an odd prime n, of which q must be one.",
  ),
  reedSolomon: linear(
    "Reed–Solomon",
    "q modulus n dimension shortenedFrom points multipliers highestFirst",
    { q: 16, n: 16, dimension: 5 },
    "The polynomials of degree below the dimension, at n ≤ q points. With points of your own, a message is the polynomial’s coefficients.",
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
    "q modulus n degree polynomial notation descending",
    { n: 80, polynomial: "x^16 + x^12 + x^5 + 1" },
    "The multiples of any polynomial that have degree below n: a CRC, or a shortened cyclic code. n counts the check symbols too.",
  ),
  quasiCyclic: linear(
    "Quasi-cyclic",
    "q modulus m constant polynomials exponents parityCheck",
    { m: 7, polynomials: "x^3 + x + 1, x^3 + x^2 + 1" },
    "Each polynomial stands for the m × m block of its shifts, modulo x^m − λ. For polynomials in x and y, give the orders of both as m: 12, 6. In a base matrix, e stands for x^e, and −1 for zero.",
  ),
  matrix: linear(
    "Matrix",
    "q modulus rows index blockSize entries parityCheck parityPart transpose asGiven highestFirst",
    { rows: "1 0 0 0 1 1 0\n0 1 0 0 0 1 1\n0 0 1 0 1 1 1\n0 0 0 1 1 0 1" },
    "Plain rows, CSV, alist, .qc, Matrix Market, NumPy's files, or what Magma, Sage, GAP, Matlab and others print.",
  ),
};

/** @type {Record<string, KindForm>} */
export const STEPS = {
  shorten: step("Shorten", "count positions", { count: 1 }, ""),
  puncture: step("Puncture", "count positions", { count: 1 }, ""),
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
  proveSquare: step("Prove d(C²) by search", "distance", { distance: 3 }, ""),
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
 * The fields of a spec that name the field of a code.
 * @param {Pick<import("../generated/types.js").Analysis, "q" | "modulus" | "isConway">} analysis
 */
export const fieldOf = ({ q, modulus, isConway }) => (isConway ? { q } : { q, modulus });

/**
 * With the changes that a refusal or a reading offers.
 * @param {Draft} spec
 * @param {import("../generated/types.js").Changes} changes
 * @returns {Draft}
 */
export function withChanges(spec, changes) {
  const changed = Object.entries({ ...spec, ...changes });
  return /** @type {Draft} */ (
    Object.fromEntries(changed.filter(([field, value]) => value !== null && (field !== "root" || value)))
  );
}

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

/**
 * One block of a grid, with no comma of its own: its coefficients with spaces, or the sum of its shifts.
 * @param {unknown} block
 * @param {boolean} isShifts
 */
function blockText(block, isShifts) {
  const items = Array.isArray(block)
    ? block
    : /^[^xy(]*$/i.test(`${block}`)
      ? `${block}`.split(",")
      : [block];
  if (items.length === 0) return isShifts ? "-1" : "0";
  const text = items.map((item) => `${item}`.trim()).join(" ");
  return text.replace(isShifts ? /(?<=\d)\s+(?=\d)/g : /\s+/g, isShifts ? "+" : " ");
}

/**
 * A field's value as it stands in a text box or a link.
 * @param {unknown} value
 * @param {string} [field]
 */
export function fieldText(value, field) {
  if (!Array.isArray(value))
    return typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "");
  const [isShifts, isNested] = [field === "exponents", value.some(Array.isArray)];
  if (isShifts || field === "polynomials") {
    const isLine = (/** @type {unknown} */ row) => (isShifts ? /,|\S \s*\S/ : /,/).test(`${row}`);
    if (!isNested && value.some(isLine)) return value.join("\n");
    const blocks = (/** @type {unknown} */ row) => [row].flat().map((block) => blockText(block, isShifts));
    return (isNested ? value : [value]).map((row) => blocks(row).join(isShifts ? " " : ", ")).join("\n");
  }
  return isNested ? value.map((row) => [row].flat().join(" ")).join("\n") : value.join(", ");
}
