// Writes expected values for the tests: what GAP and GUAVA compute for seeded random cyclic codes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { AS_INTEGER, gap } from "../gap.js";
import { setUpGap } from "../setup/index.js";
import { ROOT } from "../shell.js";

const LENGTHS = {
  2: [1, 7, 15, 17, 21, 23, 31, 45, 47, 63, 73, 89, 127, 255, 1023],
  3: [2, 8, 11, 13, 20, 26, 40, 80],
  4: [3, 5, 9, 15, 17, 21, 63, 85],
  5: [4, 6, 12, 13, 24, 31],
  7: [6, 8, 16, 19, 48],
  8: [7, 9, 19, 21, 63],
  9: [8, 10, 13, 20, 80],
  16: [15, 17, 51],
  25: [13, 24, 26],
  27: [7, 26],
  251: [9, 250],
  256: [17, 255, 257],
};

setUpGap();
const printed = gap(`
Reset(GlobalMersenneTwister, 1);; q := 0;; n := 0;; r := 0;; beta := 0;;
${AS_INTEGER}
for entry in ${JSON.stringify(Object.entries(LENGTHS).map(([q, lengths]) => [Number(q), lengths]))} do
  q := entry[1];
  for n in entry[2] do
    r := Maximum(1, OrderMod(q, n));
    p := Factors(q)[1];
    beta := Z(p, r * LogInt(q, p))^((q^r - 1) / n);
    cosets := Set(List([0..n - 1], i -> Set(List([0..r - 1], j -> i * q^j mod n))));
    for trial in [1..3] do
      zeros := Filtered(cosets, coset -> Random([true, false]));
      g := Product(List(zeros, coset -> MinimalPolynomial(GF(q), beta^coset[1], 1)), One(Indeterminate(GF(q), 1)));
      weights := [];
      if Degree(g) in [1..n - 1] and q^Minimum(Degree(g), n - Degree(g)) <= 2^16 and q < 10 then
        weights := List(WeightDistribution(GeneratorPolCode(g, n, GF(q))), String);
      fi;
      Print([q, n, List(zeros, coset -> coset[1]), List(CoefficientsOfUnivariatePolynomial(g), c -> AsInteger(q, c)), weights], "\\n");
    od;
  od;
od;`);
const cases = printed.split("\n").map((line) => {
  const [q, n, definingSet, generator, weights] = JSON.parse(line);
  return JSON.stringify({ q, n, definingSet, generator, weights: weights.length > 0 ? weights : null });
});
const about =
  "Generator polynomials from GAP, and weight distributions from GUAVA. Written by scripts/data/guava-cases.js.";
writeFileSync(
  join(ROOT, "tests/cases/guava.json"),
  `{"about": "${about}",\n "cases": [\n  ${cases.join(",\n  ")}\n]}\n`,
);
