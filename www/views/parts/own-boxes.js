// The field and the length of a panel that lists or searches codes.
import { html, nothing } from "lit-html";
import { FOLLOWS } from "../../state/following.js";
import { settingBox } from "./controls.js";

/** @import { Session } from "../../state/session.js" */

/**
 * Beside a form, the form's q and n are the only ones, and this box shows only while a link has set it to something else.
 * It stays within the reach of scripts.
 * @param {Session} session
 * @param {{ label: string, key: string, value: string, usual: unknown, invalid?: boolean }} box `usual` is the code's value.
 */
export function ownBox(session, { label, key, value, usual, invalid }) {
  const hasForm = session.onShow.includes("form") && !session.readonly;
  const isTucked = hasForm && value === String(usual);
  const follow = () => session.editView({ [key]: FOLLOWS[key] });
  return html`<div class=${isTucked ? "own tucked" : "own"} aria-hidden=${isTucked ? "true" : nothing}>
    ${settingBox(session, label, key, value, { invalid, readonly: session.readonly, isTucked })}
    ${hasForm && !isTucked ? html`<button class="link" @click=${follow}>Use the code’s ${usual}</button>` : nothing}
  </div>`;
}
