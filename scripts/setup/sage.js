// Sage, as the parts of passagemath that its codes need.
import { join } from "node:path";
import { step } from "../progress.js";
import { output, which } from "../shell.js";
import { CACHE } from "./cache.js";
import { NEEDS, provide } from "./packages.js";

const VERSION = "10.8";
/** Codes, finite fields that are not prime, and the preparser, which reads `^` as a power. */
const PARTS = ["modules", "pari", "repl"];

/** Installs it if it is missing, and returns the Python that has it. */
export async function setUpSage() {
  const folder = join(CACHE, `passagemath-${VERSION}`);
  const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const names = PARTS.map((part) => `passagemath-${part}`);
  const test = `from importlib.metadata import version; print([version(name) for name in ${JSON.stringify(names)}])`;
  if (output(python, ["-c", test])) return python;
  const findPython = () => which("python3", "python") ?? "python3";
  if (output(findPython(), ["-c", "import ensurepip"]) === null) provide(NEEDS.python);
  await step("Making a Python environment", [findPython(), ["-m", "venv", "--clear", folder]]);
  // Without a wheel, pip would compile for hours.
  const install = ["-m", "pip", "install", "--only-binary=:all:"];
  await step("Installing passagemath", [
    python,
    [...install, ...names.map((name) => `${name}==${VERSION}.*`)],
  ]);
  return python;
}
