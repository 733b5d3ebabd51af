// The panels of the full page, grouped by what a visitor came for.
import { html, nothing } from "lit-html";
import { PANELS, panelsIn, PARTS, section } from "../panels/list.js";

/** @import { Session } from "../../state/session.js" */
/** @typedef {{ label: string, panels: string[] }} Tab */

/** A narrow page drops what stands in brackets, or takes what follows the bar. @type {[string, Record<string, string>][]} */
const GROUPS = [
  [
    "Understand[ this code]",
    {
      "Cosets[ and sumset]": "cosets sumset circulants",
      Graph: "graph family",
      Words: "words",
      Algebra: "algebra",
      Distance: "distance weights",
      Checks: "checks",
      Export: "export",
    },
  ],
  [
    "Find a code",
    {
      "Design[ and frontier]": "design frontier",
      "All codes[ of a length]": "codes field",
      Compare: "compare",
      "CSS-T pairs": "csst",
    },
  ],
  [
    "[See what squares are for|Uses]",
    { "Shared secrets": "secrets", "Quantum[ codes]": "quantum", "Private retrieval": "retrieval" },
  ],
];

/**
 * The groups and their tabs, without what has nothing to say about the current code.
 * @param {Session} session
 */
const offered = (session) =>
  GROUPS.map(([label, tabs]) => ({
    label,
    tabs: Object.entries(tabs)
      .map(([label, names]) => {
        const panels = names.split(" ").filter((name) => PANELS[name].applies(session));
        return { label: panels[0] === "circulants" ? "Circulants" : label, panels };
      })
      .filter(({ panels }) => panels.length > 0),
  })).filter(({ tabs }) => tabs.length > 0);

/**
 * The tab of the first panel in `show` that is on offer, or else the first tab.
 * @param {Session} session
 */
export function openTab(session, groups = offered(session)) {
  const tabs = groups.flatMap((group) => group.tabs);
  const named = panelsIn(session, session.state.view.show ?? "").map((name) =>
    tabs.find(({ panels }) => panels.includes(PARTS[name] ?? name)),
  );
  return named.find(Boolean) ?? tabs[0];
}

/** @param {string} label */
const shortenable = (label) =>
  label.split(/[[\]]/).map((part, index) => {
    const [wide, narrow] = part.split("|");
    return index % 2 === 0
      ? part
      : html`<span class="if-wide">${wide}</span>${narrow ? html`<span class="if-narrow">${narrow}</span>` : nothing}`;
  });

/** @param {KeyboardEvent} event */
function moveAlong(event) {
  const tabs = /** @type {HTMLElement[]} */ ([.../** @type {Element} */ (event.currentTarget).children]);
  const index = tabs.findIndex((tab) => tab.tabIndex === 0);
  const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  const tab = tabs[(target + tabs.length) % tabs.length];
  tab.focus();
  tab.click();
}

/** @param {Session} session */
export function tabs(session) {
  const groups = offered(session);
  const current = openTab(session, groups);
  const open = (/** @type {Tab} */ { panels: [show] }) => session.editView({ show });
  const group = (/** @type {typeof groups[number]} */ { label, tabs }) => {
    const isOpen = tabs.includes(current);
    return html`<button data-tab=${isOpen ? nothing : tabs[0].panels[0]} aria-pressed=${isOpen} @click=${() => isOpen || open(tabs[0])}>${shortenable(label)}</button>`;
  };
  const tab = (/** @type {Tab} */ entry) =>
    html`<button role="tab" data-tab=${entry.panels[0]} aria-selected=${entry === current} tabindex=${entry === current ? 0 : -1} @click=${() => open(entry)}>${shortenable(entry.label)}</button>`;
  return html`<div class="groups" role="group" aria-label="What do you want to do?">${groups.map(group)}</div>
    <div class="tabs" role="tablist" aria-label="Panels" @keydown=${moveAlong}>${groups.find(({ tabs }) => tabs.includes(current))?.tabs.map(tab)}</div>
    <div role="tabpanel" aria-label=${current.label.replace(/[[\]]/g, "")}>${current.panels.map((name) => section(session, name))}</div>`;
}
