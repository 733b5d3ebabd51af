// The numbers of the lesson, by brute force. A binary word or polynomial is a number whose bit i is position i.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const LESSON = readFileSync(new URL("../../www/tour.html", import.meta.url), "utf8")
  .replaceAll("<sup>", "^")
  .replace(/<[^>]*>/g, "")
  .replace(/\s+/g, " ");

function says(...passages) {
  for (const passage of passages) assert.ok(LESSON.includes(passage), `The lesson lacks “${passage}”`);
}

const range = (count) => [...Array(count).keys()];
const ones = (word) => range(31).filter((i) => (word >> i) & 1);
const weight = (word) => ones(word).length;
const sum = (words) => words.reduce((a, b) => a ^ b, 0);
const times = (a, b) => sum(ones(a).map((i) => b << i));
const remainder = (a, g) =>
  Math.clz32(a) > Math.clz32(g) ? a : remainder(a ^ (g << (Math.clz32(g) - Math.clz32(a))), g);
const digits = (number, count) => number.toString(2).padStart(count, "0");
const written = (word, n) => [...digits(word, n)].reverse().join("");
const polynomial = (word, x = "x") =>
  ones(word)
    .map((i) => ["1", x][i] ?? `${x}^${i}`)
    .join(" + ");
const listed = (items) => `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
const span = (words) =>
  words.reduce((all, word) => (all.includes(word) ? all : [...all, ...all.map((own) => own ^ word)]), [0]);
const codeOf = (g, dimension) => span(range(dimension).map((i) => g << i));
const squareOf = (code) => span(code.flatMap((u) => code.map((v) => u & v)));
const distance = (code) => Math.min(...code.filter(Boolean).map(weight));
const parameters = (n, code) => `[${n}, ${Math.log2(code.length)}, ${distance(code)}]`;
const sumset = (set, n) => range(n).filter((t) => set.some((a) => set.includes((t - a + n) % n)));
const missed = (set, n) => range(n).filter((t) => !set.includes(t));

const [HAMMING, G] = [0b1011, 0b11101100101];
const CODE = codeOf(G, 5);
const POWERS = range(16).map((i) => remainder(1 << i, 0b10011));
const power = (i) => POWERS[((i % 15) + 15) % 15];
const valueAt = (word, i) => sum(ones(word).map((j) => power(i * j)));
const exponents = (word) => range(15).filter((i) => valueAt(word, i));
const I = exponents(G);

test("the lesson encodes and corrects rightly", () => {
  const [code, sent, syndrome] = [codeOf(HAMMING, 4), times(0b101, HAMMING), remainder(1 << 4, HAMMING)];
  says(
    `${written(HAMMING, 7)} is g = ${polynomial(HAMMING)}. Its weight is the number of its ones, here ${weight(HAMMING)}`,
    `= ${polynomial(sent)}, which is ${written(sent, 7)}`,
    `The ${code.length} words`,
    `written ${parameters(7, code)}`,
    `x^4 = x · g + (${polynomial((1 << 4) ^ times(0b10, HAMMING))}), so the syndrome is ${polynomial(syndrome)}.`,
    `sent as ${written(sent, 7)}, and received as ${written(sent ^ (1 << 4), 7)}`,
  );
  assert.equal(remainder(0b110, HAMMING), syndrome);
  assert.equal(new Set([0, ...range(7).map((i) => remainder(1 << i, HAMMING))]).size, 8);
  assert.equal(remainder((1 << 7) | 1, HAMMING), 0);
  assert.equal(squareOf(code).length, 2 ** 7);
});

test("the lesson's code and its square are as it says", () => {
  const product = G & (G << 1);
  assert.equal(remainder((1 << 15) | 1, G), 0);
  says(
    `the cyclic code ${parameters(15, CODE)}`,
    `g = ${polynomial(G)}.`,
    `u${written(G, 15)} v${written(G << 1, 15)} u ∗ v${written(product, 15)}`,
    `weight ${distance(CODE)} or more, and this product has weight ${weight(product)}`,
    `This one is ${parameters(15, squareOf(CODE))}`,
    `Their product has ${listed(exponents(product).filter((i) => !I.includes(i)))} as well`,
  );
});

test("the lesson's waves are a basis, with the coefficients that it says", () => {
  assert.equal(new Set(POWERS).size, 15);
  assert.equal(POWERS[15], 1);
  const times16 = (a, b) => remainder(times(a, b), 0b10011);
  for (const word of range(15).map((j) => 1 << j)) {
    const combined = range(15).map((j) =>
      sum(range(15).map((i) => times16(valueAt(word, i), power(-i * j)))),
    );
    assert.equal(combined.join(""), written(word, 15));
  }
  const binary = range(15).map((j) => sum([1, 2, 4, 8].map((i) => power(-i * j))));
  const sums = sumset(I, 15);
  assert.deepEqual(
    range(2 ** 15).filter((word) => missed(sums, 15).every((i) => !valueAt(word, i))),
    squareOf(CODE).sort((a, b) => a - b),
  );
  says(
    `β^5 = ${polynomial(power(5), "β")}, and β^7 = β^3 + β^4 = ${polynomial(power(7), "β")}.`,
    `w1 + w2 + w4 + w8 = ${binary.join("")}.`,
    `I = {${I.join(", ")}}`,
    `has ${sums.length} members: those of I, and ${listed(sums.filter((i) => !I.includes(i)))}.`,
  );
});

test("the lesson's gaps are those of its sets", () => {
  const [gap, larger] = [missed(I, 15).filter((i) => i > I.at(-1)), [...I, 5, 10]];
  assert.deepEqual(
    range(15).filter((i) => i > 0 && (4 * i) % 15 === i),
    [5, 10],
  );
  assert.deepEqual(missed(larger, 15).slice(-5), [9, 11, 12, 13, 14]);
  assert.deepEqual(missed(sumset(larger, 15), 15), []);
  says(
    `I misses ${gap[0]}, …, ${gap.at(-1)}, so d(C) ≥ ${gap.length + 1}`,
    `I + I misses ${listed(missed(sumset(I, 15), 15).filter((i) => i > Math.max(...sumset(I, 15))))}`,
    `is at most ${digits(Math.max(...sumset(I, 15)), 4)} = ${Math.max(...sumset(I, 15))}`,
  );
});

test("the lesson's restricted weights are as it says", () => {
  const windows = (t, k, s) =>
    range(k).map((i) =>
      digits(t, k)
        .repeat(2)
        .slice(i, i + s),
    );
  const most = (t, k, s) => Math.max(...windows(t, k, s).map((window) => weight(parseInt(window, 2))));
  const setOf = (k, s, m) => range(2 ** k - 1).filter((t) => most(t, k, s) <= m);
  for (const [k, s, m] of [
    [7, 3, 1],
    [9, 3, 1],
    [8, 4, 1],
    [9, 5, 2],
  ]) {
    const sums = sumset(setOf(k, s, m), 2 ** k - 1);
    assert.ok(sums.every((t) => most(t, k, s) <= 2 * m));
    assert.ok(2 ** k - 1 - sums.at(-1) >= 2 ** (k - s));
  }
  const [W, size] = [setOf(7, 3, 1), (k) => setOf(k, 3, 1).length];
  const sums = sumset(W, 127);
  assert.deepEqual(
    [72, 36, 9, 5, 81].map((t) => W.includes(t)),
    [true, true, true, false, false],
  );
  says(
    `that gives ${W.length} numbers`,
    `72${digits(72, 7)} + 9${digits(9, 7)} = ${72 + 9}${digits(72 + 9, 7)}`,
    `are ${listed(windows(81, 7, 3))}.`,
    `the ${127 - 0b1110000} numbers from 1110000 = ${0b1110000} to 126. The BCH bound gives d(C²) ≥ ${128 - 0b1110000}.`,
    `the largest sum is 72 + 36 = ${sums.at(-1)}, which gives ${127 - sums.at(-1)}.`,
    `the code is [127, ${W.length}, ${127 - W.at(-1)}], and its square [127, ${sums.length}, ${127 - sums.at(-1)}]`,
    `there are ${listed([5, 6, 7].map(size))}.`,
    `${size(7)} + ${size(5)} = ${size(8)} and ${size(8)} + ${size(6)} = ${size(9)}.`,
  );
});

test("in the lesson's secret sharing, one party learns nothing and may drop out", () => {
  for (const party of range(14).map((i) => 2 << i)) {
    assert.equal(new Set(CODE.map((word) => word & (party | 1))).size, 4);
    assert.ok(!squareOf(CODE).some((word) => (word & ~party) === 1));
  }
  says("any one party learns nothing, and the other 13 recover the product");
});
