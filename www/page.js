// The full page.
import { Calculator } from "./engine/calculator.js";
import { Dispatcher } from "./engine/dispatcher.js";
import { hosted } from "./engine/hosted.js";
import { isolate } from "./hosting/isolation.js";
import { isMixed, loadUpdate } from "./hosting/update.js";
import { mountPage } from "./views/page/document.js";

/** How long an error is held back while the page reloads. */
const RELOAD_MS = 5000;

if (location.protocol !== "file:") {
  await isolate();
  // A worker that cannot start may have lost its files to an update.
  const onFailure = async () => {
    if (await loadUpdate(saveState)) await new Promise((resolve) => setTimeout(resolve, RELOAD_MS));
  };
  const saveState = mountPage(new Calculator(new Dispatcher({ ...hosted, onFailure }, Infinity)));
  if (isMixed()) loadUpdate(saveState);
}
