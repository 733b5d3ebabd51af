// Words as boxes to type in, and as rows of symbols.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { isDescending } from "../../state/order.js";
import { exampleMessage } from "../../state/words.js";
import { formula, prose } from "../text/typeset.js";
import { Alphabet } from "./alphabet.js";
import { inputOf, isOn, markedRefusal, pager } from "./controls.js";
import { status } from "./status.js";

/** @import { Result, Session } from "../../state/session.js" */
/** @import { Slot } from "../../state/slot.js" */
/** @import { Entry } from "../../state/words.js" */
/**
 * @typedef {object} Row
 * @property {string} name
 * @property {(Entry | "")[]} word
 * @property {(index: number) => string} [mark] The class of a symbol.
 * @property {(index: number) => void} [onClick]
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
 * @param {{ label: string, hint?: string, key: string, text: string, slot?: Slot<any>, resets?: Record<string, undefined> }} box
 *   `resets` names the settings that typing here outdates.
 */
export function wordBox(session, { label, hint, key, text, slot, resets }) {
  const error = slot?.error?.code === "invalid" ? slot.error : undefined;
  // Rows that cannot encode are no fault of the message.
  const isOfRows = error?.field === "rows";
  const reset = isOfRows
    ? html`<span class="controls"><button @click=${() => session.editView({ systematic: "true" })}>Encode systematically</button></span>`
    : html`<span class="controls"><button @click=${() => session.editView({ [key]: undefined })}>${key === "received" ? "Use the codeword" : "Use an example"}</button></span>`;
  return html`<label class="field">
      <span>${prose(label)}${hint ? html`<span class="hint">${hint}</span>` : nothing}</span>
      <textarea name=${key} rows=${text.length > 64 ? 2 : 1} spellcheck="false" autocapitalize="off" aria-invalid=${error && !isOfRows ? "true" : nothing} .value=${live(text)}
        @input=${(/** @type {Event} */ event) => session.editView({ ...resets, [key]: inputOf(event).value }, key)}></textarea>
    </label>
    ${error ? markedRefusal(error, text, reset) : slot ? status(slot) : nothing}
    ${slot?.current?.reading ? html`<p class="reading" data-reading=${key}>${slot.current.reading}</p>` : nothing}`;
}

/**
 * A message, as typed or as an example, and its codeword.
 * @param {Session} session
 * @param {Result} result
 * @param {"message" | "otherMessage"} key
 */
export function encodingOf(session, { spec, analysis }, key) {
  const [{ view }, { q, dimension }] = [session.state, analysis];
  const example = session.local(`example of ${key}`, `${q} ${dimension}`, () =>
    exampleMessage(q, dimension, key === "message" ? 0 : 1),
  );
  const text = view[key] ?? new Alphabet(session, analysis).text(example);
  const [systematic, descending] = [isOn(view.systematic), isDescending(view)];
  const slot = session.queryInNotation(key, [spec, text, systematic, descending], (run) =>
    session.calculator.encoding(spec, text, { ...run, systematic, descending }),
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
 * @param {Alphabet} alphabet
 * @param {boolean} [descending] Whether the words start with their highest position. Marks and clicks get the index.
 */
export function symbolRows(session, name, rows, alphabet, descending = false) {
  const n = rows[0].word.length;
  const positionOf = (/** @type {number} */ index) => (descending ? n - 1 - index : index);
  const state = session.local(`page of ${name}`, n, () => ({ first: 0 }));
  /** @type {(row: Row, index: number) => unknown} */
  const symbol = ({ name: title, word, mark, onClick }, index) => {
    const entry = word[index];
    const text = entry === "" ? "" : alphabet.name(entry);
    const shown = alphabet.hasLetters ? html`<span>${formula(text)}</span>` : text;
    // A name must hold what is seen, for those who click by voice.
    const spoken = entry === null ? "erased" : text.replaceAll("^", "").replaceAll("*", " ");
    return onClick
      ? html`<button class=${mark?.(index) ?? ""} data-position=${positionOf(index)} aria-label="${title}, position ${positionOf(index)}: ${spoken}" @click=${() => onClick(index)}>${shown}</button>`
      : html`<span class=${mark?.(index) ?? ""}>${shown}</span>`;
  };
  const indices = Array.from({ length: Math.min(PAGE, n - state.first) }, (_, place) => state.first + place);
  const highest = Math.max(...indices.map(positionOf));
  const digits = Math.max(
    String(alphabet.q - 1).length + (alphabet.hasLetters ? 1 : 0),
    0.7 * String(highest).length,
  );
  return html`<div class="symbols" data-symbols=${name} data-digits=${Math.ceil(digits)}>
      <div class="names"><small>position</small>${rows.map((row) => html`<span>${prose(row.name)}</span>`)}</div>
      <div class="places">${indices.map((index) => html`<div><small>${positionOf(index)}</small>${rows.map((row) => symbol(row, index))}</div>`)}</div>
    </div>
    ${pager(state.first, PAGE, n, (first) => session.change(state, { first }), "symbols")}`;
}
