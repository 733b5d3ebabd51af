// <cyclic-squares>: a calculator as a guest in somebody else's page.
import { html } from "lit-html";
import { IdleQueue } from "../../state/idle.js";
import { nameIn, PARAMETERS, stateOf, stateOfNamed, VIEW_KEYS } from "../../state/link.js";
import { Session } from "../../state/session.js";
import { drawInto } from "./calculator.js";
import { compactLayout } from "./layouts.js";

/** @import { Calculator } from "../../engine/calculator.js" */

/** HTML lowers the case of attributes, so `withoutZero` arrives as `withoutzero`; `without-zero` works too. */
const ATTRIBUTES = new Map(
  PARAMETERS.flatMap((name) =>
    [name, name.replace(/[A-Z]/g, "-$&")].map((form) => [form.toLowerCase(), name]),
  ),
);

/**
 * Slide decks and books take keys as shortcuts. They get none that a control of ours has a use for.
 * @param {Event} event
 */
function keepKey(event) {
  const [target, { key }] = [/** @type {Element} */ (event.target), /** @type {KeyboardEvent} */ (event)];
  const isUsed =
    target.closest("input, textarea, select, dialog") ||
    (target.matches(".scrolls") ? key.startsWith("Arrow") : key === " " || key === "Enter");
  if (isUsed) event.stopPropagation();
}

/**
 * @param {Calculator} calculator Shared by all elements.
 * @param {string} styles
 * @param {string} pageAddress Where the full page is, unless an element's `page` attribute says otherwise.
 */
export function elementClass(calculator, styles, pageAddress) {
  /** Made for the first element, since jsdom can load this script but not make one. @type {CSSStyleSheet | undefined} */
  let sheet;
  const queue = new IdleQueue();

  return class CyclicSquares extends HTMLElement {
    static observedAttributes = [...ATTRIBUTES.keys(), "page"];
    #root = this.attachShadow({ mode: "open" });
    /** The parameters that have changed since they were last read. @type {Set<string>} */
    #changed = new Set(["spec"]);
    #session = new Session({
      calculator,
      draw: (session) => drawInto(session, this.#root, compactLayout),
      pageAddress: () => {
        const { href, protocol } = Object.assign(document.createElement("a"), {
          href: this.getAttribute("page") ?? pageAddress,
        });
        return /^(https?|file):$/.test(protocol) ? href.split("#")[0] : pageAddress;
      },
      onResult: (result) => this.#fire("result", result),
      onQuantumCode: (code) => this.#fire("quantum", code),
      onRefusal: (error) => this.#fire("refusal", error),
    });
    #observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#start(),
      { rootMargin: "200px" },
    );
    /** Shows the content of the tag until the element starts, and in print until it has an answer. */
    #fallback = this.#root.appendChild(document.createElement("slot"));
    /** Attributes that give no code yet, since their name is being looked up or was refused. No other code may show. @type {Map<string, string> | undefined} */
    #pending;
    #isWanted = false;
    #start = () => {
      this.#isWanted = true;
      this.#observer.disconnect();
      if (this.#pending) return;
      this.#fallback.className = "replaced";
      this.#session.setActive(true);
    };

    constructor() {
      super();
      if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
      this.#root.adoptedStyleSheets = [sheet];
      for (const type of ["keydown", "keypress", "keyup"]) this.#root.addEventListener(type, keepKey);
    }

    /** The last spec that was accepted, with its analysis. */
    get result() {
      return this.#session.good;
    }

    connectedCallback() {
      this.#read();
      this.#observer.observe(this);
      if (!this.#pending) queue.add(this.#session, this.#start);
    }

    disconnectedCallback() {
      this.#observer.disconnect();
      this.#isWanted = false;
      queue.delete(this.#session);
      this.#session.setActive(false);
    }

    /** @param {string} attribute */
    attributeChangedCallback(attribute) {
      this.#changed.add(ATTRIBUTES.get(attribute) ?? attribute);
      // Several attributes that are set together make one change.
      queueMicrotask(() => this.isConnected && this.#read());
    }

    async #read() {
      if (this.#changed.size === 0) return;
      const parameters = [...ATTRIBUTES].flatMap(([attribute, name]) =>
        this.hasAttribute(attribute)
          ? [/** @type {const} */ ([name, this.getAttribute(attribute) ?? ""])]
          : [],
      );
      for (const { name, value } of this.attributes)
        if (!ATTRIBUTES.has(name)) parameters.push([name, value]);
      // A change of theme or panels keeps what the reader has typed.
      const keepsSpec =
        !this.#pending && [...this.#changed].every((name) => name === "page" || VIEW_KEYS.includes(name));
      const given = new Map(parameters);
      const pending = (this.#pending = nameIn(given) ? given : undefined);
      this.#changed.clear();
      if (pending) queue.delete(this.#session);
      try {
        const { spec, view } = pending ? await stateOfNamed(given, calculator) : stateOf(given);
        if (this.#pending !== pending) return;
        this.#session.load({ spec: keepsSpec ? this.#session.state.spec : spec, view });
      } catch (error) {
        if (this.#pending !== pending) return;
        const { message, code } = /** @type {Error & { code?: string }} */ (error);
        const cause = code ? message : `This element is damaged: ${message}.`;
        if (code) this.#fire("refusal", error);
        if (pending || given.has("picture")) return this.#showOnly(cause, given);
        this.#session.tell(`${cause} The code on show is not the one that it meant.`);
      }
      this.#pending = undefined;
      if (this.isConnected) queue.add(this.#session, this.#start);
      if (this.#isWanted) this.#start();
    }

    /**
     * Shows a message in place of any code, until the attributes change.
     * @param {string} message
     * @param {Map<string, string>} given
     */
    #showOnly(message, given) {
      this.#pending = given;
      queue.delete(this.#session);
      this.#session.setActive(false);
      this.#fallback.remove();
      drawInto(
        this.#session,
        this.#root,
        () => html`<div class="solo"><p class="error notice" role="alert">${message}</p></div>`,
      );
    }

    /**
     * @param {string} type
     * @param {unknown} detail
     */
    #fire(type, detail) {
      this.#fallback.remove();
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    }
  };
}
