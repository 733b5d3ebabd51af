// Starts the calculators that nobody has scrolled to, so that a page prints whole.

/** @import { Session } from "./session.js" */

/** How long the page has to itself at first, and how often the queue then looks for a lull. */
const [FIRST_MS, POLL_MS] = [500, 100];

/** They start one at a time, and only while none is computing by itself, so that those in view come first. */
export class IdleQueue {
  /** @type {Map<Session, () => void>} */
  #starts = new Map();
  #isPolling = false;

  /**
   * @param {Session} session
   * @param {() => void} start
   */
  add(session, start) {
    this.#starts.set(session, start);
    if (!this.#isPolling) this.#poll(FIRST_MS);
  }

  /** @param {Session} session */
  delete(session) {
    this.#starts.delete(session);
  }

  /** @param {number} ms */
  #poll(ms) {
    this.#isPolling = true;
    // Safari has no idle callbacks.
    setTimeout(() => (globalThis.requestIdleCallback ?? setTimeout)(this.#next), ms);
  }

  #next = () => {
    const sessions = [...this.#starts.keys()];
    const waiting = sessions.find(({ isActive }) => !isActive);
    this.#isPolling = false;
    if (!waiting) return;
    if (!sessions.some(({ isBusy }) => isBusy)) this.#starts.get(waiting)?.();
    this.#poll(POLL_MS);
  };
}
