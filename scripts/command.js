// The command, built for speed as `cargo install` builds it.
import { join } from "node:path";
import { setUpRust } from "./setup/index.js";
import { run, TARGET_FOLDER } from "./shell.js";

export const COMMAND = join(TARGET_FOLDER, "release/cyclic-squares");

export async function buildCommand() {
  await setUpRust();
  run("cargo", ["build", "--release", "--bin", "cyclic-squares"]);
}
