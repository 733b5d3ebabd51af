import { following } from "./following.js";
import { asSpec } from "./kinds.js";
import { EXAMPLE } from "./starter.js";
import { givenForm, NO_QUANTUM, QUANTUM_SEARCH } from "./quantum.js";
import { Slot } from "./slot.js";

/** @import { Calculator } from "../engine/calculator.js" */
/** @import { Run } from "../engine/run.js" */
/** @import { Analysis, ElementNotation, QuantumCode, Spec } from "../generated/types.js" */
/** @import { Draft } from "./kinds.js" */
/** @import { State } from "./link.js" */
/** @typedef {{ spec: Spec, analysis: Analysis }} Result */
/**
 * What a calculator needs of the page or element around it.
 * @typedef {object} Host
 * @property {Calculator} calculator
 * @property {(session: Session) => void} draw
 * @property {boolean} [isPage] Whether it is the full page, where `show` names the open tab.
 * @property {import("./memory.js").Memory} [memory]
 * @property {() => string} pageAddress Where the full page is.
 * @property {(state: State, typedIn?: string) => void} [onChange] The user changed the state, perhaps by typing in a box.
 * @property {(result: Result) => void} [onResult]
 * @property {(code: QuantumCode) => void} [onQuantumCode] In place of that, for a quantum code that is given by itself.
 * @property {(error: Error) => void} [onRefusal]
 */

/** The settings that hold words, which belong to one code. */
const WORDS = ["message", "otherMessage", "received", "damage"];
/** @type {ElementNotation[]} */
const NOTATIONS = ["powers", "numbers", "polynomials"];
const FRAME_MS = 12;
/** How long a code waits for its square before it is shown alone. */
const SQUARE_WAIT_MS = 300;

const isSet = (/** @type {string | undefined} */ flag) => !["false", "0", undefined].includes(flag);

/** The state of one calculator, and the answers that its panels have asked for. */
export class Session {
  /** @type {State} */
  state = { spec: EXAMPLE, view: {} };
  /** The last spec that was accepted. It stays on show while a later one is refused. @type {Result | undefined} */
  good;
  /** Something to tell the user that belongs to no panel. */
  notice = "";
  /** The results in a file that was opened. @type {State & { results: any } | undefined} */
  opened;
  /** What was typed as words of a code that the user has since left. @type {Record<string, string> | undefined} */
  leftWords;
  /** The names of the panels that the layout draws, in their order. @type {string[]} */
  onShow = [];
  /** @type {Map<string, Slot<any>>} */
  #slots = new Map();
  /** @type {Set<Slot<any>>} */
  #used = new Set();
  /** Those that the panel which is being drawn has asked for. @type {Set<Slot<any>>} */
  #asked = new Set();
  /** @type {Map<string, { key: unknown, value: any }>} */
  #locals = new Map();
  /** @type {Error | undefined} */
  #refusal;
  /** The last result that the host was told. @type {Result | QuantumCode | undefined} */
  #announced;
  #due = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #active = false;

  /** @param {Host} host */
  constructor(host) {
    this.host = host;
    this.calculator = host.calculator;
  }

  get readonly() {
    return isSet(this.state.view.readonly) || Boolean(this.picture);
  }

  /** The name of the one picture that is all that an embedded calculator shows. */
  get picture() {
    return this.host.isPage ? undefined : this.state.view.picture?.trim().toLowerCase();
  }

  /** Whether an embedded calculator leaves the explaining to the notes around it. */
  get isBrief() {
    return !this.host.isPage && isSet(this.state.view.brief);
  }

  /** How field elements are written. */
  get elements() {
    return NOTATIONS.find((name) => name === this.state.view.elements?.toLowerCase()) ?? "auto";
  }

