// Keeps one worker alive and matches its replies to requests.
import { bulkyFields } from "./bulk.js";
import { CalculatorError } from "./errors.js";
import { Watchdog } from "./watchdog.js";

/** @import { Stage } from "../generated/types.js" */
/** @import { FromWorker, Port, Spawn } from "./protocol.js" */

/**
 * How to run a request. All is optional.
 * @template T
 * @typedef {object} Run
 * @property {number} [budgetMs] Time on the clock. When it ends, a search resolves with its best so far.
 * @property {number} [workMs] The same, but counting only the time in which this request had the worker.
 * @property {AbortSignal} [signal] Ends it like the budget.
 * @property {(best: T, stage: Stage | null) => void} [onProgress]
 * @property {number} [seed] Of the random search. The same seed gives the same witness.
 */

/**
 * @typedef {object} Pending
 * @property {(value: unknown) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {(best: unknown, stage: Stage | null) => void} progress
 * @property {(workedMs: number) => boolean} isOver Whether its budget or its signal has ended it.
 * @property {() => void} giveUp Settles it with what it has reported.
 */

/** As the reason of an abort: the answer is of no more use, so none is awaited. */
export const DISCARD = Symbol("discard");
/** The pool's start-up has no time limit of its own. */
const POOL_MS = 8000;
/** After this, a stop is answered from the last progress, even if the worker is in a long step. */
const STOP_MS = 150;
/** Ends a request that is to be sent again, to a new worker. */
const AGAIN = new Error("again");

const stopped = (/** @type {string} */ message) =>
  new CalculatorError({ code: "stopped", field: "run", message });

/**
 * @param {unknown} value
 * @param {string} field
 */
function duration(value, field) {
  if (value === undefined || value === null) return Infinity;
  if (typeof value === "number" && value >= 0) return value;
  throw new CalculatorError({
    code: "invalid",
    field,
    message: `${field} must be a number of milliseconds, 0 or more.`,
  });
}

