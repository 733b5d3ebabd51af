// The construction of the code, and the steps that are stacked on it.
import { html, nothing } from "lit-html";
import { convert } from "../../state/convert.js";
import {
  baseForm,
  BASES,
  changedAt,
  FIELDS,
  innerKey,
  stepForm,
  STEPS,
  withField,
} from "../../state/kinds.js";
import { inOrder, isDescending } from "../../state/order.js";
import { EXAMPLE, lengthByExponent, starter } from "../../state/starter.js";
import { inputOf, menu } from "../parts/controls.js";
import { examplesOf } from "../parts/queries.js";
import { explained } from "../text/terms.js";
import { SpecFields, suppliedOf } from "./fields.js";

/** @import { Draft } from "../../state/kinds.js" */
/** @import { Session } from "../../state/session.js" */

/**
 * What the form remembers: the last spec of each kind, the last change of kind, and the spec that came from a field and a
 * length alone.
 * @typedef {object} Memo
 * @property {Map<string, Draft>} drafts
 * @property {{ from: Draft, kind: string }} [pending]
 * @property {{ spec: Draft, source: Draft, note: string }} [changed]
 * @property {Draft} [started]
 * @property {boolean} [isOpen] Whether a narrow page shows all of the form.
 */
/** @type {(session: Session) => Memo} */
const memoOf = (session) => session.local("form", null, () => ({ drafts: new Map() }));

/**
 * Changes the construction, to the same code where it can. Otherwise it takes what was last typed for that kind, or a code
 * of the same length, or an example, and says so.
 * @param {Session} session
 * @param {Draft} old
 * @param {string[]} path
 * @param {string} kind
 */
async function changeKind(session, old, path, kind) {
  const [memo, whole, pending] = [memoOf(session), session.state.spec, { from: old, kind }];
  memo.drafts.set(old.kind, old);
  session.change(memo, { pending });
  // Somebody who only leafs through the menu keeps the code that they came with.
  const source = memo.changed?.spec === old ? memo.changed.source : old;
  const [earlier, descending] = [memo.drafts.get(kind), isDescending(session.state.view)];
  let why = "This is another code: yours could not be written in this way.";
  const onLate = () => (why = "This may be another code: there was no time to write yours in this way.");
  const found = await convert(session.calculator, source, kind, {
    earlier,
    descending,
    elements: session.elements,
    onLate,
  });
  if (memo.pending !== pending) return;
  session.change(memo, { pending: undefined });
  if (session.state.spec !== whole) return;
  const example = { kind, ...(BASES[kind].fields.includes("q") ? { q: 2 } : {}), ...BASES[kind].start };
  const spec = found?.isSame ? found.spec : (earlier ?? found?.spec ?? inOrder(example, descending));
  if (spec !== earlier) suppliedOf(session).note(spec, source);
  const note =
    spec === source
      ? ""
      : found?.isSame
        ? "This is the same code, written another way."
        : `${why} Choose “${baseForm(source.kind)?.label ?? "Unknown"}” to return to it.`;
  memo.changed = { spec, source, note };
  session.edit({
    spec: changedAt(whole, path, () => spec),
    view: found?.isSame ? session.state.view : undefined,
  });
}

/**
 * The field and the length, with which the full page begins. A length that is typed for a construction without one
 * starts a cyclic code afresh. So does a field that is typed over the opening example, whose exponent the user has not
 * chosen. That code goes on fitting itself to both boxes.
 * @param {Session} session
 * @param {SpecFields} fields
 * @param {string[]} own The fields of the construction.
 */
function fieldAndLength(session, fields, own) {
  const [memo, { spec, path }] = [memoOf(session), fields];
  const byExponent = !own.includes("n") && own.includes("k") && own.includes("q");
  const box = (/** @type {"q" | "n"} */ field) => {
    const onInput = (/** @type {string} */ text) => {
      const startsAfresh = byExponent && (field === "n" || spec === EXAMPLE);
      if (spec !== memo.started && !startsAfresh) return fields.set(field, text);
      const { q, n } = withField(byExponent ? { ...spec, n: lengthByExponent(spec) } : spec, field, text);
      const started = (memo.started = starter(q, n));
      if (byExponent) memo.drafts.set(spec.kind, spec);
      session.edit({ spec: changedAt(session.state.spec, path, () => started) }, `${path}.${field}`);
    };
    const value = byExponent && field === "n" ? lengthByExponent(spec) : undefined;
    return own.includes(field) || value !== undefined ? fields.number(field, onInput, value) : nothing;
  };
  const toggle = () => session.change(memo, { isOpen: !memo.isOpen });
  return html`<div class="numbers start">${box("q")}${box("n")}
    ${byExponent || own.includes("n") ? nothing : html`<span class="more kind">${baseForm(spec.kind)?.label}</span>`}
    <button class="more" aria-expanded=${Boolean(memo.isOpen)} @click=${toggle}>${memo.isOpen ? "Less" : "More ways"}</button>
  </div>`;
}

