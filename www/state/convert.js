// The same code in another construction. This only guesses; Rust decides whether a guess is the same code.
import { DISCARD } from "../engine/run.js";
import { gridFields } from "./circulants.js";
import { asSpec, BASES, fieldOf } from "./kinds.js";
import { written } from "./order.js";

/** @import { Calculator } from "../engine/calculator.js" */
/** @import { Analysis } from "../generated/types.js" */
/** @import { Draft } from "./kinds.js" */
/** @typedef {Record<string, unknown>} Fields */
/** @typedef {(code: { calculator: Calculator, spec: Draft, analysis: Analysis, run: { workMs: number }, descending: boolean }) => Fields[] | Promise<Fields[]>} Guesses */

/** What the guesses may take together. A menu must not keep anybody waiting. */
const PATIENCE_MS = 1500;
/** A larger matrix would not fit in a link. */
const MOST_ENTRIES = 40_000;

/** @type {(first: number, last: number) => number[]} */
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The k with n = q^k − 1, if there is one. @param {Analysis} analysis */
const exponents = ({ q, length }) => range(1, 20).filter((k) => q ** k - 1 === length);

/** @type {(name: "generator" | "check") => Guesses} */
const byPolynomial =
  (name) =>
  async ({ calculator, spec, run }) => [
    { polynomial: (await calculator.polynomials(asSpec(spec), run))[name].text },
  ];

/** @type {(name: "generatingSet" | "definingSet") => Guesses} */
const bySet =
  (name) =>
  ({ analysis: { cyclic } }) =>
    cyclic ? [{ set: cyclic[name] }] : [];

/** For each kind, the fields besides q and n that may give the code, likeliest first. @type {Record<string, Guesses>} */
const GUESSES = {
  generatingSet: bySet("generatingSet"),
  definingSet: bySet("definingSet"),
  generatorPolynomial: byPolynomial("generator"),
  checkPolynomial: byPolynomial("check"),
  generatedBy: byPolynomial("generator"),
  // A shortened code has its g, but no h.
  polynomialCode: async (code) =>
    code.analysis.cyclic || code.analysis.constacyclic
      ? byPolynomial("generator")(code)
      : code.calculator
          .generatorPolynomial(asSpec(code.spec), code.run)
          .then((g) => [
            { polynomial: written(g, code.descending), ...(code.descending ? { descending: true } : {}) },
          ]),
  async matrix({ calculator, spec, run, descending, analysis: { length, dimension } }) {
    const parityCheck = dimension === 0 || (2 * dimension > length && length * dimension > MOST_ENTRIES);
    if (length * (parityCheck ? length - dimension : dimension) > MOST_ENTRIES) return [];
    const rows = await calculator[parityCheck ? "parityCheckMatrix" : "generatorMatrix"](asSpec(spec), {
      ...run,
      descending,
    });
    // Without asGiven, rows of the user's own points would give way to their echelon form.
    const flags = {
      parityCheck,
      highestFirst: descending,
      asGiven: Boolean(spec.points || spec.multipliers),
    };
    const set = Object.entries(flags).filter(([, isOn]) => isOn);
    return [{ rows: rows.map((row) => row.join(" ")).join("\n"), ...Object.fromEntries(set) }];
  },
  async quasiCyclic({ calculator, spec, run }) {
    const grid = await calculator.circulants(asSpec(spec), run);
    const terms = grid.rows.flat().reduce((sum, { places }) => sum + 1 + places.length, 0);
    return terms > MOST_ENTRIES / 4 ? [] : [gridFields(grid)];
  },
  bch: ({ analysis: { dimension, distance, length } }) => {
    const { certificate } = distance?.lowerBound.because[0] ?? distance?.lowerBound ?? {};
    const run = certificate?.kind === "bch" ? certificate.run : undefined;
    const designed = (run?.length ?? 0) + 1;
    return [
      { distance: Math.min(length, Math.max(2, designed)) },
      { dimension },
      ...(run ? [{ distance: designed, offset: run.start }] : []),
      { dimension, offset: 0 },
    ];
  },
  quadraticResidue: () => [{}],
  interval: ({ analysis: { cyclic } }) => (cyclic ? [{ t: Math.max(0, cyclic.amplitude - 1) }] : []),
  digitWeight: ({ analysis }) =>
    exponents(analysis).flatMap((k) =>
      range(1, Math.min(64, k * (analysis.q - 1))).map((weight) => ({ k, weight })),
    ),
  restrictedWeight: ({ analysis }) =>
    exponents(analysis).flatMap((k) =>
      [...range(Math.min(3, k), k), 2].flatMap((s) =>
        range(1, Math.min(16, s * (analysis.q - 1))).map((m) => ({
          k,
          s,
          m,
          ...(analysis.cyclic?.generatingSet.includes(0) === false ? { withoutZero: true } : {}),
        })),
      ),
    ),
  reedSolomon: ({ analysis: { q, length, dimension } }) =>
    length <= q ? [{ dimension }] : q > 2 ? [{ n: q - 1, dimension: Math.floor(q / 2) - 1 || 1 }] : [],
  reedMuller: ({ analysis: { q, length } }) =>
    q === 2 && Number.isInteger(Math.log2(length))
      ? range(0, Math.log2(length)).map((r) => ({ r, k: Math.log2(length) }))
      : [],
};

