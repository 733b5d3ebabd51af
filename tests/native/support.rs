use cyclic_squares::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value as Json, json};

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

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..ProptestConfig::default()
    }
}

pub fn field_sizes() -> impl Strategy<Value = usize> {
    prop::sample::select(vec![2, 2, 2, 3, 3, 4, 5, 7, 8, 9])
}

/// q, n and some residues.
pub fn cyclic_parameters(longest: usize, most_residues: usize) -> impl Strategy<Value = (usize, usize, Vec<usize>)> {
    let lengths = (field_sizes(), 1..=longest).prop_filter("n is coprime to q", |&(q, n)| num_integer::gcd(q, n) == 1);
    lengths.prop_flat_map(move |(q, n)| (Just(q), Just(n), prop::collection::vec(0..n, 0..=most_residues)))
}

pub fn matrices(
    q: usize,
    height: impl Strategy<Value = usize>,
    length: impl Strategy<Value = usize>,
) -> impl Strategy<Value = Vec<Vec<usize>>> {
    let entry = move || prop_oneof![1 => Just(0), 3 => 0..q];
    (height, length)
        .prop_flat_map(move |(height, length)| prop::collection::vec(prop::collection::vec(entry(), length), height))
}
