// Constants that the build writes into cyclic-squares.js.
declare const CALCULATOR_STYLES: string;
declare const WORKER_SOURCE: string;
/** The one-thread wasm, gzipped, in base 64. */
declare const PACKED_WASM: string;
