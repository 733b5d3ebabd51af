// The dialog that writes a snippet for lecture notes, with a preview of it.
import { html, nothing, render } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { ref } from "lit-html/directives/ref.js";
import { elementSnippet, FRAME_WIDTH, frameSnippet } from "../../export/snippet.js";
import { fitsInLink, IN_FULL } from "../../state/link.js";
import { givenForm } from "../../state/quantum.js";
import { Session } from "../../state/session.js";
import { PANELS } from "../panels/list.js";
import { PICTURES } from "../panels/pictures.js";
import { checkBox, choice, inputOf, menu } from "../parts/controls.js";
import { textBox } from "../parts/offer.js";
import { compactLayout, themed } from "./layouts.js";

/** @import { State } from "../../state/link.js" */
/**
 * @typedef {object} Choices
 * @property {string[]} panels
 * @property {string} [picture] It takes the place of the panels.
 * @property {"element" | "frame"} [form]
 * @property {string} [theme] Empty to follow the reader's system.
 * @property {boolean} [readonly]
 * @property {string} [folder] Where the calculator is hosted.
 * @property {number} [height] Of the preview.
 */

/** @type {[string, string][]} */
const THEMES = [
  ["light", "light"],
  ["dark", "dark"],
  ["", "as the reader’s system"],
];
/** @type {["element" | "frame", string][]} */
const FORMS = [
  ["element", "a script and a tag"],
  ["frame", "an iframe"],
];

/**
 * A second calculator on the same worker, which for an iframe is as wide as that will be, so that it has its height.
 * @param {Session} session
 * @param {Choices} choices
 * @param {State} state
 */
function preview(session, choices, state) {
  const { inner, box, watch } = session.local("preview", choices, () => {
    const box = document.createElement("div");
    const inner = new Session({
      calculator: session.calculator,
      pageAddress: session.host.pageAddress,
      draw: (drawn) => render(themed(drawn, compactLayout(drawn)), box),
    });
    const observer = new ResizeObserver(() =>
      requestAnimationFrame(() => session.change(choices, { height: box.offsetHeight })),
    );
    const watch = (/** @type {Element | undefined} */ element) => {
      inner.setActive(Boolean(element));
      if (element) observer.observe(box);
      else observer.disconnect();
    };
    box.inert = true;
    return { inner, box, watch };
  });
  box.style.width = choices.form === "frame" ? `${FRAME_WIDTH}px` : "";
  const { spec, view } = inner.state;
  if (spec !== state.spec || JSON.stringify(view) !== JSON.stringify(state.view)) inner.load(state);
  return html`<div class="preview scrolls" tabindex="0" role="group" aria-label="Preview" ${ref(watch)}>${box}</div>`;
}

/**
 * The page in a folder that was typed, unless that is no address.
 * @param {string} folder
 * @param {string} base
 */
function pageIn(folder, base) {
  const address = `${folder.trim().replace(/\/?(index\.html)?$/, "")}/index.html`;
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  return url && /^(https?|file):$/.test(url.protocol) ? url : undefined;
}

/** @param {URL | undefined} page */
function hosting(page) {
  if (!page)
    return html`<p class="error" role="alert">This is no web address. It should start with https://.</p>`;
  const isLocal = page.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(page.hostname);
  return html`<p class=${isLocal ? "error" : "note"} data-hosting>${isLocal ? "This address works only on your own computer. " : ""}Your readers fetch the calculator from here, so its files must be hosted here. Copy its folder <code>dist</code> to any web server, such as that of your notes, and give the address of the copy.</p>`;
}

/**
 * The menu of the pictures that this code has, and unless one is chosen, the boxes of the panels.
 * @param {Session} session
 * @param {Choices} choices
 * @param {string[]} names Of the panels on offer.
 */
function contents(session, choices, names) {
  const { panels, picture = "" } = choices;
  /** @type {[string, string][]} */
  const pictures = Object.entries(PICTURES)
    .filter(([name, { panel }]) => name === picture || names.includes(panel))
    .map(([name, { title }]) => [name, title]);
  const panelBox = (/** @type {string} */ name) =>
    checkBox(PANELS[name].title, `show-${name}`, panels.includes(name), (on) =>
      session.change(choices, { panels: on ? [...panels, name] : panels.filter((other) => other !== name) }),
    );
  return html`${menu("What to show", "picture", { "": [["", "The panels that are ticked"]], "One picture alone": pictures }, picture, (picture) => session.change(choices, { picture }))}
    ${picture ? nothing : html`<div class="flags listed" role="group" aria-label="Panels">${names.map(panelBox)}</div>`}`;
}

/**
 * @param {Session} session
 * @param {Choices} choices
 */
export function embedDialog(session, choices) {
  const own = session.host.pageAddress();
  const {
    panels,
    picture,
    form = "element",
    theme = "light",
    readonly = false,
    folder = own.replace(/[^/]*$/, ""),
  } = choices;
  const change = (/** @type {Partial<Choices>} */ changes) => session.change(choices, changes);
  // A quantum code that is given by itself has only one panel.
  const isQuantum = givenForm(session.state.view);
  const names = isQuantum ? [] : Object.keys(PANELS).filter((name) => PANELS[name].applies(session));
  const show = isQuantum ? undefined : names.filter((name) => panels.includes(name)).join(" ") || "summary";
  const stateWith = (/** @type {Record<string, string | undefined>} */ settings) => ({
    spec: session.state.spec,
    view: session.viewWith({ ...IN_FULL, theme: theme || undefined, ...settings }),
  });
  const state = stateWith(
    picture ? { show: undefined, picture } : { show, readonly: readonly ? "true" : undefined },
  );
  const linked = picture ? stateWith({ show: PICTURES[picture].panel }) : state;
  const page = pageIn(folder, own);
  const address = page?.href ?? own;
  const text =
    form === "frame" ? frameSnippet(state, address, choices.height) : elementSnippet(state, address, linked);
  return html`${isQuantum ? nothing : contents(session, choices, names)}
    <dl class="formulas">
      <dt>Theme</dt><dd class="controls">${choice("Theme", THEMES, theme, (theme) => change({ theme }))}${picture ? nothing : checkBox("Read-only", "readonly", readonly, (readonly) => change({ readonly }))}</dd>
      <dt>Paste it as</dt><dd class="controls">${choice("Paste it as", FORMS, form, (form) => change({ form }))}<span class="note">Moodle and Canvas take only an iframe.</span></dd>
    </dl>
    <label class="field"><span>Where the calculator is hosted</span><input name="folder" spellcheck="false" .value=${live(folder)} @input=${(/** @type {Event} */ event) => change({ folder: inputOf(event).value })} /></label>
    ${hosting(page)}
    ${form === "frame" && !fitsInLink(state) ? html`<p class="error">This code is too large for the address of an iframe. Paste it as a script and a tag.</p>` : textBox(session, { title: "The snippet", file: "snippet.html", text }, 4)}
    ${session.good || isQuantum || picture ? preview(session, choices, state) : nothing}`;
}
