// The switch for the order of lists, words and matrices.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { inOrder, isDescending, orderedParts, orderFlag } from "../../state/order.js";
import { inputOf, isOn } from "./controls.js";

/** @import { Session } from "../../state/session.js" */

/**
 * It stands wherever it matters, and is always the same switch. A link may set the order of a list without that of words.
 * @param {Session} session
 */
export function orderSwitch(session) {
  const { spec, view } = session.state;
  const [descending, parts] = [isDescending(view), orderedParts(spec)];
  if (session.readonly) return nothing;
  const isMixed = parts.some((part) => {
    const flag = orderFlag(part) ?? "";
    // A polynomial that is written out has no order.
    return isOn(part[flag]) !== descending && (flag !== "descending" || !/[xXD]/.test(part.polynomial));
  });
  const onChange = (/** @type {Event} */ event) => {
    const on = isMixed || inputOf(event).checked;
    session.edit({
      spec: inOrder(spec, on),
      view: session.viewWith({ order: on ? "descending" : undefined }),
    });
  };
  return html`<label class="flag"><input type="checkbox" name="descending" .checked=${live(descending && !isMixed)} .indeterminate=${live(isMixed)} @change=${onChange} /> <span>Highest power first, in lists, words and matrices</span></label>
    ${isMixed ? html`<p class="reading" data-mixed>${descending ? "Only words are read so, and not what gives this code." : "Only what gives this code is read so, and not words."} <span class="hint">Tick the box for both.</span></p>` : nothing}`;
}
