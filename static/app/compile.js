// The worker that compiles C and C++. It never runs what it makes.
import { COMMON_FLAGS, CPP_FLAGS, C_FLAGS, linkFlags } from "./clang-flags.js";

/** @typedef {{ path: string, text: string }} Source */
/** @typedef {{ [name: string]: Tree | string | Uint8Array }} Tree */

const MOST_LOG = 20_000;
/** As the linker says it. src/web/views/programs/work.rs takes it for a limit, not a mistake. */
const TOO_LARGE = "maximum memory too small";
/** @type {(args: string[] | null, files: Tree, options: object) => Promise<Tree>} */
let runClang;
/** The headers and objects that every compilation starts from. @type {[string, Uint8Array][]} */
const prepared = [];

/** @param {Record<string, Blob>} files */
async function load(files) {
  const unpacked = (/** @type {string} */ name) =>
    new Response(files[name].stream().pipeThrough(new DecompressionStream("gzip")), { headers: { "content-type": "application/wasm" } });
  // Clang's script fetches its own files, which are here already.
  globalThis.fetch = async (address) => unpacked(String(address).replace(/.*\//, ""));
  ({ runClang } = await import(new URL("vendor/clang.js", import.meta.url).href));
  await runClang(null, {}, { fetchProgress() {} });
  for (const name of Object.keys(files).filter((name) => !name.startsWith("llvm"))) {
    prepared.push([name, new Uint8Array(await unpacked(name).arrayBuffer())]);
  }
  return {};
}

/** @param {[string, string | Uint8Array][]} files */
function treeOf(files) {
  /** @type {Tree} */
  const root = Object.create(null);
  for (const [path, content] of files) {
    const folders = path.split("/");
    const name = folders.pop() ?? "";
    folders.reduce((tree, folder) => /** @type {Tree} */ (tree[folder] ??= Object.create(null)), root)[name] = content;
  }
  return root;
}

/** Finds each included header as Windows would: in any letter case, and here in any of the folders. @param {Source[]} sources */
function withIncludesFound(sources) {
  const key = (/** @type {string} */ path) => path.replace(/.*[\\/]/, "").toLowerCase();
  return sources.map(({ path, text }) => {
    const found = text.replace(/^([ \t]*#[ \t]*include[ \t]*)["<]([^">\n]+\.\w+)[">]/gm, (line, directive, name) => {
      const namesakes = sources.filter((other) => key(other.path) === key(name));
      const isTheirs = namesakes.length === 1 && (line.endsWith('"') || namesakes[0].path.endsWith(name));
      return isTheirs ? `${directive}"/src/${namesakes[0].path}"` : line.replace(/bits\\stdc/, "bits/stdc");
    });
    return { path, text: found };
  });
}

/** @param {{ sources: Source[], units: string[], memoryBytes: number }} request */
async function compile({ sources, units, memoryBytes }) {
  const files = treeOf([...prepared, ...withIncludesFound(sources).map(({ path, text }) => /** @type {[string, string]} */ ([`src/${path}`, text]))]);
  let log = "";
  /** @param {string[]} args @param {Tree} [more] */
  async function make(args, more) {
    const decoder = new TextDecoder();
    const stderr = (/** @type {Uint8Array | null} */ bytes) => bytes && log.length < MOST_LOG && (log += decoder.decode(bytes, { stream: true }));
    /** @type {Uint8Array<ArrayBuffer>[]} */
    const chunks = [];
    let size = 0;
    // An object holds its global arrays in full. Written to a file, a large one would be copied at each write.
    const stdout = (/** @type {Uint8Array | null} */ bytes) => bytes && (size += bytes.length) <= memoryBytes && chunks.push(bytes.slice());
    log = "";
    await runClang([...args, "-o", "-"], { ...files, ...more }, { stdout, stderr, decodeASCII: false });
    if (size > memoryBytes) throw new Error(TOO_LARGE);
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  }
  /** @param {string} path */
  function object(path) {
    const common = [...COMMON_FLAGS, "-w", "-ferror-limit=10", "-c"];
    const habits = ["-include", "habits.h"];
    if (/\.c$/i.test(path)) return make(["clang", ...common, ...C_FLAGS, ...habits, "-x", "c", `/src/${path}`]);
    const cpp = (/** @type {string[]} */ first) => make(["clang++", ...common, ...CPP_FLAGS, ...first, "-x", "c++", `/src/${path}`]);
    // Every header at once is the fastest, and forgives a forgotten one. But its names may clash with the program's.
    return cpp(["-include-pch", "/all.pch", "-Xclang", "-fno-validate-pch"]).catch(() => cpp(habits));
  }
  try {
    /** @type {Tree} */
    const objects = {};
    for (const [index, path] of units.entries()) objects[`${index}.o`] = await object(path);
    return { program: await make(["clang++", ...Object.keys(objects), "support.o", ...linkFlags(memoryBytes)], objects) };
  } catch (error) {
    return { log: log.replaceAll("/src/", "") || String(error) };
  }
}

onmessage = async ({ data }) => postMessage(await (data.load ? load(data.load) : compile(data)).catch((error) => ({ failure: String(error) })));
