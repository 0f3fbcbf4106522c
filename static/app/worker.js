// Answers one request with one of the WebAssembly programs. Replies on the way come in an array, and the last one
// bare. No bytes in reply means that it failed.

/** @param {MessageEvent<[string, WebAssembly.Module | undefined, Uint8Array]>} message */
onmessage = async ({ data: [name, compiled, request] }) => {
  try {
    const program = await import(new URL(`${name}.js`, import.meta.url).href);
    await program.default({ module_or_path: compiled });
    postMessage(program.respond(request, (/** @type {Uint8Array} */ reply) => postMessage([reply])));
  } catch {
    postMessage(null);
  }
};
