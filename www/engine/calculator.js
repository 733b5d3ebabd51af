import { meaningsOf } from "./meanings.js";

/** @import * as T from "../generated/types.js" */
/** @import { Dispatcher } from "./dispatcher.js" */
/** @import { Run } from "./run.js" */
/** @typedef {Omit<Run<never>, "onProgress">} Limits How long a request without partial answers may take. */
/** @typedef {Limits & { onProgress?: (stage: T.Stage) => void }} Staged The same for one that reports its stage. */

/** @typedef {T.Word | Uint8Array | Uint16Array} Word Field elements with `null` for an erasure, or text as typed. */
/** @typedef {{ outer: T.Spec, inner: T.Spec }} Pair A code and a subcode of it. */
/** @typedef {string | Uint8Array | string[] | number[][]} Rows A matrix: its text, the bytes of its file, or its rows. */
/** @typedef {T.Spec | Rows | Omit<Extract<T.Spec, { kind: "matrix" }>, "kind">} Checks A code whose words are the checks. */
/** @typedef {Pair | { checksX: Checks, checksZ: Checks, q?: number, modulus?: T.Input } | { bicycle: T.Bicycle }} QuantumSpec */
/** @typedef {{ systematic?: boolean }} Systematic */
/** @typedef {{ descending?: boolean }} Order Whether words and messages have the highest power first. */

/** The fields of a run that Rust reads. @type {(run: any, ...names: string[]) => object} */
const optionsOf = (run, ...names) =>
  Object.fromEntries(["systematic", "descending", ...names].map((name) => [name, run?.[name]]));

/** @type {(run?: Staged) => Run<any>} */
const staged = (run) => ({ ...run, onProgress: (_, stage) => stage && run?.onProgress?.(stage) });

/** Bytes take least time to copy to the worker. @type {(word: Word) => Word} */
const packed = (word) =>
  Array.isArray(word) && word.findIndex((entry) => typeof entry !== "number" || entry !== (entry & 255)) < 0
    ? new Uint8Array(/** @type {number[]} */ (word))
    : word;

/** Every method runs in a worker, and rejects with a `CalculatorError` if it refuses. */
export class Calculator {
  #dispatcher;

  /** @param {Dispatcher} dispatcher */
  constructor(dispatcher) {
    this.#dispatcher = dispatcher;
  }

  /** The size of the pool: 1 in a page that is not cross-origin isolated. */
  get threads() {
    return this.#dispatcher.threads;
  }

  /** Ends the workers and every request. */
  close() {
    this.#dispatcher.close();
  }

  /**
   * The dimensions of a code and its square, and the bounds on their distances that need no search. If it is cut
   * short while it squares, it answers for the code alone.
   * @type {(spec: T.Spec, run?: Run<T.Analysis>) => Promise<T.Analysis>}
   */
  analyze = (spec, run) => this.#dispatcher.request("analyze", spec, {}, run);

  /**
   * The dimensions of C, C², C³, … until they stop growing.
   * @type {(spec: T.Spec, run?: Limits) => Promise<T.Powers>}
   */
  powers = (spec, run) => this.#dispatcher.request("powers", spec, {}, run);

  /**
   * Whether a code is self-orthogonal, self-dual, reversible, or doubly or triply even, and the dimension of its hull.
   * @type {(spec: T.Spec, run?: Limits) => Promise<T.Properties>}
   */
  properties = (spec, run) => this.#dispatcher.request("properties", spec, {}, run);

  /**
   * The generators or, with `parityCheck`, the checks of a quasi-cyclic code as a grid of circulants. If that is left
   * out, they are the rows that were given, or else the fewer. The shifts of a bare matrix are sought.
   * @type {(spec: T.Spec, run?: Limits & { parityCheck?: boolean }) => Promise<T.CirculantGrid>}
   */
  circulants = (spec, run) =>
    this.#dispatcher.request("circulants", spec, optionsOf(run, "parityCheck"), run);

