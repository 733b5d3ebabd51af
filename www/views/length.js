// All codes of the current length, and the table of the field of their roots.
import { html, nothing } from "lit-html";
import { wordText } from "../state/words.js";
import { pager, settingBox } from "./controls.js";
import { table } from "./figure.js";
import { exponentsOf, opener } from "./queries.js";
import { answer, refusal } from "./status.js";
import { bigNumber, counted, polynomial, prose } from "./typeset.js";

/** @import { Table } from "../export/tables.js" */
/** @import { CyclicCodes, FactorReport, FieldTable, LengthQuery, ListedCode } from "../generated/types.js" */
/** @import { Result, Session } from "../state/session.js" */

const [FACTOR_PAGE, CODE_PAGE, POWER_PAGE] = [16, 16, 16];
/** Up to this many rows, an export has all pages. */
const [EXPORTED_CODES, EXPORTED_POWERS] = [512, 4096];
const [LISTED_MEMBERS, SHOWN_TERMS] = [12, 16];

/**
 * The ring of the current code, or the cyclic one of its length.
 * @param {Result} result
 * @returns {LengthQuery}
 */
function ringOf(result) {
  const { q, length: n, constacyclic } = result.analysis;
  return { q, n, constant: constacyclic?.constantText, root: exponentsOf(result)?.root };
}

/** @param {string} sum */
function abridged(sum) {
  const terms = sum.split(" + ");
  return terms.length > SHOWN_TERMS
    ? [...terms.slice(0, SHOWN_TERMS - 4), "…", ...terms.slice(-2)].join(" + ")
    : sum;
}

/** @type {(factors: FactorReport[], shorten: boolean) => Table} */
const factorTable = (factors, shorten) => ({
  head: ["Factor", "Polynomial", "Coset"],
  formulas: [0, 1],
  rows: factors.map(({ leader, polynomial: { text }, coset }) => [
    `f_${leader}`,
    shorten ? abridged(text) : text,
    shorten && coset.length > LISTED_MEMBERS
      ? `{${coset.slice(0, LISTED_MEMBERS - 2).join(", ")}, …}`
      : `{${coset.join(", ")}}`,
  ]),
  left: [2],
});

/** @type {(n: number, dimension: number, distance: number | null, exact: boolean) => string} */
const parameters = (n, dimension, distance, exact) =>
  distance === null ? `[${n}, 0]` : `[${n}, ${dimension}, ${exact ? "" : "≥ "}${distance}]`;

/** @type {(codes: ListedCode[], n: number) => Table} */
const codeTable = (codes, n) => ({
  head: ["Code C", "Generator g", "Square C²"],
  formulas: [1],
  left: [0, 2],
  rows: codes.map((code) => [
    parameters(n, code.dimension, code.distance, code.exact),
    code.generator,
    parameters(n, code.squareDimension, code.squareDistance, code.squareExact),
  ]),
});

/**
 * @param {CyclicCodes} list
 * @param {LengthQuery} ring
 */
function factorisation({ binomial, factors, count }, { q, constant }) {
  const [{ multiplicity }, isCyclic] = [factors[0], (constant ?? "1") === "1"];
  const power = multiplicity > 1 ? html`<sup>${multiplicity}</sup>` : nothing;
  const product = factors.map(
    ({ polynomial: { text } }) => html`<span>(${polynomial(text, SHOWN_TERMS)})${power}</span><wbr />`,
  );
  const choices =
    multiplicity > 1
      ? `A generator takes each of them 0 to ${multiplicity} times`
      : "A generator takes each of them or leaves it";
  return html`${factors.length <= 9 ? html`<p class="factors whole">${prose(binomial)} = ${product}</p>` : nothing}
    <p data-count>${prose(`Over F_${q}, ${binomial} has ${counted(factors.length, "irreducible factor")}, one for each coset. ${choices}, so there are ${multiplicity + 1}^${factors.length} = ${bigNumber(count)} ${isCyclic ? "cyclic" : "constacyclic"} codes.`)}</p>`;
}

/**
 * @param {CyclicCodes} list
 * @param {string} wanted
 */
