// The box at the top of the page. It lists what a text or a file could mean, and opens the one that is chosen.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { ref } from "lit-html/directives/ref.js";
import { EDITABLE_CHARACTERS } from "../form/fields.js";
import { inputOf } from "../parts/controls.js";
import { onFileChoice } from "../parts/files.js";
import { counted, prose } from "../text/typeset.js";
import { choicesOf, openFiles, queryOf } from "./meanings.js";

/** @import { Session } from "../../state/session.js" */
/** @import { Choice } from "./meanings.js" */

const HINT = "Type a code: BCH(15,7), golay, RS(255,223), x^3+x+1, a matrix…";
const MOST_LINES = 5;

/** What the user typed stands in quotes, and stays as it is. @param {string} message */
const typeset = (message) =>
  message.split(/(“.*”)/s).map((part, index) => (index % 2 === 1 ? part : prose(part)));

/** @param {Element | undefined} option */
const keepInSight = (option) => queueMicrotask(() => option?.scrollIntoView({ block: "nearest" }));

/** On a touch screen, the keyboard would cover the result. @param {Element | undefined} box */
function focusIfFresh(box) {
  if (!location.hash && parent === window && matchMedia("(pointer: fine)").matches)
    queueMicrotask(() => box instanceof HTMLElement && box.focus({ preventScroll: true }));
}

/**
 * @param {Choice[]} choices
 * @param {number} active
 */
function listOf(choices, active) {
  const option = (/** @type {Choice} */ choice) => {
    const index = choices.indexOf(choice);
    return html`<div role="option" id="meaning-${index}" aria-selected=${index === active} ${index === active ? ref(keepInSight) : nothing} @click=${choice.take}>${choice.label}${choice.note ? html` <span class="note">${prose(choice.note)}</span>` : nothing}</div>`;
  };
  const group = (/** @type {string | null | undefined} */ heading) => {
    const options = choices.filter((choice) => choice.heading === heading).map(option);
    return heading
      ? html`<div role="group" aria-label=${heading}><div class="heading" aria-hidden="true">${heading}</div>${options}</div>`
      : options;
  };
  return html`<div role="listbox" id="meanings" tabindex="-1" aria-label="What it could mean">${[...new Set(choices.map(({ heading }) => heading))].map(group)}</div>`;
}

/** What the button of the box opens. @param {Session} session */
export const fileChooser = (session) =>
  html`<input type="file" id="files" multiple hidden @change=${onFileChoice((...files) => openFiles(session, files))} />`;

/** @param {Session} session */
export function lookUpBox(session) {
  if (session.readonly) return nothing;
  const query = queryOf(session);
  const { text, file, isOpen } = query;
  const { choices, message, first, takeFirst } = choicesOf(session);
  const active = Math.min(query.active ?? first, choices.length - 1);
  const change = (/** @type {Partial<typeof query>} */ changes) => session.change(query, changes);
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const { key, shiftKey, isComposing } = event;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (isComposing || shiftKey) return;
    if (step && !isOpen) change({ isOpen: true });
    else if (step)
      change({ active: (Math.max(active, step > 0 ? -1 : 0) + step + choices.length) % choices.length || 0 });
    else if (key === "Escape") change({ isOpen: false, active: undefined });
    else if (key !== "Enter") return;
    else if (isOpen && query.active !== undefined) choices[active]?.take();
    else takeFirst();
    event.preventDefault();
  };
  const onInput = (/** @type {Event} */ event) =>
    change({
      text: inputOf(event).value,
      file: undefined,
      isOpen: true,
      active: undefined,
      opened: undefined,
    });
  const onClick = (/** @type {Event} */ event) => {
    if (!isOpen && query.opened) inputOf(event).select();
    change({ isOpen: true });
  };
  const isHidden = Boolean(file) || text.length > EDITABLE_CHARACTERS;
  const placeholder = file?.name ?? (isHidden ? `${text.length.toLocaleString("en")} characters` : HINT);
  const hasList = choices.length > 0;
  const said = message ?? (hasList ? `${counted(choices.length, text.trim() ? "meaning" : "example")}.` : "");
  // An input would lose the line ends of a matrix, and a textarea cannot be a combobox itself.
  return html`<div class=${isOpen ? "look-up open" : "look-up"}>
    <div class="entry">
      <div role="combobox" aria-label="Look up a code" aria-expanded=${hasList} aria-controls=${hasList ? "meanings" : nothing}><textarea name="lookUp" rows=${isOpen && !isHidden ? text.split("\n", MOST_LINES).length : 1} wrap="off" placeholder=${placeholder} enterkeyhint="go" spellcheck="false" autocapitalize="off" autocomplete="off"
        aria-label="A code: its name, parameters, polynomial, matrix or link" aria-autocomplete="list" aria-controls=${hasList ? "meanings" : nothing} aria-activedescendant=${hasList && active >= 0 ? `meaning-${active}` : nothing}
        .value=${live(isHidden ? "" : text)} ${ref(focusIfFresh)} @input=${onInput} @keydown=${onKey} @click=${onClick} @blur=${() => change({ isOpen: false, active: undefined })}></textarea></div>
      <button class="link" @click=${() => document.getElementById("files")?.click()}>Files…</button>
    </div>
    <div class="found" @mousedown=${(/** @type {Event} */ event) => event.preventDefault()}>
      <p role="status" class=${message ? "" : "unseen"}>${isOpen ? typeset(said) : ""}</p>
      ${hasList ? listOf(choices, active) : nothing}
    </div>
  </div>`;
}
