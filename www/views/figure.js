// Pictures and tables, each with its exports.
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { liveSvg, svgSource } from "../diagrams/svg.js";
import { csvTable, latexTable } from "../export/tables.js";
import { tikzSource } from "../export/tikz.js";
import { download, offerText } from "./offer.js";
import { bigNumber, prose } from "./typeset.js";

/** @import { Scene } from "../diagrams/scene.js" */
/** @import { Table } from "../export/tables.js" */
/** @import { Session } from "../state/session.js" */

/** Longer tables are exported whole, but shown in part. */
const SHOWN_ROWS = 300;

/**
 * Pictures are drawn for the width that they get, so that their labels keep their size.
 * @param {Session} session
 * @param {string} name
 */
function measured(session, name) {
  return session.local(`width of ${name}`, null, () => {
    const fit = (/** @type {Element} */ element) => {
      const width = Math.max(260, element.clientWidth);
      if (element.clientWidth > 0 && width !== box.width) session.change(box, { width });
    };
    const observer = new ResizeObserver(([{ target }]) => requestAnimationFrame(() => fit(target)));
    const box = {
      width: 600,
      watch: (/** @type {Element | undefined} */ element) => {
        observer.disconnect();
        if (!element) return;
        observer.observe(element);
        queueMicrotask(() => fit(element));
      },
    };
    return box;
  });
}

/**
 * @param {Session} session
 * @param {string} name Of its files.
 * @param {(width: number) => Scene} draw
 * @param {{ controls?: unknown, exports?: unknown, inputs?: unknown[] }} [options] A picture that names all
 *   its `inputs` is drawn again only when they change.
 */
export function figure(session, name, draw, { controls, exports, inputs = [draw] } = {}) {
  const { width, watch } = measured(session, name);
  const picture = () => {
    const scene = draw(width);
    const scrolls = scene.width > 1.25 * width;
    return html`<div class=${scrolls ? "picture scrolls" : "picture"} tabindex=${scrolls ? 0 : nothing} ${ref(watch)}>${liveSvg(scene)}</div>`;
  };
  return html`<figure data-figure=${name}>
    ${guard([name, width, ...inputs], picture)}
    <div class="toolbar">
      ${controls}
      <span class="exports" role="group" aria-label="Export this picture">
        <button @click=${() => download(`${name}.svg`, svgSource(draw(Math.max(width, 520))))}>SVG</button>
        <button @click=${() => offerText(session, "The picture as TikZ", `${name}.tex`, tikzSource(draw(560)))}>TikZ</button>
        ${exports}
      </span>
    </div>
  </figure>`;
}

/**
 * @param {Session} session
 * @param {string} name Of its files.
 * @param {Table} contents
 * @param {{ open?: (row: number) => (() => void) | undefined, current?: number, controls?: unknown }} [options]
 *   `open` makes the first cell of a row a button.
 */
export function table(session, name, contents, { open, current, controls } = {}) {
  const { head, rows } = contents;
  const wordy = head.map((_, column) => rows.some((cells) => /\p{L}{3}/u.test(String(cells[column]))));
  const shown = (/** @type {string | number} */ cell) => prose(String(cell).replace(/\d{19,}/, bigNumber));
  const row = (/** @type {(string | number)[]} */ cells, /** @type {number} */ index) => {
    const action = session.readonly ? undefined : open?.(index);
    const content = (/** @type {number} */ column) =>
      column === 0 && action
        ? html`<button class="link" title="Open this code" @click=${action}>${shown(cells[0])}</button>`
        : shown(cells[column]);
    return html`<tr aria-current=${index === current ? "true" : nothing}>${cells.map((_, column) => html`<td class=${wordy[column] ? "words" : ""}>${content(column)}</td>`)}</tr>`;
  };
  return html`<figure data-table=${name}>
    <div class="scrolls" tabindex="0" role="group" aria-label="Table: ${name}">
      <table class="data">
        <thead><tr>${head.map((title, column) => html`<th scope="col" class=${wordy[column] ? "words" : ""}>${prose(title)}</th>`)}</tr></thead>
        <tbody>${rows.slice(0, SHOWN_ROWS).map(row)}</tbody>
      </table>
    </div>
    ${rows.length > SHOWN_ROWS ? html`<p class="note">The first ${SHOWN_ROWS} of ${rows.length} rows. The exports have all.</p>` : nothing}
    <div class="toolbar">
      ${controls}
      ${tableExports(session, name, contents)}
    </div>
  </figure>`;
}

/** @type {(session: Session, name: string, contents: Table) => unknown} */
export const tableExports = (session, name, contents) =>
  html`<span class="exports" role="group" aria-label="Export this table">
    <button @click=${() => offerText(session, "The table as LaTeX", `${name}.tex`, latexTable(contents))}>LaTeX</button>
    <button @click=${() => offerText(session, "The table as CSV", `${name}.csv`, csvTable(contents))}>CSV</button>
  </span>`;
