// Results that an earlier version of the page has kept.
import { html, nothing } from "lit-html";

/** @import { Slot } from "../../state/slot.js" */

/** @param {Slot<any>[]} slots Those behind one panel. */
export function earlierNotice(slots) {
  const shown = slots.filter((slot) => slot.showsEarlier && !slot.running);
  const aside = slots.filter((slot) => slot.earlier && !slot.showsEarlier && !slot.running);
  return html`${shown.length > 0 ? html`<p class="earlier" data-earlier>An earlier version of this calculator found ${shown.length > 1 ? "results that are" : "a result that is"} shown here. <button class="link" @click=${() => shown.forEach((slot) => slot.ask())}>Check again</button></p>` : nothing}
    ${aside.length > 0 ? html`<p class="earlier" data-earlier>Checking again has not come to its end, so what an earlier version found is still kept. <button class="link" @click=${() => aside.forEach((slot) => slot.showEarlier())}>Show that</button></p>` : nothing}`;
}