  get analysis() {
    const { spec } = this.state;
    return this.queryInNotation("analysis", [spec], async (run) => {
      const resultOf = (/** @type {Analysis} */ analysis) => ({ spec: asSpec(spec), analysis });
      /** @type {ReturnType<typeof setTimeout> | undefined} */
      let timer;
      const onProgress = (/** @type {Analysis} */ alone) =>
        (timer ??= setTimeout(() => run.onProgress?.(resultOf(alone), null), SQUARE_WAIT_MS));
      return resultOf(
        await this.calculator
          .analyze(asSpec(spec), { ...run, onProgress })
          .finally(() => clearTimeout(timer)),
      );
    });
  }

  get isActive() {
    return this.#active;
  }

  /** Whether something that started by itself is still being computed or drawn. */
  get isBusy() {
    return (
      this.#timer !== undefined || [...this.#slots.values()].some(({ running, asked }) => running && !asked)
    );
  }

  /** While inactive, it computes and draws nothing. @param {boolean} active */
  setActive(active) {
    this.#active = active;
    if (!active) this.#slots.forEach((slot) => slot.running && slot.reset(undefined));
    this.redraw();
  }

  redraw = () => {
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => {
      this.#due = false;
      clearTimeout(this.#timer);
      this.#timer = undefined;
      if (this.#active) this.#draw();
    });
  };

  /** Answers come in bursts, and a drawing for each would slow the page down. */
  #redrawSoon = () => {
    this.#timer ??= setTimeout(this.redraw, FRAME_MS);
  };

  #draw() {
    this.#used.clear();
    for (const slot of this.#slots.values()) slot.drawn.clear();
    const analysis = givenForm(this.state.view) ? undefined : this.analysis;
    const previous = this.good;
    this.good = analysis && (analysis.current ?? previous);
    this.host.draw(this);
    for (const slot of this.#slots.values()) {
      // A job that the user started goes on behind another tab, for as long as it is about the code on show.
      const outdated = this.good?.spec !== previous?.spec && slot.inputs?.includes(previous?.spec);
      if (slot.running && !this.#used.has(slot) && (!slot.asked || outdated)) slot.reset(undefined);
    }
    if (analysis) return this.#announce(analysis, this.host.onResult);
    const search = this.#slots.get(QUANTUM_SEARCH);
    const own = search && this.#used.has(search) ? search : [...this.#used].find(({ error }) => error);
    if (own) this.#announce(own, this.host.onQuantumCode);
  }

  /**
   * Tells the host of each answer and each refusal once.
   * @param {Slot<any>} slot
   * @param {((answer: any) => void) | undefined} tell
   */
  #announce({ current, error, running }, tell) {
    const refused = error !== this.#refusal && error;
    this.#refusal = error;
    if (current && !running && current !== this.#announced) {
      this.#announced = current;
      tell?.(current);
    }
    if (refused) this.host.onRefusal?.(refused);
  }

  /**
   * The answer for these inputs, which is requested if they have changed. Call it while drawing.
   * @template T
   * @param {string} name
   * @param {unknown[]} inputs Compared by identity.
   * @param {(run: Run<any>) => Promise<T>} compute
   * @param {{ workMs?: number, manual?: boolean, kept?: boolean }} [options] A manual one waits for `ask`. What the user
   *   asks of a kept one survives a reload, so the JSON of its inputs must determine it.
   * @returns {Slot<T>}
   */
  query(name, inputs, compute, { workMs, manual, kept } = {}) {
    const slot = this.#slots.get(name) ?? new Slot(this.#redrawSoon);
    this.#slots.set(name, slot);
    this.#used.add(slot);
    this.#asked.add(slot);
    slot.compute = compute;
    if (!slot.isFor(inputs)) {
      slot.reset(inputs);
      const memory = kept ? this.host.memory : undefined;
      slot.onKeep = (found) => memory?.keep(name, inputs, found);
      slot.restore(memory?.recall(name, inputs), memory?.recallEarlier(name, inputs));
      if (!slot.fresh && !slot.checkpoint && !manual) slot.start(workMs);
    }
    return slot;
  }

