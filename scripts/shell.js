import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/** @param {string} message */
export function say(message) {
  // Standard output stays clean for `npm pack --json`, which runs the build.
  console.error(`▸ ${message}`);
}

/**
 * Runs a command in the checkout, and throws if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options] `env` adds to the environment.
 */
export function run(command, args, options = {}) {
  const env = { ...process.env, ...options.env };
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: [0, 2, 2], ...options, env });
  if (status !== 0) throw new Error(`\`${command} ${args.join(" ")}\` failed. ${error?.message ?? ""}`);
}

/**
 * What a command prints, or null if it fails or is missing.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function output(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: ROOT, maxBuffer: 2 ** 28, ...options, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : null;
}

/**
 * The path of the first of these programs that is on the PATH.
 * @param {...string} names
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
