// Chooses the worker for each request. Computations pause, so they all share one. Reading a long input and handing
// over a long answer cannot, so a request with either goes to a worker aside, where it holds up no other.
import { headOf, measure } from "./bulk.js";
import { Bulky, Connection } from "./connection.js";
import { CalculatorError, unsendable } from "./errors.js";
import { checkpointOf, checkSpelling, duration, stopped } from "./run.js";

/** @import { Launcher, Request } from "./protocol.js" */
/** @import { Run } from "./run.js" */

/** Each may take a hundred MiB or more. Further bulky requests take turns in these. */
const MOST_ASIDE = 3;
/** How long a worker aside waits for another request before it gives its memory back. */
const LINGER_MS = 3000;

export class Dispatcher {
  #launcher;
  #threads;
  #shared;
  /** Each with the timer that will close it. @type {Map<Connection, ReturnType<typeof setTimeout> | undefined>} */
  #aside = new Map();
  #asideBytes = 0;
  #closed = false;

  /**
   * @param {Launcher} launcher
   * @param {number} threads The most that are wanted.
   */
  constructor(launcher, threads) {
    this.#launcher = launcher;
    this.#threads = threads;
    this.#shared = new Connection(launcher, { threads, shared: true });
  }

  get threads() {
    return this.#shared.threads;
  }

  start() {
    return this.#shared.start();
  }

  close() {
    this.#closed = true;
    this.#shared.close();
    for (const connection of this.#aside.keys()) this.#retire(connection);
  }

  async memoryBytes() {
    return Math.max(await this.request("memoryBytes", null, {}), this.#asideBytes);
  }

  /**
   * @template T
   * @param {string} method
   * @param {unknown} subject
   * @param {object} options
   * @param {Run<T>} [run]
   * @param {boolean} [partial] Whether it has a best answer so far.
   * @returns {Promise<T>}
   */
  async request(method, subject, options, run, partial = false) {
    try {
      return await this.#dispatch(method, subject, options, run, partial);
    } catch (error) {
      // A refusal is made when the worker's message comes, so its own stack does not lead to the caller.
      if (error instanceof CalculatorError) Error.captureStackTrace?.(error);
      throw error;
    }
  }

  /**
   * @template T
   * @param {string} method
   * @param {unknown} subject
   * @param {object} options
   * @param {Run<T> | undefined} run
   * @param {boolean} partial
   * @returns {Promise<T>}
   */
  async #dispatch(method, subject, options, run, partial) {
    checkSpelling(run);
    const [budgetMs, workMs] = [duration(run?.budgetMs, "budgetMs"), duration(run?.workMs, "workMs")];
    /** @type {Request} */
    const request = {
      method,
      subject,
      options: { ...options, seed: run?.seed, strict: run?.strict, elements: run?.elements },
      partial,
      budgetMs,
      workMs,
      checkpoint: checkpointOf(run ?? {}),
    };
    const [started, { isBulky, isSlowToCopy, large }] = [performance.now(), measure(subject)];
    if (isBulky && !isSlowToCopy) request.subject = copyOf(subject);
    for (const { path, file, ...field } of large) {
      const admit = (/** @type {object} */ known) =>
        this.request("admit", known, {}).catch((error) => Promise.reject(Object.assign(error, { path })));
      // By its size first: even the head of a long string can take long to cut off.
      await admit(field);
      if (file) await admit({ ...field, rows: headOf(file) });
    }
    let best;
    if (!isBulky) {
      const answer = await this.#shared.request(request, run ?? {});
      if (!(answer instanceof Bulky)) return answer;
      [request.subject, best] = [answer.subject, /** @type {T | undefined} */ (answer.best)];
    }
    if (this.#closed) throw stopped("The calculator was closed.");
    request.budgetMs = Math.max(0, started + budgetMs - performance.now());
    const connection = this.#leastBusyAside();
    try {
      return /** @type {T} */ (await connection.request(request, run ?? {}, best));
    } finally {
      this.#release(connection);
    }
  }

  #leastBusyAside() {
    let [connection] = [...this.#aside.keys()].sort((a, b) => a.load - b.load);
    if (!connection || (connection.load > 0 && this.#aside.size < MOST_ASIDE))
      connection = new Connection(this.#launcher, { threads: this.#threads, shared: false });
    clearTimeout(this.#aside.get(connection));
    this.#aside.set(connection, undefined);
    return connection;
  }

  /** @param {Connection} connection */
  #release(connection) {
    this.#asideBytes = Math.max(this.#asideBytes, connection.memoryBytes);
    if (connection.load > 0 || !this.#aside.has(connection)) return;
    if (connection.hasAbandoned) return this.#retire(connection);
    clearTimeout(this.#aside.get(connection));
    const timer = setTimeout(() => this.#retire(connection), LINGER_MS);
    // It must not keep Node alive.
    timer.unref?.();
    this.#aside.set(connection, timer);
  }

  /** @param {Connection} connection */
  #retire(connection) {
    clearTimeout(this.#aside.get(connection));
    this.#aside.delete(connection);
    connection.close();
  }
}

/**
 * The caller may change its spec while a worker starts.
 * @param {unknown} subject
 */
function copyOf(subject) {
  try {
    return structuredClone(subject);
  } catch (error) {
    throw unsendable(error);
  }
}
