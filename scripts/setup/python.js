// Python packages, each set in an environment of its own.
import { join } from "node:path";
import { step } from "../progress.js";
import { output, which } from "../shell.js";
import { CACHE } from "./cache.js";
import { NEEDS, provide } from "./packages.js";

/**
 * Installs them if they are missing, and returns the Python that has them.
 * @param {string} title Of the environment.
 * @param {Record<string, string>} versions Of each package.
 */
export async function setUpPython(title, versions) {
  const folder = join(CACHE, title);
  const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const test = `from importlib.metadata import version; print([version(name) for name in ${JSON.stringify(Object.keys(versions))}])`;
  if (output(python, ["-c", test])) return python;
  const findPython = () => which("python3", "python") ?? "python3";
  if (output(findPython(), ["-c", "import ensurepip"]) === null) provide(NEEDS.python);
  await step("Making a Python environment", [findPython(), ["-m", "venv", "--clear", folder]]);
  // Without a wheel, pip would compile for hours.
  const install = ["-m", "pip", "install", "--only-binary=:all:"];
  const wanted = Object.entries(versions).map(([name, version]) => `${name}==${version}`);
  await step(`Installing ${title}`, [python, [...install, ...wanted]]);
  return python;
}
