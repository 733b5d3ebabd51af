// What was not understood of the code on show, beside its result.
import { html, nothing } from "lit-html";
import { subjectOf } from "../export/doubts.js";
import { openDoubts, settle } from "../state/doubts.js";
import { changedAt, withChanges } from "../state/kinds.js";
import { prose } from "./typeset.js";

/** @import { Doubt, Offer } from "../generated/types.js" */
/** @import { Session } from "../state/session.js" */

/** The form's menu has all matrices of a file. */
const SHOWN_OFFERS = 8;

/** @type {(offer: Offer) => string} */
const labelOf = ({ label, changes }) => (changes.index === undefined ? label : `Only number ${label}`);

/** @type {(doubt: Doubt, controls?: unknown) => unknown} */
export const doubtNotice = (doubt, controls = nothing) =>
  html`<div class="doubt" data-doubt role="status"><p><b>In doubt: ${subjectOf(doubt)}.</b> ${doubt.text}</p>${controls}</div>`;

/** @param {Session} session */
export function doubtNotices(session) {
  const { good } = session;
  if (!good) return nothing;
  // An offer is about the spec that was read, which the form may have left since.
  const isOutdated = good.spec !== session.state.spec;
  return openDoubts(session).map((doubt) => {
    const take = (/** @type {Offer} */ { changes }) =>
      session.edit({ spec: changedAt(session.state.spec, doubt.path, (part) => withChanges(part, changes)) });
    const controls = html`<div class="controls">
      ${doubt.offers.slice(0, SHOWN_OFFERS).map((offer) => html`<button ?disabled=${isOutdated} @click=${() => take(offer)}>${prose(labelOf(offer))}</button>`)}
      <button class="link" @click=${() => settle(session, good, doubt)}>It is right as read</button>
    </div>`;
    return doubtNotice(doubt, session.readonly ? nothing : controls);
  });
}
