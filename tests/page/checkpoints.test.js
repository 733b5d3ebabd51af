// Searches that outlast Stop, a reload, and the tab.
import assert from "node:assert/strict";
import { test } from "node:test";
import { appears, elapse, eventually, inEachBrowser, press, shows, textOf } from "./support.js";

/** Notes the first fraction that each request reports of the long step. */
function watchStages() {
  const { postMessage } = Worker.prototype;
  const heard = new Set();
  window.firstFractions = [];
  Worker.prototype.postMessage = function (message) {
    if (message.type === "request")
      this.addEventListener("message", ({ data: { id, stage } }) => {
        if (
          id !== message.id ||
          heard.has(message) ||
          !/up to 25/.test(stage?.description) ||
          !stage.fraction
        )
          return;
        heard.add(message);
        window.firstFractions.push(stage.fraction);
      });
    postMessage.call(this, message);
  };
}

const keptTrials = (page) =>
  page.evaluate(() => Number(localStorage["cyclic-squares searches"]?.match(/\\nstep \d+: (\d+)/)?.[1] ?? 0));

inEachBrowser("Checkpoints", ({ site, open, downloaded }) => {
  test("a proof goes on within its step after Stop, and after a reload", async () => {
    const page = await open(`${await site()}#kind=quadraticResidue&n=193`, {
      prepare: watchStages,
      cutShort: ["distance", "standing"],
    });
    const firstFraction = (run) =>
      eventually(async () => {
        const fractions = await page.evaluate(() => window.firstFractions);
        assert.ok(fractions.length > run);
        return fractions[run];
      });
    const passes = (trials) => eventually(async () => assert.ok((await keptTrials(page)) > trials));
    await press(page, "Search longer", ".card.code");
    const began = await firstFraction(0);
    // The step has about 3·10⁹ parts, and the test allows for twice as many.
    await passes(Math.max(6e7, 12e9 * began));
    await press(page, "Stop", ".card.code");
    await shows(page, ".card.code [data-outlook]", /The rest of the proof/);
    const stopped = await keptTrials(page);
    await press(page, "Search longer", ".card.code");
    assert.ok((await firstFraction(1)) >= stopped / 6e9);
    await passes(stopped);
    const left = await keptTrials(page);
    await page.reload();
    await press(page, "Search longer", ".card.code");
    assert.ok((await firstFraction(0)) >= left / 6e9);
  });

  test("a proof of hours comes with its command, and with its checkpoint once it has begun", async () => {
    const page = await open(`${await site()}#kind=quadraticResidue&n=263&seed=1`, { cutShort: ["standing"] });
    await shows(page, ".card.code .reasons", /A word of weight (35|36|39|40)/);
    await elapse(page, 3000);
    await press(page, "Search longer", ".card.code");
    await shows(page, ".card.code [data-command]", /goes on from the page’s checkpoint/);
    await press(page, "Stop", ".card.code");
    await appears(page, ".card.code [data-outlook]");
    assert.equal(
      await textOf(page, ".card.code [data-command] pre"),
      `cyclic-squares distance '{"kind":"quadraticResidue","n":263}' --seed 1 --checkpoint search.checkpoint`,
    );
    await press(page, "Download search.checkpoint", ".card.code");
    assert.match(await downloaded("search.checkpoint"), /^of 0: \d+ # the distance of a \[263, 132\] code/m);
  });
});