  /**
   * The same for an answer whose texts hold field elements.
   * @template T
   * @param {string} name
   * @param {unknown[]} inputs
   * @param {(run: Run<any>) => Promise<T>} compute
   */
  queryInNotation(name, inputs, compute) {
    const { elements } = this;
    return this.query(name, [...inputs, elements], (run) => compute({ ...run, elements }));
  }

  /**
   * Draws something, and says which answers it rests on.
   * @template T
   * @param {() => T} draw
   * @returns {[T, Slot<any>[]]}
   */
  withSlots(draw) {
    this.#asked = new Set();
    const drawn = draw();
    return [drawn, [...this.#asked]];
  }

  /**
   * The answer for these inputs, if some panel has asked for it.
   * @param {string} name
   * @param {unknown[]} inputs
   */
  peek(name, inputs) {
    const slot = this.#slots.get(name);
    return slot?.isFor(inputs) ? slot.current : undefined;
  }

  /**
   * A panel's own passing state, such as its zoom. It starts afresh when `key` changes.
   * @template T
   * @param {string} name
   * @param {unknown} key
   * @param {() => T} start
   * @returns {T}
   */
  local(name, key, start) {
    const known = this.#locals.get(name);
    if (known && known.key === key) return known.value;
    const value = start();
    this.#locals.set(name, { key, value });
    return value;
  }

  /**
   * @template {object} T
   * @param {T} local
   * @param {Partial<T>} changes
   */
  change(local, changes) {
    Object.assign(local, changes);
    this.redraw();
  }

  /**
   * Takes a state that comes from outside: a link, or attributes.
   * @param {State} state
   */
  load({ spec, view }) {
    const same = JSON.stringify(spec) === JSON.stringify(this.state.spec);
    [this.state, this.notice] = [{ spec: same ? this.state.spec : spec, view }, ""];
    this.redraw();
  }

  /**
   * Takes a change that the user made. A spec that comes without a view leaves the words of the last one behind.
   * @param {Partial<State>} changes
   * @param {string} [typedIn]
   */
  edit(changes, typedIn) {
    const view = changes.view ?? (changes.spec ? this.#viewFor(changes.spec, {}) : this.state.view);
    [this.state, this.notice] = [{ spec: changes.spec ?? this.state.spec, view }, ""];
    this.host.onChange?.(this.state, typedIn);
    this.redraw();
  }

  /**
   * @param {Record<string, string | undefined>} settings One that is undefined is taken out.
   * @param {string} [typedIn]
   */
  editView(settings, typedIn) {
    this.edit({ view: this.viewWith(settings) }, typedIn);
  }

  /**
   * Takes another code, with the settings that go with it.
   * @param {Draft} spec
   * @param {Record<string, string | undefined>} settings
   */
  open(spec, settings) {
    this.edit({ spec, view: this.#viewFor(spec, { ...NO_QUANTUM, ...settings }) });
  }

  /**
   * @param {Draft} spec
   * @param {Record<string, string | undefined>} settings
   */
  #viewFor(spec, settings) {
    const words = spec === this.state.spec ? [] : WORDS.filter((key) => key in this.state.view);
    const typed = words.filter((key) => key !== "damage").map((key) => [key, this.state.view[key]]);
    if (typed.length > 0) this.leftWords = Object.fromEntries(typed);
    return this.viewWith({
      ...Object.fromEntries(words.map((key) => [key, undefined])),
      ...(this.host.isPage ? following(this.state.view) : {}),
      ...settings,
    });
  }

  /** The view as it would be with these. @param {Record<string, string | undefined>} settings */
  viewWith(settings) {
    const kept = Object.entries({ ...this.state.view, ...settings }).filter(
      ([, value]) => value !== undefined,
    );
    return /** @type {State["view"]} */ (Object.fromEntries(kept));
  }

  /** @param {string} notice */
  tell(notice) {
    this.notice = notice;
    this.redraw();
  }
}
