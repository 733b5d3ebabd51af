import { labelRuns } from "../diagrams/scene.js";

/** @type {Record<string, string>} */
const SIGNS = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "–": "--",
  "…": "\\dots{}",
  ...Object.fromEntries([..."&%$#_{}"].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries(
    Object.entries({
      "²": "^2",
      "−": "-",
      "≥": "\\geq",
      "≤": "\\leq",
      "×": "\\times",
      "·": "\\cdot",
      "⇒": "\\Rightarrow",
      "|": "|",
      "<": "<",
      ">": ">",
      β: "\\beta",
      δ: "\\delta",
      ε: "\\varepsilon",
    }).map(([sign, math]) => [sign, `\\ensuremath{${math}}`]),
  ),
};

/**
 * A label as LaTeX that needs no package.
 * @param {string} label
 */
export const latexText = (label) =>
  labelRuns(label)
    .map(({ part, isVariable }) =>
      isVariable ? `\\ensuremath{${part}}` : [...part].map((sign) => SIGNS[sign] ?? sign).join(""),
    )
    .join("");
