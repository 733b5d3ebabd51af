// The one switch for the order of lists, words and matrices. Words follow the view, and each typed list has a flag in its
// part of the spec, so that the spec alone still gives the code.
import { baseForm, innerKey, stepForm, withField } from "./kinds.js";

/** @import { Draft } from "./kinds.js" */
/** @import { State } from "./link.js" */

export const ORDER_FLAGS = ["descending", "highestFirst"];
/** The fields that those flags speak of. */
export const ORDERED_FIELDS = ["polynomial", "rows", "points", "multipliers"];

/** @param {State["view"]} view */
export const isDescending = (view) => view.order?.toLowerCase() === "descending";

/** The flag of a construction that has a list which was typed, if it has one. @param {Draft} spec */
export const orderFlag = (spec) =>
  ORDERED_FIELDS.some((field) => spec[field] !== undefined)
    ? baseForm(spec.kind)?.fields.find((field) => ORDER_FLAGS.includes(field))
    : undefined;

/** The keys of the specs that a step is made from. @param {Draft} spec */
const partsOf = ({ kind }) => (!stepForm(kind) ? [] : innerKey(kind) === "left" ? ["left", "right"] : ["of"]);

/** The constructions in a spec that have such a list. @type {(spec: Draft) => Draft[]} */
export const orderedParts = (spec) =>
  orderFlag(spec) ? [spec] : partsOf(spec).flatMap((key) => orderedParts(spec[key]));

/** With all its lists read in this order. @type {(spec: Draft, descending: boolean) => Draft} */
export function inOrder(spec, descending) {
  const flag = orderFlag(spec);
  if (flag) return withField(spec, flag, descending);
  if (orderedParts(spec).length === 0) return spec;
  return {
    ...spec,
    ...Object.fromEntries(partsOf(spec).map((key) => [key, inOrder(spec[key], descending)])),
  };
}

/** A word that has position 0 first, as it is written. @type {<T>(word: T[], descending: boolean) => T[]} */
export const written = (word, descending) => (descending ? word.toReversed() : word);
