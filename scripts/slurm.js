// A real Slurm of one node with one core. The caller must be root, in namespaces of its own for network and host name.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdirSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isFile, output, run } from "./shell.js";

const PATIENCE_MS = 20 * 60_000;

/**
 * Waits until something is there.
 * @template T
 * @param {string} what
 * @param {() => T} look
 * @returns {Promise<NonNullable<T>>}
 */
export async function until(what, look) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await setTimeout(200)) {
    const found = look();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/**
 * Starts its daemons, which end with this process.
 * @param {string} home
 */
export async function startSlurm(home) {
  const at = (/** @type {string} */ name) => join(home, name);
  run("hostname", ["localhost"]);
  run("ip", ["link", "set", "lo", "up"]);
  // Slurm takes a machine with 127.0.0.1 alone to have no IPv4.
  run("ip", ["address", "add", "127.0.0.2/8", "dev", "lo"]);
  for (const name of ["state", "spool"]) mkdirSync(at(name), { recursive: true });
  writeFileSync(at("key"), randomBytes(1024), { mode: 0o600 });
  const settings = {
    ClusterName: "check",
    SlurmctldHost: "localhost(127.0.0.1)",
    SlurmUser: "root",
    // A job that is requeued waits for its credential to expire.
    AuthInfo: `socket=${at("munge")},cred_expire=10`,
    StateSaveLocation: at("state"),
    SlurmdSpoolDir: at("spool"),
    SlurmctldPidFile: at("slurmctld.pid"),
    SlurmdPidFile: at("slurmd.pid"),
    ProctrackType: "proctrack/linuxproc",
    TaskPlugin: "task/none",
    MpiDefault: "none",
    SelectType: "select/cons_tres",
    SelectTypeParameters: "CR_CPU",
    SlurmdParameters: "config_overrides",
    MinJobAge: 3600,
    NodeName: "localhost NodeAddr=127.0.0.1 CPUs=1 RealMemory=2048",
    PartitionName: "all Nodes=ALL Default=YES State=UP",
  };
  process.env.SLURM_CONF = at("slurm.conf");
  writeFileSync(
    at("slurm.conf"),
    Object.entries(settings)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(""),
  );
  const start = (/** @type {string} */ name, /** @type {string[]} */ ...args) => {
    const log = openSync(at(`${name}.log`), "w");
    const daemon = spawn(name, args, { stdio: ["ignore", log, log] });
    daemon.unref();
    process.on("exit", () => daemon.kill());
  };
  const files = { "key-file": "key", socket: "munge", "pid-file": "munge.pid", "seed-file": "seed" };
  start(
    "munged",
    "--foreground",
    "--force",
    ...Object.entries(files).map(([flag, name]) => `--${flag}=${at(name)}`),
  );
  await until("munge", () => isFile(at("munge.pid")));
  start("slurmctld", "-D");
  start("slurmd", "-D");
  await until("the node", () => output("sinfo", ["--noheader", "--format=%t"]) === "idle");
}
