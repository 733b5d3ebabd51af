import { labelRuns } from "../diagrams/scene.js";

const SCRIPT = /([\^_])(?:\(([^)]*)\)|(\\perp|\d+|[A-Za-z]))/g;

/** @type {Record<string, string>} */
const MATH = {
  "²": "^2",
  "−": "-",
  "≥": "\\geq",
  "≤": "\\leq",
  "×": "\\times",
  "·": "\\cdot",
  "∗": "\\ast",
  "⇒": "\\Rightarrow",
  "⊥": "\\perp",
  "…": "\\dots",
  "′": "'",
  "|": "|",
  "<": "<",
  ">": ">",
  β: "\\beta",
  δ: "\\delta",
  ε: "\\varepsilon",
  λ: "\\lambda",
  σ: "\\sigma",
  Γ: "\\Gamma",
  Δ: "\\Delta",
  Λ: "\\Lambda",
  Ω: "\\Omega",
};

/** @type {Record<string, string>} */
const SIGNS = {
  ...Object.fromEntries(Object.entries(MATH).map(([sign, math]) => [sign, `\\ensuremath{${math}}`])),
  ...Object.fromEntries([..."&%$#_{}"].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries([..."₀₁₂"].map((sign, digit) => [sign, `\\ensuremath{_${digit}}`])),
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "–": "--",
  "…": "\\dots{}",
};

/** @type {(source: string, signs: (sign: string) => string) => string} */
const spelled = (source, signs) => [...source].map(signs).join("");

/**
 * Mathematics as Rust prints it, such as `S_1 = a*β^3 + 1`, for math mode.
 * @param {string} source
 */
export const latexMath = (source) =>
  spelled(source, (sign) =>
    sign in MATH ? `${MATH[sign]} `.replace(/(?<![a-z]) $/, "") : sign === "*" ? " " : sign,
  )
    .replace(SCRIPT, (_, mark, grouped, bare) => `${mark}{${grouped ?? bare}}`)
    .replace(/\bmod\b/g, "\\bmod");

/**
 * A label or a sentence as LaTeX that needs no package.
 * @param {string} label
 */
export const latexText = (label) =>
  label
    .split(/([\^_](?:\([^)]*\)|⊥|\d+|[A-Za-z]))/)
    .map((piece, index) =>
      index % 2 === 1
        ? `\\ensuremath{${latexMath(piece)}}`
        : labelRuns(piece)
            .map(({ part, isVariable }) =>
              isVariable ? `\\ensuremath{${part}}` : spelled(part, (sign) => SIGNS[sign] ?? sign),
            )
            .join(""),
    )
    .join("");
