// The box at the top, and what a fresh page does in four actions.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  addressOf,
  click,
  CODE,
  drop,
  eventually,
  inEachBrowser,
  isVisible,
  LOOK_UP,
  lookUp,
  paste,
  retype,
  settled,
  shows,
  SQUARE,
  textOf,
  valueOf,
} from "./support.js";

const [OPTION, ACTIVE] = ['[role="option"]', '[role="option"][aria-selected="true"]'];
/** Neither systematic nor cyclic. */
const G = "1 1 0 1 0\n0 1 1 1 1";
const STEANE = "1 0 1 0 1 0 1\n0 1 1 0 0 1 1\n0 0 0 1 1 1 1";

/** An action is a click, a key, a drop, or a text that is typed or pasted into one box. */
const type = (selector, text) => (page) => retype(page, selector, text);
const enter = (page) => page.keyboard.press("Enter");
const tab = (name) => (page) => click(page, `[data-tab="${name}"]`);

/** Each with its actions, and what must then be on show. */
const TASKS = [
  ["g of BCH(15,7)", [type(LOOK_UP, "BCH(15,7)"), enter], "[data-card-generator]", /=\s?x8\+x7\+x6\+x4\+1$/],
  [
    "the codeword of a message under a pasted G",
    [(page) => paste(page, LOOK_UP, G), enter, type('[data-panel="words"] [name="message"]', "11")],
    '[data-symbols="words"] .places',
    // Each position, and under it the sum of the rows as sent, received and corrected.
    /^01111000211130004111$/,
  ],
  [
    "the syndrome table of the Hamming code",
    [type(LOOK_UP, "hamming"), enter, tab("words")],
    '[data-table="syndromes"] tbody',
    /^(\D*\d{3}){2}\D*0000000\D*0\D*100\D*100\D*1000000.*0000001\D*1$/,
  ],
  ["the square of the Golay code", [type(LOOK_UP, "golay"), enter], SQUARE, "[23, 23, 1]"],
  [
    "the distance of a CSS code from two files",
    [(page) => drop(page, "h1", { "hx.txt": STEANE, "hz.txt": STEANE })],
    "[data-quantum]",
    "[[7, 1, 3]]",
  ],
];

