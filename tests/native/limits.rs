//! What lies just inside the limits is answered, and what lies past them is refused.

use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::{Value as Json, json};
use std::time::Duration;

fn nested(depth: usize, wrap: impl Fn(Json) -> Json) -> Json {
    (0..depth).fold(cyclic(2, 7, &[1]), |code, _| wrap(code))
}

#[test]
fn the_promised_sizes_are_answered() {
    assert_eq!(analysis(&json!({ "kind": "bch", "q": 65536, "n": 65535, "distance": 33 })).dimension, 65503);
    assert_eq!(
        analysis(&json!({ "kind": "digitWeight", "k": 20, "weight": 2 })).square.unwrap().distance.unwrap().lower,
        65535
    );
    assert_eq!(generator(&json!({ "kind": "bch", "n": 65535, "distance": 25 })).len(), 193);
    assert_eq!(analysis(&nested(32, |of| step("dual", &of))).dimension, 3);
    assert_eq!(analysis(&nested(32, |of| step("square", &step("extend", &of)))).length, 39);
    let parameters = FamilyParameters::new(2, 1000, 9, 8);
    assert_eq!(family_table(parameters, 1000).finish().unwrap().graph.vertices, 256);
    let wide = analysis(&json!({ "kind": "matrix", "rows": "1".repeat(1 << 25) }));
    assert_eq!((wide.length, wide.distance.unwrap().lower), (1 << 25, 1 << 25));
}

#[test]
fn larger_ones_are_refused_in_the_name_of_their_field() {
    let doubled = |depth| nested(depth, |code| json!({ "kind": "directSum", "left": code, "right": code }));
    let long = json!({ "kind": "bch", "n": 65535, "distance": 5 });
    for (code, field) in [
        (cyclic(1 << 17, 7, &[1]), "q"),
        (cyclic(2, (1 << 32) + 7, &[1]), "n"),
        (json!({ "kind": "bch", "n": 1e300, "distance": 3 }), "n"),
        (json!({ "kind": "digitWeight", "q": 65536, "k": 2, "weight": 1 }), "k"),
        (json!({ "kind": "reedMuller", "r": 1, "k": 32 }), "k"),
        (json!({ "kind": "concatenatedReedSolomon", "s": 1u64 << 40, "m": 1 }), "s"),
        (json!({ "kind": "power", "of": long, "exponent": 1u64 << 32 }), "exponent"),
        (json!({ "kind": "generatorPolynomial", "n": 7, "polynomial": "(x+1)^4294967297" }), "polynomial"),
        (json!({ "kind": "generatorPolynomial", "n": 7, "polynomial": "(".repeat(10_000) + "x" }), "polynomial"),
        (json!({ "kind": "generatorPolynomial", "n": 131071, "polynomial": "x+1" }), "n"),
        (nested(3, |of| json!({ "kind": "repeat", "of": of, "count": 65536 })), "count"),
        (nested(100, |of| step("dual", &of)), "of"),
        (doubled(9), "right"),
        (json!({ "kind": "matrix", "rows": "1".repeat((1 << 25) + 5000) }), "rows"),
    ] {
        let error = refusal(&code);
        assert!(error.code == ErrorCode::Limit && error.field == field, "{error:?}");
    }
    for error in [
        generator_matrix(&spec(&long)).finish().err(),
        distance(&spec(&long), 0).finish().err(),
        weights(&spec(&long)).finish().err(),
    ] {
        assert_eq!(error.unwrap().code, ErrorCode::Limit);
    }
}

#[test]
fn a_square_past_the_limits_leaves_the_code_itself_answered() {
    let found =
        analysis(&json!({ "kind": "shorten", "count": 1, "of": { "kind": "digitWeight", "k": 16, "weight": 3 } }));
    assert_eq!(
        (found.dimension, found.square.is_none(), found.square_refusal.unwrap().code),
        (696, true, ErrorCode::Limit)
    );
}

struct Briefly;

impl Receiver for Briefly {
    type Output = Option<Error>;

    fn receive<T: serde::Serialize + 'static>(self, job: Job<T>) -> Self::Output {
        job.within(Duration::from_millis(2)).err()
    }
}

fn any_object() -> impl Strategy<Value = Json> {
    let words = |list: &'static str| prop::sample::select(list.split(' ').collect::<Vec<_>>());
    let number = || prop_oneof![30 => (0..10i64).prop_map(Json::from), 2 => prop::sample::select(vec![json!(-1), json!(1u64 << 32), json!(u32::MAX), json!(0.5), json!(null), json!([]), json!("7")])];
    let names = [
        "n",
        "k",
        "s",
        "m",
        "t",
        "r",
        "weight",
        "dimension",
        "distance",
        "count",
        "exponent",
        "squareDistance",
        "dualDistance",
        "maxLength",
        "length",
        "residue",
        "from",
        "span",
        "first",
    ];
    let object = move |kinds| {
        (
            words(kinds),
            prop::sample::select(vec![2, 2, 3, 4, 8]),
            prop::collection::vec(number(), names.len()),
            prop::collection::vec(0..3, 0..4),
        )
            .prop_map(move |(kind, q, values, list)| {
                let mut object =
                    json!({ "kind": kind, "q": q, "set": list, "polynomial": list, "rows": [list], "format": "gap" });
                names.iter().zip(values).for_each(|(name, value)| object[name] = value);
                object
            })
    };
    let leaves = "generatingSet definingSet generatorPolynomial checkPolynomial bch interval digitWeight restrictedWeight reedSolomon reedMuller concatenatedReedSolomon matrix";
    object(leaves).prop_filter("quick to build", |leaf| leaf["q"] == 2 || leaf["k"].as_u64() < Some(5)).prop_recursive(3, 4, 1, move |inner| {
        (object("square dual extend power repeat shorten puncture concatenate subfieldSubcode product directSum uPlusV"), inner).prop_map(|(mut step, inner)| {
            ["of", "left", "right"].iter().for_each(|key| step[key] = inner.clone());
            step
        })
    })
}

const METHODS: &str = "analyze powers polynomials generatorPolynomial generatorMatrix parityCheckMatrix exportCode squareThreeWays evaluation sparseWord distance weights secretSharing standing cosets cosetCosts coset cosetSums strip familyTable familyGraph walk rating rivals bestCyclic frontier shortest";

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_request_panics(object in any_object()) {
        for method in METHODS.split(' ') {
            let value = || serde_json::from_value(object.clone()).unwrap();
            let error = dispatch(method, value(), value(), Briefly).unwrap_or_else(Some);
            prop_assert!(error.is_none_or(|error| !error.field.is_empty() && error.field != "method"));
        }
    }
}
