// The graph of restricted weights, the walk of a number through it, and the recurrence that it gives.
import { html, nothing } from "lit-html";
import { graphScene, vertexLabel } from "../../../diagrams/graph.js";
import { dotSource } from "../../../export/dot.js";
import { baseOf } from "../../../state/kinds.js";
import { EXAMPLE } from "../../../state/starter.js";
import { onDemand, settingBox } from "../../parts/controls.js";
import { figure } from "../../parts/figure.js";
import { offerText } from "../../parts/offer.js";
import { codesNamed, opener } from "../../parts/queries.js";
import { answer, refusal } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { bigNumber, counted, polynomial, prose } from "../../text/typeset.js";

/** @import { FamilyParameters, GraphDiagram, Recurrence, Walk } from "../../../generated/types.js" */
/** @import { Session } from "../../../state/session.js" */

/** Adjacency matrices are shown up to this order, and walks written out up to this length. */
const [SHOWN_ORDER, SHOWN_STEPS] = [48, 64];

/**
 * The family of the code that the spec starts from. It needs no set, so it may be longer than any that can be built.
 * @param {Session} session
 * @returns {FamilyParameters | undefined}
 */
export function familyOf(session) {
  const { kind, q, k, s, m, withoutZero } = baseOf(session.state.spec).base;
  return kind === "restrictedWeight" ? { q, k, s, m, withoutZero } : undefined;
}

/** @param {Session} session */
export function noFamily(session) {
  const open = opener(session, EXAMPLE);
  return html`<p class="note">This belongs to the restricted-weight codes, and the current code is not built from one. ${open ? html`<button class="link" @click=${open}>Open an example</button>` : nothing}</p>`;
}

/**
 * @param {Walk} walk
 * @param {{ s: number, m: number }} rule
 * @param {{ step?: number }} state
 * @param {Session} session
 */
function walkDigits({ t, digits, windowSums, brokenAt }, { s, m }, state, session) {
  const start = state.step ?? brokenAt;
  const inWindow = (/** @type {number} */ index) =>
    start !== null && (index - start + digits.length) % digits.length < s;
  const digit = (/** @type {number} */ value, /** @type {number} */ index) => {
    const show = () => session.change(state, { step: index });
    return html`<button class="digit ${inWindow(index) ? "window" : ""} ${windowSums[index] > m ? "broken" : ""}" title="Step ${index + 1}: its window sums to ${windowSums[index]}"
      @click=${show} @focus=${show} @pointerenter=${show}>${value}<small>${windowSums[index]}</small></button>`;
  };
  const verdict =
    brokenAt === null
      ? `${bigNumber(t)} is in W: no window sums to more than ${m}, so its digits trace a closed walk of ${counted(digits.length, "step")}.`
      : `${bigNumber(t)} is not in W: the window from digit ${brokenAt + 1} sums to ${windowSums[brokenAt]}, more than ${m}, so the walk breaks off.`;
  return html`<div class="digits" @pointerleave=${() => session.change(state, { step: undefined })}>${digits.slice(0, SHOWN_STEPS).map(digit)}${digits.length > SHOWN_STEPS ? "…" : nothing}</div>
    <p data-verdict aria-live="polite">${explained(verdict)}</p>
    <p class="note">${explained(`Under each digit stands the sum of the ${s} digits from there, read cyclically.`)} <span class="hint">Point at one to see its step.</span></p>`;
}

/** @param {Recurrence} family */
function recurrence({
  characteristicPolynomial,
  recurrence: coefficients,
  initialValues,
  growthRate,
  growthExponent,
  vertices,
}) {
  const terms = coefficients.flatMap((c, index) =>
    c === "0"
      ? []
      : [
          `${c.startsWith("-") ? "−" : "+"} ${c.replace("-", "").replace(/^1$/, "")}\u200aN′_(k−${index + 1})`,
        ],
  );
  const sum = `${terms.slice(0, 24).join(" ").replace(/^\+ /, "")}${terms.length > 24 ? " + ⋯" : ""}`;
  const start = `${initialValues.slice(0, 16).map(bigNumber).join(", ")}${vertices > 16 ? ", …" : ""}`;
  return html`<dl class="formulas">
    <dt>Dimension</dt><dd>${prose("N′_k = Tr")} <var>A</var><sup><var>k</var></sup>, ${prose("the number of closed walks of length k (Corollary 5.18)")}</dd>
    <dt>Characteristic polynomial</dt><dd data-characteristic>${polynomial(characteristicPolynomial)}</dd>
    <dt>Recurrence</dt><dd>${prose(`N′_k = ${sum}`).map((part) => (typeof part === "string" ? part.replaceAll("\u00a0+", " +") : part))}${prose(`, from N′_0, N′_1, … = ${start}`)}</dd>
    <dt>Growth</dt><dd>${prose(`γ ≈ ${growthRate.toFixed(6)}, so the dimension grows like γ^k, or n^(${growthExponent.toFixed(4)})`)}</dd>
  </dl>`;
}

