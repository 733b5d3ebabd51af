// What long searches found, kept in the browser so that it survives a reload.
import { FIELDS, fieldText } from "./kinds.js";

/** @typedef {{ value: any, isFinished: boolean }} Kept */

const STORE = "cyclic-squares searches";
/** The oldest go first. All of them take a fifth of what browsers allow. */
const [MOST_CHARACTERS, MOST_ENTRIES] = [1_000_000, 64];

/** A spec that comes back from its link has text where it had lists. @param {unknown[]} inputs */
const textOf = (inputs) =>
  JSON.stringify(inputs, (key, value) => (Object.hasOwn(FIELDS, key) ? fieldText(value) : value));

export class Memory {
  #version;

  /** @param {string} version Of the page. Another version may have corrected a result, and so computes it again. */
  constructor(version) {
    this.#version = version;
  }

  /**
   * Reads afresh each time, since other tabs write here too.
   * @returns {[name: string, inputs: string, kept: Kept][]}
   */
  #entries() {
    try {
      const { version, entries } = JSON.parse(localStorage.getItem(STORE) ?? "");
      return version === this.#version ? entries.filter(Array.isArray) : [];
    } catch {
      return [];
    }
  }

  /**
   * @param {string} name
   * @param {unknown[]} inputs
   */
  recall(name, inputs) {
    const named = this.#entries().filter(([other]) => other === name);
    const text = named.length > 0 && textOf(inputs);
    return named.find(([, other]) => other === text)?.[2];
  }

  /**
   * @param {string} name
   * @param {unknown[]} inputs
   * @param {Kept} kept
   */
  keep(name, inputs, kept) {
    const text = textOf(inputs);
    const others = this.#entries().filter((entry) => entry[0] !== name || entry[1] !== text);
    let room = MOST_CHARACTERS;
    const fits = (/** @type {unknown} */ entry) => {
      const { length } = JSON.stringify(entry);
      if (length > room) return false;
      room -= length;
      return true;
    };
    const entries = [[name, text, kept], ...others].filter(fits).slice(0, MOST_ENTRIES);
    try {
      localStorage.setItem(STORE, JSON.stringify({ version: this.#version, entries }));
    } catch {
      // Storage is full or forbidden. The result still stands in the page.
    }
  }
}
