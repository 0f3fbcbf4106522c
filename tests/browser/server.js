// A plain static host on loopback. It serves only under a sub-path, so that every test proves that one works.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The release site, unless `scripts/test` has made a quick one. */
export const DIST = process.env.QUICK_SITE ?? fileURLToPath(new URL("../../dist", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

/** `quirk` is given each path below `base` first, and says whether it has answered. */
export async function serve(folder = DIST, base = "/some/sub-path/", quirk = () => false) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    if (quirk(path.slice(base.length), response)) return;
    const file = path.slice(base.length) || "index.html";
    const body = path.startsWith(base) && (await readFile(join(folder, file)).catch(() => null));
    if (!body) return response.writeHead(404).end();
    requests.push({ file, body });
    // GitHub Pages lets browsers keep any file for ten minutes, which is the hard case for an update.
    response.setHeader("cache-control", "max-age=600");
    // Without the length, Chromium fails one of two tabs that load a file at once if it is too large for its cache.
    response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain", "content-length": body.length }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${base}`, requests, close };
}
