// Writes expected values for the tests: what GAP and GUAVA compute for codes of every length and constant.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { AS_INTEGER, gap } from "../gap.js";
import { setUpGap } from "../setup/index.js";
import { ROOT } from "../shell.js";

/** For each q, pairs of a length and the exponent of the constant as a power of Z(q). */
const RINGS = {
  2: "6:0 8:0 12:0 14:0 17:0 21:0 24:0 28:0 30:0 42:0",
  3: "4:1 6:0 6:1 9:0 10:1 12:0 12:1 13:0 14:1 18:1 20:1",
  4: "5:1 6:0 6:1 7:2 9:1 10:2 12:1 15:0 17:1",
  5: "5:0 6:1 8:2 10:0 10:1 12:2 13:3",
  7: "6:3 7:1 8:1 8:2 14:0",
  8: "6:1 7:0 9:3 12:5",
  9: "5:1 6:2 8:4 10:2 12:0",
  16: "5:5 6:3 9:1",
  25: "6:4 10:12",
};
const RESIDUE_CODES = {
  2: [7, 17, 23, 31],
  3: [11, 13],
  4: [3, 5, 7, 11, 13, 17],
  5: [11],
  7: [3],
  9: [5, 7],
};

const rings = Object.entries(RINGS).flatMap(([q, list]) =>
  list.split(" ").map((pair) => [q, ...pair.split(":")].map(Number)),
);
const residueCodes = Object.entries(RESIDUE_CODES).flatMap(([q, lengths]) =>
  lengths.map((n) => [Number(q), n]),
);

setUpGap();
const printed = gap(`
Reset(GlobalMersenneTwister, 1);; q := 0;; n := 0;; g := 0;; rows := 0;; x := 0;; F := 0;;
${AS_INTEGER}
Integers_ := f -> List(CoefficientsOfUnivariatePolynomial(f), c -> AsInteger(q, c));;
Distance := function(C)
  if Dimension(C) = n then return 1; fi;
  if q^Minimum(Dimension(C), n - Dimension(C)) > 2^21 then return "null"; fi;
  return PositionProperty(WeightDistribution(C){[2..n + 1]}, count -> count > 0);
end;;
for ring in ${JSON.stringify(rings)} do
  q := ring[1]; n := ring[2]; F := GF(q); R := PolynomialRing(F, [1]); x := Indeterminate(F, 1);
  binomial := x^n - Z(q)^ring[3];
  factors := Collected(Factors(R, binomial));
  count := Product(factors, factor -> factor[2] + 1);
  # GUAVA factors x^n - 1 over the prime field, whatever the field is.
  if ring[3] = 0 and IsPrime(q) then count := NrCyclicCodes(n, F); fi;
  for trial in [1..4] do
    repeat
      g := Product(factors, factor -> factor[1]^Random([0, factor[2], Random([0..factor[2]])]));
    until Degree(g) < n;
    g := g / LeadingCoefficient(g);
    h := binomial / g;
    rows := List([0..n - Degree(g) - 1], i -> List([0..n - 1], j ->
      Concatenation(CoefficientsOfUnivariatePolynomial(x^i * g), Zero(F) * [1..n])[j + 1]));
    C := GeneratorMatCode(rows, F);
    square := GeneratorMatCode(BaseMat(Concatenation(List(rows, u -> List(rows, v -> List([1..n], j -> u[j] * v[j]))))), F);
    idempotent := "null";
    if Degree(Gcd(R, g, h)) = 0 then idempotent := Integers_(GcdRepresentation(R, g, h)[1] * g mod binomial); fi;
    Print("[", q, ",", n, ",", AsInteger(q, Z(q)^ring[3]), ",\\"", count, "\\",", Integers_(g), ",", Distance(C), ",",
      Dimension(square), ",", Distance(square), ",", idempotent, ",", Length(rows) - RankMat(rows * TransposedMat(rows)), "]\\n");
  od;
od;
for entry in ${JSON.stringify(residueCodes)} do
  q := entry[1]; n := entry[2];
  # GUAVA has these codes over prime fields only.
  if IsPrime(q) then C := QRCode(n, GF(q)); else
    x := Indeterminate(GF(q), 1);
    C := GeneratorPolCode(Product(Set([1..n - 1], i -> i^2 mod n), i -> x - PrimitiveUnityRoot(q, n)^i), n, GF(q));
  fi;
  Print([q, n, Integers_(GeneratorPol(C)), Distance(GeneratorMatCode(GeneratorMat(C), GF(q)))], "\\n");
od;`);

const FIELDS =
  "q n constant count generator distance squareDimension squareDistance idempotent hullDimension";
/** @type {(lines: string[], names: string) => string} */
const listed = (lines, names) =>
  lines
    .map((line) =>
      JSON.stringify(Object.fromEntries(names.split(" ").map((name, i) => [name, JSON.parse(line)[i]]))),
    )
    .join(",\n  ");
const lines = printed.split("\n");
const about =
  "Divisors of x^n - constant with their idempotents from GAP; distances, numbers of cyclic codes and quadratic-residue codes from GUAVA. A distance is null where there were too many words. Written by scripts/data/course-cases.js.";
writeFileSync(
  join(ROOT, "tests/cases/course.json"),
  `{"about": "${about}",
 "cases": [\n  ${listed(lines.slice(0, -residueCodes.length), FIELDS)}\n ],
 "quadraticResidue": [\n  ${listed(lines.slice(-residueCodes.length), "q n generator distance")}\n]}\n`,
);
