//! Requests at the edges of the limits, where `usize` has 32 bits and an overflow is a panic.

use crate::support::{METHODS, kinds, with_subcode};
use cyclic_squares::{Error, Job, Receiver, dispatch};
use fastrand::Rng;
use serde_json::{Value as Json, json};
use std::time::Duration;
use wasm_bindgen_test::wasm_bindgen_test;

const FIELDS: [u64; 10] = [2, 2, 3, 4, 9, 251, 59049, 65287, 65521, 65536];
const SMALL: [u64; 7] = [1, 1, 2, 2, 3, 5, 16];
const LARGE: [u64; 12] =
    [255, 4095, 16383, 46341, 65520, 65535, 65537, 131_572, (1 << 20) - 1, 1 << 25, 1 << 31, (1 << 32) + 1];
const NUMBERS: &str = "n k s m t r weight dimension distance count exponent squareDistance dualDistance maxLength length residue from span";

/// Runs a job for a number of its shortest slices, so that how far it gets does not depend on the machine.
struct Slices(usize);

impl Receiver for Slices {
    type Output = Option<Result<(), Error>>;

    fn receive<T: serde::Serialize + 'static>(self, mut job: Job<T>) -> Self::Output {
        (0..self.0).find_map(|_| job.advance(Duration::ZERO)).map(|outcome| outcome.map(drop))
    }
}

fn object(rng: &mut Rng, depth: usize) -> Json {
    let kind = rng.choice(kinds(depth > 0));
    let mut object = json!({ "kind": kind, "q": rng.choice(FIELDS), "set": [0, 1], "polynomial": "x-1", "rows": [[1, 1]], "format": "gap", "constant": rng.choice(["1", "1", "-1", "a"]) });
    for name in NUMBERS.split(' ') {
        let is_large = rng.u8(..4) < if ["n", "count", "length"].contains(&name) { 3 } else { 1 };
        object[name] = json!(if is_large { rng.choice(LARGE) } else { rng.choice(SMALL) });
    }
    if depth > 0 {
        let inner = self::object(rng, depth - 1);
        ["of", "left", "right"].iter().for_each(|key| object[key] = inner.clone());
    }
    object
}

#[wasm_bindgen_test]
fn nothing_overflows() {
    let (mut rng, mut accepted) = (Rng::with_seed(1), 0);
    for round in 0..120 {
        let object = object(&mut rng, round % 3);
        for method in METHODS.split(' ') {
            let value = || with_subcode(&object);
            match dispatch(method, value(), value(), Slices(24)).unwrap_or_else(|error| Some(Err(error))) {
                Some(Err(error)) => assert!(!error.field.is_empty() && error.field != "method"),
                _ => accepted += 1,
            }
        }
    }
    assert!(accepted > 500, "only {accepted} requests got past the refusals");
}
