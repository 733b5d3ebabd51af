// Words as boxes to type in, and as rows of symbols.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { exampleMessage } from "../state/words.js";
import { inputOf, isOn, markedRefusal, pager } from "./controls.js";
import { status } from "./status.js";
import { prose } from "./typeset.js";

/** @import { Result, Session } from "../state/session.js" */
/** @import { Slot } from "../state/slot.js" */
/** @import { Entry } from "../state/words.js" */
/**
 * @typedef {object} Row
 * @property {string} name
 * @property {(Entry | "")[]} word
 * @property {(position: number) => string} [mark] The class of a symbol.
 * @property {(position: number) => void} [onClick]
 */

const PAGE = 64;
/** Longer words are for scripts. Typing them would lag. */
const LONGEST_WORD = 2 ** 16;

/** Why a code has no words to show, if it has none. @param {Result} result */
export function unfit({ analysis: { length, dimension } }) {
  if (dimension === 0) return html`<p class="note">The zero code has no other word than 0.</p>`;
  return length > LONGEST_WORD
    ? html`<p class="note">The page shows words of up to ${LONGEST_WORD.toLocaleString("en")} symbols.</p>`
    : undefined;
}

/**
 * A box for a word that is kept in the link, with the refusal of what it holds.
 * @param {Session} session
 * @param {{ label: string, key: string, text: string, slot?: Slot<any>, resets?: Record<string, undefined> }} box
 *   `resets` names the settings that typing here outdates.
 */
export function wordBox(session, { label, key, text, slot, resets }) {
  const error = slot?.error?.code === "invalid" ? slot.error : undefined;
  const reset = html`<span class="controls"><button @click=${() => session.editView({ [key]: undefined })}>${key === "received" ? "Use the codeword" : "Use an example"}</button></span>`;
  return html`<label class="field">
      <span>${prose(label)}</span>
      <textarea name=${key} rows=${text.length > 64 ? 2 : 1} spellcheck="false" autocapitalize="off" aria-invalid=${error ? "true" : nothing} .value=${live(text)}
        @input=${(/** @type {Event} */ event) => session.editView({ ...resets, [key]: inputOf(event).value }, key)}></textarea>
    </label>
    ${error ? markedRefusal(error, text, reset) : slot ? status(slot) : nothing}`;
}

/**
 * A message, as typed or as an example, and its codeword.
 * @param {Session} session
 * @param {Result} result
 * @param {"message" | "otherMessage"} key
 */
export function encodingOf(session, { spec, analysis: { q, dimension } }, key) {
  const { view } = session.state;
  const example = session.local(`example of ${key}`, `${q} ${dimension}`, () =>
    exampleMessage(q, dimension, key === "message" ? 0 : 1),
  );
  const [text, systematic] = [view[key] ?? example, isOn(view.systematic)];
  const slot = session.query(key, [spec, text, systematic], (run) =>
    session.calculator.encoding(spec, text, { ...run, systematic }),
  );
  // The last codeword stays while the next is computed, unless it is of another code.
  const shown =
    slot.current ??
    (slot.running && slot.value?.codeword.length === session.good?.analysis.length ? slot.value : undefined);
  return { text, slot, shown };
}

/**
 * Words of one length, one above the other. The columns wrap together, and long words come in pages.
 * @param {Session} session
 * @param {string} name
 * @param {Row[]} rows
 * @param {number} q
 */
export function symbolRows(session, name, rows, q) {
  const n = rows[0].word.length;
  const state = session.local(`page of ${name}`, n, () => ({ first: 0 }));
  /** @type {(row: Row, position: number) => unknown} */
  const symbol = ({ name: title, word, mark, onClick }, position) =>
    onClick
      ? html`<button class=${mark?.(position) ?? ""} data-position=${position} aria-label="${title}, position ${position}: ${word[position] ?? "erased"}" @click=${() => onClick(position)}>${word[position] ?? "?"}</button>`
      : html`<span class=${mark?.(position) ?? ""}>${word[position] ?? "?"}</span>`;
  const positions = Array.from(
    { length: Math.min(PAGE, n - state.first) },
    (_, index) => state.first + index,
  );
  const digits = Math.max(String(q - 1).length, 0.7 * String(positions.at(-1)).length);
  return html`<div class="symbols" data-symbols=${name} data-digits=${Math.ceil(digits)}>
      <div class="names"><small>position</small>${rows.map((row) => html`<span>${prose(row.name)}</span>`)}</div>
      <div class="places">${positions.map((position) => html`<div><small>${position}</small>${rows.map((row) => symbol(row, position))}</div>`)}</div>
    </div>
    ${pager(state.first, PAGE, n, (first) => session.change(state, { first }), "symbols")}`;
}
