// Sends a message that holds long lists in parcels. Copying one whole would block the page's thread for a second, and
// with it every other request. Each parcel waits for the receipt of the one before, so that none pile up.

/**
 * @typedef {{ type: "head", message: any, lists: unknown[][], lengths: number[] }
 *   | { type: "parcel", list: number, start: number, items: unknown[] }
 *   | { type: "end" | "receipt" }} Packaging
 */

/** The numbers in a parcel: a few milliseconds of copying. */
const PARCEL = 2 ** 17;

/** @param {any} item */
function weightOf(item) {
  if (typeof item === "string") return 8 + item.length / 16;
  return typeof item === "object" ? 16 + (item?.length ?? 0) : 1;
}

/** @type {(list: unknown) => boolean} */
const isLong = (list) => Array.isArray(list) && list.length * weightOf(list[0]) > PARCEL;

/**
 * A copy of the value with an empty list in the place of each long one.
 * @param {any} value
 * @param {Map<unknown[], unknown[]>} lists Gains each empty list, with what is to go into it.
 * @param {Map<unknown, unknown>} copies
 * @returns {any}
 */
function withoutLists(value, lists, copies = new Map()) {
  if (copies.has(value)) return copies.get(value);
  if (!isLong(value) && Object.prototype.toString.call(value) !== "[object Object]") return value;
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  if (Array.isArray(copy) && !isLong(value[0])) lists.set(copy, value);
  else {
    const entries = Object.entries(value).map(([key, item]) => [key, withoutLists(item, lists, copies)]);
    Object.assign(copy, Object.fromEntries(entries));
  }
  return copy;
}

/**
 * @param {unknown[][]} lists
 * @returns {Generator<Packaging>}
 */
function* parcelsOf(lists) {
  for (const [list, items] of lists.entries()) {
    const count = Math.ceil(PARCEL / weightOf(items[0]));
    for (let start = 0; start < items.length; start += count)
      yield { type: "parcel", list, start, items: items.slice(start, start + count) };
  }
}

/**
 * One end of a line whose other end is of this class too. Messages keep their order.
 * @template {{ type: string }} Sent
 * @template {{ type: string }} Received
 */
export class Parcels {
  /** @type {{ head: Packaging, parcels: Generator<Packaging> }[]} */
  #outgoing = [];
  /** @type {{ message: Received, lists: unknown[][] } | undefined} */
  #incoming;
  #post;
  #deliver;

  /**
   * @param {(message: any) => void} post
   * @param {(message: Received) => void} deliver
   */
  constructor(post, deliver) {
    this.#post = post;
    this.#deliver = deliver;
  }

  get isSending() {
    return this.#outgoing.length > 0;
  }

  /** @param {Sent} message */
  send(message) {
    const lists = new Map();
    const stripped = withoutLists(message, lists);
    if (lists.size === 0 && !this.isSending) return this.#post(message);
    const lengths = [...lists.values()].map((list) => list.length);
    /** @type {Packaging} */
    let head = { type: "head", message: stripped, lists: [...lists.keys()], lengths };
    // A message that cannot be copied must fail now, and not when its turn comes.
    if (this.isSending) head = structuredClone(head);
    else this.#post(head);
    this.#outgoing.push({ head, parcels: parcelsOf([...lists.values()]) });
  }

  /** @param {Received | Packaging} message */
  receive(message) {
    const packaging = /** @type {Packaging} */ (message);
    if (packaging.type === "receipt") return this.#sendNext();
    if (packaging.type === "end") return this.#unpack();
    if (packaging.type === "head") {
      this.#incoming = packaging;
      // A list that grew would be copied again and again.
      packaging.lists.forEach((list, index) => (list.length = packaging.lengths[index]));
    } else if (packaging.type === "parcel") {
      const list = this.#incoming?.lists[packaging.list] ?? [];
      packaging.items.forEach((item, index) => (list[packaging.start + index] = item));
    } else return this.#deliver(/** @type {Received} */ (message));
    this.#post({ type: "receipt" });
  }

  #unpack() {
    const whole = this.#incoming?.message;
    this.#incoming = undefined;
    if (whole) this.#deliver(whole);
  }

  #sendNext() {
    const { value, done } = this.#outgoing[0].parcels.next();
    try {
      if (!done) return this.#post(value);
    } catch {
      // Something in a list cannot be copied. In its place stands what Rust refuses in the name of the field.
      return this.#post({ ...value, items: [{}] });
    }
    this.#post({ type: "end" });
    this.#outgoing.shift();
    if (this.isSending) this.#post(this.#outgoing[0].head);
  }
}
