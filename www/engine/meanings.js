// The answers of `lookUp`, without copying a large matrix to the worker and twice back.

/** @import { Meaning } from "../generated/types.js" */

/** Rust looks at no more of a matrix than this. */
const HEAD_SIZE = 2 ** 16;

/** As a person would write it: without the fields that are left out. @type {(spec: any) => any} */
const plain = (spec) =>
  Object.fromEntries(
    Object.entries(spec)
      .filter(([, value]) => value !== null)
      .map(([field, value]) => [field, value.kind ? plain(value) : value]),
  );

/**
 * @param {string} text
 * @param {(text: string) => Promise<Meaning[]>} lookUp
 * @returns {Promise<Meaning[]>}
 */
export async function meaningsOf(text, lookUp) {
  if (typeof text === "string" && text.length > HEAD_SIZE) {
    const head = text.slice(0, HEAD_SIZE);
    // A link or JSON that is cut off is refused, or is another code.
    const found = await lookUp(head).catch(() => []);
    if (found.length > 0 && found.every(({ spec }) => "rows" in spec && spec.rows === head))
      return found.map((meaning) => ({ ...meaning, spec: plain({ ...meaning.spec, rows: text }) }));
  }
  return (await lookUp(text)).map((meaning) => ({ ...meaning, spec: plain(meaning.spec) }));
}
