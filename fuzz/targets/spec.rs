//! The bytes choose a method and build a nested spec for it, with mostly small numbers and a few wild ones.
#![no_main]

use cyclic_squares::{Job, Receiver, Spec, dispatch};
use serde_json::{Value, json};
use std::time::Duration;

const METHODS: &str = "analyze powers properties circulants encode encoding syndrome correct syndromeTable multiplyWords withCoset cyclicCodes \
    fieldTable fieldElements polynomials generatorPolynomial generatorMatrix parityCheckMatrix exportCode \
    squareThreeWays evaluation sparseWord distance distanceOutside countWords weights secretSharing standing cosets cosetCosts coset cosetSums \
    strip familyTable familyGraph walk rating rivals bestCyclic frontier shortest \
    multiplySecrets quantumCode maximalCssT bestCssT cssTTable retrieval";
/// The fields of queries and options, for an object that is no spec.
const OTHERS: &str = "n k s m t last length dimension distance squareDistance dualDistance maxLength from span count first \
    residue seed constant systematic descending nearest strict";

struct Bytes<'a>(std::slice::Iter<'a, u8>);

impl Bytes<'_> {
    fn below(&mut self, end: usize) -> usize {
        usize::from(*self.0.next().unwrap_or(&0)) % end
    }

    fn word(&mut self, list: &'static str) -> &'static str {
        list.split(' ').nth(self.below(list.split(' ').count())).unwrap()
    }

    fn list(&mut self, length: usize, end: usize) -> Value {
        (0..length).map(|_| self.below(end)).collect()
    }

    fn field(&mut self, name: &str, depth: usize) -> Value {
        let (choice, length) = (self.below(64), self.below(9));
        match (name, choice) {
            (_, 58..) => json!([-1, 1u64 << 32, u32::MAX, 1e18, 0.5, null])[choice - 58].clone(),
            ("of" | "left" | "right", _) if depth < 5 => self.object(depth + 1),
            ("set", _) => self.list(length, 256),
            ("polynomial" | "root", _) if length > 0 => self.list(length, 3),
            ("modulus", 48..) => self.list(length.min(4), 3),
            ("notation", 32..) => json!(self.word("normal reversed koopman")),
            ("entries", 48..) => json!(self.word("elements exponents exponentsFromOne residues bits positions summed")),
            ("positions", 40..) => self.list(length.min(3), 8),
            ("points" | "multipliers", 24..) => self.list(length, 9),
            ("root" | "positions" | "modulus" | "notation" | "points" | "multipliers" | "entries", _)
            | ("index" | "degree" | "blockSize", 4..)
            | ("shortenedFrom", 16..)
            | ("constant" | "dimension" | "distance", 32..) => Value::Null,
            ("constant", _) => json!(choice % 4),
            ("m", 48..) => self.list(2, 6),
            ("polynomials" | "exponents", ..32) => Value::Null,
            ("polynomials", _) => json!([(0..choice % 4).map(|_| self.list(length, 3)).collect::<Value>()]),
            ("rows" | "exponents", _) => (0..choice % 8).map(|_| self.list(length, 3)).collect(),
            (
                "withoutZero" | "parityCheck" | "parityPart" | "transpose" | "descending" | "systematic" | "asGiven"
                | "highestFirst" | "nearest" | "strict",
                _,
            ) => {
                json!(choice % 2 == 1)
            }
            ("k" | "s" | "r", _) => json!(choice % 6),
            _ => json!(choice),
        }
    }

    fn object(&mut self, depth: usize) -> Value {
        let others = || ("none".into(), OTHERS.split(' ').map(String::from).collect());
        let (kind, names) = Spec::kinds().nth(self.below(Spec::kinds().count() + 4)).unwrap_or_else(others);
        let mut object = json!({ "kind": kind, "format": self.word("sage gap alist matrixMarket") });
        names.iter().for_each(|name| object[name] = self.field(name, depth));
        object["q"] = json!([2, 3, 4, 5, 8, 9, 6][self.below(7)]);
        object
    }
}

struct Briefly;

impl Receiver for Briefly {
    type Output = ();

    fn receive<T: serde::Serialize + 'static>(self, job: Job<T>) {
        if let Ok(answer) = job.within(Duration::from_millis(5)) {
            serde_json::to_string(&answer).unwrap();
        }
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut bytes = Bytes(data.iter());
    let method = bytes.word(METHODS);
    let (mut subject, mut options) = (bytes.object(0), bytes.object(5));
    subject["subcode"] = json!({ "kind": "intersection", "left": subject, "right": bytes.object(3) });
    let code = subject.clone();
    (subject["inner"], subject["query"]) = (code["subcode"].clone(), code["subcode"]["right"].clone());
    (subject["outer"], subject["storage"]) = (code.clone(), code);
    (subject["by"], subject["missing"]) = (json!(bytes.word("bch distance")), bytes.field("positions", 0));
    for name in ["message", "word", "otherWord", "secrets"] {
        // A polynomial fits a word of any length above its degree.
        let signs: String =
            (0..bytes.below(16)).map(|_| bytes.word("0 1 1 2 ? , +x ^3 ^9 a 4F 0x GF([ ]) b' '")).collect();
        subject[name] = json!(signs);
    }
    options["weight"] = bytes.field("weight", 0);
    let [subject, options] = [subject, options].map(|value| serde_json::from_value(value).unwrap());
    _ = dispatch(method, subject, options, Briefly);
});
