// The generator polynomial, wherever it is shown.
import { Alphabet } from "./alphabet.js";
import { specOf } from "./queries.js";

/** @import { Result, Session } from "../../state/session.js" */
/** @import { Side } from "./queries.js" */

/**
 * g in the chosen notation, as text for `polynomial`. It is undefined while unknown, or if the code has none.
 * @param {Session} session
 * @param {Result} result
 * @param {Side} [side]
 * @returns {string | undefined}
 */
export function generatorOf(session, { spec, analysis }, side = "code") {
  const { waiting, name } = new Alphabet(session, analysis);
  const { current } = session.query(`generator of ${side}`, [spec], (run) =>
    session.calculator.generatorPolynomial(specOf(spec, side), run),
  );
  if (waiting) return undefined;
  const term = (/** @type {number} */ c, /** @type {number} */ degree) => {
    const [factor, power] = [name(c).replace(/.*\+.*/, "($&)"), degree > 1 ? `x^${degree}` : "x"];
    return c === 0 ? [] : degree === 0 ? factor : c === 1 ? power : `${factor}*${power}`;
  };
  return current?.flatMap(term).reverse().join(" + ");
}
