// A picture, with its exports and its full screen.
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { BASE_FONT } from "../../diagrams/scene.js";
import { liveSvg, svgSource } from "../../diagrams/svg.js";
import { tikzSource } from "../../export/tikz.js";
import { openDoubts } from "../../state/doubts.js";
import { prose } from "../text/typeset.js";
import { checkBox } from "./controls.js";
import { openEmbed } from "./dialog.js";
import { downloadResult, offerResult } from "./offer.js";
import { codesNamed } from "./queries.js";

/** @import { Scene } from "../../diagrams/scene.js" */
/** @import { Session } from "../../state/session.js" */

/** On a full screen, a picture is drawn for at most this width and then enlarged, so that the back row can read it. */
const FULL_WIDTH = 640;
/** A large font must not make a picture taller than this share of the screen, if a narrower one will do. */
const SCREEN_SHARE = 0.75;
const NARROWEST = 260;
/** A picture that gives way to the window keeps this width, unless the window is narrower than the second. */
const [LEGIBLE, PHONE] = [280, 600];
/** It grows again only by more than this, so that it keeps still while lines above it come and go. */
const SLACK = 64;

/**
 * The height from the top of an element to the bottom of the window, with the page scrolled to its top.
 * @param {Element} element
 */
const roomBelow = (element) =>
  document.documentElement.clientHeight - element.getBoundingClientRect().top - scrollY;

/**
 * Pictures are drawn for the width that they get, in the units of the font, so that labels keep pace with the text.
 * @param {Session} session
 * @param {string} name
 * @param {boolean} fitsWindow
 */
function stateOf(session, name, fitsWindow) {
  return session.local(`figure ${name}`, null, () => {
    /** @type {Element | undefined} */
    let element;
    const fit = () => {
      if (!element?.clientWidth) return;
      const scale = parseFloat(getComputedStyle(element).fontSize) / BASE_FONT;
      const width = Math.max(NARROWEST, Math.floor(element.clientWidth / scale));
      // The window will not do here: an iframe takes its height from the picture.
      let tallest = scale > 1 ? (SCREEN_SHARE * screen.height) / scale : Infinity;
      if (fitsWindow && !isFull(element.parentElement)) {
        const room = Math.floor(roomBelow(element) / scale) - 4;
        tallest = room < state.tallest || room > state.tallest + SLACK ? room : state.tallest;
      }
      const narrowest = fitsWindow && innerWidth >= PHONE ? LEGIBLE : NARROWEST;
      if (width !== state.width || tallest !== state.tallest || narrowest !== state.narrowest)
        session.change(state, { width, tallest, narrowest });
    };
    const refit = () => requestAnimationFrame(fit);
    const observer = new ResizeObserver(refit);
    if (fitsWindow) addEventListener("resize", refit);
    const state = {
      width: 600,
      tallest: Infinity,
      narrowest: NARROWEST,
      isFull: false,
      exportsHighlight: false,
      watch: (/** @type {Element | undefined} */ drawn) => {
        element = drawn;
        observer.disconnect();
        // A figure that is drawn anew is no longer the one on the full screen.
        queueMicrotask(
          () => state.isFull && session.change(state, { isFull: isFull(element?.parentElement) }),
        );
        if (!element) return;
        observer.observe(element);
        // Whatever moves the picture changes the height of what it stands in.
        queueMicrotask(() => {
          for (let outer = element; fitsWindow && outer; outer = outer.parentElement ?? undefined)
            observer.observe(outer);
          fit();
        });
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

/** A picture that stands alone has no way back from a click. @type {(scene: Scene) => Scene} */
const withoutClicks = (scene) => ({
  ...scene,
  shapes: scene.shapes.map((shape) => ({ ...shape, onClick: undefined })),
});

/**
 * @param {Session} session
 * @param {string} name Of its files.
 * @param {(width: number, highlights: boolean) => Scene} draw
 * @param {object} [options]
 * @param {unknown} [options.controls]
 * @param {unknown} [options.exports]
 * @param {unknown[]} [options.inputs] A picture that names them all is drawn again only when they change.
 * @param {string} [options.highlight] What exports leave out unless asked.
 * @param {string} [options.embeds] Its name in `picture`, if that is another.
 * @param {() => string} [options.subject] What a full screen says it is of, if not the code and its square.
 * @param {boolean} [options.fitsWindow] On the full page, it then ends on the first screen if it can.
 */
export function figure(session, name, draw, options = {}) {
  const { controls, exports, inputs = [draw], highlight, embeds = name, fitsWindow } = options;
  const state = stateOf(session, name, Boolean(fitsWindow && session.host.isPage));
  const width = state.isFull ? Math.min(state.width, FULL_WIDTH) : state.width;
  const subject = state.isFull && (options.subject?.() ?? codesNamed(session));
  const doubt = state.isFull && openDoubts(session).length > 0 ? "How this code was read is in doubt. " : "";
  const picture = () => {
    let scene = draw(width, true);
    if (scene.height > state.tallest) {
      // A legend keeps its height, so a tall picture must lose more than its share.
      const excess = (scene.height - state.tallest) * Math.max(1, scene.width / scene.height);
      const narrower = draw(Math.max(state.narrowest, scene.width - excess), true);
      if (narrower.height < scene.height) scene = narrower;
    }
    const scrolls = scene.width > 1.25 * width && !state.isFull;
    return html`${state.isFull ? html`<figcaption>${prose(subject || "")}<small>${doubt}${prose(scene.title)}</small></figcaption>` : nothing}
      <div class=${scrolls ? "picture scrolls" : "picture"} tabindex=${scrolls ? 0 : nothing} ${ref(state.watch)}>${liveSvg(session.picture ? withoutClicks(scene) : scene)}</div>`;
  };
  const drawn = guard([name, width, state.tallest, state.narrowest, subject, doubt, ...inputs], picture);
  if (session.picture) return html`<figure data-figure=${name}>${drawn}</figure>`;
  const figureOf = (/** @type {Event} */ event) =>
    /** @type {HTMLElement} */ (/** @type {Element} */ (event.target).closest("figure"));
  const onResize = (/** @type {Event} */ event) => {
    const element = figureOf(event);
    if (!isFull(element)) element.popover = null;
    session.change(state, { isFull: isFull(element) });
  };
  return html`<figure data-figure=${name} @fullscreenchange=${onResize} @toggle=${onResize}>
    ${drawn}
    <div class="toolbar">
      ${controls}
      <span class="exports" role="group" aria-label="This picture">
        <button @click=${(/** @type {Event} */ event) => toggleFull(figureOf(event))}>${state.isFull ? "Leave full screen" : "Full screen"}</button>
        ${session.host.isPage && !state.isFull ? html`<button @click=${() => openEmbed(session, [], embeds)}>Embed</button>` : nothing}
        <button @click=${() => downloadResult(session, `${name}.svg`, svgSource(draw(Math.max(width, 520), state.exportsHighlight)))}>SVG</button>
        <button @click=${() => offerResult(session, "The picture as TikZ", `${name}.tex`, tikzSource(draw(560, state.exportsHighlight)))}>TikZ</button>
        ${exports}
        ${highlight ? checkBox(`Export ${highlight} too`, "highlight", state.exportsHighlight, (exportsHighlight) => session.change(state, { exportsHighlight })) : nothing}
      </span>
    </div>
  </figure>`;
}
