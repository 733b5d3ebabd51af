// What is printed, and what the boxes of the lesson show.
import assert from "node:assert/strict";
import { test } from "node:test";
import { appears, click, CODE, eventually, inEachBrowser, SEARCHES, settled, shows } from "./support.js";

const INSTRUCTION = /\b(click|tap|type|drop|drag|paste|press|tick|choose|point at|strike)\b(?! out)/i;
const CODES = {
  "restricted weights": 'kind="restrictedWeight" k="4" s="3" m="1"',
  "a generating set": 'kind="generatingSet" n="63" set="0, 1, 5"',
  "a grid of circulants": 'kind="quasiCyclic" m="5" polynomials="1, 1 + x, x^2 + x^3"',
  "a matrix": 'kind="matrix" rows="1 0 0 1 1&#10;0 1 0 1 0"',
};

/** In the page: the text that can be seen in the document and in its elements, a string for each. */
function visibleTexts() {
  const textOf = (node) => {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || node.matches("title, select, textarea, cyclic-squares")) return "";
    const isShown = node.checkVisibility() || getComputedStyle(node).display === "contents";
    return isShown
      ? [...node.childNodes].map(textOf).join("") + (node.matches("p, div, button") ? " " : "")
      : "";
  };
  const guests = [...document.querySelectorAll("cyclic-squares")];
  return [document.body, ...guests.map(({ shadowRoot }) => shadowRoot.querySelector(".calculator"))].map(
    textOf,
  );
}

/** In the page. Columns of a fixed height break as pages do, and a script can see where. */
function brokenTables(pageHeight) {
  document.body.style.cssText = `width: 700px; height: ${pageHeight}px; columns: 700px; column-fill: auto`;
  const all = [...document.querySelector("cyclic-squares").shadowRoot.querySelectorAll("table, tr")];
  const pieces = all.map((element) => [element, [...element.getClientRects()].map(({ height }) => height)]);
  const broken = pieces.filter(
    ([element, heights]) =>
      !element.closest("thead") && heights.length > 1 && heights.reduce((a, b) => a + b) < pageHeight,
  );
  return { count: all.length, broken: broken.map(([element]) => element.textContent.slice(0, 60)) };
}

inEachBrowser("On paper and in the lesson", ({ name, site, open }) => {
  const options = { cutShort: [...SEARCHES, "frontier", "cssTTable"] };
  const assertNoInstruction = async (page) => {
    await settled(page);
    await page.emulateMediaType("print");
    const text = (await page.evaluate(visibleTexts)).join(" ");
    assert.ok(text.length > 200);
    assert.equal(text.match(RegExp(`.{0,60}${INSTRUCTION.source}.{0,60}`, "is"))?.[0], undefined);
  };

  // Only Chromium lets a test choose the medium.
  if (name === "chromium") {
    for (const [title, code] of Object.entries(CODES)) {
      test(`no panel of ${title} prints an instruction or splits a table`, async () => {
        const body = `<!doctype html><script src="cyclic-squares.js"></script><cyclic-squares ${code} show="all syndromes product"></cyclic-squares>`;
        const page = await open(`${await site({ files: { "/a.html": body } })}a.html`, options);
        await appears(page, "cyclic-squares >>> table");
        await settled(page);
        assert.match((await page.evaluate(visibleTexts)).join(), INSTRUCTION);
        await assertNoInstruction(page);
        for (const height of [700, 850, 1000]) {
          const { count, broken } = await page.evaluate(brokenTables, height);
          assert.ok(count > 20);
          assert.deepEqual(broken, []);
        }
      });
    }

    test("neither the full page nor the lesson prints an instruction", async () => {
      const url = await site();
      for (const [path, last] of [
        ["", CODE],
        ["#checksX=&checksZ=", '[name="checksZ"]'],
        ["tour.html", '[show="secrets"] >>> .symbols'],
      ]) {
        const page = await open(url + path, options);
        await appears(page, last);
        await assertNoInstruction(page);
      }
    });
  }

  test("the boxes of the lesson show nothing that it has not yet explained", async () => {
    const page = await open(`${await site()}tour.html`);
    const first = '[show="words"] >>> ';
    await shows(page, `${first}[data-syndrome]`, "Dividing r by g leaves x2 + x. So it is no codeword.");
    await appears(page, '[show="secrets"] >>> .symbols');
    await settled(page);
    const [, ...boxes] = await eventually(() => page.evaluate(visibleTexts));
    const never =
      /Brouwer|frontier|parity|dual|Theorem|Proposition|bound|locator|LaTeX|SVG|spectrum|Systematic/i;
    const later = [/square|wave|β|coset|gap|walk/, /coset|gap|walk/, /walk/, /secret/];
    for (const [index, terms] of later.entries()) {
      assert.doesNotMatch(boxes[index], never);
      assert.doesNotMatch(boxes[index], terms);
    }
    await click(page, `${first}[data-position="4"]`);
    await shows(page, `${first}[data-syndrome]`, "Dividing r by g leaves 0. So it is a codeword.");
    await shows(page, `[walk] >>> ${CODE}`, "[127, 15, 55]");
    await click(page, '[show~="cosets"] >>> [data-coset="5"]');
    await shows(page, '[show~="cosets"] >>> [data-figure="sumset"]', /gap of 4 ⇒.*C² is the whole space/);
  });
});