/**
 * An analysis as soon as it has the code itself.
 * @param {Calculator} calculator
 * @param {Draft} spec
 * @param {{ workMs: number }} run
 * @returns {Promise<Analysis>}
 */
function withoutSquare(calculator, spec, run) {
  const controller = new AbortController();
  return new Promise((resolve, reject) =>
    calculator
      .analyze(asSpec(spec), { ...run, signal: controller.signal, onProgress: resolve })
      .then(resolve, reject),
  ).finally(() => controller.abort(DISCARD));
}

/**
 * The code of a spec in another kind. Where that kind does not have it, the nearest in dimension among the guesses, which
 * keep the field and, where they can, the length; and undefined if there is none or the spec is refused.
 * @param {Calculator} calculator
 * @param {Draft} spec
 * @param {string} kind
 * @param {object} [options]
 * @param {Draft} [options.earlier] What the user last had in that kind. It is the first guess, being in their own words.
 * @param {boolean} [options.descending]
 * @param {import("../generated/types.js").ElementNotation} [options.elements]
 * @param {number} [options.patienceMs]
 * @param {() => void} [options.onLate] Hears that time ran out, so that the same code may have been missed.
 * @returns {Promise<{ spec: Draft, isSame: boolean } | undefined>}
 */
export async function convert(
  calculator,
  spec,
  kind,
  { earlier, descending = false, elements, patienceMs = PATIENCE_MS, onLate } = {},
) {
  const run = { workMs: patienceMs / 3, elements };
  const passOver = (/** @type {{ code?: string }} */ { code }) => void (code === "stopped" && onLate?.());
  const analyze = (/** @type {Draft} */ draft) => withoutSquare(calculator, draft, run).catch(passOver);
  const [analysis, deadline] = [await analyze(spec), performance.now() + patienceMs];
  if (!analysis) return undefined;
  const { length: n, dimension, cyclic, constacyclic } = analysis;
  const shared = Object.entries({
    ...fieldOf(analysis),
    n,
    constant: constacyclic && constacyclic.constant !== 1 ? constacyclic.constantText : undefined,
    root: cyclic?.root ?? constacyclic?.exponents?.root,
  }).filter(([field, value]) => value && BASES[kind].fields.includes(field));
  const guesses = await Promise.resolve(
    GUESSES[kind]?.({ calculator, spec, analysis, run, descending }),
  ).catch(passOver);
  let nearest;
  const drafts = (guesses ?? []).map((fields) => ({ kind, ...Object.fromEntries(shared), ...fields }));
  for (const guess of earlier ? [earlier, ...drafts] : drafts) {
    if (performance.now() > deadline) {
      onLate?.();
      break;
    }
    const found = await analyze(guess);
    if (!found) continue;
    const off = Math.abs(found.dimension - dimension);
    const common = off === 0 && (await analyze({ kind: "intersection", left: spec, right: guess }));
    if (common && common.dimension === dimension) return { spec: guess, isSame: true };
    if (guess !== earlier && (!nearest || off < nearest.off)) nearest = { guess, off };
  }
  return nearest && { spec: nearest.guess, isSame: false };
}
