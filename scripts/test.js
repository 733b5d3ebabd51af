// Sets up, builds, and runs every check.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildAll } from "./build/index.js";
import { THREADS } from "./build/wasm.js";
import { step } from "./progress.js";
import { setUpBrowsers, writeWebdriverSettings } from "./setup/browsers.js";
import { TARGET } from "./setup/debian-toolchain.js";
import { installWasmPack, setUpLinters, setUpRust } from "./setup/index.js";
import { main, packaged, ROOT, run, say } from "./shell.js";

/** @type {(line: string) => [string, string[]]} */
const words = (line) => [line.split(" ")[0], line.split(" ").slice(1)];

/** @param {[string, string[]]} command */
function test([program, args]) {
  say(`${program} ${args.join(" ")}`);
  run(program, args, { stdio: "inherit" });
}

/** Its pool has to start inside a worker, where Firefox may hang (see www/engine/pool.js). Only a hang is tried again. */
function testThreads(attempts = 4) {
  const args = ["test", "--headless", "--firefox", "--test", "threads", ...THREADS.args];
  say(`wasm-pack ${args.join(" ")}`);
  const { status, stdout, stderr } = spawnSync("wasm-pack", args, {
    cwd: ROOT,
    env: { ...process.env, ...THREADS.env },
    encoding: "utf8",
  });
  console.log(stderr + stdout);
  if (status === 0) return;
  if (attempts === 1 || !/might have timed out/.test(stdout + stderr))
    throw new Error("The test of the threaded build failed.");
  testThreads(attempts - 1);
}

async function lint() {
  for (const line of [
    "cargo fmt --all --check",
    "rustfmt --check --edition 2024 fuzz/targets/parsers.rs fuzz/targets/spec.rs",
    "cargo clippy --workspace --all-targets --features typescript -- -D warnings",
    `cargo clippy --lib --tests --target ${TARGET} -- -D warnings`,
  ])
    await step(line, words(line));
  await step("prettier", packaged("prettier/bin/prettier.cjs", "--check", "--log-level", "warn", "."));
  await step("eslint", packaged("eslint/bin/eslint.js", "."));
  await step("tsc", packaged("typescript/bin/tsc"));
  await step("cargo package", words("cargo package --allow-dirty"));
}

const testsIn = (/** @type {string} */ folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => `${folder}/${file}`);

await main(async () => {
  await setUpRust();
  setUpLinters();
  setUpBrowsers();
  writeWebdriverSettings();
  await Promise.all([installWasmPack(), buildAll().then(lint)]);
  test(words("cargo test"));
  test(words("wasm-pack test --headless --firefox"));
  testThreads();
  const files = [...testsIn("tests/node"), ...testsIn("tests/page")];
  test([process.execPath, ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files]]);
});
