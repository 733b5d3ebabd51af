// A program that was written against c4ff3b7. It must compile with every later release, and is never edited.
import { CalculatorError, createCalculator } from "cyclic-squares";
import type { Analysis, Calculator, Distance, Input, Run, Spec } from "cyclic-squares";

const calc: Calculator = await createCalculator({ threads: 2 });
const bch: Spec = { kind: "bch", q: 2, n: 63, distance: 9, root: [1, 1, 0, 0, 0, 0, 1] };
const shortened: Spec = { kind: "shorten", of: bch, count: 2, positions: [0, 5] };

export function positionsOf(spec: Spec): number[] {
  if (spec.kind !== "shorten") return [];
  const positions: number[] = spec.positions ?? [];
  spec.positions?.push(7);
  return positions.map((position) => position + spec.count);
}

export function fieldsOf(spec: Spec): [number | null | undefined, Input | undefined] {
  if (spec.kind === "matrix") return [spec.q, spec.rows];
  return spec.kind === "generatorPolynomial" ? [spec.n, spec.polynomial] : [undefined, undefined];
}

const analysis: Analysis = await calc.analyze(shortened, { budgetMs: 100 });
export const parameters: number[] = [
  analysis.q,
  analysis.length,
  analysis.dimension,
  analysis.square?.dimension ?? 0,
];
export const leaders: number[] | undefined = analysis.cyclic?.generatingSet;
export const notes: string[] = analysis.readings.flatMap(({ field, text, notes }) => [field, text, ...notes]);

const run: Run<Distance> = {
  seed: 1,
  signal: AbortSignal.timeout(5),
  onProgress: (best) => best.lower?.toFixed(),
};
const { lower, witness, lowerBound } = await calc.distance({ kind: "square", of: bch }, run);
export const found: [number | null, number[] | null, string | undefined] = [
  lower,
  witness,
  lowerBound?.reason,
];
export const matrix: number[][] = await calc.generatorMatrix({ kind: "matrix", rows: new Uint8Array([49]) });
export const g: number[] = (await calc.polynomials(bch)).generator.coefficients;
export const texts: string[] = [await calc.exportCode(bch, "gap"), ...(await calc.weights(bch))];

const [design] = await calc.shortest({ dimension: 10, squareDistance: 9 });
export const removed: number[] = positionsOf(design.spec);
export const points: Spec[] = (await calc.frontier({ n: 31 })).map(({ spec }) => spec);

await calc.powers(bch).catch((error: unknown) => {
  if (error instanceof CalculatorError)
    console.log(error.field.length, error.path.join(), error.place?.start.toFixed());
});
calc.close();
