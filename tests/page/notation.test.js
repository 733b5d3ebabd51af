// How field elements and formulas are written. F_8 is built on x³ + x + 1, so a³ = a + 1 = 3 and a⁶ = a² + 1 = 5.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  addressOf,
  click,
  eventually,
  inEachBrowser,
  press,
  retype,
  SEARCHES,
  settled,
  shows,
  TABS,
  valueOf,
} from "./support.js";

const [KEY, MESSAGE, RECEIVED] = ["[data-elements]", '[name="message"]', '[name="received"]'];
const RS = "#kind=bch&q=8&n=7&dimension=3";
const count = (page, selector) => page.$$eval(selector, (all) => all.length);

/** In the page: each line break within a term, with the text around it. It measures every character. */
function brokenTerms() {
  const blocks = new Map();
  const walker = document.createTreeWalker(document.querySelector(".calculator"), NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    let block = node.parentElement;
    if (block.closest("svg, pre, code, textarea, select")) continue;
    while (block.closest("math") || getComputedStyle(block).display.startsWith("inline"))
      block = block.parentElement;
    // Some headings are for screen readers alone.
    if (block.offsetWidth <= 1) continue;
    if (!blocks.has(block)) blocks.set(block, []);
    for (let i = 0; i < node.length; i++) {
      const range = new Range();
      range.setStart(node, i);
      range.setEnd(node, i + 1);
      const sign = node.data[i].replace(/[\n\u00a0]/, " ");
      blocks.get(block).push({ sign, box: /\s/.test(sign) ? undefined : range.getClientRects()[0] });
    }
  }
  return [...blocks.values()].flatMap((signs) => {
    const text = signs.map(({ sign }) => sign).join("");
    let last;
    return signs.flatMap(({ box }, i) => {
      if (!box?.width) return [];
      const isNewLine = last && box.top > last.bottom - last.height / 3 && box.left < last.right - 1;
      last = box;
      if (!isNewLine) return [];
      const [before, after] = [text.slice(0, i), text.slice(i)];
      const isInCoefficient = /\([^()]*$/.test(before) && /^[^()]*\)\u200a?[xβ]/.test(after);
      const isInParameters = /\[[\d ,≥]*$/.test(before) && /^[\d ,≥]*\]/.test(after);
      const isBeforeRelation = /\S $/.test(before) && /^[=≥≤<≠≡]/.test(after);
      const isBetween =
        /([ +=–]|\p{L}-)$/u.test(before) ||
        /^[+−]/.test(after) ||
        (/\)\d*$/.test(before) && after[0] === "(");
      const isBad = isInCoefficient || isInParameters || isBeforeRelation || !isBetween;
      return isBad ? `${before.slice(-24)}⏎${after.slice(0, 24)}` : [];
    });
  });
}

