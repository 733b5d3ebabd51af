// Bundles www/ and the wasm into dist/.
import { build } from "esbuild";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT, run, say } from "../shell.js";
import { writeFonts } from "./fonts.js";
import { GENERATED } from "./wasm.js";

const WWW = join(ROOT, "www");
const DIST = join(ROOT, "dist");

/**
 * Lit notes its version in a global, and a guest in somebody's page must leave none.
 * @type {import("esbuild").Plugin}
 */
const withoutGlobals = {
  name: "without-globals",
  setup: (bundler) =>
    bundler.onLoad({ filter: /lit-html\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        "globalThis",
        "({ trustedTypes: globalThis.trustedTypes })",
      ),
    })),
};

/** @type {import("esbuild").BuildOptions} */
const COMMON = {
  absWorkingDir: WWW,
  bundle: true,
  minify: true,
  target: "es2022",
  external: ["node:*", "fonts/*"],
  plugins: [withoutGlobals],
  logLevel: "warning",
};

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundledText(entry, options) {
  const { outputFiles } = await build({ ...COMMON, ...options, entryPoints: [entry], write: false });
  return outputFiles[0].text;
}

function writeDeclarations() {
  const flags = [
    "--allowJs",
    "--declaration",
    "--emitDeclarationOnly",
    "--noCheck",
    "--module",
    "preserve",
    "--target",
    "es2023",
  ];
  run(process.execPath, [
    "node_modules/typescript/bin/tsc",
    ...flags,
    "--strict",
    "--rootDir",
    WWW,
    "--outDir",
    join(DIST, "types"),
    join(WWW, "api.js"),
  ]);
  for (const file of ["generated/types.d.ts", "engine/protocol.d.ts"])
    cpSync(join(WWW, file), join(DIST, "types", file));
  const exports = [
    'export { createCalculator, CalculatorError } from "./types/api.js";',
    'export type { Calculator } from "./types/engine/calculator.js";',
    'export type { Run } from "./types/engine/connection.js";',
    'export type * from "./types/generated/types.js";',
  ];
  writeFileSync(join(DIST, "api.d.ts"), `${exports.join("\n")}\n`);
}

export async function buildSite() {
  say("Writing dist/");
  rmSync(DIST, { recursive: true, force: true });
  const single = join(GENERATED, "single/core_bg.wasm");
  cpSync(single, join(DIST, "wasm/single.wasm"));
  cpSync(join(GENERATED, "threads"), join(DIST, "wasm/threads"), {
    recursive: true,
    filter: (path) => !path.endsWith(".ts"),
  });
  const glue = join(GENERATED, "threads/core.js");
  await build({
    entryPoints: [glue],
    outfile: join(DIST, "wasm/threads/core.js"),
    minify: true,
    allowOverwrite: true,
  });
  for (const file of ["index.html", "embed.html", "tour.html", "icon.svg"])
    cpSync(join(WWW, file), join(DIST, file));
  await writeFonts(join(DIST, "fonts"));
  // With this, Node imports api.js from a copy of the folder too.
  writeFileSync(join(DIST, "package.json"), '{ "type": "module" }\n');

  const define = { CALCULATOR_STYLES: JSON.stringify(await bundledText("styles/calculator.css")) };
  const modules = { ...COMMON, outdir: DIST, format: /** @type {const} */ ("esm"), entryNames: "[name]" };
  for (const entry of ["page.js", "api.js", "engine/worker.js"])
    await build({ ...modules, entryPoints: [entry], splitting: true });
  await build({ ...modules, entryPoints: ["styles/fonts.css", "styles/page.css", "styles/tour.css"] });
  await build({ ...modules, entryPoints: ["isolate.js"], format: "iife" });
  const inline = {
    WORKER_SOURCE: JSON.stringify(await bundledText("engine/inline-worker.js", { format: "iife" })),
    PACKED_WASM: JSON.stringify(gzipSync(readFileSync(single), { level: 9 }).toString("base64")),
  };
  await build({
    ...modules,
    entryPoints: ["cyclic-squares.js"],
    format: "iife",
    define: { ...define, ...inline },
  });
  writeDeclarations();
}
