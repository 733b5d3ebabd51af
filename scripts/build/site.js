// Bundles www/ and the wasm into dist/.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { minify } from "terser";
import { DIST, ROOT, say, WWW } from "../shell.js";
import { writeFonts } from "./fonts.js";
import { GENERATED } from "./wasm.js";

/** Stands for the version until all that goes into it is known. */
const PLACEHOLDER = "__VERSION__";

const packedWasm = (/** @type {string} */ name) => readFileSync(join(GENERATED, name, "core_bg.wasm.xz"));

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

/** @type {import("esbuild").Plugin} */
const ownModules = {
  name: "own-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /workerHelpers/ }, () => ({ path: join(WWW, "engine/pool.js") }));
    // The unpacker asks for Node's streams, in case there are no global ones.
    bundler.onResolve({ filter: /^stream\/web$/ }, ({ path }) => ({ path, namespace: "unused" }));
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
    bundler.onResolve({ filter: /^packed:/ }, ({ path }) => ({
      path: path.split(":")[1],
      namespace: "packed",
    }));
    bundler.onLoad({ filter: /./, namespace: "packed" }, ({ path }) => ({
      contents: packedWasm(path),
      loader: "base64",
    }));
  },
};

/** @type {import("esbuild").BuildOptions} */
const COMMON = {
  absWorkingDir: WWW,
  bundle: true,
  minify: true,
  target: "es2022",
  format: "esm",
  external: ["fonts/*"],
  plugins: [withoutGlobals, ownModules],
  logLevel: "warning",
};

/** For what Node imports. With an uncaught error it prints the line that made it, and the names in its stack. */
const READABLE = { minify: false };

/** @param {Record<string, unknown>} constants */
const defining = (constants) =>
  Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));

/**
 * @param {string} entry
 * @param {Record<string, unknown>} [constants]
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, constants = {}, options = {}) {
  const settings = { ...COMMON, ...options, entryPoints: [entry], define: defining(constants) };
  return (await build({ ...settings, write: false })).outputFiles[0].text;
}

/**
 * The first load has a budget, and Terser takes a further 4% off a gzipped script.
 * @type {(script: string, options?: import("terser").MinifyOptions) => Promise<string>}
 */
const squeezed = async (script, options) => (await minify(script, options)).code ?? script;

/** @param {...(string | Buffer)} contents */
const hashOf = (...contents) =>
  contents
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest("hex")
    .slice(0, 12);

/**
 * @param {string} path
 * @param {string | Buffer} contents
 */
function write(path, contents) {
  mkdirSync(dirname(join(DIST, path)), { recursive: true });
  writeFileSync(join(DIST, path), contents);
  return path;
}

/**
 * A worker, its wasm and the script that starts them must be of one build, so their names hold their hashes. They lie
 * in wasm/, where the service workers of all releases add the isolation headers.
 * @param {string} worker
 */
function writeEngine(worker) {
  const wasm = (/** @type {string} */ name) => {
    const bytes = packedWasm(name);
    return write(`wasm/${name}-${hashOf(bytes)}.wasm.xz`, bytes);
  };
  return {
    worker: write(`wasm/worker-${hashOf(worker)}.js`, worker),
    single: wasm("single"),
    threads: wasm("threads"),
  };
}

/**
 * Each script is whole and keeps its name, so a cached page always finds one. Pages ask for it with the version.
 * @param {string} WORKER_SOURCE
 */
async function writePages(WORKER_SOURCE) {
  const FILES = writeEngine(WORKER_SOURCE);
  const CALCULATOR_STYLES = await bundle("styles/calculator.css");
  const RELEASE = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version;
  const element = await bundle(
    "cyclic-squares.js",
    { CALCULATOR_STYLES, RELEASE, WORKER_SOURCE },
    { ...READABLE, format: "iife" },
  );
  /** @type {Record<string, string>} */
  const files = {
    "api.js": await bundle("api.js", { FILES }, READABLE),
    "page.js": await squeezed(await bundle("page.js", { FILES, RELEASE, VERSION: PLACEHOLDER }), {
      module: true,
    }),
    "isolate.js": await bundle("isolate.js", {}, { format: "iife" }),
    // A server that imports the element has no document, which lit-html asks for as it loads.
    "cyclic-squares.js": `"use strict";if(typeof customElements!=="undefined"){${element}}`,
  };
  for (const name of ["fonts.css", "page.css", "tour.css"]) files[name] = await bundle(`styles/${name}`);
  for (const name of ["index.html", "embed.html", "tour.html"])
    files[name] = readFileSync(join(WWW, name), "utf8");
  const version = hashOf(...Object.values(files));
  for (const [name, text] of Object.entries(files)) write(name, text.replaceAll(PLACEHOLDER, version));
}

/** @param {string} WORKER_SOURCE */
async function writePackage(WORKER_SOURCE) {
  write("package/worker.js", WORKER_SOURCE);
  await build({
    ...COMMON,
    ...READABLE,
    entryPoints: { api: "package-api.js" },
    outdir: join(DIST, "package"),
    splitting: true,
    define: defining({ WORKER_SOURCE }),
  });
  // With this, Node imports api.js from a copy of the folder too.
  write("package.json", '{ "type": "module" }\n');
}

export async function buildSite() {
  say("Writing dist/");
  rmSync(DIST, { recursive: true, force: true });
  // The pool asks for the address of its script, which this one has no use for.
  const worker = await squeezed(
    await bundle("engine/worker.js", { "import.meta.url": "" }, { format: "iife" }),
  );
  await Promise.all([writePages(worker), writePackage(worker)]);
  await writeFonts(join(DIST, "fonts"));
  cpSync(join(WWW, "icon.svg"), join(DIST, "icon.svg"));
}