/**
 * @param {Session} session
 * @param {GraphDiagram} graph
 */
function adjacencyTable(session, { vertices, adjacency }) {
  const labels = vertices.map(vertexLabel);
  if (labels.length > SHOWN_ORDER)
    return html`<p class="note">It has ${labels.length} rows, too many to show. The DOT export lists every edge.</p>`;
  return table(session, "adjacency", {
    head: ["from, to", ...labels],
    rows: adjacency.map((row, index) => [labels[index], ...row]),
  });
}

/** @param {Session} session */
export function graphPanel(session) {
  const [parameters, { calculator }] = [familyOf(session), session];
  if (!parameters) return noFamily(session);
  const { q, k, s, m } = parameters;
  const family = session.query("family", [q, k, s, m], async (run) => ({
    ...(await calculator.family({ q, k, s, m }, run)),
    s: Number(s),
    m: Number(m),
  }));
  // The graph is the same for every k.
  const graph = session.query("graph", [q, s, m], (run) => calculator.familyGraph({ q, k: s, s, m }, run));
  const t = session.state.view.walk || family.current?.largest;
  const walk = session.query(
    "walk",
    [q, k, s, m, t],
    (run) => calculator.walk({ ...parameters, t: t ?? 0 }, run),
    { manual: t === undefined },
  );
  const state = session.local("walk", walk.value, () => /** @type {{ step?: number }} */ ({}));
  const walked = walk.fresh || (walk.running && graph.fresh && family.fresh) ? walk.value : undefined;

  // The family may be too long to have a code on show.
  const subject = () =>
    `k = ${k}, s = ${s}, m = ${m}${session.analysis.fresh ? `:\u2003${codesNamed(session)}` : ""}`;

  /** @param {GraphDiagram} drawn */
  const picture = (drawn) => {
    const { places } = drawn;
    const dot = html`<button @click=${() => offerText(session, "The graph as DOT", "graph.dot", dotSource(drawn))}>DOT</button>`;
    if (!places)
      return html`<p class="note">With ${drawn.vertices.length} vertices, the graph is too large to draw legibly. ${session.picture ? nothing : html`<span class="exports">${dot}</span>`}</p>`;
    return figure(
      session,
      "graph",
      (width, highlights) =>
        graphScene(
          { ...drawn, places },
          { width, walk: graph.fresh && highlights ? walked : undefined, step: state.step },
        ),
      { exports: dot, highlight: "the walk", subject },
    );
  };
  if (session.picture) return answer(family, () => [answer(graph, picture), refusal(walk)]);
  return answer(
    family,
    (
      counts,
    ) => html`${session.isBrief ? nothing : html`<p class="note">${explained(`A vertex is a string of s − 1 = ${counts.s - 1} digits. An edge appends one more, if the ${counts.s} then sum to at most m = ${counts.m}, and drops the first. The members of W, which is I, are the closed walks of length k = ${counts.k} (Proposition 5.16).`)}</p>`}
      <div class=${counts.vertices <= 6 ? "split" : ""}>
        <div>${answer(graph, picture)}</div>
        <div>
          <div class="numbers wide">${settingBox(session, "Follow the number t", "walk", session.state.view.walk ?? "", { hint: bigNumber(counts.largest), invalid: Boolean(walk.error) })}</div>
          ${family.fresh ? refusal(walk) : nothing} ${walked ? walkDigits(walked, counts, state, session) : nothing}
        </div>
      </div>
      ${session.isBrief ? nothing : [recurrence(counts), onDemand(session, "Adjacency matrix", () => answer(graph, (drawn) => adjacencyTable(session, drawn)))]}`,
  );
}
