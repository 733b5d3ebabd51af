import { installNodePackages, setUpRust } from "../setup/index.js";
import { writeDeclarations } from "./declarations.js";
import { buildWasm } from "./wasm.js";

/** Installs what the build needs, and writes all of dist/ that runs. */
export async function buildPage() {
  await setUpRust();
  await buildWasm(installNodePackages());
  // This one imports packages that the set-up may just have installed.
  await (await import("./site.js")).buildSite();
}

/** With the package's types, which take another compilation of the crate. */
export async function buildAll() {
  await buildPage();
  await writeDeclarations();
}
