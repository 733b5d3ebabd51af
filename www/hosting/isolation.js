// Gets threads on a host that cannot set headers, by one reload through the service worker `isolate.js`.
import { isFirstInTab } from "./once.js";

const PATIENCE_MS = 800;
const RELOAD_MS = 10_000;

/** Whether this visit has installed the service worker, and soon enough to reload through it. */
async function hasInstalled() {
  const own = new URL("isolate.js", location.href).href;
  // Somebody else's must not be replaced. If ours is there and has not isolated the page, a reload will not either.
  const present = await navigator.serviceWorker.getRegistration();
  if (present?.active) return false;
  if (present && (present.installing ?? present.waiting)?.scriptURL !== own) return false;
  await navigator.serviceWorker.register(own);
  await navigator.serviceWorker.ready;
  return true;
}

/** Resolves when this document is the one that the visitor is to use. */
export async function isolate() {
  if (crossOriginIsolated || parent !== window) return;
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, false));
  // Private windows and plain http have no service workers; one thread will do.
  if (!(await Promise.race([hasInstalled().catch(() => false), patience])) || !isFirstInTab("isolation"))
    return;
  // Chromium would keep this document, and show it again on Back or F5. It keeps none that holds a lock.
  await new Promise((held) =>
    navigator.locks.request(`cyclic-squares ${Math.random()}`, () => new Promise(() => held(null))),
  );
  location.reload();
  // If it does come back, or the reload is cancelled, it must not stand there empty.
  await new Promise((resolve) => {
    addEventListener("pageshow", ({ persisted }) => persisted && resolve(null));
    setTimeout(resolve, RELOAD_MS);
  });
}
