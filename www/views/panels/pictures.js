// Every picture by its name in `picture`, under which it stands alone.
import { html } from "lit-html";
import { givenForm } from "../../state/quantum.js";
import { gridPicture } from "./cosets/circulants.js";
import { weightsPicture, witnessPicture } from "./distance.js";
import { ofResult, PANELS } from "./list.js";
import { pairPicture } from "./quantum/quantum.js";

/** @import { Result, Session } from "../../state/session.js" */
/** @typedef {{ title: string, panel: string, draw: (session: Session) => unknown }} Picture */

/**
 * @param {string} title
 * @param {string} panel Where it is at home. Without `draw`, that panel draws it, and heeds `session.picture`.
 * @param {(session: Session, result: Result) => unknown} [draw]
 * @returns {Picture}
 */
const picture = (title, panel, draw) => ({
  title,
  panel,
  draw: (draw ? ofResult(title, draw) : PANELS[panel]).draw,
});

/** @type {Record<string, Picture>} */
export const PICTURES = {
  cosets: picture("The ring of cosets", "cosets"),
  sumset: picture("I and I + I, with their gaps", "sumset"),
  spectra: picture("The spectra of two words and of their product", "product"),
  graph: picture("The graph of restricted weights", "graph"),
  circulants: picture("The grid of circulants", "circulants", gridPicture("code")),
  generators: picture("The generators of C as circulants", "circulants", gridPicture("code", false)),
  "parity-checks": picture("The parity checks of C as circulants", "circulants", gridPicture("code", true)),
  "generators-square": picture(
    "The generators of C² as circulants",
    "circulants",
    gridPicture("square", false),
  ),
  "parity-checks-square": picture(
    "The parity checks of C² as circulants",
    "circulants",
    gridPicture("square", true),
  ),
  witness: picture("A light word of C", "distance", witnessPicture("code")),
  "witness-square": picture("A light word of C²", "distance", witnessPicture("square")),
  weights: picture("The weight distribution of C", "weights", weightsPicture("code")),
  "weights-square": picture("The weight distribution of C²", "weights", weightsPicture("square")),
  frontier: picture("The frontier of this length", "frontier"),
  comparison: picture("Rival constructions", "compare"),
  pair: picture("The ring of the outer and the inner code", "quantum", pairPicture),
  "css-t": picture("The best CSS-T pairs", "csst"),
  "best-pair": picture("The ring of one of the best CSS-T pairs", "csst"),
};

/**
 * @param {Session} session
 * @param {string} name
 * @param {(panel: string) => unknown} alerts What stands above the picture of a panel.
 */
export function pictureAlone(session, name, alerts) {
  if (!Object.hasOwn(PICTURES, name))
    return html`<p class="error" role="alert">There is no picture “${name}”. The pictures are ${new Intl.ListFormat("en-GB").format(Object.keys(PICTURES))}.</p>`;
  if (givenForm(session.state.view))
    return html`<p class="note">A quantum code that is given by its checks or as a bicycle has no picture.</p>`;
  const { panel, draw } = PICTURES[name];
  return [alerts(panel), draw(session)];
}
