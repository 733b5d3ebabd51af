// A quantum code by its two sets of checks, or as a bicycle.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  addressOf,
  appears,
  CODE,
  drop,
  eventually,
  inEachBrowser,
  press,
  retype,
  settled,
  shows,
  valueOf,
} from "./support.js";

const [HEADLINE, X, Z] = ["[data-quantum]", '[name="checksX"]', '[name="checksZ"]'];
/** Shor's code. */
const SHOR_X = "1 1 1 1 1 1 0 0 0\n0 0 0 1 1 1 1 1 1";
const SHOR_Z = [0, 1, 3, 4, 6, 7]
  .map((start) => Array.from({ length: 9 }, (_, i) => +(i === start || i === start + 1)).join(" "))
  .join("\n");
const SHOR_X_ALIST =
  "9 2\n2 6\n1 1 1 2 2 2 1 1 1\n6 6\n1 0\n1 0\n1 0\n1 2\n1 2\n1 2\n2 0\n2 0\n2 0\n1 2 3 4 5 6\n4 5 6 7 8 9\n";

async function hasNoHeadline(page) {
  await settled(page);
  assert.equal(await page.$(".parameters"), null);
}

inEachBrowser("Quantum codes by their checks", ({ site, open, folder, downloaded }) => {
  test("two labelled boxes, and no result until both are filled and commute", async () => {
    const page = await open(`${await site()}#kind=bch&n=15&distance=5&show=quantum`);
    await press(page, "X and Z checks");
    await shows(page, '[data-box="Z"] .field > span', "Z checks");
    await hasNoHeadline(page);
    await retype(page, X, SHOR_X);
    await shows(page, '[data-box="X"] .reading', /a 2 × 9 matrix of rank 2/);
    await shows(page, "[data-waiting]", /The Z checks are still missing/);
    await hasNoHeadline(page);
    await retype(page, Z, "110000000\n001100000");
    await shows(page, ".error", /row 2 of the X checks and row 2 of the Z checks share only column 4/);
    await hasNoHeadline(page);
    await retype(page, Z, SHOR_Z);
    await shows(page, HEADLINE, "[[9, 1, 3]]");
    await shows(page, '[data-quantum-side="Z"]', /operators of that weight: 27/);
    await press(page, "Swap X and Z");
    await shows(page, '[data-quantum-side="X"]', /operators of that weight: 27/);
    await press(page, "Words");
    await shows(page, CODE, "[15, 7, 5]");
    await shows(page, "[data-left]", /waits under Quantum/);
    await press(page, "Quantum");
    await shows(page, HEADLINE, "[[9, 1, 3]]");
    // After so many keys, the address is written with a delay.
    await eventually(async () =>
      assert.ok((await addressOf(page)).includes(`checksX=${encodeURIComponent(SHOR_Z)}`)),
    );
    assert.doesNotMatch(await addressOf(page), /bch/);
    await shows(await open(await addressOf(page)), HEADLINE, "[[9, 1, 3]]");
  });

  test("two files are dropped on a fresh page, and the result is cited, saved and opened", async () => {
    const page = await open(await site());
    await drop(page, CODE, { "shor_hz.txt": SHOR_Z, "shor_hx.alist": SHOR_X_ALIST });
    await shows(page, HEADLINE, "[[9, 1, 3]]");
    await shows(page, '[data-box="X"] [data-file]', "shor_hx.alist");
    assert.equal(await page.$("[data-doubt]"), null);
    await page.click("#cite");
    await valueOf(
      page,
      "dialog textarea",
      /The CSS code over F_2 has parameters \[\[9, 1, 3\]\].*#checksX=9/,
    );
    await press(page, "Close");
    await press(page, "Save as JSON");
    const saved = await downloaded("code.json");
    await page.evaluate(() => history.back());
    await shows(page, CODE, /^\[127, /);
    await press(page, "Export");
    await appears(page, '[data-panel="export"] input[type="file"]');
    writeFileSync(join(folder, "again.json"), saved);
    await (await page.$('[data-panel="export"] input[type="file"]')).uploadFile(join(folder, "again.json"));
    await shows(page, HEADLINE, "[[9, 1, 3]]");
  });

  test("a file on each box, one file with both, and the offer of another field", async () => {
    const page = await open(`${await site()}#checksX=`);
    await drop(page, Z, { "first.txt": SHOR_Z });
    await shows(page, "[data-waiting]", /The X checks are still missing/);
    await drop(page, X, { "second.alist": SHOR_X_ALIST });
    await shows(page, HEADLINE, "[[9, 1, 3]]");
    await drop(page, X, { "both.m": "hz = [1 1 0 0; 0 0 1 1]\nhx = [1 1 1 1]" });
    await shows(page, HEADLINE, "[[4, 1, 2]]");
    await valueOf(page, '[name="checksXIndex"]', /^1$/);
    await retype(page, X, "1 1 1");
    await retype(page, Z, "1 2 0");
    await press(page, "Use q = 3", '[data-box="Z"]');
    await shows(page, HEADLINE, "[[3, 1, 1]]");
  });

  test("the matrices of a file whose names do not tell are chosen from lists", async () => {
    const page = await open(`${await site()}#checksX=`);
    await drop(page, X, { "both.m": "A = [1 1 0 0; 0 0 1 1]\nB = [1 1 1 1; 0 0 0 0]" });
    for (const [index, letter] of ["Z", "X"].entries()) {
      await hasNoHeadline(page);
      await appears(page, `[name="checks${letter}Index"]`);
      await page.select(`[name="checks${letter}Index"]`, String(index));
    }
    await shows(page, HEADLINE, "[[4, 1, 2]]");
  });

  test("a bicycle, in the page and in the element", async () => {
    const element = `<script src="cyclic-squares.js" defer></script>
      <script>addEventListener("quantum", ({ detail }) => (document.querySelector("p").textContent = detail.length))</script><p></p>
      <cyclic-squares show="summary" bicycle-m="5, 5" bicycle-a="1 + x" bicycle-b="1 + y"></cyclic-squares>`;
    const url = await site({ files: { "/notes.html": element } });
    const page = await open(`${url}#show=quantum`);
    await press(page, "A bicycle");
    await shows(page, HEADLINE, "[[144, 12, 12]]");
    await retype(page, '[name="bicycleM"]', "6, 6");
    await shows(page, HEADLINE, "[[72, 12, 6]]");
    await shows(page, ".card:last-child", /the two sides are equivalent/);
    await retype(page, '[name="bicycleB"]', "1 + z");
    await shows(page, ".error mark", "z");
    await hasNoHeadline(page);
    const notes = await open(`${url}notes.html`);
    await shows(notes, `cyclic-squares >>> ${HEADLINE}`, "[[50, 2, 5]]");
    await shows(notes, "body > p", "50");
  });
});
