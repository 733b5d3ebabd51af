// The steps of a calculation.
import { html, nothing } from "lit-html";
import { tableOf } from "../../../export/steps.js";
import { bareTable } from "../../parts/table.js";
import { formula, withFormulas } from "../../text/typeset.js";

/** @import { Step } from "../../../generated/types.js" */

/** The page shows this much of a long step. The export has all of it. */
const SHOWN_ROWS = 16;

/** @param {Step} step */
export const formulas = ({ formulas: all }) =>
  all.length === 0
    ? nothing
    : html`<p class="equations">${all.slice(0, SHOWN_ROWS).map((each) => html`<span>${formula(each)}</span>`)}${all.length > SHOWN_ROWS ? "…" : nothing}</p>`;

/** @param {Step} step */
export const stepItem = (step) =>
  html`<li data-step=${step.title}>
    <p><b>${step.title}.</b> ${withFormulas(step.text)}</p>
    ${formulas(step)} ${step.table.length > 0 ? bareTable(step.title, tableOf(step.table.slice(0, SHOWN_ROWS + 1))) : nothing}
    ${step.table.length > SHOWN_ROWS + 1 ? html`<p class="note">The first ${SHOWN_ROWS} rows. The export has more.</p>` : nothing}
  </li>`;

/** @param {Step} step */
export const longDivision = (step) =>
  html`<div data-division>
    <p class="note">${withFormulas(step.text)}</p>
    <pre class="scrolls division" tabindex="0" role="group" aria-label=${step.title}>${step.lines?.join("\n")}</pre>
    ${formulas(step)}
  </div>`;
