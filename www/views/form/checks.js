// The two boxes of checks, each with how it was read or why it was refused.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { openDoubts, secondCodes } from "../../state/doubts.js";
import { asSpec, fieldText, withChanges } from "../../state/kinds.js";
import { asChecks, checksIn, FORM_KEYS, settingOf, showsRows, STEANE } from "../../state/quantum.js";
import { inputOf, markedRefusal, menu } from "../parts/controls.js";
import { doubtNotice } from "../parts/doubts.js";
import { fileButton } from "../parts/files.js";
import { status } from "../parts/status.js";
import { prose } from "../text/typeset.js";
import { checksDrop, fileNameIn, matricesIn, openChecks, readChecks } from "./check-files.js";
import { EDITABLE_CHARACTERS } from "./fields.js";

/** @import { Offer } from "../../generated/types.js" */
/** @import { Session } from "../../state/session.js" */

/**
 * One box: what it holds, the spec of that, and the answer to reading it.
 * @param {Session} session
 * @param {string} key
 */
function boxOf(session, key) {
  const { [key]: setting = "", quantumField: q } = session.state.view;
  const parsed = session.local(`${key} as typed`, setting, () => ({
    typed: checksIn(setting),
    isEmpty: !setting.trim(),
  }));
  const { typed, isEmpty } = parsed;
  const made = session.local(`${key} in its field`, parsed, () => ({
    q: /** @type {unknown} */ (null),
    spec: asSpec(typed),
  }));
  if (made.q !== q) Object.assign(made, { q, spec: q && typed.kind === "matrix" ? { q, ...typed } : typed });
  const { spec } = made;
  const slot = isEmpty
    ? undefined
    : session.query(`reading of ${key}`, [spec], async (run) => ({
        spec,
        analysis: await readChecks(session, spec, run),
      }));
  if (slot?.current) secondCodes(session).set(key, slot.current);
  else secondCodes(session).delete(key);
  return { key, letter: key.slice(-1), setting, typed, spec, slot };
}

/**
 * @param {Session} session
 * @param {ReturnType<typeof boxOf>} box
 */
