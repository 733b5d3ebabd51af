// The embeddable script: everything in one classic script, which needs no server and no headers.
import packed from "packed:single";
import { blobAddress, browserSpawn } from "./engine/browser.js";
import { Calculator } from "./engine/calculator.js";
import { Dispatcher } from "./engine/dispatcher.js";
import { mountFrame, mountPage } from "./views/page/document.js";
import { elementClass } from "./views/page/element.js";

/** @type {import("./engine/protocol.js").Launcher} */
const launcher = {
  spawns: async () => [browserSpawn(blobAddress(WORKER_SOURCE))],
  wasm: async () => ({ packed }),
};

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript);
const calculator = new Calculator(new Dispatcher(launcher, 1));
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
