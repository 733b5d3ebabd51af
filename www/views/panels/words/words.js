// One word's way: encoded, damaged, and corrected step by step.
import { html, nothing } from "lit-html";
import { latexSteps } from "../../../export/steps.js";
import { baseOf, changedAt } from "../../../state/kinds.js";
import { isDescending, written } from "../../../state/order.js";
import { damaged, damageOf, hexadecimalText, sequence } from "../../../state/words.js";
import { Alphabet } from "../../parts/alphabet.js";
import { checkBox, choice, isOn, onDemand, verdict } from "../../parts/controls.js";
import { elementsKey } from "../../parts/elements.js";
import { offerResult } from "../../parts/offer.js";
import { orderSwitch } from "../../parts/order.js";
import { progress, runButton, status } from "../../parts/status.js";
import { encodingOf, symbolRows, unfit, wordBox } from "../../parts/symbols.js";
import { formula, prose, withFormulas } from "../../text/typeset.js";
import { formulas, longDivision, stepItem } from "./steps.js";
import { syndromesPanel } from "./syndromes.js";

/** @import { Correction, Step, Syndrome } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */
/** @import { Entry } from "../../../state/words.js" */

const [SHOWN_SYMBOLS, HEXADECIMAL_SYMBOLS] = [128, 1024];
/** A long division of up to so many lines is shown without being asked for. */
const SHORT_DIVISION = 31;

/**
 * Whether a word without erasures is in the code, by its syndrome.
 * @param {Session} session
 * @param {Syndrome} found
 * @param {Alphabet} alphabet
 */
function membership(session, { isCodeword, syndrome, remainder, division }, { inline }) {
  if (syndrome.length === 0) return nothing;
  if (session.isBrief && remainder)
    return html`<p data-syndrome>${prose("Dividing r by g leaves")} ${formula(remainder.text)}. So it is ${isCodeword ? "a" : "no"} codeword.</p>`;
  const left =
    remainder && syndrome.length <= 32
      ? html`, and dividing by ${prose("g")} leaves ${formula(remainder.text)}`
      : nothing;
  const isShort = "received" in session.state.view && (division?.lines?.length ?? 0) <= SHORT_DIVISION;
  return html`<p data-syndrome>The parity-check matrix times this word is ${inline(syndrome, SHOWN_SYMBOLS)}${left}. So it is ${isCodeword ? "a" : "no"} codeword.</p>
    ${division ? onDemand(session, "The long division of the received word", () => longDivision(division), isShort) : nothing}`;
}

/**
 * Says so if the rows in the form are not those that encode, with the way to make them.
 * @param {Session} session
 * @param {Result} result
 */
function otherRows(session, { spec }) {
  const { base, path } = baseOf(spec);
  if (base.kind !== "matrix") return nothing;
  if (path.length > 0 && !(spec.kind === "dual" && path.length === 1))
    return html`<p class="note" data-other-rows>The steps make a new matrix, so your rows neither encode nor make the syndrome here.</p>`;
  const use = () =>
    session.edit({
      spec: changedAt(spec, path, (part) => ({ ...part, asGiven: true })),
      view: session.state.view,
    });
  return isOn(base.asGiven)
    ? nothing
    : html`<p class="note" data-other-rows>Your rows only say which code this is: other matrices of it encode and make the syndrome here. ${session.readonly ? nothing : html`<button class="link" @click=${use}>Use my rows</button>`}</p>`;
}

/** The way back to words that a change of code has cleared. @param {Session} session */
function leftWords(session) {
  const { leftWords: words, state } = session;
  if (!words || "message" in state.view || "received" in state.view) return nothing;
  return html`<p class="note" data-left-words>The words that you typed belong to another code. <button class="link" @click=${() => session.editView(words)}>Use them here</button></p>`;
}

/**
 * What a click on a symbol and the buttons do. They change the typed word if there is one, and else the damage.
 * @param {Session} session
 * @param {Entry[]} word
 * @param {number[] | undefined} sent
 * @param {Alphabet} alphabet
 */
