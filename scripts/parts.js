/**
 * The parts of a check that its arguments name, or all if they name none.
 * @param {string[]} all
 * @param {string[]} named
 */
export function chosenParts(all, named) {
  const unknown = named.find((name) => !all.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no part "${unknown}". The parts are ${all.join(", ")}.`);
  return all.filter((part) => named.length === 0 || named.includes(part));
}
