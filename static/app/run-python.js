// The worker that runs Python. Python can reach its worker's globals, so this one lives in sandbox.js's frame.
// It is handed over as text, and so can import nothing from the site.

/** @typedef {{ path: string, text: string }} Source */

const HOME = "/home/solution";
const READ_ONLY = 0;
const CREATE = 64;
const STDIN = "/tmp/.stdin";
/** A name that a program would write its answer or its log to. run-wasi.js knows the same ones. */
const OUTPUT = /^(?!.*\.in$)(.*[^a-z])?(out|rez|result|iesire|log)|output/i;
/** What Python itself looks for: compiled modules, and sources such as `<unknown>` for a traceback. */
const PYTHONS_OWN = /\.pyc?$|^<.*>$/;

/** @type {MessagePort} */
let port;
/** @type {any} */
let pyodide;
/** The interpreter's memory before any run. Putting it back is what makes each run start clean. @type {Uint8Array} */
let pristine;
/** @type {() => number} */
let start;
/** @type {Source[]} */
let sources;
/** The run under way. @type {{ input: string, room: number, printed: string, errors: string, written: Set<string>, otherNames: string[] } | undefined} */
let current;

/** Reports a limit at once, since the program could catch an error. The page then ends this worker. @param {string} ending */
function stop(ending) {
  port.postMessage({ ending, printed: current?.printed, errors: current?.errors, written: [], otherNames: [], isSpent: true });
  for (;;);
}

/** @param {number} bytes */
function count(bytes) {
  if (current && (current.room -= bytes) < 0) stop("flooded");
}

/** Every missing file that is opened to read holds the input, and a missing folder is this one. */
function watchFiles(/** @type {any} */ FS) {
  const { open, write } = FS;
  const exists = (/** @type {string} */ path) => FS.analyzePath(path).exists;
  FS.open = (/** @type {any} */ path, /** @type {number} */ flags, /** @type {number} */ mode) => {
    const run = current;
    if (run && typeof path === "string" && !path.startsWith("/lib/") && !exists(path)) {
      const name = path.replace(/.*[\\/]/, "");
      path = `${HOME}/${name}`;
      if (OUTPUT.test(name) && (flags & 3) !== READ_ONLY) flags |= CREATE;
      if (!(flags & CREATE) && !OUTPUT.test(name) && !PYTHONS_OWN.test(name) && !exists(path)) {
        count(run.input.length / 64);
        current = undefined;
        FS.writeFile(path, run.input);
        current = run;
        run.otherNames.push(name);
      }
    }
    return open(path, flags, mode);
  };
  FS.write = (/** @type {any} */ stream, /** @type {Uint8Array} */ buffer, /** @type {number} */ offset, /** @type {number} */ length, /** @type {any[]} */ ...rest) => {
    count(length + Math.max(0, stream.position - (stream.node.usedBytes ?? Infinity)));
    if (FS.isFile(stream.node.mode) && (stream.flags & 3) !== READ_ONLY) current?.written.add(stream.path);
    return write(stream, buffer, offset, length, ...rest);
  };
}

/**
 * Starts the interpreter from a snapshot of its memory. Given none, it starts the slow way, and replies with one.
 * @param {{ files: Record<string, Blob>, snapshot?: Uint8Array }} request
 */
