// Keeps the page working offline. All of a release's files are in one folder that is named after
// their content, so whichever index.html is served, it gets the files that belong to it.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// scripts/stamp fills these in.
const FOLDER = "STAMPED_FOLDER";
const FILES = "STAMPED_FILES".split(" ");

const SCOPE = worker.registration.scope;
// Other sites may share the origin, and so may other copies of this one.
const PREFIX = `sprintfit ${SCOPE} `;
const CACHE = PREFIX + FOLDER;
const PATIENCE_MS = 3000;

/**
 * The host's page, read to its end, if it has `mark` in it. A host may stall in the middle of it, redirect
 * either address to the other, or list the folder at one of them.
 * @param {string} mark
 * @param {AbortSignal} [signal]
 */
async function fetchPage(mark, signal) {
  for (const address of [`${SCOPE}index.html`, SCOPE]) {
    try {
      const response = await fetch(address, { cache: "no-cache", signal });
      const text = await response.text();
      // A new response, because a browser refuses to navigate to one that was redirected.
      if (response.ok && text.includes(mark)) return new Response(text, { headers: response.headers });
    } catch {
      // The other address may do.
    }
  }
}

async function install() {
  const page = await fetchPage(`${FOLDER}/boot.js`);
  if (!page) throw new Error("The page is from another release.");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => `${FOLDER}/${file}`));
  await cache.put(SCOPE, page);
  await worker.skipWaiting();
}

/** The release before this one is kept, for the tabs that still run it. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The newest page if the network gives it soon enough, and else the kept one.
 * @param {Request} request
 */
async function page(request) {
  const fresh = await fetchPage("/boot.js", AbortSignal.timeout(PATIENCE_MS));
  return fresh ?? (await caches.match(SCOPE, { cacheName: CACHE })) ?? fetch(request);
}

/** @param {Request} request */
async function file(request) {
  const kept = await caches.match(request, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok && request.url.startsWith(`${SCOPE}${FOLDER}/`)) {
    const copy = response.clone();
    caches.open(CACHE).then((cache) => cache.put(request, copy));
  }
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (address === SCOPE || address === `${SCOPE}index.html`) event.respondWith(page(event.request));
  else if (address.startsWith(`${SCOPE}app-`)) event.respondWith(file(event.request));
});
