// What the build writes into the bundles.
declare const CALCULATOR_STYLES: string;
declare const WORKER_SOURCE: string;
/** The paths in dist/ of the worker's script and of the two wasm builds. */
declare const FILES: Record<"worker" | "single" | "threads", string>;
/** The version in package.json, which a citation names. */
declare const RELEASE: string;
/** A hash of all that the full page loads. */
declare const VERSION: string;

/** A wasm build, packed by xz, in base 64. */
declare module "packed:*" {
  const packed: string;
  export default packed;
}