async function boot({ files, snapshot }) {
  const unpacked = (/** @type {string} */ name, type = "application/wasm") =>
    new Response(files[name].stream().pipeThrough(new DecompressionStream("gzip")), { headers: { "content-type": type } });
  const script = async (/** @type {string} */ name) => import(URL.createObjectURL(await unpacked(name, "text/javascript").blob()));
  // Pyodide fetches its own files, which are here already, and refuses a worker that has `importScripts`.
  Object.assign(globalThis, { fetch: async (/** @type {URL} */ address) => unpacked(String(address).replace(/.*\//, "")), importScripts: undefined });
  const { loadPyodide } = await script("pyodide.mjs");
  const createPyodideModule = (await script("pyodide.asm.mjs")).default;
  const startFrom = snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: true };
  pyodide = await loadPyodide({ indexURL: "file:///", createPyodideModule, jsglobals: Object.create(null), env: { HOME }, ...startFrom });
  return snapshot ? {} : { snapshot: pyodide.makeMemorySnapshot() };
}

/** @param {{ harness: string, sources: Source[], units: string[], memoryBytes: number }} request */
async function load({ harness, units, memoryBytes, ...request }) {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * 65536 > memoryBytes) stop("outOfMemory");
    return grow.call(this, pages);
  };
  sources = request.sources;
  watchFiles(pyodide.FS);
  reset("");
  pyodide.runPython(harness);
  const log = pyodide.globals.get("prepare")(units[0], JSON.stringify(units));
  start = pyodide.globals.get("start");
  pristine = pyodide._module.HEAPU8.slice();
  const isUsed = (/** @type {RegExp} */ pattern) => sources.some(({ path, text }) => units.includes(path) && pattern.test(text));
  return log ? { log } : { allowances: isUsed(/\bThread\b/) ? [{ kind: "threads", subject: "" }] : [] };
}

/** Leaves the program's own files and the input, and nothing else. @param {string} input */
function reset(input) {
  const { FS } = pyodide;
  const empty = (/** @type {string} */ folder) => {
    for (const name of FS.readdir(folder).filter((/** @type {string} */ name) => name !== "." && name !== "..")) {
      const path = `${folder}/${name}`;
      if (FS.isDir(FS.lstat(path).mode)) {
        empty(path);
        FS.rmdir(path);
      } else FS.unlink(path);
    }
  };
  FS.streams.filter(Boolean).forEach((/** @type {any} */ stream) => FS.close(stream));
  FS.chdir(HOME);
  [HOME, "/tmp"].forEach(empty);
  for (const { path, text } of [...sources, { path: "input.txt", text: input }]) {
    FS.mkdirTree(`${HOME}/${path}`.replace(/\/[^/]*$/, ""));
    FS.writeFile(`${HOME}/${path}`, text);
  }
  FS.writeFile(STDIN, input);
  // These become the descriptors 0, 1 and 2.
  FS.open("/dev/stdin", "r");
  FS.open("/dev/stdout", "w");
  FS.open("/dev/stderr", "w");
}

/** @param {{ input: string, outputBytes: number }} request */
function run({ input, outputBytes }) {
  pyodide._module.HEAPU8.fill(0, pristine.length).set(pristine);
  reset(input);
  const run = { input, room: outputBytes, printed: "", errors: "", written: new Set(), otherNames: [] };
  const stream = (/** @type {"printed" | "errors"} */ name, decoder = new TextDecoder()) => ({
    write: (/** @type {Uint8Array} */ bytes) => ((run[name] += decoder.decode(bytes, { stream: true })), bytes.length),
  });
  pyodide.setStdout(stream("printed"));
  pyodide.setStderr(stream("errors"));
  // Standard input is a file, as in a judge, so that it has a size.
  pyodide.FS.close(pyodide.FS.streams[0]);
  pyodide.FS.open(STDIN, "r");
  current = run;
  let ending;
  let isSpent = false;
  try {
    const code = start();
    ending = code === -1 ? "outOfMemory" : { exited: code };
  } catch (error) {
    ending = error instanceof RangeError || String(error).startsWith("InternalError") ? "tooDeep" : { trapped: /** @type {Error} */ (error).message };
    isSpent = true;
  }
  current = undefined;
  const kept = [...run.written].filter((path) => pyodide.FS.analyzePath(path).exists);
  const written = kept.map((path) => ({ path: path.replace(/.*\//, ""), text: new TextDecoder().decode(pyodide.FS.readFile(path)) }));
  return { ending, printed: run.printed, errors: run.errors, written, otherNames: run.otherNames.slice(0, 9), isSpent };
}

onmessage = ({ ports }) => {
  [port] = ports;
  port.onmessage = async ({ data }) => {
    const failed = (/** @type {unknown} */ error) => ({ failure: String(error) });
    if (data.files) port.postMessage(await boot(data).catch(failed));
    else if (data.sources) port.postMessage(await load(data).catch(failed));
    else port.postMessage(run(data));
  };
};