function noneOf({ dimensions }, wanted) {
  const nearest = [
    dimensions.findLast((other) => other < Number(wanted)),
    dimensions.find((other) => other > Number(wanted)),
  ].filter((other) => other !== undefined);
  return html`<p class="note">No code of this length has that dimension. ${nearest.length > 0 ? `Try ${nearest.join(" or ")}.` : ""}</p>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function codesPanel(session, result) {
  const [ring, wanted] = [ringOf(result), session.state.view.listDimension ?? ""];
  const key = JSON.stringify(ring);
  const [factors, page] = [
    session.local("factors", key, () => ({ first: 0 })),
    session.local("codes", key + wanted, () => ({ first: 0 })),
  ];
  const query = { ...ring, dimension: /** @type {never} */ (wanted), first: page.first, count: CODE_PAGE };
  const slot = session.query("codes", [key, wanted, page.first], async (run) => ({
    ...(await session.calculator.cyclicCodes(query, run)),
    query,
  }));
  const isFilterRefused = slot.error?.field === "dimension";
  const above = (/** @type {NonNullable<typeof slot.value>} */ list) =>
    html`${factorisation(list, list.query)}
      ${table(
        session,
        "factors",
        factorTable(list.factors.slice(factors.first, factors.first + FACTOR_PAGE), true),
        {
          controls: pager(
            factors.first,
            FACTOR_PAGE,
            list.factors.length,
            (first) => session.change(factors, { first }),
            "factors",
          ),
          whole: async () => factorTable(list.factors, false),
        },
      )}`;
  const below = (/** @type {NonNullable<typeof slot.value>} */ list) => {
    const { codes, matching, query: asked } = list;
    const whole = async () =>
      codeTable(
        (await session.calculator.cyclicCodes({ ...asked, first: 0, count: EXPORTED_CODES })).codes,
        asked.n,
      );
    return codes.length === 0
      ? noneOf(list, asked.dimension)
      : table(session, "codes", codeTable(codes, asked.n), {
          open: (index) => opener(session, codes[index].spec),
          current: codes.findIndex((code) => code.spec === result.spec),
          controls: pager(
            asked.first,
            CODE_PAGE,
            matching,
            (first) => session.change(page, { first }),
            "codes",
          ),
          whole: Number(matching) <= EXPORTED_CODES ? whole : undefined,
        });
  };
  return html`${isFilterRefused && slot.value ? above(slot.value) : isFilterRefused ? nothing : answer(slot, above)}
    <div class="numbers wide">${settingBox(session, "Only of dimension", "listDimension", wanted, { hint: "any", invalid: isFilterRefused })}</div>
    ${isFilterRefused ? refusal(slot) : slot.value && (slot.fresh || slot.running) ? html`<div class=${slot.fresh ? "" : "stale"}>${below(slot.value)}</div>` : nothing}`;
}

/** @type {(table: FieldTable, q: number, shorten: boolean) => Table} */
const powerTable = ({ letter, rows }, q, shorten) => ({
  head: [
    "Power",
    "As a polynomial",
    ...(rows[0].value.coefficients.length <= 24 ? ["Coordinates"] : []),
    "Order",
    "Minimal polynomial",
  ],
  formulas: rows[0].value.coefficients.length <= 24 ? [0, 1, 4] : [0, 1, 3],
  rows: rows.map(({ exponent, value, order, minimalPolynomial: { text } }) => [
    `${letter}^${exponent}`,
    shorten ? abridged(value.text) : value.text,
    ...(value.coefficients.length <= 24 ? [wordText(value.coefficients, q)] : []),
    order,
    shorten ? abridged(text) : text,
  ]),
});

/**
 * @param {Session} session
 * @param {Result} result
 */
export function fieldPanel(session, result) {
  const [ring, { q }] = [ringOf(result), result.analysis];
  const page = session.local("powers", JSON.stringify(ring), () => ({ first: 0 }));
  const slot = session.query("field table", [page, page.first], (run) =>
    session.calculator.fieldTable({ ...ring, first: page.first, count: POWER_PAGE }, run),
  );
  const draw = (/** @type {FieldTable} */ found) => {
    const { letter, root, order, rows } = found;
    const degree = root.coefficients.length - 1;
    const field = `the field of ${degree === 1 ? q : `${q}^${degree}`} elements`;
    const extent =
      q ** degree === order + 1
        ? `Its powers are all of ${field}, but for 0.`
        : `Its powers are only a part of ${field}.`;
    const whole = async () =>
      powerTable(await session.calculator.fieldTable({ ...ring, count: order }), q, false);
    return html`<p>${prose(`${letter} is a root of`)} ${polynomial(root.text, 24)}${prose(`, and has order ${order}. ${extent} The coordinates belong to 1, ${letter}, ${letter}², … in that order.`)}</p>
      ${table(session, "field", powerTable(found, q, true), {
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