function damaging(session, word, sent, { q, text }) {
  const tool = session.local("damaging", null, () => ({ erases: false }));
  /** @type {(position: number, symbol: Entry) => void} */
  const put = (position, symbol) => {
    const [changed, descending] = [word.with(position, symbol), isDescending(session.state.view)];
    const damage = sent && damageOf(written(sent, descending), q, written(changed, descending));
    session.editView(sent ? { damage: damage || undefined } : { received: text(changed) });
  };
  const onClick = (/** @type {number} */ position) => {
    const [own, original] = [word[position], sent?.[position]];
    if (own === null) put(position, original ?? 0);
    else if (tool.erases) put(position, null);
    // In a large field, counting round to the right symbol would take too many clicks.
    else put(position, q > 4 && original !== undefined && own !== original ? original : (own + 1) % q);
  };
  const atRandom = () => {
    const intact = [...word.keys()].filter((position) => word[position] === sent?.[position]);
    const below = sequence(Date.now());
    const position = intact[below(intact.length)];
    if (sent && intact.length > 0)
      put(position, tool.erases ? null : (sent[position] + 1 + below(q - 1)) % q);
  };
  /** @type {[boolean, string][]} */
  const tools = [
    [false, "changes it"],
    [true, "erases it"],
  ];
  const buttons = html`<div class="controls hint">
    <span class="note hint">Clicking a symbol of the received word</span>${choice("What clicking a symbol does", tools, tool.erases, (erases) => session.change(tool, { erases }))}
    ${sent ? html`<button @click=${atRandom}>Damage one at random</button>` : nothing}
    <button @click=${() => session.editView({ damage: undefined, received: undefined })}>Start again</button>
  </div>`;
  return { onClick, buttons };
}

/**
 * Bytes, and whatever was typed in hexadecimal, are answered in that too.
 * @param {Correction} found
 * @param {number} q
 * @param {string} [reading] How the word that led to it was read.
 */
function inHexadecimal({ codeword, message }, q, reading) {
  if (!codeword || codeword.length > HEXADECIMAL_SYMBOLS) return nothing;
  if (q !== 256 && !reading?.startsWith("Read as hexadecimal")) return nothing;
  const line = (/** @type {string} */ name, /** @type {number[] | null} */ word) => {
    const text = word && hexadecimalText(word, q);
    return text
      ? html`<p class="note" data-hexadecimal=${name}>The ${name} in hexadecimal: <code class="word">${text}</code></p>`
      : nothing;
  };
  return html`${line("codeword", codeword)}${line("message", message)}`;
}

/**
 * @param {Session} session
 * @param {Correction} found
 * @param {{ alphabet: Alphabet, sent?: number[], before: Step[], reading?: string }} context The steps before the
 *   correction are exported with it.
 */
function outcome(session, found, { alphabet, sent, before, reading }) {
  const { codeword, message, summary, steps } = found;
  const isMisled = codeword && sent && codeword.some((symbol, position) => symbol !== sent[position]);
  const exported = () =>
    offerResult(session, "The steps as LaTeX", "steps.tex", latexSteps([...before, ...steps]));
  return html`<div data-outcome role="status">
      ${verdict(Boolean(codeword), summary)}
      ${isMisled ? verdict(false, "But it is not the one that was sent: the damage took the word nearer to another.") : nothing}
      ${message ? html`<p>Its message is ${alphabet.inline(message, SHOWN_SYMBOLS)}.</p>` : nothing}
    </div>
    ${inHexadecimal(found, alphabet.q, reading)}
    ${alphabet.field ? nothing : elementsKey(session, found.extension)}
    <ol class="steps">${steps.map(stepItem)}</ol>
    <div class="toolbar"><span class="exports"><button @click=${exported}>Steps as LaTeX</button></span></div>`;
}

