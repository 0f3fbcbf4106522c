// The worker that runs a compiled program. The program can call only what it is given here: files in memory.
import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI, wasi } from "./vendor/wasi/index.js";

/** A name that a program would write its answer or its log to. run-python.js knows the same ones. */
const OUTPUT = /^(?!.*\.in$)(.*[^a-z])?(out|rez|result|iesire|log)|output/i;
/** The memory at the null pointer is the far end of the stack. It holds this until a program writes there. */
const CANARY = { byte: 0xa5, length: 1 << 16 };

/** A folder in which every file that is looked for or opened to read holds the input. Paths are cut to their last part. */
class Folder extends PreopenDirectory {
  /** @param {Uint8Array} input @param {(bytes: number) => void} count */
  constructor(input, count) {
    super("/", new Map([["input.txt", new File(input)]]));
    this.input = input;
    this.count = count;
    /** @type {string[]} */
    this.otherNames = [];
    /** @type {Map<string, File>} */
    this.written = new Map();
  }

  /** The C library asks for no right that the folder does not offer, and so could not tell us that it means to write. */
  fd_fdstat_get() {
    const result = super.fd_fdstat_get();
    Object.assign(result.fdstat ?? {}, { fs_rights_base: ~0n, fs_rights_inherited: ~0n });
    return result;
  }

  /** @param {string} name */
  supply(name) {
    this.count(name.length + this.input.length / 64);
    if (this.dir.contents.has(name) || OUTPUT.test(name)) return;
    this.dir.contents.set(name, new File(this.input));
    this.otherNames.push(name);
  }

  /** @type {PreopenDirectory["path_filestat_get"]} */
  path_filestat_get(flags, path) {
    const name = path.replace(/.*[\\/]/, "");
    if (/\w\.\w+$/.test(name)) this.supply(name);
    return super.path_filestat_get(flags, name);
  }

  /** @type {PreopenDirectory["path_open"]} */
  path_open(lookup, path, flags, rights, ...rest) {
    const name = path.replace(/.*[\\/]/, "");
    this.count(name.length);
    // `fstream out("output.txt")` needs the file to be there, as it was on the candidate's machine.
    if (OUTPUT.test(name) && rights & BigInt(wasi.RIGHTS_FD_WRITE)) flags |= wasi.OFLAGS_CREAT;
    if (!(flags & (wasi.OFLAGS_CREAT | wasi.OFLAGS_DIRECTORY))) this.supply(name);
    const opened = super.path_open(lookup, name, flags, rights, ...rest);
    if (opened.fd_obj instanceof OpenFile) this.watch(name, opened.fd_obj);
    return opened;
  }

  /** @param {string} name @param {OpenFile} open */
  watch(name, open) {
    const write = open.fd_write.bind(open);
    open.fd_write = (bytes) => {
      this.count(bytes.length + Math.max(0, Number(open.file_pos - open.file.size)));
      this.written.set(name, open.file);
      return write(bytes);
    };
  }
}

/** The other ways to make a file large, which no solution needs. */
const REFUSED = Object.fromEntries(["fd_allocate", "fd_filestat_set_size", "fd_pwrite"].map((name) => [name, () => wasi.ERRNO_NOTSUP]));
/** @type {WebAssembly.Module} */
let program;

/** @param {{ input: string, outputBytes: number }} request */
async function run({ input, outputBytes }) {
  /** Why the run ended. The first cause counts, since destructors may go on running. @type {unknown} */
  let ending;
  const stop = (/** @type {string} */ cause) => {
    ending ??= cause;
    throw new Error(cause);
  };
  const count = (/** @type {number} */ bytes) => void ((outputBytes -= bytes) < 0 && stop("flooded"));
  const streams = { printed: "", errors: "" };
  const stream = (/** @type {"printed" | "errors"} */ name, decoder = new TextDecoder()) =>
    new ConsoleStdout((bytes) => {
      count(bytes.length);
      streams[name] += decoder.decode(bytes, { stream: true });
    });
  const bytes = new TextEncoder().encode(input);
  const folder = new Folder(bytes, count);
  const system = new WASI(["solution"], [], [new OpenFile(new File(bytes, { readonly: true })), stream("printed"), stream("errors"), folder], { debug: false });
  // These two return into a trap. Anything that they threw would run destructors, which `exit` must not.
  const exit = (/** @type {number} */ code) => void (ending ??= { exited: code });
  const outOfMemory = () => void (ending ??= "outOfMemory");
  const imports = { wasi_snapshot_preview1: { ...system.wasiImport, ...REFUSED, proc_exit: exit }, sprintfit: { outOfMemory } };
  /** @type {any} */
  const instance = await WebAssembly.instantiate(program, imports);
  const nearNull = () => new Uint8Array(instance.exports.memory.buffer, 0, CANARY.length);
  nearNull().fill(CANARY.byte);
  try {
    system.start(instance);
    exit(0);
  } catch (error) {
    const isUncaught = !ending && !(error instanceof Error);
    ending ??= isUncaught ? "threw" : error instanceof RangeError || String(error).startsWith("InternalError") ? "tooDeep" : { trapped: /** @type {Error} */ (error).message };
    if (isUncaught) await Promise.resolve().then(instance.exports.describeUncaught).catch(() => {});
  }
  if (nearNull().some((byte) => byte !== CANARY.byte)) ending = "wroteToNull";
  const written = [...folder.written].map(([path, file]) => ({ path, text: new TextDecoder().decode(file.data) }));
  return { ending, ...streams, written, otherNames: folder.otherNames.slice(0, 9) };
}

onmessage = async ({ data }) => {
  if (data.program) program = await WebAssembly.compile(data.program);
  postMessage(data.program ? {} : await run(data));
};
