// A picture, with its exports and its full screen.
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { BASE_FONT } from "../../diagrams/scene.js";
import { liveSvg, svgSource } from "../../diagrams/svg.js";
import { tikzSource } from "../../export/tikz.js";
import { checkBox } from "./controls.js";
import { downloadResult, offerResult } from "./offer.js";

/** @import { Scene } from "../../diagrams/scene.js" */
/** @import { Session } from "../../state/session.js" */

/** On a full screen, a picture is drawn for at most this width and then enlarged, so that the back row can read it. */
const FULL_WIDTH = 640;
/** A large font must not make a picture taller than this share of the screen, if a narrower one will do. */
const SCREEN_SHARE = 0.75;
const NARROWEST = 260;

/**
 * Pictures are drawn for the width that they get, in the units of the font, so that labels keep pace with the text.
 * @param {Session} session
 * @param {string} name
 */
function stateOf(session, name) {
  return session.local(`figure ${name}`, null, () => {
    const fit = (/** @type {Element} */ element) => {
      const scale = parseFloat(getComputedStyle(element).fontSize) / BASE_FONT;
      const width = Math.max(NARROWEST, Math.floor(element.clientWidth / scale));
      // The window will not do here: an iframe takes its height from the picture.
      const tallest = scale > 1 ? (SCREEN_SHARE * screen.height) / scale : Infinity;
      if (element.clientWidth > 0 && (width !== state.width || tallest !== state.tallest))
        session.change(state, { width, tallest });
    };
    const observer = new ResizeObserver(([{ target }]) => requestAnimationFrame(() => fit(target)));
    const state = {
      width: 600,
      tallest: Infinity,
      isFull: false,
      exportsHighlight: false,
      watch: (/** @type {Element | undefined} */ element) => {
        observer.disconnect();
        // A figure that is drawn anew is no longer the one on the full screen.
        queueMicrotask(
          () => state.isFull && session.change(state, { isFull: isFull(element?.parentElement) }),
        );
        if (!element) return;
        observer.observe(element);
        queueMicrotask(() => fit(element));
      },
    };
    return state;
  });
}

/** @param {Element | null | undefined} element */
const isFull = (element) => Boolean(element?.matches(":fullscreen, :popover-open"));

/**
 * An iPhone has no full screen, and an iframe may be denied it. The figure then fills the window.
 * @param {HTMLElement} element
 */
async function toggleFull(element) {
  if (element.popover) return element.hidePopover();
  if (isFull(element)) return document.exitFullscreen();
  try {
    await element.requestFullscreen();
  } catch {
    element.popover = "auto";
    element.showPopover();
  }
}

/**
 * @param {Session} session
 * @param {string} name Of its files.
 * @param {(width: number, highlights: boolean) => Scene} draw
 * @param {{ controls?: unknown, exports?: unknown, inputs?: unknown[], highlight?: string }} [options] A picture that
 *   names all its `inputs` is drawn again only when they change. `highlight` names what exports leave out unless asked.
 */
export function figure(session, name, draw, { controls, exports, inputs = [draw], highlight } = {}) {
  const state = stateOf(session, name);
  const width = state.isFull ? Math.min(state.width, FULL_WIDTH) : state.width;
  const picture = () => {
    let scene = draw(width, true);
    if (scene.height > state.tallest) {
      const narrower = draw(Math.max(NARROWEST, (scene.width * state.tallest) / scene.height), true);
      if (narrower.height < scene.height) scene = narrower;
    }
    const scrolls = scene.width > 1.25 * width && !state.isFull;
    return html`<div class=${scrolls ? "picture scrolls" : "picture"} tabindex=${scrolls ? 0 : nothing} ${ref(state.watch)}>${liveSvg(scene)}</div>`;
  };
  const figureOf = (/** @type {Event} */ event) =>
    /** @type {HTMLElement} */ (/** @type {Element} */ (event.target).closest("figure"));
  const onResize = (/** @type {Event} */ event) => {
    const element = figureOf(event);
    if (!isFull(element)) element.popover = null;
    session.change(state, { isFull: isFull(element) });
  };
  return html`<figure data-figure=${name} @fullscreenchange=${onResize} @toggle=${onResize}>
    ${guard([name, width, state.tallest, state.isFull, ...inputs], picture)}
    <div class="toolbar">
      ${controls}
      <span class="exports" role="group" aria-label="This picture">
        <button @click=${(/** @type {Event} */ event) => toggleFull(figureOf(event))}>${state.isFull ? "Leave full screen" : "Full screen"}</button>
        <button @click=${() => downloadResult(session, `${name}.svg`, svgSource(draw(Math.max(width, 520), state.exportsHighlight)))}>SVG</button>
        <button @click=${() => offerResult(session, "The picture as TikZ", `${name}.tex`, tikzSource(draw(560, state.exportsHighlight)))}>TikZ</button>
        ${exports}
        ${highlight ? checkBox(`with ${highlight}`, "highlight", state.exportsHighlight, (exportsHighlight) => session.change(state, { exportsHighlight })) : nothing}
      </span>
    </div>
  </figure>`;
}