inEachBrowser("Notation", ({ site, open }) => {
  test("one choice rules the words, the steps and the algebra, and stays in the link", async () => {
    const page = await open(`${await site()}${RS}&show=words&message=100&damage=3:4`);
    await valueOf(page, RECEIVED, /^a\^3 a 1 a\^5 1 0 0$/);
    await shows(page, '[data-step="Syndromes"]', /β = a\..*S1 = r\(a\) = a5/);
    await press(page, "numbers", KEY);
    await valueOf(page, RECEIVED, /^3 2 1 7 1 0 0$/);
    await shows(page, '[data-step="Syndromes"]', /β = 2\..*S1 = r\(2\) = 7/);
    await press(page, "polynomials", KEY);
    await valueOf(page, RECEIVED, /^a\+1, a, 1, a\^2\+a\+1, 1, 0, 0$/);
    await shows(page, '[data-symbols="words"] [data-position="3"]', "a2+a+1");
    await shows(page, "[data-outcome]", /Corrected 1 error.*Its message is \(1, 0, 0\)/);
    await valueOf(page, MESSAGE, /^100$/);
    await press(page, "Steps as LaTeX");
    await valueOf(page, "dialog textarea", /\\sigma\(x\) = 1 \+ \(a\+1\) x/);
    await press(page, "Close");
    assert.equal(await count(page, KEY), 1);
    await click(page, '[data-tab="algebra"]');
    await shows(page, '[data-panel="algebra"] [data-generator]', /^x4\+\(a\+1\)x3\+x2\+ax\+\(a\+1\)/);
    await shows(page, `[data-basis] ${KEY} [aria-pressed="true"]`, "polynomials");
    await eventually(async () => assert.match(await addressOf(page), /elements=polynomials/));
  });

  test("what is shown can be typed back, and what is typed stays", async () => {
    const page = await open(`${await site()}${RS}&show=words&elements=nonsense`);
    for (const typed of ["335", "3 3 5", "a^3 a^3 a^6", "(a3, a3, a6)", "a+1, a+1, a^2+1"]) {
      await retype(page, MESSAGE, typed);
      await settled(page);
      await shows(page, "[data-outcome]", /Its message is \(a3, a3, a6\)/);
      assert.equal(await page.$eval(MESSAGE, (box) => box.value), typed);
    }
  });

  test("the table of the field is a click away", async () => {
    const url = await site();
    const page = await open(`${url}${RS}&show=words`, { width: 360 });
    await press(page, "Table of the field");
    await shows(page, "dialog tbody", "000111aa2a2a24a3a+13a4a2+a6a5a2+a+17a6a2+15");
    const bytes = await open(`${url}#kind=bch&q=256&n=255&distance=3&show=words`);
    await shows(bytes, `${KEY} [aria-pressed="true"]`, "numbers");
    await press(bytes, "Table of the field");
    await retype(bytes, '[name="element"]', "29");
    await shows(bytes, "dialog tbody", "a8a4+a3+a2+129");
  });

  test("a binary code has the field of its root", async () => {
    const page = await open(`${await site()}#kind=bch&n=15&distance=5&show=words&received=x^4`);
    await shows(page, '[data-step="Syndromes"]', /S2 = r\(β2\) = β8/);
    await press(page, "polynomials", KEY);
    await shows(page, '[data-step="Syndromes"]', /S2 = r\(β2\) = β2 \+ 1/);
    await press(page, "Table of the field");
    await shows(page, "dialog tbody tr:nth-child(9)", "β8β2 + 15");
  });

  test("an element has the key once, and its words keep the product", async () => {
    const tag = (show) =>
      `<cyclic-squares id="${show}" kind="bch" q="8" n="7" dimension="3" message="100" elements="numbers" show="${show}"></cyclic-squares>`;
    const notes = `<!doctype html><script src="cyclic-squares.js"></script>${tag("algebra")}${tag("words")}`;
    const page = await open(`${await site({ files: { "/notes.html": notes } })}notes.html`);
    await shows(page, `#algebra >>> ${KEY} [aria-pressed="true"]`, "numbers");
    await page.$eval("#words", (element) => element.scrollIntoView());
    await valueOf(page, `#words >>> ${RECEIVED}`, /^3 2 1 3 1 0 0$/);
    await shows(page, "#words >>> [data-product]", /passes the parity checks/);
    assert.equal(await count(page, `#words >>> ${KEY}`), 1);
  });

  test("the top of Words leads to the syndrome table", async () => {
    const page = await open(`${await site()}#kind=bch&n=7&distance=3&show=words`, {
      width: 360,
      height: 640,
    });
    await shows(page, "[data-radius]", /covering radius is 1/);
    await settled(page);
    await press(page, "go to the syndrome table ↓");
    const top = await page.$eval('[data-table="syndromes"]', (table) => table.getBoundingClientRect().top);
    assert.ok(top > 0 && top < 400);
  });

  for (const code of [
    "kind=bch&q=16&n=15&dimension=9&elements=polynomials&damage=1:3,4:2,7:?",
    "kind=bch&q=9&n=8&dimension=3&damage=1:3,4:2",
    "kind=restrictedWeight&k=5&s=3&m=1&elements=polynomials&damage=1:1,4:1,9:1",
  ])
    test(`no line of a phone breaks within a term: ${code}`, async () => {
      const page = await open(`${await site()}#${code}`, { width: 360, cutShort: SEARCHES });
      const broken = [];
      for (const tab of TABS) {
        await click(page, `[data-tab="${tab}"]`);
        await settled(page);
        for (const width of [330, 345, 375, 360]) {
          await page.setViewport({ width, height: 900 });
          broken.push(...(await page.evaluate(brokenTerms)));
        }
      }
      assert.deepEqual([...new Set(broken)], []);
    });
});
