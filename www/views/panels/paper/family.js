// The table of a restricted-weight family, as in the paper, which can fill in its true distances.
import { html } from "lit-html";
import { asSpec } from "../../../state/kinds.js";
import { numberBox } from "../../parts/controls.js";
import { opener, specOf } from "../../parts/queries.js";
import { answer, progress, refusal, runButton } from "../../parts/status.js";
import { table } from "../../parts/table.js";
import { explained } from "../../text/terms.js";
import { familyOf, noFamily } from "./graph.js";

/** @import { Calculator, Limits } from "../../../engine/calculator.js" */
/** @import { Run } from "../../../engine/run.js" */
/** @import { Analysis, Distance, FamilyRow, Spec } from "../../../generated/types.js" */
/** @import { Session } from "../../../state/session.js" */
/** @typedef {Record<string, Distance>} Searches By k and side. */

/** Up to these lengths, the sets are built for the square's dimension, and true distances are sought. */
const [BUILT_LENGTH, SEARCHED_LENGTH] = [65_535, 8191];
const SIDES = /** @type {const} */ (["code", "square"]);

/**
 * What the formulas leave out: the sumset, and how the codes compare with the best known.
 * @param {Calculator} calculator
 * @param {Spec} spec
 * @param {Limits} run
 */
async function builtRow(calculator, spec, run) {
  const analysis = await calculator.analyze(spec, run);
  const rate = async (/** @type {Analysis | Analysis["square"]} */ code, /** @type {string} */ name) => {
    if (!code?.distance) return [];
    const { verdict, label } = await calculator.rating(
      { q: analysis.q, length: analysis.length, dimension: code.dimension, distance: code.distance.lower },
      run,
    );
    return verdict === "optimal" || verdict === "bestKnown" ? [`${name} ${label}`] : [];
  };
  return {
    analysis,
    observations: [...(await rate(analysis, "C")), ...(await rate(analysis.square, "C²"))].join(", "),
  };
}

/**
 * Gives each open entry a turn, and each round's turns are longer, so that no hard entry holds up the rest.
 * @param {Calculator} calculator
 * @param {[string, Spec][]} entries
 * @param {Run<Searches>} run
 */
async function settle(calculator, entries, { signal, onProgress, checkpoint, onCheckpoint }) {
  /** @type {Searches} */
  const found = {};
  /** The table's checkpoint is those of its entries. @type {Record<string, string>} */
  const checkpoints = JSON.parse(checkpoint ?? "{}");
  for (let [open, workMs] = [entries, 150]; open.length > 0; workMs *= 4) {
    const stillOpen = [];
    for (const [key, spec] of open) {
      const keep = (/** @type {string} */ text) =>
        onCheckpoint?.(JSON.stringify(Object.assign(checkpoints, { [key]: text })));
      const result = await calculator
        .distance(spec, { signal, workMs, checkpoint: checkpoints[key], onCheckpoint: keep })
        .catch((error) => (error.code === "limit" ? undefined : Promise.reject(error)));
      if (signal?.aborted) return found;
      if (result) found[key] = result;
      if (result && !result.exact) stillOpen.push(/** @type {[string, Spec]} */ ([key, spec]));
      const settled = Object.values(found).filter(({ exact }) => exact).length;
      onProgress?.(
        { ...found },
        {
          description: `${settled} of ${entries.length} settled`,
          fraction: settled / entries.length,
          secondsLeft: null,
        },
      );
    }
    open = stillOpen;
  }
  return found;
}

/** @param {Session} session */
export function familyPanel(session) {
  const [parameters, { calculator }] = [familyOf(session), session];
  if (!parameters) return noFamily(session);
  const { q, k, s, m, withoutZero } = parameters;
  const typed = session.local(
    "family range",
    `${q} ${s} ${m}`,
    () => /** @type {{ first?: string, last?: string }} */ ({}),
  );
  const usual = Math.max(Number(s), Math.floor(12.01 / Math.log2(Number(q ?? 2))));
  const [first, last] = /** @type {number[]} */ ([
    typed.first ?? (k > usual + 8 ? k - 8 : s),
    typed.last ?? (k > usual ? k : usual),
  ]);
  const formulas = session.query("family table", [q, s, m, withoutZero, first, last], (run) =>
    calculator.familyTable({ ...parameters, k: first, last }, run),
  );
  const draft = (/** @type {FamilyRow} */ row) => ({
    kind: "restrictedWeight",
    q: q ?? 2,
    k: row.k,
    s,
    m,
    ...(withoutZero ? { withoutZero } : {}),
  });
  const upTo = (/** @type {number} */ length) =>
    formulas.current?.rows.filter((row) => Number(row.length) <= length) ?? [];
  const built = session.query("family sets", [formulas.current], ({ signal }) =>
    Promise.all(upTo(BUILT_LENGTH).map((row) => builtRow(calculator, asSpec(draft(row)), { signal }))),
  );
  const entries = upTo(SEARCHED_LENGTH).flatMap((row) =>
    SIDES.map(
      (side) => /** @type {[string, Spec]} */ ([`${row.k} ${side}`, specOf(asSpec(draft(row)), side)]),
    ),
  );
  const searches = session.query(
    "family distances",
    [formulas.current],
    (run) => settle(calculator, entries, run),
    { manual: true, kept: true },
  );

  const cells = (/** @type {FamilyRow} */ row, /** @type {number} */ index) => {
    const { analysis, observations } = built.current?.[index] ?? {};
    const distance = (/** @type {string} */ side, /** @type {string | number | null} */ bound) => {
      const { lower, upper } = searches.current?.[`${row.k} ${side}`] ?? {};
      return bound === null
        ? "none"
        : !lower
          ? `≥ ${bound}`
          : lower === upper
            ? `= ${lower}`
            : `${lower} to ${upper}`;
    };
    const bounds = [
      distance("code", analysis?.distance?.lower ?? row.distance),
      distance("square", analysis?.square?.distance?.lower ?? row.squareDistance),
    ];
    return [
      row.k,
      row.length,
      row.dimension,
      bounds[0],
      analysis?.square?.dimension ?? "",
      bounds[1],
      observations ?? "",
    ];
  };
  const head = ["k", "n", "dim C", "d(C)", "dim C²", "d(C²)", "Rating"];
  const box = (
    /** @type {string} */ label,
    /** @type {"first" | "last"} */ name,
    /** @type {number} */ value,
  ) => numberBox(label, name, value, (text) => session.change(typed, { [name]: text }));
  return html`<div class="numbers">${box("From k", "first", first)}${box("To k", "last", last)}</div>
    ${answer(formulas, ({ rows, graph }) => {
      const beyond = graph.paperBoundsSquare
        ? ""
        : " As m > (s − 1)/2, the paper states no bound for the square; the sumset still gives one.";
      const controls =
        entries.length > 0 ? html`${runButton(searches, "Fill in true distances")}${progress(searches)}` : "";
      const options = {
        open: (/** @type {number} */ index) => opener(session, draft(rows[index])),
        current: rows.findIndex((row) => row.k === Number(k)),
        controls,
      };
      return html`${table(session, "family", { head, rows: rows.map(cells) }, options)} ${refusal(searches)}
        <p class="note">${explained(`Each row is the code of length n = q^k − 1. Up to n = ${BUILT_LENGTH} the bounds come from the sets I and I + I; beyond that, from Theorem 5.9 alone.${beyond} The ratings compare with Brouwer’s tables of 2006.`)}</p>`;
    })}`;
}
