import { escapeXml } from "../diagrams/svg.js";
import { fragmentOf, parametersOf } from "../state/link.js";

/** @import { State } from "../state/link.js" */

/**
 * The two lines that put this state into a page.
 * @param {State} state
 * @param {string} pageAddress
 */
export function elementSnippet(state, pageAddress) {
  const attributes = parametersOf(state).map(
    ([name, value]) => ` ${name}="${escapeXml(value).replace(/\r?\n/g, "&#10;")}"`,
  );
  const fallback = `<a href="${escapeXml(pageAddress + fragmentOf(state))}">Open this code in the calculator</a>`;
  return `<script src="${escapeXml(new URL("cyclic-squares.js", pageAddress).href)}" defer></script>\n<cyclic-squares${attributes.join("")}>${fallback}</cyclic-squares>\n`;
}

/**
 * @param {State} state
 * @param {string} pageAddress
 */
export const frameSnippet = (state, pageAddress) =>
  `<iframe src="${escapeXml(new URL("embed.html", pageAddress).href + fragmentOf(state))}" title="Calculator for cyclic codes" width="100%" height="640" style="border: 0"></iframe>\n`;
