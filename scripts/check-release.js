// Holds today's build to each release: its own tests, its answers to seeded texts, a program in TypeScript, and the
// crate's interface. Run it after a build.
//   node scripts/check-release.js [native] [wasm] [node] [page] [texts] [types] [semver]
import { existsSync, rmSync } from "node:fs";
import { chosenParts } from "./parts.js";
import { step } from "./progress.js";
import { checkReadings } from "./release/readings.js";
import { RELEASES } from "./release/releases.js";
import { releaseFolder } from "./release/folder.js";
import { judge } from "./release/judge.js";
import { SUITES } from "./release/suites.js";
import { installSemverChecks, setUpRust } from "./setup/index.js";
import { DIST, main, packaged, say } from "./shell.js";

/** @import { Release } from "./release/releases.js" */

/** @param {Release} release */
async function checkInterface({ commit }) {
  await setUpRust();
  await installSemverChecks();
  const args = ["semver-checks", "--baseline-rev", commit, "--release-type", "minor", "--default-features"];
  await step(`cargo ${args.join(" ")}`, ["cargo", args], { shown: true });
}

/** @param {Release} release */
async function checkTypes({ commit }) {
  const flags = "--strict --noEmit --module nodenext --target es2022".split(" ");
  const program = `tests/programs/${commit}.ts`;
  await step(`Compiling ${program}`, packaged("typescript/bin/tsc", ...flags, program));
}

/** @type {Record<string, (release: Release) => Promise<string[] | void>>} */
const CHECKS = { texts: checkReadings, types: checkTypes, semver: checkInterface };

/**
 * @param {Release} release
 * @param {string} part
 * @returns {Promise<string[]>} What is wrong.
 */
async function checkTests({ commit, exceptions }, part) {
  const suite = SUITES[part];
  await suite.setUp?.();
  const folder = releaseFolder(commit);
  try {
    say(`Running the ${part} tests of ${commit}…`);
    return await judge(
      suite,
      folder,
      exceptions.filter((exception) => exception.part === part),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

await main(async () => {
  const parts = chosenParts(Object.keys({ ...SUITES, ...CHECKS }), process.argv.slice(2));
  if (!existsSync(DIST)) throw new Error("There is no build to check. Run: npm run build");
  const problems = [];
  for (const release of RELEASES) {
    for (const part of parts) {
      const check = CHECKS[part]?.(release) ?? checkTests(release, part);
      // One part's failure must not hide another's.
      const found = (await check.catch((error) => [error.message.trim()])) ?? [];
      problems.push(...found.map((problem) => `${release.commit}, ${part}: ${problem}`));
    }
  }
  if (problems.length > 0) throw new Error(problems.join("\n✗ "));
  say(`The promises of ${RELEASES.map(({ commit }) => commit).join(", ")} hold: ${parts.join(", ")}`);
});
