// The two wasm builds of the crate, and the TypeScript declarations of what they exchange.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { TARGET } from "../setup/debian-toolchain.js";
import { ROOT, run, say } from "../shell.js";

export const GENERATED = join(ROOT, "www/generated");
const TARGET_FOLDER = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
const THREAD_EXPORTS = ["__wasm_init_tls", "__tls_size", "__tls_align", "__tls_base", "__heap_base"];

/** What cargo needs for the threaded build. Shared memory takes a standard library that is built for it. */
export const THREADS = {
  args: ["--features", "threads", "-Zbuild-std=panic_abort,std", "-Zbuild-std-features=optimize_for_size"],
  env: {
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_DIR: join(TARGET_FOLDER, "threads"),
    RUSTFLAGS: [
      "-Ctarget-feature=+atomics,+bulk-memory,+simd128",
      // iOS refuses larger shared memories.
      ...["--shared-memory", "--import-memory", "--max-memory=1073741824"].map(
        (flag) => `-Clink-arg=${flag}`,
      ),
      ...THREAD_EXPORTS.map((name) => `-Clink-arg=--export=${name}`),
    ].join(" "),
  },
};
const SINGLE = { args: [], env: { CARGO_TARGET_DIR: TARGET_FOLDER, RUSTFLAGS: "-Ctarget-feature=+simd128" } };

/**
 * @param {string} name
 * @param {{ args: string[], env: { CARGO_TARGET_DIR: string } }} build
 */
function compile(name, { args, env }) {
  say(`Building the ${name} wasm`);
  // As a cdylib alone, the crate gets link-time optimisation.
  run(
    "cargo",
    ["rustc", "--quiet", "--lib", "--crate-type=cdylib", "--release", "--target", TARGET, ...args],
    { env },
  );
  const compiled = join(env.CARGO_TARGET_DIR, TARGET, "release/cyclic_squares.wasm");
  const folder = join(GENERATED, name);
  const stamp = join(GENERATED, `${name}.sha256`);
  const hash = createHash("sha256").update(readFileSync(compiled)).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  rmSync(folder, { recursive: true, force: true });
  run("wasm-bindgen", [
    compiled,
    "--target=web",
    "--out-name=core",
    "--out-dir",
    folder,
    "--omit-default-module-path",

    "--remove-producers-section",
  ]);
  const wasm = join(folder, "core_bg.wasm");
  // In the order of their names, the copies of a generic function lie together and compress well.
  const passes = ["-O1", "--reorder-functions-by-name", "--strip-debug"];
  run(process.execPath, [join(ROOT, "node_modules/binaryen/bin/wasm-opt"), wasm, ...passes, "-o", wasm]);
  writeFileSync(stamp, hash);
}

export function buildWasm() {
  mkdirSync(GENERATED, { recursive: true });
  compile("single", SINGLE);
  compile("threads", THREADS);
  say("Writing the type declarations");
  run("cargo", [
    "run",
    "--quiet",
    "--example",
    "typescript",
    "--features",
    "typescript",
    "--profile",
    "quick",
    "--",
    join(GENERATED, "types.d.ts"),
  ]);
}
