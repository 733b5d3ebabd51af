// The best CSS-T pairs of a length, over the distance.
import { html, nothing } from "lit-html";
import { pairsScene } from "../../../diagrams/plot.js";
import { BAR, halvesOf, layersOf } from "../../../state/doubling.js";
import { coreOf, partnerSettings } from "../../../state/partner.js";
import { EXAMPLE, lengthByExponent } from "../../../state/starter.js";
import { pairRing } from "../../form/partner.js";
import { figure } from "../../parts/figure.js";
import { ownBox } from "../../parts/own-boxes.js";
import { opener } from "../../parts/queries.js";
import { progress, refusal, runButton, UNFINISHED } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { cosetUnion, counted } from "../../text/typeset.js";
import { CSS_T_CONDITION } from "./quantum.js";

/** @import { BestCssT, CssTTable, Spec } from "../../../generated/types.js" */
/** @import { Draft } from "../../../state/kinds.js" */
/** @import { Result, Session } from "../../../state/session.js" */
/** @import { Slot } from "../../../state/slot.js" */

/** @type {(length: number, dimension: number, distance: number | null) => string} */
const parameters = (length, dimension, distance) => `[[${length}, ${dimension}, ≥\u202f${distance}]]`;
/** @type {(code: Spec) => number[]} */
const leadersOf = (code) => /** @type {Draft} */ (coreOf(code).core).set;

/** The settings that give the inner code of a pair. @type {(outer: Spec, inner: Spec) => ReturnType<typeof partnerSettings>} */
export function innerSettings(outer, inner) {
  const sets = layersOf(inner).map((layer) => leadersOf(layer).join(", "));
  if (sets.length === 1 && halvesOf(outer).doublings > 0) sets.push("");
  return partnerSettings("inner", "set", sets.join(` ${BAR} `).trim());
}

const NO_PAIR = html`<p data-pair>No such pair of this length encodes a qubit with distance 2 or more.</p>`;
const TIMES = ["", "doubled", "doubled twice", "doubled three times"];
const LAYERS = ["E", "F", "G", "H"];

/**
 * The generating sets of a pair, and for a doubled one how it is made of them.
 * @param {Spec} outer
 * @param {Spec} inner
 * @param {number} length
 */
function construction(outer, inner, length) {
  const [{ base, doublings, puncture }, layers] = [halvesOf(outer), layersOf(inner)];
  const names =
    doublings > 0 ? ["D", ...LAYERS].map((letter) => `Set of ${letter}`) : ["Outer set", "Inner set"];
  const sets = [base, ...layers].map(
    (code, index) => html`<dt>${explained(names[index])}</dt><dd>${cosetUnion(leadersOf(code))}</dd>`,
  );
  const words =
    layers.length === 1
      ? "The inner code repeats each word of E as often."
      : doublings === 1
        ? "The inner code has the words (u, u + v), with u in E and v in F."
        : `The inner code comes from ${LAYERS.slice(0, layers.length - 1).join(", ")} and ${LAYERS[layers.length - 1]} by the step (u, u + v), taken as often.`;
  const sentences = [
    `The pair (D, E) of ${coreOf(base).isExtended ? "extended " : ""}cyclic codes of length ${Math.ceil(length / 2 ** doublings)} is ${TIMES[doublings]}.`,
    `The outer code is ${2 ** doublings} copies of D, side by side.`,
    words,
    puncture ? "At position 0, the outer code is then punctured and the inner shortened." : "",
  ];
  return html`${doublings > 0 ? html`<p data-doubling>${explained(sentences.join(" ").trim())}</p>` : nothing}
    <dl class="reasons">${sets}</dl>`;
}

/**
 * Makes a pair the current one, and brings its panel into view.
 * @type {(session: Session, outer: Spec, inner: Spec, label: string) => unknown}
 */
