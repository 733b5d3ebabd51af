//! Multiplying shared secrets, and private retrieval.

use crate::reference::Field;
use crate::strategies::*;
use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::json;
use std::collections::BTreeSet;

/// Whether the entries at these positions determine that at 0.
fn determine(field: &Field, rows: &[Vec<usize>], positions: &[usize]) -> bool {
    let columns =
        |positions: &[usize]| Vec::from_iter(positions.iter().map(|&i| rows.iter().map(|row| row[i]).collect()));
    field.rank(&columns(positions)) == field.rank(&columns(&[positions, &[0]].concat()))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_product_is_recovered_whenever_the_shares_determine_it(
        (q, matrix) in field_sizes().prop_flat_map(|q| (Just(q), matrices(q, 1..4usize, 1..12usize))),
        secrets: [u8; 2],
        masks: [u16; 2],
        seed: u64,
    ) {
        let (field, n, code) = (Field::new(q), matrix[0].len(), spec(&json!({ "kind": "matrix", "q": q, "rows": matrix })));
        let (missing, present): (Vec<usize>, Vec<usize>) = (1..n).partition(|party| (masks[0] & masks[1]) >> party & 1 == 1);
        let secrets = secrets.map(|secret| usize::from(secret) % q);
        let given = Vec::from_iter(secrets.map(|secret| Some(secret as i64)));
        let run = multiply_secrets(&code, given, &Vec::from_iter(missing.iter().map(|&party| party as u64)), seed).finish();
        if matrix.iter().all(|row| row[0] == 0) {
            prop_assert_eq!(run.unwrap_err().field, "spec");
            return Ok(());
        }
        let (run, square) = (run.unwrap(), field.products(&matrix, &matrix));
        for (sharing, secret) in run.sharings.iter().map(|word| numbers(word)).zip(secrets) {
            prop_assert!(sharing[0] == secret && field.same_span(&matrix, &[matrix.clone(), vec![sharing]].concat()));
        }
        let expected = determine(&field, &square, &present).then(|| field.times(secrets[0], secrets[1]));
        prop_assert_eq!(run.recovered.map(|product| usize::from(product.0)), expected);
        prop_assert_eq!(run.is_hidden, !determine(&field, &matrix, &missing));
        if let Some(factors) = run.coefficients.map(|word| numbers(&word)) {
            prop_assert!(factors[0] == 0 && missing.iter().all(|&party| factors[party] == 0));
            prop_assert!(square.iter().all(|word| field.dot(word, &factors) == word[0]));
        }
        if secret_sharing(&code, 0).finish().unwrap().threshold >= Some(missing.len()) {
            prop_assert!(run.is_hidden && run.recovered.is_some());
        }
    }

    #[test]
    fn retrieval_has_the_distances_of_brute_force(
        (q, matrix) in prop::sample::select(vec![2, 3]).prop_flat_map(|q| (Just(q), matrices(q, 3..5usize, 3..9usize))),
    ) {
        let (field, n, (storage, query)) = (Field::new(q), matrix[0].len(), matrix.split_at(1 + matrix[0][0] % 2));
        let [stored, asked] = [storage, query].map(|rows| json!({ "kind": "matrix", "q": q, "rows": rows }));
        let (scheme, product) = (retrieval(&spec(&stored), &spec(&asked), 0).finish(), field.products(storage, query));
        prop_assert_eq!(scheme.is_err(), product.is_empty());
        if let Ok(scheme) = scheme {
            let collusion = field.distance(&rows(&step("dual", &asked))).map_or(n, |distance| distance - 1);
            let symbols = if scheme.transitive { n - product.len() } else { field.distance(&product).unwrap() - 1 };
            prop_assert_eq!((scheme.collusion, scheme.rate, scheme.exact), (collusion, symbols as f64 / n as f64, true));
            prop_assert!(!scheme.transitive || (1..q).any(|constant| field.same_span(&product, &[product.clone(), product.iter().flat_map(|row| field.rotations(row, constant)).collect()].concat())));
        }
    }
}

#[test]
fn the_seed_chooses_among_all_sharings_of_a_secret() {
    let hamming = Spec::defining_set(2, 7, [1]);
    let sharing = |seed| multiply_secrets(&hamming, "1 0", &[], seed).finish().unwrap().sharings[0].clone();
    assert_eq!(sharing(5), sharing(5));
    assert_eq!(BTreeSet::from_iter((0..100).map(|seed| numbers(&sharing(seed)))).len(), 8);
}

#[test]
fn wrong_secrets_and_parties_are_refused() {
    let refusal = |secrets: &str, party| {
        multiply_secrets(&Spec::reed_solomon(7, 6, 2), secrets, &[party], 0).finish().unwrap_err()
    };
    let fields =
        [refusal("1 7", 1), refusal("1 2 3", 1), refusal("1 2", 0), refusal("1 2", 6)].map(|error| error.field);
    assert_eq!(fields, ["secrets", "secrets", "missing", "missing"]);
}

/// The rate (n − (k + t − 1))/n of arXiv:1611.02062, for Reed–Solomon codes of dimensions k and t.
#[test]
fn retrieval_with_reed_solomon_and_with_cyclic_codes() {
    for (q, n, k, t) in [(16, 12, 4, 3), (13, 12, 2, 5), (7, 7, 3, 4)] {
        let scheme = retrieval(&Spec::reed_solomon(q, n, k), &Spec::reed_solomon(q, n, t), 0).finish().unwrap();
        assert_eq!((scheme.collusion as u64, scheme.symbols as u64), (t, n - (k + t - 1)));
    }
    // The square of [15, 5] is the Hamming code, of distance 3, and its dual has distance 4.
    let code = Spec::generating_set(2, 15, [0, 1]);
    let scheme = retrieval(&code, &code, 0).finish().unwrap();
    assert_eq!((scheme.collusion, scheme.symbols, scheme.transitive), (3, 4, true));
    assert_eq!(retrieval(&code, &Spec::reed_muller(1, 4), 0).finish().unwrap_err().field, "query");
}
