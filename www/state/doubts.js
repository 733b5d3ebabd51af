// Which doubts are still open. One that the user has settled is kept in the link, by a mark.
import { fieldText } from "./kinds.js";

/** @import { Doubt } from "../generated/types.js" */
/** @import { Result, Session } from "./session.js" */

/** A longer text is told from another by its length and its ends. */
const MARKED_CHARACTERS = 4096;
/** The marks that a link keeps. */
const MOST_MARKS = 8;

/**
 * It depends on what the doubt says and on the text that it is about, so a step around the code keeps it, and another
 * matrix does not.
 * @param {Result} result
 * @param {Doubt} doubt
 */
function markOf({ spec }, { path, field, text }) {
  const value = fieldText(path.reduce((/** @type {any} */ part, key) => part[key], spec)[field]);
  let hash = value.length;
  for (const sign of text + value.slice(0, MARKED_CHARACTERS) + value.slice(-MARKED_CHARACTERS))
    hash = Math.imul(hash ^ sign.charCodeAt(0), 16777619);
  return (hash >>> 0).toString(36);
}

/** @param {Session} session */
const marksOf = ({ state }) => state.view.settled?.split(",") ?? [];

/** @type {(session: Session, result?: Result) => Doubt[]} */
export const openDoubts = (session, result = session.good) =>
  result?.analysis.doubts.filter((doubt) => !marksOf(session).includes(markOf(result, doubt))) ?? [];

/** @type {(session: Session, result: Result, doubt: Doubt) => void} */
export const settle = (session, result, doubt) =>
  session.editView({ settled: [...marksOf(session), markOf(result, doubt)].slice(-MOST_MARKS).join(",") });
