// A calculator that has a document to itself: the full page, or the one in an iframe.
import { followAddress } from "../state/history.js";
import { Session } from "../state/session.js";
import { compactLayout, drawInto, fullLayout, openTab } from "./calculator.js";
import { offerSnippet } from "./offer.js";

/** @import { Calculator } from "../engine/calculator.js" */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {Calculator} calculator
 * @param {boolean} full
 * @param {(session: Session) => void} [afterDraw]
 */
function mount(calculator, full, afterDraw) {
  const container = byId("calculator");
  container.replaceChildren();
  const session = new Session({
    calculator,
    pageAddress: () => (full ? location.href.split("#")[0] : new URL("index.html", location.href).href),
    onChange: (state, typedIn) => record(state, typedIn),
    draw() {
      drawInto(session, container, full ? fullLayout : compactLayout);
      const { theme } = session.state.view;
      document.documentElement.style.colorScheme = theme === "light" || theme === "dark" ? theme : "";
      afterDraw?.(session);
    },
  });
  const { record, flush } = followAddress(session, full);
  session.setActive(true);
  return { session, flush };
}

/**
 * Returns what saves the state for a reload, and says whether it could.
 * @param {Calculator} calculator
 */
export function mountPage(calculator) {
  const { session, flush } = mount(calculator, true, ({ good }) => {
    if (!good) return;
    const { threads } = calculator;
    byId("engine").textContent =
      threads > 1 ? `Running on ${threads} threads of WebAssembly.` : "Running on one thread of WebAssembly.";
    document.title = `[${good.analysis.length}, ${good.analysis.dimension}] · Cyclic squares`;
  });
  byId("embed").onclick = () => offerSnippet(session, ["code", ...openTab(session)[1]].join(" "));
  return flush;
}

/** @param {Calculator} calculator */
export function mountFrame(calculator) {
  mount(calculator, false);
  // Canvas and PreTeXt resize an iframe that asks in this way.
  const postHeight = () =>
    parent.postMessage(
      {
        subject: "lti.frameResize",
        height: Math.ceil(document.documentElement.getBoundingClientRect().height),
      },
      "*",
    );
  if (parent !== window) new ResizeObserver(postHeight).observe(document.documentElement);
}
