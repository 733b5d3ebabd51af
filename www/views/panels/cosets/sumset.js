// The sumset diagram and the table of coset sums.
import { html, nothing } from "lit-html";
import { sumsetScene } from "../../../diagrams/sumset.js";
import { pager, zoom } from "../../parts/controls.js";
import { figure } from "../../parts/figure.js";
import { exponentsOf, missingSquare, noExponents } from "../../parts/queries.js";
import { answer } from "../../parts/status.js";
import { tableExports } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { counted, prose } from "../../text/typeset.js";

/** @import { Cell, CosetSums, Strip } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

const [STRIP_CELLS, PAGE] = [256, 35];
/** Up to this many cosets, the sums stand in a triangle. */
const WRITTEN_SIDE = 6;
/** A larger table becomes a list, with pages of this many sums. */
const LISTED_SUMS = 6;

/** @type {(sum: number[], target: number) => unknown} */
const listed = (sum, target) =>
  sum.map((leader) => (leader === target ? html`<mark>${leader}</mark> ` : `${leader} `));

/** @param {CosetSums} sums */
const triangle = ({ leaders, table, target }) =>
  html`<table class="sums">
    <tr><th scope="col">+</th>${leaders.map((leader) => html`<th scope="col">[${leader}]</th>`)}</tr>
    ${leaders.map((leader, i) => html`<tr><th scope="row">[${leader}]</th>${table[i].map((sum) => html`<td>${listed(sum, target)}</td>`)}</tr>`)}
  </table>`;

/**
 * @param {Session} session
 * @param {CosetSums} sums
 * @param {number} cosets How many I has.
 */
function sumTable(session, sums, cosets) {
  const { leaders, table, target } = sums;
  const all = table.flatMap((entries, i) =>
    entries.map((sum, j) => ({ name: `[${leaders[i]}] + [${leaders[j]}]`, sum })),
  );
  const isSmall = leaders.length <= WRITTEN_SIDE && all.every(({ sum }) => sum.length <= 12);
  const page = session.local("listed sums", sums, () => ({ first: 0 }));
  const list = () => {
    const ordered = all.toSorted((a, b) => Number(b.sum.includes(target)) - Number(a.sum.includes(target)));
    return html`<table class="sums list">${ordered.slice(page.first, page.first + LISTED_SUMS).map(({ name, sum }) => html`<tr><th scope="row">${name}</th><td>${listed(sum, target)}</td></tr>`)}</table>`;
  };
  const rows = all.map(({ name, sum }) => [name, sum.join(" ")]);
  return html`<p class="note">The cosets in each sum of two cosets${isSmall ? "" : `, first the sums that hold [${target}]`}. ${cosets > leaders.length ? prose(`This covers the first ${leaders.length} of the ${cosets} cosets of I.`) : ""}</p>
    <div class="scrolls" tabindex="0" role="group" aria-label="Table of coset sums">${isSmall ? triangle(sums) : list()}</div>
    <div class="toolbar">
      ${isSmall ? nothing : pager(page.first, LISTED_SUMS, all.length, (first) => session.change(page, { first }), "sums")}
      ${tableExports(session, "sums", { head: ["Sum", "Leaders of its cosets"], rows })}
    </div>`;
}

/**
 * @param {CosetSums} sums
 * @param {number} n
 * @param {number} order Of the constant.
 */
function pairList({ target, pairs, pairCount }, n, order) {
  if (pairCount === 0)
    return html`<p>${explained(`No two members of I add up to ${target}${order > 1 ? "" : `, so β^${target} is a zero of C²`}.`)}</p>`;
  const shown = pairs.slice(0, 12);
  return html`<p><b>Coset [${target}]</b> comes from ${counted(pairCount, "pair")} of cosets:</p>
    <ul class="pairs">
      ${shown.map(({ leaders, terms }) => html`<li>[${leaders[0]}] + [${leaders[1]}], as ${terms[0]} + ${terms[1]} ${terms[0] + terms[1] >= n ? "≡" : "="} ${target}</li>`)}
      ${pairCount > shown.length ? html`<li>and ${pairCount - shown.length} more</li>` : nothing}
    </ul>`;
}