function drawBox(session, { key, letter, setting, typed, slot }) {
  const { current, error } = slot ?? {};
  const refusal = error?.code === "invalid" || error?.code === "limit" ? error : undefined;
  const text = showsRows(typed) ? typed.rows : setting;
  const tooLong = text.length > EDITABLE_CHARACTERS;
  const onInput = (/** @type {Event} */ event) => {
    const rows = inputOf(event).value;
    // The number of a matrix, and what its entries stand for, belong to the text that was there.
    const kept = showsRows(typed) && rows.trim() && !rows.trimStart().startsWith("{");
    session.editView({ [key]: kept ? settingOf({ ...typed, rows, index: null, entries: null }) : rows }, key);
  };
  const take = (/** @type {Pick<Offer, "changes">} */ { changes: { q, ...changes } }) =>
    session.editView({
      [key]: settingOf(withChanges(typed, asChecks("q" in typed && q ? { q, ...changes } : changes))),
      ...(q ? { quantumField: String(q) } : {}),
    });
  const isOfUse = (/** @type {Offer} */ { changes }) =>
    changes.index === undefined && !changes.parityPart && Object.keys(asChecks(changes)).length > 0;
  const buttons = (/** @type {Offer[]} */ offers) =>
    session.readonly || !offers.some(isOfUse)
      ? nothing
      : html`<span class="controls">${offers.filter(isOfUse).map((offer) => html`<button @click=${() => take(offer)}>${prose(offer.label)}</button>`)}</span>`;

  const reading = current?.analysis.readings.find(
    ({ path, field }) => path.length === 0 && field !== "modulus",
  );
  const doubts = current ? openDoubts(session, current) : [];
  const notes = reading?.notes.filter((note) => !doubts.some((doubt) => doubt.text === note)) ?? [];
  // The list of a file's matrices stays while the choice is being read.
  const known = session.local(`matrices of ${key}`, text, () => ({ matrices: /** @type {Offer[]} */ ([]) }));
  if (refusal || reading) known.matrices = matricesIn(refusal?.offers ?? reading?.offers);
  /** @type {[string, string][]} */
  const matrices = known.matrices.map(({ label, changes }) => [String(changes.index), label]);
  const none = refusal || typed.index !== undefined ? "Choose one…" : "All rows as one";
  const choose = (/** @type {string} */ index) =>
    session.editView({ [key]: settingOf({ ...typed, index: index ? Number(index) : null }) });
  const isAdjusted =
    showsRows(typed) && Object.keys(typed).some((field) => !["kind", "rows", "index"].includes(field));
  const [drop, file] = [checksDrop(session, key), fileNameIn(session, key)];

  return html`<div data-box=${letter} @dragover=${drop} @drop=${drop}>
    <label class="field">
      <span><b>${letter} checks</b>${file ? html`, from <span data-file>${file}</span>` : nothing}</span>
      <textarea name=${key} rows="6" wrap=${text && !tooLong ? "off" : "soft"} spellcheck="false" autocapitalize="off" ?readonly=${session.readonly} aria-invalid=${refusal ? "true" : nothing}
        placeholder=${tooLong ? `${text.length.toLocaleString("en")} characters, too many to show. Paste to replace them.` : `Paste the ${letter} checks, one to a row, or drop their file here`}
        .value=${live(tooLong ? "" : text.replace(/\r\n?/g, "\n"))} @input=${onInput}></textarea>
    </label>
    ${session.readonly ? nothing : fileButton(`Choose the ${letter} file…`, (file) => openChecks(session, [file], key))}
    ${matrices.length > 0 && !session.readonly ? menu("Which matrix", `${key}Index`, { "": [["", none], ...matrices] }, fieldText(typed.index), choose) : nothing}
    ${reading ? html`<p class="reading">Read as ${reading.text}. ${notes.join(" ")} ${doubts.length > 0 ? nothing : buttons(reading.offers)}</p>` : nothing}
    ${isAdjusted && !session.readonly ? html`<p class="reading">You have changed how this text is read. <button class="link" @click=${() => session.editView({ [key]: text })}>Read it afresh</button></p>` : nothing}
    ${doubts.map((doubt) => doubtNotice(session, { ...doubt, offers: doubt.offers.filter(isOfUse) }, doubt.path.length === 0 ? take : undefined))}
    ${refusal ? markedRefusal(refusal, text, refusal.path.length === 0 ? buttons(refusal.offers) : nothing) : slot && !current ? status(slot) : nothing}
  </div>`;
}

/**
 * The query of `quantumCode` once both boxes have been read, and the boxes themselves.
 * @param {Session} session
 */
export function checksOf(session) {
  const [x, z] = FORM_KEYS.checks.map((key) => boxOf(session, key));
  const missing = [x, z].filter(({ slot }) => !slot).map(({ letter }) => letter);
  const swap = () => session.editView({ checksX: z.setting, checksZ: x.setting });
  const tools = () =>
    missing.length === 2
      ? html`<button class="link" @click=${() => session.editView({ ...STEANE, quantumField: undefined })}>Try Steane’s code</button>`
      : html`<button class="link" @click=${swap}>Swap X and Z</button>`;
  const draw = (/** @type {unknown} */ field) =>
    html`<div class="split">${drawBox(session, x)}${drawBox(session, z)}</div>
      <div class="numbers start">${field}${session.readonly ? nothing : html`<span class="controls">${fileButton("Choose both files…", (...files) => openChecks(session, files), true)}${tools()}</span>`}</div>
      ${
        missing.length === 0
          ? nothing
          : html`<p class="note hint" data-waiting role="status">${missing.length === 2 ? "Give both matrices: as rows, alist, Matrix Market or NumPy’s files. You can drop two files at once." : `The ${missing[0]} checks are still missing. If there are none, give a row of zeros.`}</p>`
      }`;
  const isRead = x.slot?.current && z.slot?.current;
  return {
    inputs: ["checks", x.spec, z.spec],
    query: isRead ? { checksX: x.spec, checksZ: z.spec } : undefined,
    draw,
  };
}
