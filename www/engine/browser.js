// Workers in a browser.
import { CalculatorError } from "./errors.js";

/** @import { Spawn } from "./protocol.js" */

/** The smallest module with a SIMD instruction: a function that returns i8x16.splat(0). */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

function checkSupport() {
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
 * @param {string} address
 * @param {WorkerOptions} [options]
 * @returns {Spawn}
 */
export function browserSpawn(address, options) {
  checkSupport();
  return (receive) => {
    const worker = new Worker(address, options);
    const hasLocks = navigator.locks && location.protocol.startsWith("http") && origin !== "null";
    const lock = hasLocks ? `cyclic-squares ${Math.random()}` : undefined;
    worker.onerror = (event) => {
      event.preventDefault();
      receive({ type: "crashed", reason: event.message || "its script did not load" });
    };
    worker.onmessage = ({ data }) => {
      // The worker holds the lock for as long as it lives.
      if (lock && data.type === "ready")
        navigator.locks
          .request(lock, () => receive({ type: "crashed", reason: "it was ended" }))
          .catch(() => {});
      receive(data);
    };
    return {
      post: (message) => worker.postMessage(message.type === "start" ? { ...message, lock } : message),
      terminate: () => worker.terminate(),
    };
  };
}

/** @type {Map<string, string>} */
const blobs = new Map();

/** @param {string} source */
export function blobAddress(source) {
  const address = blobs.get(source) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  blobs.set(source, address);
  return address;
}
