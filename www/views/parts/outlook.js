// The controls of a search for distances that are still open, with what it would take here and as a command.
import { html, nothing } from "lit-html";
import { CHECKPOINT_FILE, commandFor } from "../../export/command.js";
import { doubtsAbout, secondCodes } from "../../state/doubts.js";
import { download, offerText } from "./offer.js";
import { duration, isFirst, progress, runButton, YEAR } from "./status.js";

/** @import { Search } from "../../export/command.js" */
/** @import { Distance } from "../../generated/types.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Slot } from "../../state/slot.js" */

/** The operations that a thread does in a second, as the searches count them. */
const PACE = 2e9;
/** The seconds of a proof that is better left to a server, and of one that no cluster would finish either. */
const [LONG, ENDLESS] = [3600, 1000 * YEAR];

/**
 * @param {Session} session
 * @param {Slot<any>} slot
 * @param {Search} search
 */
function asCommand(session, { checkpoint }, search) {
  const wereDoubts = [session.good, ...secondCodes(session).values()].some(
    (own) => own?.analysis.doubts.length,
  );
  const { line, files } = commandFor(
    search,
    wereDoubts && doubtsAbout(session, Object.values(search.codes)).length === 0,
  );
  const button = (/** @type {string} */ name, /** @type {() => string} */ text) =>
    html`<button @click=${() => download(name, text())}>Download ${name}</button>`;
  return html`<div class="command" data-command>
    <p class="note">On a server, this command ${checkpoint ? "goes on from the page’s checkpoint" : "runs it without a tab"}:</p>
    <pre>${line.split(/(?= --| ')/).map((part, i) => html`${i > 0 ? " " : ""}<span>${part.trimStart()}</span>`)}</pre>
    <div class="controls">
      <button @click=${() => offerText(session, "The command", "search.sh", `${line}\n`)}>Copy</button>
      ${files.map(({ name, spec }) => button(name, () => JSON.stringify(spec)))}
      ${checkpoint ? button(CHECKPOINT_FILE, () => checkpoint) : nothing}
    </div>
    <p class="note">Install it from the source: <code>cargo install --path .</code></p>
  </div>`;
}

/**
 * Until the search is started, they say what the proofs would take.
 * @param {Session} session
 * @param {Slot<any>} slot
 * @param {(Distance | undefined)[]} distances
 * @param {Search} search
 */
export function searchLonger(session, slot, distances, search) {
  if (!isFirst(slot, "outlook"))
    return html`<p class="note hint">“Search longer”, above, goes on with it.</p>`;
  const open = distances.filter((distance) => !distance?.exact);
  const work = open.reduce((sum, distance) => sum + (distance?.workLeft ?? NaN), 0);
  const seconds = work / PACE / (session.calculator.threads ?? 1);
  const outlook =
    work > 0 && !slot.running
      ? html`<span class="note" data-outlook>The ${slot.checkpoint ? "rest of the " : ""}proof would take ${duration(seconds)}, unless a lighter word turns up.</span>`
      : progress(slot);
  return html`<div class="controls">${runButton(slot, "Search longer")}${outlook}</div>
    ${LONG <= seconds && seconds < ENDLESS ? asCommand(session, slot, search) : nothing}`;
}
