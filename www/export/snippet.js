import { escapeXml } from "../diagrams/svg.js";
import { fitsInLink, fragmentOf, parametersOf } from "../state/link.js";

/** @import { State } from "../state/link.js" */

/** An iframe has a fixed width, since its height depends on that. */
export const FRAME_WIDTH = 720;
/** A reader's fonts may take a line more. */
const FRAME_SLACK = 24;

/**
 * The two lines that put this state into a page.
 * @param {State} state
 * @param {string} pageAddress
 * @param {State} [linked] What the link opens that stands there where scripts are off.
 */
export function elementSnippet(state, pageAddress, linked = state) {
  const attributes = parametersOf(state).map(
    ([name, value]) => ` ${name}="${escapeXml(value).replace(/\r?\n/g, "&#10;")}"`,
  );
  const fallback = fitsInLink(linked)
    ? `<a href="${escapeXml(pageAddress + fragmentOf(linked))}">Open this code in the calculator</a>`
    : "This calculator needs JavaScript.";
  return `<script src="${escapeXml(new URL("cyclic-squares.js", pageAddress).href)}" defer></script>\n<cyclic-squares${attributes.join("")}>${fallback}</cyclic-squares>\n`;
}

/**
 * @param {State} state
 * @param {string} pageAddress
 * @param {number} [height] What the panels take at FRAME_WIDTH.
 */
export const frameSnippet = (state, pageAddress, height = 640) =>
  `<iframe src="${escapeXml(new URL("embed.html", pageAddress).href + fragmentOf(state))}" title="Calculator for cyclic codes" width="${FRAME_WIDTH}" height="${height + FRAME_SLACK}" allow="fullscreen" style="border: 0; max-width: 100%"></iframe>\n`;
