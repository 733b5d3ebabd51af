// The second code of a pair, which a panel makes from the current code and its own settings.
import { asSpec, fieldOf } from "./kinds.js";

/** @import { Spec } from "../generated/types.js" */
/** @import { Draft } from "./kinds.js" */
/** @import { Result } from "./session.js" */
/** @typedef {"inner" | "query"} Role Also the name of its setting. */

/** @type {(of: Spec) => Spec} */
export const dualOf = (of) => ({ kind: "dual", of });

/** The codes that follow from the current one alone. @type {Record<string, (code: Spec) => Spec>} */
const DERIVED = {
  same: (code) => code,
  dual: dualOf,
  hull: (code) => ({ kind: "intersection", left: code, right: dualOf(code) }),
  csst: (code) => ({ kind: "intersection", left: code, right: dualOf({ kind: "square", of: code }) }),
};

/**
 * The cyclic code within one that is extended, or has had rows added.
 * @param {Draft} spec
 * @returns {{ core: Spec, isExtended: boolean }}
 */
export function coreOf(spec) {
  if (spec.kind === "sum" && spec.right.kind === "matrix") return coreOf(spec.left);
  return { core: asSpec(spec.kind === "extend" ? spec.of : spec), isExtended: spec.kind === "extend" };
}

/**
 * How a link gives the code: by a set, by rows, or by name.
 * @param {Record<string, string>} view
 * @param {Role} role
 * @param {string} usual
 */
export function partnerChoice(view, role, usual) {
  if (`${role}Set` in view) return "set";
  if (`${role}Rows` in view) return "rows";
  return view[role]?.toLowerCase() ?? usual;
}

/**
 * A set stands for a cyclic code with the current code's root, which is extended if that is. An unknown name goes to
 * Rust as a kind, to be refused there.
 * @param {Result} result
 * @param {string} choice
 * @param {string} text
 * @param {boolean} highestFirst How rows are written.
 * @returns {Spec}
 */
export function partnerSpec({ spec, analysis }, choice, text, highestFirst) {
  if (Object.hasOwn(DERIVED, choice)) return DERIVED[choice](spec);
  if (choice !== "set")
    return asSpec({
      kind: choice === "rows" ? "matrix" : choice,
      ...fieldOf(analysis),
      rows: text,
      ...(highestFirst ? { highestFirst } : {}),
    });
  const { core, isExtended } = coreOf(spec);
  const root = analysis.cyclic?.root ?? /** @type {Draft} */ (core).root;
  const n = analysis.length - Number(isExtended);
  const cyclic = asSpec({ kind: "generatingSet", ...fieldOf(analysis), n, set: text, root });
  return isExtended ? { kind: "extend", of: cyclic } : cyclic;
}

/**
 * The settings for a choice, with the others taken out.
 * @type {(role: Role, choice: string, text?: string) => Record<string, string | undefined>}
 */
export const partnerSettings = (role, choice, text = "") => ({
  [role]: choice === "set" || choice === "rows" ? undefined : choice,
  [`${role}Set`]: choice === "set" ? text : undefined,
  [`${role}Rows`]: choice === "rows" ? text : undefined,
});
