// Hands a text to the user: on the clipboard at once, and in a dialog to read or download.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { elementSnippet, frameSnippet } from "../export/snippet.js";

/** @import { Session } from "../state/session.js" */
/** @typedef {{ title: string, file: string, text: string, copied?: boolean }} Offer */

/** A text box grows sluggish with more than this. */
const SHOWN_CHARACTERS = 100_000;

/** @type {(session: Session) => { offer?: Offer }} */
const dialogState = (session) => session.local("offer", null, () => ({}));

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

/**
 * @param {Session} session
 * @param {string} title
 * @param {string} file
 * @param {string} text
 */
export function offerText(session, title, file, text) {
  /** @type {Offer} */
  const offer = { title, file, text };
  session.change(dialogState(session), { offer });
  // Where the clipboard is denied, the dialog still has the text.
  navigator.clipboard?.writeText(text).then(
    () => session.change(offer, { copied: true }),
    () => {},
  );
}

/**
 * @param {Session} session
 * @param {string} show The panels for the snippet to show.
 * @param {"element" | "frame"} form
 */
export function offerSnippet(session, show, form = "element") {
  const [state, address] = [
    { ...session.state, view: { ...session.state.view, show } },
    session.host.pageAddress(),
  ];
  if (form === "frame")
    offerText(session, "An iframe for your notes", "iframe.html", frameSnippet(state, address));
  else offerText(session, "Two lines for your notes", "snippet.html", elementSnippet(state, address));
}

/** @param {Element | undefined} dialog */
const open = (dialog) =>
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && dialog.showModal());

/** @param {Session} session */
export function offerDialog(session) {
  const state = dialogState(session);
  const { offer } = state;
  if (!offer) return nothing;
  const { title, file, text, copied } = offer;
  const shown =
    text.length > SHOWN_CHARACTERS
      ? `${text.slice(0, SHOWN_CHARACTERS)}\n… (the download has all of it)`
      : text;
  const dialog = html`<dialog aria-label=${title} ${ref(open)} @close=${() => state.offer === offer && session.change(state, { offer: undefined })}>
    <h2>${title}</h2>
    <textarea readonly rows="12" aria-label=${title} .value=${shown}></textarea>
    <form class="controls" method="dialog">
      <button type="button" @click=${() => download(file, text)}>Download ${file}</button>
      <button class="primary" autofocus>Close</button>
      <span class="note" role="status">${copied ? "Copied to the clipboard." : ""}</span>
    </form>
  </dialog>`;
  return keyed(offer, dialog);
}
