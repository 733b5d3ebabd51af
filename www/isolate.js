// A service worker that adds the isolation headers, for static hosts that cannot set them. Threads need them.
// It touches only the full page and its workers: isolation would break other pages in the same folder.

const scope = /** @type {{ registration: { scope: string }, skipWaiting(): void } & EventTarget} */ (
  /** @type {unknown} */ (self)
);
const OWN_PATH = /^(|index\.html|worker\.js|wasm\/.*)$/;

/** @param {Request} request */
async function isolated(request) {
  const response = await fetch(request);
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

scope.addEventListener("install", () => scope.skipWaiting());
scope.addEventListener("fetch", (event) => {
  const fetching =
    /** @type {Event & { request: Request, respondWith(response: Promise<Response>): void }} */ (event);
  const [address] = fetching.request.url.split(/[?#]/);
  const base = scope.registration.scope;
  if (address.startsWith(base) && OWN_PATH.test(address.slice(base.length)))
    fetching.respondWith(isolated(fetching.request));
});
