// The boxes of one construction or step, each with how it was read or why it was refused.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { changedAt, FIELDS, fieldText, LABELS, withField } from "../state/kinds.js";
import { checkBox, inputOf, isOn, markedRefusal, numberBox, onDemand } from "./controls.js";
import { polynomial, prose } from "./typeset.js";

/** @import { Offer } from "../generated/types.js" */
/** @import { Draft } from "../state/kinds.js" */
/** @import { Session } from "../state/session.js" */

/** A text box with more than this makes typing lag. */
const EDITABLE_CHARACTERS = 200_000;
/** Rust's limit on a matrix as text; a larger file is not even read. */
const FILE_BYTES = 2 ** 27;

/** Typing in one of these fields clears the other, which would contradict it. @type {Record<string, string>} */
const RIVALS = { "bch.distance": "dimension", "bch.dimension": "distance", "shorten.count": "positions" };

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
    this.readings = current?.analysis.readings.filter((reading) => isHere(reading.path)) ?? [];
  }

  /**
   * @param {string} field
   * @param {string | boolean} value
   */
  set(field, value) {
    const change = (/** @type {Draft} */ part) => {
      const rival = value !== "" && RIVALS[`${part.kind}.${field}`];
      return withField(rival ? withField(part, rival, "") : part, field, value);
    };
    this.session.edit(
      { spec: changedAt(this.session.state.spec, this.path, change) },
      typeof value === "string" ? `${this.path}.${field}` : undefined,
    );
  }

  /** @param {string[]} fields */
  draw(fields) {
    const ofType = (/** @type {(string | undefined)[]} */ ...types) =>
      fields.filter((field) => field in FIELDS && field !== "root" && types.includes(FIELDS[field].type));
    const { error, spec, session } = this;
    const root = () => this.#text("root");
    return html`<div class="numbers">${ofType(undefined).map((field) => this.#number(field))}</div>
      ${ofType("text", "matrix").map((field) => (field === "rows" ? this.#matrix() : this.#text(field)))}
      ${ofType("flag").map((field) => this.#flag(field))}
      ${!fields.includes("root") ? nothing : onDemand(session, "Choose the root β", root, Boolean(spec.root))}
      ${error ? markedRefusal(error, spec[error.field], this.#offers(error.offers)) : nothing}`;
  }

  /** @param {Offer[]} offers */
  #offers(offers) {
    const { session, path } = this;
    const take = (/** @type {Offer} */ { changes }) =>
      session.edit({ spec: changedAt(session.state.spec, path, (part) => ({ ...part, ...changes })) });
    return offers.length === 0
      ? nothing
      : html`<span class="controls">${offers.map((offer) => html`<button @click=${() => take(offer)}>${prose(offer.label)}</button>`)}</span>`;
  }

  /** @param {string} field */
  #number(field) {
    const label = this.spec.positions
      ? "Chosen positions"
      : (LABELS[`${this.spec.kind}.${field}`] ?? FIELDS[field].label);
    const hint = this.spec.kind === "subfieldSubcode" ? "prime" : FIELDS[field].hint;
    return numberBox(label, field, fieldText(this.spec[field]), (text) => this.set(field, text), {
      hint,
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
    const [{ label, hint, type }, text] = [FIELDS[field], fieldText(this.spec[field])];
    const reading = this.readings.find((each) => each.field === field);
    const read =
      reading && (field === "polynomial" || field === "root" ? polynomial(reading.text) : reading.text);
    const tooLong = text.length > EDITABLE_CHARACTERS;
    const rows = type === "matrix" ? 6 : Math.min(4, Math.ceil((text.length + 1) / 30));
    return html`<label class="field">
        <span>${prose(label)}</span>
        <textarea name=${field} rows=${rows} wrap=${type === "matrix" ? "off" : "soft"} spellcheck="false" autocapitalize="off" aria-invalid=${this.error?.field === field ? "true" : nothing}
          placeholder=${tooLong ? `${text.length.toLocaleString("en")} characters, too many to show. Paste to replace them.` : (hint ?? "")}
          .value=${live(tooLong ? "" : text.replace(/\r\n?/g, "\n"))} @input=${(/** @type {Event} */ event) => this.set(field, inputOf(event).value)}></textarea>
      </label>
      ${reading ? html`<p class="reading">Read as ${read}. ${reading.notes.join(" ")}</p>` : nothing}`;
  }

  #matrix() {
    const read = async (/** @type {File | undefined} */ file) => {
      try {
        if (file && file.size > FILE_BYTES) throw new Error("It is larger than 128 MiB, which is the limit.");
        if (file)
          this.set("rows", await this.session.calculator.decode(new Uint8Array(await file.arrayBuffer())));
      } catch (error) {
        this.session.tell(`${file?.name} was not opened. ${/** @type {Error} */ (error).message}`);
      }
    };
    const onDrag = (/** @type {DragEvent} */ event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") read(event.dataTransfer.files[0]);
    };
    return html`<div @dragover=${onDrag} @drop=${onDrag}>${this.#text("rows")}${fileButton("Choose a file…", read)}</div>`;
  }
}

/**
 * @param {string} label
 * @param {(file: File) => void} open
 */
export function fileButton(label, open) {
  const onChange = (/** @type {Event} */ event) => {
    const input = inputOf(event);
    if (input.files?.[0]) open(input.files[0]);
    // Otherwise choosing the same file again would go unnoticed.
    input.value = "";
  };
  return html`<label class="button file">${label}<input type="file" @change=${onChange} /></label>`;
}
