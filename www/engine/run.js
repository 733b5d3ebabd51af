// How a caller limits and follows a request.
import { CalculatorError } from "./errors.js";
import { meantBy } from "./spelling.js";

/**
 * How to run a request. All is optional.
 * @template T
 * @typedef {object} Run
 * @property {number} [budgetMs] Time on the clock. When it ends, a search resolves with its best so far.
 * @property {number} [workMs] The same, but counting only the time in which this request had the worker.
 * @property {AbortSignal} [signal] Ends it like the budget.
 * @property {(best: T, stage: import("../generated/types.js").Stage | null) => void} [onProgress]
 * @property {number} [seed] Of the random search. The same seed gives the same witness.
 * @property {boolean} [strict] Whether a doubt about a spec is a refusal.
 * @property {import("../generated/types.js").ElementNotation} [elements] One notation for the field elements in all texts.
 * @property {string | null} [checkpoint] What `onCheckpoint` or the command has last saved of this search, to go on from.
 * @property {(checkpoint: string) => void} [onCheckpoint] Gets all that a search needs to go on: every second, and at its end.
 */

/** The fields that the run of some method has. */
const FIELDS =
  "budgetMs workMs signal onProgress checkpoint onCheckpoint seed strict elements systematic descending nearest dual first count countOperators".split(
    " ",
  );

/** As the reason of an abort: the answer is of no more use, so none is awaited. */
export const DISCARD = Symbol("discard");
/** How long a search that is out of time may work in all to reach its first answer. */
export const GRACE_MS = 5000;
/** The same after a stop; also the time after which a stop is answered without the worker. */
export const STOP_MS = 150;

export const NO_ANSWER = "It was stopped before there was an answer.";

export const stopped = (/** @type {string} */ message) =>
  new CalculatorError({ code: "stopped", field: "run", message });

/**
 * @param {unknown} value
 * @param {string} field
 */
export function duration(value, field) {
  if (value === undefined || value === null) return Infinity;
  if (typeof value === "number" && value >= 0) return value;
  throw new CalculatorError({
    code: "invalid",
    field,
    message: `${field} must be a number of milliseconds, 0 or more.`,
  });
}

/**
 * The text that a request's checkpoint starts from, if it is to keep one.
 * @param {Pick<Run<never>, "checkpoint" | "onCheckpoint">} run
 */
export function checkpointOf({ checkpoint, onCheckpoint }) {
  if (checkpoint === undefined || checkpoint === null) return onCheckpoint ? "" : undefined;
  if (typeof checkpoint === "string" && checkpoint) return checkpoint;
  const message = "checkpoint must be a text that onCheckpoint or the command has given, or be left out.";
  throw new CalculatorError({ code: "invalid", field: "checkpoint", message });
}

/**
 * Refuses a field that would be ignored for a slip in its name.
 * @param {any} run
 */
export function checkSpelling(run) {
  for (const [key, value] of Object.entries(run ?? {})) {
    const field = meantBy(key, FIELDS);
    if (!field || field in run || value === undefined || value === null) continue;
    const message = `There is no field “${key}”. It is spelled ${field}.`;
    throw new CalculatorError({ code: "invalid", field, message });
  }
}
