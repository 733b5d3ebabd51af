// Moves a page that is open, or came from a cache, to the version that its host has now.
import { isFirstInTab } from "./once.js";

/** @param {Document} page */
export const versionOf = (page) => page.querySelector("meta[name=cyclic-squares]")?.getAttribute("content");

/** Whether the document and its script come from different versions. */
export const isMixed = () => versionOf(document) !== VERSION;

/**
 * Reloads if the host has another version, and the user's state will survive it. Says whether it did.
 * @param {() => boolean} saveState
 */
export async function loadUpdate(saveState) {
  try {
    const text = await (await fetch(location.href, { cache: "reload" })).text();
    const served = versionOf(new DOMParser().parseFromString(text, "text/html"));
    if (!served || (served === VERSION && !isMixed())) return false;
    // A host may have answered this address with an older script, which the cache would keep.
    await (await fetch(`page.js?v=${served}`, { cache: "reload" })).blob();
    if (!saveState() || !isFirstInTab(`update to ${served}`)) return false;
  } catch {
    return false;
  }
  location.reload();
  return true;
}
