// A whole calculator: a layout, and the dialog that is open over it.
import { render } from "lit-html";
import { dialog } from "../parts/dialog.js";
import { elementsDialog } from "../parts/elements.js";
import { textDialog } from "../parts/offer.js";
import { citeDialog } from "./cite.js";
import { embedDialog } from "./embed.js";
import { themed } from "./layouts.js";

/** @import { Session } from "../../state/session.js" */

const DIALOGS = { text: textDialog, embed: embedDialog, cite: citeDialog, elements: elementsDialog };

/**
 * @param {Session} session
 * @param {HTMLElement | ShadowRoot} container
 * @param {(session: Session) => unknown} layout
 */
export const drawInto = (session, container, layout) =>
  render(themed(session, [layout(session), dialog(session, DIALOGS)]), container);
