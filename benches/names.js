// How long a keystroke in the box waits for its meanings.
import { time } from "./timing.js";

const TEXTS = {
  "the examples": [""],
  "usual names": ["BCH(63,45)", "RS(255,223)", "golay", "[15,11]", "x^3+x+1, n=7", "goley", "hamming 15"],
  "the longest codes": [
    "BCH(1048575,2)",
    "BCH(1048573,2,3)",
    "BCH(1048576,500000)",
    "[1048575,2]",
    "QR 1048573",
    "RS(65535,3)",
    "Ham(2,256)",
    "k=20 s=5 m=2",
    "n=1048573",
  ],
  "lists of cyclic codes": [
    "[511,250]",
    "[509,508]",
    "[510,255]",
    "[255,128]_256",
    "[47,24]_65536",
    "[61,31]_59049",
  ],
  polynomials: ["x^65000+x+1", "(x+a)^1000 over GF(59049)", "x^64+a*x+1, n=65535, q=65536", "0x104C11DB7"],
};
/** Each is a name, what the text starts with, and a part that is repeated so many times. */
const LONG_TEXTS = [
  ["4 kB of unknown words", "", "qwerty ", 580],
  ["a matrix of 32 MB", "H =\n", `${"0 1 ".repeat(1000)}\n`, 8000],
];

async function slowest(calc, timed, [texts, start, part, count]) {
  const times = [];
  for (const text of texts ?? [[start, part.repeat(count)].join("")])
    times.push([(await timed(() => calc.lookUp(text).catch(() => {}))).ms, text.slice(0, 20)]);
  const [ms, text] = times.sort((a, b) => b[0] - a[0])[0];
  return { ms, text };
}

export async function names({ measure, report }) {
  const rows = [
    ...Object.entries(TEXTS).map(([name, texts]) => [name, [texts]]),
    ...LONG_TEXTS.map(([name, ...long]) => [name, [null, ...long]]),
  ];
  for (const [name, argument] of rows) {
    const { ms, text } = await measure(slowest, argument);
    report(`lookUp: ${name}`, `${time(ms)}, for ${JSON.stringify(text)}`, "100 ms", ms < 100);
  }
}
