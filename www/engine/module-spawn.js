// Starts worker.js, which lies beside the bundle that holds this module.
import { blobAddress, browserPort, checkSupport } from "./spawn.js";

/** @import { Spawn } from "./protocol.js" */

/** @type {Spawn} */
async function spawnInNode(receive) {
  /** @type {typeof import("node:worker_threads")} */
  const threads = await import(/* @vite-ignore */ /* webpackIgnore: true */ `node:${"worker_threads"}`);
  // Flags such as --input-type belong to the main script, and would stop the worker from loading.
  const worker = new threads.Worker(new URL("./worker.js", import.meta.url), { execArgv: [] });
  worker.on("message", receive);
  worker.on("error", (error) => receive({ type: "crashed", reason: error.message }));
  worker.on("exit", () => receive({ type: "crashed", reason: "it exited" }));
  return {
    post: (message) => worker.postMessage(message),
    terminate: () => void worker.terminate(),
    hold: (busy) => (busy ? worker.ref() : worker.unref()),
  };
}

/** @type {string | undefined} */
let importer;

/** @type {Spawn} */
export async function spawnModule(receive) {
  if (typeof location === "undefined") return spawnInNode(receive);
  checkSupport();
  if (new URL(import.meta.url).origin === location.origin) {
    return browserPort(new Worker(new URL("./worker.js", import.meta.url), { type: "module" }), receive);
  }
  // A worker's script must be of the page's origin, but it may import one that is not.
  importer ??= blobAddress(`import ${JSON.stringify(new URL("./worker.js", import.meta.url))};`);
  return browserPort(new Worker(importer, { type: "module" }), receive);
}