  /**
   * The ascending coefficients of the monic generator polynomial of a cyclic or constacyclic code, or of a shortened one.
   * @type {(spec: T.Spec, run?: Limits) => Promise<number[]>}
   */
  generatorPolynomial = (spec, run) => this.#dispatcher.request("generatorPolynomial", spec, {}, run);

  /**
   * β, g and h of a cyclic or constacyclic code, with their factors, and its idempotent.
   * @type {(spec: T.Spec, run?: Limits) => Promise<T.Polynomials>}
   */
  polynomials = (spec, run) => this.#dispatcher.request("polynomials", spec, {}, run);

  /**
   * Rows that span the code: those that were given, with `asGiven`, and the monomials at points of the user's. Else the
   * shifts of g if it is cyclic with n coprime to q or was given by a divisor of x^n − λ, and otherwise its reduced
   * echelon form.
   * @type {(spec: T.Spec, run?: Limits & Order) => Promise<number[][]>}
   */
  generatorMatrix = (spec, run) => this.#dispatcher.request("generatorMatrix", spec, optionsOf(run), run);

  /** @type {(spec: T.Spec, run?: Limits & Order) => Promise<number[][]>} */
  parityCheckMatrix = (spec, run) => this.#dispatcher.request("parityCheckMatrix", spec, optionsOf(run), run);

  /**
   * The code as input for GAP, Sage or Magma, its generator matrix as text, LaTeX or Matrix Market, or its parity
   * checks as an alist. With `dual`, its parity-check matrix takes the place of the generator matrix. Only text and
   * LaTeX can be `descending`.
   * @type {(spec: T.Spec, format: T.ExportFormat, run?: Limits & Order & { dual?: boolean }) => Promise<string>}
   */
  exportCode = (spec, format, run) =>
    this.#dispatcher.request("exportCode", spec, { ...optionsOf(run, "dual"), format }, run);

  /**
   * The message times the generator matrix. With `systematic`, a codeword that has the message in it: at its end if the
   * code consists of the multiples of a polynomial, and otherwise at the pivots.
   * @type {(spec: T.Spec, message: Word, run?: Limits & Systematic & Order) => Promise<number[]>}
   */
  encode = (spec, message, run) =>
    this.#dispatcher.request("encode", { ...spec, message: packed(message) }, optionsOf(run), run);

  /**
   * The same, with the positions of the message and the working.
   * @type {(spec: T.Spec, message: Word, run?: Limits & Systematic & Order) => Promise<T.Encoding>}
   */
  encoding = (spec, message, run) =>
    this.#dispatcher.request("encoding", { ...spec, message: packed(message) }, optionsOf(run), run);

  /**
   * The parity-check matrix times a word, which is zero exactly for codewords.
   * @type {(spec: T.Spec, word: Word, run?: Limits & Order) => Promise<T.Syndrome>}
   */
  syndrome = (spec, word, run) =>
    this.#dispatcher.request("syndrome", { ...spec, word: packed(word) }, optionsOf(run), run);

  /**
   * The covering radius, and `count` syndromes from number `first` on, each with a leader of its coset. For a small
   * code, also the standard array.
   * @type {(spec: T.Spec, run?: Limits & Systematic & Order & { first?: number, count?: number }) => Promise<T.SyndromeTable>}
   */
  syndromeTable = (spec, run) =>
    this.#dispatcher.request("syndromeTable", spec, optionsOf(run, "first", "count"), run);

