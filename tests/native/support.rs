use cyclic_squares::*;
use serde_json::{Value as Json, json};

pub const METHODS: &str = "analyze powers properties encode encoding syndrome correct syndromeTable multiplyWords withCoset cyclicCodes fieldTable polynomials generatorPolynomial generatorMatrix parityCheckMatrix exportCode squareThreeWays evaluation sparseWord distance distanceOutside countWords weights secretSharing standing cosets cosetCosts coset cosetSums strip familyTable familyGraph walk rating rivals bestCyclic frontier shortest multiplySecrets quantumCode maximalCssT bestCssT cssTTable retrieval";

/// The kinds that take other codes, or those that take none.
pub fn kinds(steps: bool) -> Vec<String> {
    let is_step = |fields: &[String]| fields.iter().any(|field| field == "of" || field == "left");
    Spec::kinds().filter(|(_, fields)| is_step(fields) == steps).map(|(name, _)| name).collect()
}

/// An object that can serve as the subject and as the options of any request.
pub fn with_subcode(object: &Json) -> Value {
    let mut both = object.clone();
    ["message", "word", "otherWord"].iter().for_each(|name| both[name] = json!("x^0"));
    both["subcode"] = json!({ "kind": "intersection", "left": object, "right": step("dual", object) });
    (both["outer"], both["storage"], both["query"]) = (object.clone(), object.clone(), object.clone());
    (both["inner"], both["secrets"], both["missing"]) = (both["subcode"].clone(), json!("1 0"), json!([1]));
    both["by"] = json!(if object["q"] == 3 { "bch" } else { "distance" });
    serde_json::from_value(both).unwrap()
}

pub fn spec(value: &Json) -> Spec {
    serde_json::from_value(value.clone()).unwrap_or_else(|error| panic!("{value}: {error}"))
}

pub fn analysis(value: &Json) -> Analysis {
    analyze(&spec(value)).finish().unwrap_or_else(|error| panic!("{value}: {error}"))
}

pub fn refusal(value: &Json) -> Error {
    let outcome =
        Spec::from_value(serde_json::from_value(value.clone()).unwrap()).and_then(|spec| analyze(&spec).finish());
    outcome.err().unwrap_or_else(|| panic!("{value} was accepted"))
}

pub fn numbers(word: &[Element]) -> Vec<usize> {
    word.iter().map(|entry| entry.0.into()).collect()
}

pub fn rows(value: &Json) -> Vec<Vec<usize>> {
    generator_matrix(&spec(value)).finish().unwrap().iter().map(|row| numbers(row)).collect()
}

pub fn generator(value: &Json) -> Vec<usize> {
    numbers(&generator_polynomial(&spec(value)).finish().unwrap_or_else(|error| panic!("{value}: {error}")))
}

pub fn step(kind: &str, of: &Json) -> Json {
    json!({ "kind": kind, "of": of })
}

pub fn cyclic(q: usize, n: usize, set: &[usize]) -> Json {
    json!({ "kind": "generatingSet", "q": q, "n": n, "set": set })
}

pub fn cases(text: &str) -> Vec<Json> {
    serde_json::from_str::<Json>(text).unwrap()["cases"].as_array().unwrap().clone()
}

pub fn matrix(q: usize, text: &str) -> Json {
    json!({ "kind": "matrix", "q": q, "rows": text })
}

/// A matrix with q left out.
pub fn file(text: &str) -> Json {
    json!({ "kind": "matrix", "rows": text })
}

/// With more fields, or other values for some.
pub fn with(value: &Json, changes: Json) -> Json {
    let mut changed = value.clone();
    changed.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    changed
}

/// The notes of all readings, as one text.
pub fn notes(value: &Json) -> String {
    analysis(value).readings.iter().flat_map(|reading| reading.notes.clone()).collect::<Vec<_>>().join(" ")
}

/// The texts of its doubts, as one.
pub fn doubts(value: &Json) -> String {
    analysis(value).doubts.iter().map(|doubt| doubt.text.clone()).collect::<Vec<_>>().join(" ")
}

/// The code with each offer of its refusal, or else of its doubts.
pub fn offered(code: &Json) -> Vec<Json> {
    let found =
        Spec::from_value(serde_json::from_value(code.clone()).unwrap()).and_then(|spec| analyze(&spec).finish());
    let offers = found.map_or_else(
        |error| error.offers.into(),
        |found| found.doubts.into_iter().flat_map(|doubt| doubt.offers).collect::<Vec<_>>(),
    );
    offers.iter().map(|offer| with(code, json!(offer.changes))).collect()
}

/// Whether it is refused, or read with a doubt.
pub fn is_questioned(code: &Json) -> bool {
    let spec = Spec::from_value(serde_json::from_value(code.clone()).unwrap());
    spec.and_then(|spec| LinearCode::new(&spec)).map_or(true, |code| !code.doubts().is_empty())
}
