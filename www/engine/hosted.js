// Workers and wasm from the files beside the bundle that holds this module. Their names hold a hash of their contents.
import { blobAddress, browserSpawn } from "./browser.js";
import { builtIn, IN_NODE, nodeSpawn } from "./node.js";

const addressOf = (/** @type {string} */ file) => new URL(file, import.meta.url).href;

/** @param {string} file */
async function read(file) {
  const [{ readFile }, { fileURLToPath }] = await Promise.all([
    builtIn("node:fs/promises"),
    builtIn("node:url"),
  ]);
  return /** @type {Buffer} */ (await readFile(fileURLToPath(addressOf(file))));
}

/** @type {import("./protocol.js").Launcher} */
export const hosted = {
  async spawns() {
    if (IN_NODE) return [await nodeSpawn(String(await read(FILES.worker)))];
    const address = addressOf(FILES.worker);
    // A worker's script must be of the page's origin, but it may import one that is not.
    const isOwn = new URL(address).origin === location.origin;
    return [
      browserSpawn(isOwn ? address : blobAddress(`import ${JSON.stringify(address)};`), { type: "module" }),
    ];
  },
  wasm: async (build) => (IN_NODE ? { bytes: await read(FILES[build]) } : { url: addressOf(FILES[build]) }),
};
