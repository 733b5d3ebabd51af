// Mathematics in text, and polynomials as MathML.
import { html, mathml, nothing } from "lit-html";

const PIECE = /([_^])(?:\(([^)]*)\)|(⊥|\d+|[A-Za-z]))|(?<![\p{L}'’]|CSS-)([b-zB-Zα-ω])(?![\p{L}'’])/gu;

/** No line is sure to hold a term of more characters. It may then break within its brackets. */
const LONGEST_TERM = 40;
/** What stands between two spaces that are in no brackets. */
const TERM = /((?:\((?:[^()]|\([^()]*\))*\)|[^ ])+)/;
/** Parameters such as [15, 7, ≥ 5], or a word in which a browser would break after a sign or a bracket. */
const FRAGILE = /(\[+[^[\]]{1,24}\][^ ]*|(?<![^ ])[^ []*(?:[−/·|}]|\)[(\p{L}]|[_^]\()[^ ]*)/u;

/** @param {unknown} content */
const unbroken = (content) => html`<span class="unbroken">${content}</span>`;

/** With no break before a relation. @param {string} text */
const tied = (text) => text.replace(/ (?=[=≥≤<>≠≡∈⊆↦∗×] )/g, "\u00a0");

/**
 * Sets lone letters in italics, and raises or lowers what follows ^ or _.
 * @param {string} text
 * @returns {unknown[]}
 */
function scripted(text) {
  const parts = [];
  let end = 0;
  for (const { 0: whole, 1: mark, 2: grouped, 3: bare, 4: letter, index } of text.matchAll(PIECE)) {
    const script = mark ? scripted(grouped ?? bare) : nothing;
    parts.push(
      text.slice(end, index),
      letter
        ? html`<var>${letter}</var>`
        : mark === "^"
          ? html`<sup>${script}</sup>`
          : html`<sub>${script}</sub>`,
    );
    end = index + whole.length;
  }
  return [...parts, text.slice(end)];
}

/**
 * A sentence with some mathematics, which is short and stays on one line.
 * @param {string} sentence
 * @returns {unknown[]}
 */
export const prose = (sentence) =>
  tied(sentence.replace(/ ([=≥≤+−∗]) /g, "\u00a0$1\u00a0").replace("(mod ", "(mod\u00a0"))
    .split(FRAGILE)
    .map((part, index) =>
      index % 2 === 1 && part.length <= LONGEST_TERM ? unbroken(scripted(part)) : scripted(part),
    );

/** A term, or the parts of one that is too long for a line. @param {string} term */
const partsOf = (term) => (term.length > LONGEST_TERM ? term.split(/(?<=[+,] |\+(?! ))/) : [term]);

/** @param {string} term */
const factors = (term) =>
  term
    .split(/(\*|(?<!\p{L})a(?!\p{L}))/u)
    .map((part) => (part === "*" ? "\u200a" : part === "a" ? html`<var>a</var>` : scripted(part)));

/**
 * Mathematics as Rust prints it, such as `S_1 = a*β^3 + 1`: every letter is a variable, and factors stand side by side.
 * A line breaks only between the terms of a sum, or after a relation.
 * @param {string} source
 * @returns {unknown[]}
 */
export const formula = (source) =>
  tied(source)
    .split(TERM)
    .map((term, index) =>
      index % 2 === 0
        ? term
        : partsOf(term).map((part, i) => [i ? html`<wbr />` : nothing, unbroken(factors(part))]),
    );

/** A sentence whose mathematics may stand between dollar signs. @param {string} sentence */
export const withFormulas = (sentence) =>
  sentence.split("$").map((part, index) => (index % 2 === 1 ? formula(part) : prose(part)));

/** @param {string} factor Such as `2`, `x` or `a^3`, or a sign within a coefficient such as `(a^2+1)`. */
function factorMath(factor) {
  if ("(+)".includes(factor)) return mathml`<mo stretchy="false">${factor}</mo>`;
  const [base, exponent] = factor.split("^");
  const atom = /^[a-z]$/i.test(base)
    ? mathml`<mi mathvariant="normal">${base}</mi>`
    : mathml`<mn>${base}</mn>`;
  return exponent ? mathml`<msup>${atom}<mn>${exponent}</mn></msup>` : atom;
}

/**
 * Each term is a formula of its own, so that a long polynomial breaks between them.
 * @param {string} source As Rust prints it: `x^2 + a*x + 1`.
 * @param {number} [most] The most terms to show.
 */
export function polynomial(source, most = 64) {
  const terms = source.split(/ (?=[+-] )/);
  const shown = terms.length > most ? [...terms.slice(0, most - 8), "+ ⋯", ...terms.slice(-4)] : terms;
  const term = (/** @type {string} */ signed, /** @type {number} */ index) => {
    const [body, sign] = signed.split(" ").reverse();
    return html`${index > 0 ? html`<wbr />` : nothing}<math>${sign ? mathml`<mo form="infix">${sign.replace("-", "−")}</mo>` : nothing}${body
      .split(/\*|([(+)])/)
      .filter(Boolean)
      .map(factorMath)}</math>`;
  };
  return html`<span class="formula">${shown.flatMap((signed) => (signed.length > LONGEST_TERM ? signed.split(/(?<=\w\+)/) : signed)).map(term)}</span>`;
}

/** @param {string} decimal */
export const bigNumber = (decimal) =>
  decimal.length <= 18 ? decimal : `${decimal.slice(0, 6)}…${decimal.slice(-4)} (${decimal.length} digits)`;

/** @param {string} decimal */
export const countText = (decimal) =>
  decimal.length > 18 ? bigNumber(decimal) : BigInt(decimal).toLocaleString("en");

/** @param {number[]} leaders */
export function cosetUnion(leaders, most = 48) {
  if (leaders.length === 0) return "∅";
  const rest = leaders.length > most ? ` ∪ ⋯ (${leaders.length} cosets)` : "";
  return `${leaders
    .slice(0, most)
    .map((leader) => `[${leader}]`)
    .join(" ∪ ")}${rest}`;
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
