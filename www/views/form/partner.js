// The controls for the second code of a pair, and the picture of both generating sets.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { areaKey, withLegend } from "../../diagrams/legend.js";
import { ringScene } from "../../diagrams/ring.js";
import { halvesOf } from "../../state/doubling.js";
import { openDoubts, secondCodes } from "../../state/doubts.js";
import { asSpec, withChanges } from "../../state/kinds.js";
import { isDescending } from "../../state/order.js";
import { coreOf, partnerChoice, partnerSettings, partnerSpec } from "../../state/partner.js";
import { inputOf, markedRefusal, menu } from "../parts/controls.js";
import { doubtNotice } from "../parts/doubts.js";
import { figure } from "../parts/figure.js";
import { status } from "../parts/status.js";

/** @import { Offer, Spec } from "../../generated/types.js" */
/** @import { Role } from "../../state/partner.js" */
/** @import { Result, Session } from "../../state/session.js" */
/** @import { Slot } from "../../state/slot.js" */

const RING_CELLS = 256;

/** @type {Record<string, string>} */
const CHOICES = {
  csst: "The largest that is CSS-T",
  hull: "The words orthogonal to the code",
  same: "The same code",
  dual: "The dual",
  set: "By its generating set",
  rows: "By its rows",
};

/**
 * A link has only the text of a second code, so an offer is taken by writing out the rows that it gives.
 * @param {Session} session
 * @param {Spec} spec
 * @param {Role} role
 */
function doubtsOfRows(session, spec, role) {
  const { calculator, state } = session;
  const { current } = session.queryInNotation(`doubts of ${role}`, [spec], async (run) => ({
    spec,
    // Its progress is an analysis without the spec, which this slot must not take for its answer.
    analysis: await calculator.analyze(spec, { ...run, onProgress: undefined }),
  }));
  if (!current) return nothing;
  secondCodes(session).set(role, current);
  const take = (/** @type {Offer} */ { changes }) =>
    calculator
      .exportCode(asSpec(withChanges(spec, changes)), "text", { descending: isDescending(state.view) })
      .then(
        (rows) => session.editView({ [`${role}Rows`]: rows }),
        (error) => session.tell(error.message),
      );
  // Its field is that of the first code.
  const keepsField = (/** @type {Offer} */ { changes }) =>
    !changes.modulus && (changes.q ?? current.analysis.q) === current.analysis.q;
  return openDoubts(session, current).map((doubt) =>
    doubtNotice(session, { ...doubt, offers: doubt.offers.filter(keepsField) }, take),
  );
}

/**
 * The spec of the second code, and a function that draws its controls with the refusal of the request that uses it.
 * @param {Session} session
 * @param {Result} result
 * @param {{ role: Role, label: string, named: string[] }} form The first of the named codes is the usual one.
 */
export function partnerOf(session, result, { role, label, named }) {
  const { view } = session.state;
  const choice = partnerChoice(view, role, named[0]);
  const key = `${role}${choice === "set" ? "Set" : "Rows"}`;
  const text = view[key] ?? "";
  const made = session.local(`${role} code`, result.spec, () => ({ from: "", spec: result.spec }));
  const from = `${choice} ${view.order} ${text}`;
  if (made.from !== from)
    Object.assign(made, { from, spec: partnerSpec(result, choice, text, isDescending(view)) });
  const drafts = session.local(
    `${role} drafts`,
    null,
    () => /** @type {Record<string, string>} */ ({ set: "1" }),
  );
  drafts[choice] = text;

  // A link may name a code that this panel would not offer.
  const offered = [...named, "set", "rows", choice];
  const choices = Object.entries(CHOICES).filter(([name]) => offered.includes(name));
  const onInput = (/** @type {Event} */ event) => session.editView({ [key]: inputOf(event).value }, key);
  const notices = choice === "rows" ? doubtsOfRows(session, made.spec, role) : nothing;
  const controls = (/** @type {Slot<any>} */ { error }) => {
    const refusal = error?.code === "invalid" || error?.code === "limit" ? error : undefined;
    const residues =
      halvesOf(result.spec).doublings > 0
        ? "Residues of u | those of v, for the words (u, u + v)"
        : "Residues: one stands for its coset";
    const box = html`<label class="field">
      <span>${choice === "set" ? residues : "Rows"}</span>
      <textarea name=${key} rows=${choice === "set" ? 1 : 3} spellcheck="false" autocapitalize="off" aria-invalid=${refusal ? "true" : nothing} .value=${live(text)} @input=${onInput}></textarea>
    </label>`;

    return html`<div class="partner">
        ${menu(label, role, { "": choices }, choice, (next) => session.editView(partnerSettings(role, next, drafts[next])))}
        ${choice === "set" || choice === "rows" ? box : nothing}
      </div>
      ${notices}
      ${error && error.code !== "stopped" ? markedRefusal(error, text) : nothing}`;
  };
  return { spec: made.spec, controls, notices };
}

/**
 * Both generating sets on the ring, if the codes are cyclic or come from such codes.
 * @param {Session} session
 * @param {string} name
 * @param {Spec[]} pair The outer code and the inner.
 * @param {string} subject What the pair makes.
 * @param {number[]} [marked]
 */
export function pairRing(session, name, pair, subject, marked = []) {
  const slot = session.query(`ring of ${name}`, pair, (run) =>
    Promise.all(pair.map((code) => session.calculator.strip(coreOf(code).core, { count: RING_CELLS }, run))),
  );
  const strips = slot.current;
  if (!strips || strips[0].n !== strips[1].n) {
    if (!session.picture) return nothing;
    return strips || slot.error?.code === "invalid"
      ? html`<p class="note">This needs an outer and an inner code that are cyclic, or come from cyclic codes of one length.</p>`
      : status(slot);
  }
  const [outer, inner] = strips;
  const [all, own] = strips.map(({ cells }) => cells.reduce((sum, cell) => sum + cell.inSet, 0));
  const scene = (/** @type {number} */ width, /** @type {boolean} */ highlights) =>
    withLegend(
      ringScene(outer, {
        width: Math.min(width, 420),
        title: `The generating sets of the outer and the inner code, modulo ${outer.n}`,
        caption: [`modulo ${outer.n}`, `${all} in the outer set,`, `${own} of them in the inner`],
        subset: inner.cells,
        marked: highlights ? marked : [],
      }),
      [
        areaKey("only in the outer set", "set"),
        areaKey("in both", "sum"),
        highlights && marked.length > 0 && areaKey("these sum to 0", "mark"),
      ],
    );
  const highlight = marked.length > 0 ? "the sum" : undefined;
  return html`<div>${figure(session, name, scene, { inputs: [strips, marked.join()], highlight, subject: () => subject })}</div>`;
}
