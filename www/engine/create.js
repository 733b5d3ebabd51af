import { Calculator } from "./calculator.js";
import { Dispatcher } from "./dispatcher.js";
import { CalculatorError } from "./errors.js";

/**
 * @param {import("./protocol.js").Launcher} launcher
 * @param {{ threads?: number }} [options]
 */
export async function create(launcher, options) {
  const threads = options?.threads ?? Infinity;
  if (threads !== Infinity && !(Number.isInteger(threads) && threads >= 1)) {
    throw new CalculatorError({
      code: "invalid",
      field: "threads",
      message: "threads must be a whole number, 1 or more.",
    });
  }
  const dispatcher = new Dispatcher(launcher, threads);
  await dispatcher.start();
  return new Calculator(dispatcher);
}
