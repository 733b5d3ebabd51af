//! The exported functions, in a browser.
#![cfg(target_arch = "wasm32")]

mod extremes;
#[path = "../native/limits.rs"]
mod limits;
#[allow(dead_code)]
#[path = "../native/support.rs"]
mod support;

use cyclic_squares::wasm::Task;
use js_sys::{JSON, Object, Reflect, Uint8Array};
use serde_json::{Value, json};
use support::cases;
use wasm_bindgen::JsValue;
use wasm_bindgen_test::*;

wasm_bindgen_test_configure!(run_in_browser);

fn to_js(value: &Value) -> JsValue {
    JSON::parse(&value.to_string()).unwrap()
}

fn from_js(value: JsValue) -> Value {
    serde_json::from_str(&String::from(JSON::stringify(&value).unwrap())).unwrap()
}

fn request_with(method: &str, subject: JsValue) -> Result<Value, Value> {
    let mut task = Task::new(method, subject, Object::new().into()).map_err(from_js)?;
    loop {
        let answer = task.advance(20).map_err(from_js)?;
        if !answer.is_undefined() {
            return Ok(from_js(answer));
        }
    }
}

fn request(method: &str, subject: Value) -> Result<Value, Value> {
    request_with(method, to_js(&subject))
}

#[wasm_bindgen_test]
fn both_tables_of_the_paper() {
    for row in cases(include_str!("../cases/paper-tables.json")) {
        let code =
            request("analyze", json!({ "kind": "restrictedWeight", "k": row["k"], "s": row["s"], "m": row["m"] }))
                .unwrap();
        let computed = [
            &code["dimension"],
            &code["distance"]["lower"],
            &code["square"]["dimension"],
            &code["square"]["distance"]["lower"],
        ];
        assert_eq!(computed, ["dimension", "distance", "squareDimension", "squareDistance"].map(|key| &row[key]));
    }
}

#[wasm_bindgen_test]
fn generator_polynomials_and_weights_agree_with_gap() {
    for case in cases(include_str!("../cases/guava.json")) {
        let code = json!({ "kind": "definingSet", "q": case["q"], "n": case["n"], "set": case["definingSet"] });
        assert_eq!(request("generatorPolynomial", code.clone()).unwrap(), case["generator"]);
        assert!(case["weights"].is_null() || request("weights", code).unwrap() == case["weights"]);
    }
}

#[wasm_bindgen_test]
fn a_distance_and_a_best_code() {
    let found = request("distance", json!({ "kind": "generatingSet", "n": 103, "set": [0, 1] })).unwrap();
    assert_eq!([&found["lower"], &found["upper"]], [19, 19]);
    let best = request("bestCyclic", json!({ "n": 1023, "squareDistance": 40 })).unwrap();
    assert_eq!(json!([best["dimension"], best["proved"]]), json!([115, true]));
}

#[wasm_bindgen_test]
fn sizes_that_would_wrap_in_32_bits_are_refused() {
    let hamming = json!({ "kind": "bch", "n": 7, "distance": 3 });
    for (spec, field) in [
        (json!({ "kind": "bch", "n": (1u64 << 32) + 7, "distance": 3 }), "n"),
        (json!({ "kind": "repeat", "of": hamming, "count": 613_566_757 }), "count"),
        (json!({ "kind": "restrictedWeight", "k": 64, "s": 3, "m": 1 }), "k"),
    ] {
        let refusal = request("analyze", spec).unwrap_err();
        assert_eq!([&refusal["code"], &refusal["field"]], ["limit", field]);
    }
}

#[wasm_bindgen_test]
fn a_matrix_as_bytes_and_a_spec_that_holds_itself() {
    let spec = to_js(&json!({ "kind": "matrix" }));
    Reflect::set(&spec, &"rows".into(), &Uint8Array::from(&b"1 1 0 0\r\n0 0 1 1\r\n"[..])).unwrap();
    assert_eq!(request_with("generatorMatrix", spec).unwrap(), json!([[1, 1, 0, 0], [0, 0, 1, 1]]));
    let endless = to_js(&json!({ "kind": "square" }));
    Reflect::set(&endless, &"of".into(), &endless).unwrap();
    assert_eq!(request_with("analyze", endless).unwrap_err()["code"], "limit");
}

#[wasm_bindgen_test]
fn a_long_task_pauses_and_reports() {
    let spec = to_js(&json!({ "kind": "generatingSet", "n": 479, "set": [1] }));
    let mut task = Task::new("distance", spec, Object::new().into()).unwrap();
    let best =
        std::iter::repeat_with(|| (task.advance(1).unwrap(), task.progress())).find(|(_, best)| !best.is_undefined());
    let (answer, best) = best.unwrap();
    assert!(answer.is_undefined() && from_js(best)["exact"] == false);
    assert!(from_js(task.stage())["description"].is_string());
}

#[wasm_bindgen_test]
fn the_shared_worker_turns_down_only_a_bulky_step() {
    let outcome = |method, n: u32| {
        let spec = to_js(&json!({ "kind": "bch", "n": n, "distance": 3 }));
        let mut task = Task::new(method, spec, Object::new().into()).unwrap();
        std::iter::repeat_with(|| task.advance_shared(20).unwrap()).find(|answer| !answer.is_undefined()).unwrap()
    };
    assert_eq!(outcome("generatorMatrix", 1023), JsValue::FALSE);
    assert!(outcome("generatorMatrix", 255).is_array() && outcome("analyze", 65535).is_object());
}
