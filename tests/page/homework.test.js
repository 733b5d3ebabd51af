// A course's homework, done by typing and clicking.
import { test } from "node:test";
import {
  addressOf,
  click,
  CODE,
  inEachBrowser,
  press,
  retype,
  SEARCHES,
  shows,
  SQUARE,
  valueOf,
} from "./support.js";

const OUTCOME = "[data-outcome]";
inEachBrowser("Homework", ({ site, open }) => {
  test("list the codes of a length, open one, and read its algebra", async () => {
    const page = await open(`${await site()}#show=codes`);
    await shows(page, "[data-count]", /19 irreducible factors/);
    await retype(page, '[name="listLength"]', "21");
    await shows(page, "[data-count]", /6 irreducible factors.* 26 = 64 cyclic codes/);
    await shows(page, '[data-table="factors"] tbody', /f7x2 \+ x \+ 1\{7, 14\}/);
    await retype(page, '[name="listLength"]', "14");
    await shows(page, "[data-count]", /0 to 2 times.* 33 = 27 cyclic codes/);
    await retype(page, '[name="listDimension"]', "7");
    await shows(
      page,
      '[data-table="codes"] tbody',
      /^\[14, 7, 4\].*\[14, 7, 2\].*\[14, 7, 4\]\[14, 13, 2\][^[]*$/,
    );
    await press(page, "[14, 7, 4]");
    await shows(page, CODE, "[14, 7, 4]");
    await shows(page, '[data-table="field"] tbody', /β3β \+ 1x3 \+ x2 \+ 17110/);
    await press(page, "CSV", '[data-table="field"]');
    await valueOf(page, "dialog textarea", /β\^6,β\^2 \+ 1,x\^3 \+ x\^2 \+ 1,7,101/);
    await press(page, "Close");
    await click(page, '[data-tab="cosets"]');
    await click(page, '[data-tab="algebra"]');
    await shows(page, "[data-properties]", /Self-dual\..*dimension 7.*Not reversible.*Not doubly even/);
    await shows(page, "[data-idempotent]", /There is none/);
    await click(page, '[data-tab="cosets"]');
    await click(page, '[data-coset="0"]');
    await shows(page, CODE, "[14, 8, 3]");
  });

  test("length 4095 pages", async () => {
    const page = await open(`${await site()}#kind=bch&n=4095&distance=5&show=codes&listDimension=24`, {
      cutShort: [...SEARCHES, "bestCyclic"],
    });
    await shows(page, "[data-count]", /351 irreducible factors/);
    await click(page, '[aria-label="Later codes"]');
    await shows(page, '[data-table="codes"] .toolbar', /17 to 32 of \d+ codes/);
    await click(page, '[data-table="codes"] tbody button');
    await shows(page, CODE, /^\[4095, 24, /);
    await retype(page, '[name="listDimension"]', "5000");
    await shows(page, '[data-panel="codes"]', /No code of this length has that dimension\. Try 4095\./);
  });

  test("a polynomial that does not divide, and the way out", async () => {
    const page = await open(`${await site()}#kind=generatorPolynomial&q=3&n=4&polynomial=1`);
    await retype(page, '[name="polynomial"]', "x^2 + x + 2");
    await press(page, "Use the constant 2");
    await shows(page, CODE, "[4, 2, 3]");
    await shows(page, SQUARE, "[4, 3, 2]");
    await shows(page, '[data-figure="sumset"] svg', /gap of 2 in its class ⇒ d\(C\) ≥ 3/);
    await retype(page, '[name="polynomial"]', "(x^2 + x + 2)(x + 1)");
    await press(page, "Use the gcd");
    await valueOf(page, '[name="kind"]', /generatedBy/);
    await shows(page, CODE, "[4, 2, 3]");
  });

  test("encode, damage, correct, and take the steps along", async () => {
    const url = await site();
    const page = await open(`${url}#kind=bch&n=15&distance=7&show=words`);
    await retype(page, '[name="message"]', "10000");
    await valueOf(page, '[name="received"]', /^111011001010000$/);
    await shows(page, OUTCOME, /It is a codeword/);
    for (const position of [3, 5, 12]) await click(page, `[data-position="${position}"]`);
    await shows(page, OUTCOME, /Corrected 3 errors.*Its message is 10000/);
    await shows(page, "[data-syndrome]", /So it is no codeword/);
    await shows(page, '[data-step="Syndromes"]', /S3 = r\(β3\) = β10/);
    await shows(page, '[data-step="The roots of the locator"] tbody', "β12β33β10β55β3β1212");
    await press(page, "Steps as LaTeX");
    await valueOf(
      page,
      "dialog textarea",
      /\\paragraph\{Encoding\.\}[^]*\\sigma\(x\) = 1 \+ x \+ \\beta\^\{5\} x\^\{3\}/,
    );
    await press(page, "Close");
    await click(page, '[data-position="3"]');
    await press(page, "erases it");
    for (const position of [0, 1]) await click(page, `[data-position="${position}"]`);
    await shows(page, OUTCOME, /Corrected 2 errors and 2 erasures/);
    await shows(await open(await addressOf(page)), OUTCOME, /Corrected 2 errors and 2 erasures/);
    await page.bringToFront();
    await click(page, '[data-position="2"]');
    await shows(page, OUTCOME, /past the radius/);
    await press(page, "Start again");
    await click(page, '[name="systematic"]');
    await valueOf(page, '[name="received"]', /^111011001010000$/);
    await retype(page, '[name="message"]', "x^4");
    await valueOf(page, '[name="received"]', /^110110010100001$/);
  });

  test("a received word of one's own, and its refusals", async () => {
    const page = await open(`${await site()}#kind=reedSolomon&q=8&n=7&dimension=3&show=words`);
    await shows(page, OUTCOME, /It is a codeword/);
    await retype(page, '[name="received"]', "1 1 a^3 1 ? 1 9");
    await shows(page, '[data-panel="words"] .error', /“9” at position 6 is not in F_8/);
    await shows(page, ".error mark", "9");
    await page.keyboard.press("Backspace");
    await shows(page, '[data-panel="words"] .error', /has 6 symbols, but the code has length 7/);
    await page.keyboard.type("1");
    await shows(page, OUTCOME, /Corrected 1 error and 1 erasure/);
    await shows(page, '[data-step="Error values"] tbody', /^2.*a4.*1$/);
  });

  test("two codewords multiply into the square", async () => {
    const page = await open(
      `${await site()}#kind=checkPolynomial&n=7&polynomial=x^3+x+1&show=product&message=100`,
    );
    await retype(page, '[name="otherMessage"]', "010");
    await shows(page, '[data-symbols="product"] .places', "0100111121113010410050106000");
    await shows(page, "[data-product]", /passes the parity checks of C².*It is not in C\./);
    await shows(page, '[data-figure="spectra"] svg', /1 \+ 2 = 3is not in I/);
    await retype(page, '[name="otherMessage"]', "100");
    await shows(page, "[data-product]", /It lies in C too/);
  });
});
