// Ways to start a worker.
import { CalculatorError } from "./errors.js";
import { startThread } from "./pool.js";

/** @import { FromWorker, Port } from "./protocol.js" */

/** The smallest module with a SIMD instruction: a function that returns i8x16.splat(0). */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

export function checkSupport() {
  const missing =
    (typeof WebAssembly !== "object" && "WebAssembly") ||
    (!WebAssembly.validate(new Uint8Array(SIMD_PROBE)) && "WebAssembly SIMD") ||
    (typeof Worker !== "function" && "web workers");
  if (missing) {
    const message = `This browser lacks ${missing}, which the calculator needs. A current Firefox, Chrome, Edge or Safari has it.`;
    throw new CalculatorError({ code: "unsupported", message });
  }
}

/**
 * @param {Worker} worker
 * @param {(message: FromWorker) => void} receive
 * @param {object} [startExtras]
 * @returns {Port}
 */
export function browserPort(worker, receive, startExtras = {}) {
  const workers = [worker];
  /** @param {ErrorEvent} event */
  const onerror = (event) => {
    event.preventDefault();
    receive({ type: "crashed", reason: event.message || "its script did not load" });
  };
  worker.onerror = onerror;
  worker.onmessage = ({ data }) =>
    data.type === "spawn" ? workers.push(Object.assign(startThread(data), { onerror })) : receive(data);
  return {
    post: (message) =>
      worker.postMessage(message.type === "start" ? { ...message, ...startExtras } : message),
    terminate() {
      worker.onmessage = null;
      workers.forEach((each) => each.terminate());
    },
  };
}

/** @param {string} source */
export const blobAddress = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
