// Answers that more than one panel shows.
import { html } from "lit-html";
import { distanceText } from "../../export/citation.js";
import { progress, runButton } from "./status.js";

/** @import { Bound, Distance, Spec } from "../../generated/types.js" */
/** @import { Draft } from "../../state/kinds.js" */
/** @import { Result, Session } from "../../state/session.js" */
/** @typedef {"code" | "square"} Side */
/** @typedef {{ lower: Bound, upper: Bound }} Bounds */

/** The time of a search that starts by itself. */
export const GLANCE_MS = 700;

/** @type {[Side, string][]} */
export const SIDES = [
  ["code", "C"],
  ["square", "C²"],
];

/** @type {(spec: Spec, side: Side) => Spec} */
export const specOf = (spec, side) => (side === "square" ? { kind: "square", of: spec } : spec);

/** @type {(result: Result, side: Side) => Result["analysis"] | Result["analysis"]["square"]} */
export const parametersOf = ({ analysis }, side) => (side === "square" ? analysis.square : analysis);

/** @type {(old: Distance, next: Distance) => Distance} */
function tighter(old, next) {
  const { lower, lowerBound } = (old.lower ?? 0) > (next.lower ?? 0) ? old : next;
  const isAsLight = (next.upper ?? 0) < (old.upper ?? 0) || (next.upper === old.upper && next.witness);
  const { upper, upperBound, witness } = isAsLight ? next : old;
  // An estimate is for one upper end.
  const workLeft = [next, old].find((own) => own.upper === upper && own.workLeft)?.workLeft ?? null;
  return { ...next, lower, lowerBound, upper, upperBound, witness, workLeft, exact: lower === upper };
}

/**
 * The search for a true distance, and the best bounds of it and of the analysis together.
 * @param {Session} session
 * @param {Result} result
 * @param {Side} side
 */
export function distanceOf(session, result, side) {
  const interval = parametersOf(result, side)?.distance;
  const seed = session.state.view.seed || undefined;
  const search = session.query(
    `distance of ${side}`,
    [result.spec, seed, !interval],
    (run) =>
      session.calculator.distance(specOf(result.spec, side), { ...run, seed: /** @type {never} */ (seed) }),
    {
      workMs: GLANCE_MS,
      manual: !interval,
      kept: true,
    },
  );
  search.merge = tighter;
  const { lowerBound, upperBound } = search.current ?? {};
  /** @type {Bounds | undefined} */
  const bounds = interval
    ? {
        lower: lowerBound && lowerBound.value > interval.lower ? lowerBound : interval.lowerBound,
        upper:
          upperBound &&
          (upperBound.value < interval.upper ||
            (upperBound.value === interval.upper && interval.upperBound.certificate.kind !== "word"))
            ? upperBound
            : interval.upperBound,
      }
    : undefined;
  /** @type {import("../../export/command.js").Search} */
  const command = { subcommand: "distance", codes: { code: specOf(result.spec, side) }, seed };
  return { search, bounds, command };
}

/**
 * The code on show and its square by their parameters, as far as those are known.
 * @param {Session} session
 * @param {Side} [only]
 */
export function codesNamed(session, only) {
  const { good } = session;
  const named = SIDES.flatMap(([side, name]) => {
    const own = good && (only ?? side) === side && parametersOf(good, side);
    if (!own) return [];
    const { q, length } = good.analysis;
    return `${name} = [${length}, ${own.dimension}${distanceText(distanceOf(session, good, side).bounds)}]_${q}`;
  });
  return named.join(",\u2003");
}

/**
 * The search for a better code of its length, if it is cyclic and not zero.
 * @param {Session} session
 * @param {Result} result
 */
export function standingOf(session, { spec, analysis }) {
  if (!analysis.cyclic || analysis.dimension === 0) return undefined;
  return session.query("standing", [spec], (run) => session.calculator.standing(spec, run), {
    workMs: GLANCE_MS,
    kept: true,
  });
}

/**
 * The search for the threshold of its secret sharing scheme.
 * @param {Session} session
 * @param {Result} result
 */
export const thresholdOf = (session, { spec }) =>
  session.query("secret sharing", [spec], (run) => session.calculator.secretSharing(spec, run), {
    workMs: GLANCE_MS,
    kept: true,
  });

/** @param {Session} session */
export const examplesOf = (session) =>
  session.query("examples", [], (run) => session.calculator.lookUp("", run)).current ?? [];

/**
 * Opens a code that a panel has found, unless the calculator is read-only.
 * @param {Session} session
 * @param {Draft} spec
 */
export const opener = (session, spec) => (session.readonly ? undefined : () => session.edit({ spec }));

/**
 * Why a result has no square, with a way to go on if it only takes time.
 * @param {Session} session
 * @param {Result} result
 */
export function missingSquare({ analysis: slot }, { analysis: { squareRefusal } }) {
  if (squareRefusal?.code !== "stopped")
    return html`<p class="note">The square was not computed. ${squareRefusal?.message}</p>`;
  if (slot.running && !slot.asked) return html`<p class="note">Computing the square…</p>`;
  const note = slot.running
    ? progress(slot)
    : html`<span class="note">The square takes more than a moment.</span>`;
  return html`<div class="controls">${runButton(slot, "Compute it")}${note}</div>`;
}

/**
 * Where the roots of a cyclic or constacyclic code lie: their modulus, the order of the constant, how often each root may
 * repeat, and the leaders of I and of I + I.
 * @param {Result} result
 */
export function exponentsOf({ analysis: { length, cyclic, constacyclic, square } }) {
  if (cyclic)
    return {
      modulus: length,
      order: 1,
      multiplicity: 1,
      generatingSet: cyclic.generatingSet,
      sumset: square?.cyclic?.generatingSet,
      root: cyclic.root,
    };
  if (!constacyclic?.exponents) return undefined;
  return {
    ...constacyclic.exponents,
    order: constacyclic.constantOrder,
    multiplicity: constacyclic.multiplicity,
  };
}

/** Why a code has none. @param {Result} result */
export const noExponents = ({ analysis }) =>
  html`<p class="note">${analysis.constacyclic ? "With this constant, the roots have too high an order to be listed." : "Only a cyclic or constacyclic code has a generating set, and the current code is neither."}</p>`;
