// Words as the Words panel keeps them in a link: examples, and what clicks have done to a codeword.

/** @typedef {number | null} Entry A field element, or an erasure. */

/**
 * The same numbers for the same seed, so that a link shows everybody one example. This is Lehmer's generator.
 * @param {number} seed
 */
export function sequence(seed) {
  let state = 1 + ((seed * 7919 + 104_729) % 2_147_483_646);
  return (/** @type {number} */ end) =>
    Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * end);
}

/** @type {(word: Entry[], q: number) => string} */
export const wordText = (word, q) => word.map((symbol) => symbol ?? "?").join(q <= 10 ? "" : " ");

/**
 * A word in characteristic 2 as Rust reads it back: symbol by symbol from F_16 on, and else its bits, if they make whole
 * digits.
 * @type {(word: number[], q: number) => string | undefined}
 */
export function hexadecimalText(word, q) {
  const inBase = (/** @type {number} */ base) =>
    word.map((symbol) => symbol.toString(base).padStart((q - 1).toString(base).length, "0"));
  if (q >= 16) return inBase(16).join(" ");
  const bits = inBase(2).join("");
  if (bits.length % 4 !== 0) return undefined;
  return bits.replace(/.{4}/g, (four) => parseInt(four, 2).toString(16)).replace(/..(?=.)/g, "$& ");
}

/** A message that is not zero. @type {(q: number, length: number, seed: number) => number[]} */
export function exampleMessage(q, length, seed) {
  const below = sequence(seed);
  return Array.from({ length }, (_, index) => (index === seed % length ? 1 + below(q - 1) : below(q)));
}

/**
 * Reads `3:1,5:?`: 1 is added at position 3, as a number modulo q, and position 5 is erased. What does not fit the
 * codeword is left out.
 * @type {(codeword: number[], q: number, damage: string) => Entry[]}
 */
export function damaged(codeword, q, damage) {
  /** @type {Entry[]} */
  const word = [...codeword];
  for (const [, position, change] of damage.matchAll(/(\d+):(\d{1,9}|\?)/g))
    if (Number(position) < word.length)
      word[Number(position)] = change === "?" ? null : (codeword[Number(position)] + Number(change)) % q;
  return word;
}

/** The other way round. @type {(codeword: number[], q: number, word: Entry[]) => string} */
export const damageOf = (codeword, q, word) =>
  word
    .flatMap((symbol, i) =>
      symbol === codeword[i] ? [] : `${i}:${symbol === null ? "?" : (symbol - codeword[i] + q) % q}`,
    )
    .join(",");
