// Small inputs that several panels share.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { explained } from "../text/terms.js";
import { bigNumber, prose } from "../text/typeset.js";
import { sentenceOf } from "./status.js";

/** @import { CalculatorError } from "../../engine/errors.js" */
/** @import { Session } from "../../state/session.js" */

/** @param {Event} event */
export const inputOf = (event) => /** @type {HTMLInputElement} */ (event.target);

/**
 * A box for a whole number. It is a text box, so that 2^12 − 1 can be typed, with arrow keys as in a number box.
 * @param {string} label
 * @param {string} name
 * @param {string | number} value
 * @param {(text: string) => void} onInput
 * @param {{ hint?: string, invalid?: boolean, readonly?: boolean, isTucked?: boolean }} [options] The Tab key passes over
 *   a box that is tucked away.
 */
export function numberBox(label, name, value, onInput, { hint, invalid, readonly, isTucked } = {}) {
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const [step, text] = [{ ArrowUp: 1, ArrowDown: -1 }[event.key], inputOf(event).value];
    if (!step || readonly || !/^-?\d{1,15}$/.test(text)) return;
    event.preventDefault();
    onInput(String(Number(text) + step));
  };
  return html`<label class="field number">
    <span>${isTucked ? label : explained(label)}</span>
    <input name=${name} inputmode=${/constant/i.test(name) ? "text" : "numeric"} autocomplete="off" placeholder=${hint ?? nothing} aria-invalid=${invalid ? "true" : nothing} ?readonly=${readonly} tabindex=${isTucked ? -1 : nothing}
      .value=${live(String(value))} @input=${(/** @type {Event} */ event) => onInput(inputOf(event).value)} @keydown=${onKey} />
  </label>`;
}

/**
 * A box for a setting that is kept in the link.
 * @param {Session} session
 * @param {string} label
 * @param {string} key
 * @param {string} value
 * @param {Parameters<typeof numberBox>[4]} [options]
 */
export const settingBox = (session, label, key, value, options) =>
  numberBox(label, key, value, (text) => session.editView({ [key]: text }, key), options);

