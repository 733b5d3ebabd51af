import { DISCARD } from "../engine/run.js";

/** @import { Run } from "../engine/run.js" */
/** @import { CalculatorError } from "../engine/errors.js" */
/** @import { Kept } from "./memory.js" */
/** @import { Stage } from "../generated/types.js" */

/** What a job may take without being asked for. A link can therefore start nothing long. */
const AUTOMATIC_MS = 3000;
/** How often the value of a search is kept, besides with each checkpoint. */
const KEEP_MS = 2000;

/**
 * One answer that a panel shows. Only its latest request can fill it, and its last value stays until that does.
 * @template T
 */
export class Slot {
  /** @type {T | undefined} */
  value;
  /** Whether the value answers the current inputs. */
  fresh = false;
  /** @type {CalculatorError | undefined} */
  error;
  /** @type {Stage | null} */
  stage = null;
  running = false;
  /** Whether the user started the current run, which then has no time limit. */
  asked = false;
  /** Whether the user stopped it. */
  stopped = false;
  /** What an earlier version of the page found, until this one has come to its end. @type {Kept | undefined} */
  earlier;
  /** Whether that is the value. */
  showsEarlier = false;
  /** @type {unknown[] | undefined} */
  inputs;
  /** @type {(run: Run<T>) => Promise<T>} */
  compute = () => new Promise(() => {});
  /** Combines the answers of two runs on the same inputs. @type {(old: T, next: T) => T} */
  merge = (_, next) => next;
  /** Takes what a run that the user started has found, now and then and at its end. @type {((kept: Kept) => void) | undefined} */
  onKeep;
  /** Where the last run that the user started has got to, unless it came to its end. @type {string | undefined} */
  checkpoint;
  /** Those of its controls that the drawing under way has already. @type {Set<string>} */
  drawn = new Set();
  #keptAt = 0;
  #controller = new AbortController();
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** The value, if it answers the current inputs. */
  get current() {
    return this.fresh ? this.value : undefined;
  }

  /** @param {unknown[]} inputs Compared by identity. */
  isFor(inputs) {
    return (
      this.inputs?.length === inputs.length && inputs.every((input, index) => input === this.inputs?.[index])
    );
  }

  /** @param {unknown[] | undefined} inputs */
  reset(inputs) {
    this.#controller.abort(DISCARD);
    this.inputs = inputs;
    this.fresh = this.running = this.asked = this.stopped = this.showsEarlier = false;
    this.error = this.earlier = this.checkpoint = undefined;
  }

  /**
   * Takes up what other visits found.
   * @param {Kept | undefined} own With this version of the page.
   * @param {Kept | undefined} earlier
   */
  restore(own, earlier) {
    const kept = own ?? earlier;
    [this.earlier, this.showsEarlier] = [earlier, earlier?.value !== undefined && !own];
    if (!kept) return;
    [this.value, this.fresh] = [kept.value, kept.value !== undefined];
    [this.asked, this.stopped, this.checkpoint] = [true, !kept.isFinished, kept.checkpoint];
  }

  showEarlier() {
    this.restore(undefined, this.earlier);
    this.#changed();
  }

  #keep() {
    if (!this.asked || (!this.fresh && !this.checkpoint) || this.showsEarlier) return;
    const isFinished = !this.running && !this.stopped && !this.error;
    this.#keptAt = performance.now();
    if (isFinished) this.earlier = this.checkpoint = undefined;
    this.onKeep?.({ value: this.current, isFinished, checkpoint: this.checkpoint });
  }

  /** Runs until it is done or stopped. */
  ask() {
    this.start(Infinity);
    this.#changed();
  }

  /** Starts over, as if its inputs were new. */
  retry() {
    this.reset(undefined);
    this.#changed();
  }

  start(workMs = AUTOMATIC_MS) {
    this.#controller.abort(DISCARD);
    const { signal } = (this.#controller = new AbortController());
    [this.running, this.asked, this.stopped, this.error, this.stage] = [
      true,
      workMs === Infinity,
      false,
      undefined,
      null,
    ];
    const ifLatest = (/** @type {() => void} */ change) => {
      if (signal.aborted) return;
      change();
      this.#changed();
    };
    const take = (/** @type {T} */ value) => {
      // What is being checked must not prop up the check.
      this.value =
        this.fresh && this.value !== undefined && !this.showsEarlier ? this.merge(this.value, value) : value;
      [this.fresh, this.showsEarlier] = [true, false];
    };
    /** @type {Run<T>["onProgress"]} */
    const onProgress = (best, stage) =>
      ifLatest(() => {
        if (best !== undefined) take(best);
        if (performance.now() - this.#keptAt > KEEP_MS) this.#keep();
        this.stage = stage ?? this.stage;
      });
    const onCheckpoint = (/** @type {string} */ text) =>
      ifLatest(() => {
        this.checkpoint = text;
        this.#keep();
      });
    const saving = this.asked ? { checkpoint: this.checkpoint, onCheckpoint } : {};
    this.compute({ signal, workMs, onProgress, ...saving })
      .then((value) => ifLatest(() => take(value)))
      .catch((error) =>
        ifLatest(() => {
          this.error = error;
          // There is no other to give, so the next run starts afresh.
          if (error.field === "checkpoint") this.checkpoint = undefined;
        }),
      )
      .finally(() =>
        ifLatest(() => {
          this.running = false;
          this.#keep();
        }),
      );
  }

  /** Keeps what the run has reported. */
  stop() {
    this.#controller.abort(DISCARD);
    [this.running, this.stopped] = [false, true];
    this.#keep();
    this.#changed();
  }
}
