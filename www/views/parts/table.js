// Tables, each with its exports.
import { html, nothing } from "lit-html";
import { csvTable, latexTable, leftColumns } from "../../export/tables.js";
import { bigNumber, formula, prose, withFormulas } from "../text/typeset.js";
import { offerResult } from "./offer.js";

/** @import { Table } from "../../export/tables.js" */
/** @import { Session } from "../../state/session.js" */

/** @typedef {(row: number) => (() => void) | undefined} RowAction */

/** Longer tables are exported whole, but shown in part. */
const SHOWN_ROWS = 300;

/**
 * A table without its exports.
 * @param {string} name
 * @param {Table} contents
 * @param {{ open?: RowAction, choose?: RowAction, current?: number }} [options] Either action makes the first cell of a row
 *   a button. `open` changes the code, and `choose` only what is shown.
 */
export function bareTable(name, contents, { open, choose, current } = {}) {
  const [{ head, rows, formulas, words }, left] = [contents, leftColumns(contents)];
  const row = (/** @type {(string | number)[]} */ cells, /** @type {number} */ index) => {
    const action = (open ?? choose)?.(index);
    const cell = (/** @type {string | number} */ value, /** @type {number} */ column) => {
      const shown = formulas?.includes(column)
        ? formula(String(value))
        : words?.includes(column)
          ? html`<code>${value}</code>`
          : prose(String(value).replace(/\d{19,}/, bigNumber));
      return html`<td class=${left[column] ? "words" : ""}>${column === 0 && action ? html`<button class="link" title=${open ? "Open this code" : "Show this one"} @click=${action}>${shown}</button>` : shown}</td>`;
    };
    return html`<tr aria-current=${index === current ? "true" : nothing}>${cells.map(cell)}</tr>`;
  };
  return html`<div class="scrolls" tabindex="0" role="group" aria-label="Table: ${name}">
    <table class="data">
      <thead><tr>${head.map((title, column) => html`<th scope="col" class=${left[column] ? "words" : ""}>${withFormulas(title)}</th>`)}</tr></thead>
      <tbody>${rows.slice(0, SHOWN_ROWS).map(row)}</tbody>
    </table>
  </div>`;
}

/**
 * @param {Session} session
 * @param {string} name Of its files.
 * @param {Table} contents
 * @param {Parameters<typeof bareTable>[2] & { controls?: unknown, whole?: () => Promise<Table> }} [options] Where
 *   `contents` is one page, `whole` may give all pages for the exports.
 */
export const table = (session, name, contents, { open, choose, current, controls, whole } = {}) =>
  html`<figure data-table=${name}>
    ${bareTable(name, contents, { open: session.readonly ? undefined : open, choose, current })}
    ${contents.rows.length > SHOWN_ROWS ? html`<p class="note">The first ${SHOWN_ROWS} of ${contents.rows.length} rows. The exports have all.</p>` : nothing}
    <div class="toolbar">
      ${controls}
      ${tableExports(session, name, contents, whole)}
    </div>
  </figure>`;

/** @type {(session: Session, name: string, contents: Table, whole?: () => Promise<Table>) => unknown} */
export function tableExports(session, name, contents, whole) {
  /** @type {(format: string, ending: string, write: (table: Table) => string) => unknown} */
  const button = (format, ending, write) => {
    const offer = (/** @type {Table} */ all) =>
      offerResult(session, `The table as ${format}`, `${name}.${ending}`, write(all));
    const onClick = () =>
      whole
        ? whole().then(offer, (error) => session.tell(`This was not exported. ${error.message}`))
        : offer(contents);
    return html`<button @click=${onClick}>${format}</button>`;
  };
  return html`<span class="exports" role="group" aria-label="Export this table">${button("LaTeX", "tex", latexTable)}${button("CSV", "csv", csvTable)}</span>`;
}
