// In the worker: the line to whoever started it. In Node, `node.js` has put the port among the globals.

/** @type {MessagePort} */
export const parentPort = /** @type {any} */ (globalThis).parentPort ?? self;
