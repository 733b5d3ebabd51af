// All codes of the current length.
import { html, nothing } from "lit-html";
import { fieldOf } from "../../../state/kinds.js";
import { pager, settingBox } from "../../parts/controls.js";
import { ownBox } from "../../parts/own-boxes.js";
import { exponentsOf } from "../../parts/queries.js";
import { answer } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { bigNumber, counted, polynomial, prose } from "../../text/typeset.js";

/** @import { Table } from "../../../export/tables.js" */
/** @import { CyclicCodes, FactorReport, LengthQuery, ListedCode } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

const [FACTOR_PAGE, CODE_PAGE] = [16, 16];
/** Up to this many rows, an export has all pages. */
const EXPORTED_CODES = 512;
const [LISTED_MEMBERS, SHOWN_TERMS] = [12, 12];

/** The settings that choose another list than that of the code, each with the field of the query. */
const SETTINGS = { listField: "q", listLength: "n", listConstant: "constant" };

/**
 * The ring of the current code, or the cyclic one of its length, with what those settings change.
 * @param {Session} session
 * @param {Result} result
 */
export function ringOf({ state: { view } }, result) {
  const { length: n, constacyclic } = result.analysis;
  const typed = Object.entries(SETTINGS).flatMap(([key, field]) =>
    view[key] === undefined ? [] : [[field, view[key]]],
  );
  const root = typed.length === 0 ? exponentsOf(result)?.root : undefined;
  return /** @type {LengthQuery} */ ({
    ...(view.listField === undefined ? fieldOf(result.analysis) : {}),
    n,
    constant: constacyclic?.constantText,
    root,
    ...Object.fromEntries(typed),
  });
}

/** @param {string} sum */
export function abridged(sum) {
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
  head: ["Code C", "Square C²", "Generator g"],
  formulas: [2],
  left: [0, 1],
  rows: codes.map((code) => [
    parameters(n, code.dimension, code.distance, code.exact),
    parameters(n, code.squareDimension, code.squareDistance, code.squareExact),
    code.generator,
  ]),
});

/** @param {CyclicCodes} list */
function factorisation({ q, binomial, factors, count }) {
  const [{ multiplicity }, isCyclic] = [factors[0], binomial.endsWith("− 1")];
  const power = multiplicity > 1 ? html`<sup>${multiplicity}</sup>` : nothing;
  const product = factors.map(
    ({ polynomial: { text } }) => html`<span>(${polynomial(text, SHOWN_TERMS)})${power}</span><wbr />`,
  );
  const choices =
    multiplicity > 1
      ? `A generator takes each of them 0 to ${multiplicity} times`
      : "A generator takes each of them or leaves it";
  return html`${factors.length <= 9 ? html`<p class="factors whole">${prose(binomial)} = ${product}</p>` : nothing}
    <p data-count>${explained(`Over F_${q}, ${binomial} has ${counted(factors.length, "irreducible factor")}, one for each coset. ${choices}, so there are ${multiplicity + 1}^${factors.length} = ${bigNumber(count)} ${isCyclic ? "cyclic" : "constacyclic"} codes.`)}</p>`;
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
  const [ring, wanted] = [ringOf(session, result), session.state.view.listDimension ?? ""];
  const [key, { calculator }] = [JSON.stringify(ring), session];
  const [factors, page] = [
    session.local("factors", key, () => ({ first: 0 })),
    session.local("codes", key + wanted, () => ({ first: 0 })),
  ];
  const query = { ...ring, dimension: /** @type {never} */ (wanted), first: page.first, count: CODE_PAGE };
  const slot = session.queryInNotation("codes", [page, page.first], (run) =>
    calculator.cyclicCodes(query, run),
  );
  const open =
    (/** @type {ListedCode} */ { spec }) =>
    () =>
      session.open(spec, Object.fromEntries(Object.keys(SETTINGS).map((key) => [key, undefined])));
  const draw = (/** @type {CyclicCodes} */ list) => {
    const { n, codes, matching } = list;
    const codesOrNone = () =>
      codes.length === 0
        ? noneOf(list, wanted)
        : table(session, "codes", codeTable(codes, n), {
            open: (index) => open(codes[index]),
            current: codes.findIndex((code) => JSON.stringify(code.spec) === JSON.stringify(result.spec)),
            controls: pager(
              page.first,
              CODE_PAGE,
              matching,
              (first) => session.change(page, { first }),
              "codes",
            ),
            whole:
              Number(matching) > EXPORTED_CODES
                ? undefined
                : async () =>
                    codeTable(
                      (await calculator.cyclicCodes({ ...query, first: 0, count: EXPORTED_CODES })).codes,
                      n,
                    ),
          });
    return html`${factorisation(list)}
      <div class="beside">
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
        )}
        ${codesOrNone()}
      </div>`;
  };
  const isRefused = (/** @type {string} */ field) => slot.error?.field === field;
  return html`<div class="numbers wide">
      ${ownBox(session, { label: "Field q", key: "listField", value: String(ring.q), usual: result.analysis.q, invalid: isRefused("q") })}
      ${ownBox(session, { label: "Length n", key: "listLength", value: String(ring.n), usual: result.analysis.length, invalid: isRefused("n") })}
      ${settingBox(session, "Constant λ", "listConstant", String(ring.constant ?? ""), { hint: "1", invalid: isRefused("constant"), readonly: session.readonly })}
      ${settingBox(session, "Only of dimension", "listDimension", wanted, { hint: "any", invalid: isRefused("dimension") })}
    </div>
    ${answer(slot, draw)}`;
}
