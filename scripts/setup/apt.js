import { output, run, say, which } from "../shell.js";

/**
 * Installs those of these Debian packages that are missing.
 * @param {string[]} packages
 * @param {string} otherwise What to do on a system without apt.
 */
export function installPackages(packages, otherwise) {
  if (!which("apt-get")) throw new Error(otherwise);
  const missing = packages.filter(
    (name) => output("dpkg-query", ["-Wf", "${db:Status-Status}", name]) !== "installed",
  );
  if (missing.length === 0) return;
  say(`Installing Debian packages: ${missing.join(", ")}`);
  const [command, ...prefix] = process.getuid?.() === 0 ? ["env"] : ["sudo", "env"];
  const apt = [...prefix, "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  run(command, [...apt, "update"]);
  run(command, [...apt, "install", "-y", "--no-install-recommends", ...missing]);
}
