// Workers in Node. Nothing here is an import that a bundler for browsers could see.

/** @import { Spawn } from "./protocol.js" */

/** @type {(NodeJS.Process & { type?: string }) | undefined} */
const host = globalThis.process;

/** Not by `location` or `window`, which jsdom has too. An Electron window has Node, but is a browser. */
export const IN_NODE = Boolean(host?.versions?.node) && host?.type !== "renderer";

/** Gives the worker's script what a browser would. */
const PRELUDE = `globalThis.parentPort = require("node:worker_threads").parentPort;
globalThis.navigator ??= { hardwareConcurrency: require("node:os").availableParallelism() };`;

/**
 * Node has `getBuiltinModule` from 20.16 and 22.3 on.
 * @param {string} name
 * @returns {Promise<any>}
 */
export const builtIn = async (name) =>
  host?.getBuiltinModule?.(name) ?? new Function("name", "return import(name)")(name);

/**
 * @param {string} source
 * @returns {Promise<Spawn>}
 */
export async function nodeSpawn(source) {
  /** @type {typeof import("node:worker_threads")} */
  const { Worker } = await builtIn("node:worker_threads");
  return (receive) => {
    // Flags such as --input-type belong to the main script, and would stop the worker from loading.
    const worker = new Worker(PRELUDE + source, { eval: true, execArgv: [] });
    worker.on("message", receive);
    worker.on("error", (error) => receive({ type: "crashed", reason: error.message }));
    worker.on("exit", () => receive({ type: "crashed", reason: "it exited" }));
    return {
      post: (message) => worker.postMessage(message),
      terminate: () => void worker.terminate(),
      hold: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  };
}
