// Builds one program and runs it, each in a worker that can be ended at any time. src/web/platform/runner.rs calls this.
import { download } from "./compilers.js";
import { sandboxedWorker } from "./sandbox.js";

/** @typedef {{ postMessage(message: unknown): void, terminate(): void, onmessage: any, onerror?: any }} Remote */
/** @typedef {{ isPython: boolean, sources: object[], units: string[], memoryBytes: number, outputBytes: number, runMs: number, buildMs: number }} Setup */

const beside = (/** @type {string} */ name) => new URL(name, import.meta.url);
const text = async (/** @type {string} */ name) => (await fetch(beside(name))).text();

/** How long a worker may take to load a built program. On a slow machine Python needs much of it. */
const START_MS = 120_000;

/** A loaded compiler that is not at work. Loading one takes seconds, so it is kept for the next program. @type {Remote | undefined} */
let idleCompiler;

/**
 * The memory of a Python that has just started. Starting takes seconds, and the next program's worker skips that with this.
 * It is taken before the worker is given a program, so no program can leave anything in it for the next.
 * @type {Uint8Array | undefined}
 */
let pythonSnapshot;

export class Runner {
  #setup;
  #closing = new AbortController();
  /** @type {Set<Remote>} */
  #workers = new Set();
  /** @type {Remote | undefined} */
  #running;
  /** What a new worker needs in order to run the program. @type {object} */
  #built = {};
  /** The interpreter's files, if the program is in Python. @type {Record<string, Blob> | undefined} */
  #python;

  /** @param {Setup} setup */
  constructor(setup) {
    this.#setup = setup;
  }

  /**
   * Gives the compiler's complaints as `log`, or else the `allowances` that it made. Fails if there is no compiler to be had.
   * @param {import("./compilers.js").OnProgress} onProgress
   */
  async build(onProgress) {
    const { signal } = this.#closing;
    const report = (/** @type {number} */ done, /** @type {number} */ total) => signal.aborted || onProgress(done, total);
    if (this.#setup.isPython) {
      this.#python = await download("python", report, signal);
      this.#built = { ...this.#setup, harness: await text("harness.py") };
      const started = await this.#start();
      report(1, 1);
      return started;
    }
    let compiler = idleCompiler;
    idleCompiler = undefined;
    if (!compiler) {
      const load = await download("clang", report, signal);
      compiler = new Worker(beside("compile.js"), { type: "module" });
      await this.#ask(compiler, { load });
      // The candidate's time starts only now, as it does once Python has started.
      report(1, 1);
    }
    const reply = await this.#ask(compiler, this.#setup, this.#setup.buildMs);
    if (!reply) return { log: "" };
    this.#workers.delete(compiler);
    idleCompiler = compiler;
    this.#built = reply;
    return { log: reply.log, allowances: reply.allowances };
  }

  /** @param {string} input */
  async run(input) {
    if (!this.#running) await this.#start();
    const worker = /** @type {Remote} */ (this.#running);
    const reply = await this.#ask(worker, { input, outputBytes: this.#setup.outputBytes }, this.#setup.runMs);
    if (!reply || reply.isSpent) {
      worker.terminate();
      this.#running = undefined;
    }
    return reply ?? { ending: "timedOut" };
  }

  close() {
    this.#closing.abort();
    this.#workers.forEach((worker) => worker.terminate());
  }

  async #start() {
    this.#running = this.#setup.isPython ? sandboxedWorker(await text("run-python.js")) : new Worker(beside("run-wasi.js"), { type: "module" });
    if (this.#python) {
      const { snapshot } = await this.#load(this.#running, { files: this.#python, snapshot: pythonSnapshot });
      pythonSnapshot ??= snapshot;
    }
    return this.#load(this.#running, this.#built);
  }

  /** @param {Remote} worker @param {object} request */
  async #load(worker, request) {
    const reply = await this.#ask(worker, request, START_MS);
    if (!reply) throw new Error("it did not start in time");
    return reply;
  }

  /**
   * The worker's reply, or nothing if it takes too long.
   * @param {Remote} worker @param {object} request @param {number} [patience]
   * @returns {Promise<any>}
   */
  #ask(worker, request, patience) {
    this.#workers.add(worker);
    if (this.#closing.signal.aborted) this.close();
    let timer = 0;
    return new Promise((resolve, reject) => {
      if (patience) timer = setTimeout(resolve, patience);
      worker.onmessage = (/** @type {MessageEvent} */ { data }) => (data?.failure ? reject(new Error(data.failure)) : resolve(data));
      worker.onerror = (/** @type {ErrorEvent} */ event) => reject(new Error(event.message ?? "a script is missing"));
      worker.postMessage(request);
    }).finally(() => clearTimeout(timer));
  }
}
