// Packs text for share links with the browser's own zlib, which spares the page a twentieth of its download.

/**
 * @param {string} text
 * @returns {Promise<string>} zlib data, in URL-safe Base64
 */
export async function pack(text) {
  const packed = await new Response(new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Fails if the data is cut or damaged.
 * @param {string} base64
 * @param {number} limit
 * @returns {Promise<string | null>} null as soon as there are more than `limit` bytes
 */
export async function unpack(base64, limit) {
  const packed = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  // A browser unpacks each chunk whole, so small chunks are what keeps a bomb small.
  const input = new ReadableStream({
    start(controller) {
      for (let at = 0; at < packed.length; at += 1024) controller.enqueue(packed.subarray(at, at + 1024));
      controller.close();
    },
  });
  const reader = input.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts = [];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
  }
  return null;
}