/**
 * A base with its steps, innermost first.
 * @param {Session} session
 * @param {Draft} spec
 * @param {string[]} path
 * @returns {unknown}
 */
function stack(session, spec, path) {
  const replace = (/** @type {(part: Draft) => Draft} */ change) =>
    session.edit({ spec: changedAt(session.state.spec, path, change) });
  const [step, fields] = [stepForm(spec.kind), new SpecFields(session, spec, path)];
  if (step) {
    const inner = innerKey(spec.kind);
    return html`${stack(session, spec[inner], [...path, inner])}
      <div class="step" data-step=${spec.kind}>
        <div class="step-head">
          <span>${explained(step.label)}</span>
          <button class="link" aria-label="Remove the step: ${step.label}" @click=${() => replace((part) => part[inner])}>Remove</button>
        </div>
        ${inner === "left" ? editor(session, spec.right, [...path, "right"]) : nothing} ${fields.draw(step.fields)}
      </div>`;
  }
  const base = baseForm(spec.kind);
  /** @type {Record<string, [string, string][]>} */
  const groups = base ? {} : { "": [[spec.kind, "Unknown"]] };
  for (const [kind, { group, label }] of Object.entries(BASES)) (groups[group] ??= []).push([kind, label]);
  const [{ pending, changed }, own] = [memoOf(session), base?.fields ?? []];
  const [isMain, chosen] = [!path.includes("right"), pending?.from === spec ? pending.kind : spec.kind];
  const leads = isMain && session.host.isPage;
  const filled = suppliedOf(session)
    .in(spec)
    .map((field) => ` “${FIELDS[field].label}” was filled in, and your next edit clears it.`);
  return html`${leads ? fieldAndLength(session, fields, own) : nothing}
    ${menu("Construction", "kind", groups, chosen, (kind) => changeKind(session, spec, path, kind))}
    ${changed?.spec === spec && changed.note ? html`<p class="reading" data-converted role="status">${changed.note}${filled}</p>` : nothing}
    ${isMain ? html`<p class="note about">${explained(base?.about ?? "")}</p>` : nothing}
    ${fields.draw(own, leads ? ["q", "n"] : [])}`;
}

/**
 * @param {Session} session
 * @param {Draft} spec
 * @param {string[]} path
 */
function editor(session, spec, path) {
  const add = (/** @type {string} */ kind) => {
    const wrap = (/** @type {Draft} */ part) => ({
      kind,
      ...STEPS[kind].start,
      ...(innerKey(kind) === "left" ? { left: part, right: part } : { of: part }),
    });
    if (kind) session.edit({ spec: changedAt(session.state.spec, path, wrap) });
  };
  /** @type {[string, string][]} */
  const steps = Object.entries(STEPS).map(([kind, { label }]) => [kind, label]);
  return html`${stack(session, spec, path)}${menu("Make another code from it", "step", { "": [["", "Shorten, extend, dual…"], ...steps] }, "", add)}`;
}

/** Scripts can choose an example by its label here. People find it through the box at the top. @param {Session} session */
function exampleMenu(session) {
  const examples = examplesOf(session);
  const onChange = (/** @type {Event} */ event) => {
    const chosen = examples.find(({ label }) => label === inputOf(event).value);
    if (chosen) session.open(chosen.spec, chosen.settings);
  };
  return html`<select name="preset" hidden @change=${onChange}><option></option>${examples.map(({ label }) => html`<option>${label}</option>`)}</select>`;
}

/** @param {Session} session */
export function formPanel(session) {
  if (session.readonly) return nothing;
  return html`<div class=${memoOf(session).isOpen ? "form open" : "form"}>${editor(session, session.state.spec, [])}${exampleMenu(session)}</div>`;
}