inEachBrowser("The way in", ({ site, open, folder }) => {
  const fresh = async (options) => {
    const page = await open(await site(), options);
    await shows(page, CODE, "[127, 15, 55]");
    return page;
  };

  for (const [width, height] of [
    [1366, 768],
    [360, 640],
  ])
    for (const [task, actions, selector, expected] of TASKS)
      test(`${task} takes four actions at most, at ${width} px`, async () => {
        const page = await fresh({ width, height });
        assert.ok(actions.length <= 4);
        for (const act of actions) await act(page);
        await shows(page, selector, expected);
        await isVisible(page, selector);
      });

  test("the keys go through the meanings, and the name stays until the code changes", async () => {
    const page = await fresh();
    await retype(page, LOOK_UP, "BCH(15,7)");
    await shows(page, ACTIVE, /^BCH \[15, 7\]/);
    await page.keyboard.press("Escape");
    await eventually(async () => assert.equal(await page.$(OPTION), null));
    await page.keyboard.press("ArrowDown");
    await shows(page, ACTIVE, /^BCH \[15, 7\]/);
    await page.keyboard.press("ArrowDown");
    await shows(page, ACTIVE, /^BCH \[15, 5\]/);
    await enter(page);
    await shows(page, CODE, "[15, 5, 7]");
    await valueOf(page, LOOK_UP, /^BCH\(15,7\)$/);
    await page.evaluate(() => history.back());
    await shows(page, CODE, "[127, 15, 55]");
    await valueOf(page, LOOK_UP, /^$/);
  });

  test("a suggestion opens only when it is chosen, and the text stays text", async () => {
    const page = await fresh();
    await lookUp(page, "<img src=x>");
    await shows(page, '.found [role="status"]:not(.unseen)', /\w/);
    assert.equal(await page.$("img"), null);
    await lookUp(page, "BCH(15,8)");
    await shows(page, OPTION, /15, ?7/);
    await settled(page);
    await shows(page, CODE, "[127, 15, 55]");
    await valueOf(page, LOOK_UP, /^BCH\(15,8\)$/);
    await click(page, OPTION);
    await shows(page, CODE, "[15, 7, 5]");
  });

  test("the empty box lists the examples, and the next code leaves a quantum one's settings behind", async () => {
    const page = await fresh({ width: 360 });
    await click(page, LOOK_UP);
    await shows(page, "#meanings", /Classical codes.*Golay.*CCSDS.*Table 2.*Triorthogonal/);
    await lookUp(page, "triorthogonal 85");
    await shows(page, "[data-quantum]", "[[85, 1, 5]]");
    await lookUp(page, "RM(1,5)");
    await shows(page, CODE, "[32, 6, 16]");
    assert.doesNotMatch(await addressOf(page), /inner|quantum/);
  });

  test("a link opens with its own settings, and a damaged spec is refused", async () => {
    const page = await open(`${await site()}#kind=bch&n=15&distance=5&systematic=true`);
    await lookUp(page, "https://example.org/#kind=bch&n=7&distance=3&message=1011&show=words");
    await shows(page, CODE, "[7, 4, 3]");
    await valueOf(page, '[name="message"]', /^1011$/);
    assert.doesNotMatch(await addressOf(page), /systematic/);
    const spec = { kind: "bch", n: 7, distance: 3 };
    await lookUp(
      page,
      JSON.stringify({
        format: "cyclic-squares",
        version: 1,
        spec,
        results: { distance: { lower: 4, upper: 4 } },
      }),
    );
    await shows(page, ".card.code", /The opened file records 4/);
    await lookUp(page, '{"kind": "dual"}');
    await shows(page, '.notice, .found [role="status"]:not(.unseen)', /\w/);
    await shows(page, CODE, "[7, 4, 3]");
  });

  test("one file is listed, and chosen files open as dropped ones do", async () => {
    const page = await fresh();
    await drop(page, CODE, { "m.txt": STEANE });
    await shows(page, "#meanings", /enerator.*arity.*quantum code/);
    await page.keyboard.press("ArrowDown");
    await enter(page);
    await shows(page, CODE, "[7, 4, 3]");
    await valueOf(page, '[name="rows"]', /^1 0 1 0 1 0 1\n/);
    await drop(page, CODE, { "none.txt": "" });
    await shows(page, ".notice", /none\.txt was not opened\. It is empty/);
    writeFileSync(join(folder, "both.m"), "hz = [1 1 0 0; 0 0 1 1]\nhx = [1 1 1 1]");
    await (await page.$("#files")).uploadFile(join(folder, "both.m"));
    await shows(page, "[data-quantum]", "[[4, 1, 2]]");
  });

  test("a link and an element take a name, and never show another code without saying so", async () => {
    const notes = `<script src="cyclic-squares.js" defer></script><p></p>
      <script>addEventListener("result", ({ target, detail }) => target.id === "a" && document.querySelector("p").append(detail.analysis.length + ";"))</script>
      <cyclic-squares id="a" code="BCH(63,45)"></cyclic-squares>
      <cyclic-squares id="b" code="goley"></cyclic-squares>
      <cyclic-squares id="c" code="golay" q="3"></cyclic-squares>
      <cyclic-squares id="e" code="gol" picture="cosets"></cyclic-squares>
      <cyclic-squares id="d" code="anything" kind="bch" n="7" distance="3"></cyclic-squares>`;
    const url = await site({ files: { "/notes.html": notes } });
    await shows(await open(`${url}#code=QR%2047&show=algebra`), CODE, "[47, 24, 11]");
    const page = await open(`${url}notes.html`);
    await shows(page, `#a >>> ${CODE}`, "[63, 45, 7]");
    await shows(page, "#b >>> .notice", /Try “golay”\.$/);
    await shows(page, "#e >>> .notice", /only a part of a name\. Try “Golay \[23, 12\]”/);
    await shows(page, "#c >>> .notice", /“q” must be a part of that name/);
    await shows(page, `#d >>> ${CODE}`, "[7, 4, 3]");
    await page.$eval("#a", (element) => element.setAttribute("code", "golay"));
    await shows(page, `#a >>> ${CODE}`, "[23, 12, 7]");
    assert.equal(await page.$(`#b >>> ${CODE}`), null);
    await page.$eval("#b", (element) => element.setAttribute("code", "ternary golay"));
    await shows(page, `#b >>> ${CODE}`, "[11, 6, 5]");
    assert.equal(await textOf(page, "body > p"), "63;23;");
  });
});
