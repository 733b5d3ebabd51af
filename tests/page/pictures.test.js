// A picture by itself: in somebody's notes, on a full screen, and on the first screen of a laptop.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  appears,
  click,
  CODE,
  elapse,
  eventually,
  inEachBrowser,
  inPage,
  press,
  settled,
  shows,
  textOf,
  until,
  valueOf,
} from "./support.js";

const { find, findAll, textIn } = inPage;
const BCH = 'kind="bch" n="15" distance="7"';
const GRID = 'kind="quasiCyclic" m="5" polynomials="1, 1 + x, x^2 + x^3"';
const FAMILY = 'kind="restrictedWeight" k="7" s="3" m="1"';
const snippetOf = (page) => until(page, () => find("dialog textarea").value);

/** The name of each picture, a code that has it, and what it is of. */
const PICTURES = [
  ["cosets", BCH, /modulo 15, with the 5 members/],
  ["sumset", BCH, /gap of I \+ I has 2/],
  ["spectra", BCH, /spectra/],
  ["graph", FAMILY, /with 3 vertices/],
  ["circulants", GRID, /generators as 1 by 3/],
  ["generators", GRID, /generators as 1 by 3/],
  ["parity-checks", GRID, /parity checks as \d by 3/],
  ["generators-square", GRID, /generators/],
  ["parity-checks-square", GRID, /parity checks/],
  ["witness", BCH, /weight 7/],
  ["witness-square", BCH, /weight 3/],
  ["weights", BCH, /words of C with/],
  ["weights-square", BCH, /words of C² with/],
  ["frontier", BCH, /Best by BCH bound/],
  ["comparison", BCH, /Repetition/],
  ["pair", BCH, /5 in the outer set,\s*4 of them/],
  ["css-t", BCH, /largest dimension of a pair/],
  ["best-pair", BCH, /5 in the outer set,\s*4 of them/],
];

