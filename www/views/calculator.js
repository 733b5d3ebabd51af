// The panels, and the two ways to arrange them: in tabs on the full page, and as chosen when embedded.
import { html, nothing, render } from "lit-html";
import { fragmentOf } from "../state/link.js";
import { algebraPanel } from "./algebra.js";
import { checksPanel } from "./checks.js";
import { comparePanel } from "./compare.js";
import { cosetsPanel } from "./cosets.js";
import { cssTPanel } from "./css-t.js";
import { designPanel } from "./design.js";
import { distancePanel, weightsPanel } from "./distance.js";
import { exportPanel } from "./export.js";
import { familyPanel } from "./family.js";
import { formPanel } from "./form.js";
import { frontierPanel } from "./frontier.js";
import { graphPanel } from "./graph.js";
import { codesPanel, fieldPanel } from "./length.js";
import { offerDialog } from "./offer.js";
import { productPanel } from "./product.js";
import { quantumPanel } from "./quantum.js";
import { retrievalPanel } from "./retrieval.js";
import { secretsPanel } from "./secrets.js";
import { status } from "./status.js";
import { summaryPanel } from "./summary.js";
import { sumsetPanel } from "./sumset.js";
import { wordsPanel } from "./words.js";

/** @import { Result, Session } from "../state/session.js" */

/**
 * A panel that shows the last code that was accepted.
 * @param {(session: Session, result: Result) => unknown} draw
 */
const ofResult = (draw) => (/** @type {Session} */ session) =>
  session.good
    ? html`<div class=${session.analysis.fresh ? "" : "stale"}>${draw(session, session.good)}</div>`
    : nothing;

/** @type {Record<string, [string, (session: Session) => unknown]>} */
const PANELS = {
  form: ["Code", formPanel],
  summary: ["Parameters", ofResult(summaryPanel)],
  cosets: ["Cyclotomic cosets", ofResult(cosetsPanel)],
  sumset: ["The sumset", ofResult(sumsetPanel)],
  graph: ["The graph of restricted weights", graphPanel],
  family: ["The family", familyPanel],
  algebra: ["Sets, polynomials and matrices", ofResult(algebraPanel)],
  words: ["Encode, damage, correct", ofResult(wordsPanel)],
  product: ["Multiply two codewords", ofResult(productPanel)],
  codes: ["All cyclic codes of a length", ofResult(codesPanel)],
  field: ["The table of the field", ofResult(fieldPanel)],
  distance: ["True distances", ofResult(distancePanel)],
  weights: ["Weight distribution", ofResult(weightsPanel)],
  checks: ["The paper’s statements, on this code", ofResult(checksPanel)],
  compare: ["Rival constructions", ofResult(comparePanel)],
  frontier: ["The frontier of this length", ofResult(frontierPanel)],
  design: ["The shortest code for your needs", designPanel],
  secrets: ["Multiplying secrets", ofResult(secretsPanel)],
  retrieval: ["Private retrieval", ofResult(retrievalPanel)],
  quantum: ["The quantum code of a pair", ofResult(quantumPanel)],
  csst: ["The best CSS-T pairs by the BCH bound", ofResult(cssTPanel)],
  export: ["Export", ofResult(exportPanel)],
};

/** @type {[string, string[]][]} */
const TABS = [
  ["Cosets and sumset", ["cosets", "sumset"]],
  ["Restricted weights", ["graph", "family"]],
  ["Algebra", ["algebra"]],
  ["Words", ["words"]],
  ["All codes", ["codes", "field"]],
  ["Distance", ["distance", "weights"]],
  ["Checks", ["checks"]],
  ["Compare", ["compare"]],
  ["Design", ["design", "frontier"]],
  ["Secrets", ["secrets", "retrieval"]],
  ["Quantum", ["quantum", "csst"]],
  ["Export", ["export"]],
];

/** The panels that are a part of another, with that. @type {Record<string, string>} */
const PARTS = { product: "words" };

/** @type {Record<string, string[]>} */
const GROUPS = {
  code: ["form", "summary"],
  all: Object.keys(PANELS).filter((name) => !Object.hasOwn(PARTS, name)),
};

