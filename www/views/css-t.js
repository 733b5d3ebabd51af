// The best CSS-T pairs of a length, over the distance.
import { html, nothing } from "lit-html";
import { pairsScene } from "../diagrams/plot.js";
import { coreOf, partnerSettings } from "../state/partner.js";
import { settingBox } from "./controls.js";
import { figure } from "./figure.js";
import { pairRing } from "./partner.js";
import { CSS_T_CONDITION } from "./quantum.js";
import { progress, refusal, runButton } from "./status.js";
import { table } from "./table.js";
import { explained } from "./terms.js";
import { cosetUnion, counted } from "./typeset.js";

/** @import { BestCssT, Spec } from "../generated/types.js" */
/** @import { Draft } from "../state/kinds.js" */
/** @import { Result, Session } from "../state/session.js" */

/** For a current code that is not binary, or too short or too long to have a table. */
const USUAL_LENGTH = 127;

/** @type {(length: number, dimension: number, distance: number | null) => string} */
const parameters = (length, dimension, distance) => `[[${length}, ${dimension}, ≥\u202f${distance}]]`;
/** @type {(code: Spec) => number[]} */
const leadersOf = (code) => /** @type {Draft} */ (coreOf(code).core).set;

/** The settings that give the inner code of a pair. @param {Spec} inner */
export const innerSettings = (inner) => partnerSettings("inner", "set", leadersOf(inner).join(", "));

/**
 * Makes a pair the current one, and brings its panel into view.
 * @type {(session: Session, outer: Spec, inner: Spec, label: string) => unknown}
 */
function openButton(session, outer, inner, label) {
  const onClick = (/** @type {Event} */ event) => {
    const root = /** @type {ParentNode} */ (
      /** @type {unknown} */ (/** @type {Node} */ (event.target).getRootNode())
    );
    const settings = innerSettings(inner);
    session.open(outer, session.host.isPage ? { ...settings, show: "quantum" } : settings);
    root.querySelector('[data-panel="quantum"]')?.scrollIntoView({ block: "start" });
  };
  return session.readonly ? nothing : html`<button @click=${onClick}>${label}</button>`;
}

/**
 * @param {Session} session
 * @param {BestCssT} row
 */
function chosenPair(session, { outer: found, inner: foundInner, length, dimension, distance, summary }) {
  if (!found || !foundInner) return nothing;
  // Each report of the search brings new objects, for which nothing should be computed again.
  const pair = session.local("chosen pair", JSON.stringify([found, foundInner]), () => [found, foundInner]);
  const [outer, inner] = pair;
  const rows = session.query(
    "further rows",
    pair,
    (run) => session.calculator.maximalCssT({ outer, inner }, run),
    {
      manual: true,
      kept: true,
    },
  );
  const larger = rows.current;
  const outcome =
    larger &&
    (larger.added === 0
      ? "This pair is maximal already: no word can join the outer code."
      : `With ${counted(larger.added, "further row")} it is ${parameters(length, larger.dimension, distance)}, and no other word can join the outer code. Other rows might reach more.`);
  return html`<div class="split">
    <div>
      <h3 data-pair>${parameters(length, dimension, distance)}</h3>
      <p>${summary}</p>
      <dl class="reasons">
        <dt>Outer set</dt><dd>${cosetUnion(leadersOf(outer))}</dd>
        <dt>Inner set</dt><dd>${cosetUnion(leadersOf(inner))}</dd>
      </dl>
      <div class="controls">${openButton(session, outer, inner, "Open this pair")}${larger ? nothing : runButton(rows, "Add non-cyclic rows")}${progress(rows)}</div>
      ${refusal(rows)}
      ${larger ? html`<p data-added role="status">${outcome}</p>${larger.added > 0 ? openButton(session, larger.outer, inner, "Open it with these rows") : nothing}` : nothing}
    </div>
    ${pairRing(session, "best-pair", pair)}
  </div>`;
}

/**
 * The search at the length in the box, and the pair that is shown.
 * @param {Session} session
 * @param {Result} result
 */
export function pairsOf(session, { analysis: { q, length } }) {
  const { view } = session.state;
  const n = view.pairLength ?? String(q === 2 && length >= 15 && length <= 4096 ? length : USUAL_LENGTH);
  const search = session.query(
    "CSS-T pairs",
    [n],
    (run) => session.calculator.cssTTable({ n: /** @type {never} */ (n) }, run),
    { kept: true },
  );
  const { pairs: rows = [], complete } = search.current ?? {};
  const chosen = rows.find((row) => (row.distance ?? 0) >= Number(view.pairDistance ?? 3)) ?? rows.at(-1);
  return { n, search, rows, complete, chosen };
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function cssTPanel(session, result) {
  const { n, search, rows, complete, chosen } = pairsOf(session, result);
  const choose = (/** @type {BestCssT} */ row) => () =>
    session.editView({ pairDistance: String(row.distance) });
  const data = rows.map((row) => ({
    x: row.distance ?? 0,
    y: row.dimension,
    hollow: !row.proved,
    tip: parameters(row.length, row.dimension, row.distance),
    onClick: choose(row),
  }));
  const contents = {
    head: ["Distance", "Qubits encoded", "Status"],
    rows: rows.map((row) => [`≥ ${row.distance}`, row.dimension, row.proved ? "proved" : "largest found"]),
  };
  const current = rows.findIndex((row) => row === chosen);
  const results = () =>
    html`<div class="split">
        ${figure(session, "css-t", (width) => pairsScene(data, data[current], width))}
        ${table(session, "css-t", contents, { choose: (index) => choose(rows[index]), current })}
      </div>`;
  const isRefused = search.error && search.error.code !== "stopped";
  return html`<p class="note">${explained(`An outer code with an inner code in it makes a CSS code. For each distance, this finds the binary pair that meets the CSS-T condition, ${CSS_T_CONDITION}, and encodes the most qubits. The codes are cyclic, or extended cyclic if the length is even. The distance is the BCH bound of the inner code’s dual.`)}</p>
    <div class="numbers">${settingBox(session, "Length n", "pairLength", n, { invalid: search.error?.field === "n" })}</div>
    ${refusal(search)} ${complete || isRefused ? nothing : html`<div class="controls">${runButton(search, "Prove the rest")}${progress(search)}</div>`}
    ${chosen ? html`${results()}${chosenPair(session, chosen)}` : complete ? html`<p data-pair>No such pair of this length encodes a qubit with distance 2 or more.</p>` : nothing}`;
}
