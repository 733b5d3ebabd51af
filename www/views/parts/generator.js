// The generator polynomial, wherever it is shown.

/** @import { Result, Session } from "../../state/session.js" */

/**
 * g as text for `polynomial`, or undefined while it is unknown or if the code has none.
 * @param {Session} session
 * @param {Result} result
 * @returns {string | undefined}
 */
export function generatorOf(session, { spec }) {
  const { current } = session.query("generator", [spec], (run) =>
    session.calculator.generatorPolynomial(spec, run),
  );
  const power = (/** @type {number} */ degree) => (degree > 1 ? `x^${degree}` : "x");
  const term = (/** @type {number} */ c, /** @type {number} */ degree) =>
    c === 0 ? [] : degree === 0 ? String(c) : c === 1 ? power(degree) : `${c}*${power(degree)}`;
  return current?.flatMap(term).reverse().join(" + ");
}
