// What a paper needs to cite a result: a statement with its certificate, and BibTeX.

/** @import { Bound } from "../generated/types.js" */
/** @typedef {{ lower: Bound, upper: Bound }} Bounds */
/** @typedef {{ name: string, bounds?: Bounds }} Claim A distance, such as d(C), and what is proved of it. */

const PAPER = `@article{cascudo2019squares,
  author  = {Cascudo, Ignacio},
  title   = {On Squares of Cyclic Codes},
  journal = {IEEE Transactions on Information Theory},
  volume  = {65},
  number  = {2},
  pages   = {1034--1047},
  year    = {2019},
  doi     = {10.1109/TIT.2018.2867873},
}`;

/**
 * @param {{ release: string, address: string, date: Date }} use
 */
export function bibtex({ release, address, date }) {
  const day = date.toISOString().slice(0, 10);
  // A brace would end the field.
  const url = address.replace(/[{}\\]/g, encodeURIComponent);
  return `${PAPER}

@misc{cyclic-squares,
  author = {{The cyclic-squares developers}},
  title  = {cyclic-squares: a calculator for cyclic codes and their {Schur} squares},
  note   = {Version ${release}, used on ${day}},
  year   = {${day.slice(0, 4)}},
  url    = {${url}},
}
`;
}

/** A distance within brackets, which shows a bound as a bound. @param {Bounds | undefined} bounds */
export const distanceText = (bounds) =>
  !bounds ? "" : `, ${bounds.lower.value === bounds.upper.value ? "" : "≥ "}${bounds.lower.value}`;

/** @type {(bound: Bound, label: string, depth: number) => string[]} */
const lines = ({ reason, because }, label, depth) => [
  `${"  ".repeat(depth)}- ${label}: ${reason}`,
  ...because.flatMap((inner) => lines(inner, `Uses the bound ${inner.value}`, depth + 1)),
];

/**
 * @param {string} result A sentence without its full stop.
 * @param {Claim[]} claims
 * @param {{ release: string, link?: string, remarks?: string[] }} source
 */
export function statement(result, claims, { release, link, remarks = [] }) {
  const certificate = claims.flatMap(({ name, bounds }) =>
    bounds
      ? [
          ...lines(bounds.lower, `${name} ≥ ${bounds.lower.value}`, 0),
          ...lines(bounds.upper, `${name} ≤ ${bounds.upper.value}`, 0),
        ]
      : [],
  );
  return [
    `${result}, as computed by cyclic-squares ${release}${link ? ` (${link})` : ""}.`,
    ...(remarks.length > 0 ? ["", ...remarks] : []),
    ...(certificate.length > 0 ? ["", "Certificate:", ...certificate] : []),
    "",
  ].join("\n");
}
