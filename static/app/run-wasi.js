// The worker that runs a compiled program. The program can call only what it is given here: files in memory.
import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI, wasi } from "./vendor/wasi/index.js";

/** Thrown through the program to end its run. */
class Stop {
  /** @param {string} ending */
  constructor(ending) {
    this.ending = ending;
  }
}

/** A folder in which every file that is opened to read holds the input. Paths are cut to their last part. */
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

  /** @type {PreopenDirectory["path_open"]} */
  path_open(lookup, path, flags, rights, ...rest) {
    const name = path.replace(/.*[\\/]/, "");
    const writes = (rights & BigInt(wasi.RIGHTS_FD_WRITE)) !== 0n;
    this.count(name.length + this.input.length / 64);
    if (!this.dir.contents.has(name) && !(flags & wasi.OFLAGS_CREAT)) {
      const isOutput = writes && /out/i.test(name);
      this.dir.contents.set(name, new File(isOutput ? [] : this.input));
      if (!isOutput) this.otherNames.push(name);
    }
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
  const stop = (/** @type {string} */ ending) => {
    throw new Stop(ending);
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
  const imports = {
    wasi_snapshot_preview1: { ...system.wasiImport, ...REFUSED },
    sprintfit: { threw: () => stop("threw"), outOfMemory: () => stop("outOfMemory") },
  };
  let ending;
  try {
    ending = { exited: system.start(/** @type {any} */ (await WebAssembly.instantiate(program, imports))) };
  } catch (error) {
    ending = error instanceof Stop ? error.ending : { trapped: /** @type {Error} */ (error).message };
  }
  const written = [...folder.written].map(([path, file]) => ({ path, text: new TextDecoder().decode(file.data) }));
  return { ending, ...streams, written, otherNames: folder.otherNames.slice(0, 9) };
}

onmessage = async ({ data }) => {
  if (data.program) program = await WebAssembly.compile(data.program);
  postMessage(data.program ? {} : await run(data));
};
