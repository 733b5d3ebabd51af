// The worker of the embeddable script. It is started from a blob, and is sent its wasm.
import * as core from "../generated/single/core.js";
import { serve } from "./scheduler.js";

const handle = serve(
  async ({ packedWasm }) => {
    const packed = Uint8Array.from(atob(packedWasm ?? ""), (character) => character.charCodeAt(0));
    const unpacked = new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
    await core.default({ module_or_path: await unpacked.arrayBuffer() });
    return { core, threads: 1 };
  },
  (message) => self.postMessage(message),
);
self.onmessage = (event) => handle(event.data);
