use cyclic_squares::*;
use serde::Deserialize;
use serde_json::{Value as Json, json};
use std::time::Duration;

const METHODS: &str = "analyze powers properties circulants encode encoding syndrome correct syndromeTable multiplyWords withCoset cyclicCodes fieldTable fieldElements polynomials generatorPolynomial generatorMatrix parityCheckMatrix exportCode squareThreeWays evaluation sparseWord distance distanceOutside countWords weights secretSharing standing cosets cosetCosts coset cosetSums strip familyTable familyGraph walk rating rivals bestCyclic frontier shortest multiplySecrets quantumCode maximalCssT bestCssT cssTTable retrieval";

/// The kinds that take other codes, or those that take none.
pub fn kinds(steps: bool) -> Vec<String> {
    let is_step = |fields: &[String]| fields.iter().any(|field| field == "of" || field == "left");
    Spec::kinds().filter(|(_, fields)| is_step(fields) == steps).map(|(name, _)| name).collect()
}

/// Sends an object to every method, as its subject and as its options, with the further codes and words that each
/// takes. A job gets this many of its shortest slices. Says how many requests were not refused.
pub fn ask_every_method(object: &Json, slices: usize) -> usize {
    let value = |json: &Json| Value::deserialize(json).unwrap();
    let mut plain = object.clone();
    ["message", "word", "otherWord"].iter().for_each(|name| plain[name] = json!("x^0"));
    (plain["secrets"], plain["missing"]) = (json!("1 0"), json!([1]));
    plain["by"] = json!(if object["q"] == 3 { "bch" } else { "distance" });
    let (subject, subcode) =
        (value(&plain), json!({ "kind": "intersection", "left": object, "right": step("dual", object) }));
    let mut options = plain.clone();
    options.as_object_mut().unwrap().retain(|_, field| !field.is_object());
    let options = value(&options);
    let with_codes = |codes: Json| value(&with(&plain, codes));
    for query in [json!({ "checksX": object, "checksZ": step("dual", object) }), json!({ "bicycle": object })] {
        let refusal = dispatch("quantumCode", value(&query), options.clone(), Slices(slices)).unwrap_or_else(Some);
        assert!(refusal.is_none_or(|error| !error.field.is_empty()));
    }
    let is_accepted = |method: &&str| {
        let subject = match *method {
            "distanceOutside" => with_codes(json!({ "subcode": subcode })),
            "quantumCode" | "maximalCssT" => with_codes(json!({ "outer": object, "inner": subcode })),
            "retrieval" => with_codes(json!({ "storage": object, "query": object })),
            _ => subject.clone(),
        };
        let refusal = dispatch(method, subject, options.clone(), Slices(slices)).unwrap_or_else(Some);
        assert!(refusal.as_ref().is_none_or(|error| !error.field.is_empty() && error.field != "method"));
        refusal.is_none()
    };
    METHODS.split(' ').filter(is_accepted).count()
}

struct Slices(usize);

impl Receiver for Slices {
    type Output = Option<Error>;

    fn receive<T: serde::Serialize + 'static>(self, mut job: Job<T>) -> Self::Output {
        (0..self.0).find_map(|_| job.advance(Duration::ZERO))?.err()
    }
}

/// What a job has after this many of its shortest slices. Unlike a budget, that is the same on any machine.
pub fn cut_short<T>(mut job: Job<T>, slices: usize) -> Result<T> {
    (1..slices).find_map(|_| job.advance(Duration::ZERO)).unwrap_or_else(|| job.within(Duration::ZERO))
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

/// The first answer so far that passes a test. The slices are the shortest, so this does not depend on the clock.
pub fn first_progress<T>(mut job: Job<T>, slices: usize, test: impl Fn(&T) -> bool) -> T {
    let mut answers = (0..slices).filter_map(|_| job.advance(Duration::ZERO).map(Result::unwrap).or(job.progress()));
    answers.find(test).expect("no such answer came")
}
