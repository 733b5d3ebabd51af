// The API for a page or a script that imports it from a copy of dist/.
import { create } from "./engine/create.js";
import { hosted } from "./engine/hosted.js";

export { CalculatorError } from "./engine/errors.js";

/**
 * Starts a calculator in a worker of its own.
 * @param {{ threads?: number }} [options] `threads` caps the pool, which otherwise has a thread for each core.
 * @returns {Promise<import("./engine/calculator.js").Calculator>}
 */
export const createCalculator = (options) => create(hosted, options);
