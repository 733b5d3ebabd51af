// Files that the user chooses or drops.
import { html } from "lit-html";
import { inputOf } from "./controls.js";

/** @import { Session } from "../../state/session.js" */

/** Rust's limit on a matrix as text; a larger file is not even read. */
const FILE_BYTES = 2 ** 27;

/** @type {(session: Session, file: File) => Promise<string>} */
export async function textOfFile({ calculator }, file) {
  if (file.size > FILE_BYTES) throw new Error("It is larger than 128 MiB, which is the limit.");
  return calculator.decode(new Uint8Array(await file.arrayBuffer()));
}

/**
 * @param {string} label
 * @param {(...files: File[]) => void} open
 */
export function fileButton(label, open, takesSeveral = false) {
  const onChange = (/** @type {Event} */ event) => {
    const input = inputOf(event);
    if (input.files?.[0]) open(...input.files);
    // Otherwise choosing the same file again would go unnoticed.
    input.value = "";
  };
  return html`<label class="button file">${label}<input type="file" ?multiple=${takesSeveral} @change=${onChange} /></label>`;
}
