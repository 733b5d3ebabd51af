// The page on a static host, which sets no isolation headers, caches, and is deployed to again.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { DIST } from "../../scripts/shell.js";
import {
  click,
  CODE,
  elapse,
  eventually,
  inEachBrowser,
  retype,
  settled,
  shows,
  TABS,
  textOf,
  watchWorkers,
} from "./support.js";

const CACHED = { "Cache-Control": "max-age=600" };
const [FIRST, SECOND] = ["[127, 15, 55]", "[31, 6, 15]"];
/** How Firefox reports a worker's script that is gone. */
const expectedError = /Loading Worker from|ServiceWorker intercepted/;
const fileAt = (path) => readFileSync(join(DIST, path));
const VERSION = String(fileAt("index.html")).match(/name="cyclic-squares" content="(\w+)"/)[1];

const versionOf = (page) => page.evaluate(() => document.querySelector("meta[name=cyclic-squares]").content);
const registrations = (page) =>
  page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
const countLoads = () => origin !== "null" && (sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1);
const loads = (page) => page.evaluate(() => Number(sessionStorage.loads));

/** Polls from outside, since the document that is being left would take a poll of its own with it. */
const arrives = (page, selector) =>
  eventually(async () =>
    assert.ok(await page.evaluate((selector) => !!document.querySelector(selector), selector)),
  );

/** Does what the browser's own buttons do, and waits for the calculator to show a code. */
async function go(page, action, code) {
  await page.evaluate(`window.left = true; setTimeout(() => ${action})`);
  if (action.includes("reload"))
    await eventually(async () => assert.ok(!(await page.evaluate("window.left"))));
  await arrives(page, CODE);
  await shows(page, CODE, code);
}

/** The file at a path in a later deployment, whose version and hashes differ. */
function later(path) {
  if (path.startsWith("/wasm/")) {
    if (!path.includes("-later")) throw new Error("gone");
    return fileAt(path.replace("-later", "-"));
  }
  if (!/\.(html|js)$/.test(path)) return undefined;
  return String(fileAt(path))
    .replaceAll(VERSION, "later")
    .replace(/wasm\/(worker|single|threads)-/g, "$&later");
}

