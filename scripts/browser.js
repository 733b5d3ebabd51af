import puppeteer from "puppeteer-core";
import { findChromium, findFirefox } from "./setup/browsers.js";

/**
 * @param {string} name `firefox` or `chromium`.
 * @param {string} [downloads] The folder for files that pages hand over.
 */
export function launch(name, downloads) {
  if (name === "firefox") {
    const extraPrefsFirefox = downloads
      ? { "browser.download.folderList": 2, "browser.download.dir": downloads }
      : {};
    return puppeteer.launch({
      browser: "firefox",
      executablePath: findFirefox(),
      extraPrefsFirefox,
      protocolTimeout: 3_600_000,
    });
  }
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const downloadBehavior = downloads
    ? /** @type {const} */ ({ policy: "allow", downloadPath: downloads })
    : undefined;
  return puppeteer.launch({
    browser: "chrome",
    executablePath: findChromium(),
    args,
    downloadBehavior,
    protocolTimeout: 3_600_000,
  });
}
