// The set-up scripts, against stand-ins for the system's programs.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, test } from "node:test";
import { findFirefox, writeWebdriverSettings } from "../../scripts/setup/browsers.js";
import { NEEDS, provide } from "../../scripts/setup/packages.js";
import { npm, output, ROOT, which } from "../../scripts/shell.js";

const [{ platform }, environment] = [process, { ...process.env }];
const needsShell = { skip: platform === "win32" };
let folder;

beforeEach(() => (process.env.PATH = folder = mkdtempSync(join(tmpdir(), "cyclic squares "))));
afterEach(() => {
  Object.defineProperty(process, "platform", { value: platform });
  delete process.env.FIREFOX;
  Object.assign(process.env, environment);
  rmSync(folder, { recursive: true });
});

const program = (name, body = "") =>
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });

/** An apt that only notes what it is asked, and says that this is its plan. */
function standInApt(plan) {
  const log = join(folder, "log");
  program("dpkg-query", "exit 1");
  program("sudo", 'exec "$@"');
  program("env", 'shift; exec "$@"');
  program("apt-get", `echo "$@" >> '${log}'; [ "$1" != --simulate ] || printf '${plan}'`);
  return () =>
    readFileSync(log, "utf8")
      .split("\n")
      .filter((line) => /install/.test(line) && !/simulate/.test(line));
}

test("set-up installs nothing that would remove a package", needsShell, () => {
  const installs = standInApt("Remv rustc [1.63]\\nRemv cargo [0.66]\\nInst rustc-web");
  assert.throws(
    () => provide(NEEDS.wasmTarget, "debian"),
    /would remove rustc, cargo, so nothing was changed/,
  );
  assert.deepEqual(installs(), []);
});

test("and forbids apt to remove any", needsShell, () => {
  const installs = standInApt("Inst firefox-esr");
  provide(NEEDS.firefox, "debian");
  assert.match(installs().join(), /--no-remove install .* firefox-esr$/);
});

test("other systems are told what to install", () => {
  assert.throws(() => provide(NEEDS.firefox, "ubuntu"), /snap install firefox[^]*FIREFOX/);
  assert.throws(() => provide(NEEDS.chromium, "macos"), /brew install --cask google-chrome/);
  assert.throws(() => provide(NEEDS.linker, "macos"), /xcode-select/);
  assert.throws(() => provide(NEEDS.wasmTarget, "other"), /rustup component add/);
});

test("on Windows, programs end in .exe, and npm is run through Node", () => {
  Object.defineProperty(process, "platform", { value: "win32" });
  ["cargo.exe", "npm", "npm.cmd"].forEach((name) => program(name));
  const bin = join(folder, "node_modules/npm/bin");
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, "npm-cli.js"), "console.log(process.argv.slice(2).join())");
  assert.equal(which("cargo"), join(folder, "cargo.exe"));
  assert.equal(output(...npm("pack", "a b")), "pack,a b");
});

test("FIREFOX reaches the test runner of wasm-pack", () => {
  program("my firefox");
  process.env.FIREFOX = join(folder, "my firefox");
  const file = join(folder, "webdriver.json");
  writeWebdriverSettings(file);
  assert.equal(JSON.parse(readFileSync(file))["moz:firefoxOptions"].binary, process.env.FIREFOX);
  assert.match(
    readFileSync(join(ROOT, ".cargo/config.toml"), "utf8"),
    /WEBDRIVER_JSON.*target\/webdriver\.json/,
  );
  process.env.FIREFOX = join(folder, "none");
  assert.throws(findFirefox, /FIREFOX is set to .* no such program/);
});