export class Connection {
  /** The size of the pool. */
  threads = 1;
  #spawn;
  #wantedThreads;
  /** @type {Promise<Port> | null} */
  #starting = null;
  /** @type {Port | null} */
  #port = null;
  /** @type {Map<number, Pending>} */
  #pending = new Map();
  #nextId = 0;
  #closed = false;
  #watchdog = new Watchdog(
    (id, ms) => this.#unblock(id, ms),
    () => this.#receive({ type: "crashed", reason: "it gave no sign for a minute" }),
  );

  /**
   * @param {Spawn} spawn
   * @param {number} threads The most that are wanted.
   */
  constructor(spawn, threads) {
    this.#spawn = spawn;
    this.#wantedThreads = globalThis.crossOriginIsolated ? threads : 1;
  }

  /** Starts the worker if there is none, and falls back to one thread if the pool fails. */
  start() {
    this.#starting ??= this.#startWith(this.#wantedThreads)
      .catch((error) => (this.#wantedThreads > 1 ? this.#startWith(1) : Promise.reject(error)))
      .catch((error) => {
        this.#starting = null;
        throw error;
      });
    return this.#starting;
  }

  /**
   * @param {number} threads
   * @returns {Promise<Port>}
   */
  async #startWith(threads) {
    /** @type {(message: FromWorker) => void} */
    let receive = () => {};
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    /** @type {Promise<FromWorker>} */
    const first = new Promise((resolve) => {
      receive = (message) => {
        // A slow download does not count against the pool.
        if (message.type === "loaded")
          timer = setTimeout(resolve, POOL_MS, { type: "crashed", reason: "its threads hung" });
        else resolve(message);
      };
    });
    const port = await this.#spawn((message) => receive(message));
    const lock =
      globalThis.navigator?.locks && globalThis.location?.protocol.startsWith("http") && origin !== "null"
        ? `cyclic-squares ${Math.random()}`
        : undefined;
    port.post({ type: "start", threads, lock });
    const message = await first;
    clearTimeout(timer);
    if (message.type !== "ready" || this.#closed) {
      port.terminate();

      const reason = message.type === "crashed" ? message.reason : "it was closed";
      throw new CalculatorError({ code: "crashed", message: `The calculator could not start: ${reason}.` });
    }
    [this.#port, this.threads] = [port, message.threads];
    receive = (reply) => this.#port === port && this.#receive(reply);
    if (lock)
      navigator.locks
        .request(lock, () => receive({ type: "crashed", reason: "it was ended" }))
        .catch(() => {});
    port.hold?.(this.#pending.size > 0);
    return port;
  }

  /** @param {FromWorker} message */
  #receive(message) {
    this.#watchdog.hear(message);
    if (message.type === "crashed") {
      const text = `The worker stopped (${message.reason}), perhaps for lack of memory. A new one will take the next request.`;
      this.#end(new CalculatorError({ code: "crashed", message: text }));
    } else if (message.type === "done") this.#pending.get(message.id)?.resolve(message.value);
    else if (message.type === "refused")
      this.#pending.get(message.id)?.reject(new CalculatorError(message.refusal));
    else if (message.type === "progress")
      this.#pending.get(message.id)?.progress(message.best, message.stage);
  }

  /**
   * A step that cannot pause is stopped by ending its worker. The other requests start over in a new one.
   * @param {number} id
   * @param {number} workedMs
   */
  #unblock(id, workedMs) {
    const pending = this.#pending.get(id);
    if (pending && !pending.isOver(workedMs)) return;
    pending?.giveUp();
    this.#end(AGAIN);
  }

  /** @param {Error} error */
  #end(error) {
    this.#watchdog.reset();
    this.#port?.terminate();
    this.#port = this.#starting = null;
    for (const pending of [...this.#pending.values()]) pending.reject(error);
  }

  close() {
    this.#closed = true;
    this.#end(stopped("The calculator was closed."));
  }

  #watch() {
    const busy = this.#pending.size > 0;
    this.#port?.hold?.(busy);
    this.#watchdog.watch(busy && this.#port !== null);
  }

  /**
   * @template T
   * @param {string} method
   * @param {unknown} subject
   * @param {object} options
   * @param {Run<T> | undefined} run
   * @param {boolean} [partial] Whether it has a best answer so far.
   * @returns {Promise<T>}
   */
  async request(method, subject, options, run, partial = false) {
    const { signal, onProgress, seed } = run ?? {};
    const [budgetMs, workMs] = [duration(run?.budgetMs, "budgetMs"), duration(run?.workMs, "workMs")];
    for (const { path, ...bulk } of bulkyFields(subject)) {
      await this.request("admit", bulk, {}, undefined).catch((error) =>
        Promise.reject(Object.assign(error, { path })),
      );
    }
    if (this.#closed) throw stopped("The calculator was closed.");
    const port = this.#port ?? (await this.start());
    const id = this.#nextId++;
    try {
      port.post({
        type: "request",
        id,
        method,
        subject,
        options: { ...options, seed },
        partial,
        budgetMs,
        workMs,
      });
    } catch (error) {
      const tooDeep = error instanceof Error && error.name !== "DataCloneError";
      const message = tooDeep
        ? "This input is too large, or nested too deeply, to be read."
        : "A spec may hold only numbers, text, lists, objects and bytes.";
      throw new CalculatorError({ code: tooDeep ? "limit" : "invalid", field: "spec", message });
    }
    /** @type {T | undefined} */
    let best;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    const deadline = performance.now() + budgetMs;
    const isOver = (/** @type {number} */ workedMs) =>
      signal?.aborted || performance.now() >= deadline || workedMs >= workMs;
    const giveUp = () => {
      port.post({ type: "discard", id });
      if (best === undefined)
        this.#pending.get(id)?.reject(stopped("It was stopped before there was an answer."));
      else this.#pending.get(id)?.resolve(best);
    };
    const abort = () => {
      if (!partial || signal?.reason === DISCARD) return giveUp();
      port.post({ type: "stop", id });
      timer = setTimeout(() => best !== undefined && giveUp(), STOP_MS);
    };
    try {
      return await new Promise((resolve, reject) => {
        /** @type {Pending["progress"]} */
        const progress = (value, stage) => {
          best = /** @type {T | undefined} */ (value) ?? best;
          if (best !== undefined || !partial) onProgress?.(/** @type {T} */ (best), stage);
        };
        this.#pending.set(id, {
          resolve: (value) => resolve(/** @type {T} */ (value)),
          reject,
          progress,
          isOver,
          giveUp,
        });
        this.#watch();
        if (signal?.aborted) abort();
        else signal?.addEventListener("abort", abort, { once: true });
      });
    } catch (error) {
      if (error !== AGAIN) throw error;
      return this.request(
        method,
        subject,
        options,
        { ...run, budgetMs: Math.max(0, deadline - performance.now()) },
        partial,
      );
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
      this.#pending.delete(id);
      this.#watch();
    }
  }
}
