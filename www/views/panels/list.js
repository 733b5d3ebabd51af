// Every panel by its name in `show`.
import { html, nothing } from "lit-html";
import { areCoprime } from "../../state/starter.js";
import { formPanel } from "../form/form.js";
import { onDemand } from "../parts/controls.js";
import { earlierNotice } from "../parts/earlier.js";
import { exponentsOf } from "../parts/queries.js";
import { unfit } from "../parts/symbols.js";
import { algebraPanel } from "./algebra/algebra.js";
import { codesPanel } from "./algebra/codes.js";
import { fieldPanel } from "./algebra/field.js";
import { circulantsPanel, hasCirculants } from "./cosets/circulants.js";
import { cosetsPanel } from "./cosets/cosets.js";
import { productPanel } from "./cosets/product.js";
import { sumsetPanel } from "./cosets/sumset.js";
import { comparePanel } from "./design/compare.js";
import { designPanel } from "./design/design.js";
import { frontierPanel } from "./design/frontier.js";
import { distancePanel, weightsPanel } from "./distance.js";
import { exportPanel } from "./export.js";
import { familyPanel } from "./paper/family.js";
import { familyOf, graphPanel } from "./paper/graph.js";
import { checksPanel } from "./paper/statements.js";
import { cssTPanel } from "./quantum/css-t.js";
import { givenPanel, pairPanel } from "./quantum/quantum.js";
import { retrievalPanel } from "./secrets/retrieval.js";
import { secretsPanel } from "./secrets/secrets.js";
import { summaryPanel } from "./summary/cards.js";
import { syndromesPanel } from "./words/syndromes.js";
import { wordsPanel } from "./words/words.js";

/** @import { Result, Session } from "../../state/session.js" */
/**
 * @typedef {object} Panel
 * @property {string} title
 * @property {(session: Session) => unknown} draw
 * @property {(session: Session) => boolean} applies Whether it has something to say about the current code.
 */

/**
 * A panel that shows the last code that was accepted.
 * @param {string} title
 * @param {(session: Session, result: Result) => unknown} draw
 * @param {(result: Result) => unknown} [applies]
 * @returns {Panel}
 */
export const ofResult = (title, draw, applies = () => true) => ({
  title,
  draw: (session) =>
    session.good
      ? html`<div class=${session.analysis.fresh ? "" : "stale"}>${draw(session, session.good)}</div>`
      : nothing,
  applies: ({ good }) => !good || Boolean(applies(good)),
});

const always = () => true;
const inFamily = (/** @type {Session} */ session) => Boolean(familyOf(session));
const isNonZero = (/** @type {Result} */ { analysis }) => analysis.dimension > 0;
const hasWords = (/** @type {Result} */ result) => !unfit(result);
const hasSimpleRoots = (/** @type {Result} */ { analysis: { q, length } }) => areCoprime(q, length);

/**
 * A panel that comes along with another on the full page. For a code that is too long, it waits until it is opened or named.
 * @param {string} name
 * @param {string} what
 * @param {number} longest
 * @param {(session: Session, result: Result) => unknown} draw
 * @returns {(session: Session, result: Result) => unknown}
 */
const ifShort = (name, what, longest, draw) => (session, result) =>
  session.host.isPage &&
  result.analysis.length > longest &&
  !panelsIn(session, session.state.view.show ?? "").includes(name)
    ? onDemand(session, `Show ${what}`, () => draw(session, result))
    : draw(session, result);

/** @type {Record<string, Panel>} */
export const PANELS = {
  form: { title: "Code", draw: formPanel, applies: always },
  summary: ofResult("Parameters", summaryPanel),
  cosets: ofResult("Cyclotomic cosets", cosetsPanel, exponentsOf),
  sumset: ofResult("The sumset", sumsetPanel, exponentsOf),
  circulants: ofResult("The grid of circulants", circulantsPanel, hasCirculants),
  graph: { title: "The graph of restricted weights", draw: graphPanel, applies: inFamily },
  family: { title: "The family", draw: familyPanel, applies: inFamily },
  words: ofResult("Encode, damage, correct", wordsPanel, hasWords),
  syndromes: ofResult("The table of syndromes", syndromesPanel, hasWords),
  product: ofResult(
    "Multiply two codewords",
    ifShort("product", "two words and their product", 255, productPanel),
    hasWords,
  ),
  algebra: ofResult("Sets, polynomials and matrices", algebraPanel),
  distance: ofResult("True distances", distancePanel, isNonZero),
  weights: ofResult("Weight distribution", weightsPanel, isNonZero),
  checks: ofResult("The paper’s statements, on this code", checksPanel),
  export: ofResult("Export", exportPanel),
  design: { title: "The shortest code for your needs", draw: designPanel, applies: always },
  frontier: ofResult("The frontier of this length", frontierPanel, hasSimpleRoots),
  codes: ofResult("All cyclic codes of the length", ifShort("codes", "the list", 4096, codesPanel)),
  field: ofResult("The table of the field", ifShort("field", "the table", 4096, fieldPanel)),
  compare: ofResult("Rival constructions", comparePanel),
  csst: ofResult("The best CSS-T pairs by the BCH bound", ifShort("csst", "the search", 4096, cssTPanel)),
  secrets: ofResult("Multiplying secrets", secretsPanel, hasWords),
  quantum: ofResult("The quantum code of a pair", pairPanel, isNonZero),
  retrieval: ofResult("Private retrieval", retrievalPanel, isNonZero),
};

/** What takes the place of them all while a quantum code is given by itself. @type {Panel} */
export const GIVEN_QUANTUM = { title: "A quantum code", draw: givenPanel, applies: always };

/** The panels that are a part of another, with that. @type {Record<string, string>} */
export const PARTS = { syndromes: "words" };

/**
 * The panels that a `show` names.
 * @param {Session} session
 * @param {string} show
 */
export function panelsIn(session, show) {
  const all = () => Object.keys(PANELS).filter((name) => !PARTS[name] && PANELS[name].applies(session));
  const names = show
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((name) => (name === "code" ? ["form", "summary"] : name === "all" ? all() : [name]))
    // The full page has the product beside the sumset. Elsewhere it comes with the words.
    .flatMap((name) =>
      name === "words" && !session.host.isPage && !session.isBrief ? [name, "product"] : name,
    );
  return [...new Set(names)];
}

/** @type {(session: Session, name: string, panel?: Panel) => unknown} */
export function section(session, name, panel = Object.hasOwn(PANELS, name) ? PANELS[name] : undefined) {
  if (!panel)
    return html`<p class="error">There is no panel “${name}”. The panels are code, ${Object.keys(PANELS).join(", ")} and all.</p>`;
  const [content, slots] = session.withSlots(() => panel.draw(session));
  return content === nothing
    ? nothing
    : html`<section data-panel=${name}><h2>${panel.title}</h2>${earlierNotice(slots)}${content}</section>`;
}
