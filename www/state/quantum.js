// A quantum code that is given by itself, by its checks or as a bicycle. It lives in the settings, and while it is there
// the classical code of the form has no part in the calculator.

/** @import { Changes } from "../generated/types.js" */
/** @import { Draft } from "./kinds.js" */
/** @typedef {"checks" | "bicycle"} GivenForm */
/** @typedef {Record<string, string | undefined>} Settings */

/** @type {Record<GivenForm, string[]>} */
export const FORM_KEYS = { checks: ["checksX", "checksZ"], bicycle: ["bicycleM", "bicycleA", "bicycleB"] };
export const QUANTUM_KEYS = [...FORM_KEYS.checks, ...FORM_KEYS.bicycle, "quantumField"];
/** The settings that take it out. @type {Settings} */
export const NO_QUANTUM = Object.fromEntries(QUANTUM_KEYS.map((key) => [key, undefined]));

/** The name of the answer of `quantumCode` in a session. */
export const QUANTUM_SEARCH = "quantum code";

/** @type {(view: Settings) => GivenForm | undefined} */
export const givenForm = (view) =>
  /** @type {GivenForm[]} */ (["checks", "bicycle"]).find((form) =>
    FORM_KEYS[form].some((key) => key in view),
  );

const HAMMING = "1 0 1 0 1 0 1\n0 1 1 0 0 1 1\n0 0 0 1 1 1 1";
export const STEANE = { checksX: HAMMING, checksZ: HAMMING };

/** What each form opens with. @type {Record<GivenForm, Settings>} */
export const STARTS = {
  checks: { checksX: "", checksZ: "" },
  bicycle: { bicycleM: "12, 6", bicycleA: "x^3 + y + y^2", bicycleB: "y^3 + x + x^2" },
};

/**
 * The setting of a box of checks is the text of a matrix or, if more has to be said, a spec as JSON.
 * @param {string} setting
 * @returns {Draft}
 */
export function checksIn(setting) {
  try {
    const spec = /^\s*\{\s*"/.test(setting) ? JSON.parse(setting) : undefined;
    if (typeof spec?.kind === "string") return spec;
  } catch {
    // Rust says what is wrong with it as a matrix.
  }
  return { kind: "matrix", rows: setting };
}

/** Whether its box shows its rows, and not the whole spec. @param {Draft} spec */
export const showsRows = ({ kind, rows }) => kind === "matrix" && typeof rows === "string";

/** @param {Draft} spec */
export function settingOf(spec) {
  const given = Object.entries(spec).filter(([, value]) => value !== null && value !== undefined);
  return showsRows(spec) && given.length === 2 ? spec.rows : JSON.stringify(Object.fromEntries(given));
}

/** Rows are the checks in any case, so no offer may turn them into their dual. @type {(changes: Changes) => Changes} */
export const asChecks = (changes) =>
  Object.fromEntries(Object.entries(changes).filter(([field]) => field !== "parityCheck"));

/**
 * Whether the first of two names is that of the Z checks, as in `Hz.alist` and `Hx.alist`. It is undefined unless they
 * tell. What both names share says nothing, such as the x of `.mtx`.
 * @param {string[]} names
 */
export function isZFirst(names) {
  const [x, z] = [/x/gi, /z/gi].map((letter) => {
    const [first, second] = names.map((name) => name.replace(/\.\w+$/, "").match(letter)?.length ?? 0);
    return Math.sign(first - second);
  });
  return x === z ? undefined : z > x;
}
