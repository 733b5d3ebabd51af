// Long steps that run side by side, each saying now and then how far it has got.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT, say } from "./shell.js";

const REPORT_MS = 15_000;

/**
 * Runs a command in the checkout. What it prints is shown only if it fails.
 * @param {string} label
 * @param {[string, string[]]} command
 * @param {{ env?: Record<string, string>, cwd?: string }} [options] `env` adds to the environment.
 */
export async function step(label, [program, args], { env, cwd = ROOT } = {}) {
  say(`${label}…`);
  const started = Date.now();
  const seconds = () => `${Math.round((Date.now() - started) / 1000)} s`;
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, CARGO_TERM_COLOR: "never", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let printed = "";
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => (printed += text));
  const timer = setInterval(() => {
    const crates = [...printed.matchAll(/^ +Compiling (\S+)/gm)];
    const place = crates.length > 0 ? `, at crate ${crates.length}, ${crates.at(-1)?.[1]}` : "";
    say(`${label}: ${seconds()}${place}`);
  }, REPORT_MS);
  const end = () => child.kill();
  process.once("exit", end);
  try {
    const [status] = await once(child, "close");
    if (status !== 0) throw new Error(`${printed}\n\`${program} ${args.join(" ")}\` failed.`);
  } finally {
    clearInterval(timer);
    process.off("exit", end);
  }
  say(`${label}: done in ${seconds()}`);
}
