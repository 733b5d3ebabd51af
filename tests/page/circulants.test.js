// Quasi-cyclic codes in the form, in files and in the picture.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { addressOf, CODE, eventually, inEachBrowser, press, retype, shows } from "./support.js";

const FIGURE = '[data-figure="circulants"]';
const count = (page, name, expected) =>
  eventually(async () => assert.equal((await page.$$(`${FIGURE} [data-name="${name}"]`)).length, expected));

inEachBrowser("Circulants", ({ site, open, folder, downloaded }) => {
  test("typed polynomials are drawn, with their checks and their square", async () => {
    const page = await open(`${await site()}#kind=quasiCyclic&m=7&polynomials=x^3+x+1,x^3+x^2+1`);
    await shows(page, CODE, "[14, 7, 4]");
    await shows(page, '[role="tabpanel"] h2', "The grid of circulants");
    await count(page, "entry", 42);
    await retype(page, 'textarea[name="polynomials"]', "x^3 + x + 1, x^4 + x^2 + x");
    await shows(page, CODE, "[14, 4, 6]");
    await press(page, "Parity checks");
    await shows(page, "[data-grid]", /parity checks are the rows of 2 × 2/);
    await press(page, "SVG");
    assert.match(await downloaded("circulants.svg"), /The parity checks as 2 by 2 circulants of size 7/);
    await press(page, "C²");
    await shows(page, "[data-grid]", /echelon form/);
    await shows(await open(await addressOf(page)), CODE, "[14, 4, 6]");
  });

  test("a .qc file opens as its code, and a bare base matrix through an offer", async () => {
    const page = await open(`${await site()}#kind=matrix&rows=11`);
    writeFileSync(join(folder, "h.qc"), "3 2 4\n\n0 1 -1\n2 0 3\n\n1 1 0\n");
    await (await page.waitForSelector('input[type="file"]')).uploadFile(join(folder, "h.qc"));
    await shows(page, CODE, "[12, 4, 4]");
    await shows(page, "[data-doubt]", /not sent.*positions 8\.\.11/);
    await count(page, "block", 5);
    await retype(page, 'textarea[name="rows"]', "0 5 - 2\n- 3 6 0");
    await press(page, "Take it for a base matrix, with blocks of size 7");
    await shows(page, "[data-quasi-cyclic]", /index 4: it has 4 blocks of 7 positions/);
    await page.select('select[name="kind"]', "quasiCyclic");
    await shows(page, "[data-converted]", /same code/);
    assert.equal(await page.$eval('textarea[name="exponents"]', (box) => box.value), "0 5 -1 2\n-1 3 6 0");
  });
});
