// Every panel, for readers with a screen reader, a keyboard or a narrow screen.
import axe from "axe-core";
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  appears,
  click,
  CODE,
  eventually,
  inEachBrowser,
  LOOK_UP,
  lookUp,
  paste,
  press,
  settled,
  shows,
  TABS,
} from "./support.js";

async function checkAccess(page, tab) {
  await page.$$eval("details", (all) => all.forEach((details) => (details.open = true)));
  await settled(page);
  // The whole report would take longer to hand over than to make.
  const faults = await page.evaluate(async () =>
    (await window.axe.run({ resultTypes: ["violations"] })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html}`,
    ),
  );
  assert.deepEqual(faults, [], `${tab}: ${faults}`);
  await eventually(async () =>
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), tab),
  );
}

inEachBrowser("Access", ({ site, open }) => {
  for (const [theme, width] of [
    ["light", 1280],
    ["dark", 360],
  ]) {
    test(`no axe finding and no sideways scrolling: ${theme}, ${width} px`, async () => {
      const page = await open(
        `${await site()}#kind=restrictedWeight&k=6&s=3&m=1&theme=${theme}&needDimension=8&needDistance=4&maxLength=63`,
        { width },
      );
      await shows(page, CODE, "[63, 10, 27]");
      await page.evaluate(axe.source);
      for (const tab of TABS) {
        await click(page, `[data-tab="${tab}"]`);
        await settled(page);
        if (tab === "design") await press(page, "Search");
        await checkAccess(page, tab);
      }
      await click(page, LOOK_UP);
      for (const [text, first] of [
        ["", /Hamming/],
        ["BCH(15,7)", /BCH/],
        ["goley", /golay/i],
      ]) {
        await paste(page, LOOK_UP, text);
        await shows(page, '[role="option"]', first);
        await checkAccess(page, `the list for “${text}”`);
      }
      await lookUp(page, "RS(7,3)");
      await shows(page, CODE, "[7, 3, 5]");
      await click(page, '[data-tab="words"]');
      await checkAccess(page, "words over F_8");
      await press(page, "polynomials");
      await checkAccess(page, "words as polynomials");
      await press(page, "Table of the field");
      await shows(page, "dialog tbody", /a2\+1/);
      await checkAccess(page, "the table of the field");
      await press(page, "Close");
      await lookUp(page, "[[72,12,6]]");
      await shows(page, "[data-quantum]", "[[72, 12, 6]]");
      await checkAccess(page, "bicycle");
      await press(page, "X and Z checks");
      await press(page, "Try Steane’s code");
      await shows(page, "[data-quantum]", "[[7, 1, 3]]");
      await checkAccess(page, "checks");
    });
  }

  test("the keyboard alone edits a code and changes panels", async () => {
    const page = await open(`${await site()}#kind=restrictedWeight&k=5&s=3&m=1`);
    await shows(page, CODE, "[31, 6, 15]");
    const tabTo = async (selector) => {
      await appears(page, selector);
      await settled(page);
      for (
        let presses = 0;
        !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
        presses++
      ) {
        assert.ok(presses < 60, `${selector} cannot be reached`);
        await page.keyboard.press("Tab");
      }
    };
    await tabTo('[name="k"]');
    await page.keyboard.press("ArrowDown");
    await shows(page, CODE, "[15, 5, 7]");
    await tabTo('[data-coset="5"]');
    await shows(page, '[data-panel="cosets"] .detail', /Coset \[5\] has 2 members/);
    await page.keyboard.press("Enter");
    await shows(page, CODE, "[15, 7, 5]");
    await page.focus('[data-tab="cosets"]');
    for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    await shows(page, "[data-generator]", /^x8\+x4\+x2\+x\+1/);
  });
});
