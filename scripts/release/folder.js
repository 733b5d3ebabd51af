// A temporary folder in which a release's tests find today's build where they expect their own.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeWebdriverSettings } from "../setup/browsers.js";
import { output, ROOT, run } from "../shell.js";

/**
 * A temporary folder with these paths of a commit, or with all of it.
 * @param {string} commit
 * @param {string[]} paths
 */
export function extracted(commit, paths) {
  if (!output("git", ["rev-parse", "--verify", "--quiet", `${commit}^{commit}`]))
    throw new Error(`This clone lacks the commit ${commit}. If it is shallow, run: git fetch --unshallow`);
  const folder = mkdtempSync(join(tmpdir(), "cyclic-squares-"));
  run("git", ["archive", "--output", join(folder, "release.tar"), commit, ...paths]);
  // With the commit's dates on the files, cargo would take an earlier run's files for these.
  run("tar", ["-xmf", "release.tar"], { cwd: folder });
  return folder;
}

/** @param {string} commit */
export function releaseFolder(commit) {
  // The tests start their servers and browsers with the scripts of their own time.
  // They also take the examples of their own time as cases.
  const folder = extracted(commit, ["tests", "scripts", "Cargo.toml", "www/state/presets.js"]);
  addPackage(folder);
  addCrate(folder);
  return folder;
}

/** @param {string} folder */
function addPackage(folder) {
  // `npm pack` follows no links.
  for (const name of ["dist", "www"]) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  // Some versions of npm run `prepare` even when told not to, and that would be the release's build.
  const manifest = { ...JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")), scripts: {} };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
}

/**
 * Turns the release's crate into an empty one that depends on today's, as a user's does.
 * @param {string} folder
 */
function addCrate(folder) {
  const file = join(folder, "Cargo.toml");
  const tables = readFileSync(file, "utf8")
    .split(/^(?=\[)/m)
    .filter((table) => /^\[(.*dependencies|profile\.dev)\]/.test(table))
    .map((table) => table.replace(/^(criterion|.*optional = true).*\n/gm, ""));
  const head = `[package]
name = "release-tests"
edition = "2024"
version = "0.0.0"

[workspace]

[lints.rust]
unexpected_cfgs = "allow"

[dependencies.cyclic-squares]
path = ${JSON.stringify(ROOT)}

`;
  writeFileSync(file, head + tables.join(""));
  mkdirSync(join(folder, "src"));
  writeFileSync(join(folder, "src/lib.rs"), "");
  for (const name of ["Cargo.lock", ".cargo"])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  writeWebdriverSettings(join(folder, "target/webdriver.json"));
}
