// The one dialog of a calculator. Panels open it by name, so they need not know what draws it.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";

/** @import { Session } from "../../state/session.js" */
/** @typedef {"text" | "embed" | "cite" | "elements"} Name */
/** @typedef {{ name: Name, title: string, [setting: string]: any }} Opened The dialog keeps its own state here. */

/** @type {(session: Session) => { opened?: Opened }} */
const stateOf = (session) => session.local("dialog", null, () => ({}));

/** @type {(session: Session, opened: Opened) => void} */
export const openDialog = (session, opened) => session.change(stateOf(session), { opened });

/** Each takes the panels on show. @type {(session: Session, panels: string[], picture?: string) => void} */
export const openEmbed = (session, panels, picture) =>
  openDialog(session, {
    name: "embed",
    title: "Put this in your notes",
    panels: ["form", "summary", ...panels],
    picture,
  });

/** `rank` is that of a design. @type {(session: Session, panels: string[], rank?: number) => void} */
export const openCite = (session, panels, rank) =>
  openDialog(session, { name: "cite", title: "Cite this", panels, rank });

/** @param {Element | undefined} element */
const show = (element) =>
  queueMicrotask(() => element instanceof HTMLDialogElement && element.isConnected && element.showModal());

/**
 * @param {Session} session
 * @param {Record<Name, (session: Session, opened: any) => unknown>} contents
 */
export function dialog(session, contents) {
  const state = stateOf(session);
  const { opened } = state;
  if (!opened) return nothing;
  const onClose = () => state.opened === opened && session.change(state, { opened: undefined });
  return keyed(
    opened,
    html`<dialog aria-label=${opened.title} ${ref(show)} @close=${onClose}>
      <form method="dialog"><h2>${opened.title}</h2><button autofocus>Close</button></form>
      ${contents[opened.name](session, opened)}
    </dialog>`,
  );
}
