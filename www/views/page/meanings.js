// What the box at the top holds, what that could mean, and the opening of each meaning.
import { checkOutline, IN_FULL, stateOf } from "../../state/link.js";
import { inOrder, isDescending } from "../../state/order.js";
import { givenForm } from "../../state/quantum.js";
import { isSaved, openSaved } from "../../state/saved.js";
import { holdsBoth, openChecks } from "../form/check-files.js";
import { takeSaved } from "../parts/exports.js";
import { tellNotOpened, textOfFile } from "../parts/files.js";

/** @import { CalculatorError } from "../../engine/errors.js" */
/** @import { Meaning } from "../../generated/types.js" */
/** @import { Session } from "../../state/session.js" */
/** @typedef {{ label: string, note?: string, heading?: string | null, take: () => void }} Choice */
/**
 * @typedef {object} Query
 * @property {string} text
 * @property {File} [file] That the text is from.
 * @property {boolean} [isOpen]
 * @property {number} [active] The choice that the arrow keys have come to.
 * @property {object} [opened] The spec that the text has opened.
 */

const INTRODUCTION =
  "Type a name or parameters, paste a matrix or a link, or drop files. Or open an example:";

const SECOND_CODES = ["innerSet", "innerRows", "querySet", "queryRows"];

const isLink = (/** @type {string} */ text) => /^\s*([^\s#]*#\w+|kind|spec)=/.test(text);

const boxOf = () => /** @type {HTMLElement | null} */ (document.querySelector('[name="lookUp"]'));

/** A name stays in the box for as long as its code is on show. @type {(session: Session) => Query} */
export function queryOf(session) {
  const query = session.local("look-up", null, () => /** @type {Query} */ ({ text: "" }));
  if (query.opened && query.opened !== session.state.spec)
    Object.assign(query, { text: "", opened: undefined });
  return query;
}

/** A file, a matrix or a link stands in the form from now on. @param {Session} session */
function close(session) {
  const query = queryOf(session);
  const text =
    query.file || query.text.includes("\n") || isLink(query.text) || isSaved(query.text) ? "" : query.text;
  session.change(query, {
    text,
    file: undefined,
    isOpen: false,
    active: undefined,
    opened: session.state.spec,
  });
  if (!matchMedia("(pointer: fine)").matches) boxOf()?.blur();
}

/**
 * A link or a saved file brings all of its settings. A name keeps the user's, but for those that are about the last code.
 * @type {(session: Session, meaning: Meaning) => void}
 */
function take(session, { spec, settings }) {
  const [{ view }, given] = [session.state, stateOf(new Map(Object.entries(settings))).view];
  const { text } = queryOf(session);
  let saved;
  try {
    checkOutline(spec);
    saved = isSaved(text) && openSaved(text);
  } catch (error) {
    return session.tell(`This was not opened: ${/** @type {Error} */ (error).message}.`);
  }
  if (saved) takeSaved(session, saved);
  else if (isLink(text)) {
    session.edit({
      spec,
      view: Object.fromEntries(Object.entries(given).filter(([key]) => !(key in IN_FULL))),
    });
  } else {
    const wasQuantum = givenForm(view) || "innerSet" in view;
    session.open(spec.kind === "matrix" && isDescending(view) ? inOrder(spec, true) : spec, {
      ...Object.fromEntries(SECOND_CODES.map((key) => [key, undefined])),
      ...(wasQuantum ? { show: undefined } : {}),
      ...given,
    });
  }
  close(session);
}

/**
 * Opens the likeliest meaning. Enter may come before the list does.
 * @type {(session: Session, text: string) => Promise<void>}
 */
async function takeLikeliest(session, text) {
  const query = queryOf(session);
  session.change(query, {
    text,
    file: text === query.text ? query.file : undefined,
    isOpen: true,
    active: undefined,
  });
  // The list says why there is none.
  const [likeliest] = text.trim() ? await session.calculator.lookUp(text).catch(() => []) : [];
  if (likeliest && query.text === text) take(session, likeliest);
}

/**
 * The meanings, or the examples for an empty box, or what is suggested in place of a text that has none.
 * @param {Session} session
 * @returns {{ choices: Choice[], message?: string, first: number, takeFirst: () => void }} `first` is the choice that
 *   Enter takes, or −1.
 */
export function choicesOf(session) {
  const { text, file, isOpen } = queryOf(session);
  const takeFirst = () => takeLikeliest(session, text);
  if (!isOpen) return { choices: [], first: -1, takeFirst };
  /** @type {import("../../state/slot.js").Slot<Meaning[] | CalculatorError>} */
  const { value = [] } = session.query("meanings", [text], (run) =>
    // As a value, a refusal stays on show until the next answer comes.
    session.calculator.lookUp(text, run).catch((error) => error),
  );
  if (!Array.isArray(value)) {
    const choices = value.offers.map(({ label, changes }) => ({
      label,
      heading: "Did you mean",
      take: () => takeLikeliest(session, String(changes.text)),
    }));
    return { choices, message: value.message, first: -1, takeFirst };
  }
  const isEmpty = !text.trim();
  /** @type {Choice[]} */
  const choices = value.map((meaning) => ({
    ...meaning,
    heading: isEmpty ? meaning.heading : null,
    take: () => take(session, meaning),
  }));
  if (file)
    choices.push({
      label: "The X or the Z checks of a quantum code",
      heading: null,
      take: () => openChecks(session, [file]).then(() => close(session)),
    });
  return { choices, message: isEmpty ? INTRODUCTION : undefined, first: isEmpty ? -1 : 0, takeFirst };
}

/**
 * Two files are the checks of a quantum code, and so is one that holds both. A saved file opens as it was. Any other is
 * looked up.
 * @type {(session: Session, files: File[]) => Promise<void>}
 */
export async function openFiles(session, files) {
  if (files.length !== 1) return openChecks(session, files);
  const [file] = files;
  try {
    const text = await textOfFile(session, file);
    if (!text.trim()) throw new Error("It is empty.");
    if (isSaved(text)) return takeSaved(session, openSaved(text));
    if (await holdsBoth(session, text)) return await openChecks(session, files);
    boxOf()?.focus();
    session.change(queryOf(session), { text, file, isOpen: true, active: undefined, opened: undefined });
  } catch (error) {
    tellNotOpened(session, file, error);
  }
}
