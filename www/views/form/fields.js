// The boxes of one construction or step, each with how it was read or why it was refused.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { openDoubts } from "../../state/doubts.js";
import { changedAt, FIELDS, fieldText, LABELS, withChanges, withField } from "../../state/kinds.js";
import { inOrder, isDescending, ORDER_FLAGS, ORDERED_FIELDS, orderFlag } from "../../state/order.js";
import { Supplied } from "../../state/supplied.js";
import { checkBox, inputOf, isOn, markedRefusal, menu, numberBox, onDemand } from "../parts/controls.js";
import { fileButton, onFileDrag, tellNotOpened, textOfFile } from "../parts/files.js";
import { orderSwitch } from "../parts/order.js";
import { explained } from "../text/terms.js";
import { formula, polynomial, prose } from "../text/typeset.js";

/** @import { Offer } from "../../generated/types.js" */
/** @import { Draft } from "../../state/kinds.js" */
/** @import { Session } from "../../state/session.js" */

/** A text box with more than this makes typing lag. */
export const EDITABLE_CHARACTERS = 200_000;

/** Typing in one of these fields clears the others, which would contradict it. @type {Record<string, string>} */
const RIVALS = {
  "bch.distance": "dimension",
  "bch.dimension": "distance",
  "shorten.count": "positions",
  "shorten.positions": "count",
  "puncture.count": "positions",
  "puncture.positions": "count",
  "matrix.rows": "index entries blockSize",
  "quasiCyclic.polynomials": "exponents",
  "quasiCyclic.exponents": "polynomials",
  "polynomialCode.notation": "degree",
};
/** These have a place of their own, or show only when they matter. */
const APART = ["root", "modulus", "index", ...ORDER_FLAGS];
/** Rust names no more matrices of a file than this. */
const NAMED_MATRICES = 1000;

/** Whether q has a proper divisor, so that F_q is built on a polynomial. @param {number} q */
const isComposite = (q) => Array.from({ length: 255 }, (_, i) => i + 2).some((p) => p < q && q % p === 0);

/** @type {(session: Session) => Supplied} */
export const suppliedOf = (session) => session.local("supplied", null, () => new Supplied());

export class SpecFields {
  /**
   * @param {Session} session
   * @param {Draft} spec
   * @param {string[]} path
   */
  constructor(session, spec, path) {
    this.session = session;
    this.spec = spec;
    this.path = path;
    const { error, current } = session.analysis;
    const isHere = (/** @type {string[]} */ other) => other.join() === path.join();
    this.error = error && ["invalid", "limit"].includes(error.code) && isHere(error.path) ? error : undefined;
    // The offers of an open doubt stand beside the result.
    const doubts = current ? openDoubts(session, current).filter((doubt) => isHere(doubt.path)) : [];
    const isOwn = (/** @type {Offer} */ { label, changes }) =>
      changes.index !== undefined ||
      !doubts.some(({ offers }) => offers.some((offer) => offer.label === label));
    this.readings = (current?.analysis.readings ?? [])
      .filter((reading) => isHere(reading.path))
      .map((reading) => ({ ...reading, offers: reading.offers.filter(isOwn) }));
  }

  /**
   * @param {string} field
   * @param {string | boolean} value
   */
  set(field, value) {
    const change = (/** @type {Draft} */ part) => {
      const rivals = value !== "" || field === "notation" ? RIVALS[`${part.kind}.${field}`]?.split(" ") : [];
      const cleared = (rivals ?? []).reduce((rest, rival) => withField(rest, rival, ""), part);
      const changed = withField(cleared, field, value);
      // Rows that are typed here are the user's own. Only older links have rows that stand for their span alone.
      const own = field === "rows" ? { ...changed, asGiven: true } : changed;
      return ORDERED_FIELDS.includes(field) && isDescending(this.session.state.view)
        ? inOrder(own, true)
        : own;
    };
    this.#edit(change, field === "asGiven", typeof value === "string" ? `${this.path}.${field}` : undefined);
  }

