// The lists and searches of the page take their field and length from the code, unless a link gives them others.

/** The value of `needField` that means the code's field. Needs with no field at all mean F_2. */
export const CODES_FIELD = "q";

/** The settings under which they do. @type {Record<string, string | undefined>} */
export const FOLLOWS = {
  listField: undefined,
  listLength: undefined,
  listConstant: undefined,
  pairLength: undefined,
  needField: CODES_FIELD,
};

/** @param {Record<string, string>} view */
export const hasNeeds = (view) =>
  Object.keys(view).some((key) => key.startsWith("need") || key === "maxLength");

/** What a change of code on the full page does to them. @param {Record<string, string>} view */
export const following = (view) => ({ ...FOLLOWS, needField: hasNeeds(view) ? CODES_FIELD : undefined });
