// A service worker that adds the isolation headers, for static hosts that cannot set them. Threads need them.
// Isolation breaks pages that are not made for it, so it touches only the calculator's page and its workers,
// and removes itself when another page has taken that address.

const scope = /** @type {{ registration: ServiceWorkerRegistration, skipWaiting(): void } & EventTarget} */ (
  /** @type {unknown} */ (self)
);
const PAGE = /^(index\.html)?$/;
const WORKER = /^wasm\/worker-\w+\.js$/;
const MARK = /<meta[^>]+name=["']?cyclic-squares\b/;

/** @param {Response} response */
function isolated(response) {
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** @param {Response} response */
async function isolatedIfOwn(response) {
  // A redirect or a passing fault says nothing of what lives here.
  if (!response.ok && ![404, 410].includes(response.status)) return response;
  if (response.ok && MARK.test(await response.clone().text())) return isolated(response);
  await scope.registration.unregister();
  return response;
}

scope.addEventListener("install", () => scope.skipWaiting());
scope.addEventListener("fetch", (event) => {
  const fetching =
    /** @type {Event & { request: Request, respondWith(response: Promise<Response>): void }} */ (event);
  const [{ request }, base] = [fetching, scope.registration.scope];
  if (!request.url.startsWith(base) || request.method !== "GET") return;
  const [path] = request.url.slice(base.length).split(/[?#]/);
  if (request.mode === "navigate" && PAGE.test(path))
    fetching.respondWith(fetch(request).then(isolatedIfOwn));
  else if (WORKER.test(path)) fetching.respondWith(fetch(request).then(isolated));
});
