// A program that was written against a16f993. It must compile with every later release, and is never edited.
import { CalculatorError, createCalculator } from "cyclic-squares";
import "cyclic-squares/element";
import type { Analysis, Changes, Correction, Offer, Spec } from "cyclic-squares";

const calc = await createCalculator();
const file: Spec = { kind: "matrix", rows: "1 0 1\n0 1 1", index: 0, parityPart: true, modulus: "0x12D" };
const punctured: Spec = { kind: "puncture", of: file, count: 2, positions: "0..1" };
const shortened: Spec = { kind: "shorten", of: punctured, count: 1, positions: [0] };

export function positionsOf(spec: Spec): string {
  if (spec.kind !== "shorten" && spec.kind !== "puncture") return "";
  const positions: number[] | string | null | undefined = spec.positions;
  return typeof spec.positions === "string" ? spec.positions.trim() : String(positions);
}

export function choicesOf(offers: Offer[]): [number | undefined, string | undefined, boolean | undefined][] {
  return offers.map(({ changes }) => [changes.index, changes.modulus, changes.parityCheck]);
}

export const changes: Changes = { kind: "generatedBy", q: 4, n: 5, positions: [1] };
const analysis: Analysis = await calc.analyze(shortened, {
  onProgress: (alone) => alone.dimension.toFixed(),
});
export const choices = analysis.readings.flatMap((reading) => choicesOf(reading.offers));
export const field: [string | null, boolean] = [analysis.modulus, analysis.isConway];
export const constant: number | undefined = analysis.constacyclic?.constant;

const crc: Spec = { kind: "polynomialCode", n: 40, polynomial: "0x1021", notation: "normal", degree: 16 };
const word: number[] = await calc.encode(crc, "x + 1", { systematic: true });
const correction: Correction = await calc.correct(crc, [null, ...word.slice(1)]);
export const corrected: [number[] | null, boolean] = [
  correction.codeword,
  (await calc.syndrome(crc, word)).isCodeword,
];
export const alist: string = await calc.exportCode(crc, "alist");
export const outside: number | null = (await calc.distanceOutside(crc, crc, { budgetMs: 5 })).lower;
export const logical: number = (await calc.quantumCode({ outer: crc, inner: crc })).dimension;

await calc
  .properties(file)
  .catch((error: unknown) => error instanceof CalculatorError && choicesOf(error.offers));

const element = document.createElement("cyclic-squares");
element.addEventListener(
  "result",
  (event) => positionsOf(event.detail.spec).length + event.detail.analysis.length,
);
