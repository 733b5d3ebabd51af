import { Calculator } from "./engine/calculator.js";
import { Connection } from "./engine/connection.js";
import { CalculatorError } from "./engine/errors.js";
import { spawnModule } from "./engine/module-spawn.js";

export { CalculatorError };

/**
 * Starts a calculator in a worker of its own.
 * @param {{ threads?: number }} [options] `threads` caps the pool, which otherwise has a thread for each core.
 * @returns {Promise<Calculator>}
 */
export async function createCalculator(options) {
  const threads = options?.threads ?? Infinity;
  if (threads !== Infinity && !(Number.isInteger(threads) && threads >= 1)) {
    throw new CalculatorError({
      code: "invalid",
      field: "threads",
      message: "threads must be a whole number, 1 or more.",
    });
  }
  const connection = new Connection(spawnModule, threads);
  await connection.start();
  return new Calculator(connection);
}
