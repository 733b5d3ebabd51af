// Two codewords, multiplied symbol by symbol: what a Schur square is made of.
import { html, nothing } from "lit-html";
import { spectraScene } from "../../../diagrams/spectra.js";
import { isDescending } from "../../../state/order.js";
import { Alphabet } from "../../parts/alphabet.js";
import { verdict } from "../../parts/controls.js";
import { figure } from "../../parts/figure.js";
import { answer, status } from "../../parts/status.js";
import { encodingOf, symbolRows, unfit, wordBox } from "../../parts/symbols.js";
import { explained } from "../../text/terms.js";

/** @import { Spectra, WordProduct } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

/** @type {(session: Session, spectra: Spectra) => unknown} */
const picture = (session, spectra) =>
  figure(
    session,
    "spectra",
    (width, highlights) => spectraScene(highlights ? spectra : { ...spectra, example: null }, width),
    { inputs: [spectra], highlight: "the sum" },
  );

/**
 * @param {Session} session
 * @param {Spectra} spectra
 * @param {Result} result
 */
function why(session, spectra, { analysis: { constacyclic } }) {
  if (session.isBrief) return picture(session, spectra);
  const root = (constacyclic?.constant ?? 1) === 1 ? "β" : "δ";
  const explanation =
    (constacyclic?.multiplicity ?? 1) > 1
      ? `The spectrum of a word holds each exponent i for which ${root}^i is a root of it less often than of x^n − λ. For a codeword it lies in I.`
      : `The spectrum of a word holds each exponent i with c(${root}^i) ≠ 0. For a codeword it lies in I.`;
  const beyond = new Set([...spectra.set, ...spectra.words[2]]).size - spectra.set.length;
  return html`<div class="split">
    <div>${picture(session, spectra)}</div>
    <div>
      <p>${explained(explanation)}</p>
      <p>${explained(`A word is a sum of waves j ↦ ${root}^(−i·j), one for each i in its spectrum. Multiplying two waves adds their exponents. So each exponent of u ∗ v is one of u plus one of v, and lies in I + I.`)}</p>
      <p>${explained(`Here u ∗ v has ${spectra.words[2].length} of the ${spectra.sumset.length} exponents of I + I, and ${beyond === 0 ? "none of them lies" : beyond === 1 ? "one of them lies" : `${beyond} of them lie`} outside I.`)}</p>
    </div>
  </div>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function productPanel(session, result) {
  const [{ spec, analysis }, obstacle] = [result, unfit(result)];
  if (obstacle) return obstacle;
  const alphabet = new Alphabet(session, analysis);
  if (alphabet.waiting) return alphabet.waiting;
  const [first, second] = [
    encodingOf(session, result, "message"),
    encodingOf(session, result, "otherMessage"),
  ];
  const boxes = html`<div class="split">
    <div>${wordBox(session, { label: "The message of u", key: "message", text: first.text, slot: first.slot, resets: { received: undefined } })}</div>
    <div>${wordBox(session, { label: "The message of v", key: "otherMessage", text: second.text, slot: second.slot })}</div>
  </div>`;
  const descending = isDescending(session.state.view);
  const [u, v] = [first.shown?.codeword, second.shown?.codeword];
  const draw = (
    /** @type {WordProduct & { factors: number[][] }} */ { factors, product, inCode, inSquare, spectra },
  ) =>
    html`${symbolRows(
      session,
      "product",
      [
        { name: "u", word: factors[0] },
        { name: "v", word: factors[1] },
        { name: "u ∗ v", word: product, mark: () => "total" },
      ],
      alphabet,
      descending,
    )}
      <div data-product role="status">
        ${verdict(inSquare, inSquare ? `u ∗ v ${session.isBrief ? "lies in" : "passes the parity checks of"} C², which such products span.` : "u ∗ v is not in C², which is a fault in this calculator.")}
        ${verdict(inCode, inCode ? "It lies in C too. Most products do not, unless C² = C." : "It is not in C.")}
      </div>
      ${spectra ? why(session, spectra, result) : nothing}`;
  const ready = first.slot.fresh && second.slot.fresh;
  const slot =
    u &&
    v &&
    session.query(
      "product",
      [ready && spec, u, v],
      async (run) => ({
        ...(await session.calculator.multiplyWords(spec, u, v, { ...run, descending })),
        factors: [u, v],
      }),
      { manual: !ready },
    );
  if (session.picture) {
    const none = html`<p class="note">Only the words of a cyclic or constacyclic code have spectra.</p>`;
    return ready && slot
      ? answer(slot, ({ spectra }) => (spectra ? picture(session, spectra) : none))
      : status(first.slot.fresh ? second.slot : first.slot);
  }
  return html`${boxes}${slot ? answer(slot, draw) : nothing}`;
}
