//! Seeded random inputs for the property tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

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

/// One of the ideals of F_q[x]/(x^n − constant), for any constant, with that constant. They come from the list of all,
/// which `lengths.rs` holds against brute force.
pub fn any_ideal(rng: &mut fastrand::Rng, q: usize, n: usize) -> (serde_json::Value, usize) {
    let constant = if rng.bool() { 1 } else { rng.usize(1..q) };
    let mut query = cyclic_squares::LengthQuery::new(q as u64, n as u64);
    (query.constant, query.count) = (Some((constant as i64).into()), Some(0));
    let factors = cyclic_squares::cyclic_codes(query).finish().unwrap().factors;
    let power = |factor: &cyclic_squares::FactorReport| {
        format!("({})^{}", factor.polynomial.text, rng.usize(..=factor.multiplicity))
    };
    let polynomial: String = factors.iter().map(power).collect();
    (
        serde_json::json!({ "kind": "generatorPolynomial", "q": q, "n": n, "constant": constant, "polynomial": polynomial }),
        constant,
    )
}
