// Holds a release's tests to its list of exceptions: no failure outside it, and nothing in it without need.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { say } from "../shell.js";

/** @import { Exception } from "./releases.js" */
/** @import { Run, Suite } from "./suites.js" */

/** @param {Run} run */
const failures = ({ outcomes }) => new Set(outcomes.filter(({ passed }) => !passed).map(({ name }) => name));

/**
 * Runs some tests with the edits of these exceptions, and takes the edits back.
 * @param {Suite} suite
 * @param {string} folder
 * @param {Exception[]} exceptions
 * @param {string[]} tests
 */
async function runEdited(suite, folder, exceptions, tests) {
  const originals = new Map();
  // Tests that are made in a loop share their edit.
  const edits = new Map(exceptions.flatMap(({ edit }) => (edit ? [[edit.file + edit.from, edit]] : [])));
  for (const { file, from, to } of edits.values()) {
    const path = join(folder, file);
    const text = readFileSync(path, "utf8");
    if (!originals.has(path)) originals.set(path, text);
    const pieces = text.split(from);
    if (pieces.length !== 2) throw new Error(`${file} must have this text exactly once: ${from}`);
    writeFileSync(path, pieces.join(to));
  }
  const run = await suite.run(folder, tests);
  for (const [path, text] of originals) writeFileSync(path, text);
  const missing = tests.find((test) => !run.outcomes.some(({ name }) => name === test));
  if (missing) throw new Error(`${run.printed}\n"${missing}" did not run once it was edited.`);
  return run;
}

/**
 * @param {Suite} suite
 * @param {string} folder
 * @param {Exception[]} exceptions
 * @returns {Promise<string[]>} What is wrong.
 */
export async function judge(suite, folder, exceptions) {
  const unchanged = await suite.run(folder);
  const failed = failures(unchanged);
  const unlisted = [...failed].filter((name) => !exceptions.some(({ test }) => test === name));
  if (unlisted.length > 0) console.error(unchanged.printed);
  const problems = unlisted.map((name) => `"${name}" fails.`);
  for (const { test } of exceptions.filter(({ test }) => !failed.has(test)))
    problems.push(`"${test}" does not fail, so its exception must go.`);

  const edits = exceptions.filter(({ test, edit }) => edit && failed.has(test));
  const edited = [...new Set(edits.map(({ test }) => test))];
  if (edits.length > 0) {
    const run = await runEdited(suite, folder, edits, edited);
    const failing = edited.filter((test) => failures(run).has(test));
    if (failing.length > 0) console.error(run.printed);
    problems.push(...failing.map((test) => `"${test}" fails even when edited.`));
  }
  // The first run showed that a test's only edit is needed. Of several, each has to show it.
  for (const exception of edits) {
    const { test, edit } = exception;
    const others = edits.filter((other) => other.test === test && other !== exception);
    if (others.length > 0 && !failures(await runEdited(suite, folder, others, [test])).has(test))
      problems.push(`"${test}" passes without this edit, so it must go: ${edit?.from}`);
  }

  const passed = unchanged.outcomes.filter(({ passed }) => passed).length;
  say(`${passed} of ${unchanged.outcomes.length} pass unchanged`);
  for (const { test, sort, reason, edit } of exceptions)
    say(`${edit ? "Edited" : "Excused"} (${sort}): "${test}". ${reason}`);
  return problems;
}
