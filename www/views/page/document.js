// A calculator that has a document to itself: the full page, or the one in an iframe.
import { render } from "lit-html";
import { versionOf } from "../../hosting/update.js";
import { followAddress } from "../../state/history.js";
import { Memory } from "../../state/memory.js";
import { givenForm } from "../../state/quantum.js";
import { Session } from "../../state/session.js";
import { openCite, openEmbed } from "../parts/dialog.js";
import { onFileDrag } from "../parts/files.js";
import { drawInto } from "./calculator.js";
import { compactLayout, fullLayout } from "./layouts.js";
import { fileChooser, lookUpBox } from "./look-up.js";
import { openFiles } from "./meanings.js";
import { openTab } from "./tabs.js";

/** @import { Calculator } from "../../engine/calculator.js" */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {Calculator} calculator
 * @param {boolean} full
 * @param {(session: Session) => void} [afterDraw]
 */
function mount(calculator, full, afterDraw) {
  const container = byId("calculator");
  const session = new Session({
    calculator,
    isPage: full,
    memory: full ? new Memory(versionOf(document) ?? "") : undefined,
    pageAddress: () => (full ? location.href.split("#")[0] : new URL("index.html", location.href).href),
    onChange: (state, typedIn) => record(state, typedIn),
    draw() {
      drawInto(session, container, full ? fullLayout : compactLayout);
      const { theme } = session.state.view;
      document.documentElement.style.colorScheme = theme === "light" || theme === "dark" ? theme : "";
      afterDraw?.(session);
    },
  });
  const { record, flush, loaded } = followAddress(session, full);
  loaded.then(() => {
    container.replaceChildren();
    session.setActive(true);
  });
  return { session, flush };
}

/**
 * Returns what saves the state for a reload, and says whether it could.
 * @param {Calculator} calculator
 */
export function mountPage(calculator) {
  // A document from a cache may be older than this script, and lack the box or a button.
  const box = document.getElementById("look-up");
  const { session, flush } = mount(calculator, true, ({ good, state }) => {
    if (box) render(lookUpBox(session), box);
    // Scripts take the first file input for that of the form, so this one comes last, and no sooner than that.
    render(fileChooser(session), document.body);
    if (!good && !givenForm(state.view)) return;
    const { threads } = calculator;
    byId("engine").textContent =
      threads > 1 ? `Running on ${threads} threads of WebAssembly.` : "Running on one thread of WebAssembly.";
    document.title = `${good ? `[${good.analysis.length}, ${good.analysis.dimension}]` : "A quantum code"} · Cyclic squares`;
  });
  const onDrag = onFileDrag(
    (files) => openFiles(session, files),
    () => !session.readonly,
  );
  addEventListener("dragover", onDrag);
  addEventListener("drop", onDrag);
  document
    .getElementById("cite")
    ?.addEventListener("click", () => openCite(session, openTab(session).panels));
  document.getElementById("embed")?.addEventListener("click", () => {
    const { panels } = openTab(session);
    openEmbed(session, panels.slice(0, panels[1] === "sumset" ? 2 : 1));
  });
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
