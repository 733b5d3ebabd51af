// The state as parameters, which are a link's fragment and an element's attributes alike.
import { meantBy } from "../engine/spelling.js";
import { baseForm, FIELDS, fieldText, innerKey, plainNumber, stepForm } from "./kinds.js";
import { EXAMPLE } from "./starter.js";
import { givenForm, QUANTUM_KEYS } from "./quantum.js";

/** @import { Calculator } from "../engine/calculator.js" */
/** @import { CalculatorError } from "../engine/errors.js" */
/** @import { Draft } from "./kinds.js" */
/** @typedef {{ spec: Draft, view: Record<string, string> }} State */

const SPEC_KEYS = ["kind", ...Object.keys(FIELDS)];
export const VIEW_KEYS = [
  "show",
  "theme",
  "readonly",
  "walk",
  "seed",
  "needField",
  "needDimension",
  "needDistance",
  "needDual",
  "maxLength",
  "message",
  "systematic",
  "order",
  "elements",
  "nearest",
  "damage",
  "received",
  "otherMessage",
  "listField",
  "listLength",
  "listConstant",
  "listDimension",
  "secrets",
  "struck",
  "shareSeed",
  "inner",
  "innerSet",
  "innerRows",
  "query",
  "querySet",
  "queryRows",
  "pairLength",
  "pairDistance",
  "pairDoubled",
  "settled",
  "picture",
  "brief",
  ...QUANTUM_KEYS,
];
/** What a link to the full page takes out of the settings of an embedded calculator. */
export const IN_FULL = { readonly: undefined, picture: undefined, brief: undefined };
export const PARAMETERS = [...SPEC_KEYS, "spec", "code", ...VIEW_KEYS];
/** Browsers and mail programs cut off longer links. */
const LONGEST_LINK = 100_000;
/** The form can draw this much. Rust has limits of its own. */
const [DEEPEST, MOST_PARTS] = [64, 512];

/**
 * Throws unless the value has the outline of a spec, which is all that the form needs of it.
 * @param {any} spec
 * @returns {Draft}
 */
export function checkOutline(spec, depth = 0, count = { parts: 0 }) {
  if (typeof spec?.kind !== "string") throw new Error("a code in it has no kind");
  if (depth > DEEPEST || ++count.parts > MOST_PARTS + 1) throw new Error("it has too many steps");
  const form = stepForm(spec.kind);
  for (const key of form ? [innerKey(spec.kind), ...form.fields.filter((field) => field === "right")] : []) {
    checkOutline(spec[key], depth + 1, count);
  }
  return spec;
}

/**
 * Whether a name is a letter away from a field that the spec's kind has and the spec lacks. It then goes to Rust, which
 * says so.
 * @param {string} name
 * @param {Draft} spec
 */
const isSlip = (name, spec) =>
  !PARAMETERS.includes(name) &&
  meantBy(name, baseForm(spec.kind)?.fields.filter((field) => !(field in spec)) ?? []) !== undefined;

/**
 * Throws an error whose message says what is wrong with them.
 * @param {Map<string, string>} parameters Those of other names are passed over, unless they are slips.
 * @returns {State}
 */
export function stateOf(parameters) {
  const given = (/** @type {string[]} */ keys) => [...parameters].filter(([key]) => keys.includes(key));
  const view = Object.fromEntries(given(VIEW_KEYS));
  const [json, fields] = [parameters.get("spec"), given(SPEC_KEYS)];
  if (json !== undefined) {
    let spec;
    try {
      spec = JSON.parse(json);
    } catch {
      throw new Error("its spec is not complete JSON, so it may have been cut off");
    }
    return { spec: checkOutline(spec), view };
  }
  if (fields.length === 0) return { spec: EXAMPLE, view };
  const value = (/** @type {string} */ key, /** @type {string} */ text) => {
    const type = key === "kind" ? "text" : FIELDS[key].type;
    if (type === "flag" && ["", "true", "1", "false", "0"].includes(text))
      return text !== "false" && text !== "0";
    return type ? text : plainNumber(text);
  };
  const spec = checkOutline(Object.fromEntries(fields.map(([key, text]) => [key, value(key, text)])));
  return {
    spec: { ...spec, ...Object.fromEntries([...parameters].filter(([key]) => isSlip(key, spec))) },
    view,
  };
}

/**
 * @param {State} state
 * @returns {[string, string][]}
 */
export function parametersOf({ spec, view }) {
  if (givenForm(view)) return Object.entries(view);
  const fields = Object.entries(spec).filter(([, value]) => value !== null && value !== undefined);
  const nested = JSON.stringify(spec, (_, value) => value ?? undefined);
  /** @type {[string, string][]} */
  const own = stepForm(spec.kind)
    ? [["spec", nested]]
    : fields
        .filter(([key]) => SPEC_KEYS.includes(key) || isSlip(key, spec))
        .map(([key, value]) => [key, fieldText(value, key)]);
  return [...own, ...Object.entries(view)];
}

/** @param {State} state */
export function fragmentOf(state) {
  // Brackets are escaped too, since Markdown and mail programs end a link at them.
  const encoded = (/** @type {string} */ text) =>
    encodeURIComponent(text.toWellFormed?.() ?? text)
      .replace(/[()'*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
      .replaceAll("%2C", ",");
  return `#${parametersOf(state)
    .map(([key, value]) => `${key}=${encoded(value)}`)
    .join("&")}`;
}

/** @param {State} state */
export const fitsInLink = (state) =>
  // Escaping a large matrix would take long.
  parametersOf(state).every(([, value]) => value.length <= LONGEST_LINK) &&
  fragmentOf(state).length <= LONGEST_LINK;

/** The name that gives the code, if nothing else does. @param {Map<string, string>} parameters */
export const nameIn = (parameters) =>
  parameters.has("kind") || parameters.has("spec") ? undefined : parameters.get("code")?.trim() || undefined;

/**
 * As `stateOf`, and a name stands for its likeliest meaning.
 * @param {Map<string, string>} parameters
 * @param {Pick<Calculator, "lookUp">} calculator
 * @returns {Promise<State>}
 */
export async function stateOfNamed(parameters, calculator) {
  const [name, field] = [nameIn(parameters), SPEC_KEYS.find((key) => parameters.has(key))];
  if (!name) return stateOf(parameters);
  if (field) throw new Error(`it gives its code by a name, so “${field}” must be a part of that name`);
  /** @type {(error: Error, texts: unknown[]) => never} */
  const refuse = (error, texts) => {
    const ways = new Intl.ListFormat("en", { type: "disjunction" }).format(texts.map((text) => `“${text}”`));
    throw Object.assign(error, { message: ways ? `${error.message} Try ${ways}.` : error.message });
  };
  const [{ spec, settings, isGuess, label }] = await calculator
    .lookUp(name)
    .catch((/** @type {CalculatorError} */ error) =>
      refuse(
        error,
        (error.offers ?? []).map(({ changes }) => changes.text),
      ),
    );
  // What a few letters find would change with the list of examples.
  if (isGuess)
    refuse(Object.assign(new Error(`“${name}” is only a part of a name.`), { code: "invalid" }), [label]);
  return {
    spec: checkOutline(spec),
    view: stateOf(new Map([...Object.entries(settings), ...parameters])).view,
  };
}

/**
 * Rust reads the link, so that the command reads it alike.
 * @param {string} fragment
 * @param {Pick<Calculator, "readLink" | "lookUp">} calculator
 */
export const stateOfFragment = (fragment, calculator) =>
  calculator
    .readLink(fragment)
    .then(({ fields, settings }) => stateOfNamed(new Map([...fields, ...settings]), calculator));
