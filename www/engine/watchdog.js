// Notices a worker that is stuck in one step, or gone. It counts ticks and not time, since a page that was itself
// held up has yet to read the worker's messages.

/** @import { FromWorker } from "./protocol.js" */

const TICK_MS = 250;
/** Turns take milliseconds, but a few steps on very long polynomials or texts cannot pause. */
const STUCK_MS = 2000;
const SILENT_MS = 60_000;

export class Watchdog {
  /** The request whose turn it is. @type {number | null} */
  #holder = null;
  #waiting = false;
  #quietMs = 0;
  /** @type {ReturnType<typeof setInterval> | undefined} */
  #timer;
  #tick;

  /**
   * @param {(id: number, ms: number) => void} onStuck Called for as long as one turn goes on.
   * @param {() => void} onSilent
   */
  constructor(onStuck, onSilent) {
    this.#tick = () => {
      this.#quietMs += TICK_MS;
      if (this.#holder !== null && this.#quietMs >= STUCK_MS) onStuck(this.#holder, this.#quietMs);
      else if (this.#quietMs >= SILENT_MS) onSilent();
    };
  }

  /** @param {FromWorker} message */
  hear(message) {
    this.#quietMs = 0;
    if (message.type === "turn") this.#holder = message.id;
    this.watch(this.#waiting);
  }

  /** @param {boolean} waiting Whether any answer is awaited. */
  watch(waiting) {
    this.#waiting = waiting;
    if (waiting || this.#holder !== null) {
      this.#timer ??= setInterval(this.#tick, TICK_MS);
    } else {
      clearInterval(this.#timer);
      [this.#timer, this.#quietMs] = [undefined, 0];
    }
  }

  /** Forgets a worker that has been ended. */
  reset() {
    this.#holder = null;
    this.watch(false);
  }
}
