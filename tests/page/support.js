// What the tests of the page share: the browsers, their pages, and the servers of those.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, describe } from "node:test";
import { launch } from "../../scripts/browser.js";
import { chosenParts } from "../../scripts/parts.js";
import { serve } from "../../scripts/server.js";
import { DIST } from "../../scripts/shell.js";
import { holdClock } from "./clock.js";
import { eventually, PATIENCE_MS } from "./waiting.js";

export { elapse } from "./clock.js";
export * from "./input.js";
export * from "./waiting.js";

export const CODE = '[data-parameters="code"]';
export const SQUARE = '[data-parameters="square"]';
/** What the summary looks for by itself. For a hard code, these never end. */
export const SEARCHES = ["distance", "standing"];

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

export const TABS = [
  "cosets",
  "words",
  "algebra",
  "distance",
  "graph",
  "design",
  "quantum",
  "secrets",
  "export",
];

/** Both, unless `BROWSERS` names one. */
const BROWSERS = chosenParts(["firefox", "chromium"], process.env.BROWSERS?.match(/\w+/g) ?? []);

/** A browser spends about a quarter of its work on starting processes, and on what no test looks at. */
const LEAN = {
  flags: [
    "--disable-gpu",
    "--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI",
  ],
  preferences: {
    "dom.ipc.processCount": 1,
    "dom.ipc.processPrelaunch.enabled": false,
    "dom.ipc.keepProcessesAlive.web": 1,
    "dom.ipc.keepProcessesAlive.webCOOP+COEP": 1,
    "dom.ipc.processReuse.unusedGraceMs": 600_000,
    "layout.frame_rate": 20,
    "ui.prefersReducedMotion": 1,
    "places.history.enabled": false,
    "browser.chrome.site_icons": false,
    "browser.pagethumbnails.capturing_disabled": true,
    "browser.sessionstore.interval": 3_600_000,
  },
};

/** Each browser starts when it is first needed, and serves every suite of this process. */
const browsers = new Map();
const scratch = mkdtempSync(join(tmpdir(), "cyclic-squares-"));
/** They keep their ports to the end, so that no test meets another's storage, cache or service worker. */
const servers = [];
after(async () => {
  await Promise.allSettled([...browsers.values()].map(async (browser) => (await browser).close()));
  for (const server of servers) server.close();
  rmSync(scratch, { recursive: true });
});

/** Runs a suite in each browser. A test fails if one of its pages throws. */
export function inEachBrowser(title, suite) {
  for (const name of BROWSERS) {
    describe(`${title}, in ${name}`, () => {
      const folder = join(scratch, name);
      const [pages, errors] = [[], []];
      mkdirSync(folder, { recursive: true });
      afterEach(async () => {
        for (const page of pages.splice(0)) await page.close();
        for (const file of readdirSync(folder)) rmSync(join(folder, file), { force: true });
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
        /** The page's clock is held: see clock.js, also for `cutShort`. */
        async open(
          url,
          { prepare, cutShort = [], width = 1280, height = 900, onConsole, expectedError } = {},
        ) {
          if (!browsers.has(name)) browsers.set(name, launch(name, folder, LEAN));
          const page = await (await browsers.get(name)).newPage();
          pages.push(page);
          page.setDefaultTimeout(PATIENCE_MS);
          page.on(
            "pageerror",
            ({ message }) =>
              FONT_CUT_SHORT.test(message) || expectedError?.test(message) || errors.push(message),
          );
          if (onConsole) page.on("console", onConsole);
          await page.setViewport({ width, height });
          const own = typeof prepare === "function" ? `(${prepare})();` : (prepare ?? "");
          await page.evaluateOnNewDocument(`(${holdClock})(${JSON.stringify(cutShort)}); ${own}`);
          // A page that reloads itself may cut its own first load short.
          await page
            .goto(url)
            .catch((error) => assert.match(error.message, /^(?!.*timeout).*(navigation|aborted)/i));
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
