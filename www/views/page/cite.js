// The dialog that cites the result on show.
import { html, nothing } from "lit-html";
import { bibtex, distanceText, statement } from "../../export/citation.js";
import { doubtLine } from "../../export/doubts.js";
import { doubtsAbout } from "../../state/doubts.js";
import { fitsInLink, fragmentOf, IN_FULL } from "../../state/link.js";
import { givenForm } from "../../state/quantum.js";
import { designsOf } from "../panels/design/design.js";
import { innerSettings, pairsOf } from "../panels/quantum/css-t.js";
import { givenOf, quantumOf } from "../panels/quantum/quantum.js";
import { choice } from "../parts/controls.js";
import { textBox } from "../parts/offer.js";
import { distanceOf } from "../parts/queries.js";
import { cosetUnion } from "../text/typeset.js";

/** @import { Claim } from "../../export/citation.js" */
/** @import { Distance, QuantumCode } from "../../generated/types.js" */
/** @import { State } from "../../state/link.js" */
/** @import { Result, Session } from "../../state/session.js" */
/** @typedef {{ sentence: string, claims: Claim[], remarks?: string[], state: State }} Citation */

/** A longer generating set is left to the link. */
const NAMED_COSETS = 24;
const EARLIER = "An earlier version of the calculator ran the search, and this one has not checked it again.";
/** @type {[boolean, string][]} */
const SUBJECTS = [
  [false, "What the search found"],
  [true, "The code in the form"],
];

/** @type {(session: Session, result: Result) => [string, Claim[]]} */
function aboutSquare(session, result) {
  const { q, length, dimension, cyclic, square } = result.analysis;
  const [own, squared] = [
    distanceOf(session, result, "code").bounds,
    distanceOf(session, result, "square").bounds,
  ];
  const set =
    cyclic && cyclic.generatingSet.length <= NAMED_COSETS
      ? ` with the generating set ${cosetUnion(cyclic.generatingSet)} of cyclotomic cosets modulo ${length}`
      : "";
  const code = `The ${cyclic ? "cyclic" : "linear"} code C over F_${q}${set} has parameters [${length}, ${dimension}${distanceText(own)}]`;
  return [
    square
      ? `${code}, and its Schur square C² has parameters [${length}, ${square.dimension}${distanceText(squared)}]`
      : code,
    [
      { name: "d(C)", bounds: own },
      { name: "d(C²)", bounds: squared },
    ],
  ];
}

/** @type {(code: QuantumCode | undefined, name?: string) => [string, Claim[]] | undefined} */
function aboutQuantumCode(code, name = "CSS code") {
  if (!code) return undefined;
  const boundsOf = (/** @type {Distance} */ { lowerBound: lower, upperBound: upper }) =>
    lower && upper ? { lower, upper } : undefined;
  const { q, length, dimension, distance, distanceX, distanceZ, cssT } = code;
  return [
    `The ${name} over F_${q} has parameters [[${length}, ${dimension}${distanceText(boundsOf(distance))}]]${cssT ? ", and its two codes meet the CSS-T condition" : ""}`,
    [
      { name: "d_X", bounds: boundsOf(distanceX) },
      { name: "d_Z", bounds: boundsOf(distanceZ) },
    ],
  ];
}

/** @type {(session: Session, result: Result, panels: string[]) => Citation} */
function ofCurrentCode(session, result, panels) {
  const [sentence, claims] =
    (panels.includes("quantum") && aboutQuantumCode(quantumOf(session, result).search.current)) ||
    aboutSquare(session, result);
  const view = session.viewWith({ ...IN_FULL, theme: undefined });
  const inner = panels.includes("quantum") ? [quantumOf(session, result).inner] : [];
  return {
    sentence,
    claims,
    remarks: doubtsAbout(session, [result.spec, ...inner]).map(doubtLine),
    state: { spec: result.spec, view },
  };
}

/** @type {(session: Session) => Citation | undefined} */
function ofGivenCode(session) {
  const { query, search } = givenOf(session);
  if (!query) return undefined;
  const { m, a, b } = "bicycle" in query ? query.bicycle : {};
  const about = aboutQuantumCode(
    search?.current,
    m ? `bicycle code with m = (${m}), a = ${a} and b = ${b}` : undefined,
  );
  const view = session.viewWith({ ...IN_FULL, theme: undefined, show: undefined });
  const remarks = doubtsAbout(session, [query]).map(doubtLine);
  return (
    about && { sentence: about[0], claims: about[1], remarks, state: { spec: session.state.spec, view } }
  );
}

