// Keeps the state in the address of a page, so that links and Back work.
import { checkOutline, fitsInLink, fragmentOf, stateOf, stateOfFragment } from "./link.js";

/** @import { State } from "./link.js" */
/** @import { Session } from "./session.js" */

/** The fragment of a state that only this tab's history holds. */
const TOO_LARGE = "#too-large-for-a-link";
const LEFT_BEHIND =
  "The code of this link was too large to travel in it, so an example is on show. Where it is still open, choose “Save as JSON” under Export; “Open JSON” below takes that file.";
const UNREAD = "This link could not be read. Reload the page to try again.";
/** Keystrokes in one box with less than this between them make one step of the history. */
const TYPING_MS = 1500;
/** Browsers refuse a page that writes its history much more often. */
const BURST = { writes: 50, ms: 5000, pauseMs: 350 };

/**
 * Loads the address into the session, now and whenever it changes. Returns `record`, for the user's changes,
 * `flush`, which says whether they would survive a reload, and `loaded`, which waits for the first address.
 * @param {Session} session
 * @param {boolean} addsSteps False in an iframe, where steps would take over the Back button of its host.
 */
export function followAddress(session, addsSteps) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  /** @type {number[]} */
  let writes = [];
  let last = { typedIn: /** @type {string | undefined} */ (undefined), at: 0 };
  /** A write that is being held back. @type {(() => void) | undefined} */
  let due;
  let isStored = true;

  /** A link is read in the worker, and counts only if nothing has taken its place by then. */
  let visits = 0;

  const read = async () => {
    clearTimeout(timer);
    [last.typedIn, due, isStored] = [undefined, undefined, true];
    const [visit, { hash }, stored] = [++visits, location, history.state];
    if (hash === TOO_LARGE && !stored?.spec) {
      session.load(stateOf(new Map(addsSteps ? [["show", "export"]] : [])));
      return session.tell(LEFT_BEHIND);
    }
    try {
      const state = stored?.spec
        ? { spec: checkOutline(stored.spec), view: stored.view }
        : hash
          ? await stateOfFragment(hash, session.calculator)
          : stateOf(new Map());
      if (visit === visits) session.load(state);
    } catch (error) {
      const { message, code } = /** @type {Error & { code?: string }} */ (error);
      const cause = code === "invalid" ? message : code ? UNREAD : `This link is damaged: ${message}.`;
      if (visit === visits) session.tell(`${cause} The code on show is not the one that it meant.`);
    }
  };
  addEventListener("popstate", read);
  const loaded = read();

  const flush = () => {
    clearTimeout(timer);
    due?.();
    due = undefined;
    return isStored;
  };
  const record = (/** @type {State} */ state, /** @type {string | undefined} */ typedIn) => {
    const now = performance.now();
    visits++;
    const isStep = addsSteps && !(typedIn && typedIn === last.typedIn && now - last.at < TYPING_MS);
    last = { typedIn, at: now };
    due = () => {
      writes.push(performance.now());
      isStored = store(state, isStep);
    };
    clearTimeout(timer);
    writes = writes.filter((at) => now - at < BURST.ms);
    if (writes.length < BURST.writes) flush();
    else timer = setTimeout(flush, BURST.pauseMs);
  };
  return { record, flush, loaded };
}

/**
 * @param {State} state
 * @param {boolean} isStep
 */
function store(state, isStep) {
  const write = (/** @type {State | null} */ data, /** @type {string} */ fragment) => {
    try {
      history[isStep ? "pushState" : "replaceState"](data, "", fragment);
      return true;
    } catch {
      // The browser's own limits on size and rate: the state still stands in the page.
      return false;
    }
  };
  if (fitsInLink(state)) return write(null, fragmentOf(state));
  if (write(state, TOO_LARGE)) return true;
  // The address must not go on naming the code before.
  write(null, TOO_LARGE);
  return false;
}
