// Terms that explain themselves on hover, focus and tap.
import { html, render } from "lit-html";
import { GLOSSARY } from "./glossary.js";
import { prose } from "./typeset.js";

const TERM = new RegExp(
  `(?<![\\p{L}_^-])(?:${GLOSSARY.map(([pattern]) => `(${pattern})`).join("|")})(?![\\p{L}-])`,
  "gu",
);
/** The room between an explanation and the edge of the window. */
const MARGIN = 6;

/**
 * As `prose`, and each term is marked where it first stands. It must not be used inside a button.
 * @param {string} sentence
 */
export function explained(sentence) {
  const [parts, seen] = [/** @type {unknown[]} */ ([]), new Set()];
  let end = 0;
  for (const match of sentence.matchAll(TERM)) {
    const entry = match.slice(1).findIndex(Boolean);
    if (seen.has(entry)) continue;
    seen.add(entry);
    parts.push(
      prose(sentence.slice(end, match.index)),
      html`<span class="term" tabindex="0" data-term=${entry}>${prose(match[0])}</span>`,
    );
    end = match.index + match[0].length;
  }
  return [...parts, prose(sentence.slice(end))];
}

/**
 * @param {HTMLElement} tip
 * @param {HTMLElement} term
 */
function show(tip, term) {
  render(prose(GLOSSARY[Number(term.dataset.term)][1]), tip);
  term.setAttribute("aria-describedby", tip.id);
  tip.showPopover();
  const { left, top, bottom } = term.getClientRects()[0] ?? term.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const fitsBelow = bottom + tip.offsetHeight + MARGIN < innerHeight;
  tip.style.left = `${scrollX + Math.max(MARGIN, Math.min(left, clientWidth - tip.offsetWidth - MARGIN))}px`;
  tip.style.top = `${scrollY + (fitsBelow ? bottom : top - tip.offsetHeight)}px`;
}

/**
 * Shows or hides the explanation. It listens on the element that holds the terms, whose last child is `termTip`.
 * @param {Event} event
 */
export function onTermEvent(event) {
  const root = /** @type {HTMLElement} */ (event.currentTarget);
  const tip = /** @type {HTMLElement} */ (root.lastElementChild);
  const { type, key, pointerType } = /** @type {KeyboardEvent & PointerEvent} */ (event);
  const target = /** @type {Element} */ (event.target);
  const isUnaffected =
    type === "keydown" ? key !== "Escape" : type.startsWith("pointer") && pointerType === "touch";
  if (isUnaffected || tip.contains(target)) return;
  if (tip.matches(":popover-open")) tip.hidePopover();
  const term = target.closest(".term");
  if (!(term instanceof HTMLElement) || !["pointerover", "focusin", "click"].includes(type)) return;
  // In a label, a tap would go on to its box.
  event.preventDefault();
  show(tip, term);
}

export const termTip = html`<div class="tip" id="term-tip" role="tooltip" popover="manual"></div>`;
