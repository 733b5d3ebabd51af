// Hands a text to the user: on the clipboard, and in a box to read or download.
import { html } from "lit-html";
import { withDoubts } from "../../export/doubts.js";
import { openDoubts } from "../../state/doubts.js";
import { openDialog } from "./dialog.js";

/** @import { Session } from "../../state/session.js" */
/** @typedef {{ title: string, file: string, text: string }} Offer */

/** A text box grows sluggish with more than this. */
const SHOWN_CHARACTERS = 100_000;

/**
 * @param {string} file
 * @param {string} text
 */
export function download(file, text) {
  const type = file.endsWith(".svg") ? "image/svg+xml" : "text/plain";
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(new Blob([text], { type })),
    download: file,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** @type {(session: Session) => { text?: string, failed?: boolean }} */
const clipboardOf = (session) => session.local("clipboard", null, () => ({}));

/**
 * @param {Session} session
 * @param {string} text
 */
async function copy(session, text) {
  let failed = false;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    failed = true;
  }
  session.change(clipboardOf(session), { text, failed });
}

/**
 * @param {Session} session
 * @param {string} title
 * @param {string} file
 * @param {string} text
 */
export function offerText(session, title, file, text) {
  openDialog(session, { name: "text", title, file, text });
  copy(session, text);
}

/**
 * @param {Session} session
 * @param {Offer} offer
 * @param {number} rows
 */
export function textBox(session, { title, file, text }, rows) {
  const shown =
    text.length > SHOWN_CHARACTERS
      ? `${text.slice(0, SHOWN_CHARACTERS)}\n… (the download has all of it)`
      : text;
  const clipboard = clipboardOf(session);
  const outcome = clipboard.failed
    ? "The browser would not copy it. Select it instead."
    : "Copied to the clipboard.";
  return html`<textarea readonly rows=${rows} aria-label=${title} .value=${shown}></textarea>
    <div class="controls">
      <button @click=${() => copy(session, text)}>Copy</button>
      <button @click=${() => download(file, text)}>Download ${file}</button>
      <span class="note" role="status">${clipboard.text === text ? outcome : ""}</span>
    </div>`;
}

/** @type {(session: Session, offer: Offer) => unknown} */
export const textDialog = (session, offer) => textBox(session, offer, 12);

/**
 * The same for something that was computed from the code on show, so that its doubts go with it.
 * @type {typeof offerText}
 */
export const offerResult = (session, title, file, text) =>
  offerText(session, title, file, withDoubts(file, text, openDoubts(session)));

/** @type {(session: Session, file: string, text: string) => void} */
export const downloadResult = (session, file, text) =>
  download(file, withDoubts(file, text, openDoubts(session)));
