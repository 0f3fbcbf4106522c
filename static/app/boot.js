// Starts the page, and speaks for it if it cannot start or if it crashes.

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** What the user had typed: from the page, or else from the draft that was about to be shown. */
function typedText() {
  const areas = [...document.querySelectorAll("#app textarea")].map((area) => /** @type {HTMLTextAreaElement} */ (area).value);
  if (areas.length > 0) return areas.join("\n\n");
  const drafts = Object.keys(localStorage).filter((key) => key.startsWith("sprintfit.draft.v1.")).sort();
  return localStorage[drafts[drafts.length - 1]].split("\n").slice(2).join("\n");
}

/**
 * A panic in Rust ends as a trap.
 * @param {unknown} error
 */
function reportCrash(error) {
  if (!(error instanceof WebAssembly.RuntimeError) || !element("crashed").hidden) return;
  element("crashed").hidden = false;
  element("crashed").scrollIntoView();
  element("rescued").textContent = typedText();
}

/** Starts the service worker, and has it fetch the other parts once the page is idle. Safari cannot tell when that is. */
async function keepOffline() {
  const { serviceWorker } = navigator;
  const whenIdle = globalThis.requestIdleCallback ?? ((/** @type {() => void} */ then) => setTimeout(then, 2000));
  const keepParts = () => whenIdle(() => serviceWorker.controller?.postMessage("idle"));
  serviceWorker.addEventListener("controllerchange", keepParts);
  keepParts();
  await serviceWorker.register("sw.js");
}

try {
  const page = await import(new URL("page.js", import.meta.url).href);
  await page.default();
  addEventListener("error", (event) => reportCrash(event.error));
  addEventListener("unhandledrejection", (event) => reportCrash(event.reason));
  queueMicrotask(page.mount);
  // Without a service worker the page still works, only not offline. A visitor to somebody else's page is spared it.
  if (!new URLSearchParams(location.search).has("embed")) keepOffline().catch(() => {});
} catch {
  element("loading").hidden = true;
  element("unstarted").hidden = false;
}
