// The two ways to arrange the panels: in tabs on the full page, and as chosen when embedded.
import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { fragmentOf, IN_FULL } from "../../state/link.js";
import { givenForm } from "../../state/quantum.js";
import { checksDrop } from "../form/check-files.js";
import { leftForm } from "../form/quantum.js";
import { GIVEN_QUANTUM, ofResult, panelsIn, section } from "../panels/list.js";
import { pictureAlone } from "../panels/pictures.js";
import { cards } from "../panels/summary/cards.js";
import { facts } from "../panels/summary/facts.js";
import { doubtNotices } from "../parts/doubts.js";
import { elementsKey, homeOfKey } from "../parts/elements.js";
import { status } from "../parts/status.js";
import { onTermEvent, termTip } from "../text/terms.js";
import { openTab, tabs } from "./tabs.js";

/** @import { Session } from "../../state/session.js" */

const [CARDS, FACTS] = [ofResult("Parameters", cards), ofResult("About this code", facts)];

/** @param {Session} session */
function noticeOf(session) {
  const { notice } = session;
  return notice
    ? html`<p class="error notice" role="alert">${notice} <button class="link" @click=${() => session.tell("")}>Dismiss</button></p>`
    : nothing;
}

/**
 * Notices, what became of the last edit unless the form says it, and the doubts about the code.
 * @param {Session} session
 * @param {string[]} panels
 */
function alerts(session, panels) {
  const { analysis, good } = session;
  const refused = ["invalid", "limit"].includes(analysis.error?.code ?? "");
  // The family's panels need no set, and the design no code.
  const independent = panels.every((name) => ["graph", "family", "design"].includes(name));
  const inForm = refused && panels.includes("form") && !session.readonly;
  return html`${noticeOf(session)}
    ${inForm || independent || (analysis.fresh && !analysis.error) ? nothing : status(analysis)}
    ${good && !analysis.fresh && !analysis.running && !independent ? html`<p class="note kept">These are the results of the last input that worked.</p>` : nothing}
    ${independent ? nothing : doubtNotices(session)}`;
}

/**
 * A quantum code that is given by itself has the calculator to itself, so nothing on show is about another code.
 * @param {Session} session
 */
function quantumAlone(session) {
  const [drop, panel] = [checksDrop(session), section(session, "quantum", GIVEN_QUANTUM)];
  return html`<div class="results quantum" @dragover=${drop} @drop=${drop}>
    ${noticeOf(session)}${session.host.isPage ? tabs(session, openTab(session).tab, panel) : panel}
  </div>`;
}

/** The facts stand under the form, or on a narrow page after the picture. @param {Session} session */
export function fullLayout(session) {
  if (givenForm(session.state.view)) return quantumAlone(session);
  const { tab, panels } = openTab(session);
  session.onShow = ["form", "summary", ...panels];
  return html`<div class=${session.readonly ? "page readonly" : "page"}>
    <div class="side">${section(session, "form")}${section(session, "facts", FACTS)}</div>
    <div class="results">
      ${alerts(session, ["form"])}
      ${leftForm(session) ? html`<p class="earlier" data-left>This is the classical code of the form. Your quantum code waits under Quantum.</p>` : nothing}
      ${section(session, "summary", CARDS)}${tabs(
        session,
        tab,
        repeat(panels, String, (name) => section(session, name)),
      )}
    </div>
  </div>`;
}

/** @param {Session} session */
function chosenPanels(session) {
  const panels = panelsIn(session, session.state.view.show || "code");
  session.onShow = panels;
  // Those two draw the key themselves.
  const key = ["words", "summary", undefined].includes(homeOfKey(session)) ? nothing : elementsKey(session);
  return html`${alerts(session, panels)}${key}${panels.map((name) => section(session, name))}`;
}

/** @param {Session} session */
export function compactLayout(session) {
  if (session.picture)
    return html`<div class="solo">${pictureAlone(session, session.picture, (panel) => alerts(session, [panel]))}</div>`;
  const view = session.viewWith(IN_FULL);
  return html`<div class=${session.isBrief ? "compact brief" : "compact"}>
    ${givenForm(view) ? quantumAlone(session) : chosenPanels(session)}
    <p class="credit"><a href=${session.host.pageAddress() + fragmentOf({ spec: session.state.spec, view })} target="_blank" rel="noopener">Open in the full calculator</a></p>
  </div>`;
}

/**
 * The element that carries the styles and the theme.
 * @param {Session} session
 * @param {unknown} content
 */
export function themed(session, content) {
  const { theme } = session.state.view;
  return html`<div class="calculator" part="calculator" data-theme=${theme === "light" || theme === "dark" ? theme : nothing}
    @pointerover=${onTermEvent} @pointerleave=${onTermEvent} @focusin=${onTermEvent} @focusout=${onTermEvent} @click=${onTermEvent} @keydown=${onTermEvent}>${content}${termTip}</div>`;
}
