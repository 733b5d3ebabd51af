// The checks of the JavaScript.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { step } from "../progress.js";
import { packaged, ROOT, TARGET_FOLDER } from "../shell.js";

/** Each of the three keys its cache on the contents of files, its version and its settings. */
const cacheOf = (/** @type {string} */ tool) => join(TARGET_FOLDER, "checks", tool);
const cached = (/** @type {string} */ tool) => [
  "--cache",
  "--cache-strategy=content",
  `--cache-location=${cacheOf(tool)}`,
];

export const prettier = () =>
  step(
    "prettier",
    packaged("prettier/bin/prettier.cjs", "--check", "--log-level=warn", ...cached("prettier"), "."),
  );

export const eslint = () => step("eslint", packaged("eslint/bin/eslint.js", ...cached("eslint"), "."));

export const tsc = () =>
  step("tsc", packaged("typescript/bin/tsc", "--incremental", "--tsBuildInfoFile", cacheOf("tsc")));

/** By name, since Node 22 takes no folder and Node 20 no pattern. */
export const NODE_TESTS = readdirSync(join(ROOT, "tests/node"))
  .filter((file) => file.endsWith(".test.js"))
  .map((file) => `tests/node/${file}`);

/** @param {string} file A test. */
export const needsBuild = (file) => /\/dist\/|\/project\.js"/.test(readFileSync(join(ROOT, file), "utf8"));

/**
 * @param {string} label
 * @param {string[]} files
 * @param {Record<string, string>} [env]
 */
async function runTests(label, files, env) {
  const args = ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files];
  console.log(await step(label, [process.execPath, args], { env }));
}

export const testNode = (files = NODE_TESTS) => runTests("The tests in Node", files);

export const testHandover = () =>
  runTests("The tests of the wasm with the command", ["tests/handover.test.js"]);

/** @param {"firefox" | "chromium"} browser */
export const testPage = (browser, files = ["tests/page/all.js"]) =>
  runTests(`The tests in ${browser}`, files, { BROWSERS: browser });
