// Runs the manual's job array on a real Slurm. One shard is killed, and another meets its time limit.
//   node scripts/check-slurm.js
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { buildCommand, COMMAND } from "./command.js";
import { NEEDS, provide } from "./setup/packages.js";
import { isFile, main, output, ROOT, run, say } from "./shell.js";
import { startSlurm, until } from "./slurm.js";

const [SHARDS, KILLED, TIMED_OUT] = [8, 2, 5];
const SIGTERM_BIT = 1 << 14;

/** @param {string} cwd */
async function check(cwd) {
  const read = (/** @type {string} */ name) =>
    isFile(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : "";
  const manual = readFileSync(join(ROOT, "docs/command.md"), "utf8");
  writeFileSync(join(cwd, "proof.sbatch"), manual.match(/^#!\/bin\/sh\n#SBATCH[^]*?(?=^```)/m)?.[0] ?? "");
  writeFileSync(join(cwd, "code.json"), JSON.stringify({ kind: "quadraticResidue", n: 199 }));
  const shards = Array.from({ length: SHARDS }, (_, shard) => `${shard}.json`);
  const merge = () => spawnSync("cyclic-squares", ["merge", "--json", ...shards], { cwd, encoding: "utf8" });
  const job = output("sbatch", ["--parsable", "proof.sbatch"], { cwd });
  assert.ok(job, "sbatch has refused the recipe");
  const isOver = () => output("squeue", ["--noheader"]) === "";
  /** The seconds of the runs that were cut off. */
  const lost = shards.map(() => 0);

  /** Halts a shard once it has saved some of its work, and gives its process. @param {number} shard */
  async function halt(shard) {
    await until(`shard ${shard}`, () => /^step \d+: [1-9]/m.test(read(`${shard}.checkpoint`)));
    const pid = Number(output("pgrep", ["--full", `^${cwd}/cyclic-squares .*--shard ${shard}/`]));
    assert.ok(pid, `shard ${shard} has ended too soon`);
    process.kill(pid, "SIGSTOP");
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(" ").slice(13, 15).map(Number);
    lost[shard] += (user + system) / Number(output("getconf", ["CLK_TCK"]));
    return pid;
  }

  process.kill(await halt(KILLED), "SIGKILL");
  say(`Shard ${KILLED} is killed`);
  const pid = await halt(TIMED_OUT);
  run("scontrol", ["update", `JobId=${job}_${TIMED_OUT}`, "TimeLimit=2"]);
  const isWarned = () => {
    const status = isFile(`/proc/${pid}/status`) ? readFileSync(`/proc/${pid}/status`, "utf8") : "";
    return (
      !/^State:\sT/m.test(status) || parseInt(status.match(/^ShdPnd:\s(\w+)/m)?.[1] ?? "", 16) & SIGTERM_BIT
    );
  };
  await until("Slurm's warning of the time limit", isWarned);
  spawnSync("kill", ["-CONT", String(pid)]);
  say(`Shard ${TIMED_OUT} has met its time limit`);
  await until("the array", isOver);
  assert.match(output("scontrol", ["show", "job", `${job}_${TIMED_OUT}`]) ?? "", /Restarts=1/);
  assert.equal(JSON.parse(merge().stdout).error.array, String(KILLED));
  run("scontrol", ["requeue", `${job}_${KILLED}`]);
  await until("the shard that was requeued", isOver);
  const { lower, upper } = JSON.parse(merge().stdout);
  assert.deepEqual([lower, upper], [31, 31]);

  say("[199, 100, 31] is proved. Running it again in one piece");
  const whole = output("cyclic-squares", ["rule-out", "code.json", "--weight=30", "--threads=1"], { cwd });
  const [alone, times] = [
    JSON.parse(whole ?? "").seconds,
    shards.map((file, i) => JSON.parse(read(file)).seconds + lost[i]),
  ];
  const total = times.reduce((sum, time) => sum + time);
  const [excess, skew] = [total / alone - 1, (Math.max(...times) * SHARDS) / total - 1];
  console.log(`The shards took ${times.map((time) => time.toFixed(1)).join(", ")} s.`);
  console.log(
    `In all ${total.toFixed(1)} s, ${(100 * excess).toFixed(0)}% more than one run's ${alone.toFixed(1)} s. The target is 20%.`,
  );
  console.log(`The longest is ${(100 * skew).toFixed(0)}% above the mean. The target is 30%.`);
  if (excess > 0.2 || skew > 0.3) throw new Error("A target is missed.");
}

await main(async () => {
  const [cwd] = process.argv.slice(2);
  if (cwd) {
    process.env.PATH = cwd + delimiter + process.env.PATH;
    await startSlurm(join(cwd, "slurm"));
    return check(cwd);
  }
  provide(NEEDS.slurm);
  await buildCommand();
  const folder = mkdtempSync(join(tmpdir(), "cyclic-squares-"));
  copyFileSync(COMMAND, join(folder, "cyclic-squares"));
  say(`Its files and logs are in ${folder}`);
  run("unshare", ["--net", "--uts", process.execPath, process.argv[1], folder], { stdio: "inherit" });
});
