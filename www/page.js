// The full page.
import { Calculator } from "./engine/calculator.js";
import { Connection } from "./engine/connection.js";
import { spawnModule } from "./engine/module-spawn.js";
import { mountPage } from "./views/document.js";

const RELOADED = "cyclic-squares reloaded";
const PATIENCE_MS = 800;

/** Reloads through the service worker that adds the isolation headers, if that is ready soon. Says whether it did. */
async function reloadIsolated() {
  if (crossOriginIsolated || parent !== window) return false;
  try {
    // If one reload did not help, another will not.
    if (Date.now() - Number(sessionStorage.getItem(RELOADED)) < 10_000) return false;
    // A worker that somebody else has registered for this folder must not be replaced.
    const [own, present] = [
      new URL("isolate.js", location.href).href,
      await navigator.serviceWorker.getRegistration(),
    ];
    if (present && present.active?.scriptURL !== own) return false;
    const ready = navigator.serviceWorker.register(own).then(() => navigator.serviceWorker.ready);
    if (!(await Promise.race([ready, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])))
      return false;
    sessionStorage.setItem(RELOADED, String(Date.now()));
  } catch {
    // Private windows and plain http have no service workers; one thread will do.
    return false;
  }
  location.reload();
  return true;
}

if (location.protocol !== "file:" && !(await reloadIsolated()))
  mountPage(new Calculator(new Connection(spawnModule, Infinity)));
