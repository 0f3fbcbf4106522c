// Answers requests with one of the WebAssembly modules, one at a time. Replies on the way come in an array, and the last
// one bare. No bytes in reply means that it failed. A request with no name only loads the module.

/** @param {MessageEvent<[string, string, Uint8Array]>} message */
onmessage = async ({ data: [module, name, request] }) => {
  try {
    const program = await import(new URL(`${module}.js`, import.meta.url).href);
    await program.default();
    postMessage(name ? program.respond(name, request, (/** @type {Uint8Array} */ reply) => postMessage([reply])) : request);
  } catch {
    postMessage(null);
  }
};
