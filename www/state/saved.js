// A spec and its results as a file.
import { checkOutline, VIEW_KEYS } from "./link.js";
import { EXAMPLE } from "./starter.js";
import { givenForm } from "./quantum.js";

/** @import { State } from "./link.js" */

const FORMAT = "cyclic-squares";
const VERSION = 1;

/**
 * A quantum code that is given by itself is all in the view, so its file has no spec.
 * @param {State} state
 * @param {object} results
 */
export const savedText = ({ spec, view }, results) =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, spec: givenForm(view) ? undefined : spec, view, results })}\n`;

/** Whether a text begins as a saved file does. @param {string} text */
export const isSaved = (text) => /^\s*\{\s*"format"/.test(text);

/**
 * Reads a saved file, or a bare spec. Throws an error whose message says what is wrong with it.
 * @param {string} text
 * @returns {State & { results: any }}
 */
export function openSaved(text) {
  let file;
  try {
    file = JSON.parse(text.trim());
  } catch {
    throw new Error("it is not complete JSON. To open a matrix, choose Matrix as the construction");
  }
  if (typeof file?.kind === "string") return { spec: checkOutline(file), view: {}, results: null };
  if (file?.format !== FORMAT) throw new Error("it was not saved by this calculator");
  if (Number(file.version) !== VERSION)
    throw new Error(`its format version is not ${VERSION}, the one that this release reads`);
  const view = Object.fromEntries(
    Object.entries(file.view ?? {}).filter(
      ([key, value]) => VIEW_KEYS.includes(key) && typeof value === "string",
    ),
  );
  return { spec: givenForm(view) ? EXAMPLE : checkOutline(file.spec), view, results: file.results ?? null };
}
