// The paper's application, on the current code: two secrets are shared, multiplied, and their product recovered.
import { html, nothing } from "lit-html";
import { sequence } from "../../../state/words.js";
import { Alphabet } from "../../parts/alphabet.js";
import { settingBox, verdict } from "../../parts/controls.js";
import { thresholdOf } from "../../parts/queries.js";
import { progress, refusal, runButton } from "../../parts/status.js";
import { symbolRows, unfit, wordBox } from "../../parts/symbols.js";
import { explained } from "../../text/terms.js";
import { withFormulas } from "../../text/typeset.js";

/** @import { SecretProduct, SecretSharing } from "../../../generated/types.js" */
/** @import { Result, Session } from "../../../state/session.js" */

/** @param {number} count */
const parties = (count) => `${count} ${count === 1 ? "party" : "parties"}`;

/** @param {SecretSharing} sharing */
function promise({ threshold: t, squareDistance, dualDistance, exact }) {
  const dual = dualDistance ? `d(C^⊥) ≥ ${dualDistance}` : "the dual is zero";
  const known = `Here d(C²) ≥ ${squareDistance} and ${dual}`;
  if (t === null)
    return `${known}, so ${exact ? "there is no t" : "no t is proved"}: this code promises nothing.`;
  if (t === 0) return `${known}, so t = 0: all parties together recover the product.`;
  const privacy = t === 1 ? "any one party learns" : `any ${t} parties learn`;
  return `${known}, so t = ${t}: ${privacy} nothing, and the others recover the product without them.`;
}

/**
 * @param {SecretProduct} run
 * @param {number} struck
 * @param {Alphabet} alphabet
 */
function outcome({ sharings: [a, b], products, recovered, isHidden }, struck, alphabet) {
  const name = (/** @type {number} */ element) => `$${alphabet.name(element)}$`;
  const left = parties(products.length - 1 - struck);
  const recovery =
    recovered === null
      ? `The ${left} left cannot recover it: a word of C² is zero at all of them, but not at position 0.`
      : `The products of the ${left} left, each times its factor, sum to ${name(recovered)}. The secrets were ${name(a[0])} and ${name(b[0])}, and their product is ${name(products[0])}.`;
  const privacy = isHidden
    ? `The shares of the ${parties(struck)} struck out fit every secret equally well.`
    : `The shares of the ${parties(struck)} struck out are enough to work out both secrets.`;
  return html`<div data-recovered role="status"><p class=${recovered === products[0] ? "holds" : "fails"}>${withFormulas(recovery)}</p>${struck > 0 ? verdict(isHidden, privacy) : nothing}</div>`;
}

/**
 * @param {Session} session
 * @param {Result} result
 */
export function secretsPanel(session, result) {
  const [{ spec, analysis }, { view }, obstacle] = [result, session.state, unfit(result)];
  if (obstacle) return obstacle;
  const { q, length: n } = analysis;
  const alphabet = new Alphabet(session, analysis);
  if (alphabet.waiting) return alphabet.waiting;
  const example = (q > 3 ? [2, 3] : [q - 1, q - 1]).map(alphabet.name).join(alphabet.hasLetters ? ", " : " ");
  const [secrets, seed] = [view.secrets ?? example, view.shareSeed ?? ""];
  // Parties of a longer code may be left over in the link.
  const struck = new Set(
    (view.struck?.match(/\d+/g) ?? []).map(Number).filter((party) => party > 0 && party < n),
  );
  const missing = [...struck].sort((a, b) => a - b);
  const slot = session.query("shared product", [spec, secrets, missing.join(), seed], (run) =>
    session.calculator.multiplySecrets(
      spec,
      { secrets, missing },
      { ...run, seed: /** @type {never} */ (seed) },
    ),
  );
  const sharing = thresholdOf(session, result);
  const t = sharing.current?.threshold ?? 0;
  const strike = (/** @type {Iterable<number>} */ all) =>
    session.editView({ struck: [...all].sort((a, b) => a - b).join(",") || undefined });
  const toggle = (/** @type {number} */ party) =>
    party > 0 && strike(struck.has(party) ? missing.filter((other) => other !== party) : [...missing, party]);
  const atRandom = () => {
    const [below, all] = [sequence(Date.now()), Array.from({ length: n - 1 }, (_, index) => index + 1)];
    strike(Array.from({ length: t }, () => all.splice(below(all.length), 1)[0]));
  };
  const shown = slot.current ?? (slot.running && slot.value?.products.length === n ? slot.value : undefined);
  const mark = (/** @type {number} */ position) =>
    position === 0 ? "carried" : struck.has(position) ? "struck" : "";
  const rows = shown && [
    { name: "shares u", word: shown.sharings[0], mark },
    { name: "shares v", word: shown.sharings[1], mark },
    {
      name: "u ∗ v",
      word: shown.products.map((product, party) =>
        party === 0 ? shown.recovered : struck.has(party) ? null : product,
      ),
      mark: (/** @type {number} */ party) =>
        party === 0 ? (shown.recovered === null ? "wrong" : "mended") : struck.has(party) ? "erased" : "",
      onClick: toggle,
    },
    ...(shown.coefficients
      ? [
          {
            name: "factor",
            word: shown.coefficients.map((factor, party) => (party === 0 || struck.has(party) ? "" : factor)),
          },
        ]
      : []),
  ];
  const isAboutSecrets =
    slot.error?.field === "secrets" || !["invalid", "limit"].includes(slot.error?.code ?? "");
  return html`<p class="note">${explained(`Each secret is position 0 of a random codeword, and party i holds position i. Each party multiplies its two shares. That gives a word of C², whose parity checks yield position 0 from the others.`)}
      <b>This is a demonstration:</b> whoever knows the random seed can work out the shares, so it protects nothing.</p>
    ${sharing.current ? html`<p data-promise>${explained(promise(sharing.current))}</p>` : nothing}
    ${!sharing.current || sharing.current.exact || sharing.error ? nothing : html`<div class="controls">${runButton(sharing, "Try to prove a larger t")}${progress(sharing)}</div>`}
    <div class="partner">
      <div>${wordBox(session, { label: `Two secrets, in F_${q}`, key: "secrets", text: secrets, slot: isAboutSecrets ? slot : undefined })}</div>
      <div class="numbers">${settingBox(session, "Random seed", "shareSeed", seed, { hint: "0", invalid: slot.error?.field === "seed" })}</div>
    </div>
    ${isAboutSecrets ? nothing : refusal(slot)}
    ${
      shown && rows
        ? html`${symbolRows(session, "shares", rows, alphabet)}
          <div class="controls">
            <span class="note hint">Click a product to strike its party out.</span>
            ${t > 0 ? html`<button @click=${atRandom}>Strike out ${t} at random</button>` : nothing}
            ${struck.size > 0 ? html`<button @click=${() => strike([])}>Bring all back</button>` : nothing}
          </div>
          <div class=${slot.fresh ? "" : "stale"}>${outcome(shown, struck.size, alphabet)}</div>
          ${sharing.current?.threshold !== null && sharing.current && struck.size > t ? html`<p class="note">${explained(`More than t = ${t} are struck out, so it now depends on which they are.`)}</p>` : nothing}`
        : nothing
    }`;
}