/** @param {Event} event */
function toTable({ target }) {
  const panel = /** @type {Element} */ (target).closest("[data-panel]");
  const heading = /** @type {HTMLElement} */ (panel?.querySelector("[data-syndromes]"));
  heading.focus({ preventScroll: true });
  heading.scrollIntoView();
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function wordsPanel(session, result) {
  const [{ spec, analysis }, { view }] = [result, session.state];
  const [{ q, length, dimension }, systematic, obstacle] = [analysis, isOn(view.systematic), unfit(result)];
  if (obstacle) return obstacle;
  const alphabet = new Alphabet(session, analysis);
  if (alphabet.waiting) return alphabet.waiting;
  const { text: message, slot: encoded, shown: encoding } = encodingOf(session, result, "message");
  const sent = view.received === undefined ? encoding?.codeword : undefined;
  const [descending, nearest] = [isDescending(view), isOn(view.nearest)];
  // Damage is kept by position, so it stays where it is when the order changes.
  const clicked = sent && written(damaged(written(sent, descending), q, view.damage ?? ""), descending);
  const text = view.received ?? (clicked && alphabet.text(clicked));
  const slot =
    text === undefined
      ? undefined
      : session.queryInNotation("correction", [spec, text, systematic, descending, nearest], (run) =>
          session.calculator.correct(spec, text, { ...run, systematic, descending, nearest }),
        );
  const checked =
    text !== undefined && slot?.current && !slot.current.received.includes(null)
      ? session.queryInNotation("syndrome", [spec, text, descending], (run) =>
          session.calculator.syndrome(spec, text, { ...run, descending }),
        ).current
      : undefined;
  const found =
    slot?.current ?? (slot?.running && slot.value?.received.length === length ? slot.value : undefined);
  const word = clicked ?? found?.received;
  const { onClick, buttons } = damaging(session, word ?? [], sent, alphabet);
  const inMessage = new Set(encoding?.positions);
  const damage = (/** @type {number} */ position) =>
    word?.[position] === null ? "erased" : sent && word?.[position] !== sent[position] ? "wrong" : "";
  const mended = (/** @type {number} */ position) =>
    found?.codeword?.[position] !== found?.received[position] ? "mended" : "";
  const rows = [
    ...(sent
      ? [
          {
            name: "sent c",
            word: sent,
            mark: (/** @type {number} */ position) => (inMessage.has(position) ? "carried" : ""),
          },
        ]
      : []),
    ...(word ? [{ name: "received r", word, mark: damage, onClick }] : []),
    ...(word && found?.codeword ? [{ name: "corrected", word: found.codeword, mark: mended }] : []),
  ];
  const { step, division } = (sent && encoding) ?? {};
  const before = [step, division, sent ? undefined : checked?.division].flatMap((each) => each ?? []);
  const order = descending ? `from position ${length - 1} down to 0` : "from position 0 up";
  const messageBox = wordBox(session, {
    label: `Message: ${dimension} symbols, or a polynomial`,
    key: "message",
    text: message,
    slot: encoded,
    resets: { received: undefined },
  });
  if (session.isBrief)
    return html`${messageBox}${step ? formulas(step) : nothing}${slot ? status(slot) : nothing}
      ${rows.length > 0 ? symbolRows(session, "words", rows, alphabet, descending) : nothing}
      ${checked ? membership(session, checked, alphabet) : nothing}
      ${found && (!found.codeword || !found.proved) ? verdict(false, found.summary) : nothing}`;
  return html`${leftWords(session)}${otherRows(session, result)}
    ${dimension < length ? html`<p class="note hint">Encode a message, damage it and correct it. Or <button class="link" @click=${toTable}>go to the syndrome table ↓</button></p>` : nothing}
    ${alphabet.field ? elementsKey(session, found?.extension) : nothing}${messageBox}
    <div class="flags">
      ${checkBox("Systematic: the message is a part of its codeword", "systematic", systematic, (on) => session.editView({ systematic: on ? "true" : undefined }))}
      ${orderSwitch(session)}
    </div>
    ${step ? html`<p class="note">${withFormulas(step.text)}${inMessage.size > 0 ? " The message is underlined below." : ""}</p>${formulas(step)}` : nothing}
    ${division ? onDemand(session, "The long division", () => longDivision(division), (division.lines?.length ?? 0) <= SHORT_DIVISION) : nothing}
    ${rows.length > 0 ? html`${symbolRows(session, "words", rows, alphabet, descending)}${buttons}` : nothing}
    ${wordBox(session, { label: `Received word, ${order}`, hint: ": or type your own, with ? for an erasure", key: "received", text: text ?? "", slot, resets: { damage: undefined } })}
    ${checked ? membership(session, checked, alphabet) : nothing}
    ${checkBox("Nearest codeword: correct past half the distance too", "nearest", nearest, (on) => session.editView({ nearest: on ? "true" : undefined }))}
    ${slot && found && !found.proved && !found.searched ? html`<div class="controls">${runButton(slot, "Search on")}${progress(slot)}</div>` : nothing}
    ${found ? html`<div class=${slot?.fresh ? "" : "stale"}>${outcome(session, found, { alphabet, sent: slot?.fresh ? sent : undefined, before, reading: (sent ? encoding : found)?.reading })}</div>` : nothing}
    <h3 tabindex="-1" data-syndromes>Syndrome table</h3>
    ${syndromesPanel(session, result, checked?.syndrome)}`;
}
