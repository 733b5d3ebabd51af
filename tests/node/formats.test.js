// What users store. These literals are format version 1: they must open in every later release.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createCalculator } from "../../dist/api.js";
import { csvTable, latexTable } from "../../www/export/tables.js";
import { elementSnippet } from "../../www/export/snippet.js";
import { fieldText, withField } from "../../www/state/kinds.js";
import { fragmentOf, PARAMETERS, stateOfFragment, VIEW_KEYS } from "../../www/state/link.js";
import { openSaved, savedText } from "../../www/state/saved.js";

const calc = await createCalculator();
after(() => calc.close());

test("links open as the spec that they name", async () => {
  const links = {
    "#kind=restrictedWeight&q=2&k=7&s=3&m=1&withoutZero": {
      kind: "restrictedWeight",
      q: 2,
      k: 7,
      s: 3,
      m: 1,
      withoutZero: true,
    },
    "#kind=generatorPolynomial&n=7&polynomial=x^3+x+1": {
      kind: "generatorPolynomial",
      n: 7,
      polynomial: "x^3+x+1",
    },
    "#kind=generatorPolynomial&amp;n=7&amp;polynomial=x%5E3+%2B+1": {
      kind: "generatorPolynomial",
      n: 7,
      polynomial: "x^3 + 1",
    },
    "#kind=generatorPolynomial&n=7&polynomial=1+1+0+1": {
      kind: "generatorPolynomial",
      n: 7,
      polynomial: "1 1 0 1",
    },
    "#kind=definingSet&n=15&set=1+3": { kind: "definingSet", n: 15, set: "1 3" },
    '#spec={"kind":"dual","of":{"kind":"checkPolynomial","n":3,"polynomial":"x+1"}}': {
      kind: "dual",
      of: { kind: "checkPolynomial", n: 3, polynomial: "x+1" },
    },
  };
  for (const [link, spec] of Object.entries(links))
    assert.deepEqual((await stateOfFragment(link, calc)).spec, spec);
});

test("every state comes back from its link and from its file", async () => {
  const awkward = "x^2 + (a)&b=#%+\n'\"<é";
  const specs = [
    // As the form holds them, which has a pair of orders as text.
    ...(await calc.lookUp("")).map(({ spec }) =>
      ["m", "constant"].reduce((own, field) => withField(own, field, fieldText(spec[field])), spec),
    ),
    { kind: "checkPolynomial", polynomial: awkward },
    { kind: "dual", of: { kind: "matrix", rows: awkward } },
  ];
  for (const state of specs.map((spec) => ({ spec, view: { show: "graph", walk: "9" } }))) {
    assert.deepEqual(await stateOfFragment(fragmentOf(state), calc), state);
    assert.deepEqual(openSaved(savedText(state, { n: 1 })), { ...state, results: { n: 1 } });
  }
});

test("a saved file of version 1 opens", () => {
  const file =
    '{"format":"cyclic-squares","version":1,"spec":{"kind":"bch","n":15,"distance":5},"view":{"show":"export"},"results":{"distance":{"lower":5,"upper":5}}}';
  assert.deepEqual(openSaved(file), {
    spec: { kind: "bch", n: 15, distance: 5 },
    view: { show: "export" },
    results: { distance: { lower: 5, upper: 5 } },
  });
  assert.throws(() => openSaved(file.replace('"version":1', '"version":2')), /version/);
  assert.throws(() => openSaved(file.slice(0, 50)), /JSON/);
});

test("damaged links say so", async () => {
  const damaged = [
    '#spec={"kind":"dual","of":{"ki',
    "#spec=null",
    '#spec={"kind":"dual"}',
    "#kind=bch&n=%E0%A",
    "#n=15&distance=5",
    "#kind=restrictedWeight&k=5&s=3&m=1&withoutZ",
    "#nonsense",
  ];
  for (const link of damaged) await assert.rejects(stateOfFragment(link, calc), Error, link);
});

test("Rust knows each parameter of the page, in any case of letters, and which are settings", async () => {
  const { fields, settings } = await calc.readLink(PARAMETERS.map((name) => name.toUpperCase()).join("&"));
  assert.deepEqual(
    settings.map(([name]) => name),
    VIEW_KEYS,
  );
  assert.deepEqual(
    [...fields, ...settings].map(([name]) => name),
    PARAMETERS,
  );
});

test("users' text stays text in snippets and tables", () => {
  const snippet = elementSnippet(
    { spec: { kind: "matrix", rows: '"><script>\n1' }, view: {} },
    "https://example.org/a/index.html",
  );
  assert.ok(
    snippet.includes('rows="&quot;&gt;&lt;script&gt;&#10;1"') && snippet.split("<script").length === 2,
  );
  assert.equal(csvTable({ head: ["a, b"], rows: [['"']] }), '"a, b"\r\n""""\r\n');
  assert.ok(
    latexTable({ head: ["\\input{file} 5%"], rows: [] }).includes("\\textbackslash{}input\\{file\\} 5\\%"),
  );
});
