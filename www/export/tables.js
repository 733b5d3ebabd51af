import { latexText } from "./latex.js";

/** @typedef {{ head: string[], rows: (string | number)[][] }} Table */

/** @param {Table} table */
export function latexTable({ head, rows }) {
  // The empty group keeps a cell that starts with [ from being read as an argument of \\.
  const row = (/** @type {(string | number)[]} */ cells) =>
    `${cells.map((cell) => latexText(String(cell)).replace(/^[[*]/, "{}$&")).join(" & ")} \\\\`;
  const columns = head
    .map((_, column) => (rows.some((cells) => /\p{L}{3}/u.test(String(cells[column]))) ? "l" : "r"))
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
  return [head, ...rows].map((cells) => `${cells.map(cell).join(",")}\r\n`).join("");
}
