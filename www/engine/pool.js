// In the worker. The build puts this in the place of wasm-bindgen-rayon's private helper script, which needs files
// beside it and starts workers from a worker. Firefox 153 deadlocks in about one of thirty such starts of a pool.
import { parentPort } from "./parent.js";

/**
 * Has the page start the threads, and blocks until they have joined.
 * @param {WebAssembly.Module} module
 * @param {WebAssembly.Memory} memory
 * @param {{ numThreads(): number, receiver(): number, build(): void }} builder
 */
export async function startWorkers(module, memory, builder) {
  const receiver = builder.receiver();
  parentPort.postMessage({
    type: "pool",
    count: builder.numThreads(),
    join: { type: "join", module, memory, receiver },
  });
  builder.build();
}