/** @param {string} show */
const panelsIn = (show) => [
  ...new Set(
    show
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean)
      .flatMap((name) => (Object.hasOwn(GROUPS, name) ? GROUPS[name] : [name])),
  ),
];

/** The tab that is open on the full page. @param {Session} session */
export function openTab(session) {
  const tabs = panelsIn(session.state.view.show ?? "").map((name) =>
    TABS.find(([, panels]) => panels.includes(PARTS[name] ?? name)),
  );
  return tabs.find(Boolean) ?? TABS[0];
}

/** @type {(session: Session, name: string) => unknown} */
function section(session, name) {
  if (!Object.hasOwn(PANELS, name))
    return html`<p class="error">There is no panel “${name}”. The panels are code, ${Object.keys(PANELS).join(", ")} and all.</p>`;
  const [title, draw] = PANELS[name];
  if (name === "form" && session.readonly) return nothing;
  return html`<section data-panel=${name}><h2 class=${GROUPS.code.includes(name) ? "unseen" : ""}>${title}</h2>${draw(session)}</section>`;
}

/**
 * Notices, and what became of the last edit unless the form says it.
 * @param {Session} session
 * @param {string[]} panels
 */
function alerts(session, panels) {
  const { analysis, notice, good } = session;
  const refused = ["invalid", "limit"].includes(analysis.error?.code ?? "");
  // The family's panels need no set, and the design no code.
  const independent = panels.every((name) => ["graph", "family", "design"].includes(name));
  const inForm = refused && panels.includes("form") && !session.readonly;
  return html`${notice ? html`<p class="error notice" role="alert">${notice} <button class="link" @click=${() => session.tell("")}>Dismiss</button></p>` : nothing}
    ${inForm || independent || (analysis.fresh && !analysis.error) ? nothing : status(analysis)}
    ${good && !analysis.fresh && !analysis.running && !independent ? html`<p class="note kept">These are the results of the last input that worked.</p>` : nothing}`;
}

/** @param {Session} session */
function tabs(session) {
  const current = openTab(session);
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const index = TABS.indexOf(current);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const tab = /** @type {HTMLElement} */ (
      /** @type {Element} */ (event.currentTarget).children[(target + TABS.length) % TABS.length]
    );
    tab.focus();
    tab.click();
  };
  const tab = (/** @type {typeof current} */ entry) =>
    html`<button role="tab" data-tab=${entry[1][0]} aria-selected=${entry === current} tabindex=${entry === current ? 0 : -1} @click=${() => session.editView({ show: entry[1][0] })}>${entry[0]}</button>`;
  return html`<div class="tabs" role="tablist" aria-label="Panels" @keydown=${onKey}>${TABS.map(tab)}</div>
    <div role="tabpanel" aria-label=${current[0]}>${current[1].map((name) => section(session, name))}</div>`;
}

/** @param {Session} session */
export const fullLayout = (session) =>
  html`<div class=${session.readonly ? "" : "page"}>${section(session, "form")}<div class="results">${alerts(session, GROUPS.code)}${section(session, "summary")}${tabs(session)}</div></div>`;

/** @param {Session} session */
export function compactLayout(session) {
  const panels = panelsIn(session.state.view.show || "code");
  const view = Object.fromEntries(Object.entries(session.state.view).filter(([key]) => key !== "readonly"));
  return html`<div class="compact">
    ${alerts(session, panels)}${panels.map((name) => section(session, name))}
    <p class="credit"><a href=${session.host.pageAddress() + fragmentOf({ spec: session.state.spec, view })} target="_blank" rel="noopener">Open in the full calculator</a></p>
  </div>`;
}

/**
 * @param {Session} session
 * @param {HTMLElement | ShadowRoot} container
 * @param {(session: Session) => unknown} layout
 */
export function drawInto(session, container, layout) {
  const { theme } = session.state.view;
  render(
    html`<div class="calculator" part="calculator" data-theme=${theme === "light" || theme === "dark" ? theme : nothing}>${layout(session)}${offerDialog(session)}</div>`,
    container,
  );
}
