// The table of syndromes with their coset leaders, and the standard array.
import { html, nothing } from "lit-html";
import { isDescending } from "../../../state/order.js";
import { Alphabet } from "../../parts/alphabet.js";
import { choice, isOn, onDemand, pager } from "../../parts/controls.js";
import { answer, runButton } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { counted } from "../../text/typeset.js";

/** @import { Table } from "../../../export/tables.js" */
/** @import { SyndromeRow, SyndromeTable } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

const PAGE = 16;
/** A table of up to so many rows is fetched whole, and can be sorted. */
const SORTED_ROWS = 256;
/** So many are exported whole, and so many computed without being asked for. */
const [EXPORTED_ROWS, AUTOMATIC_ROWS] = [4096, 2 ** 16];
/** A leader past the first length is given by its positions too, and past the second only by those. */
const [COUNTED_SYMBOLS, WRITTEN_SYMBOLS] = [16, 64];

/** @type {["leader" | "syndrome", string][]} */
const ORDERS = [
  ["leader", "leader"],
  ["syndrome", "syndrome"],
];

/** The kind of column that its words take in a table. @param {Alphabet} alphabet */
const wordColumns = ({ hasLetters }) => (hasLetters ? "formulas" : "words");

/** By weight, and then with the entries furthest to the left first, as textbooks list them. @param {SyndromeRow[]} rows */
const byLeader = (rows) =>
  rows.toSorted((a, b) => {
    const index = a.leader.findIndex((entry, i) => entry !== b.leader[i]);
    return a.weight - b.weight || (a.leader[index] || Infinity) - (b.leader[index] || Infinity);
  });

/** @type {(rows: SyndromeRow[], form: { alphabet: Alphabet, descending: boolean, isOfMatrix: boolean }) => Table} */
function syndromeRows(rows, { alphabet, descending, isOfMatrix }) {
  const [{ leader, remainder }, { q, name, tuple: text }] = [rows[0], alphabet];
  const errors = (/** @type {number[]} */ word) =>
    word
      .flatMap((entry, i) =>
        entry ? `${q > 2 ? `${name(entry)} at ` : ""}${descending ? word.length - 1 - i : i}` : [],
      )
      .join(", ");
  /** @type {[string, boolean, (row: SyndromeRow) => string | number][]} */
  const all = [
    ["Syndrome", true, (row) => text(row.syndrome)],
    ["Remainder by $g$", Boolean(remainder) && !isOfMatrix, (row) => text(row.remainder ?? [])],
    ["Coset leader", leader.length <= WRITTEN_SYMBOLS, (row) => text(row.leader)],
    [q > 2 ? "Its entries" : "Its positions", leader.length > COUNTED_SYMBOLS, (row) => errors(row.leader)],
    ["Weight", true, (row) => row.weight],
    ["Tie", rows.some((row) => row.tied), (row) => (row.tied ? "yes" : "")],
  ];
  const columns = all.filter(([, isShown]) => isShown);
  return {
    head: columns.map(([title]) => title),
    rows: rows.map((row) => columns.map(([, , cell]) => cell(row))),
    [wordColumns(alphabet)]: columns.flatMap((column, index) => (all.indexOf(column) < 3 ? index : [])),
  };
}

/** @type {(found: SyndromeTable, alphabet: Alphabet) => Table} */
function standardArray({ rows, codewords, messages }, alphabet) {
  const heading = (/** @type {number[]} */ word) =>
    alphabet.hasLetters ? `$${alphabet.tuple(word)}$` : alphabet.text(word);
  const head = (codewords ?? []).map((_, index) => (messages ? heading(messages[index]) : ""));
  return {
    head: [...head, "Syndrome"],
    rows: byLeader(rows).map(({ coset, syndrome }) => [...(coset ?? []), syndrome].map(alphabet.tuple)),
    [wordColumns(alphabet)]: [...head.keys(), head.length],
  };
}

