// Writes Brouwer's bounds on the distance of linear codes, as GUAVA has them. `src/distance/upper/brouwer.rs` has the format.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gap } from "../gap.js";
import { setUpGap } from "../setup/index.js";
import { ROOT, say } from "../shell.js";

/**
 * A bound seldom rises by more than 1 from one length to the next, which compresses well.
 * @param {number[][]} rows For each length, the bounds by dimension, with 0 where there is none.
 */
function rises(rows) {
  return rows.map((_, index) => {
    let last = 0;
    const rise = (/** @type {number} */ bound) => (-last + (last = bound)).toString(36);
    return rows
      .slice(index)
      .map((row) => (row[index] === 0 ? "?" : rise(row[index])))
      .join("");
  });
}

setUpGap();
for (const q of [2, 3, 4]) {
  const printed = gap(`
    BoundsMinimumDistance(7, 4, ${q});;
    # That loaded the table, which GUAVA would read again for every entry.
    MakeReadWriteGlobal("ReadPackage");; ReadPackage := ReturnTrue;;
    # A few entries rest on codes that are longer than the table, and GUAVA fails on them.
    MakeReadWriteGlobal("ErrorInner");; ErrorInner := function(arg) JUMP_TO_CATCH(0); end;;
    Bounds := function(n, lower, name)
      return List([1..n], function(k)
        local outcome;
        outcome := CALL_WITH_CATCH(BoundsMinimumDistance, [n, k, ${q}, lower]);
        if outcome[1] then return outcome[2].(name); else return 0; fi;
      end);
    end;;
    for n in [1..Minimum(256, Length(GUAVA_BOUNDS_TABLE[1][${q}]))] do
      Print([Bounds(n, true, "lowerBound"), Bounds(n, false, "upperBound")], "\\n");
    od;`);
  /** @type {number[][][]} */
  const rows = printed.split("\n").map((line) => JSON.parse(line));
  const lines = [0, 1].flatMap((end) => rises(rows.map((bounds) => bounds[end])));
  writeFileSync(join(ROOT, `src/distance/upper/tables/${q}.txt`), `${lines.join("\n")}\n`);
  say(
    `q = ${q}: lengths up to ${rows.length}, ${rows.flat(2).filter((bound) => bound === 0).length} bounds missing`,
  );
}
