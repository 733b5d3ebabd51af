// Measures the built site in a browser, against its targets.
//   npm run bench [-- firefox] [section …]
// The sections are those of sections.js. Without any, all run but `open` and `openFrontiers`.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { buildAll } from "../scripts/build/index.js";
import { buildProbes } from "../scripts/build/wasm.js";
import { serve } from "../scripts/server.js";
import { setUpBrowsers } from "../scripts/setup/browsers.js";
import { DIST, WWW } from "../scripts/shell.js";
import { report } from "./timing.js";

const words = process.argv.slice(2);
if (!words.includes("--built")) await buildAll();
await buildProbes();
setUpBrowsers();
const { launch } = await import("../scripts/browser.js");
const { SECTIONS } = await import("./sections.js");

const served = new Set();
function intercept(path) {
  served.add(path);
  // The bare loops are no part of the site.
  if (path.startsWith("/generated/")) return readFileSync(join(WWW, path));
  return path === "/blank.html" ? "<!doctype html>" : undefined;
}
const server = await serve(DIST, { intercept });
const browser = await launch(words.includes("firefox") ? "firefox" : "chromium");
console.log(`${await browser.version()} on ${cpus().length} cores of ${cpus()[0].model}`);

/** Runs a function in a fresh page, with a fresh calculator and a stopwatch. Adds the peak memory to its result. */
async function measure(work, argument, threads = 2) {
  const page = await browser.newPage();
  await page.goto(`${server.url}blank.html`);
  const result = await page.evaluate(`(async () => {
    const calc = await (await import("/api.js")).createCalculator({ threads: ${threads} });
    const timed = async (job) => {
      const start = performance.now();
      const value = await job();
      return { value, ms: performance.now() - start };
    };
    const result = await (${work})(calc, timed, ${JSON.stringify(argument)});
    return { ...result, MiB: Math.ceil((await calc.memoryBytes()) / 2 ** 20) };
  })()`);
  await page.close();
  return result;
}

const chosen = words.filter((word) => word in SECTIONS);
for (const name of chosen.length > 0
  ? chosen
  : Object.keys(SECTIONS).filter((section) => !section.startsWith("open"))) {
  console.log(name);
  await SECTIONS[name]({ measure, report, browser, url: server.url, served });
}
await browser.close();
server.close();