  /**
   * The codeword with 2·errors + erasures below the distance, and the steps that find it. Past that radius, `codeword`
   * is null, unless the `nearest` is asked for. `systematic` says how the message was encoded.
   * @type {(spec: T.Spec, word: Word, run?: Run<T.Correction> & Systematic & Order & { nearest?: boolean }) => Promise<T.Correction>}
   */
  correct = (spec, word, run) =>
    this.#dispatcher.request(
      "correct",
      { ...spec, word: packed(word) },
      optionsOf(run, "nearest"),
      run,
      true,
    );

  /**
   * Two codewords multiplied symbol by symbol, whether that is in C and in C², and the spectra of all three.
   * @type {(spec: T.Spec, word: Word, otherWord: Word, run?: Limits & Order) => Promise<T.WordProduct>}
   */
  multiplyWords = (spec, word, otherWord, run) =>
    this.#dispatcher.request("multiplyWords", { ...spec, word, otherWord }, optionsOf(run), run);

  /**
   * The factors of x^n − constant, the number of its divisors, and a page of the codes that they generate.
   * @type {(query: T.LengthQuery, run?: Limits) => Promise<T.CyclicCodes>}
   */
  cyclicCodes = (query, run) => this.#dispatcher.request("cyclicCodes", query, {}, run);

  /**
   * A page of the powers of β, as polynomials in β, with their minimal polynomials.
   * @type {(query: T.LengthQuery, run?: Limits) => Promise<T.FieldTable>}
   */
  fieldTable = (query, run) => this.#dispatcher.request("fieldTable", query, {}, run);

  /**
   * The text of each element of F_q, in the notation that the run's `elements` names, and the powers of a.
   * @type {(field: { q: number, modulus?: T.Input | null }, run?: Limits) => Promise<T.FieldElements>}
   */
  fieldElements = (field, run) => this.#dispatcher.request("fieldElements", field, {}, run);

  /**
   * The text of a file, in whichever Unicode encoding it is. NumPy's files are written out.
   * @type {(bytes: Uint8Array) => Promise<string>}
   */
  decode = (bytes) => this.#dispatcher.request("decode", { rows: bytes }, {});

  /**
   * The codes that a text could mean, the likeliest first: a name such as "BCH(15,7)", parameters, a polynomial, a
   * matrix, a link or JSON. An empty text gives the examples. A refusal offers other texts, as `changes.text`.
   * @type {(text: string, run?: Limits) => Promise<T.Meaning[]>}
   */
  lookUp = (text, run) => meaningsOf(text, (text) => this.#dispatcher.request("lookUp", { text }, {}, run));

  /**
   * The parameters of a link to the page, or of the part of it from # on.
   * @type {(link: string) => Promise<T.Link>}
   */
  readLink = (link) => this.#dispatcher.request("readLink", { link }, {});

  /**
   * A restricted-weight code by the paper's formulas, with no set built. Big numbers are decimal strings.
   * @type {(parameters: T.FamilyParameters, run?: Limits) => Promise<T.FamilyRow & T.Recurrence>}
   */
  family = async (parameters, run) => {
    const { rows, graph } = await this.familyTable({ ...parameters, last: parameters?.k }, run);
    return { ...rows[0], ...graph };
  };

  /**
   * The same for k, k + 1, …, `last`.
   * @type {(parameters: T.FamilyParameters & { last: number }, run?: Limits) => Promise<T.FamilyTable>}
   */
  familyTable = (parameters, run) => this.#dispatcher.request("familyTable", parameters, {}, run);

  /** @type {(parameters: T.FamilyParameters, run?: Limits) => Promise<T.GraphDiagram>} */
  familyGraph = (parameters, run) => this.#dispatcher.request("familyGraph", parameters, {}, run);

  /**
   * The closed walk of t in that graph, or the window of its digits that breaks the rule.
   * @type {(parameters: T.FamilyParameters & { t: number | string }, run?: Limits) => Promise<T.Walk>}
   */
  walk = (parameters, run) => this.#dispatcher.request("walk", parameters, {}, run);

  /**
   * The minimum distance, narrowed from both ends until they meet. For a hard code they never do: give a budget.
   * @type {(spec: T.Spec, run?: Run<T.Distance>) => Promise<T.Distance>}
   */
  distance = (spec, run) => this.#dispatcher.request("distance", spec, {}, run, true);

  /**
   * The same over the words of `spec` that are not in `subcode`.
   * @type {(spec: T.Spec, subcode: T.Spec, run?: Run<T.Distance>) => Promise<T.Distance>}
   */
  distanceOutside = (spec, subcode, run) =>
    this.#dispatcher.request("distanceOutside", { ...spec, subcode }, {}, run, true);

  /**
   * The number of words of one weight, as a decimal string. `onProgress` gets only the stage.
   * @type {(spec: T.Spec, weight: number, run?: Staged) => Promise<string>}
   */
  countWords = (spec, weight, run) => this.#dispatcher.request("countWords", spec, { weight }, staged(run));

  /**
   * A_0, …, A_n as decimal strings. There is no partial answer, so `onProgress` gets only the stage.
   * @type {(spec: T.Spec, run?: Staged) => Promise<string[]>}
   */
  weights = (spec, run) => this.#dispatcher.request("weights", spec, {}, staged(run));

  /**
   * The largest t for which d(C²) ≥ t + 2 and d(C^⊥) ≥ t + 2 are both proved.
   * @type {(spec: T.Spec, run?: Run<T.SecretSharing>) => Promise<T.SecretSharing>}
   */
  secretSharing = (spec, run) => this.#dispatcher.request("secretSharing", spec, {}, run, true);

  /**
   * A demonstration with seeded randomness: shares two secrets among the parties 1, …, n − 1, multiplies each party's
   * shares, and recovers the product without the `missing` parties.
   * @type {(spec: T.Spec, sharing: { secrets: Word, missing?: number[] }, run?: Limits) => Promise<T.SecretProduct>}
   */
  multiplySecrets = (spec, sharing, run) =>
    this.#dispatcher.request(
      "multiplySecrets",
      { ...spec, secrets: sharing?.secrets, missing: sharing?.missing },
      {},
      run,
    );

  /**
   * The CSS code with these checks, of a bicycle, or of inner ⊆ outer: its distances as intervals, and whether it is
   * CSS-T. For a hard code the search never ends: give a budget. With `countOperators`, up to a second goes into counting the
   * lightest logical operators even if the checks are sparse.
   * @type {(code: QuantumSpec, run?: Run<T.QuantumCode> & { countOperators?: boolean }) => Promise<T.QuantumCode>}
   */
  quantumCode = (code, run) =>
    this.#dispatcher.request("quantumCode", code, { countOperators: run?.countOperators }, run, true);

  /**
   * The binary cyclic CSS-T pair of the largest dimension whose distance reaches `distance` by the BCH bound. An even n
   * means extended cyclic codes. With `doubled`, pairs that are doubled from shorter ones compete too.
   * @type {(query: { n: number, distance: number, doubled?: boolean }, run?: Run<T.BestCssT>) => Promise<T.BestCssT>}
   */
  bestCssT = (query, run) => this.#dispatcher.request("bestCssT", query, {}, run, true);

  /**
   * The same for every distance from 2 on, without the pairs that one for a larger distance equals.
   * @type {(query: { n: number, doubled?: boolean }, run?: Run<T.CssTTable>) => Promise<T.CssTTable>}
   */
  cssTTable = (query, run) => this.#dispatcher.request("cssTTable", query, {}, run, true);

  /**
   * A CSS-T pair with rows added to its outer code, until no other word can join.
   * @type {(pair: QuantumSpec, run?: Limits) => Promise<T.MaximalCssT>}
   */
  maximalCssT = (pair, run) => this.#dispatcher.request("maximalCssT", pair, {}, run);

  /**
   * The rate of private retrieval with a storage code and a query code, and the number of servers that may collude.
   * @type {(codes: { storage: T.Spec, query: T.Spec }, run?: Run<T.Retrieval>) => Promise<T.Retrieval>}
   */
  retrieval = (codes, run) => this.#dispatcher.request("retrieval", codes, {}, run, true);

  /**
   * How a code whose distance is at least `distance` compares with Brouwer's tables of 2006, and with general limits.
   * Parameters that no code has are refused.
   * @type {(code: { q?: number, length: number, dimension: number, distance: number }, run?: Limits) => Promise<T.Rating>}
   */
  rating = (code, run) =>
    this.#dispatcher.request("rating", { ...code, tableLower: null, tableUpper: null }, {}, run);

  /**
   * The square of a cyclic code by the sumset, by Lemma 3.1 and by linear algebra.
   * @type {(spec: T.Spec, run?: Limits) => Promise<T.SquareThreeWays>}
   */
  squareThreeWays = (spec, run) => this.#dispatcher.request("squareThreeWays", spec, {}, run);

  /**
   * The word that evaluates the trace of a monomial X^(−residue) (Lemma 2.22).
   * @type {(spec: T.Spec, residue: number, run?: Limits) => Promise<T.CheckedWord>}
   */
  evaluation = (spec, residue, run) => this.#dispatcher.request("evaluation", spec, { residue }, run);

  /**
   * The lightest word with ones at equal steps and zeros between (Remarks 6.2 and 6.5).
   * @type {(spec: T.Spec, run?: Limits) => Promise<T.CheckedWord | null>}
   */
  sparseWord = (spec, run) => this.#dispatcher.request("sparseWord", spec, {}, run);

  /**
   * The constructions of Section 6.3 at about length n.
   * @type {(query: { q?: number, n: number }, run?: Limits) => Promise<T.Rival[]>}
   */
  rivals = (query, run) => this.#dispatcher.request("rivals", query, {}, run);

  /**
   * The largest cyclic code of a length whose square reaches a distance: by its BCH bound, or with `by: "distance"`
   * by its true distance.
   * @type {(query: T.BestCyclicQuery, run?: Run<T.BestCyclic>) => Promise<T.BestCyclic>}
   */
  bestCyclic = (query, run) => this.#dispatcher.request("bestCyclic", query, {}, run, true);

  /**
   * Every pair of dimension and square distance that no cyclic code of this length betters, by the same measures.
   * @type {(query: { q?: number, n: number, by?: T.Measure }, run?: Run<T.FrontierPoint[]>) => Promise<T.FrontierPoint[]>}
   */
  frontier = (query, run) => this.#dispatcher.request("frontier", query, {}, run, true);

  /**
   * Whether a cyclic code is on the frontier by the BCH bound, and a better one if it is not.
   * @type {(spec: T.Spec, run?: Run<T.Standing>) => Promise<T.Standing>}
   */
  standing = (spec, run) => this.#dispatcher.request("standing", spec, {}, run, true);

  /**
   * The shortest codes found for given needs, shortest first.
   * @type {(query: T.ShortestQuery, run?: Run<T.Design[]>) => Promise<T.Design[]>}
   */
  shortest = (query, run) => this.#dispatcher.request("shortest", query, {}, run, true);

  /**
   * I and I + I along Z/nZ, in at most `count` cells.
   * @type {(spec: T.Spec, view: { from?: number, span?: number, count?: number, alongRun?: boolean }, run?: Limits) => Promise<T.Strip>}
   */
  strip = (spec, view, run) => this.#dispatcher.request("strip", spec, view, run);

  /** @type {(spec: T.Spec, page: { first?: number, count?: number }, run?: Limits) => Promise<T.CosetList>} */
  cosets = (spec, page, run) => this.#dispatcher.request("cosets", spec, page, run);

  /**
   * For each coset of that page, the code with it added or removed.
   * @type {(spec: T.Spec, page: { first?: number, count?: number }, run?: Limits) => Promise<T.Toggle[]>}
   */
  cosetCosts = (spec, page, run) => this.#dispatcher.request("cosetCosts", spec, page, run);

  /** @type {(spec: T.Spec, residue: number, run?: Limits) => Promise<T.CosetDetail>} */
  coset = (spec, residue, run) => this.#dispatcher.request("coset", spec, { residue }, run);

  /**
   * The code whose h has the factor of that coset once more or, if it cannot, not at all.
   * @type {(spec: T.Spec, residue: number, run?: Limits) => Promise<T.Spec>}
   */
  withCoset = (spec, residue, run) => this.#dispatcher.request("withCoset", spec, { residue }, run);

  /**
   * The table of sums of the cosets of I, and the pairs that make the coset of `residue`.
   * @type {(spec: T.Spec, residue: number, run?: Limits) => Promise<T.CosetSums>}
   */
  cosetSums = (spec, residue, run) => this.#dispatcher.request("cosetSums", spec, { residue }, run);

  /**
   * The most wasm memory that a worker has had.
   * @type {() => Promise<number>}
   */
  memoryBytes = () => this.#dispatcher.memoryBytes();
}
