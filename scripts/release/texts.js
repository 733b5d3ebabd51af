// Seeded texts of matrices and polynomials as people bring them, each with the codes that it may rightly be read as.

/** @typedef {Record<string, unknown>} Spec */
/** @typedef {{ spec: Spec, meant: Spec[] }} Sample */
/** @typedef {{ open?: string, close?: string, row: (entries: number[]) => string, end?: string }} Layout `end` follows each row but the last. */

/** @type {(separator: string, left?: string, right?: string) => Layout["row"]} */
const joined =
  (separator, left = "", right = "") =>
  (entries) =>
    left + entries.join(separator) + right;

/** @type {(q: number, height: number, width: number) => Layout[]} */
const layouts = (q, height, width) => [
  ...[" ", " ", "", ",", ", ", ";", "\t", "  "].map((separator) => ({ row: joined(separator) })),
  { row: joined(" "), end: ";" },
  { row: joined('","', '"', '"') },
  { row: joined(" | ", "| ", " |") },
  { row: joined(". ", "", ".") },
  { row: joined(" ", "[", "]") },
  { row: joined(" ", "(", ")") },
  { row: joined(", ", "[", "]") },
  { row: joined(", ", "[", "]"), end: "," },
  { row: joined(",", "(", ")"), end: "," },
  { open: `${height} ${width}\n`, row: joined(" ") },
  { open: `${width} ${height} ${q}\n`, row: joined(" ") },
  { open: `${height}x${width}\n`, row: joined(" ", "[", "]") },
  { open: `${Array.from({ length: width }, (_, j) => `c${j}`)}\n`, row: joined(",") },
  { open: "G =\n\n", row: joined("   ", "   ") },
  { open: "G = [", row: joined(" "), close: "];" },
  { open: "gf([", row: joined(" "), end: ";", close: "])" },
  { open: "M = [", row: joined(", "), end: ";", close: "]" },
  { open: "[", row: joined(" ", "[", "]"), close: "]" },
  { open: "{", row: joined(",", "{", "}"), end: ",", close: "}" },
  ...[
    ["[", "]"],
    ["rows = [\n", "\n]"],
    ["np.array([", "], dtype=int)"],
    ["array([", "])"],
    ["load_code([", "])"],
    ["extended_code = ([", "])"],
    ["komm.BlockCode([", "])"],
    ["homework([", "], due=3)"],
    [`Z(${q})^0 * [`, "]"],
    ["Rows of the code: [", "]."],
    ['{"rows": [', "]}"],
    ["GF([", `], order=${q})`],
    [`matrix(GF(${q}), [`, "])"],
    [`G := Matrix(GF(${q}), [`, "]);"],
  ].map(([open, close]) => ({ open, row: joined(", ", "[", "]"), end: ",", close })),
  { open: `Matrix(GF(${q}), ${height}, ${width}, [`, row: joined(","), end: ",", close: "]);" },
  { open: "\\begin{pmatrix}\n", row: joined(" & "), end: " \\\\", close: "\n\\end{pmatrix}" },
  { open: "G = \\left[\\begin{array}{cc}\n", row: joined("&"), end: "\\\\", close: "\n\\end{array}\\right]" },
];

const REMARKS = [
  ...["my code", "glue", "first half", "second half", "row 3", "see (7)", "TODO: check", "50% done", "1 0 1"],
  ...["G", "generator matrix", "[7,4,3]", "n = 12, k = 6", "I = [0, 1, 3]", "weights 3 4 7", "2019-05-12"],
  ...["Goppa code over GF(8)", "from F_16", "q = 5", "lifted to Z/4Z", "ternary Golay", "mod 3", "GF(2^20)"],
  ...["BCH code, roots in GF(64)", "image of an additive code over GF(4)", "it's the dual", "Field: coding"],
];
const TITLES = [
  ...["Hamming code", "Generator matrix:", "Table 3", "A code (from the book)", "sep=;", "----------", "```"],
  ...["Subfield subcode of a code over GF(16)", "Goppa code over GF(8)", "A ternary code", "Code over Z_4"],
  ...[
    "n = 12",
    "q = 7",
    "F = GF(5)",
    "I = [0, 1, 3]",
    "Cyclic code with the generating set of cosets I = [0, 1, 3]",
  ],
  ...[
    "Code 1",
    "H",
    "Parity checks (7 bits)",
    "Basis of C, in echelon form",
    "Extended Golay code (24, 12)",
    "[12, 6] code",
  ],
  ...[
    "Row weights 3 and 4",
    "Block 2 of 5",
    "Size: 4 x 7",
    "d = 3",
    "n = 10",
    "k = 11",
    "Example 2.1",
    "Name;Rows;Columns",
    "ans =",
  ],
  ...["**Generator matrix**", "*** n = 7 ***", "== Codes over GF(8) ==", "Try this one!", "w^2+w+1=0"],
  ...["Hamming code (see Table 2", "Shape of the code, modulus 13", "--- Example ---"],
  ...["Zeros of the code are [1, 2, 4]", "Cosets of the code: {1, 3}", "import numpy as np"],
];