function openButton(session, outer, inner, label) {
  const onClick = (/** @type {Event} */ event) => {
    const root = /** @type {ParentNode} */ (
      /** @type {unknown} */ (/** @type {Node} */ (event.target).getRootNode())
    );
    const settings = innerSettings(outer, inner);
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
  const cyclicPair = session.local("its cyclic codes", pair, () => [
    halvesOf(outer).base,
    layersOf(inner)[0],
  ]);
  const ring = pairRing(session, "best-pair", cyclicPair, parameters(length, dimension, distance));
  if (session.picture) return ring;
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
      ${construction(outer, inner, length)}
      <div class="controls">${openButton(session, outer, inner, "Open this pair")}${larger ? nothing : runButton(rows, "Add non-cyclic rows")}${progress(rows)}</div>
      ${refusal(rows)}
      ${larger ? html`<p data-added role="status">${outcome}</p>${larger.added > 0 ? openButton(session, larger.outer, inner, "Open it with these rows") : nothing}` : nothing}
    </div>
    ${ring}
  </div>`;
}

/**
 * The searches at the length of the code or of the link, their pairs by distance, and the one that is shown. A doubled pair comes
 * before the cyclic one that it beats.
 * @param {Session} session
 * @param {Result} result
 */
export function pairsOf(session, { analysis: { length } }) {
  const { view } = session.state;
  const n = view.pairLength ?? String(length);
  /** @type {(name: string, doubled: boolean) => Slot<CssTTable>} */
  const search = (name, doubled) =>
    session.query(
      name,
      [n],
      (run) => session.calculator.cssTTable({ n: /** @type {never} */ (n), doubled }, run),
      { kept: true },
    );
  const searches = [search("CSS-T pairs", false), search("doubled CSS-T pairs", true)];
  const [cyclic, all] = searches.map(({ current }) => current?.pairs ?? []);
  const reach = (/** @type {BestCssT} */ row) => row.distance ?? 0;
  const gains = (/** @type {BestCssT} */ row) =>
    row.doublings && cyclic.every((other) => reach(other) < reach(row) || other.dimension < row.dimension);
  const rows = [...all.filter(gains), ...cyclic].sort((a, b) => reach(a) - reach(b));
  // A link with a distance alone means the cyclic pair.
  const offered = "pairDistance" in view && !("pairDoubled" in view) && cyclic.length > 0 ? cyclic : rows;
  const chosen = offered.find((row) => reach(row) >= Number(view.pairDistance ?? 3)) ?? offered.at(-1);
  return { n, searches, rows, chosen };
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function cssTPanel(session, result) {
  const { n, searches, rows, chosen } = pairsOf(session, result);
  const choose = (/** @type {BestCssT} */ row) => () =>
    session.editView({ pairDistance: String(row.distance), pairDoubled: row.doublings ? "true" : undefined });
  const datum = (/** @type {BestCssT} */ row) => ({
    x: row.distance ?? 0,
    y: row.dimension,
    hollow: !row.proved,
    tip: parameters(row.length, row.dimension, row.distance),
    onClick: choose(row),
  });
  const [cyclic, doubled] = [false, true].map((is) =>
    rows.filter((row) => Boolean(row.doublings) === is).map(datum),
  );
  const contents = {
    head: ["Distance", "Qubits encoded", "Status"],
    rows: rows.map((row) => [
      `≥ ${row.distance}${row.doublings ? `, ${TIMES[row.doublings]}` : ""}`,
      row.dimension,
      row.proved ? "proved" : "largest found",
    ]),
  };
  const plot = (/** @type {BestCssT} */ shown) =>
    figure(
      session,
      "css-t",
      (width) => pairsScene(cyclic, doubled, session.picture ? undefined : datum(shown), width),
      {
        subject: () => `Binary CSS-T pairs of length ${n}`,
      },
    );
  const results = (/** @type {BestCssT} */ shown) =>
    html`<div class="split">
        ${plot(shown)}
        ${table(session, "css-t", contents, { choose: (index) => choose(rows[index]), current: rows.indexOf(shown) })}
      </div>`;
  const refused = searches.find(({ error }) => error && error.code !== "stopped");
  const open = searches.filter(({ current }) => !current?.complete);
  if (session.picture) {
    const drawn = !chosen
      ? nothing
      : session.picture === "css-t"
        ? plot(chosen)
        : chosenPair(session, chosen);
    return refused ? refusal(refused) : [drawn, open.length > 0 ? UNFINISHED : chosen ? nothing : NO_PAIR];
  }
  const controls = () =>
    open.length > 0
      ? html`<div class="controls">${runButton(open, "Prove the rest")}${progress(open)}</div>`
      : nothing;
  const longer = session.host.isPage && opener(session, EXAMPLE);
  // A length that came with the code is no fault of the user's.
  const obstacle = (/** @type {Slot<CssTTable>} */ search) =>
    "pairLength" in session.state.view || search.error?.code === "crashed"
      ? refusal(search)
      : html`<p class="note">There is no search at this length. ${search.error?.message}</p>`;
  return html`<p class="note">${explained(`An outer code with an inner code in it makes a CSS code. For each distance, this finds the binary pair${/^\d+$/.test(n) ? ` of length ${n}` : ""} that meets the CSS-T condition, ${CSS_T_CONDITION}, and encodes the most qubits. The codes are cyclic, or extended cyclic if the length is even. The distance is the BCH bound of the inner code’s dual. A pair that is doubled from a shorter one is listed too, where it encodes more.`)}</p>
    <div class="numbers">${ownBox(session, { label: "Length n", key: "pairLength", value: n, usual: result.analysis.length, invalid: refused?.error?.field === "n" })}</div>
    ${refused ? obstacle(refused) : controls()}
    ${chosen ? html`${results(chosen)}${chosenPair(session, chosen)}` : open.length === 0 ? html`${NO_PAIR}${longer ? html`<p><button class="link" @click=${longer}>Open a code of length ${lengthByExponent(EXAMPLE)}</button></p>` : nothing}` : nothing}`;
}
