// Starts a worker that can reach nothing: no network, and none of the page's storage, caches or DOM.
//
// The frame's origin is opaque, which shuts out the page's data. Its policy shuts out the network, and a worker
// that is made from a blob inherits both.

/** index.html's own policy applies in the frame too, and has the hash of this text. */
const STARTER = "onmessage = ({ data, ports }) => new Worker(URL.createObjectURL(new Blob([data]))).postMessage(null, ports)";
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src blob:";

/** @param {string} script */
export function sandboxedWorker(script) {
  const { port1, port2 } = new MessageChannel();
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, sandbox: "allow-scripts" });
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${STARTER}</script>`;
  frame.onload = () => frame.contentWindow?.postMessage(script, "*", [port2]);
  document.body.append(frame);
  return Object.assign(port1, { terminate: () => frame.remove() });
}
