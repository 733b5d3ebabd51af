// What comes from the system's own packages: installed on Debian, and named elsewhere.
import { existsSync, readFileSync } from "node:fs";
import { output, run, say } from "../shell.js";

/** @typedef {"debian" | "ubuntu" | "macos" | "windows" | "other"} System */
/** @typedef {{ what: string, debian: string[], hint?: string } & Partial<Record<Exclude<System, "debian">, string>>} Need */

/** @satisfies {Record<string, Need>} */
export const NEEDS = {
  linker: {
    what: "a C compiler, with which Rust links",
    debian: ["gcc", "libc6-dev"],
    ubuntu: "sudo apt install build-essential",
    macos: "xcode-select --install",
  },
  firefox: {
    what: "Firefox",
    debian: ["firefox-esr"],
    ubuntu: "sudo snap install firefox",
    macos: "brew install --cask firefox",
    windows: "winget install Mozilla.Firefox",
    hint: "If you have it, put its path in FIREFOX.",
  },
  chromium: {
    what: "Chromium or Chrome",
    debian: ["chromium"],
    ubuntu: "sudo snap install chromium",
    macos: "brew install --cask google-chrome",
    windows: "winget install Google.Chrome",
    hint: "If you have it, put its path in CHROMIUM.",
  },
  gap: {
    what: "GAP with GUAVA",
    debian: ["gap-core", "gap-guava"],
    ubuntu: "sudo apt install gap-core gap-guava",
    macos: "brew install gap-system/gap/gap",
  },
  typesetting: {
    what: "pdflatex with TikZ, and Graphviz",
    debian: ["texlive-latex-base", "texlive-pictures", "graphviz"],
    ubuntu: "sudo apt install texlive-latex-base texlive-pictures graphviz",
    macos: "brew install texlive graphviz",
  },
  python: {
    what: "Python 3 with venv",
    debian: ["python3", "python3-venv"],
    ubuntu: "sudo apt install python3-venv",
    macos: "brew install python",
  },
  slurm: {
    what: "Slurm, with munge and iproute2",
    debian: ["slurmctld", "slurmd", "slurm-client", "munge", "iproute2"],
    hint: "This check runs on Debian, as root.",
  },
  wasmTarget: {
    what: "Rust's wasm target and the source of its library",
    debian: ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web", "lld-22"],
    hint: "With rustup, run: rustup component add rust-std-wasm32-unknown-unknown rust-src",
  },
};

/** @returns {System} */
function currentSystem() {
  if (process.platform === "darwin") return "macos";
  if (process.platform === "win32") return "windows";
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  if (/^ID="?debian/m.test(release)) return "debian";
  return /^ID(_LIKE)?=.*ubuntu/m.test(release) ? "ubuntu" : "other";
}

/**
 * Installs a need on Debian, and never at the cost of another package. Elsewhere it throws what to do.
 * @param {Need} need
 */
export function provide(need, system = currentSystem()) {
  const advice = (/** @type {string | undefined} */ how) =>
    new Error([`This needs ${need.what}.`, how, need.hint].filter(Boolean).join("\n  "));
  if (system !== "debian") throw advice(need[system] && `Install it with: ${need[system]}`);
  const missing = need.debian.filter(
    (name) => output("dpkg-query", ["-Wf", "${db:Status-Status}", name]) !== "installed",
  );
  if (missing.length === 0) return;
  say(`Asking Debian for ${need.what}`);
  const [command, ...prefix] = process.getuid?.() === 0 ? ["env"] : ["sudo", "env"];
  const apt = [...prefix, "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  const install = ["install", "-y", "--no-install-recommends", ...missing];
  run(command, [...apt, "update"]);
  const plan = output("apt-get", ["--simulate", ...install]);
  if (plan === null) throw advice(`Debian's packages ${missing.join(", ")} cannot be installed here.`);
  const removed = [...plan.matchAll(/^(?:Remv|Purg) (\S+)/gm)].map(([, name]) => name);
  if (removed.length > 0)
    throw advice(
      `Installing ${missing.join(", ")} would remove ${removed.join(", ")}, so nothing was changed.`,
    );
  say(`Installing ${missing.join(", ")}`);
  run(command, [...apt, "--no-remove", ...install]);
}
