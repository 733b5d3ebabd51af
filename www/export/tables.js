import { latexMath, latexSentence } from "./latex.js";

/** @typedef {{ head: string[], rows: (string | number)[][], formulas?: number[], words?: number[], left?: number[] }} Table
 * `formulas` lists the columns that hold mathematics, `words` those that hold a code's words, and
 * `left` any others without text that start at the left. */

/** Which columns hold text or formulas, and so start at the left. @param {Table} table */
export const leftColumns = ({ head, rows, formulas = [], words = [], left = [] }) =>
  head.map(
    (_, column) =>
      [...formulas, ...words, ...left].includes(column) ||
      rows.some((cells) => /\p{L}{3}/u.test(String(cells[column]))),
  );

/**
 * @param {Table} table
 * @param {number} [wrapsFrom] A column with a cell of more characters than this breaks its lines.
 */
export function latexTable(table, wrapsFrom = Infinity) {
  const { head, rows, formulas } = table;
  // The empty group keeps a cell that starts with [ from being read as an argument of \\.
  const row = (/** @type {(string | number)[]} */ cells) =>
    `${cells.map((cell, column) => (cells !== head && formulas?.includes(column) ? `$${latexMath(String(cell))}$` : latexSentence(String(cell)).replace(/^[[*]/, "{}$&"))).join(" & ")} \\\\`;
  const wraps = head.map((_, column) => rows.some((cells) => String(cells[column]).length > wrapsFrom));
  const columns = leftColumns(table)
    .map((isLeft, column) =>
      wraps[column]
        ? `p{${(0.55 / wraps.filter(Boolean).length).toFixed(2)}\\linewidth}`
        : isLeft
          ? "l"
          : "r",
    )
    .join("");
  return [
    `\\begin{tabular}{${columns}}`,
    "\\hline",
    row(head),
    "\\hline",
    ...rows.map(row),
    "\\hline",
    "\\end{tabular}\n",
  ].join("\n");
}

/** @param {Table} table */
export function csvTable({ head, rows }) {
  const cell = (/** @type {string | number} */ value) =>
    /[",\n]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : value;
  return [head.map((title) => title.replaceAll("$", "")), ...rows]
    .map((cells) => `${cells.map(cell).join(",")}\r\n`)
    .join("");
}
