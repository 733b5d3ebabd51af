// Installs what is missing. Imports nothing from node_modules, which may not exist yet.
import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { output, ROOT, run, say, which } from "../shell.js";
import { installPackages } from "./apt.js";
import { debianToolchain, hasDebianToolchain, TARGET } from "./debian-toolchain.js";

const RUSTUP_PATIENCE_MS = 90_000;

export const findFirefox = () => process.env.FIREFOX ?? which("firefox", "firefox-esr");
export const findChromium = () =>
  process.env.CHROMIUM ?? which("chromium", "chromium-browser", "google-chrome");

export function setUpBuild() {
  if (!which("cargo")) throw new Error("Rust is missing. Install it with rustup, then run this again.");
  process.env.PATH += delimiter + join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "bin");
  installNodePackages();
  installWasmTarget();
  const version = readFileSync(join(ROOT, "Cargo.lock"), "utf8").match(
    /"wasm-bindgen"\r?\nversion = "(.*)"/,
  )?.[1];
  // The tool reads a format private to the crate, so their versions must be equal.
  if (output("wasm-bindgen", ["--version"]) !== `wasm-bindgen ${version}`)
    cargoInstall(`wasm-bindgen-cli@${version}`);
}

export function setUpBrowsers() {
  if (!findFirefox()) installPackages(["firefox-esr"], "Install Firefox, or put its path in FIREFOX.");
  if (!findChromium()) installPackages(["chromium"], "Install Chromium, or put its path in CHROMIUM.");
}

export function setUpTests() {
  setUpBuild();
  setUpBrowsers();
  if (!output("cargo", ["clippy", "--version"]) || !output("cargo", ["fmt", "--version"])) {
    run("rustup", ["component", "add", "clippy", "rustfmt"]);
  }
  if (!which("wasm-pack")) cargoInstall("wasm-pack@0.15.1", "--locked");
  if (!which("geckodriver")) cargoInstall("geckodriver@0.37.1", "--locked");
}

export function setUpGap() {
  installPackages(["gap-core", "gap-guava"], "This needs Debian's gap-core and gap-guava.");
}

function installNodePackages() {
  const installed = join(ROOT, "node_modules/.package-lock.json");
  // npm runs `prepare` just after it has installed them itself.
  if (existsSync(installed) && process.env.npm_lifecycle_event === "prepare") return;
  if (
    existsSync(installed) &&
    statSync(installed).mtimeMs >= statSync(join(ROOT, "package-lock.json")).mtimeMs
  )
    return;
  say("Installing npm packages");
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--dry-run=false"]);
}

function hasWasmTarget() {
  const sysroot = output("rustc", ["--print", "sysroot"]) ?? "";
  return [TARGET, "src/rust/library"].every((part) => existsSync(join(sysroot, "lib/rustlib", part)));
}

function installWasmTarget() {
  if (hasWasmTarget()) return;
  if (which("rustup") && !hasDebianToolchain()) {
    say(`Asking rustup for ${TARGET} and rust-src`);
    output("rustup", ["component", "add", `rust-std-${TARGET}`, "rust-src"], { timeout: RUSTUP_PATIENCE_MS });
    if (hasWasmTarget()) return;
    say("rustup could not download them; using Debian's compiler instead");
  }
  const sysroot = debianToolchain();
  if (which("rustup")) {
    // With the override, plain `cargo` and `wasm-pack` work in this checkout too.
    run("rustup", ["toolchain", "link", "cyclic-squares", sysroot]);
    run("rustup", ["override", "set", "cyclic-squares"]);
  }
  if (!hasWasmTarget()) process.env.PATH = join(sysroot, "bin") + delimiter + process.env.PATH;
}

/**
 * @param {string} crate
 * @param {...string} flags
 */
function cargoInstall(crate, ...flags) {
  say(`Installing ${crate} with cargo (a few minutes, once)`);
  run("cargo", ["install", "--quiet", crate, ...flags]);
}