inEachBrowser("Hosting", ({ site, open }) => {
  /** The page may reload itself first, to become isolated. */
  async function visit(url, options) {
    const page = await open(url, options);
    await arrives(page, CODE);
    await shows(page, CODE, FIRST);
    return page;
  }

  for (const [caching, headers] of [
    ["without caching", {}],
    ["with max-age", CACHED],
  ]) {
    test(`Back, Forward and reloads after a first visit, ${caching}`, async () => {
      for (const order of ["back first", "reload first"]) {
        const page = await visit(await site({ isolated: false, headers }));
        await retype(page, '[name="k"]', "5");
        await shows(page, CODE, SECOND);
        const engine = await textOf(page, "#engine");
        if (order === "reload first") await go(page, "location.reload()", SECOND);
        await go(page, "history.back()", FIRST);
        await shows(page, "#engine", engine);
        await go(page, "history.forward()", SECOND);
        await go(page, "location.reload()", SECOND);
        await page.locator("nav a").click();
        await arrives(page, "cyclic-squares");
        await go(page, "history.back()", SECOND);
      }
    });

    test(`an open page outlives a new deployment, ${caching}`, async () => {
      let isDeployed = false;
      const url = await site({
        isolated: false,
        headers,
        intercept: (path) => (isDeployed ? later(path) : undefined),
      });
      const page = await visit(url, { prepare: watchWorkers, expectedError });
      isDeployed = true;
      await retype(page, '[name="k"]', "5");
      await shows(page, CODE, SECOND);
      for (const tab of TABS) {
        await click(page, `[data-tab="${tab}"]`);
        await shows(page, `[data-panel="${tab}"]`, /\w/);
        await settled(page);
        assert.equal(await page.$(".error"), null);
      }
      // Its next worker finds the files in the cache, or else the page moves to the new version.
      await page.evaluate(() => window.workers[0].dispatchEvent(new ErrorEvent("error")));
      await retype(page, '[name="k"]', "6");
      await shows(page, CODE, "[63, 10, 27]");
      await shows(page, '[aria-selected="true"]', "Export");
      assert.equal(await versionOf(page), headers === CACHED ? VERSION : "later");
    });
  }

  for (const stale of [["/index.html"], ["/page.js"], ["/index.html", "/page.js"]]) {
    test(`a stale ${stale.join(" and ")} gives way to the new version, with the state`, async () => {
      const left = new Set(stale);
      const url = await site({
        headers: CACHED,
        intercept: (path) => (left.delete(path) ? undefined : later(path)),
      });
      const page = await open(`${url}#kind=restrictedWeight&k=5&s=3&m=1`, { expectedError });
      await eventually(async () => assert.equal(await versionOf(page), "later"));
      await shows(page, CODE, SECOND);
    });
  }

  test("files that are missing for good give a message, and no reloads", async () => {
    const url = await site({ intercept: (path) => (path.startsWith("/wasm/") ? later(path) : undefined) });
    const page = await open(url, { prepare: countLoads, expectedError });
    await shows(page, ".error", /could not start.*reload the page/);
    assert.equal(await loads(page), 1);
  });

  test("another page at the calculator's address is not isolated, and ends the service worker", async () => {
    const other = await site({ isolated: false, files: { "/guest.js": "document.title = 'guest';" } });
    const files = {};
    const url = await site({ isolated: false, files });
    const page = await visit(url);
    await eventually(async () => assert.equal(await registrations(page), 1));
    files["/index.html"] = `<!doctype html><title>host</title><script src="${other}guest.js"></script>`;
    const successor = await open(url);
    assert.deepEqual(await successor.evaluate(() => [document.title, crossOriginIsolated]), ["guest", false]);
    await eventually(async () => assert.equal(await registrations(successor), 0));
  });

  test("where isolation is denied, a slow line and later visits bring no second reload", async () => {
    const deny = () => {
      Object.defineProperty(window, "crossOriginIsolated", { value: false });
      // As if each load took a minute.
      const { now } = Date;
      Date.now = () => now() + 60_000 * Number(sessionStorage.loads);
    };
    const prepare = `(${countLoads})(); (${deny})();`;
    const url = await site({ isolated: false, intercept: () => sleep(20) });
    const first = await open(url, { prepare });
    await shows(first, "#engine", /one thread/);
    assert.ok((await loads(first)) <= 2);
    await first.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
    const second = await open(url, { prepare });
    await shows(second, "#engine", /one thread/);
    assert.equal(await loads(second), 1);
  });

  test("a service worker that comes late leaves one thread, and isolates the next visit", async () => {
    let [isAsked, deliver] = [];
    const delivery = new Promise((resolve) => (deliver = resolve));
    const intercept = (path) => (path === "/isolate.js" ? ((isAsked = true), delivery) : undefined);
    const url = await site({ isolated: false, intercept });
    const first = await open(url);
    await eventually(() => assert.ok(isAsked));
    await elapse(first, 800);
    await shows(first, "#engine", /one thread/);
    deliver();
    await eventually(async () =>
      assert.equal(
        await first.evaluate(async () => (await navigator.serviceWorker.ready).active.state),
        "activated",
      ),
    );
    assert.ok(await (await open(url)).evaluate(() => crossOriginIsolated));
  });

  test("the console stays clean", async () => {
    const messages = [];
    const url = await site({ isolated: false });
    for (const path of ["", "", "embed.html"]) {
      const page = await visit(url + path, { onConsole: (message) => messages.push(message.text()) });
      await settled(page);
    }
    assert.deepEqual(messages, []);
  });
});
