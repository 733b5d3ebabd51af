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
import { main, packaged, ROOT, say } from "./shell.js";

/** @type {(line: string) => [string, string[]]} */
const words = (line) => [line.split(" ")[0], line.split(" ").slice(1)];

/** This test is short, and its standard library would take long to optimise. */
const THREADS_TEST = {
  args: ["--test", "threads", ...THREADS.args],
  env: { ...THREADS.env, CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_PROFILE_DEV_DEBUG: "false" },
};

/** Its pool has to start inside a worker, where Firefox may hang (see www/engine/pool.js). Only a hang is tried again. */
function testThreads(attempts = 4) {
  const args = ["test", "--headless", "--firefox", ...THREADS_TEST.args];
  say(`wasm-pack ${args.join(" ")}`);
  const { status, stdout, stderr } = spawnSync("wasm-pack", args, {
    cwd: ROOT,
    env: { ...process.env, ...THREADS_TEST.env },
    encoding: "utf8",
  });
  console.log(stderr + stdout);
  if (status === 0) return;
  if (attempts === 1 || !/might have timed out/.test(stdout + stderr))
    throw new Error("The test of the threaded build failed.");
  testThreads(attempts - 1);
}

async function lintQuickly() {
  for (const line of [
    "cargo fmt --all --check",
    "rustfmt --check --edition 2024 fuzz/targets/files.rs fuzz/targets/parsers.rs fuzz/targets/spec.rs scripts/release/answers.rs",
  ])
    await step(line, words(line));
  await step("prettier", packaged("prettier/bin/prettier.cjs", "--check", "--log-level", "warn", "."));
  await step("eslint", packaged("eslint/bin/eslint.js", "."));
  await step("tsc", packaged("typescript/bin/tsc"));
}

/** All that only compiles. It fills the time in which the browsers wait. */
async function compileRust() {
  for (const line of [
    "cargo clippy --workspace --all-targets --features typescript -- -D warnings",
    `cargo clippy --lib --tests --target ${TARGET} -- -D warnings`,
    "cargo test --no-run",
    `cargo test --no-run --target ${TARGET}`,
    "cargo package --allow-dirty",
  ])
    await step(line, words(line), { yields: true });
  const doc = "cargo doc --no-deps --lib";
  await step(doc, words(doc), { env: { RUSTDOCFLAGS: "-Dwarnings" }, yields: true });
  const args = ["test", "--no-run", "--target", TARGET, ...THREADS_TEST.args];
  await step("Compiling the threaded test", ["cargo", args], { env: THREADS_TEST.env, yields: true });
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
  const tools = installWasmPack();
  // A failure to install them is met below, once the build is over.
  tools.catch(() => {});
  await buildAll();
  await lintQuickly();
  const files = [...testsIn("tests/node"), ...testsIn("tests/page")];
  const args = ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files];
  const together = [tools, compileRust(), step("node --test", [process.execPath, args], { shown: true })];
  // Browsers that were cut off would be left running.
  await Promise.allSettled(together);
  await Promise.all(together);
  for (const line of ["cargo test", "wasm-pack test --headless --firefox"])
    await step(line, words(line), { shown: true });
  testThreads();
});
