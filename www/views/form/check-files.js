// From files to the two boxes of checks.
import { asSpec } from "../../state/kinds.js";
import { FORM_KEYS, givenForm, isZFirst, settingOf } from "../../state/quantum.js";
import { isSaved, openSaved } from "../../state/saved.js";
import { takeSaved } from "../parts/exports.js";
import { onFileDrag, tellNotOpened, textOfFile } from "../parts/files.js";
import { openForm } from "./quantum.js";

/** @import { Analysis, Offer, Spec } from "../../generated/types.js" */
/** @import { Run } from "../../engine/run.js" */
/** @import { Session } from "../../state/session.js" */
/** @typedef {{ name: string, setting: string }} Opened */

const KEYS = FORM_KEYS.checks;

/** The files that the boxes were filled from. @param {Session} session */
const openedFiles = (session) =>
  session.local("files of checks", null, () => ({ files: /** @type {Opened[]} */ ([]) }));

/** The name of the file whose checks a box holds. @type {(session: Session, key: string) => string | undefined} */
export function fileNameIn(session, key) {
  const { files } = openedFiles(session);
  // Two files may have the same contents.
  const likeliest = [files[KEYS.indexOf(key)], ...files];
  return likeliest.find((file) => file && file.setting === session.state.view[key])?.name;
}

/**
 * How some checks are read. Their square is of no use here, so the analysis ends before it.
 * @param {Session} session
 * @param {Spec} checks
 * @param {Run<any>} [run]
 * @returns {Promise<Analysis>}
 */
export function readChecks({ calculator }, checks, { signal, workMs } = {}) {
  const stop = new AbortController();
  signal?.addEventListener("abort", () => stop.abort(signal.reason));
  const spec = checks.kind === "matrix" ? { ...checks, parityCheck: checks.parityCheck ?? true } : checks;
  return calculator.analyze(spec, { workMs, signal: stop.signal, onProgress: () => stop.abort() });
}

/** The matrices of a file, among other offers. @type {(offers?: Offer[]) => Offer[]} */
export const matricesIn = (offers = []) => offers.filter(({ changes }) => changes.index !== undefined);

/**
 * The matrices of a file, and the two that are called the X checks and the Z checks, if it has such.
 * @param {Session} session
 * @param {string} rows
 */
async function sidesIn(session, rows) {
  const { offers, isRefused } = await readChecks(session, asSpec({ kind: "matrix", rows })).then(
    ({ readings }) => ({ offers: readings.flatMap((reading) => reading.offers), isRefused: false }),
    (error) => ({ offers: error.offers, isRefused: true }),
  );
  const matrices = matricesIn(offers);
  const named = (/** @type {string} */ letter) =>
    matrices.filter(({ label }) =>
      new RegExp(
        `(?<![a-z])((h|checks?|pcm)[ _]?${letter}|${letter}[ _]?(checks?|stabili[sz]ers?))(?![a-z])`,
        "i",
      ).test(label),
    );
  const [x, z] = ["x", "z"].map(named);
  const sides = x.length === 1 && z.length === 1 && x[0] !== z[0] ? [x[0], z[0]] : undefined;
  return { sides, needsChoice: isRefused && matrices.length > 1 };
}

/** @type {(session: Session, text: string) => Promise<boolean>} */
export const holdsBoth = async (session, text) => Boolean((await sidesIn(session, text)).sides);

/**
 * The X checks and the Z checks of a file that holds both, as NumPy's often do. If their names do not tell, and it
 * cannot be read without a choice, two empty boxes both get the file, each with a list to choose from.
 * @param {Session} session
 * @param {Opened} file
 * @returns {Promise<Opened[] | undefined>}
 */
async function bothIn(session, { name, setting: rows }) {
  const { sides, needsChoice } = await sidesIn(session, rows);
  if (sides)
    return sides.map(({ changes: { index } }) => ({
      name,
      setting: settingOf({ kind: "matrix", rows, index }),
    }));
  const isVacant = KEYS.every((key) => !session.state.view[key]?.trim());
  return isVacant && needsChoice ? KEYS.map(() => ({ name, setting: rows })) : undefined;
}

/**
 * Two files go by their names, or else in their order. One goes to the box that it was meant for, or to an empty one.
 * @param {Session} session
 * @param {File[]} files
 * @param {string} [key] That box.
 */
export async function openChecks(session, files, key) {
  if (files.length > 2)
    return session.tell(`These are ${files.length} files. Give two: the X checks and the Z checks.`);
  /** @type {Opened[]} */
  const read = [];
  for (const file of files) {
    try {
      const text = await textOfFile(session, file);
      const saved = isSaved(text) ? openSaved(text) : undefined;
      if (saved && givenForm(saved.view)) return takeSaved(session, saved);
      read.push({ name: file.name, setting: saved ? settingOf(saved.spec) : text });
    } catch (error) {
      return tellNotOpened(session, file, error);
    }
  }
  if (read.length === 0) return;
  const both =
    read.length === 2
      ? isZFirst(read.map(({ name }) => name))
        ? read.reverse()
        : read
      : await bothIn(session, read[0]);
  const [{ view }, state] = [session.state, openedFiles(session)];
  const isZ = key ? key === "checksZ" : (isZFirst([read[0].name, ""]) ?? Boolean(view.checksX?.trim()));
  const filled = both ?? (isZ ? [undefined, read[0]] : [read[0], undefined]);
  /** @type {Record<string, string | undefined>} */
  const settings = {};
  filled.forEach((file, side) => {
    if (file) [settings[KEYS[side]], state.files[side]] = [file.setting, file];
  });
  openForm(session, "checks", settings);
}

/** A listener that takes dropped files as checks. @type {(session: Session, key?: string) => (event: DragEvent) => void} */
export const checksDrop = (session, key) =>
  onFileDrag(
    (files) => openChecks(session, files, key),
    () => !session.readonly,
  );
