// Mathematics in text, and polynomials as MathML.
import { html, mathml, nothing } from "lit-html";

const PIECE = /([_^])(?:\(([^)]*)\)|(⊥|\d+|[A-Za-z]))|(?<![\p{L}'’]|CSS-)([b-zB-Zα-ω])(?![\p{L}'’])/gu;

/**
 * Sets lone letters in italics, and raises or lowers what follows ^ or _.
 * @param {string} sentence
 * @param {boolean} [breaks] Whether a line may break at a sign.
 * @returns {unknown[]}
 */
export function prose(sentence, breaks = false) {
  const parts = [];
  let end = 0;
  // A relation does not break across lines.
  const tied = breaks ? sentence : sentence.replace(/ ([=≥≤+−∗]) /g, "\u00a0$1\u00a0");
  for (const { 0: whole, 1: mark, 2: grouped, 3: bare, 4: letter, index } of tied.matchAll(PIECE)) {
    const script = mark ? prose(grouped ?? bare) : nothing;
    parts.push(
      tied.slice(end, index),
      letter
        ? html`<var>${letter}</var>`
        : mark === "^"
          ? html`<sup>${script}</sup>`
          : html`<sub>${script}</sub>`,
    );
    end = index + whole.length;
  }
  return [...parts, tied.slice(end)];
}

/**
 * Mathematics as Rust prints it, such as `S_1 = a*β^3 + 1`: every letter is a variable, and factors stand side by side.
 * @param {string} source
 * @returns {unknown[]}
 */
export const formula = (source) =>
  source
    .split(/(\*|(?<!\p{L})a(?!\p{L}))/u)
    .map((part) => (part === "*" ? "\u200a" : part === "a" ? html`<var>a</var>` : prose(part, true)));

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
  const term = (/** @type {string} */ signed) => {
    const [body, sign] = signed.split(" ").reverse();
    return html`<math>${sign ? mathml`<mo form="infix">${sign.replace("-", "−")}</mo>` : nothing}${body
      .split(/\*|([(+)])/)
      .filter(Boolean)
      .map(factorMath)}</math><wbr />`;
  };
  return html`<span class="formula">${shown.map(term)}</span>`;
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
