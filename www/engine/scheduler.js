// Runs inside the worker. Tasks take turns in short slices, and messages are read between slices, so a long
// job neither blocks the others nor needs shared memory to be stopped.

/** @import { FromWorker, Request, ToWorker } from "./protocol.js" */
/** @typedef {typeof import("../generated/single/core.js")} Core */
/**
 * @typedef {object} Entry
 * @property {Request} request
 * @property {InstanceType<Core["Task"]> | null} task Made on its first turn, so a discarded request costs nothing.
 * @property {number} deadline
 * @property {number} worked
 * @property {number} reported
 * @property {unknown} best
 */

const SLICE_MS = 20;
/** For a long job that has the worker to itself. Threads stand idle at each end of a slice. */
const LONE_SLICE_MS = 60;
const REPORT_MS = 60;
/** How long a search that is cut short may go on to reach its first answer. */
const GRACE_MS = 5000;
const STOPPED = {
  code: /** @type {const} */ ("stopped"),
  field: "run",
  message: "It was stopped before there was an answer.",
  path: [],
  place: null,
};

/** @param {() => void} callback */
function afterMessages(callback) {
  if ("setImmediate" in globalThis) return () => void setImmediate(callback);
  // Unlike a timer, a channel is neither delayed nor throttled in the background.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = callback;
  return () => port2.postMessage(null);
}

/**
 * Turns the sets and typed arrays in a request into the lists that Rust reads. Bytes stay bytes.
 * @param {unknown} subject The worker's own copy, which may hold itself.
 */
function withLists(subject) {
  const objects = new Set(/** @type {any[]} */ ([subject]));
  for (const object of objects) {
    if (typeof object !== "object" || !object || ArrayBuffer.isView(object) || typeof object[0] === "number")
      continue;
    for (const [key, value] of Object.entries(object)) {
      const isList = value instanceof Set || (ArrayBuffer.isView(value) && !(value instanceof Uint8Array));
      if (isList) object[key] = Array.from(/** @type {Iterable<number>} */ (value));
      else objects.add(value);
    }
  }
  return subject;
}

class Scheduler {
  /** @type {Entry[]} */
  #queue = [];
  #scheduled = false;

  #schedule = afterMessages(() => this.#turn());

  /**
   * @param {Core} core
   * @param {(message: FromWorker) => void} post
   */
  constructor(core, post) {
    this.core = core;
    this.post = post;
  }

  /** @param {Exclude<ToWorker, { type: "start" }>} message */
  receive(message) {
    if (message.type === "request") {
      const now = performance.now();
      const entry = {
        request: message,
        task: null,
        deadline: now + message.budgetMs,
        worked: 0,
        reported: -Infinity,
        best: undefined,
      };
      // New requests go ahead of those that have had a turn.
      this.#queue.splice(this.#queue.findLastIndex(({ task }) => !task) + 1, 0, entry);
    } else {
      const entry = this.#queue.find(({ request }) => request.id === message.id);
      if (entry) entry.deadline = -Infinity;
      if (entry && message.type === "discard") this.#remove(entry);
    }
    this.#wake();
  }

  #wake() {
    if (this.#scheduled) return;
    this.#scheduled = true;
    this.#schedule();
  }

  /** @param {Entry} entry */
  #remove(entry) {
    this.#queue.splice(this.#queue.indexOf(entry), 1);
    entry.task?.free();
  }

  #turn() {
    this.#scheduled = false;
    const [entry] = this.#queue;
    this.post({ type: "turn", id: entry?.request.id ?? null });
    if (!entry) return;
    try {
      const reply = this.#advance(entry);
      if (reply) {
        this.#remove(entry);
        this.post(reply);
      } else {
        this.#queue.push(...this.#queue.splice(0, 1));
      }
    } catch (error) {
      // A trap or a failed allocation leaves the wasm memory in an unknown state.
      if (error instanceof Error) return this.post({ type: "crashed", reason: error.message });
      this.#remove(entry);
      this.post({ type: "refused", id: entry.request.id, refusal: /** @type {never} */ (error) });
    }
    this.#wake();
  }

  /**
   * Gives a task its turn, and returns its last message if that ended it.
   * @param {Entry} entry
   * @returns {FromWorker | undefined}
   */
  #advance(entry) {
    const { id, method, subject, options, partial, workMs } = entry.request;
    if (method === "memoryBytes") return { type: "done", id, value: this.core.memoryBytes() };
    const started = performance.now();
    entry.task ??= new this.core.Task(method, withLists(subject), options);
    entry.request.subject = null;
    const slice = this.#queue.length === 1 && entry.worked > 200 ? LONE_SLICE_MS : SLICE_MS;
    const value = entry.task.advance(Math.max(1, Math.min(slice, entry.deadline - started)));
    if (value !== undefined) return { type: "done", id, value };

    const now = performance.now();
    entry.worked += now - started;
    const over = now >= entry.deadline || entry.worked >= workMs;
    if (!over && now < entry.reported + REPORT_MS) return;
    const best = entry.task.progress();
    entry.best = best ?? entry.best;
    if (over && entry.best !== undefined) return { type: "done", id, value: entry.best };
    if (over && (!partial || entry.worked > GRACE_MS)) return { type: "refused", id, refusal: STOPPED };
    const stage = entry.task.stage();
    if (best === undefined && !stage) return;
    entry.reported = now;
    this.post({ type: "progress", id, best, stage });
  }
}

/**
 * Returns the worker's handler of messages.
 * @param {(start: Extract<ToWorker, { type: "start" }>) => Promise<{ core: Core, threads: number }>} load
 * @param {(message: FromWorker) => void} post
 */
export function serve(load, post) {
  /** @type {Scheduler | undefined} */
  let scheduler;
  return async (/** @type {ToWorker} */ message) => {
    try {
      if (message.type !== "start") return scheduler?.receive(message);
      // The lock is held for as long as this worker lives, which tells the page at once if it dies.
      const { lock } = message;
      if (lock)
        await new Promise((held) => navigator.locks.request(lock, () => new Promise(() => held(null))));
      const { core, threads } = await load(message);
      core.installPanicHook();
      scheduler = new Scheduler(core, post);
      post({ type: "ready", threads });
    } catch (error) {
      post({ type: "crashed", reason: String(error) });
    }
  };
}
