// Writes the Conway polynomials that GAP knows for primes below 256.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gap } from "../gap.js";
import { setUpGap } from "../setup/index.js";
import { ROOT } from "../shell.js";

setUpGap();
const lines = gap(`
for p in Filtered([2..255], IsPrime) do
  ConwayPolynomial(p, 2);
  Print(p);
  for degree in [2..Length(CONWAYPOLDATA[p])] do
    if IsBound(CONWAYPOLDATA[p][degree]) then
      coefficients := List(CoefficientsOfUnivariatePolynomial(ConwayPolynomial(p, degree)), IntFFE);
      Print(" ", degree, ":", ValuePol(coefficients, p) - p^degree);
    fi;
  od;
  Print("\\n");
od;`);
const header = `# Conway polynomials, from Frank Lübeck's tables as shipped with GAP. Written by scripts/data/conway.js.
# A line is p, then degree:number. The base-p digits of the number are the coefficients below the leading one.`;
writeFileSync(join(ROOT, "src/algebra/conway.txt"), `${header}\n${lines}\n`);
