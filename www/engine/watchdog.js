// Notices a worker that has died without a word, where there is no lock to tell. It counts ticks and not time, since
// a page that was itself held up has yet to read the worker's messages.

const TICK_MS = 1000;
const SILENT_TICKS = 60;

export class Watchdog {
  #ticks = 0;
  /** @type {ReturnType<typeof setInterval> | undefined} */
  #timer;
  #onSilent;

  /** @param {() => void} onSilent */
  constructor(onSilent) {
    this.#onSilent = onSilent;
  }

  hear() {
    this.#ticks = 0;
  }

  /** @param {boolean} waiting Whether any answer is awaited. */
  watch(waiting) {
    if (waiting) {
      this.#timer ??= setInterval(() => ++this.#ticks >= SILENT_TICKS && this.#onSilent(), TICK_MS);
    } else {
      clearInterval(this.#timer);
      [this.#timer, this.#ticks] = [undefined, 0];
    }
  }
}
