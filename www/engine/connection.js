// Keeps one worker alive and matches its replies to requests.
import { CalculatorError, unsendable } from "./errors.js";
import { launch } from "./launch.js";
import { DISCARD, GRACE_MS, NO_ANSWER, STOP_MS, stopped } from "./run.js";
import { Watchdog } from "./watchdog.js";

/** @import { Stage } from "../generated/types.js" */
/** @import { Crew } from "./launch.js" */
/** @import { FromWorker, Launcher, Request } from "./protocol.js" */
/** @import { Run } from "./run.js" */

/**
 * @typedef {object} Pending
 * @property {(value: any) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {(best: any, stage: Stage | null) => void} progress
 * @property {(checkpoint: string) => void} [onCheckpoint]
 */

/** Longer delays overflow a timer. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Where there is no lock to tell of its death, a worker may be silent for so long. */
const SILENT_TICKS = 60;

/** The shared worker's answer to a request that would hold up the others. */
export class Bulky {
  /**
   * @param {unknown} subject
   * @param {unknown} best Its answer so far, if it has one.
   */
  constructor(subject, best) {
    this.subject = subject;
    this.best = best;
  }
}

export class Connection {
  /** The size of the pool. */
  threads = 1;
  /** The most wasm memory that its workers have had. */
  memoryBytes = 0;
  /** Whether a request was settled without the worker, which may still be in one of its steps. */
  hasAbandoned = false;
  #launcher;
  #settings;
  /** @type {Promise<Crew> | null} */
  #starting = null;
  /** @type {Crew | null} */
  #crew = null;
  /** @type {Map<number, Pending>} */
  #pending = new Map();
  #nextId = 0;
  #closed = false;
  #watchdog = new Watchdog(SILENT_TICKS, () =>
    this.#receive({ type: "crashed", reason: "it gave no sign for a minute" }),
  );

  /**
   * @param {Launcher} launcher
   * @param {{ threads: number, shared: boolean }} settings Only a shared worker is sure to answer between short steps.
   */
  constructor(launcher, settings) {
    this.#launcher = launcher;
    this.#settings = settings;
  }

  /** The number of requests under way. */
  get load() {
    return this.#pending.size;
  }

  /** Starts the worker if there is none. */
  start() {
    this.#starting ??= launch(this.#launcher, this.#settings, (message) => this.#receive(message)).then(
      (crew) => {
        [this.#crew, this.threads] = [crew, crew.threads];
        if (this.#closed) this.close();
        this.#watch();
        return crew;
      },
      (error) => {
        this.#starting = null;
        throw error;
      },
    );
    return this.#starting;
  }

  close() {
    this.#closed = true;
    this.#end(stopped("The calculator was closed."));
  }

  /** @param {Error} error */
  #end(error) {
    this.#crew?.terminate();
    this.#crew = this.#starting = null;
    for (const pending of [...this.#pending.values()]) pending.reject(error);
  }

  #watch() {
    this.#crew?.hold?.(this.load > 0);
    this.#watchdog.watch(this.#settings.shared && this.load > 0 && this.#crew !== null);
  }

  /** @param {FromWorker} message */
  #receive(message) {
    this.#watchdog.hear();
    if ("memoryBytes" in message) this.memoryBytes = Math.max(this.memoryBytes, message.memoryBytes);
    const pending = "id" in message ? this.#pending.get(message.id) : undefined;
    if (message.type === "crashed") {
      const text = `The worker stopped (${message.reason}), perhaps for lack of memory. A new one will take the next request.`;
      this.#end(new CalculatorError({ code: "crashed", message: text }));
    } else if (message.type === "done") pending?.resolve(message.value);
    else if (message.type === "bulky") pending?.resolve(new Bulky(message.subject, message.best));
    else if (message.type === "refused") pending?.reject(new CalculatorError(message.refusal));
    else if (message.type === "progress") pending?.progress(message.best, message.stage);
    else if (message.type === "checkpoint") pending?.onCheckpoint?.(message.text);
  }

  /**
   * @template T
   * @param {Request} request
   * @param {Run<T>} run
   * @param {T} [best] What another worker had reached.
   * @returns {Promise<T | Bulky>}
   */
  async request(request, { signal, onProgress, onCheckpoint }, best) {
    if (this.#closed) throw stopped("The calculator was closed.");
    const [id, { partial }, { shared }] = [this.#nextId++, request, this.#settings];
    let isSent = false;
    /** @type {ReturnType<typeof setTimeout>[]} */
    const timers = [];
    const after = (/** @type {number} */ ms, /** @type {() => unknown} */ action) =>
      ms <= LONGEST_TIMER_MS && timers.push(setTimeout(action, ms));
    const giveUp = () => {
      if (isSent) this.#crew?.post({ type: "discard", id });
      this.hasAbandoned ||= isSent;
      if (best === undefined) this.#pending.get(id)?.reject(stopped(NO_ANSWER));
      else this.#pending.get(id)?.resolve(best);
      this.#pending.delete(id);
    };
    const abort = () => {
      if (!partial || signal?.reason === DISCARD) return giveUp();
      if (isSent) this.#crew?.post({ type: "stop", id });
      after(STOP_MS, () => (best !== undefined || !shared) && giveUp());
    };
    // A search that is aborted from the start has no time, but still gives a first answer.
    const budgetMs = signal?.aborted ? 0 : request.budgetMs;
    const send = (/** @type {Crew} */ crew) => {
      if (!this.#pending.has(id)) return;
      try {
        crew.post({ type: "request", id, ...request, budgetMs });
      } catch (error) {
        throw unsendable(error);
      }
      isSent = true;
      if (signal?.aborted && budgetMs > 0) crew.post({ type: "stop", id });
      if (shared) return;
      // This worker may be in a step that cannot pause, so its time is kept here too.
      const allowed = Math.min(budgetMs, request.workMs) + STOP_MS;
      after(allowed, () => (best !== undefined || !partial) && giveUp());
      after(Math.max(allowed, GRACE_MS), giveUp);
    };
    try {
      return await new Promise((resolve, reject) => {
        /** @type {Pending["progress"]} */
        const progress = (value, stage) => {
          best = value ?? best;
          if (best !== undefined || !partial) onProgress?.(/** @type {T} */ (best), stage);
        };
        this.#pending.set(id, { resolve, reject, progress, onCheckpoint });
        this.#watch();
        if (best !== undefined) onProgress?.(best, null);
        if (signal?.aborted && (!partial || best !== undefined || signal.reason === DISCARD)) return giveUp();
        signal?.addEventListener("abort", abort, { once: true });
        if (this.#crew) send(this.#crew);
        else this.start().then(send).catch(reject);
      });
    } finally {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", abort);
      this.#pending.delete(id);
      this.#watch();
    }
  }
}