inEachBrowser("Pictures by themselves", ({ site, open }) => {
  const notes = async (body, options) =>
    open(`${await site({ files: { "/notes.html": `<!doctype html>${body}` } })}notes.html`, options);
  const elements = (attributes, options) =>
    notes(
      `<script src="cyclic-squares.js"></script>${attributes.map((own, i) => `<cyclic-squares id="e${i}" ${own}></cyclic-squares>`).join("")}`,
      options,
    );

  test("each picture stands alone, with nothing to read or press beside it", async () => {
    const page = await elements([
      ...PICTURES.map(([name, code]) => `${code} picture="${name}"`),
      `picture="ring"`,
    ]);
    for (const [index, [name, , subject]] of PICTURES.entries()) {
      await page.$eval(`#e${index}`, (element) => element.scrollIntoView());
      await eventually(async () => {
        const [all, drawn, label, pressable] = await until(
          page,
          (host) => [
            textIn(find(`${host} >>> .calculator`)),
            textIn(find(`${host} >>> svg`)),
            find(`${host} >>> svg`).ariaLabel,
            findAll(`${host} >>> :is(a, button, input, .clickable)`).length,
          ],
          `#e${index}`,
        );
        assert.deepEqual([all, pressable], [drawn, 0], name);
        assert.match(`${label} ${drawn}`, subject, name);
      });
    }
    const refusal = await textOf(page, `#e${PICTURES.length} >>> .error`);
    assert.deepEqual(
      refusal.match(/^There is no picture “ring”\. The pictures are (.*)\.$/)[1].split(/, | and /),
      PICTURES.map(([name]) => name),
    );
  });

  test("a picture that cannot be had, or is in doubt, gets a sentence", async () => {
    const cases = [
      ['kind="bch" n="15" distance="70" picture="cosets"', /designed distance 70/],
      [`${GRID} picture="cosets"`, /cyclic or constacyclic code/],
      [`${GRID} picture="spectra"`, /Only the words of a cyclic/],
      [`${GRID} picture="pair"`, /needs an outer and an inner code that are cyclic/],
      [`${BCH} picture="graph"`, /belongs to the restricted-weight codes/],
      [`${BCH} picture="circulants"`, /needs a quasi-cyclic code/],
      [`${BCH} picture="pair" innerSet="3"`, /no subcode/],
      [`${BCH} picture="spectra" message="1"`, /has 1 symbol/],
      [`${FAMILY} picture="graph" walk="x"`, /“x”/],
      ['bicycle-m="5" bicycle-a="1 + x" bicycle-b="1 + x^2" picture="cosets"', /has no picture/],
      ['kind="matrix" rows="G = mystery([[1, 1, 0], [0, 1, 1]])" picture="weights"', /^In doubt/],
    ];
    const page = await elements(cases.map(([attributes]) => attributes));
    for (const [index, [, sentence]] of cases.entries()) await shows(page, `#e${index} >>> p`, sentence);
  });

  test("a picture of a search that was cut short says so", async () => {
    const code = 'kind="quadraticResidue" n="239"';
    const page = await elements([
      `${code} picture="witness"`,
      'kind="bch" n="1023" distance="9" picture="frontier"',
    ]);
    await appears(page, "#e0 >>> svg");
    await appears(page, "#e1 >>> svg");
    await elapse(page, 3000);
    await shows(page, "#e0 >>> p", /^It is not proved to be the lightest: \d+ ≤ d\(C\) ≤ \d+\.$/);
    await shows(page, "#e1 >>> p", /search has not come to its end/);
  });

  test("a ring alone asks only for what it draws, and a click leaves its code", async () => {
    const prepare = () => {
      const { postMessage } = Worker.prototype;
      window.asked = new Set();
      Worker.prototype.postMessage = function (message, ...rest) {
        if (message.method) window.asked.add(message.method);
        postMessage.call(this, message, ...rest);
      };
    };
    const page = await elements([`${BCH} picture="cosets"`], { prepare });
    await click(page, '#e0 >>> [data-name="residue-3"]');
    await settled(page);
    assert.equal(await page.$eval("#e0", ({ result }) => result.analysis.dimension), 5);
    assert.deepEqual(await page.evaluate(() => [...window.asked].sort()), ["analyze", "coset", "strip"]);
  });

  for (const width of [1366, 360]) {
    test(`from a fresh page of ${width} px, a picture's snippet takes at most four actions`, async () => {
      const page = await open(await site(), { width, height: 768 });
      const actions = [
        () => press(page, "Embed", '[data-figure="cosets"]'),
        () => press(page, "Copy", "dialog"),
      ];
      for (const action of actions) await action();
      assert.ok(actions.length <= 4);
      await shows(page, 'dialog [role="status"]', /cop/i);
      const snippet = await snippetOf(page);
      assert.match(snippet, /<cyclic-squares [^>]*picture="cosets"[^>]*><a href="[^"]*show=cosets/);
      assert.doesNotMatch(snippet, /[#&;]picture=/);
      const pasted = await notes(snippet.replace(/src="[^"]*"/, 'src="cyclic-squares.js"'), { width });
      await appears(pasted, 'cyclic-squares >>> .solo [data-name="residue-63"]');
    });
  }

  test("Embed takes the picture on show, lists by title, and writes an iframe for it", async () => {
    const url = await site();
    const page = await open(`${url}#kind=bch&n=15&distance=7&show=weights`);
    await press(page, "C²", '[data-panel="weights"]');
    await shows(page, '[data-figure="weights"]', /words of C² with/);
    await press(page, "Embed", '[data-figure="weights"]');
    await shows(page, '[name="picture"] :checked', "The weight distribution of C²");
    await press(page, "an iframe");
    await valueOf(page, "dialog textarea", /<iframe/);
    const [, address] = (await snippetOf(page)).match(/src="([^"]*)"/);
    await page.select('[name="picture"]', "");
    await shows(page, 'label:has([name="show-weights"])', "Weight distribution");
    const frame = await open(address.replaceAll("&amp;", "&"));
    await shows(frame, ".solo", /words of C² with/);
  });

  test("the full page shows all of a picture's link, and no link back to it is of one picture", async () => {
    const page = await open(`${await site()}#kind=bch&n=15&distance=7&picture=cosets&brief`);
    await shows(page, CODE, "[15, 5, 7]");
    await appears(page, ".card.code .reasons");
    await press(page, "Cite");
    await valueOf(page, '[aria-label="The result"]', /^(?![^]*(picture|brief)=)[^]*distance=7/);
    const brief = await elements([`${BCH} brief`]);
    assert.match(await until(brief, () => find("#e0 >>> .credit a").hash), /distance=7$/);
  });

  for (const [how, prepare] of Object.entries({
    screen: undefined,
    window: () => delete Element.prototype.requestFullscreen,
  })) {
    test(`a picture that fills the ${how} names its code, and a bound as a bound`, async () => {
      const page = await open(`${await site()}#kind=quadraticResidue&n=239`, {
        prepare,
        cutShort: ["distance", "standing"],
      });
      await press(page, "Full screen");
      await shows(
        page,
        "figcaption",
        /^C = \[239, 120, ≥ \d+\]2, C² = \[239, 239, 1\]2The residues modulo 239/,
      );
      const share = () => parseFloat(getComputedStyle(find("figcaption")).fontSize) / innerHeight;
      assert.ok((await until(page, share)) > 1 / 25);
      const guest = await elements([`${BCH} show="weights"`], { prepare });
      await click(guest, "#e0 >>> .exports button");
      await shows(guest, "#e0 >>> figcaption", /^C = \[15, 5, 7\]2The weight distribution/);
    });
  }

  test("the whole ring is on the first screen of a laptop, and follows the window", async () => {
    const page = await open(await site(), { width: 1366, height: 768 });
    const ring = () => until(page, () => find('[data-figure="cosets"] svg').getBoundingClientRect().toJSON());
    const hasSize = (check) => eventually(async () => assert.ok(check(await ring())));
    await settled(page);
    await hasSize(({ bottom, width }) => bottom <= 768 && width > 330);
    await page.setViewport({ width: 1366, height: 1200 });
    await hasSize(({ width }) => width > 460);
    await page.setViewport({ width: 1366, height: 400 });
    await hasSize(({ width }) => width > 275 && width < 285);
    const guest = await elements([`${BCH} show="cosets"`], { height: 400 });
    await eventually(async () =>
      assert.ok((await until(guest, () => find("#e0 >>> svg").clientWidth)) > 460),
    );
  });
});