  /**
   * @param {(part: Draft) => Draft} change
   * @param {boolean} keepsCode
   * @param {string} [typedIn]
   */
  #edit(change, keepsCode, typedIn) {
    const { session } = this;
    const { spec, view } = session.state;
    const edited = (/** @type {Draft} */ part) =>
      keepsCode ? change(part) : suppliedOf(session).edited(part, change);
    session.edit({ spec: changedAt(spec, this.path, edited), view: keepsCode ? view : undefined }, typedIn);
  }

  /**
   * @param {string[]} fields
   * @param {string[]} [drawn] Those that stand elsewhere already.
   */
  draw(fields, drawn = []) {
    const { error, spec, session, readings } = this;
    const isShown = (/** @type {string} */ field) =>
      field in FIELDS &&
      ![...APART, ...drawn].includes(field) &&
      (field !== "degree" || spec.notation === "normal" || "degree" in spec) &&
      (field !== "blockSize" ||
        "blockSize" in spec ||
        Boolean(error?.offers.some(({ changes }) => changes.blockSize))) &&
      (field !== "entries" || "entries" in spec);
    const ofType = (/** @type {(string | undefined)[]} */ ...types) =>
      fields.filter((field) => isShown(field) && types.includes(FIELDS[field].type));
    const optional = (/** @type {string} */ field, /** @type {string} */ title, matters = true) => {
      const isWanted = Boolean(spec[field]) || error?.field === field;
      return fields.includes(field) && (matters || isWanted)
        ? onDemand(session, title, () => this.#text(field), isWanted)
        : nothing;
    };
    const ignored = readings.filter(({ field }) => !fields.includes(field)).flatMap(({ notes }) => notes);
    const ways = error?.offers.filter(({ changes }) => changes.index === undefined) ?? [];
    const ofNumbers = readings.filter(
      ({ field }) => fields.includes(field) && FIELDS[field] && !FIELDS[field].type,
    );
    return html`<div class="numbers">${ofType(undefined).map((field) => this.number(field))}</div>
      ${ofNumbers.map(({ field, text, notes, offers }) => html`<p class="reading" data-reading=${field}>${prose(`Read ${field} as ${text}.`)} ${notes.join(" ")} ${this.#offers(offers)}</p>`)}
      ${ofType("text", "matrix").map((field) => (["rows", "exponents"].includes(field) ? this.#matrix(field) : this.#text(field)))}
      ${ofType("menu").map((field) => this.#menu(field))} ${ofType("flag").map((field) => this.#flag(field))}
      ${orderFlag(spec) ? orderSwitch(session) : nothing}
      ${optional("modulus", "Choose the modulus of the field", isComposite(Number(spec.q ?? session.good?.analysis.q)))}
      ${optional("root", "Choose the root β")} ${ignored.map((note) => html`<p class="reading">${note}</p>`)}
      ${error ? markedRefusal(error, spec[error.field], this.#offers(ways), LABELS[`${spec.kind}.${error.field}`]) : nothing}`;
  }

  /** @param {Offer} offer */
  #take({ changes }) {
    this.#edit((part) => withChanges(part, changes), false);
  }

  /** @param {Offer[]} offers */
  #offers(offers) {
    return offers.length === 0
      ? nothing
      : html`<span class="controls">${offers.map((offer) => html`<button @click=${() => this.#take(offer)}>${prose(offer.label)}</button>`)}</span>`;
  }

  /** Chooses among the matrices of a file. The list stays while the choice is being read. */
  #picker() {
    const { session, spec, error } = this;
    const offers = error?.offers ?? this.readings.find(({ field }) => field === "rows")?.offers;
    const state = session.local(`matrices at ${this.path}`, spec.rows, () => ({
      matrices: /** @type {Offer[]} */ ([]),
    }));
    if (offers) state.matrices = offers.filter(({ changes }) => changes.index !== undefined);
    const { matrices } = state;
    /** @type {[string, string][]} */
    const options = matrices.map(({ label, changes }) => [String(changes.index), label]);
    const none = error || spec.index !== undefined ? "Choose one…" : "All rows as one";
    const needsBox = matrices.length >= NAMED_MATRICES || error?.field === "index";
    return html`${options.length > 0 ? menu("Which matrix", "index", { "": [["", none], ...options] }, fieldText(spec.index), (index) => this.set("index", index)) : nothing}
      ${needsBox ? this.number("index") : nothing}`;
  }

  /** @param {string} field */
  #menu(field) {
    const { label, options = [] } = FIELDS[field];
    return menu(label, field, { "": options }, fieldText(this.spec[field]), (value) =>
      this.set(field, value),
    );
  }

  /**
   * @param {string} field
   * @param {(text: string) => void} [onInput]
   * @param {unknown} [value]
   */
  number(field, onInput = (text) => this.set(field, text), value = this.spec[field]) {
    const label =
      this.spec.positions && this.spec.count
        ? FIELDS[field].label
        : (LABELS[`${this.spec.kind}.${field}`] ?? FIELDS[field].label);
    const found =
      this.spec.q === undefined && field === "q" && this.path.length === 0 && this.session.good?.analysis.q;
    const hint = this.spec.kind === "subfieldSubcode" ? "prime" : String(found || (FIELDS[field].hint ?? ""));
    return numberBox(label, field, fieldText(value), onInput, {
      hint: hint || undefined,
      invalid: this.error?.field === field,
    });
  }

  /** @param {string} field */
  #flag(field) {
    return checkBox(FIELDS[field].label, field, isOn(this.spec[field]), (checked) =>
      this.set(field, checked),
    );
  }

  /** @param {string} field */
  #text(field) {
    const [{ label, hint, type }, text] = [FIELDS[field], fieldText(this.spec[field], field)];
    const reading = this.readings.find((each) => each.field === field);
    const read =
      reading &&
      (["polynomial", "root", "modulus"].includes(field)
        ? polynomial(reading.text)
        : ["points", "multipliers", "polynomials", "exponents"].includes(field)
          ? formula(reading.text)
          : reading.text);
    const tooLong = text.length > EDITABLE_CHARACTERS;
    const lines = field === "rows" ? 6 : Math.min(6, text.split("\n", 6).length + 1);
    const rows = type === "matrix" ? lines : Math.min(4, Math.ceil((text.length + 1) / 30));
    return html`<label class="field">
        <span>${explained(label)}</span>
        <textarea name=${field} rows=${rows} wrap=${type === "matrix" && field !== "polynomials" ? "off" : "soft"} spellcheck="false" autocapitalize="off" aria-invalid=${this.error?.field === field ? "true" : nothing}
          placeholder=${tooLong ? `${text.length.toLocaleString("en")} characters, too many to show. Paste to replace them.` : (hint ?? "")}
          .value=${live(tooLong ? "" : text.replace(/\r\n?/g, "\n"))} @input=${(/** @type {Event} */ event) => this.set(field, inputOf(event).value)}></textarea>
      </label>
      ${field === "rows" ? this.#picker() : nothing}
      ${reading ? html`<p class="reading">Read as ${read}. ${reading.notes.join(" ")} ${this.#offers(reading.offers.filter(({ changes }) => changes.index === undefined))}</p>` : nothing}`;
  }

  /** A box that takes files too. @param {string} field */
  #matrix(field) {
    const read = async (/** @type {File} */ file) => {
      try {
        this.set(field, await textOfFile(this.session, file));
      } catch (error) {
        tellNotOpened(this.session, file, error);
      }
    };
    // The page takes two files as a quantum code.
    const onDrag = onFileDrag(
      ([file]) => read(file),
      (count) => count !== 2 || !this.session.host.isPage,
    );
    return html`<div @dragover=${onDrag} @drop=${onDrag}>${this.#text(field)}${fileButton("Choose a file…", read)}</div>`;
  }
}
