// Answers one request with one of the WebAssembly modules, and then ends. Replies on the way come in an array, and the
// last one bare. No bytes in reply means that it failed.

/** @param {MessageEvent<[string, string, Uint8Array]>} message */
onmessage = async ({ data: [module, name, request] }) => {
  try {
    const program = await import(new URL(`${module}.js`, import.meta.url).href);
    await program.default();
    postMessage(program.respond(name, request, (/** @type {Uint8Array} */ reply) => postMessage([reply])));
  } catch {
    postMessage(null);
  }
  close();
};
