import { output } from "./shell.js";

/** Defines `AsInteger(q, x)`: an element of F_q as the calculator numbers it. */
export const AS_INTEGER = `AsInteger := function(q, x)
  local p;
  p := Factors(q)[1];
  return ValuePol(List(Coefficients(Basis(GF(q), List([0..LogInt(q, p) - 1], i -> Z(q)^i)), x), IntFFE), p);
end;;`;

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
