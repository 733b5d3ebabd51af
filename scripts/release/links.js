// Today's reader of links, called as the releases' tests call theirs: at once, and with no worker.
import { readFileSync } from "node:fs";
import { initSync, Task } from "../../www/generated/single/core.js";
import { stateOf } from "../../www/state/link.js";

initSync({ module: readFileSync(new URL("../../www/generated/single/core_bg.wasm", import.meta.url)) });

/** @param {string} link */
export function stateOfFragment(link) {
  const { fields, settings } = new Task("readLink", { link }, {}).advance(60_000);
  return stateOf(new Map([...fields, ...settings]));
}
