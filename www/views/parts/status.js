// How an answer that is under way, cut short or refused looks.
import { html, nothing } from "lit-html";
import { FIELDS } from "../../state/kinds.js";

/** @import { CalculatorError } from "../../engine/errors.js" */
/** @import { Slot } from "../../state/slot.js" */

export const YEAR = 365.25 * 86400;

/** To two digits, since it is an estimate. @param {number} seconds */
export function duration(seconds) {
  if (seconds > 1e6 * YEAR) return "more than a million years";
  /** @type {[string, number][]} */
  const units = [
    ["years", YEAR],
    ["days", 86400],
    ["h", 3600],
    ["min", 60],
  ];
  const [unit, size] = units.find(([, length]) => seconds >= 2 * length) ?? ["s", 1];
  return `about ${Math.ceil(seconds / size).toLocaleString("en", { maximumSignificantDigits: 2 })}\u00a0${unit}`;
}

/**
 * Whether nothing above has drawn this control of a search. However many panels show a search, it has each control once.
 * @type {(slot: Slot<any>, control: string) => boolean}
 */
export const isFirst = ({ drawn }, control) => !drawn.has(control) && Boolean(drawn.add(control));

/**
 * A button that starts the job, and stops it while it runs. Being one element, it keeps the keyboard's focus.
 * @param {Slot<any> | Slot<any>[]} job Several searches may make one job.
 * @param {string} label
 */
export function runButton(job, label, primary = false) {
  const slots = [job].flat().filter((slot) => isFirst(slot, "button"));
  if (slots.length === 0) return nothing;
  const isRunning = () => slots.some(({ running, asked }) => running && asked);
  const onClick = () =>
    isRunning() ? slots.forEach((slot) => slot.running && slot.stop()) : slots.forEach((slot) => slot.ask());
  return html`<button class=${primary && !isRunning() ? "run primary" : "run"} @click=${onClick}>${isRunning() ? "Stop" : label}</button>`;
}

/** @param {Slot<any> | Slot<any>[]} job */
export function progress(job) {
  const [running] = [job].flat().filter((slot) => slot.running && isFirst(slot, "progress"));
  if (!running) return nothing;
  const { stage } = running;
  const left = stage?.secondsLeft ? `, ${duration(stage.secondsLeft)} left in this stage` : "";
  return html`<div class="progress">
    <progress aria-label="Progress of this stage" value=${stage?.fraction ?? nothing}></progress>
    <span>${stage?.description ?? "Computing"}${left}</span>
  </div>`;
}

/** Under a picture that stands alone, for as long as its search is not complete. */
export const UNFINISHED = html`<p class="note" data-unfinished>The search has not come to its end, so there may be better codes than these.</p>`;

/** The labels of the boxes that are no fields of a spec. @type {Record<string, string>} */
const LABELS = {
  squareDistance: "d(C²) at least",
  dualDistance: "d(C^⊥) at least",
  maxLength: "Longest length",
  seed: "Random seed",
};

/**
 * Rust names a field as scripts spell it, and the page by its box. A single letter stands in its label already.
 * @param {CalculatorError} error
 * @param {string} [label]
 */
export function sentenceOf({ field, message }, label = LABELS[field] ?? FIELDS[field]?.label) {
  return label && field.length > 1 && message.startsWith(`${field} `)
    ? `“${label}”${message.slice(field.length)}`
    : message;
}

/** @param {Slot<any>} slot */
export const refusal = ({ error }) =>
  error && error.code !== "stopped" ? html`<p class="error" role="alert">${sentenceOf(error)}</p>` : nothing;

/**
 * For an answer that starts by itself: nothing while all goes well, and otherwise a way to go on.
 * @param {Slot<any>} slot
 */
export function status(slot) {
  const { error, running, asked, stopped } = slot;
  const unfinished = stopped || error?.code === "stopped";
  if (error?.code === "crashed")
    return html`${refusal(slot)}<p><button @click=${() => slot.retry()}>Try again</button></p>`;
  if (!unfinished && !(running && asked))
    return running && slot.value === undefined ? html`<p class="note waiting">Computing…</p>` : refusal(slot);
  return html`<div class="controls">${runButton(slot, "Compute it")}${running ? progress(slot) : html`<span class="note">This takes more than a moment.</span>`}</div>`;
}

/**
 * Draws a slot's last value, faded while it answers older inputs.
 * @template T
 * @param {Slot<T>} slot
 * @param {(value: T) => unknown} draw
 */
export function answer(slot, draw) {
  const shown = slot.fresh || slot.running ? slot.value : undefined;
  return html`${status(slot)}${shown === undefined ? nothing : html`<div class=${slot.fresh ? "" : "stale"}>${draw(shown)}</div>`}`;
}
