// Private information retrieval, with the current code as the storage code.
import { html, nothing } from "lit-html";
import { partnerOf } from "../../form/partner.js";
import { progress, runButton } from "../../parts/status.js";
import { explained } from "../../text/terms.js";
import { counted } from "../../text/typeset.js";

/** @import { Distance, Retrieval } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

/** @type {(distance: Distance) => string} */
const bound = ({ exact, lower }) => `${exact ? "=" : "≥"} ${lower}`;

/** @param {Retrieval} scheme */
function facts({
  length: n,
  collusion,
  symbols,
  rate,
  transitive,
  productDimension,
  productDistance,
  dualDistance,
}) {
  const privacy =
    collusion === 0
      ? "No server is kept from seeing which file is asked for: D is zero at some position."
      : `Any ${counted(collusion, "server")} of the ${n} may collude, since ${dualDistance.lower ? `d(D^⊥) ${bound(dualDistance)}` : "D is the whole space"}.`;
  const why = transitive
    ? `C ∗ D has dimension ${productDimension}, and the symmetries of both C and C ∗ D move any position to any other (arXiv:1712.02850)`
    : `d(C ∗ D) ${bound(productDistance)} (arXiv:1611.02062)`;
  const sentences = [
    privacy,
    `The rate is ${symbols}/${n}${symbols > 0 ? ` ≈ ${rate.toPrecision(2)}` : ", so nothing can be retrieved"}: ${why}.`,
  ];
  return html`<ul class="facts" data-retrieval>${sentences.map((sentence) => html`<li>${explained(sentence)}</li>`)}</ul>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function retrievalPanel(session, result) {
  const { spec: query, controls } = partnerOf(session, result, {
    role: "query",
    label: "Query code D",
    named: ["same", "dual"],
  });
  const search = session.query(
    "retrieval",
    [result.spec, query],
    (run) => session.calculator.retrieval({ storage: result.spec, query }, run),
    { kept: true },
  );
  const isSettled = search.current?.exact || (search.error && search.error.code !== "stopped");
  return html`<p class="note">${explained("Files are stored on n servers as words of the current code C. A user hides a request among random words of a code D, and the answers form a word of C ∗ D plus symbols of the file. The rate is the share of the download that is the file.")}</p>
    ${controls(search)} ${search.current ? facts(search.current) : nothing}
    ${isSettled ? nothing : html`<div class="controls">${runButton(search, "Search longer")}${progress(search)}</div>`}`;
}
