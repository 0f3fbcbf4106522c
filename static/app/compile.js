// The worker that compiles C and C++. It never runs what it makes.
import { COMMON_FLAGS, CPP_FLAGS, C_FLAGS, STANDARD, linkFlags } from "./clang-flags.js";
import { adapted, repaired } from "./habits.js";

/** @typedef {{ path: string, text: string }} Source */
/** @typedef {{ [name: string]: Tree | string | Uint8Array }} Tree */

const MOST_LOG = 20_000;
/** As the linker says it. src/web/platform/runner.rs takes it for a limit, not a mistake. */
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

/** Some of Clang's warnings are errors unless they are turned off. This one alone is kept, to be reported. */
const QUIET = ["-Wno-everything", "-Wreturn-type", "-Wno-return-mismatch", "-Wno-error=return-type", "-ferror-limit=10"];
const HABITS = ["-include", "habits.h", "-include", "microsoft.h"];
const C_HEADERS = ["ctype", "math", "stdbool", "stdlib", "string", "time"].flatMap((name) => ["-include", `${name}.h`]);

/**
 * The ways to compile a file, in the order that they are tried. Every header at once is the fastest, and forgives a
 * forgotten one, but its names may clash with the program's. C++14 is what Visual Studio starts with.
 * @type {Record<"c" | "cpp", { flags: string[], standard?: string }[]>}
 */
const WAYS = {
  c: [[...HABITS, ...C_HEADERS], ["-include", "habits.h"]].map((first) => ({ flags: ["clang", ...C_FLAGS, ...first, "-x", "c"] })),
  cpp: [
    { flags: [STANDARD, "-include-pch", "/all.pch", "-Xclang", "-fno-validate-pch"] },
    { flags: ["-std=gnu++14", "-fms-extensions", "-fdelayed-template-parsing", ...HABITS], standard: "C++14" },
    { flags: [STANDARD, ...HABITS] },
    { flags: ["-std=gnu++17", ...HABITS], standard: "C++17" },
  ].map((way) => ({ ...way, flags: ["clang++", ...CPP_FLAGS, ...way.flags, "-x", "c++"] })),
};
/** No other way helps with a slip of the keyboard, or with a header that is not there. */
const HOPELESS = /^(expected '[;)}]'|.*file not found|missing terminating|extraneous closing)/;

/** A step of the build has failed. Its message is the compiler's log. */
class Complaint extends Error {}

/** @param {string} log */
const errorsIn = (log) => [...log.matchAll(/ error: (.*)/g)].map(([, message]) => message);

/** Runs Clang, and gives what it made and what it said. @param {string[]} args @param {[string, string | Uint8Array][]} files @param {number} mostBytes */
async function make(args, files, mostBytes) {
  let log = "";
  const decoder = new TextDecoder();
  const stderr = (/** @type {Uint8Array | null} */ bytes) => bytes && log.length < MOST_LOG && (log += decoder.decode(bytes, { stream: true }));
  /** @type {Uint8Array<ArrayBuffer>[]} */
  const chunks = [];
  let size = 0;
  // An object holds its global arrays in full. Written to a file, a large one would be copied at each write.
  const stdout = (/** @type {Uint8Array | null} */ bytes) => bytes && (size += bytes.length) <= mostBytes && chunks.push(bytes.slice());
  await runClang([...args, "-o", "-"], treeOf([...prepared, ...files]), { stdout, stderr, decodeASCII: false }).catch((error) => {
    throw new Complaint(log || String(error));
  });
  if (size > mostBytes) throw new Complaint(TOO_LARGE);
  return { made: new Uint8Array(await new Blob(chunks).arrayBuffer()), log };
}

/** @param {{ sources: Source[], units: string[], memoryBytes: number, buildMs: number }} request */
async function compile({ units: [main, ...others], memoryBytes, buildMs, ...request }) {
  // A way that is started later than this would be cut short, and take the first one's errors with it.
  const lastStart = performance.now() + buildMs / 2;
  /** @type {Map<string, { kind: string, subject: string }>} */
  const allowances = new Map();
  /** @type {import("./habits.js").Allow} */
  const allow = (kind, subject = "") => void allowances.set(kind + subject, { kind, subject });
  let sources = adapted(request.sources, allow);

  /** @param {string} path */
  async function object(path) {
    const isC = /\.c$/i.test(path);
    const ways = isC ? [...WAYS.c, ...(others.length === 0 ? WAYS.cpp.slice(0, 1) : [])] : [...WAYS.cpp];
    /** @type {string[]} */
    const logs = [];
    while (ways.length > 0 && (logs.length === 0 || performance.now() < lastStart)) {
      try {
        const { flags, standard } = ways[0];
        const { made, log } = await make([...flags, ...COMMON_FLAGS, ...QUIET, "-c", `/src/${path}`], sources.map(({ path, text }) => [`src/${path}`, text]), memoryBytes);
        if (standard) allow("standard", standard);
        if (isC && flags[0] === "clang++") allow("asCpp");
        if (log.includes("[-Wreturn-type]")) allow("missingReturn");
        return made;
      } catch (error) {
        if (!(error instanceof Complaint) || error.message === TOO_LARGE) throw error;
        logs.push(error.message);
        const mended = logs.length < 6 && repaired(sources, error.message, allow);
        if (mended) sources = mended;
        else ways.splice(0, HOPELESS.test(errorsIn(error.message)[0]) ? ways.length : 1);
      }
    }
    // The way that came nearest has the errors that are the program's own.
    throw new Complaint(logs.reduce((best, log) => (errorsIn(log).length < errorsIn(best).length ? log : best)));
  }

  /** @type {string[]} */
  const setAside = [];
  try {
    /** @type {[string, Uint8Array][]} */
    const objects = [["main.o", await object(main)]];
    // The other files are a library: only what the program calls is taken, so a broken or repeated one does no harm.
    for (const [index, path] of others.entries()) {
      await object(path).then((made) => objects.push([`${index}.o`, made]), (error) => (setAside.push(error.message), allow("setAside", path)));
    }
    const [first, ...library] = objects.map(([name]) => name);
    const inputs = [first, "-Wl,--start-lib", ...library, "-Wl,--end-lib", "support.o", "exceptions.o"];
    const { made } = await make(["clang++", ...inputs, ...linkFlags(memoryBytes)], objects, memoryBytes);
    return { program: made, allowances: [...allowances.values()] };
  } catch (error) {
    if (!(error instanceof Complaint)) throw error;
    return { log: (setAside.join("") || error.message).replaceAll("/src/", "") };
  }
}

onmessage = async ({ data }) => postMessage(await (data.load ? load(data.load) : compile(data)).catch((error) => ({ failure: String(error) })));
