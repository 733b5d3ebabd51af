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
  // A state that is too large for the address would not survive the replacement.
  if (crossOriginIsolated || parent !== window || history.state) return;
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, false));
  // Private windows and plain http have no service workers; one thread will do.
  if (!(await Promise.race([hasInstalled().catch(() => false), patience])) || !isFirstInTab("isolation"))
    return;
  // After a plain reload, Chromium keeps this document, and shows it again on Back. Replacing it discards it,
  // but takes an address that differs in more than the fragment.
  const { href } = location;
  const other = new URL(href);
  other.searchParams.append("isolating", "");
  history.replaceState(null, "", other);
  location.replace(href);
  // If the reload is cancelled, or this document does come back, it must not stand there empty.
  await new Promise((resolve) => {
    addEventListener("pageshow", ({ persisted }) => persisted && resolve(null));
    setTimeout(resolve, RELOAD_MS);
  });
  history.replaceState(null, "", location.pathname + new URL(href).search + location.hash);
}
