// What was not understood of a code, beside its result.
import { html, nothing } from "lit-html";
import { subjectOf } from "../../export/doubts.js";
import { openDoubts, settle } from "../../state/doubts.js";
import { changedAt, withChanges } from "../../state/kinds.js";
import { prose } from "../text/typeset.js";

/** @import { Offer } from "../../generated/types.js" */
/** @import { OpenDoubt } from "../../state/doubts.js" */
/** @import { Session } from "../../state/session.js" */

/** The form's menu has all matrices of a file. */
const SHOWN_OFFERS = 8;

/** @type {(offer: Offer) => string} */
const labelOf = ({ label, changes }) => (changes.index === undefined ? label : `Only number ${label}`);

/**
 * @param {Session} session
 * @param {OpenDoubt} doubt
 * @param {(offer: Offer) => void} [take] Without it, the offers are disabled.
 */
export function doubtNotice(session, doubt, take) {
  const controls = html`<div class="controls">
    ${doubt.offers.slice(0, SHOWN_OFFERS).map((offer) => html`<button ?disabled=${!take} @click=${() => take?.(offer)}>${prose(labelOf(offer))}</button>`)}
    <button class="link" @click=${() => settle(session, doubt)}>It is right as read</button>
  </div>`;
  return html`<div class="doubt" data-doubt role="status"><p><b>In doubt: ${subjectOf(doubt)}.</b> ${doubt.text}</p>${session.readonly ? nothing : controls}</div>`;
}

/** Those of the code on show. @param {Session} session */
export const doubtNotices = (session) =>
  openDoubts(session).map((doubt) => {
    const take = (/** @type {Offer} */ { changes }) =>
      session.edit({ spec: changedAt(session.state.spec, doubt.path, (part) => withChanges(part, changes)) });
    // An offer is about the spec that was read, which the form may have left since.
    return doubtNotice(session, doubt, session.good?.spec === session.state.spec ? take : undefined);
  });
