// The page has one of each: its tabs, q and n, and the controls of a search.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  appears,
  click,
  CODE,
  elapse,
  eventually,
  inEachBrowser,
  press,
  retype,
  SEARCHES,
  settled,
  shows,
  SQUARE,
  TABS,
  valueOf,
} from "./support.js";

/** As both releases had them. */
const NAMES =
  `cosets sumset graph family words algebra distance weights checks export design frontier codes field compare
  csst secrets quantum retrieval product`.split(/\s+/);

const all = (page, selector, read) =>
  page.$$eval(
    selector,
    (elements, read) =>
      elements.filter((element) => element.getBoundingClientRect().width > 0).map((element) => element[read]),
    read,
  );
const boxOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

inEachBrowser("Fewer places", ({ site, open }) => {
  test("every code has the same nine tabs, and every name opens its panel", async () => {
    const page = await open(await site());
    const goTo = (fragment) => page.evaluate((fragment) => (location.hash = fragment), fragment);
    const labels = new Set();
    for (const [fragment, selector, parameters] of [
      ["kind=reedMuller&r=1&k=3", CODE, "[8, 4, 4]"],
      ["kind=generatingSet&n=7&set=", CODE, "[7, 0, none]"],
      ["kind=quasiCyclic&m=7&polynomials=x^3+x+1,x^3+x^2+1", CODE, "[14, 7, 4]"],
      ["bicycleM=3,3&bicycleA=1+x&bicycleB=1+y", "[data-quantum]", "[[18, 2, 3]]"],
    ]) {
      await goTo(fragment);
      await shows(page, selector, parameters);
      labels.add((await all(page, '[role="tab"]', "textContent")).join());
    }
    assert.deepEqual([labels.size, [...labels][0].split(",").length], [1, 9]);
    for (const name of NAMES) {
      await goTo(`kind=restrictedWeight&k=4&s=3&m=1&show=${name}`);
      await appears(page, `[data-panel="${name === "compare" ? "frontier" : name}"]:first-child`);
      await appears(page, `[data-panel="${name}"]`);
    }
    await goTo("kind=bch&n=7&distance=3&show=words&otherMessage=1000");
    await appears(page, '[data-panel="words"] + [data-panel="product"]');
    for (const name of ["checks", "codes", "compare", "csst", "retrieval"]) {
      await click(page, `[data-tab="${name}"]`);
      await appears(page, `[data-panel="${name}"]`);
    }
  });

  test("the form has the only q and n, and lists and searches follow them", async () => {
    const page = await open(`${await site()}#kind=bch&n=7&distance=3`);
    for (const tab of TABS) {
      await click(page, `[data-tab="${tab}"]`);
      await settled(page);
      const labels = await all(page, ".field > span", "textContent");
      assert.deepEqual(
        labels.filter((label) => /^(Field|Length)\b/.test(label)),
        ["Field q", "Length n"],
        tab,
      );
    }
    await click(page, '[data-tab="quantum"]');
    await shows(page, '[data-panel="csst"]', /pair of length 7 /);
    await click(page, '[data-tab="design"]');
    await retype(page, '[name="needDimension"]', "8");
    await retype(page, '[name="q"]', "4");
    await shows(page, '[data-panel="design"] p', /over F4 must/);
  });

  test("a link's own length shows, until the code's is asked for or changed", async () => {
    const url = `${await site()}#kind=bch&n=7&distance=3&show=codes&listLength=21`;
    const page = await open(url);
    await shows(page, "[data-count]", /6 irreducible factors/);
    await press(page, "Use the code’s 7");
    await shows(page, "[data-count]", /3 irreducible factors/);
    await page.evaluate(() => history.back());
    await valueOf(page, '[name="listLength"]', /^21$/);
    await retype(page, '[name="n"]', "15");
    await shows(page, "[data-count]", /5 irreducible factors/);
  });

  for (const width of [1280, 360])
    test(`a search has one Stop and one progress bar, at ${width} px`, async () => {
      const url = await site();
      for (const [fragment, label] of [
        ["kind=generatingSet&n=479&set=1&show=distance", "Search longer"],
        ["kind=bch&n=15&distance=5&show=csst&pairLength=4095", "Prove the rest"],
      ]) {
        const page = await open(`${url}#${fragment}`, { width, cutShort: [...SEARCHES, "cssTTable"] });
        await appears(page, ".run");
        await elapse(page, 3000);
        await settled(page);
        await press(page, label);
        await appears(page, "progress");
        assert.deepEqual(
          (await all(page, ".run", "textContent")).filter((text) => text === "Stop"),
          ["Stop"],
        );
        assert.equal((await all(page, "progress", "tagName")).length, 1);
        await press(page, "Stop");
        await settled(page);
      }
    });

  test("the whole ring fits at 1366 × 768, and a square that is the whole space takes a line", async () => {
    const url = await site();
    for (const [fragment, square] of [
      ["", "[127, 71, 19]"],
      ["#kind=bch&n=63&dimension=45", "[63, 63, 1]"],
    ]) {
      const page = await open(url + fragment, { width: 1366, height: 768 });
      await shows(page, SQUARE, square);
      await settled(page);
      await eventually(async () =>
        assert.ok((await boxOf(page, '[data-figure="cosets"] svg')).bottom <= 768),
      );
      assert.equal((await boxOf(page, ".card.square")).height < 30, Boolean(fragment));
    }
  });

  test("on a phone, a tap on a tab shows its panel, even under the open form", async () => {
    const page = await open(`${await site()}#kind=bch&n=15&distance=5`, { width: 360, height: 640 });
    await press(page, "More ways");
    await page.evaluate(() => document.querySelector(".tabs").scrollIntoView({ block: "end" }));
    await click(page, '[data-tab="words"]');
    await appears(page, '[name="message"]');
    await eventually(async () => assert.ok((await boxOf(page, '[data-panel="words"] h2')).bottom < 400));
  });
});
