// The worker of the page and of api.js, in browsers and in Node. It loads whichever build it is asked for.
import * as single from "../generated/single/core.js";
import { ThreadOfPage } from "./pool.js";
import { serve } from "./scheduler.js";

/** @import { FromWorker } from "./protocol.js" */

/** More threads than this find too little to share. */
const MOST_THREADS = 16;

/** @param {URL} url */
async function bytesAt(url) {
  if (url.protocol === "file:")
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ `node:${"fs"}/promises`)).readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response;
}

/** @param {{ threads: number }} start */
async function load({ threads }) {
  if (threads === 1) {
    await single.default({ module_or_path: await bytesAt(new URL("./wasm/single.wasm", import.meta.url)) });
    return { core: single, threads };
  }
  // The pool's workers import this module again by its address, so it cannot be bundled.
  const folder = new URL("wasm/threads/", /** @type {string} */ (import.meta.url.toString()));
  const bytes = bytesAt(new URL("core_bg.wasm", folder));
  /** @type {typeof import("../generated/threads/core.js")} */
  const core = await import(/* @vite-ignore */ /* webpackIgnore: true */ `${folder}core.js`);
  await core.default({ module_or_path: await bytes });
  const size = Math.max(1, Math.min(threads, core.cores(), MOST_THREADS));
  self.postMessage({ type: "loaded" });
  Object.assign(self, { Worker: ThreadOfPage });
  await core.initThreadPool(size);
  return { core: /** @type {typeof single} */ (/** @type {unknown} */ (core)), threads: size };
}

if (typeof self === "undefined") {
  import(/* @vite-ignore */ /* webpackIgnore: true */ `node:${"worker_threads"}`).then(({ parentPort }) => {
    parentPort.on(
      "message",
      serve(load, (/** @type {FromWorker} */ message) => parentPort.postMessage(message)),
    );
  });
} else {
  const handle = serve(load, (message) => self.postMessage(message));
  self.onmessage = (event) => handle(event.data);
}
