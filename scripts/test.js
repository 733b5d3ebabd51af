// Sets up, builds, and runs every check.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildAll } from "./build/index.js";
import { THREADS } from "./build/wasm.js";
import { TARGET } from "./setup/debian-toolchain.js";
import { setUpTests } from "./setup/index.js";
import { ROOT, run, say } from "./shell.js";

/**
 * @param {string} command With no spaces inside its arguments.
 * @param {Record<string, string>} [env]
 */
function check(command, env) {
  say(command);
  const [program, ...args] = command.split(" ");
  run(program, args, { env, stdio: "inherit" });
}

/** Its pool has to start inside a worker, where Firefox may hang (see www/engine/pool.js). Only a hang is tried again. */
function checkThreads(attempts = 4) {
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
  checkThreads(attempts - 1);
}

const testsIn = (/** @type {string} */ folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => `${folder}/${file}`);

setUpTests();
await buildAll();
check("cargo fmt --check");
check("rustfmt --check --edition 2024 fuzz/targets/parsers.rs fuzz/targets/spec.rs");
check("cargo clippy --all-targets --features typescript -- -D warnings");
check(`cargo clippy --lib --tests --target ${TARGET} -- -D warnings`);
check("npx prettier --check --log-level warn .");
check("npx eslint .");
check("npx tsc");
check("cargo test");
check("wasm-pack test --headless --firefox");
checkThreads();
check("cargo package --allow-dirty --quiet");
check(
  `node --test --test-concurrency=1 --test-reporter=spec ${[...testsIn("tests/node"), ...testsIn("tests/page")].join(" ")}`,
);
