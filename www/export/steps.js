// A calculation, step by step, as LaTeX that needs no package.
import { latexMath, latexSentence, latexText } from "./latex.js";
import { latexTable } from "./tables.js";

/** @import { Step } from "../generated/types.js" */

/** A tabular does not break across pages, so a long table goes into several. */
const PAGE_ROWS = 32;

/** All columns of a step's table are formulas, but those that count. @param {string[][]} table */
export const tableOf = ([head, ...rows]) => ({
  head,
  rows,
  formulas: head.flatMap((title, column) => (/\$[iLj]\$/.test(title) ? [] : column)),
});

/** @param {Step} step */
function latexStep({ title, text, formulas, table, lines: fixed }) {
  const lines = [`\\paragraph{${latexText(title)}.} ${latexSentence(text)}`];
  if (fixed) lines.push(`\\begin{verbatim}\n${fixed.join("\n")}\n\\end{verbatim}`);
  if (formulas.length > 0)
    lines.push(
      `\\begin{flushleft}\n${formulas.map((formula) => `$${latexMath(formula)}$`).join(",\\quad\n")}.\n\\end{flushleft}`,
    );
  for (let first = 1; first < table.length; first += PAGE_ROWS)
    lines.push(
      `\\begin{center}\n${latexTable(tableOf([table[0], ...table.slice(first, first + PAGE_ROWS)]), 48)}\\end{center}`,
    );
  return lines.join("\n");
}

/** @param {Step[]} steps */
export const latexSteps = (steps) => `${steps.map(latexStep).join("\n\n")}\n`;
