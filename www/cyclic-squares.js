// The embeddable script: everything in one classic script, which needs no server and no headers.
import { Calculator } from "./engine/calculator.js";
import { Connection } from "./engine/connection.js";
import { blobAddress, browserPort, checkSupport } from "./engine/spawn.js";
import { mountFrame, mountPage } from "./views/document.js";
import { elementClass } from "./views/element.js";

/** @type {string | undefined} */
let workerAddress;

/** @type {import("./engine/protocol.js").Spawn} */
async function spawn(receive) {
  checkSupport();
  workerAddress ??= blobAddress(WORKER_SOURCE);
  return browserPort(new Worker(workerAddress), receive, { packedWasm: PACKED_WASM });
}

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript);
const calculator = new Calculator(new Connection(spawn, 1));
if (script?.dataset.document === "frame") {
  // embed.html is often sandboxed, and then has no origin from which to load modules or workers.
  mountFrame(calculator);
} else if (script?.dataset.document === "page") {
  // Nor has index.html when it is opened as a file.
  mountPage(calculator);
} else if (!customElements.get("cyclic-squares")) {
  const address = /^(https?|file):/.test(script?.src ?? "")
    ? new URL("index.html", script?.src).href
    : "index.html";
  customElements.define("cyclic-squares", elementClass(calculator, CALCULATOR_STYLES, address));
}
