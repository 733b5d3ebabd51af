import { setUpBuild } from "../setup/index.js";
import { buildWasm } from "./wasm.js";

/** Installs what the build needs, and writes dist/. */
export async function buildAll() {
  setUpBuild();
  buildWasm();
  // This one imports packages that the set-up may just have installed.
  await (await import("./site.js")).buildSite();
}