/** @type {(coefficients: number[], q: number) => string[]} */
function polynomialForms(coefficients, q) {
  const terms = (/** @type {string} */ x, /** @type {string} */ times) =>
    coefficients.flatMap((c, i) =>
      c ? [i ? `${c > 1 ? c + times : ""}${x}${i > 1 ? `^${i}` : ""}` : `${c}`] : [],
    );
  const [sum, bits] = [
    terms("x", "*").reverse().join(" + "),
    parseInt(coefficients.toReversed().join(""), 2),
  ];
  return [
    ...[sum, `g = ${sum}`, `g(x) = ${sum}.`, `$${sum}$`, `g := ${sum};`, terms("D", "").join("+")],
    ...[
      `Poly(${sum}, GF(${q}))`,
      `Generator polynomial: ${sum}`,
      `${sum} (mod ${q})`,
      `f = ${sum}\nprint(f)`,
    ],
    ...[coefficients.join(" "), `[${coefficients}]`, `g =\n\n  ${coefficients.join("  ")}`],
    ...[`descending: ${coefficients.toReversed().join(" ")}`, `Poly([${coefficients.toReversed()}])`],
    ...(q === 2 ? [`0x${bits.toString(16)}`, `poly = 0x${bits.toString(16)}`, `0b${bits.toString(2)}`] : []),
  ];
}

/**
 * @param {number} count
 * @param {number} seed
 * @returns {Sample[]}
 */
export function samples(count, seed) {
  const below = (/** @type {number} */ end) => (seed = (seed * 48271) % 2147483647) % end;
  /** @type {<T>(list: T[]) => T} */
  const pick = (list) => list[below(list.length)];
  /** @type {<T>(length: number, make: () => T) => T[]} */
  const many = (length, make) => Array.from({ length }, make);
  const comment = () => `${pick(["#", "# ", "% ", "// "])}${pick(REMARKS)}`;
  const above = () =>
    many(pick([0, 0, 1, 1, 2]), () => `${pick([comment(), pick(TITLES)])}\n${pick(["", "", "\n"])}`).join("");

  /** @type {(rows: number[][], layout: Layout) => string} */
  function written(rows, { open = "", close = "", row, end = "" }) {
    const isBroken = below(2) === 0;
    const gap = () => (isBroken && below(3) === 0 ? `\n${pick(["", "", " ", comment()])}\n` : "\n");
    return (
      open + rows.map((entries, index) => (index > 0 ? end + gap() : "") + row(entries)).join("") + close
    );
  }

  /** @type {(q: number) => Sample} */
  function ofMatrices(q) {
    const [height, width] = [1 + below(6), pick([2, 3, 3, 4, 5, 7, 8, 12])];
    const all = many(pick([1, 1, 1, 2, 3]), () => many(height, () => many(width, () => below(q))));
    const layout = pick(layouts(q, height, width));
    const text =
      pick([...many(9, () => ""), "{% include header %}\n"]) +
      all.map((rows) => above() + written(rows, layout)).join("\n\n") +
      pick(["", "\n", `\n${comment()}\n`]);
    const index = all.length > 1 ? below(all.length + 1) : undefined;
    const rows = below(5) === 0 ? text.replaceAll("\n", "\r\n") : text;
    // A title that passes for a matrix moves the numbers of the others up.
    const meant = all.slice(0, (index ?? 0) + 1).map((rows) => ({ kind: "matrix", q, rows }));
    return { spec: { kind: "matrix", q, rows, index }, meant };
  }

  /** @type {(q: number) => Sample} */
  function ofPolynomial(q) {
    const coefficients = [1, ...many(2 + below(5), () => below(q)), 1];
    const code = { kind: "generatedBy", q, n: pick([7, 8, 13, 15]) };
    const polynomial = (below(3) === 0 ? above() : "") + pick(polynomialForms(coefficients, q));
    return { spec: { ...code, polynomial }, meant: [{ ...code, polynomial: coefficients }] };
  }

  return many(count, () => (below(6) === 0 ? ofPolynomial : ofMatrices)(pick([2, 2, 2, 3, 4, 5, 7, 8])));
}
