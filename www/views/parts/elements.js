// The choice of a notation for field elements, and the table that is the key to it.
import { html, nothing } from "lit-html";
import { fieldOf } from "../../state/kinds.js";
import { polynomial, prose, withFormulas } from "../text/typeset.js";
import { Alphabet } from "./alphabet.js";
import { choice, inputOf, pager } from "./controls.js";
import { openDialog } from "./dialog.js";
import { answer } from "./status.js";
import { bareTable } from "./table.js";

/** @import { Analysis, Extension, FieldElements, FieldTable } from "../../generated/types.js" */
/** @import { Session } from "../../state/session.js" */
/** @typedef {{ analysis: Analysis, extension?: Extension, sought: string, first: number, firstPower: number }} Opened */

const PAGE = 32;
/** Past this size, Rust writes the elements of an extension as polynomials, whatever the choice. */
const LOOKED_UP = 2 ** 20;

/** The panels that show elements. The key stands with the first of them that is on show. */
const HOMES = ["words", "summary", "algebra", "syndromes", "secrets", "product", "codes", "field", "checks"];

/** @param {Session} session */
export const homeOfKey = (session) => HOMES.find((name) => session.onShow.includes(name));

/** @param {Extension} extension */
const degreeOf = ({ root }) => root.coefficients.length - 1;

/** @type {(head: string[], rows: (string | number)[][]) => unknown} */
const elementTable = (head, rows) => bareTable("the field", { head, rows, formulas: [...head.keys()] });

/**
 * The choice, and the way to the table. A prime field needs neither, unless a decoding leaves it.
 * @param {Session} session
 * @param {Extension} [extension] The field that the steps on show compute in.
 */
export function elementsKey(session, extension) {
  const analysis = session.good?.analysis;
  if (!analysis) return nothing;
  const [{ q }, { field }] = [analysis, new Alphabet(session, analysis)];
  if (analysis.modulus ? !field : !extension) return nothing;
  const letter = field ? "a" : extension?.letter;
  /** @type {[string, string][]} */
  const notations = [
    ["powers", "powers"],
    ["numbers", "numbers"],
    ["polynomials", "polynomials"],
  ];
  const offered = notations.slice(field && field.powers.length < q - 1 ? 1 : 0);
  const chosen = field?.notation ?? session.elements.replace("auto", "powers");
  const isFixed = !field && extension && q ** degreeOf(extension) > LOOKED_UP;
  const title = "The table of the field";
  const open = () =>
    openDialog(session, {
      name: "elements",
      title,
      analysis,
      extension,
      sought: "",
      first: 0,
      firstPower: 0,
    });
  return html`<div class="controls elements" data-elements>
    <span>${prose(field ? `Elements of F_${q} as` : `Elements of F_${q}(${letter}) as`)}</span>
    ${isFixed ? prose(`polynomials in ${letter}.`) : choice("The notation of field elements", offered, chosen, (elements) => session.editView({ elements }))}
    <button class="link" @click=${open}>Table of the field</button>
    ${field && extension ? html`<span class="note">${withFormulas(`The steps compute in the larger field $F_${q}(${extension.letter})$, and write its other elements likewise, with $${extension.letter}$ for $a$.`)}</span>` : nothing}
  </div>`;
}

/**
 * F_q, in the order of the powers of a if that is primitive.
 * @param {Session} session
 * @param {Opened} opened
 */
function ownField(session, opened) {
  const { analysis, sought, first } = opened;
  const slot = session.query("table of elements", [analysis], (run) =>
    session.calculator.fieldElements(fieldOf(analysis), { ...run, elements: "polynomials" }),
  );
  const draw = (/** @type {FieldElements} */ { names, powers }) => {
    const [isPrimitive, p] = [powers.length === names.length - 1, powers[1]];
    const all = session.local("rows of elements", names, () =>
      isPrimitive
        ? [
            ["0", "0", 0],
            ...powers.map((number, i) => [i > 1 ? `a^${i}` : names[number], names[number], number]),
          ]
        : names.map((name, number) => [name, number]),
    );
    const wanted = sought.replace(/[\s*]/g, "");
    const rows = wanted
      ? all.filter((row) => row.some((cell) => `${cell}`.replaceAll("*", "") === wanted))
      : all;
    const seek = (/** @type {Event} */ event) =>
      session.change(opened, { sought: inputOf(event).value, first: 0 });
    return html`<p>${withFormulas(`In $F_${analysis.q}$, $a$ is a root of`)} ${polynomial(analysis.modulus ?? "")}.
        ${withFormulas(`${isPrimitive ? "" : `It has order ${powers.length}, so not every element is a power of it. `}In base ${p}, a number’s digits are the coefficients of its polynomial. Every box takes each of these forms.`)}</p>
      ${all.length > PAGE ? html`<label class="field"><span>Find an element, such as 5, a^7 or a+1</span><input name="element" autocomplete="off" autocapitalize="off" @input=${seek} /></label>` : nothing}
      ${rows.length > 0 ? elementTable(["Power", "Polynomial", "Number"].slice(isPrimitive ? 0 : 1), rows.slice(first, first + PAGE)) : html`<p class="note">No element stands in the table like that.</p>`}
      ${pager(first, PAGE, rows.length, (first) => session.change(opened, { first }), "elements")}`;
  };
  return answer(slot, draw);
}

/**
 * The powers of the root that a decoding computes with.
 * @param {Session} session
 * @param {Opened} opened
 * @param {Extension} extension
 */
function largerField(session, opened, extension) {
  const [{ analysis, firstPower: first }, { letter, order, root }] = [opened, extension];
  const { q } = analysis;
  const query = { ...fieldOf(analysis), n: order, root: root.text, first, count: PAGE };
  const slot = session.queryInNotation("table of the extension", [extension, first], (run) =>
    session.calculator.fieldTable(query, run),
  );
  const size = q ** degreeOf(extension);
  const isNumbered = size <= LOOKED_UP;
  const draw = (/** @type {FieldTable} */ { rows }) =>
    elementTable(
      ["Power", "Polynomial", "Number"].slice(0, isNumbered ? 3 : 2),
      rows.map(({ exponent, value: { text, coefficients } }) => [
        `${letter}^${exponent}`,
        text.replaceAll("β", letter),
        ...(isNumbered ? [coefficients.reduceRight((number, digit) => number * q + digit)] : []),
      ]),
    );
  return html`<p>${withFormulas(`$F_${q}(${letter})$ has $${q}^${degreeOf(extension)}$ elements, and $${letter}$ is a root of`)} ${polynomial(root.text, 24)}.
      ${withFormulas(`${size > order + 1 ? `It has order ${order}, so not every element is a power of it. ` : ""}${isNumbered ? `In base ${q}, a number’s digits are the coefficients of its polynomial. ` : ""}The points $${letter}^i$ and the locators are always written as powers.`)}</p>
    ${answer(slot, draw)} ${pager(first, PAGE, order, (firstPower) => session.change(opened, { firstPower }), "powers")}`;
}

/** @type {(session: Session, opened: Opened) => unknown} */
export const elementsDialog = (session, opened) =>
  html`${opened.analysis.modulus ? ownField(session, opened) : nothing}${opened.extension ? largerField(session, opened, opened.extension) : nothing}`;