/** @param {Strip} strip */
function meaning({ classes, multiplicity }) {
  const square =
    classes > 1
      ? `I lies in the class of 1 modulo ${classes}, so I + I lies in that of 2: the square has the constant λ², and the generating set I + I.`
      : "C² is the cyclic code with generating set I + I (Theorem 3.3).";
  return multiplicity > 1
    ? `${square} A bar shows how often the check polynomial has that root. Roots that occur e and f times give a sum that occurs up to e + f − 1 times.`
    : `${square} A gap in that set is a run of zeros, and the BCH bound turns it into a distance (Theorem 3.7).`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function sumsetPanel(session, result) {
  const [{ spec }, exponents] = [result, exponentsOf(result)];
  if (!exponents) return noExponents(result);
  const { modulus: n, generatingSet, sumset: leaders } = exponents;
  if (!leaders) return missingSquare(session, result);
  const state = session.local("sumset", spec, () => ({
    first: 0,
    target: leaders[Math.min(2, leaders.length - 1)] ?? 0,
  }));
  const view = zoom(session, "sumset", n);
  const window = { from: view.from, span: view.span, count: STRIP_CELLS, alongRun: true };
  const strip = session.query("sumset", [spec, view.from, view.span], (run) =>
    session.calculator.strip(spec, window, run),
  );
  const sums = session.query("coset sums", [spec, state.target], (run) =>
    session.calculator.cosetSums(spec, state.target, run),
  );
  const choose = (/** @type {number} */ target) => () => session.change(state, { target });
  const marks = [sums.current?.pairs[0]?.terms ?? [], sums.current ? [sums.current.target] : []];

  /** @param {Cell} cell */
  const react = ({ offset, size, residue, leader, inSumset }) =>
    size === 1 && view.span <= STRIP_CELLS
      ? { name: `sum-${residue}`, tip: `${residue}, in coset [${leader}]`, onClick: choose(leader) }
      : {
          tip: `${inSumset} of these ${size} residues are in I + I.${view.hint}`,
          onClick: () => view.show(view.from + offset + size / 2, Math.max(64, 4 * size)),
        };
  /** @param {Strip} cells */
  const picture = (cells) => {
    const { start, length } = cells.sumsetGap;
    const toGap =
      n > 40 && length > 0 && cells.multiplicity === 1
        ? html`<button @click=${() => view.show(start + length / 2, Math.max(24, 1.6 * length))}>Zoom to the gap</button>`
        : nothing;
    const order =
      cells.step > 1
        ? ` The residues stand in steps of ${cells.step} here, which gives the longest gap; another choice of root would make them consecutive.`
        : "";
    // Without that sentence, the labels would puzzle.
    const note = session.picture || session.isBrief ? order : `${meaning(cells)}${order}`;
    return html`${note ? html`<p class="note">${explained(note)}</p>` : nothing}
      ${figure(session, "sumset", (width, highlights) => sumsetScene(cells, { width, marks: highlights ? marks : [[], []], react }), { controls: html`${view.buttons}${toGap}`, inputs: [cells, sums.current, state], highlight: "the sum" })}`;
  };
  if (session.picture || session.isBrief) return answer(strip, picture);
  const chip = (/** @type {number} */ leader) =>
    html`<button class="chip sum" data-sum=${leader} aria-pressed=${leader === (sums.value?.target ?? state.target)} @click=${choose(leader)}>[${leader}]</button>`;
  return html`${answer(strip, picture)}
    ${
      leaders.length === 0
        ? nothing
        : html`<div class="split">
      <div>
        <p class="note hint">${explained("Choose a coset of I + I to see the pairs that make it.")}</p>
        <div class="chips">${leaders.slice(state.first, state.first + PAGE).map(chip)}</div>
        ${pager(state.first, PAGE, leaders.length, (first) => session.change(state, { first }))}
        <div class="detail" aria-live="polite">${sums.value ? pairList(sums.value, n, exponents.order) : nothing}</div>
      </div>
      <div>${answer(sums, (value) => sumTable(session, value, generatingSet.length))}</div>
    </div>`
    }`;
}
