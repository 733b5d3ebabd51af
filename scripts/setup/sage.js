// Sage, as the parts of passagemath that its codes need.
import { setUpPython } from "./python.js";

const VERSION = "10.8";
/** Codes, finite fields that are not prime, and the preparser, which reads `^` as a power. */
const PARTS = ["modules", "pari", "repl"];

/** Installs it if it is missing, and returns the Python that has it. */
export const setUpSage = () =>
  setUpPython(
    `passagemath-${VERSION}`,
    Object.fromEntries(PARTS.map((part) => [`passagemath-${part}`, `${VERSION}.*`])),
  );
