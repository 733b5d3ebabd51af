// The tabs of the full page. They are the same for every code.
import { html, nothing } from "lit-html";
import { givenForm } from "../../state/quantum.js";
import { leftForm, openForm } from "../form/quantum.js";
import { PANELS, panelsIn, PARTS } from "../panels/list.js";

/** @import { Session } from "../../state/session.js" */
/**
 * @typedef {object} Tab
 * @property {string} label A narrow page drops what stands in brackets.
 * @property {string[]} panels The first names the tab.
 * @property {string} [alias] Another name by which scripts select it.
 */

/** @type {Tab[]} */
const TABS = [
  { label: "Cosets[ and sumset]", panels: ["cosets", "sumset", "circulants", "product"] },
  { label: "Words", panels: ["words"] },
  { label: "Algebra", panels: ["algebra", "codes", "field"], alias: "codes" },
  { label: "Distance", panels: ["distance", "weights"] },
  { label: "Theorems[ and graph]", panels: ["graph", "family", "checks"], alias: "checks" },
  { label: "Best codes", panels: ["design", "frontier", "compare"], alias: "compare" },
  { label: "Quantum", panels: ["quantum", "csst"], alias: "csst" },
  { label: "Secrets", panels: ["secrets", "retrieval"], alias: "retrieval" },
  { label: "Export", panels: ["export"] },
];
/** What comes first in place of a panel that has nothing to show. @type {Record<string, string>} */
const STAND_INS = { cosets: "circulants", graph: "checks" };
/** Tabs that end below this share of the window leave too little of their panel in sight. */
const LOWEST = 0.55;

/** @type {(name: string) => Tab | undefined} */
const tabOf = (name) => TABS.find(({ panels }) => panels.includes(name));

/**
 * The open tab, and those of its panels that have something to say. The one that `show` names comes first. Without a name,
 * a code that has no picture opens on its words.
 * @param {Session} session
 */
export function openTab(session) {
  if (givenForm(session.state.view)) return { tab: tabOf("quantum") ?? TABS[0], panels: ["quantum"] };
  const applies = (/** @type {string} */ name) => PANELS[name].applies(session);
  const named = panelsIn(session, session.state.view.show ?? "").map((name) => PARTS[name] ?? name);
  const wanted = named.find(tabOf) ?? ["cosets", "circulants", "words"].find(applies) ?? "algebra";
  const tab = tabOf(wanted) ?? TABS[0];
  // The tab's own panel stays, to say why it has nothing to show.
  const panels = tab.panels.filter((name, index) => index === 0 || applies(name));
  // A link with `show=words` may have been made to show the product of its two messages.
  if (wanted === "words" && "otherMessage" in session.state.view && applies("product"))
    panels.push("product");
  // The rivals stand on the frontier's plot.
  const first = wanted === "compare" ? "frontier" : applies(wanted) ? wanted : STAND_INS[wanted];
  const start = Math.max(0, panels.indexOf(panels.includes(first) ? first : wanted));
  return { tab, panels: [...panels.slice(start), ...panels.slice(0, start)] };
}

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

/**
 * A quantum code that is given by itself has only its own tab, and waits there while another is open.
 * @param {Session} session
 * @param {string} show
 */
function goTo(session, show) {
  const [given, left] = [givenForm(session.state.view), leftForm(session)];
  if (show === "quantum" && left) openForm(session, left, { show });
  else if (show !== "quantum" && given) openForm(session, undefined, { show });
  else session.editView({ show });
}

/**
 * @param {Session} session
 * @param {Tab} current
 * @param {unknown} content
 */
export function tabs(session, current, content) {
  const button = (/** @type {Tab} */ tab) => {
    const [[name], [short, rest]] = [tab.panels, tab.label.split(/[[\]]/)];
    const onClick = (/** @type {Event} */ event) => {
      const list = /** @type {Element} */ (/** @type {Element} */ (event.currentTarget).parentElement);
      goTo(session, name);
      if (list.getBoundingClientRect().bottom > LOWEST * innerHeight) list.scrollIntoView({ block: "start" });
    };
    return html`<button role="tab" data-tab=${name} aria-selected=${tab === current} tabindex=${tab === current ? 0 : -1} title=${tab.panels.map((own) => PANELS[own].title).join("\n")} @click=${onClick}><span data-tab=${tab.alias ?? nothing}>${short}${rest ? html`<span class="if-wide">${rest}</span>` : nothing}</span></button>`;
  };
  return html`<div class="tabs" role="tablist" aria-label="Panels" @keydown=${moveAlong}>${TABS.map(button)}</div>
    <div role="tabpanel" aria-label=${current.label.replace(/[[\]]/g, "")}>${content}</div>`;
}
