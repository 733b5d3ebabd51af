// Runs inside the worker. Tasks take turns in short slices, and messages are read between slices, so a long
// job neither blocks the others nor needs shared memory to be stopped.
import { withLists } from "./lists.js";
import { GRACE_MS, NO_ANSWER, STOP_MS } from "./run.js";

/** @import { Refusal } from "../generated/types.js" */
/** @import { FromWorker, Order, Request } from "./protocol.js" */
/** @typedef {typeof import("../generated/single/core.js")} Core */
/**
 * @typedef {object} Entry
 * @property {Request & { id: number }} request
 * @property {InstanceType<Core["Task"]> | null} task Made on its first turn, so a discarded request costs nothing.
 * @property {number} deadline
 * @property {number} grace The work after which it must end even without an answer, once it is out of time.
 * @property {number} worked
 * @property {number} reported
 * @property {number} savedAt
 * @property {string} [saved] The checkpoint that was last sent.
 * @property {unknown} [best]
 */

const SLICE_MS = 20;
/** For a long job that has the worker to itself. Threads stand idle at each end of a slice. */
const LONE_SLICE_MS = 60;
const REPORT_MS = 60;
const CHECKPOINT_MS = 1000;
/** How often a busy worker shows that it is alive. */
const SIGN_MS = 1000;
/** @type {Refusal} */
const STOPPED = { code: "stopped", field: "run", message: NO_ANSWER, path: [], place: null, offers: [] };

/** @param {() => void} callback */
function afterMessages(callback) {
  if ("setImmediate" in globalThis) return () => void setImmediate(callback);
  // Unlike a timer, a channel is neither delayed nor throttled in the background.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = callback;
  return () => port2.postMessage(null);
}

export class Scheduler {
  /** @type {Entry[]} */
  #queue = [];
  #scheduled = false;
  #lastSign = 0;
  #core;
  #line;
  #shared;

  #schedule = afterMessages(() => this.#turn());

  /**
   * @param {Core} core
   * @param {{ send(message: FromWorker): void, isSending: boolean }} line
   * @param {boolean} shared Whether to turn down a request that comes to a bulky step.
   */
  constructor(core, line, shared) {
    this.#core = core;
    this.#line = line;
    this.#shared = shared;
  }

  /** @param {Order} message */
  receive(message) {
    if (message.type === "request") {
      const deadline = performance.now() + message.budgetMs;
      const entry = {
        request: message,
        task: null,
        deadline,
        grace: GRACE_MS,
        worked: 0,
        reported: -Infinity,
        savedAt: -Infinity,
      };
      // New requests go ahead of those that have had a turn.
      this.#queue.splice(this.#queue.findLastIndex(({ task }) => !task) + 1, 0, entry);
    } else {
      const entry = this.#queue.find(({ request }) => request.id === message.id);
      if (entry && message.type === "discard") this.#remove(entry);
      else if (entry) {
        [entry.deadline, entry.grace] = [-Infinity, STOP_MS];
        this.#queue.unshift(...this.#queue.splice(this.#queue.indexOf(entry), 1));
      }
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
    if (!entry) return;
    if (performance.now() > this.#lastSign + SIGN_MS) {
      this.#lastSign = performance.now();
      this.#line.send({ type: "alive" });
    }
    try {
      const reply = this.#cutShort(entry) ?? this.#advance(entry) ?? this.#cutShort(entry);
      if (reply || performance.now() > entry.savedAt + CHECKPOINT_MS) this.#save(entry);
      if (reply) {
        this.#remove(entry);
        this.#line.send(reply);
      } else {
        this.#report(entry);
        this.#queue.push(...this.#queue.splice(0, 1));
      }
    } catch (error) {
      // A trap or a failed allocation leaves the wasm memory in an unknown state.
      if (error instanceof Error) return this.#line.send({ type: "crashed", reason: error.message });
      this.#remove(entry);
      this.#line.send(this.#refused(entry, /** @type {Refusal} */ (error)));
    }
    this.#wake();
  }

  /** @type {(entry: Entry, value: unknown) => FromWorker} */
  #done = ({ request: { id } }, value) => ({
    type: "done",
    id,
    value,
    memoryBytes: this.#core.memoryBytes(),
  });

  /** @type {(entry: Entry, refusal: Refusal) => FromWorker} */
  #refused = ({ request: { id } }, refusal) => ({
    type: "refused",
    id,
    refusal,
    memoryBytes: this.#core.memoryBytes(),
  });

  /**
   * Gives a task its slice, and returns its last message if that ended it.
   * @param {Entry} entry
   * @returns {FromWorker | undefined}
   */
  #advance(entry) {
    const { id, method, subject, options, checkpoint } = entry.request;
    if (method === "memoryBytes") return this.#done(entry, this.#core.memoryBytes());
    const started = performance.now();
    if (!entry.task) {
      entry.task = new this.#core.Task(method, withLists(subject), options);
      if (checkpoint !== undefined) entry.task.keep(checkpoint);
    }
    if (!this.#shared) entry.request.subject = null;
    const slice = this.#queue.length === 1 && entry.worked > 200 ? LONE_SLICE_MS : SLICE_MS;
    const ms = Math.max(1, Math.min(slice, entry.deadline - started));
    const value = this.#shared ? entry.task.advanceShared(ms) : entry.task.advance(ms);
    entry.worked += performance.now() - started;
    if (value === false) return { type: "bulky", id, subject, best: entry.task.progress() ?? entry.best };
    return value === undefined ? undefined : this.#done(entry, value);
  }

  /**
   * The last message of a task that has begun and is out of time, unless it may go on to its first answer.
   * @param {Entry} entry
   */
  #cutShort(entry) {
    const { task, request, deadline, worked, grace } = entry;
    if (!task || (performance.now() < deadline && worked < request.workMs)) return;
    entry.best = task.progress() ?? entry.best;
    if (entry.best !== undefined) return this.#done(entry, entry.best);
    if (!request.partial || worked > grace) return this.#refused(entry, STOPPED);
  }

  /** @param {Entry} entry */
  #save(entry) {
    const text = entry.task?.checkpoint();
    if (text === undefined) return;
    if (text !== entry.saved) this.#line.send({ type: "checkpoint", id: entry.request.id, text });
    [entry.saved, entry.savedAt] = [text, performance.now()];
  }

  /** @param {Entry} entry */
  #report(entry) {
    if (this.#line.isSending || performance.now() < entry.reported + REPORT_MS) return;
    const [best, stage] = [entry.task?.progress(), entry.task?.stage()];
    if (best === undefined && !stage) return;
    entry.best = best ?? entry.best;
    this.#line.send({ type: "progress", id: entry.request.id, best, stage });
    entry.reported = performance.now();
  }
}
