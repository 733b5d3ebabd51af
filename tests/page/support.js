import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, describe } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "../../scripts/browser.js";
import { serve } from "../../scripts/server.js";
import { DIST } from "../../scripts/shell.js";

export const CODE = '[data-parameters="code"]';
export const SQUARE = '[data-parameters="square"]';

/** How Firefox reports a font that was still loading when the page reloaded. The status is NS_BINDING_ABORTED. */
const FONT_CUT_SHORT = /^downloadable font: download failed .* status=2152398850 /;

/** The address of the file in wasm/ whose name starts like this, and ends in a hash. */
export const hashed = (name) =>
  `/wasm/${readdirSync(join(DIST, "wasm")).find((file) => file.startsWith(name))}`;

/** Counts the workers that a page starts, and keeps them within a test's reach. */
export function watchWorkers() {
  window.workers = [];
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      window.workers.push(this);
    }

    terminate() {
      this.ended = true;
      super.terminate();
    }
  };
}

/** Polls until the check passes. There is no limit on speed here, only on patience. */
export async function eventually(check) {
  for (const start = Date.now(); ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > 60_000) throw error;
    }
  }
}

/**
 * Takes no handle on the element. If the page reloads itself while Puppeteer moves one in Firefox, the rejection goes
 * unhandled, and fails the test past any retry.
 */
export const textOf = (page, selector) =>
  page.evaluate((selector) => {
    const [inner, host] = selector.split(" >>> ").reverse();
    const roots = host
      ? [...document.querySelectorAll(host)].map(({ shadowRoot }) => shadowRoot)
      : [document];
    const element = roots.map((root) => root?.querySelector(inner)).find(Boolean);
    if (!element) throw new Error(`Nothing matches ${selector}`);
    return element.textContent.replace(/\s+/g, " ").trim();
  }, selector);

export const shows = (page, selector, expected) =>
  eventually(async () =>
    (typeof expected === "string" ? assert.equal : assert.match)(await textOf(page, selector), expected),
  );

export const settled = (page) =>
  eventually(async () => assert.equal(await page.$(".waiting, .stale, .pending, .progress"), null));

export async function click(page, selector) {
  await settled(page);
  await page.locator(selector).click();
}

/** The tabs of each group. The button of a group opens its first. */
export const TABS = [
  ["cosets", "graph", "words", "algebra", "distance", "checks", "export"],
  ["design", "codes", "compare", "csst"],
  ["secrets", "quantum", "retrieval"],
];

export const valueOf = (page, selector, expected) =>
  eventually(async () => assert.match(await page.$eval(selector, (box) => box.value), expected));

export const press = (page, label, within = "body") =>
  eventually(async () => {
    const buttons = await page.$$(`${within} :is(button, summary)`);
    const labels = await Promise.all(
      buttons.map((button) => button.evaluate((element) => element.textContent.trim())),
    );
    await buttons[labels.indexOf(label)].asLocator().setTimeout(5000).click();
  });

export async function retype(page, selector, text) {
  await eventually(() => page.$eval(selector, (input) => (input.focus(), input.select())));
  await page.keyboard.type(text);
}

/** Runs a suite in each browser. A test fails if one of its pages throws. */
export function inEachBrowser(title, suite) {
  for (const name of ["firefox", "chromium"]) {
    describe(`${title}, in ${name}`, () => {
      const folder = mkdtempSync(join(tmpdir(), "cyclic-squares-"));
      const [pages, servers, errors] = [[], [], []];
      let browser;
      before(async () => (browser = await launch(name, folder)));
      after(async () => {
        await browser.close();
        rmSync(folder, { recursive: true });
      });
      afterEach(async () => {
        for (const page of pages.splice(0)) await page.close();
        for (const server of servers.splice(0)) server.close();
        assert.deepEqual(errors.splice(0), []);
      });
      suite({
        name,
        folder,
        /** Serves dist/, or the checkout, with some files added or replaced. */
        async site({ files = {}, root = DIST, ...options } = {}) {
          servers.push(await serve(root, { intercept: (path) => files[path], ...options }));
          return servers.at(-1).url;
        },
        async open(url, { prepare, width = 1280, height = 900, onConsole, expectedError } = {}) {
          const page = await browser.newPage();
          pages.push(page);
          page.on(
            "pageerror",
            ({ message }) =>
              FONT_CUT_SHORT.test(message) || expectedError?.test(message) || errors.push(message),
          );
          if (onConsole) page.on("console", onConsole);
          await page.setViewport({ width, height });
          if (prepare) await page.evaluateOnNewDocument(prepare);
          // A page that reloads itself may cut its own first load short.
          await page.goto(url).catch((error) => assert.match(error.message, /navigation|aborted/i));
          return page;
        },
        downloaded: (file) =>
          eventually(() => {
            assert.ok(existsSync(join(folder, file)) && readFileSync(join(folder, file)).length > 0);
            return readFileSync(join(folder, file), "utf8");
          }),
      });
    });
  }
}
