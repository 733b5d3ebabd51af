import { labelRuns } from "../diagrams/scene.js";

const SCRIPT = /([\^_])(?:\(([^)]*)\)|(⊥|\d+|[A-Za-z]))/g;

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
  "∞": "\\infty",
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
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "–": "--",
  "…": "\\dots{}",
};

/**
 * Mathematics as Rust prints it, such as `S_1 = a*β^3 + 1`, for math mode.
 * @param {string} source
 */
export const latexMath = (source) =>
  source
    .replace(SCRIPT, (_, mark, grouped, bare) => `${mark}{${grouped ?? bare}}`)
    .replaceAll(" mod ", " \\bmod ")
    .replaceAll("*", " ")
    // A command needs a space only before a letter.
    .replace(/(.)(?=([a-z])|)/giu, (_, sign, letter) =>
      sign in MATH ? MATH[sign] + (letter ? " " : "") : sign,
    );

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
              isVariable ? `\\ensuremath{${part}}` : [...part].map((sign) => SIGNS[sign] ?? sign).join(""),
            )
            .join(""),
    )
    .join("");

/** The same for one whose mathematics may stand between dollar signs. @param {string} sentence */
export const latexSentence = (sentence) =>
  sentence
    .split("$")
    .map((part, index) => (index % 2 === 1 ? `$${latexMath(part)}$` : latexText(part)))
    .join("");
