// The released commits, and those of their tests that today's build may fail.

/**
 * @typedef {object} Exception
 * @property {"native" | "wasm" | "node" | "page"} part
 * @property {string} test
 * @property {"corrected result" | "refusal that became an answer" | "private detail, no promise" | "layout"} sort
 * @property {string} reason
 * @property {{ file: string, from: string, to: string }} [edit] Exact text to replace, after which the test must
 *   pass. Without one the whole test is excused. A test may have several entries.
 */
/**
 * @typedef {object} Release
 * @property {string} commit
 * @property {string[]} [lacks] Fields that it ignored, so that its answer to a spec with one was to another question.
 * @property {Exception[]} exceptions
 */

/** @type {(test: string, from: string) => Exception} */
const asOneMatrix = (test, from) => ({
  part: "native",
  test: `misreads::${test}`,
  sort: "refusal that became an answer",
  reason: "Rows of one width are one matrix, as c4ff3b7 had it, and a doubt offers each block.",
  edit: { file: "tests/native/misreads.rs", from, to: "" },
});

/** @type {(file: string, test: string, wasAsync?: boolean) => Exception} */
const readingLinks = (file, test, wasAsync = false) => ({
  part: "node",
  test,
  sort: "private detail, no promise",
  reason: "It calls the page's own reader of links, which is in Rust now.",
  edit: {
    file: `tests/node/${file}.test.js`,
    from: `test("${test}", ${wasAsync ? "async " : ""}() => {`,
    to: `test("${test}", async () => {
      const { stateOfFragment } = await import(${JSON.stringify(new URL("links.js", import.meta.url))});`,
  },
});
/** @type {(file: string, test: string, reason: string, from: string, to: string) => Exception} */
const moved = (file, test, reason, from, to) => ({
  part: "page",
  test,
  sort: "layout",
  reason,
  edit: { file: `tests/page/${file}.test.js`, from, to },
});
const LINKS = [
  "links open as the spec that they name",
  "every state comes back from its link and from its file",
];

/** @type {Release[]} */
export const RELEASES = [
  {
    commit: "c4ff3b7",
    lacks: ["index"],
    exceptions: [
      ...LINKS.map((test) => readingLinks("formats", test)),
      {
        part: "native",
        test: "limits::larger_ones_are_refused_in_the_name_of_their_field",
        sort: "refusal that became an answer",
        reason: "The distance of the BCH code of length 65,535 is now found, from its parity checks.",
        edit: {
          file: "tests/native/limits.rs",
          from: `for error in [
        generator_matrix(&spec(&long)).finish().err(),
        distance(&spec(&long), 0).finish().err(),`,
          to: `assert_eq!(distance(&spec(&long), 0).finish().unwrap().lower, Some(5));
    for error in [
        generator_matrix(&spec(&long)).finish().err(),`,
        },
      },
      {
        part: "page",
        test: "a pool that fails to start leaves one thread",
        sort: "private detail, no promise",
        reason: "It spoils the threaded wasm by its file name, which now has a hash.",
        edit: {
          file: "tests/page/faults.test.js",
          from: '"/wasm/threads/core_bg.wasm"',
          to: '["/wasm/" + (await import("node:fs")).readdirSync("dist/wasm").find((name) => /^threads/.test(name))]',
        },
      },
      {
        part: "page",
        test: "a pool that hangs is left for one thread",
        sort: "private detail, no promise",
        reason: "It makes the pool hang through a file that is now part of the worker's script.",
        edit: {
          file: "tests/page/faults.test.js",
          from: `{ files: { "/wasm/threads/core.js": hanging } }), {
      prepare: watchWorkers,`,
          to: `), {
      prepare: \`{
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (message) {
          if (message.type !== "join") postMessage.call(this, message);
        };
      } (\${watchWorkers})();\`,`,
        },
      },
      {
        part: "page",
        test: "a pool that hangs is left for one thread",
        sort: "private detail, no promise",
        reason: "It counts the workers ever started, and the pool now hangs after its threads have started.",
        edit: {
          file: "tests/page/faults.test.js",
          from: "assert.equal(await page.evaluate(() => window.workers.length), 2);",
          to: "assert.equal(await liveWorkers(page), 1);",
        },
      },
      {
        part: "page",
        test: "a link cannot hold the worker with a step that does not pause",
        sort: "private detail, no promise",
        reason: "That step now pauses, so the page gets free without ending its worker.",
        edit: {
          file: "tests/page/faults.test.js",
          from: "assert.ok(await page.evaluate(() => window.workers[0].ended));",
          to: "",
        },
      },
    ],
  },
  {
    commit: "a16f993",
    exceptions: [
      ...LINKS.map((test) => readingLinks("formats", test)),
      readingLinks("course", "each listed code opens, also from its link", true),
      moved(
        "first-minute",
        "only panels with something to say are offered, and every name opens its own",
        "The tabs are now the same for every code, and the one that is asked for says why it has nothing to show.",
        `assert.deepEqual(await tabsOf(page), TABS[0].slice(2));
    await page.waitForSelector('[data-panel="words"]');`,
        "",
      ),
      ...["without caching", "with max-age"].map((how) =>
        moved(
          "hosting",
          `an open page outlives a new deployment, ${how}`,
          "Private retrieval is now a panel of the tab Secrets.",
          '"Private retrieval"',
          '"Secrets"',
        ),
      ),
      moved(
        "homework",
        "two codewords multiply into the square",
        "The product now stands beside the sumset. Words has it too if the link has a second message.",
        "x^3+x+1&show=words&message=100",
        "x^3+x+1&show=words&message=100&otherMessage=001",
      ),
      ...[
        '"[1 0 1 1]\\n[0 1 1 0]\\n\\n[1 0 0 1]\\n[0 1 1 1]",',
        '"1011\\n0110\\n\\n1001\\n0111",',
        '"1 0 1 1;0 1 1 0\\n1 0 0 1;0 1 1 1",',
        '"# one\\n1 0 1 1\\n0 1 1 0\\n# two\\n1 0 0 1\\n0 1 1 1",',
      ].map((from) => asOneMatrix("several_matrices_are_never_stacked", from)),
      asOneMatrix(
        "one_matrix_stays_one",
        'assert_eq!(refusal(&file("110\\n101\\n\\n011\\n111")).offers.len(), 2);',
      ),
      {
        part: "native",
        test: "misreads::the_field_of_the_text_counts",
        sort: "refusal that became an answer",
        reason:
          "A comment or a title no longer overrules q, as c4ff3b7 had it. The same offer comes with a doubt.",
        edit: {
          file: "tests/native/misreads.rs",
          from: "assert_eq!(analysis(&mended(&matrix(2, text))).q, q,",
          to: `let found = cyclic_squares::analyze(&spec(&matrix(2, text))).finish();
        let offer = found.map_or_else(|error| error.offers[0].clone(), |found| found.doubts[0].offers[0].clone());
        assert_eq!(analysis(&with(&matrix(2, text), json!(offer.changes))).q, q,`,
        },
      },
      {
        part: "native",
        test: "javascript::every_method_has_a_function",
        sort: "private detail, no promise",
        reason: "It reads the list of methods from today's source, which has more.",
        edit: {
          file: "tests/native/javascript.rs",
          from: "coset with_coset coset_sums",
          to: "coset with_coset coset_sums syndrome_table read_link circulants field_elements look_up",
        },
      },
    ],
  },
];
