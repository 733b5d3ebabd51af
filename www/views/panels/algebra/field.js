// The table of the field in which the roots lie.
import { html } from "lit-html";
import { isDescending, written } from "../../../state/order.js";
import { wordText } from "../../../state/words.js";
import { Alphabet } from "../../parts/alphabet.js";
import { pager } from "../../parts/controls.js";
import { answer } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { polynomial, prose } from "../../text/typeset.js";
import { abridged, ringOf } from "./codes.js";

/** @import { Table } from "../../../export/tables.js" */
/** @import { FieldTable } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

const POWER_PAGE = 16;
/** Up to this many rows, an export has all pages. */
const EXPORTED_POWERS = 4096;
const SHOWN_COORDINATES = 24;

/** @type {(table: FieldTable, shorten: boolean, descending: boolean, write: (word: number[]) => string) => Table} */
const powerTable = ({ letter, rows }, shorten, descending, write) => ({
  head: ["Power", "As a polynomial", "Minimal polynomial", "Order", "Coordinates"],
  formulas: [0, 1, 2],
  left: [4],
  rows: rows.map(({ exponent, value, order, minimalPolynomial }) => [
    `${letter}^${exponent}`,
    ...[value, minimalPolynomial].map(({ text }) => (shorten ? abridged(text) : text)),
    order,
    shorten && value.coefficients.length > SHOWN_COORDINATES
      ? `${write(written(value.coefficients, descending).slice(0, SHOWN_COORDINATES))}…`
      : write(written(value.coefficients, descending)),
  ]),
});

/**
 * @param {Session} session
 * @param {Result} result
 */
export function fieldPanel(session, result) {
  const ring = ringOf(session, result);
  const descending = isDescending(session.state.view);
  const page = session.local("powers", JSON.stringify(ring), () => ({ first: 0 }));
  const slot = session.queryInNotation("field table", [page, page.first], (run) =>
    session.calculator.fieldTable({ ...ring, first: page.first, count: POWER_PAGE }, run),
  );
  const draw = (/** @type {FieldTable} */ found) => {
    const { q, letter, root, order, rows } = found;
    const degree = root.coefficients.length - 1;
    const field = `the field of ${degree === 1 ? q : `${q}^${degree}`} elements`;
    const extent =
      q ** degree === order + 1
        ? `Its powers are all of ${field}, but for 0.`
        : `Its powers are only a part of ${field}.`;
    const { text } = new Alphabet(session, result.analysis);
    const write = session.state.view.listField ? (/** @type {number[]} */ word) => wordText(word, q) : text;
    const whole = async () =>
      powerTable(
        await session.calculator.fieldTable({ ...ring, count: order }, { elements: session.elements }),
        false,
        descending,
        write,
      );
    return html`<p>${explained(`${letter} is a root of`)} ${polynomial(root.text, 24)}${prose(` and has order ${order}. ${extent} The coordinates belong to ${descending ? `…, ${letter}², ${letter}, 1` : `1, ${letter}, ${letter}², …`} in that order.`)}</p>
      ${table(session, "field", powerTable(found, true, descending, write), {
        controls: pager(
          rows[0].exponent,
          POWER_PAGE,
          order,
          (first) => session.change(page, { first }),
          "powers",
        ),
        whole: order <= EXPORTED_POWERS ? whole : undefined,
      })}`;
  };
  return answer(slot, draw);
}
