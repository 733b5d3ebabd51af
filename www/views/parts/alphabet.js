// The elements of the code's field, and its words, in the notation that the user chose.
import { html } from "lit-html";
import { fieldOf } from "../../state/kinds.js";
import { wordText } from "../../state/words.js";
import { formula } from "../text/typeset.js";
import { status } from "./status.js";

/** @import { Analysis, FieldElements } from "../../generated/types.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Entry } from "../../state/words.js" */

/** Until Rust has named the elements, they are numbers, which mean the same. */
export class Alphabet {
  /**
   * @param {Session} session
   * @param {Pick<Analysis, "q" | "modulus" | "isConway">} analysis
   */
  constructor(session, analysis) {
    const { q, modulus } = analysis;
    const slot = modulus
      ? session.queryInNotation("elements", [q, modulus], async (run) => ({
          ...(await session.calculator.fieldElements(fieldOf(analysis), run)),
          modulus,
        }))
      : undefined;
    this.q = q;
    /** None for a prime field. The last names stay while others of this field are on their way. @type {FieldElements | undefined} */
    this.field = slot?.value?.modulus === modulus && slot.value.names.length === q ? slot.value : undefined;
    /** What a panel with boxes shows until then, so that no example changes under the user's hands. */
    this.waiting = slot && !this.field ? html`${status(slot)}` : undefined;
    /** Whether its elements are formulas in a. */
    this.hasLetters = (this.field?.notation ?? "numbers") !== "numbers";
  }

  /** @param {Entry} symbol */
  name = (symbol) => (symbol === null ? "?" : (this.field?.names[symbol] ?? String(symbol)));

  /** As it is typed. @param {Entry[]} word */
  text = (word) =>
    this.field
      ? word.map(this.name).join(this.field.notation === "polynomials" ? ", " : " ")
      : wordText(word, this.q);

  /** For a table or a sentence, where a row of letters would read as their product. @param {Entry[]} word */
  tuple = (word) => (this.hasLetters ? `(${word.map(this.name).join(", ")})` : this.text(word));

  /** Its first symbols, set in a sentence. @type {(word: Entry[], most: number) => unknown} */
  inline = (word, most) => {
    const [start, rest] = [this.tuple(word.slice(0, most)), word.length > most ? "…" : ""];
    return this.hasLetters
      ? formula(rest ? start.replace(/\)$/, ", …)") : start)
      : html`<code class="word">${start}${rest}</code>`;
  };
}