/** @param {SyndromeTable} found */
function radius({ coveringRadius, counts, total }) {
  const weights = counts.map((count, weight) => `${count.toLocaleString("en")} of weight ${weight}`);
  return html`<p data-radius>${explained(`The covering radius is ${coveringRadius}: no word is more than ${counted(coveringRadius, "error")} from a codeword.`)}</p>
    <p class="note" data-leaders>${explained(`There are ${total.toLocaleString("en")} coset leaders: ${new Intl.ListFormat("en").format(weights)}.`)}</p>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 * @param {number[]} [syndrome] That of the received word, whose row is marked.
 */
export function syndromesPanel(session, { spec, analysis }, syndrome) {
  const { q, length, dimension } = analysis;
  if (dimension === length)
    return html`<p class="note">Every word is a codeword, so there is no syndrome.</p>`;
  const [{ view }, total] = [session.state, q ** (length - dimension)];
  const [descending, systematic] = [isDescending(view), isOn(view.systematic)];
  const form = { alphabet: new Alphabet(session, analysis), descending, isOfMatrix: spec.kind === "matrix" };
  const state = session.local("syndromes", spec, () => ({ first: 0, by: ORDERS[0][0], isWanted: false }));
  // A standard array has up to 2,048 rows, and needs them all.
  const isWhole = total <= SORTED_ROWS || q ** length <= EXPORTED_ROWS;
  const page = isWhole ? { first: 0, count: total } : { first: state.first, count: PAGE };
  const fetch = (/** @type {object} */ run) =>
    session.calculator.syndromeTable(spec, { ...run, descending, systematic });
  const slot = session.query(
    "syndromes",
    [spec, descending, systematic, page.first],
    (run) => fetch({ ...run, ...page }),
    {
      // Past the limit, the refusal comes at once, and says what that is.
      manual: total > AUTOMATIC_ROWS && total <= 2 ** 24 && !state.isWanted,
    },
  );
  state.isWanted ||= slot.asked;
  if (slot.error?.code === "limit")
    return html`<p class="note" data-limit>${explained(slot.error.message)}</p>`;
  if (!slot.fresh && !slot.running && !slot.error && !slot.stopped)
    return html`<div class="controls">${runButton(slot, "Compute it")}<span class="note">It has ${total.toLocaleString("en")} rows.</span></div>`;
  const draw = (/** @type {SyndromeTable} */ found) => {
    const all = isWhole && state.by === "leader" ? byLeader(found.rows) : found.rows;
    const rows = isWhole && slot.fresh ? all.slice(state.first, state.first + PAGE) : all.slice(0, PAGE);
    const whole = async () => syndromeRows(isWhole ? all : (await fetch({ count: total })).rows, form);
    const sorter = html`<span><span class="note">Sorted by</span> ${choice("Sorted by", ORDERS, state.by, (by) => session.change(state, { by, first: 0 }))}</span>`;
    const array = () =>
      html`<p class="note">${explained(`Each row adds its coset leader to the codewords in the top row${found.messages ? ", above which stand their messages" : ""}. A word is corrected to the top of its column.`)}</p>
        ${table(session, "standard-array", standardArray(found, form.alphabet))}`;
    return html`${radius(found)}
      <p class="note">${explained(`The syndromes are those of the parity-check matrix under Algebra${descending ? ", and the leaders start with the highest power" : ""}.${found.rows.some((row) => row.tied) ? " In a tie, another word is as light, and your sheet may have that one." : ""}`)}</p>
      ${table(session, "syndromes", syndromeRows(rows, form), {
        current: rows.findIndex((row) => row.syndrome.join() === syndrome?.join()),
        controls: html`${isWhole ? sorter : nothing}${pager(state.first, PAGE, found.total, (first) => session.change(state, { first }), "syndromes")}`,
        whole: total <= EXPORTED_ROWS ? whole : undefined,
      })}
      ${found.codewords ? onDemand(session, "The standard array", array) : nothing}`;
  };
  return answer(slot, draw);
}
