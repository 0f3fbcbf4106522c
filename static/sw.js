// Keeps the page working offline. All of a release's files are in one folder that is named after
// their content, so whichever index.html is served, it gets the files that belong to it.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// scripts/stamp fills these in.
const FOLDER = "STAMPED_FOLDER";
const FILES = "STAMPED_FILES".split(" ");
const PARTS = "STAMPED_PARTS".split(" ");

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

/** A release's cache is complete if it has the page, which is put in last. @param {string} name */
const isComplete = async (name) => Boolean(await caches.match(SCOPE, { cacheName: name }));

async function install() {
  const page = await fetchPage(`${FOLDER}/boot.js`);
  if (!page) throw new Error("The page is from another release.");
  try {
    const cache = await caches.open(CACHE);
    await cache.addAll(FILES.map((file) => `${FOLDER}/${file}`));
    await cache.put(SCOPE, page);
  } finally {
    if (!(await isComplete(CACHE))) await caches.delete(CACHE);
  }
  await worker.skipWaiting();
}

/** The last complete release before this one is kept, for the tabs that still run it. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  const last = (await Promise.all(older.map(isComplete))).lastIndexOf(true);
  await Promise.all(older.filter((_, index) => index !== last).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Fetches each part that is not kept yet. One that fails is tried again on the next visit. */
async function keepParts() {
  const cache = await caches.open(CACHE);
  const addresses = PARTS.map((part) => `${FOLDER}/${part}`);
  await Promise.allSettled(addresses.map(async (address) => (await cache.match(address, { ignoreVary: true })) ?? cache.add(address)));
}

/**
 * The newest page if the network gives it soon enough, and else the kept one.
 * @param {Request} request
 */
async function page(request) {
  const fresh = await fetchPage("/boot.js", AbortSignal.timeout(PATIENCE_MS));
  return fresh ?? (await caches.match(SCOPE, { cacheName: CACHE })) ?? fetch(request);
}

/** @param {FetchEvent} event */
async function file(event) {
  const { request } = event;
  const kept = await caches.match(request, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok && request.url.startsWith(`${SCOPE}${FOLDER}/`)) {
    const copy = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(request, copy)));
  }
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
// The page sends a message when it is idle.
worker.addEventListener("message", (event) => event.waitUntil(keepParts()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (address === SCOPE || address === `${SCOPE}index.html`) event.respondWith(page(event.request));
  else if (address.startsWith(`${SCOPE}app-`)) event.respondWith(file(event));
});
