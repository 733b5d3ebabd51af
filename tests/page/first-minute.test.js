// What a newcomer meets first.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  appears,
  click,
  CODE,
  eventually,
  inEachBrowser,
  isVisible,
  press,
  retype,
  SEARCHES,
  settled,
  shows,
  SQUARE,
  textOf,
  valueOf,
} from "./support.js";

const boxOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

inEachBrowser("The first minute", ({ site, open }) => {
  for (const [width, height] of [
    [1024, 768],
    [360, 640],
  ]) {
    test(`the field, the length, both codes and the ring are on the first screen of ${width} × ${height}`, async () => {
      const page = await open(await site(), { width, height });
      await shows(page, SQUARE, "[127, 71, 19]");
      await appears(page, '[data-name="residue-63"]');
      await settled(page);
      for (const selector of ['[name="q"]', '[name="n"]', CODE, SQUARE, '[data-name="residue-63"]']) {
        const { bottom, right, width: own } = await boxOf(page, selector);
        assert.ok(own > 0 && bottom <= height && right <= width, selector);
      }
    });
  }

  test("on a phone, the reasons and the whole form are a tap away, and tables keep d(C²) in sight", async () => {
    const page = await open(`${await site()}#kind=restrictedWeight&k=12&s=5&m=2`, {
      width: 360,
      cutShort: [...SEARCHES, "frontier", "secretSharing"],
    });
    await press(page, "Why these numbers?");
    await isVisible(page, ".card.square .reasons");
    await press(page, "More ways");
    await isVisible(page, '[name="k"]');
    for (const [tabs, table, column] of [
      [["graph"], "family", 6],
      [["design", "compare"], "comparison", 4],
      [["codes"], "codes", 2],
    ]) {
      for (const tab of tabs) await click(page, `[data-tab="${tab}"]`);
      const head = `[data-table="${table}"] th:nth-child(${column})`;
      await shows(page, head, /C²/);
      assert.ok((await boxOf(page, head)).right <= 360, table);
    }
  });

  test("a field and a length give a code, coprime or not", async () => {
    const page = await open(await site());
    await shows(page, CODE, "[127, 15, 55]");
    await retype(page, '[name="n"]', "13");
    await retype(page, '[name="q"]', "3");
    await shows(page, CODE, "[13, 4, 7]");
    await retype(page, '[name="n"]', "12");
    await shows(page, CODE, "[12, 2, 8]");
    await retype(page, '[name="q"]', "6");
    await shows(page, ".form .error", /6/);
    await valueOf(page, '[name="n"]', /^12$/);
  });

  test("another construction keeps the code, or says that it cannot", async () => {
    const page = await open(`${await site()}#kind=bch&q=2&n=15&distance=5`);
    await shows(page, CODE, "[15, 7, 5]");
    await page.select('[name="kind"]', "generatorPolynomial");
    await valueOf(page, '[name="polynomial"]', /^x\^8 \+ x\^7 \+ x\^6 \+ x\^4 \+ 1$/);
    await shows(page, "[data-converted]", /the same code/);
    await page.select('[name="kind"]', "digitWeight");
    await shows(page, "[data-converted]", /another code.*Choose “BCH” to return/);
    await shows(page, CODE, "[15, 5, 7]");
    await page.select('[name="kind"]', "bch");
    await shows(page, CODE, "[15, 7, 5]");
    assert.equal(await page.evaluate(() => location.hash), "#kind=bch&q=2&n=15&distance=5");
  });

  test("Design starts from the current field, but a stored need keeps its own", async () => {
    const url = `${await site()}#kind=bch&q=4&n=15&distance=5&show=design`;
    const page = await open(url);
    await valueOf(page, '[name="needField"]', /^4$/);
    await retype(page, '[name="needDimension"]', "8");
    await valueOf(page, '[name="needField"]', /^4$/);
    const stored = await open(`${url}&needDimension=8`);
    await shows(stored, CODE, /^\[15, /);
    await valueOf(stored, '[name="needField"]', /^2$/);
  });

  test("only a code that a person would call better is offered", async () => {
    const url = await site();
    for (const [code, verdict] of [
      ["generatorPolynomial&n=7&polynomial=x^3+x+1", /whole space.*length 7 with dimension above 3\.$/],
      ["definingSet&n=23&set=1", /whole space.*dimension above 11\.$/],
      // Its square has distance 12, which is more than any rival's bound.
      ["generatingSet&n=89&set=1", /^(?!.*Open the better)(It is on|Its square has a larger)/],
      [
        "generatingSet&n=63&set=0,1,5,11",
        /better for squaring: \[63, \d+, ≥\s\d+\], with d\(C²\)\s≥\s[2-9].*Open the better/,
      ],
    ])
      await shows(await open(`${url}#kind=${code}`), "[data-standing]", verdict);
  });

  test("a term explains itself on hover, focus and tap", async () => {
    const page = await open(await site());
    await shows(page, SQUARE, "[127, 71, 19]");
    await settled(page);
    const isShown = () => page.$eval(".tip", (tip) => tip.matches(":popover-open"));
    await page.hover(".card.square h3 .term");
    await shows(page, ".tip", /symbol by symbol/);
    await page.hover("h1");
    await eventually(async () => assert.equal(await isShown(), false));
    await page.focus(".card.code .reasons .term");
    await shows(page, ".tip", /consecutive powers/);
    await page.keyboard.press("Escape");
    await eventually(async () => assert.equal(await isShown(), false));
    await page.tap(".card.code h3 .term");
    await eventually(async () =>
      assert.ok((await isShown()) && /The length/.test(await textOf(page, ".tip"))),
    );
  });

  test("the lesson's two words are those that the calculator multiplies", async () => {
    const page = await open(`${await site()}tour.html`);
    const printed = await page.$$eval("table.words tr", (rows) =>
      rows.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent)),
    );
    const columns = printed[0].map((_, place) => [place, ...printed.map((word) => word[place])].join(""));
    await shows(page, '[show="product"] >>> .places', columns.join(""));
    await shows(page, `cyclic-squares >>> ${SQUARE}`, "[15, 11, 3]");
  });
});
