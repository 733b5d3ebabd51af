// The coset diagram: Z/nZ as a ring, on which I can be edited.
import { html, nothing } from "lit-html";
import { areaKey, lineKey, withLegend } from "../../../diagrams/legend.js";
import { ringScene } from "../../../diagrams/ring.js";
import { fieldOf } from "../../../state/kinds.js";
import { pager, zoom } from "../../parts/controls.js";
import { figure } from "../../parts/figure.js";
import { exponentsOf, noExponents } from "../../parts/queries.js";
import { answer, status } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { counted, prose } from "../../text/typeset.js";

/** @import { Scene } from "../../../diagrams/scene.js" */
/** @import { Cell, CosetDetail, CosetSummary, Strip, Toggle } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

const [RING_CELLS, PAGE, LISTED_MEMBERS] = [256, 35, 12];

/**
 * Adds a coset to I or takes it out. A cyclic code with simple roots is from then on given by its generating set.
 * A second click may come before the answer to the first.
 * @param {Session} session
 * @param {Result} result
 * @param {number} leader
 */
function toggle(session, { spec, analysis }, leader) {
  const { length, cyclic } = analysis;
  if (session.readonly) return;
  if (!cyclic) {
    const clicks = session.local("clicked factors", spec, () => ({ spec: Promise.resolve(spec) }));
    clicks.spec = clicks.spec.then((last) => session.calculator.withCoset(last, leader));
    clicks.spec.then(
      (changed) => session.edit({ spec: changed }),
      (error) => session.tell(error.message),
    );
    return;
  }
  const clicks = session.local("clicked cosets", cyclic, () => ({ set: cyclic.generatingSet }));
  clicks.set = clicks.set.includes(leader)
    ? clicks.set.filter((other) => other !== leader)
    : [...clicks.set, leader].sort((a, b) => a - b);
  session.edit({
    spec: {
      kind: "generatingSet",
      ...fieldOf(analysis),
      n: length,
      set: clicks.set,
      ...(cyclic.root ? { root: cyclic.root } : {}),
    },
  });
}

/**
 * @param {CosetSummary} coset
 * @param {Toggle} change
 * @param {Result} result
 */
function effect({ depth }, { dimension, squareDistance }, { analysis }) {
  const before = analysis.square?.distance?.lower;
  const action =
    depth === (analysis.constacyclic?.multiplicity ?? 1)
      ? "Removing it"
      : depth > 0
        ? "Adding it once more"
        : "Adding it";
  if (squareDistance === null) return "Removing it leaves the zero code.";
  const bound =
    before === squareDistance
      ? `keeps d(C²) ≥ ${before}`
      : `d(C²) ≥ ${squareDistance}${before ? ` in place of ${before}` : ""}`;
  return `${action} gives dimension ${dimension} and ${bound}.`;
}

/**
 * @param {CosetDetail} detail
 * @param {Result} result
 */
function describe({ coset, members, digits, toggle: change }, result) {
  const { q } = result.analysis;
  const listed = members.slice(0, LISTED_MEMBERS);
  const member = (/** @type {number} */ residue, /** @type {number} */ index) =>
    html`<li><b>${residue}</b>${digits ? html`<code>${digits[index].join(q > 10 ? " " : "")}</code>` : nothing}</li>`;
  return html`<p><b>Coset [${coset.leader}]</b> has ${counted(coset.size, "member")} and lies ${prose(coset.inSet ? "in I" : "outside I")}${coset.depth > 1 ? `, ${coset.depth} times over` : ""}. ${prose(effect(coset, change, result))}</p>
    <p class="note">Each is ${q} times the one before, modulo ${exponentsOf(result)?.modulus}${digits ? `, which rotates its base-${q} digits` : ""}:</p>
    <ol class="orbit">${listed.map(member)}${coset.size > listed.length ? html`<li>…</li>` : nothing}</ol>`;
}

/**
 * What the ring means where it is not Z/nZ.
 * @param {Result["analysis"]} analysis
 */
