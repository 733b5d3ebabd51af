import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launch } from "../browser.js";
import { serve } from "../server.js";
import { setUpBrowsers } from "../setup/browsers.js";
import { NEEDS, provide } from "../setup/packages.js";
import { DIST, output, say, which } from "../shell.js";
import { CODES } from "./codes.js";

const VIEWS = [
  "k=4&s=3&m=1",
  "k=12&s=5&m=2",
  "k=7&s=5&m=2&show=graph",
  "k=4&s=3&m=1&show=words&damage=3:1,5:1,12:?",
  "q=4&k=3&s=3&m=2&show=words&damage=1:1,3:1,5:2,12:?,20:1,21:3,30:1,40:2,50:1",
  "k=4&s=3&m=1&show=codes",
  ...["distance", "compare", "design"].map((show) => `k=7&s=3&m=1&show=${show}`),
]
  .map((view) => `kind=restrictedWeight&${view}`)
  .concat(
    "kind=polynomialCode&n=10&polynomial=0b1011&order=descending&show=words&systematic=true&damage=3:1",
    "kind=reedSolomon&q=7&n=5&dimension=2&points=3,1,0,2,5&show=words&damage=2:1",
    "kind=matrix&rows=1011;0101&asGiven=true&show=words&received=1111&nearest=true",
  );

/**
 * Compiles the TikZ, LaTeX and DOT that the page's buttons give.
 * @param {import("./codes.js").Calculator} calculator
 * @param {string} [folder] For the PDF.
 */
export async function checkLatex(calculator, folder) {
  setUpBrowsers();
  if (!which("dot") || !output("kpsewhich", ["tikz.sty"])) provide(NEEDS.typesetting);
  const [server, browser] = [await serve(DIST), await launch("chromium")];
  const pieces = [`\\[${await calculator.exportCode(CODES[7], "latex")}\\]`];
  for (const view of VIEWS) {
    const page = await browser.newPage();
    await page.goto(`${server.url}#${view}`);
    await page.waitForSelector("figure");
    await page.waitForSelector(".waiting, .stale, .progress", { hidden: true });
    for (const button of await page.$$(
      "::-p-xpath(//button[.='TikZ' or .='LaTeX' or .='Steps as LaTeX' or .='DOT'])",
    )) {
      await button.evaluate((element) => /** @type {HTMLElement} */ (element).click());
      const source = await (
        await page.waitForSelector("dialog[open] textarea")
      )?.evaluate((box) => box.value);
      if (source?.startsWith("digraph"))
        assert.match(output("dot", ["-Tsvg"], { input: source }) ?? "", /<svg/);
      else pieces.push(source ?? "");
      await page.keyboard.press("Escape");
      await page.waitForSelector("dialog", { hidden: true });
    }
  }
  await browser.close();
  server.close();
  const cwd = folder ?? mkdtempSync(join(tmpdir(), "cyclic-squares-"));
  const body = pieces.join("\n\\bigskip\n\n\\noindent\n");
  writeFileSync(
    join(cwd, "exports.tex"),
    `\\documentclass{article}\n\\usepackage{tikz}\n\\begin{document}\n${body}\n\\end{document}\n`,
  );
  assert.ok(
    output("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "exports.tex"], { cwd }),
    `see ${cwd}/exports.log`,
  );
  say(`${pieces.length} pictures, tables and calculations compile: look at ${join(cwd, "exports.pdf")}`);
}
