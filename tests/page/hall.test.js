// The calculator at a projector, in notes, on paper and in a citation.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  addressOf,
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
  textOf,
  valueOf,
} from "./support.js";

const BCH = "#kind=bch&n=15&distance=5";
const snippetOf = (page) => page.$eval("dialog textarea", (box) => box.value);

inEachBrowser("In the hall and on paper", ({ name, site, open, downloaded }) => {
  const notes = async (body) =>
    open(`${await site({ files: { "/notes.html": `<!doctype html>${body}` } })}notes.html`);

  test("labels grow with the font", async () => {
    const tag = (size) =>
      `<cyclic-squares kind="bch" n="15" distance="5" show="sumset" style="--cs-font-size: ${size}px"></cyclic-squares>`;
    const page = await notes(`<script src="cyclic-squares.js"></script>${tag(16)}${tag(32)}`);
    await eventually(async () => {
      const [small, large] = await page.$$eval("cyclic-squares", (all) =>
        all.map(({ shadowRoot }) => shadowRoot.querySelector("svg text").getScreenCTM().a),
      );
      assert.ok(Math.abs(large / small - 2) < 0.02, `${small} and ${large}`);
    });
  });

  for (const [how, prepare] of Object.entries({
    screen: undefined,
    "window, where the screen is denied": () => delete Element.prototype.requestFullscreen,
  })) {
    test(`a picture fills the ${how}`, async () => {
      const page = await open(`${await site()}${BCH}`, { prepare });
      await press(page, "Full screen");
      const share = () => page.$eval("figure svg", (svg) => svg.getBoundingClientRect().width / innerWidth);
      await eventually(async () => assert.ok((await share()) > 0.9));
      await press(page, "Leave full screen");
      await eventually(async () => assert.ok((await share()) < 0.5));
      await shows(page, "figure .exports button", "Full screen");
    });
  }

  test("an exported picture has its legend, and its highlight only if asked", async () => {
    const page = await open(`${await site()}${BCH}`);
    await appears(page, '[data-name="residue-1"]');
    await settled(page);
    await press(page, "SVG");
    const plain = await downloaded("cosets.svg");
    assert.ok(plain.includes("longest gap") && !plain.includes("#e69f00"));
    await click(page, '[name="highlight"]');
    await press(page, "TikZ");
    await valueOf(page, "dialog textarea", /draw=csmark[^]*longest gap[^]*times 2/);
  });

  test("the sums of many cosets are listed, those of the chosen coset first", async () => {
    const page = await open(`${await site()}#kind=restrictedWeight&k=12&s=5&m=2`);
    await shows(page, ".sums tr", "[1] + [1]1 3 5 9 17 33 65");
  });

  test("the lesson prints whole without being scrolled", async () => {
    const page = await open(`${await site()}tour.html`);
    if (name === "chromium") await page.emulateMediaType("print");
    await eventually(async () => {
      const heights = await page.$$eval("cyclic-squares", (all) =>
        all.map(({ shadowRoot }) => shadowRoot.querySelector("svg, .parameters, .symbols").clientHeight),
      );
      assert.ok(heights.length === 5 && heights.every((height) => height > 0));
    });
    assert.equal(await page.evaluate(() => scrollY), 0);
  });

  test("the Embed dialog writes what was chosen, and its iframe has the height of its contents", async () => {
    const url = await site();
    const page = await open(`${url}${BCH}&theme=dark`);
    await shows(page, CODE, "[15, 7, 5]");
    await press(page, "Embed");
    await shows(page, "[data-hosting]", /only on your own computer.*must be hosted/);
    await valueOf(page, "dialog textarea", /theme="light" show="form summary cosets sumset"/);
    for (const box of ["show-sumset", "readonly"]) await click(page, `dialog [name="${box}"]`);
    await press(page, "an iframe");
    await appears(page, '.preview [data-theme="light"] [data-name="residue-1"]');
    assert.equal(await page.$('.preview :is([data-panel="sumset"], [data-panel="form"])'), null);
    await shows(page, ".preview [data-standing]", /dimension above/);
    await settled(page);
    const snippet = await eventually(async () => {
      const [text, height] = [
        await snippetOf(page),
        await page.$eval(".preview > div", (box) => box.offsetHeight),
      ];
      assert.ok(text.includes(`height="${height + 24}"`));
      return text;
    });
    await retype(page, '[name="folder"]', "https://example.org/calc");
    await valueOf(page, "dialog textarea", /src="https:\/\/example\.org\/calc\/embed\.html#.*readonly=true/);

    const listener =
      "<script>addEventListener('message', ({ data }) => (window.asked = data.height))</script>";
    const host = await open(
      `${await site({ isolated: false, files: { "/a.html": listener + snippet } })}a.html`,
    );
    await eventually(async () => {
      const spare = await host.$eval("iframe", (frame) => frame.height - window.asked);
      assert.ok(spare >= 0 && spare <= 48, `${spare} px to spare`);
    });
  });

  test("Cite gives the result, its certificate, a link that opens it, and BibTeX", async () => {
    const page = await open(`${await site()}#kind=definingSet&n=23&set=1`);
    await shows(page, CODE, "[23, 12, 7]");
    await press(page, "Cite");
    await valueOf(
      page,
      '[aria-label="The result"]',
      /\[23, 12, 7\].*\[23, 23, 1\][^]*- d\(C\) ≥ 7: [^]*- d\(C\) ≤ 7: /,
    );
    await valueOf(
      page,
      '[aria-label="BibTeX"]',
      /@article[^]*10\.1109\/TIT\.2018\.2867873[^]*@misc\{cyclic-squares/,
    );
    const [link] = (await snippetOf(page)).match(/http[^)]*/);
    await shows(await open(link), CODE, "[23, 12, 7]");
    const quantum = await open(`${await site()}#kind=generatingSet&n=15&set=0,1&innerSet=1&show=quantum`);
    await shows(quantum, "[data-quantum]", "[[15, 1, 3]]");
    await press(quantum, "Cite");
    await valueOf(quantum, '[aria-label="The result"]', /\[\[15, 1, 3\]\][^]*d_Z ≥ 3/);
  });

  test("an open distance says what its proof would take, until the search is started", async () => {
    const page = await open(`${await site()}#kind=quadraticResidue&n=239&show=distance`);
    await shows(page, '[data-interval="code"]', /≤ 31$/);
    await elapse(page, 3000);
    await shows(page, ".card.code [data-outlook]", /The proof would take about \d+\s(min|h),/);
    await press(page, "Search longer", ".card.code");
    await appears(page, ".card.code .progress");
    assert.equal(await page.$("[data-outlook]"), null);
    await press(page, "Stop", ".card.code");
    await appears(page, ".card.code [data-outlook]");
  });

  test("a finished design and a stopped search survive a reload", async () => {
    const page = await open(
      `${await site()}#kind=generatingSet&n=479&set=1&show=design&needDimension=12&needDistance=6&maxLength=127`,
      { cutShort: [...SEARCHES, "frontier"] },
    );
    await press(page, "Search");
    await shows(page, '[data-panel="design"] [role="status"]', /The search is over/);
    await press(page, "Search longer", ".card.code");
    await shows(page, ".card.code .reasons", /A word of weight/);
    await shows(page, ".card.code .progress", /left in this stage/);
    await press(page, "Stop", ".card.code");
    await shows(page, ".card.code .run", "Search longer");
    const found = [await textOf(page, "[data-design]"), await textOf(page, ".card.code .reasons")];
    await page.reload();
    await shows(page, "[data-design]", found[0]);
    await shows(page, '[data-panel="design"] [role="status"]', /The search is over/);
    await shows(page, ".card.code .reasons", found[1]);
    await retype(page, '[name="needDistance"]', "5");
    await eventually(async () => assert.equal(await page.$("[data-design]"), null));
  });

  test("what an earlier release has kept is shown as such, until it has been checked again", async () => {
    const { storage } = JSON.parse(readFileSync(new URL("../cases/kept-a16f993.json", import.meta.url)));
    const page = await open(
      `${await site()}#kind=generatingSet&n=479&set=1&show=design&needDimension=12&needDistance=6&maxLength=127`,
      { cutShort: [...SEARCHES, "frontier"] },
    );
    await shows(page, CODE, /^\[479, 239, /);
    await page.evaluate((storage) => Object.assign(localStorage, storage) && undefined, storage);
    await page.reload();
    const [[, , distance], [, , designs]] = JSON.parse(Object.values(storage)[0]).entries;
    const design = RegExp(`^\\[${designs.value[0].length}, ${designs.value[0].dimension}\\]`);
    await shows(page, "[data-design]", design);
    await shows(page, ".card.code .reasons", RegExp(`A word of weight ${distance.value.upper}`));
    await shows(page, '[data-panel="design"] [data-earlier]', /An earlier version of this calculator found/);
    await press(page, "Check again", '[data-panel="design"]');
    await eventually(async () => assert.equal(await page.$('[data-panel="design"] [data-earlier]'), null));
    await shows(page, '[data-panel="design"] [role="status"]', /The search is over/);
    await page.reload();
    await shows(page, "[data-design]", design);
    assert.equal(await page.$('[data-panel="design"] [data-earlier]'), null);
    await shows(page, "[data-earlier]", /An earlier version/);
  });

  test("a state too large for a link survives a reload, and its address explains itself elsewhere", async () => {
    const page = await open(`${await site()}#kind=matrix&rows=1`);
    await shows(page, CODE, "[1, 1, 1]");
    await page.$eval('[name="rows"]', (box) => {
      box.value = "1 ".repeat(30_000);
      box.dispatchEvent(new Event("input"));
    });
    await shows(page, "[data-unlinked]", /too large for a link/);
    await page.reload();
    await shows(page, CODE, "[30000, 1, 30000]");
    const other = await open(await addressOf(page));
    await shows(other, ".notice", /^The code of this link was too large/);
    await appears(other, '[data-panel="export"] [type="file"]');
  });
});
