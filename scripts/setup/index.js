// Installs what is missing. Imports nothing from node_modules, which may not exist yet.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { step } from "../progress.js";
import { npm, output, ROOT, run, say, which } from "../shell.js";
import { debianToolchain, hasDebianToolchain, TARGET } from "./debian-toolchain.js";
import { NEEDS, provide } from "./packages.js";

const RUSTUP_PATIENCE_MS = 90_000;

export async function setUpRust() {
  process.env.PATH += delimiter + join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "bin");
  if (!which("cargo")) throw new Error("Rust is missing. Install it with rustup, then run this again.");
  // On Windows, rustup's installer sees to the linker.
  if (process.platform !== "win32" && !which("cc")) provide(NEEDS.linker);
  await installWasmTarget();
}

export async function installNodePackages() {
  const installed = join(ROOT, "node_modules/.package-lock.json");
  // npm runs `prepare` just after it has installed them itself.
  if (existsSync(installed) && process.env.npm_lifecycle_event === "prepare") return;
  if (
    existsSync(installed) &&
    statSync(installed).mtimeMs >= statSync(join(ROOT, "package-lock.json")).mtimeMs
  )
    return;
  await step(
    "Installing npm packages",
    npm("ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--dry-run=false"),
  );
}

export function setUpLinters() {
  if (output("cargo", ["clippy", "--version"]) && output("cargo", ["fmt", "--version"])) return;
  if (!which("rustup"))
    throw new Error("This needs clippy and rustfmt. Install them from where your Rust came.");
  run("rustup", ["component", "add", "clippy", "rustfmt"]);
}

/** wasm-pack and the two programs that it would otherwise download. They only wait for others, so none is optimised. */
export async function installWasmPack() {
  const lock = readFileSync(join(ROOT, "Cargo.lock"), "utf8");
  const version = lock.match(/"wasm-bindgen"\r?\nversion = "(.*)"/)?.[1];
  const missing = [
    // The test runner reads a format private to the crate, so their versions must be equal.
    output("wasm-bindgen", ["--version"]) !== `wasm-bindgen ${version}` && [`wasm-bindgen-cli@${version}`],
    !which("wasm-pack") && ["wasm-pack@0.15.1", "--locked"],
    !which("geckodriver") && ["geckodriver@0.37.1", "--locked"],
  ].filter((crate) => crate !== false);
  await installCrates(missing);
}

export async function installSemverChecks() {
  if (!which("cargo-semver-checks")) await installCrates([["cargo-semver-checks@0.51.0", "--locked"]]);
}

/** @param {string[][]} missing The arguments of `cargo install` for each. */
async function installCrates(missing) {
  if (missing.length === 0) return;
  const shared = mkdtempSync(join(tmpdir(), "cyclic-squares-"));
  const env = {
    CARGO_TARGET_DIR: shared,
    CARGO_PROFILE_DEV_DEBUG: "false",
    CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  };
  try {
    for (const crate of missing)
      await step(`Installing ${crate[0]}`, ["cargo", ["install", "--debug", ...crate]], {
        env,
        yields: true,
      });
  } finally {
    rmSync(shared, { recursive: true, force: true });
  }
}

export function setUpGap() {
  const test = 'Print(LoadPackage("guava", false)); QUIT;';
  if (output("gap", ["-q", "-b"], { input: test }) !== "true") provide(NEEDS.gap);
}

function hasWasmTarget() {
  const sysroot = output("rustc", ["--print", "sysroot"]) ?? "";
  return [TARGET, "src/rust/library"].every((part) => existsSync(join(sysroot, "lib/rustlib", part)));
}

async function installWasmTarget() {
  if (hasWasmTarget()) return;
  if (which("rustup") && !hasDebianToolchain()) {
    say(`Asking rustup for ${TARGET} and rust-src`);
    output("rustup", ["component", "add", `rust-std-${TARGET}`, "rust-src"], { timeout: RUSTUP_PATIENCE_MS });
    if (hasWasmTarget()) return;
    say("rustup could not download them");
  }
  const sysroot = await debianToolchain();
  if (which("rustup")) {
    // With the override, plain `cargo` and `wasm-pack` work in this checkout too.
    run("rustup", ["toolchain", "link", "cyclic-squares", sysroot]);
    run("rustup", ["override", "set", "cyclic-squares"]);
  }
  if (!hasWasmTarget()) process.env.PATH = join(sysroot, "bin") + delimiter + process.env.PATH;
}
