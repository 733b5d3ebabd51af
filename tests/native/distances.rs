//! True distances and weight distributions.

use crate::paper::table_rows;
use crate::reference::{Field, all_unions, weight};
use crate::strategies::*;
use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::{Value as Json, json};
use std::time::Duration;

/// The distance, with its witness checked against the plain reference.
fn checked_distance(q: usize, code: &Json) -> Option<usize> {
    let found = distance(&spec(code), 0).finish().unwrap();
    assert!(found.exact && found.lower == found.upper, "{code}");
    let witness = numbers(&found.witness?);
    assert_eq!(Some(weight(&witness)), found.upper, "{code}");
    let field = Field::new(q);
    assert!(rows(&step("dual", code)).iter().all(|check| field.dot(check, &witness) == 0), "{code}");
    found.lower
}

fn check_against_brute_force(q: usize, code: &Json) {
    let (field, rows) = (Field::new(q), rows(code));
    let (found, counts) = (checked_distance(q, code), weights(&spec(code)).finish().unwrap());
    // A large code is counted through its dual, which is held against brute force in its own turn.
    assert_eq!(found, counts.iter().skip(1).position(|count| count != "0").map(|index| index + 1), "{code}");
    if field.is_small(rows.len()) {
        assert_eq!(
            counts,
            field.weights(&rows, counts.len() - 1).iter().map(usize::to_string).collect::<Vec<_>>(),
            "{code}"
        );
    }
}

#[test]
fn every_cyclic_code_of_small_length() {
    let lengths: [(usize, &[usize]); 7] = [
        (2, &[1, 3, 7, 9, 15, 17, 21, 23, 25, 27, 31, 33, 35]),
        (3, &[2, 8, 10, 11, 13, 14, 16, 20]),
        (4, &[5, 9, 13, 15, 17]),
        (5, &[4, 6, 8, 12]),
        (7, &[6, 8]),
        (8, &[7, 9]),
        (9, &[8, 10]),
    ];
    for (q, n) in lengths.iter().flat_map(|&(q, lengths)| lengths.iter().map(move |&n| (q, n))) {
        all_unions(q, n).iter().for_each(|set| check_against_brute_force(q, &cyclic(q, n, set)));
    }
}

#[test]
fn the_distances_that_guava_finds() {
    let codes: [(usize, usize, &[usize], usize); 6] = [
        (2, 103, &[0, 1], 19),
        (2, 127, &[1, 3, 7, 11, 19, 23, 29], 26),
        (2, 151, &[1, 3, 5], 36),
        (3, 104, &[1, 2, 4, 5, 7], 30),
        (2, 255, &[0, 1, 3, 5, 9, 17, 37], 63),
        (2, 511, &[0, 1, 9, 17, 73], 219),
    ];
    for (q, n, set, expected) in codes {
        assert_eq!(checked_distance(q, &cyclic(q, n, set)), Some(expected));
    }
}

#[test]
fn the_tables_are_exact_wherever_a_word_is_known() {
    for (code, row) in table_rows() {
        for (code, bound, word) in
            [(spec(&code), "distance", "lightestWord"), (spec(&code).square(), "squareDistance", "lightestSquareWord")]
        {
            if row[bound] == row[word] {
                assert_eq!(json!(distance(&code, 0).finish().unwrap().upper), row[word]);
            }
        }
    }
}

#[test]
fn the_code_of_length_2047_in_table_1_meets_its_bound() {
    assert_eq!(checked_distance(2, &json!({ "kind": "restrictedWeight", "k": 11, "s": 3, "m": 1 })), Some(879));
}

#[test]
fn repetitions_and_direct_sums_are_settled_through_their_parts() {
    let (residue_code, zero) = (cyclic(2, 103, &[0, 1]), cyclic(2, 7, &[]));
    let repeated = json!({ "kind": "repeat", "count": 5, "of": residue_code });
    assert_eq!(checked_distance(2, &repeated), Some(95));
    assert_eq!(checked_distance(2, &json!({ "kind": "directSum", "left": repeated, "right": residue_code })), Some(19));
    assert_eq!(checked_distance(2, &json!({ "kind": "directSum", "left": zero, "right": residue_code })), Some(19));
}

#[test]
fn the_distribution_of_oeis_a151810() {
    let counts = weights(&spec(&cyclic(2, 127, &[0, 1, 9]))).finish().unwrap();
    assert_eq!([&counts[55], &counts[56], &counts[63]], ["3556", "4572", "8255"]);
}

#[test]
fn counting_by_orbits_agrees_with_counting_every_word() {
    for (q, n, set) in [
        (2, 127, vec![0, 1, 3, 5]),
        (2, 63, vec![1, 3, 7, 9, 21]),
        (2, 89, vec![1, 3]),
        (3, 80, vec![1, 2, 5, 10]),
        (4, 51, vec![1, 3, 17, 5]),
        (9, 40, vec![1, 2, 3, 5]),
    ] {
        // A coordinate that is always zero hides that the code is cyclic.
        let padded = json!({ "kind": "directSum", "left": cyclic(q, n, &set), "right": cyclic(q, 1, &[]) });
        assert_eq!(
            weights(&spec(&cyclic(q, n, &set))).finish().unwrap(),
            weights(&spec(&padded)).finish().unwrap()[..=n]
        );
    }
}

#[test]
fn a_search_that_is_cut_short_is_not_exact() {
    let mut job = distance(&spec(&json!({ "kind": "generatingSet", "n": 479, "set": [1] })), 0);
    let found = loop {
        assert!(job.advance(Duration::ZERO).is_none());
        if let Some(found) = job.progress() {
            break found;
        }
    };
    assert!(!found.exact && found.lower < found.upper);
    assert_eq!(Some(weight(&numbers(&found.witness.unwrap()))), found.upper);
    assert_eq!(weights(&spec(&cyclic(2, 479, &[1]))).finish().unwrap_err().code, ErrorCode::Limit);
}

#[test]
fn a_seed_gives_the_same_answer_on_any_number_of_threads() {
    let on_threads = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            let square = spec(&json!({ "kind": "restrictedWeight", "k": 9, "s": 3, "m": 1 })).square();
            let query = BestCyclicQuery::new(2, 1023, 25);
            json!([
                distance(&square, 7).finish().unwrap(),
                distance(&spec(&cyclic(2, 103, &[1])), 7).finish().unwrap(),
                best_cyclic(query).finish().unwrap()
            ])
        })
    };
    assert_eq!(on_threads(1), on_threads(3));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn random_linear_codes((q, rows) in field_sizes().prop_flat_map(|q| (Just(q), matrices(q, 1..=(14 / q.next_power_of_two().ilog2()) as usize, 1..150usize)))) {
        check_against_brute_force(q, &json!({ "kind": "matrix", "q": q, "rows": rows }));
    }
}

#[test]
fn extended_quadratic_residue_codes_have_their_published_distances() {
    for (n, expected) in [(47, 12), (79, 16), (103, 20), (127, 20)] {
        let residues: Vec<usize> = (0..n).map(|i| i * i % n).collect();
        let found = distance(&spec(&cyclic(2, n, &residues)).extend(), 0).finish().unwrap();
        assert_eq!((found.lower, found.upper), (Some(expected), Some(expected)));
    }
}
