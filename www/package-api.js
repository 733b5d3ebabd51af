// The same API as the npm package exports it. Not every bundler carries files along, so this holds its worker and wasm.
import { blobAddress, browserSpawn } from "./engine/browser.js";
import { create } from "./engine/create.js";
import { IN_NODE, nodeSpawn } from "./engine/node.js";

export { CalculatorError } from "./engine/errors.js";

/** For a content security policy that forbids blobs. webpack and Vite do carry a file that is named in this way. */
function carriedWorker() {
  try {
    return [browserSpawn(new URL("./worker.js", import.meta.url).href)];
  } catch {
    return [];
  }
}

/** @type {import("./engine/protocol.js").Launcher} */
const launcher = {
  spawns: async () =>
    IN_NODE
      ? [await nodeSpawn(WORKER_SOURCE)]
      : [browserSpawn(blobAddress(WORKER_SOURCE)), ...carriedWorker()],
  wasm: async (build) => ({
    packed: (await (build === "threads" ? import("packed:threads") : import("packed:single"))).default,
  }),
};

/** @type {typeof import("./api.js").createCalculator} */
export const createCalculator = (options) => create(launcher, options);
