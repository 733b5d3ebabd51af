// Finds the inputs that take long to copy to the worker, so that it can be asked about their size first.

/** @typedef {{ path: string[], field: string, size: number, isText: boolean }} Bulk */

const BULKY = 2 ** 20;

/** @type {(value: any) => number} */
const lengthOf = (value) => (value instanceof Set ? value.size : Number(value?.length) || 0);

/**
 * @param {any} spec
 * @param {string} field
 */
function measure(spec, field) {
  const value = spec[field];
  const isText = typeof value === "string" || (field === "rows" && value instanceof Uint8Array);
  if (field !== "rows" || !Array.isArray(value) || typeof value[0] === "number")
    return { size: lengthOf(value), isText };
  return { size: value.reduce((sum, row) => sum + lengthOf(row), 0), isText: typeof value[0] === "string" };
}

/**
 * @param {unknown} subject Anything, even an object that holds itself.
 * @returns {Bulk[]}
 */
export function bulkyFields(subject) {
  const found = [];
  const parts = new Map([[/** @type {any} */ (subject), /** @type {string[]} */ ([])]]);
  for (const [spec, path] of parts) {
    // Rust refuses a spec of this many parts by itself.
    if (typeof spec !== "object" || !spec || parts.size > 1000) continue;
    for (const field of ["rows", "set", "polynomial", "root", "positions"])
      found.push({ path, field, ...measure(spec, field) });
    for (const key of ["of", "left", "right"])
      if (!parts.has(spec[key])) parts.set(spec[key], [...path, key]);
  }
  return found.filter(({ size }) => size > BULKY);
}
