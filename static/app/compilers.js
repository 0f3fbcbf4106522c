// Downloads a compiler once, and keeps it. Its parts are named after their content, so they outlive a release.

/** @typedef {{ name: string, parts: { file: string, bytes: number }[] }} Packed */
/** @typedef {(done: number, total: number) => void} OnProgress */

const FOLDER = new URL("../compilers/", import.meta.url);

/** @param {URL} address @param {AbortSignal} signal */
async function get(address, signal) {
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(`${response.status} for ${address.pathname}`);
  return response;
}

/** The cache, less the parts of earlier compilers. There is none on plain HTTP. @param {Packed[]} wanted */
async function openCache(wanted) {
  const cache = await globalThis.caches?.open(`sprintfit-compilers ${FOLDER}`).catch(() => undefined);
  const names = new Set(wanted.flatMap(({ parts }) => parts.map(({ file }) => FOLDER + file)));
  for (const request of (await cache?.keys()) ?? []) if (!names.has(request.url)) await cache?.delete(request);
  return cache;
}

/**
 * @param {"clang" | "python"} compiler
 * @param {OnProgress} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<Record<string, Blob>>} its files, gzipped
 */
export async function download(compiler, onProgress, signal) {
  /** @type {Record<string, Packed[]>} */
  const manifest = await (await get(new URL("vendor/manifest.json", import.meta.url), signal)).json();
  const cache = await openCache(Object.values(manifest).flat());
  const total = manifest[compiler].flatMap(({ parts }) => parts).reduce((sum, { bytes }) => sum + bytes, 0);
  let done = 0;

  /** @param {Packed["parts"][0]} part */
  async function load({ file, bytes }) {
    const address = new URL(file, FOLDER);
    const kept = await cache?.match(address);
    const counter = new TransformStream({
      transform(chunk, next) {
        onProgress((done += chunk.length), total);
        next.enqueue(chunk);
      },
    });
    const blob = await new Response((kept ?? (await get(address, signal))).body?.pipeThrough(counter)).blob();
    if (blob.size !== bytes) throw new Error(`${address.pathname} has the wrong size`);
    // With a full disk it is only not kept.
    if (!kept) await cache?.put(address, new Response(blob)).catch(() => {});
    return blob;
  }
  const files = manifest[compiler].map(async ({ name, parts }) => [name, new Blob(await Promise.all(parts.map(load)))]);
  return Object.fromEntries(await Promise.all(files));
}
