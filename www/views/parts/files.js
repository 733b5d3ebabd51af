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

/** @type {(session: Session, file: File, error: unknown) => void} */
export function tellNotOpened(session, { name }, error) {
  const { message } = /** @type {Error} */ (error);
  session.tell(
    `${name} was not opened. ${message.charAt(0).toUpperCase()}${message.slice(1).replace(/\.?$/, ".")}`,
  );
}

/** A listener for `change` of a file input. @type {(open: (...files: File[]) => void) => (event: Event) => void} */
export const onFileChoice = (open) => (event) => {
  const input = inputOf(event);
  if (input.files?.[0]) open(...input.files);
  // Otherwise choosing the same file again would go unnoticed.
  input.value = "";
};

/**
 * @param {string} label
 * @param {(...files: File[]) => void} open
 */
export const fileButton = (label, open, takesSeveral = false) =>
  html`<label class="button file">${label}<input type="file" ?multiple=${takesSeveral} @change=${onFileChoice(open)} /></label>`;

/**
 * A listener for `dragover` and `drop`. It leaves alone what an element further in has taken.
 * @param {(files: File[]) => void} open
 * @param {(count: number) => boolean} takes
 * @returns {(event: DragEvent) => void}
 */
export const onFileDrag = (open, takes) => (event) => {
  const { types = [], items = [], files = [] } = event.dataTransfer ?? {};
  const count = [...items].filter(({ kind }) => kind === "file").length;
  if (event.defaultPrevented || !types.includes("Files") || !takes(count)) return;
  event.preventDefault();
  if (event.type === "drop" && files.length > 0) open([...files]);
};
