// The grid of circulants of a quasi-cyclic code or of its square, and its polynomials.
import { html, nothing } from "lit-html";
import { circulantsScene, CORNER } from "../../../diagrams/circulants.js";
import { gridFields } from "../../../state/circulants.js";
import { checkBox, choice, onDemand } from "../../parts/controls.js";
import { figure } from "../../parts/figure.js";
import { offerResult } from "../../parts/offer.js";
import { codesNamed, missingSquare, parametersOf, SIDES, specOf } from "../../parts/queries.js";
import { answer } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { counted, formula, polynomial } from "../../text/typeset.js";

/** @import { CirculantGrid, QuasiCyclic } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */
/** @import { Slot } from "../../../state/slot.js" */
/** @import { Side } from "../../parts/queries.js" */

/** Blocks of a few positions turn up by chance in small matrices, and are worth no picture. */
const SMALLEST_FOUND = 5;
/** A larger grid may not fit a narrow page. */
const FEW_COLUMNS = 12;
const LISTED = 24;

/** @param {Result} result */
export const hasCirculants = ({ analysis: { quasiCyclic } }) =>
  Boolean(quasiCyclic && (!quasiCyclic.found || quasiCyclic.blockSize >= SMALLEST_FOUND));

/** Which shifts preserve a code, as a sentence. @param {QuasiCyclic} shifts */
export function shiftsSentence({ m, blockSize, index, constant, constantText, positions, found }) {
  const blocks = `${counted(index, positions ? "interleaved block" : "block")} of ${counted(blockSize, "position")}`;
  const shifts =
    typeof m === "number"
      ? "shifting all at once keeps it"
      : `the shifts of Z_${m[0]} × Z_${m[1]} within them keep it`;
  const twist = constant === 1 ? "" : `, if the symbols that come round are multiplied by ${constantText}`;
  return `It is quasi-cyclic of index ${index}: it has ${blocks}, and ${shifts}${twist}.${found ? " That was found in its matrix." : ""}`;
}

/** The blocks that are not zero. @param {CirculantGrid} grid */
function polynomials({ rows }) {
  const named = rows.flatMap((row, i) =>
    row.flatMap(({ places, text }, j) => (places.length > 0 ? [{ i, j, text }] : [])),
  );
  const item = (/** @type {typeof named[number]} */ { i, j, text }) =>
    html`<dt>${rows.length > 1 ? `Row ${i + 1}, block` : "Block"} ${j + 1}</dt><dd>${polynomial(text, 32)}</dd>`;
  return html`<dl class="formulas" data-blocks>${named.slice(0, LISTED).map(item)}</dl>
    ${named.length > LISTED ? html`<p class="note">And ${named.length - LISTED} more. “As text” has them all.</p>` : nothing}`;
}

/**
 * @param {Session} session
 * @param {CirculantGrid} grid
 * @param {Side} side
 */
function picture(session, grid, side) {
  const [{ rows, shifts, parityCheck, given }, state] = [
    grid,
    session.local("grid of circulants", null, () => ({ overview: false })),
  ];
  const { m, index, blockSize, constantText, positions } = shifts;
  if (rows.length === 0)
    return html`<p class="note">${parityCheck ? "It is the whole space, so it has no checks." : "It is the zero code, so it has no generators."}</p>`;
  const [isLarge, blocks] = [
    index > FEW_COLUMNS,
    rows.flat().filter(({ places }) => places.length > 0).length,
  ];
  const overview = isLarge && state.overview;
  const controls = isLarge
    ? checkBox("Overview", "overview", overview, (overview) => session.change(state, { overview }))
    : nothing;
  const asText = () => {
    const { polynomials, exponents } = gridFields(grid);
    offerResult(
      session,
      exponents ? "The base matrix" : "The polynomials",
      "circulants.txt",
      `${exponents ?? polynomials}\n`,
    );
  };
  const ring =
    typeof m === "number" ? `x^${m} − ${constantText}` : `x^${m[0]} − ${constantText} and y^${m[1]} − 1`;
  const notes = [
    given || session.picture ? "" : "These rows come from the echelon form.",
    positions
      ? `The positions are drawn block by block, in the order ${positions.slice(0, 6).join(", ")}${positions.length > 6 ? ", …" : "."}`
      : "",
    rows.length > CORNER.rows || index > CORNER.columns ? "Only the upper left corner is drawn." : "",
  ];
  const drawn = figure(session, "circulants", (width) => circulantsScene(grid, width, overview), {
    controls,
    exports: html`<button @click=${asText}>As text</button>`,
    inputs: [grid, overview],
    embeds: `${parityCheck ? "parity-checks" : "generators"}${side === "square" ? "-square" : ""}`,
    subject: () => codesNamed(session, side),
  });
  if (session.picture)
    return html`${drawn}${notes.some(Boolean) ? html`<p class="note">${notes.join(" ")}</p>` : nothing}`;
  return html`<p data-grid>${parityCheck ? "Its parity checks are" : "It is spanned by"} the rows of ${rows.length} × ${index} ${explained("circulants")} of size ${blockSize}, each a polynomial modulo ${formula(ring)}. <span class="note">${notes.join(" ")}</span></p>
    ${drawn}
    ${onDemand(session, "The polynomials of the blocks", () => polynomials(grid), blocks <= 4)}`;
}

const NO_GRID = html`<p class="note">This needs a quasi-cyclic code, and the current code is not known to be one.</p>`;

/** @type {(session: Session, result: Result, side: Side, parityCheck?: boolean) => Slot<CirculantGrid>} */
const gridOf = (session, { spec }, side, parityCheck) =>
  session.queryInNotation("circulants", [spec, side, parityCheck], (run) =>
    session.calculator.circulants(specOf(spec, side), { ...run, parityCheck }),
  );

/** @type {(side: Side, parityCheck?: boolean) => (session: Session, result: Result) => unknown} */
export const gridPicture = (side, parityCheck) => (session, result) => {
  if (!result.analysis.quasiCyclic) return NO_GRID;
  if (!parametersOf(result, side)) return missingSquare(session, result);
  return answer(gridOf(session, result, side, parityCheck), (found) => picture(session, found, side));
};

/**
 * @param {Session} session
 * @param {Result} result
 */
export function circulantsPanel(session, result) {
  if (!result.analysis.quasiCyclic) return NO_GRID;
  const state = session.local("circulants", null, () => ({ side: /** @type {Side} */ ("code") }));
  const asked = session.local(`rows of ${state.side}`, result.spec.kind, () => ({
    parityCheck: /** @type {boolean | undefined} */ (undefined),
  }));
  const [{ side }, { parityCheck }] = [state, asked];
  const sides = choice("Which code", SIDES, side, (side) => session.change(state, { side }));
  if (!parametersOf(result, side)) return html`<p>${sides}</p>${missingSquare(session, result)}`;
  const grid = gridOf(session, result, side, parityCheck);
  /** @type {[string, string][]} */
  const matrices = [
    ["rows", "Generators"],
    ["checks", "Parity checks"],
  ];
  const shown = (parityCheck ?? grid.value?.parityCheck) ? "checks" : "rows";
  return html`<div class="controls">${sides}${choice("Which matrix", matrices, shown, (which) => session.change(asked, { parityCheck: which === "checks" }))}</div>
    ${answer(grid, (found) => picture(session, found, side))}`;
}