function aboutRoots({ length: n, constacyclic }) {
  if (!constacyclic?.exponents) return nothing;
  const { constantText, constantOrder: r, multiplicity, exponents } = constacyclic;
  const sentences = [
    r > 1
      ? `The roots of x^${n} − ${constantText} are the powers δ^i with i ≡ 1 (mod ${r}), where δ is a root of unity of order ${exponents.modulus}.`
      : `The roots of x^${n} − 1 are the powers β^i, where β is a root of unity of order ${exponents.modulus}.`,
    multiplicity > 1
      ? `Each is a root ${multiplicity} times over, so h may have it up to ${multiplicity} times.`
      : "",
    "I holds the exponents of the roots of the check polynomial h.",
  ];
  return html`<p class="note">${explained(sentences.join(" "))}</p>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function cosetsPanel(session, result) {
  const [{ spec, analysis }, { calculator }] = [result, session];
  const [{ dimension }, exponents] = [analysis, exponentsOf(result)];
  if (!exponents) return noExponents(result);
  const { modulus: n, order, multiplicity } = exponents;
  const state = session.local("cosets", `${analysis.q} ${n} ${order}`, () => ({ first: 0, focus: 1 % n }));
  const view = zoom(session, "ring", n);
  const [window, page] = [
    { from: view.from, span: view.span, count: RING_CELLS },
    { first: state.first, count: PAGE },
  ];
  const strip = session.query("ring", [spec, view.from, view.span], (run) =>
    calculator.strip(spec, window, run),
  );
  const detail = session.query("coset", [spec, state.focus], (run) =>
    calculator.coset(spec, state.focus, run),
  );
  const focus = (/** @type {number} */ leader) => () => session.change(state, { focus: leader });
  const shown = strip.fresh || strip.value?.n === n ? detail.value : undefined;

  /** @param {Cell} cell */
  const react = ({ offset, size, residue, leader, inSet }) =>
    size === 1 && view.span <= RING_CELLS && residue % order !== 1 % order
      ? {}
      : size === 1 && view.span <= RING_CELLS
        ? {
            name: `residue-${residue}`,
            tip: `${residue}, in coset [${leader}]`,
            onHover: focus(leader),
            onClick: session.readonly ? undefined : () => toggle(session, result, leader),
          }
        : {
            name: `cell-${residue}`,
            tip: `${inSet} of the ${size} residues from ${residue} are in I.${view.hint}`,
            onHover: focus(residue),
            onClick: () => view.show(view.from + offset + size / 2, Math.max(96, 4 * size)),
          };

  /** @param {CosetSummary} coset */
  const chip = (coset) => {
    const change = costs.current?.find(({ leader }) => leader === coset.leader);
    const [before, after] = [analysis.square?.distance?.lower, change?.squareDistance];
    const cost = !after ? "" : !before ? `≥ ${after}` : before === after ? "no loss" : `−${before - after}`;
    const label = `Coset ${coset.leader}, of ${counted(coset.size, "member")}. ${change ? effect(coset, change, result) : ""}`;
    return html`<button class="chip" data-coset=${coset.leader} aria-pressed=${coset.inSet} title=${label} ?data-focus=${shown?.coset.leader === coset.leader}
      @click=${() => toggle(session, result, coset.leader)} @focus=${focus(coset.leader)} @pointerenter=${focus(coset.leader)}>
      [${coset.leader}]<small>${coset.inSet ? prose(multiplicity > 1 ? `${coset.depth} of ${multiplicity}` : "in I") : cost || "\u00a0"}</small>
    </button>`;
  };

  /** @type {(cells: Strip, width: number, orbit?: CosetDetail) => Scene} */
  const ring = (cells, width, orbit) => {
    const hasGap = dimension > 0 && multiplicity === 1;
    const scene = ringScene(cells, {
      width,
      title: `The residues modulo ${cells.n}, with the ${multiplicity > 1 ? "" : `${dimension} `}members of I marked`,
      caption:
        orbit && orbit.members.length > 1
          ? []
          : [`Z/${n}Z`, multiplicity > 1 ? `dimension ${dimension}` : `|I| = ${dimension}`],
      gap: hasGap ? cells.gap : undefined,
      orbit: orbit?.members.filter((member) => member < cells.n),
      closed: orbit?.members.length === orbit?.coset.size,
      // The ring of another length may still be on show.
      react: cells.n === n ? react : undefined,
    });
    return withLegend(scene, [
      areaKey(view.span > RING_CELLS ? "share in I" : "in I", "set"),
      hasGap && lineKey("longest gap", "gap"),
      orbit && lineKey(`times ${analysis.q}`, "mark"),
    ]);
  };
  const picture = (/** @type {Strip} */ cells) =>
    figure(session, "cosets", (width, highlights) => ring(cells, width, highlights ? shown : undefined), {
      controls: view.buttons,
      inputs: [cells, shown, result, session.readonly],
      highlight: "the arrows",
      fitsWindow: true,
    });
  if (session.picture) return answer(strip, picture);
  const list = session.query("cosets", [spec, state.first], (run) => calculator.cosets(spec, page, run));
  const costs = session.query(
    "coset costs",
    [spec, state.first],
    (run) => calculator.cosetCosts(spec, page, run),
    { manual: session.isBrief },
  );
  const chips = answer(
    list,
    ({ cosets, first, total }) =>
      html`<div class="chips">${cosets.map(chip)}</div>${pager(first, PAGE, total, (to) => session.change(state, { first: to }))}`,
  );
  if (session.isBrief)
    return html`<div class="split"><div>${answer(strip, picture)}</div><div>${chips}</div></div>`;
  return html`${aboutRoots(analysis)}<div class="split">
    <div>${answer(strip, picture)}</div>
    <div>
      <p class="note">${explained(`The code is given by its generating set I, a union of cosets. The number under a coset says by how much adding it would lower the bound on d(C²).`)} ${session.readonly ? nothing : html`<span class="hint">Click a coset to add or remove it.</span>`}</p>
      ${chips}
      ${costs.running && !costs.asked ? nothing : status(costs)}
      <div class="detail" aria-live="polite">${shown ? describe(shown, result) : nothing}</div>
    </div>
  </div>`;
}
