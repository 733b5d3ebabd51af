// The page's typeface.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error It has no declarations.
import subset from "subset-font";
import { ROOT } from "../shell.js";

const SOURCE = join(ROOT, "node_modules/@fontsource/stix-two-text");

/** Letters with accents and rare signs take two fifths of each file. `fonts.css` fetches them only for a page that has one. */
const RARE = /[\u00a1-\u00b0\u00b4-\u00b6\u00b8\u00ba-\u00d6\u00d8-\u00f6\u00f8-\u036f\u20ac\u2122]/g;
/** Those that browsers apply by themselves, and the one that the styles ask for. */
const FEATURES = ["kern", "liga", "calt", "ccmp", "tnum"];

/** @param {string} folder */
export async function writeFonts(folder) {
  const kept = String.fromCharCode(...Array(0x3000).keys()).replace(RARE, "");
  cpSync(join(SOURCE, "LICENSE"), join(folder, "LICENSE"));
  for (const face of ["400-normal", "400-italic", "600-normal"]) {
    const whole = readFileSync(join(SOURCE, `files/stix-two-text-latin-${face}.woff2`));
    writeFileSync(join(folder, `${face}.woff2`), whole);
    writeFileSync(
      join(folder, `${face}-plain.woff2`),
      await subset(whole, kept, { targetFormat: "woff2", keepFeatures: FEATURES }),
    );
  }
}
