// The construction of the code, and the steps that are stacked on it.
import { html, nothing } from "lit-html";
import { baseForm, BASES, changedAt, fieldOf, innerKey, stepForm, STEPS } from "../state/kinds.js";
import { PRESETS, QUANTUM_PRESETS } from "../state/presets.js";
import { menu } from "./controls.js";
import { SpecFields } from "./form-fields.js";
import { prose } from "./typeset.js";

/** @import { Draft } from "../state/kinds.js" */
/** @import { Preset } from "../state/presets.js" */
/** @import { Session } from "../state/session.js" */

/**
 * The same code in another kind where the sets allow it, or what was last typed for that kind, or an example.
 * @param {Session} session
 * @param {Draft} old
 * @param {string} kind
 * @returns {Draft}
 */
function converted(session, old, kind) {
  const drafts = session.local("drafts", null, () => /** @type {Map<string, Draft>} */ (new Map()));
  drafts.set(old.kind, old);
  const analysis = old === session.good?.spec ? session.good.analysis : undefined;
  if (analysis?.cyclic && (kind === "generatingSet" || kind === "definingSet")) {
    const { length, cyclic } = analysis;
    return {
      kind,
      ...fieldOf(analysis),
      n: length,
      set: cyclic[kind],
      ...(cyclic.root ? { root: cyclic.root } : {}),
    };
  }
  return (
    drafts.get(kind) ?? { kind, ...(BASES[kind].fields.includes("q") ? { q: 2 } : {}), ...BASES[kind].start }
  );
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
          <span>${prose(step.label)}</span>
          <button class="link" aria-label="Remove the step: ${step.label}" @click=${() => replace((part) => part[inner])}>Remove</button>
        </div>
        ${inner === "left" ? editor(session, spec.right, [...path, "right"]) : nothing} ${fields.draw(step.fields)}
      </div>`;
  }
  const base = baseForm(spec.kind);
  /** @type {Record<string, [string, string][]>} */
  const groups = base ? {} : { "": [[spec.kind, "Unknown"]] };
  for (const [kind, { group, label }] of Object.entries(BASES)) (groups[group] ??= []).push([kind, label]);
  return html`${menu("Construction", "kind", groups, spec.kind, (kind) => replace((part) => converted(session, part, kind)))}
    ${path.includes("right") ? nothing : html`<p class="note about">${prose(base?.about ?? "")}</p>`} ${fields.draw(base?.fields ?? [])}`;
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
  return html`${stack(session, spec, path)}${menu("Then", "step", { "": [["", "Add a step…"], ...steps] }, "", add)}`;
}

/** @param {Session} session */
export function formPanel(session) {
  if (session.readonly) return nothing;
  const { spec } = session.state;
  const lists = { ...PRESETS, "Quantum codes": QUANTUM_PRESETS };
  /** @type {Preset[]} */
  const presets = Object.values(lists).flat();
  const isCurrent = (/** @type {Draft} */ preset) =>
    preset.kind === spec.kind && JSON.stringify(preset) === JSON.stringify(spec);
  /** @type {Record<string, [string, string][]>} */
  const groups = { "": [["", "Choose one…"]] };
  for (const [heading, list] of Object.entries(lists))
    groups[heading] = list.map(({ label }) => [label, label]);
  const open = (/** @type {string} */ label) => {
    const chosen = presets.find((preset) => preset.label === label);
    session.open(chosen?.spec ?? spec, chosen?.view ? { ...chosen.view, show: "quantum" } : {});
  };
  return html`${menu("Example", "preset", groups, presets.find((preset) => isCurrent(preset.spec))?.label ?? "", open)}${editor(session, spec, [])}`;
}
