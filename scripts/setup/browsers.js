// Finds Firefox and Chromium, and tells wasm-pack which Firefox that is.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isFile, ROOT, which } from "../shell.js";
import { NEEDS, provide } from "./packages.js";

/** `.cargo/config.toml` names this file, so that a plain `wasm-pack test` reads it too. */
const WEBDRIVER_SETTINGS = join(ROOT, "target/webdriver.json");

/**
 * @param {string} variable The environment variable that may name it.
 * @param {string[]} names
 * @param {string} onMac Its place in /Applications.
 * @param {string} onWindows Its place among the program files.
 */
function find(variable, names, onMac, onWindows) {
  const { [variable]: given, ProgramFiles, LOCALAPPDATA } = process.env;
  if (given) {
    const path = isFile(given) ? resolve(given) : which(given);
    if (!path) throw new Error(`${variable} is set to ${given}, but there is no such program.`);
    return path;
  }
  const usual = [ProgramFiles, LOCALAPPDATA].flatMap((folder) => (folder ? join(folder, onWindows) : []));
  return which(...names) ?? [join("/Applications", onMac), ...usual].find(isFile);
}

export const findFirefox = () =>
  find(
    "FIREFOX",
    ["firefox", "firefox-esr"],
    "Firefox.app/Contents/MacOS/firefox",
    "Mozilla Firefox/firefox.exe",
  );

export const findChromium = () =>
  find(
    "CHROMIUM",
    ["chromium", "chromium-browser", "google-chrome"],
    "Google Chrome.app/Contents/MacOS/Google Chrome",
    "Google/Chrome/Application/chrome.exe",
  );

export function setUpBrowsers() {
  if (!findFirefox()) provide(NEEDS.firefox);
  if (!findChromium()) provide(NEEDS.chromium);
}

export function writeWebdriverSettings(file = WEBDRIVER_SETTINGS) {
  // Left to itself, geckodriver knows better where the program behind a snap or a wrapper is.
  const options = process.env.FIREFOX ? { binary: findFirefox() } : {};
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify({ "moz:firefoxOptions": options }));
}
