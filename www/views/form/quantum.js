// The ways to give a quantum code: the choice among them, and the form of a bicycle.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { plainNumber } from "../../state/kinds.js";
import { FORM_KEYS, givenForm, NO_QUANTUM, STARTS } from "../../state/quantum.js";
import { choice, inputOf, markedRefusal, numberBox } from "../parts/controls.js";
import { explained } from "../text/terms.js";

/** @import { CalculatorError } from "../../engine/errors.js" */
/** @import { Bicycle } from "../../generated/types.js" */
/** @import { GivenForm, Settings } from "../../state/quantum.js" */
/** @import { Session } from "../../state/session.js" */

/** @type {[GivenForm | undefined, string][]} */
const FORMS = [
  ["checks", "X and Z checks"],
  ["bicycle", "A bicycle"],
  [undefined, "A code and a subcode"],
];

/** @param {Session} session */
const waiting = (session) =>
  session.local("left quantum code", session.state.spec, () => /** @type {{ form?: GivenForm }} */ ({}));

/** The form that was left for another tab, for as long as the classical code stays the same. @param {Session} session */
export const leftForm = (session) => (givenForm(session.state.view) ? undefined : waiting(session).form);

/**
 * Goes to another form, with what was last typed there. Without one, it goes back to the classical code.
 * @param {Session} session
 * @param {GivenForm | undefined} form
 * @param {Settings} [settings]
 */
export function openForm(session, form, settings = {}) {
  const { view } = session.state;
  const [left, drafts] = [givenForm(view), session.local("quantum drafts", null, () => ({ ...STARTS }))];
  if (left)
    drafts[left] = Object.fromEntries([...FORM_KEYS[left], "quantumField"].map((key) => [key, view[key]]));
  waiting(session).form = session.host.isPage && settings.show !== "quantum" && !form ? left : undefined;
  session.editView({ ...NO_QUANTUM, ...(form && drafts[form]), ...settings });
}

/** @param {Session} session */
export function formChoice(session) {
  // An element that began with a quantum code names no panels, and a pair needs the form of its outer code.
  const show = session.host.isPage ? "quantum" : session.state.view.show || "code quantum";
  const open = (/** @type {GivenForm | undefined} */ form) => openForm(session, form, form ? {} : { show });
  return session.readonly
    ? nothing
    : html`<p class="controls"><span class="note">Give it by</span>${choice("Give it by", FORMS, givenForm(session.state.view), open)}</p>`;
}

/**
 * @param {Session} session
 * @param {boolean} invalid
 */
export const fieldBox = (session, invalid) =>
  numberBox(
    "Field q",
    "quantumField",
    session.state.view.quantumField ?? "",
    (text) => session.editView({ quantumField: text || undefined }, "quantumField"),
    { hint: "2", invalid, readonly: session.readonly },
  );

/**
 * The query of `quantumCode` once all is typed, and the boxes.
 * @param {Session} session
 */
export function bicycleOf(session) {
  const { view } = session.state;
  const { bicycleM: m = "", bicycleA: a = "", bicycleB: b = "", quantumField: q } = view;
  const typed = /** @type {Record<string, string>} */ ({ m, a, b });
  const missing = Object.keys(typed).filter((name) => !typed[name].trim());
  const bicycle = /** @type {Bicycle} */ (
    /** @type {unknown} */ ({ ...(q ? { q: plainNumber(q) } : {}), m, a, b })
  );
  const draw = (/** @type {unknown} */ field, /** @type {CalculatorError | undefined} */ refusal) => {
    const box = (/** @type {string} */ name, /** @type {string} */ label, /** @type {string} */ hint) => {
      const key = `bicycle${name.toUpperCase()}`;
      return html`<label class="field"><span>${label} <i>${name}</i></span>
        <input name=${key} placeholder=${hint} spellcheck="false" autocapitalize="off" autocomplete="off" ?readonly=${session.readonly} aria-invalid=${refusal?.field === name ? "true" : nothing}
          .value=${live(typed[name])} @input=${(/** @type {Event} */ event) => session.editView({ [key]: inputOf(event).value }, key)} /></label>`;
    };
    return html`<p class="note">The X checks are [<i>A</i> | <i>B</i>] and the Z checks [<i>B</i><sup>T</sup> | −<i>A</i><sup>T</sup>], where <i>A</i> and <i>B</i> are the circulants of the two polynomials. ${explained("Give the order of x, or those of x and y.")}</p>
      <div class="bicycle">${field}${box("m", "Orders", "63, or 12, 6")}${box("a", "Polynomial", "x^3 + y + y^2")}${box("b", "Polynomial", "y^3 + x + x^2")}</div>
      ${refusal ? markedRefusal(refusal, typed[refusal.field]) : nothing}
      ${missing.length > 0 ? html`<p class="note" data-waiting role="status">Still missing: ${missing.join(", ")}.</p>` : nothing}`;
  };
  return { inputs: [m, a, b, q], query: missing.length === 0 ? { bicycle } : undefined, draw };
}
