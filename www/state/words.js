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

/** A message that is not zero. @type {(q: number, length: number, seed: number) => string} */
export function exampleMessage(q, length, seed) {
  const below = sequence(seed);
  return wordText(
    Array.from({ length }, (_, index) => (index === seed % length ? 1 + below(q - 1) : below(q))),
    q,
  );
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