/** @type {(session: Session, rank: number) => Citation | undefined} */
function ofDesign(session, rank) {
  const { search, values } = designsOf(session);
  const design = search.current?.[rank];
  if (!design) return undefined;
  const { spec, length, dimension, squareDistance, dualDistance, steps } = design;
  const { current } = session.query("cited design", [JSON.stringify(spec)], (run) =>
    session.calculator.analyze(spec, run),
  );
  const { lowerBound: lower, upperBound: upper } = current?.square?.distance ?? {};
  const dual = dualDistance ? ` and d(C^⊥) ≥ ${dualDistance}` : "";
  return {
    sentence: `There is a linear code C over F_${current?.q ?? (values[0] || 2)} with parameters [${length}, ${dimension}] whose Schur square has d(C²) ≥ ${squareDistance}${dual}`,
    claims: [{ name: "d(C²)", bounds: lower && upper && { lower, upper } }],
    remarks: [
      "A search found it, and a shorter one may exist. It is built in these steps:",
      ...steps.map((step) => `- ${step}`),
    ],
    state: { spec, view: {} },
  };
}

/** @type {(session: Session, result: Result) => Citation | undefined} */
function ofPair(session, result) {
  const { outer, inner, length, dimension, distance, summary } = pairsOf(session, result).chosen ?? {};
  if (!outer || !inner) return undefined;
  return {
    sentence: `There is a binary CSS-T code with parameters [[${length}, ${dimension}, ≥ ${distance}]]`,
    claims: [],
    remarks: [summary ?? ""],
    state: { spec: outer, view: { show: "quantum", innerSet: innerSettings(outer, inner).innerSet ?? "" } },
  };
}

/**
 * What a search on show has found goes before the code in the form, unless that is what it found.
 * @param {Session} session
 * @param {{ panels: string[], rank?: number, isOfForm?: boolean }} opened The panels on show.
 */
export function citeDialog(session, opened) {
  const [{ good }, address, { panels, rank }] = [session, session.host.pageAddress(), opened];
  const result = () => {
    const [found, searches] = session.withSlots(() =>
      givenForm(session.state.view)
        ? ofGivenCode(session)
        : panels.includes("design")
          ? ofDesign(session, rank ?? 0)
          : good && panels.includes("csst")
            ? ofPair(session, good)
            : undefined,
    );
    const isOpened = () =>
      panels[0] === "quantum" ||
      (panels.includes("design") &&
        designsOf(session).search.current?.some(
          ({ spec }) => JSON.stringify(spec) === JSON.stringify(good?.spec),
        ));
    const isOfForm =
      !found || (good !== undefined && (opened.isOfForm ?? (rank === undefined && Boolean(isOpened()))));
    const [cited, slots] = isOfForm
      ? session.withSlots(() => good && ofCurrentCode(session, good, panels))
      : [found, searches];
    if (!cited) return nothing;
    const { sentence, claims, remarks = [], state } = cited;
    const link = fitsInLink(state) ? address + fragmentOf(state) : undefined;
    const earlier = slots.some((slot) => slot.showsEarlier) ? [EARLIER] : [];
    const text = statement(sentence, claims, { release: RELEASE, link, remarks: [...earlier, ...remarks] });
    return html`<h3>The result, with its certificate and its link</h3>
      ${found && good ? html`<p>${choice("What to cite", SUBJECTS, isOfForm, (isOfForm) => session.change(opened, { isOfForm }))}</p>` : nothing}
      ${textBox(session, { title: "The result", file: "result.txt", text }, 9)}
      ${link ? nothing : html`<p class="note">This code is too large for a link. Save it as JSON under Export, and publish the file.</p>`}`;
  };
  const text = bibtex({ release: RELEASE, address, date: new Date() });
  return html`${result()}
    <h3>BibTeX for the paper and the calculator</h3>
    ${textBox(session, { title: "BibTeX", file: "cyclic-squares.bib", text }, 9)}`;
}
