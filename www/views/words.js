// One word's way: encoded, damaged, and corrected step by step.
import { html, nothing } from "lit-html";
import { latexSteps, tableOf } from "../export/steps.js";
import { damaged, damageOf, sequence, wordText } from "../state/words.js";
import { checkBox, choice, isOn, verdict } from "./controls.js";
import { offerText } from "./offer.js";
import { productPanel } from "./product.js";
import { progress, runButton } from "./status.js";
import { encodingOf, symbolRows, unfit, wordBox } from "./symbols.js";
import { bareTable } from "./table.js";
import { formula, prose, withFormulas } from "./typeset.js";

/** @import { Correction, Step } from "../generated/types.js" */
/** @import { Result, Session } from "../state/session.js" */
/** @import { Entry } from "../state/words.js" */

/** The page shows this much of a long step. The export has all of it. */
const [SHOWN_ROWS, SHOWN_SYMBOLS] = [16, 128];

/** @param {Step} step */
const formulas = ({ formulas: all }) =>
  all.length === 0
    ? nothing
    : html`<p class="equations">${all.slice(0, SHOWN_ROWS).map((each) => html`<span>${formula(each)}</span>`)}${all.length > SHOWN_ROWS ? "…" : nothing}</p>`;

/** @param {Step} step */
const stepItem = (step) =>
  html`<li data-step=${step.title}>
    <p><b>${step.title}.</b> ${withFormulas(step.text)}</p>
    ${formulas(step)} ${step.table.length > 0 ? bareTable(step.title, tableOf(step.table.slice(0, SHOWN_ROWS + 1))) : nothing}
    ${step.table.length > SHOWN_ROWS + 1 ? html`<p class="note">The first ${SHOWN_ROWS} rows. The export has more.</p>` : nothing}
  </li>`;

/** @type {(word: number[], q: number) => unknown} */
const inline = (word, q) =>
  html`<code class="word">${wordText(word.slice(0, SHOWN_SYMBOLS), q)}${word.length > SHOWN_SYMBOLS ? "…" : ""}</code>`;

/**
 * Whether a word without erasures is in the code, by its syndrome.
 * @param {Session} session
 * @param {Result} result
 * @param {string} text
 */
function membership(session, { spec, analysis: { q } }, text) {
  const { current } = session.query("syndrome", [spec, text], (run) =>
    session.calculator.syndrome(spec, text, run),
  );
  if (!current || current.syndrome.length === 0) return nothing;
  const { isCodeword, syndrome, remainder } = current;
  const division =
    remainder && syndrome.length <= 32
      ? html`, and dividing by ${prose("g")} leaves ${formula(remainder.text)}`
      : nothing;
  return html`<p data-syndrome>The parity-check matrix times this word is ${inline(syndrome, q)}${division}. So it is ${isCodeword ? "a" : "no"} codeword.</p>`;
}

/**
 * What a click on a symbol and the buttons do. They change the typed word if there is one, and else the damage.
 * @param {Session} session
 * @param {Entry[]} word
 * @param {number[] | undefined} sent
 * @param {number} q
 */
function damaging(session, word, sent, q) {
  const tool = session.local("damaging", null, () => ({ erases: false }));
  /** @type {(position: number, symbol: Entry) => void} */
  const put = (position, symbol) => {
    const changed = word.with(position, symbol);
    session.editView(
      sent ? { damage: damageOf(sent, q, changed) || undefined } : { received: wordText(changed, q) },
    );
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
    [false, "changes a symbol"],
    [true, "erases it"],
  ];
  const buttons = html`<div class="controls">
    <span class="note">A click</span>${choice("What a click does", tools, tool.erases, (erases) => session.change(tool, { erases }))}
    ${sent ? html`<button @click=${atRandom}>One at random</button>` : nothing}
    <button @click=${() => session.editView({ damage: undefined, received: undefined })}>Start again</button>
  </div>`;
  return { onClick, buttons };
}

/**
 * @param {Session} session
 * @param {Correction} found
 * @param {{ q: number, sent?: number[], encoding?: Step }} context
 */
function outcome(session, { codeword, message, summary, steps }, { q, sent, encoding }) {
  const isMisled = codeword && sent && codeword.some((symbol, position) => symbol !== sent[position]);
  const exported = () =>
    offerText(
      session,
      "The steps as LaTeX",
      "steps.tex",
      latexSteps(encoding && sent ? [encoding, ...steps] : steps),
    );
  return html`<div data-outcome role="status">
      ${verdict(Boolean(codeword), summary)}
      ${isMisled ? verdict(false, "But it is not the one that was sent: the damage took the word nearer to another.") : nothing}
      ${message ? html`<p>Its message is ${inline(message, q)}.</p>` : nothing}
    </div>
    <ol class="steps">${steps.map(stepItem)}</ol>
    <div class="toolbar"><span class="exports"><button @click=${exported}>Steps as LaTeX</button></span></div>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function wordsPanel(session, result) {
  const [{ spec, analysis }, { view }] = [result, session.state];
  const [{ q, length, dimension }, systematic, obstacle] = [analysis, isOn(view.systematic), unfit(result)];
  if (obstacle) return obstacle;
  const { text: message, slot: encoded, shown: encoding } = encodingOf(session, result, "message");
  const sent = view.received === undefined ? encoding?.codeword : undefined;
  const clicked = sent && damaged(sent, q, view.damage ?? "");
  const text = view.received ?? (clicked && wordText(clicked, q));
  const slot =
    text === undefined
      ? undefined
      : session.query("correction", [spec, text, systematic], (run) =>
          session.calculator.correct(spec, text, { ...run, systematic }),
        );
  const found =
    slot?.current ?? (slot?.running && slot.value?.received.length === length ? slot.value : undefined);
  const word = clicked ?? found?.received;
  const { onClick, buttons } = damaging(session, word ?? [], sent, q);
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
  return html`${wordBox(session, { label: `Message: ${dimension} symbols, or a polynomial`, key: "message", text: message, slot: encoded, resets: { received: undefined } })}
    ${checkBox("Systematic: the message is a part of its codeword", "systematic", systematic, (on) => session.editView({ systematic: on ? "true" : undefined, received: undefined }))}
    ${encoding && sent ? html`<p class="note">${withFormulas(encoding.step.text)}${inMessage.size > 0 ? " The message is underlined below." : ""}</p>${formulas(encoding.step)}` : nothing}
    ${rows.length > 0 ? html`${symbolRows(session, "words", rows, q)}${buttons}` : nothing}
    ${wordBox(session, { label: "Received word: or type your own, with ? for an erasure", key: "received", text: text ?? "", slot, resets: { damage: undefined } })}
    ${text !== undefined && slot?.current && !slot.current.received.includes(null) ? membership(session, result, text) : nothing}
    ${slot && found && !found.proved && !found.searched ? html`<div class="controls">${runButton(slot, "Search on")}${progress(slot)}</div>` : nothing}
    ${found ? html`<div class=${slot?.fresh ? "" : "stale"}>${outcome(session, found, { q, sent: slot?.fresh ? sent : undefined, encoding: encoding?.step })}</div>` : nothing}
    <h3>Multiply two codewords</h3>
    ${productPanel(session, result, false)}`;
}
