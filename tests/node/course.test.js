// Codes of every length, words and lists, as a script meets them.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { latexSteps } from "../../www/export/steps.js";
import { BASES, STEPS } from "../../www/state/kinds.js";
import { fragmentOf, stateOfFragment } from "../../www/state/link.js";

const calc = await createCalculator();
after(() => calc.close());

const HAMMING = { kind: "generatorPolynomial", n: 7, polynomial: "x^3 + x + 1" };

test("a message is encoded, tested and corrected", async () => {
  assert.deepEqual(await calc.encode(HAMMING, [1, 0, 1, 1]), [1, 1, 1, 1, 1, 1, 1]);
  assert.deepEqual(
    await calc.encode(HAMMING, Uint8Array.of(1, 0, 1, 1), { systematic: true }),
    [1, 0, 0, 1, 0, 1, 1],
  );
  const { isCodeword, syndrome, remainder } = await calc.syndrome(
    HAMMING,
    Uint16Array.of(0, 0, 0, 1, 0, 0, 0),
  );
  assert.deepEqual([isCodeword, syndrome, remainder.text], [false, [1, 1, 0], "x + 1"]);
  const { codeword, message, errors } = await calc.correct(HAMMING, "1001111", { systematic: true });
  assert.deepEqual(
    [codeword.join(""), message, errors],
    ["1001011", [1, 0, 1, 1], [{ position: 4, value: 1 }]],
  );
  assert.deepEqual((await calc.correct(HAMMING, [null, 1, 1, undefined, 1, 1, 1])).message, [1, 0, 1, 1]);
  const lost = await calc.correct(HAMMING, [null, null, null, 1, 1, 1, 1]);
  assert.deepEqual([lost.codeword, lost.proved], [null, true]);
  await assert.rejects(calc.correct(HAMMING, "10 2 1111"), {
    code: "invalid",
    field: "word",
    place: { start: 3, end: 4 },
  });
  await assert.rejects(calc.encode(HAMMING, [1, 0.5, 1, 1]), { code: "invalid", field: "message" });
  await assert.rejects(calc.encode(HAMMING), { code: "invalid", field: "message" });
});

test("a search that is cut short answers with what is proved", async () => {
  const word = Array.from({ length: 4096 }, (_, i) => Number(i ** 3 % 61 < 2));
  const found = await calc.correct({ kind: "reedMuller", r: 5, k: 12 }, word, { budgetMs: 0 });
  assert.deepEqual([found.codeword, found.proved, found.searched], [null, false, false]);
});

test("a refusal carries its offers", async () => {
  const spec = { kind: "generatorPolynomial", q: 3, n: 4, polynomial: "x^2 + x + 2" };
  const { offers } = await calc.analyze(spec).catch((error) => error);
  assert.deepEqual(
    offers.map(({ changes }) => changes),
    [{ kind: "polynomialCode" }, { constant: "2" }, { n: 8 }],
  );
  const { cyclic, constacyclic, distance } = await calc.analyze({ ...spec, ...offers[1].changes });
  assert.deepEqual([cyclic, constacyclic.constant, distance.lower], [null, 2, 3]);
});

test("each listed code opens, also from its link", async () => {
  const { count, codes } = await calc.cyclicCodes({ q: 4, n: 6, constant: "a + 1" });
  assert.equal(Number(count), codes.length);
  for (const { spec, dimension } of codes)
    assert.equal(
      (await calc.analyze((await stateOfFragment(fragmentOf({ spec, view: {} }), calc)).spec)).dimension,
      dimension,
    );
  assert.deepEqual((await calc.polynomials(HAMMING)).idempotent, [0, 1, 1, 0, 1]);
});

test("the form offers every kind, and each of its examples is a code", async () => {
  const { message } = await calc.analyze({ kind: "" }).catch((error) => error);
  assert.deepEqual(
    message
      .match(/The kinds are (.*)\./)[1]
      .split(", ")
      .sort(),
    Object.keys({ ...BASES, ...STEPS }).sort(),
  );
  for (const [kind, { start }] of Object.entries(BASES))
    assert.ok((await calc.analyze({ kind, ...start })).dimension > 0);
});

test("each preset has the parameters of its label, and the known distance", async () => {
  const distances = {
    "Melas [31, 21]": 5,
    "Zetterberg [17, 9]": 5,
    "Hexacode [6, 3]": 4,
    "Quadratic residue [47, 24]": 11,
    "Tetracode [4, 2], negacyclic": 3,
    "Hamming [21, 18] over F₄, constacyclic": 3,
    "Reed–Solomon [204, 188], of DVB": 17,
    "BCH [31, 21], of POCSAG pagers": 5,
    "Expurgated Hamming [15, 10], of Bluetooth": 4,
    "CRC-8 [40, 32], of ATM headers": 4,
    "CRC-32 [512, 480], of Ethernet": 5,
  };
  const presets = await calc.lookUp("");
  for (const { label, spec } of presets.filter((preset) => / \[\d/.test(preset.label))) {
    const { length, dimension } = await calc.analyze(spec);
    assert.ok(label.includes(`[${length}, ${dimension}]`), label);
  }
  for (const [label, distance] of Object.entries(distances))
    assert.equal(
      (await calc.distance(presets.find((preset) => preset.label === label).spec)).upper,
      distance,
      label,
    );
});

test("the presets from standards give the published words, which start with the highest power", async () => {
  const encoded = async (name, message) => {
    const { spec } = (await calc.lookUp("standards")).find(({ label }) => label.endsWith(name));
    return (await calc.encode(spec, message.toReversed(), { systematic: true })).toReversed();
  };
  const hello = [32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17];
  assert.deepEqual(
    (await encoded("16], of QR codes", hello)).slice(16),
    [196, 35, 39, 119, 235, 215, 231, 226, 93, 23],
  );
  // The word that marks the start of a batch, without its parity bit.
  const marker = [...(0x7cd215d8 >> 1).toString(2).padStart(31, "0")].map(Number);
  assert.deepEqual(await encoded("POCSAG pagers", marker.slice(0, 21)), marker);
});

test("the steps are LaTeX in plain ASCII", async () => {
  const spec = { kind: "extend", of: { kind: "bch", q: 4, n: 15, distance: 7, offset: 2 } };
  const source = latexSteps((await calc.correct(spec, "0a0?000000100000".split("").join(" "))).steps);
  assert.match(source, /^[\n -~]*$/);
  assert.match(
    source,
    /a root of \$x\^\{2\} \+ x \+ a\$, so that \$a = \\beta\^\{5\}\$[^]*\$S_\{2\} = r\(\\beta\^\{2\}\) = /,
  );
  assert.match(source, /\\paragraph\{Berlekamp--Massey\.\}[^]*\\begin\{tabular\}\{rlllr\}/);
});
