// Names that JavaScript alone sees, and that differ from real ones by a slip. Rust has the same rule for specs.

/** @param {string} name */
const lettersOf = (name) => name.toLowerCase().replace(/[-_]/g, "");

/**
 * The one of these names that a key is a letter away from, if it is none of them.
 * @param {string} key
 * @param {string[]} names
 */
export function meantBy(key, names) {
  if (names.includes(key)) return undefined;
  const typed = lettersOf(key);
  return names.find((name) => {
    const meant = lettersOf(name);
    const same = [...typed, ""].findIndex((letter, index) => letter !== meant[index]);
    const [own, other] = [typed.slice(same), meant.slice(same)];
    const swapped = own.slice(1, 2) + own.slice(0, 1) + own.slice(2);
    const isSlip = [own.slice(1), swapped].includes(other) || [own, own.slice(1)].includes(other.slice(1));
    return typed === meant || (isSlip && meant.length > 2);
  });
}
