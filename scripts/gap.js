import { output } from "./shell.js";

/**
 * Runs a GAP program with GUAVA loaded, and returns what it prints.
 * @param {string} program
 */
export function gap(program) {
  const input = `LoadPackage("guava", false);; SetPrintFormattingStatus("*stdout*", false);;\n${program}\nQUIT;\n`;
  const printed = output("gap", ["-q", "-b", "-o", "4g", "--quitonbreak"], {
    input,
    stdio: ["pipe", "pipe", 2],
  });
  if (printed === null) throw new Error("GAP failed.");
  return printed;
}