/**
 * @param {string} label
 * @param {string} name
 * @param {Record<string, [string, string][]>} groups Values and labels, under headings; the heading "" is none.
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export function menu(label, name, groups, chosen, choose) {
  const options = (/** @type {[string, string][]} */ list) =>
    list.map(
      ([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
    );
  return html`<label class="field">
    <span>${label}</span>
    <select name=${name} @change=${(/** @type {Event} */ event) => choose(inputOf(event).value)}>
      ${Object.entries(groups).map(([heading, list]) => (heading ? html`<optgroup label=${heading}>${options(list)}</optgroup>` : options(list)))}
    </select>
  </label>`;
}

/**
 * Buttons of which one is pressed.
 * @template T
 * @param {string} label
 * @param {[T, string][]} choices
 * @param {T} chosen
 * @param {(choice: T) => void} choose
 */
export const choice = (label, choices, chosen, choose) =>
  html`<span class="choice" role="group" aria-label=${label}>
    ${choices.map(([value, name]) => html`<button aria-pressed=${value === chosen} @click=${() => choose(value)}>${prose(name)}</button>`)}
  </span>`;

/** @type {(label: unknown, name: string, enabled: boolean, action: () => void) => unknown} */
const tool = (label, name, enabled, action) =>
  html`<button aria-label=${name} title=${name} aria-disabled=${!enabled} @click=${() => enabled && action()}>${label}</button>`;

/**
 * The part of Z/nZ that a picture shows, with buttons to change it. The wheel is left to the page.
 * @param {Session} session
 * @param {string} name
 * @param {number} n
 */
export function zoom(session, name, n) {
  const view = session.local(`zoom of ${name}`, n, () => ({ from: 0, span: n }));
  const show = (/** @type {number} */ middle, /** @type {number} */ wanted) => {
    const span = Math.round(Math.min(n, Math.max(wanted, 16)));
    session.change(view, { span, from: span === n ? 0 : ((Math.round(middle - span / 2) % n) + n) % n });
  };
  const { from, span } = view;
  const middle = span === n ? n / 8 : from + span / 2;
  const buttons = html`<span class="choice" role="group" aria-label="Zoom">
    ${tool("+", "Zoom in", span > 16, () => show(middle, span / 4))}${tool("−", "Zoom out", span < n, () => show(middle, span * 4))}
    ${tool("‹", "Move back", span < n, () => show(middle - span / 2, span))}${tool("›", "Move on", span < n, () => show(middle + span / 2, span))}
    ${tool("All", "Show all", span < n, () => show(0, n))}
  </span>`;
  const hint = session.picture ? "" : " Click to zoom in.";
  return { from, span, show, hint, buttons: n > 16 ? buttons : nothing };
}

/**
 * @param {number} first
 * @param {number} size
 * @param {number | string} total A large one is a decimal string.
 * @param {(first: number) => void} turn
 */
export const pager = (first, size, total, turn, noun = "cosets") =>
  Number(total) <= size
    ? nothing
    : html`<div class="toolbar">
        <span class="choice">
          ${tool("‹", `Earlier ${noun}`, first > 0, () => turn(Math.max(0, first - size)))}${tool("›", `Later ${noun}`, first + size < Number(total), () => turn(first + size))}
        </span>
        <span class="note">${first + 1} to ${Math.min(Number(total), first + size)} of ${bigNumber(String(total))} ${noun}</span>
      </div>`;

/**
 * A refusal, with the stretch of the typed text that it is about.
 * @param {CalculatorError} error
 * @param {unknown} text
 * @param {unknown} [more]
 * @param {string} [label] Of the box at fault, if that is not the usual one.
 */
export function markedRefusal(error, text, more, label) {
  const [message, { place }] = [sentenceOf(error, label), error];
  if (!place || typeof text !== "string") return html`<p class="error" role="alert">${message}${more}</p>`;
  const { start, end } = place;
  const [before, marked] = [
    text
      .slice(Math.max(0, start - 24), start)
      .split("\n")
      .at(-1),
    text.slice(start, Math.min(end, start + 40)),
  ];
  return html`<p class="error" role="alert">${message}<code class="excerpt">${before}<mark>${marked || " "}</mark>${text.slice(end, end + 24).split("\n")[0]}</code>${more}</p>`;
}

/**
 * @param {string} label
 * @param {string} name
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 */
export const checkBox = (label, name, checked, onChange) =>
  html`<label class="flag"><input type="checkbox" name=${name} .checked=${live(checked)} @change=${(/** @type {Event} */ event) => onChange(inputOf(event).checked)} /> <span>${prose(label)}</span></label>`;

/** Whether a flag in a spec, a link or an attribute is on. @param {unknown} value */
export const isOn = (value) => [true, 1, "", "true", "1"].includes(/** @type {any} */ (value));

/** @type {(holds: boolean, words: string) => unknown} */
export const verdict = (holds, words) => html`<p class=${holds ? "holds" : "fails"}>${explained(words)}</p>`;

/**
 * A part that is computed only once it is opened. It opens by itself when `isWanted` comes true.
 * @param {Session} session
 * @param {string} title
 * @param {() => unknown} draw
 */
export function onDemand(session, title, draw, isWanted = false) {
  const state = session.local(`details ${title}`, null, () => ({ open: false, isWanted: false }));
  Object.assign(state, { open: state.open || (isWanted && !state.isWanted), isWanted });
  const onToggle = (/** @type {Event} */ event) =>
    session.change(state, { open: /** @type {HTMLDetailsElement} */ (event.target).open });
  return html`<details ?open=${state.open} @toggle=${onToggle}><summary>${prose(title)}</summary>${state.open ? draw() : nothing}</details>`;
}
