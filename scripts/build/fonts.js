// The page's typeface, cut down to the characters that it sets.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error The package has no types.
import subsetFont from "subset-font";
import { ROOT } from "../shell.js";

const SOURCE = join(ROOT, "node_modules/@fontsource/stix-two-text");
const CHARACTERS = `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}\u00a0²³·×−–’“”…′‹›`;

/** @param {string} folder */
export async function writeFonts(folder) {
  mkdirSync(folder, { recursive: true });
  cpSync(join(SOURCE, "LICENSE"), join(folder, "LICENSE"));
  for (const face of ["400-normal", "400-italic", "600-normal"]) {
    const whole = readFileSync(join(SOURCE, `files/stix-two-text-latin-${face}.woff2`));
    writeFileSync(
      join(folder, `${face}.woff2`),
      await subsetFont(whole, CHARACTERS, { targetFormat: "woff2", noLayoutClosure: true }),
    );
  }
}
