// The threads of the pool are started by the page, on behalf of the worker that uses them.
// In Firefox 153, a `new Worker` inside a worker deadlocks in about one of thirty starts of a pool.

/** @typedef {{ type: "spawn", address: string, init: unknown, reply: MessagePort }} ThreadRequest */

/** In the worker: stands in for `Worker`, as far as wasm-bindgen-rayon uses it. */
export class ThreadOfPage extends EventTarget {
  #address;

  /** @param {string} address */
  constructor(address) {
    super();
    this.#address = address;
  }

  /** @param {unknown} init The only message that a thread gets. */
  postMessage(init) {
    const { port1, port2: reply } = new MessageChannel();
    port1.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent("message", { data }));
    /** @type {ThreadRequest} */
    const request = { type: "spawn", address: this.#address, init, reply };
    self.postMessage(request, { transfer: [reply] });
  }
}

/**
 * In the page: starts the thread that the worker has asked for.
 * @param {ThreadRequest} request
 */
export function startThread({ address, init, reply }) {
  const thread = new Worker(address, { type: "module" });
  thread.onmessage = ({ data }) => reply.postMessage(data);
  thread.postMessage(init);
  return thread;
}
