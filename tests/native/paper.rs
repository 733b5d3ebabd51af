//! The numbers that the paper prints.

use crate::reference::{self, Field, restricted_weight};
use crate::strategies::*;
use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

fn family(q: usize, k: usize, s: usize, m: usize, without_zero: bool) -> FamilyTable {
    let mut parameters = FamilyParameters::new(q as u64, k as u64, s as u64, m as u64);
    parameters.without_zero = Some(without_zero);
    family_table(parameters, k as u64).finish().unwrap()
}

pub fn table_rows() -> Vec<(Json, Json)> {
    let spec = |row: &Json| json!({ "kind": "restrictedWeight", "k": row["k"], "s": row["s"], "m": row["m"] });
    cases(include_str!("../cases/paper-tables.json")).into_iter().map(|row| (spec(&row), row)).collect()
}

#[test]
fn both_tables_by_sumsets_and_by_formulas() {
    for (spec, row) in table_rows() {
        let number = |key: &str| row[key].as_u64().unwrap() as usize;
        let code = analysis(&spec);
        let square = code.square.unwrap();
        let computed = [
            code.length,
            code.dimension,
            code.distance.unwrap().lower,
            square.dimension,
            square.distance.unwrap().lower,
        ];
        assert_eq!(computed, ["n", "dimension", "distance", "squareDimension", "squareDistance"].map(number));

        let formulas = family(2, number("k"), number("s"), number("m"), false).rows.remove(0);
        let computed =
            [formulas.length, formulas.dimension, formulas.distance.unwrap(), formulas.square_distance.unwrap()];
        assert_eq!(computed, ["n", "dimension", "distance", "squareDistance"].map(|key| number(key).to_string()));
    }
}

#[test]
fn characteristic_polynomials_and_growth() {
    let (first, second) = (family(2, 5, 3, 1, false).graph, family(2, 5, 5, 2, false).graph);
    assert_eq!(first.characteristic_polynomial, "X^3 - X^2 - 1");
    assert_eq!(second.characteristic_polynomial, "X^11 - X^10 - X^8 - 2*X^6 + X^3 + X");
    assert_eq!(second.initial_values[1..], [1, 1, 4, 5, 16, 22, 29, 45, 76, 126].map(|count| count.to_string()));
    let thousandths = [first.growth_rate, first.growth_exponent, second.growth_rate, second.growth_exponent]
        .map(|x| (1000.0 * x) as u32);
    assert_eq!(thousandths, [1465, 551, 1622, 697]);
}

#[test]
fn the_graph_counts_digit_sums_not_hamming_weights() {
    assert_eq!([3, 4, 5, 6].map(|k| family(3, k, 3, 2, false).rows.remove(0).dimension), ["10", "15", "26", "54"]);
}

#[test]
fn theorem_6_1_at_k_1000() {
    use num_bigint::BigUint;
    let mut counts = [3u32, 1, 1].map(BigUint::from).to_vec();
    let (mut distance, mut square) = (BigUint::from(3u32), BigUint::from(1u32));
    for k in 3..=1000 {
        counts.push(&counts[k - 1] + &counts[k - 3]);
        if k > 3 {
            (distance, square) = if k % 3 == 0 {
                (distance * 2u32 - 3u32, square * 2u32 - 5u32)
            } else {
                (distance * 2u32 + 1u32, square * 2u32 + 1u32)
            };
        }
    }
    let row = family(2, 1000, 3, 1, false).rows.remove(0);
    assert_eq!(
        [row.dimension, row.distance.unwrap(), row.square_distance.unwrap()],
        [&counts[1000], &distance, &square].map(BigUint::to_string)
    );
}

#[test]
fn the_words_of_weight_n_over_7_and_31() {
    for (k, s, m, weight) in [(6, 3, 1, 9), (9, 3, 1, 73), (12, 3, 1, 585), (10, 5, 2, 33)] {
        let square = spec(&json!({ "kind": "restrictedWeight", "k": k, "s": s, "m": m })).square();
        let word = sparse_word(&square).finish().unwrap().unwrap();
        assert_eq!((word.weight, word.in_code), (weight, true));
    }
}

#[test]
fn the_rivals_of_section_6_3() {
    let parameters = |spec: Json| {
        let code = analysis(&spec);
        let square = code.square.unwrap().distance.unwrap();
        (code.length, code.dimension, square.lower)
    };
    let punctured = json!({ "kind": "puncture", "count": 1, "of": { "kind": "reedMuller", "r": 3, "k": 12 } });
    assert_eq!(parameters(punctured), (4095, 299, 63));
    assert_eq!(parameters(json!({ "kind": "digitWeight", "k": 12, "weight": 3 })), (4095, 299, 63));
    assert_eq!(parameters(json!({ "kind": "concatenatedReedSolomon", "s": 3, "m": 6 })), (3584, 49, 74));
    assert_eq!(parameters(json!({ "kind": "concatenatedReedSolomon", "s": 3, "m": 7 })), (3584, 56, 65));
    for (q, n) in [(2, 255), (3, 242), (4, 255)] {
        for rival in rivals(Some(q), n).finish().unwrap() {
            let (length, dimension, distance) = parameters(serde_json::to_value(&rival.spec).unwrap());
            assert_eq!((length, dimension), (rival.length, rival.dimension));
            assert!(distance >= rival.square_distance, "{rival:?}");
        }
    }
}

#[test]
fn the_smallest_concatenation() {
    let code = json!({ "kind": "concatenatedReedSolomon", "s": 1, "m": 1 });
    let (field, rows) = (Field::new(2), rows(&code));
    assert_eq!((rows[0].len(), field.rank(&rows), field.products(&rows, &rows).len()), (48, 6, 21));
    assert_eq!(distance(&spec(&code).square(), 0).finish().unwrap().lower, Some(8));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn formulas_agree_with_direct_counts((q, k) in prop::sample::select(vec![(2usize, 1usize), (2, 4), (2, 7), (2, 9), (3, 2), (3, 5), (4, 4), (5, 3)]), s in 0..9usize, m in 0..7usize, without_zero: bool) {
        let (n, s) = (q.pow(k as u32) - 1, s % k + 1);
        let members: Vec<usize> = (without_zero.into()..n).filter(|&t| restricted_weight(q, k, s, t) <= m).collect();
        let row = family(q, k, s, m, without_zero).rows.remove(0);
        prop_assert_eq!(row.dimension, members.len().to_string());
        let code = analysis(&json!({ "kind": "restrictedWeight", "q": q, "k": k, "s": s, "m": m, "withoutZero": without_zero }));
        prop_assert_eq!(reference::closure(q, n, &code.cyclic.unwrap().generating_set), members.iter().copied().collect());
        if let Some(largest) = members.last() {
            prop_assert_eq!(row.largest, largest.to_string());
            let bound = |text: Option<String>| text.unwrap().parse::<usize>().unwrap();
            prop_assert!(bound(row.distance) <= code.distance.unwrap().lower);
            prop_assert!(bound(row.square_distance) <= code.square.unwrap().distance.unwrap().lower);
        }
    }

    #[test]
    fn proposition_5_3_through_the_walks(q in 2..6usize, k in 2..7usize, s in 0..6usize, t in 0..20_000usize, u in 0..20_000usize) {
        let (n, s) = (q.pow(k as u32) - 1, s % k.min(3) + 1);
        let weight = |t: usize| {
            let parameters = FamilyParameters::new(q as u64, k as u64, s as u64, 2);
            let walk = walk(parameters, &(t % n).to_string()).unwrap();
            let weight = walk.window_sums.into_iter().max().unwrap();
            assert_eq!((weight, walk.broken_at.is_none()), (restricted_weight(q, k, s, t % n), weight <= 2));
            weight
        };
        prop_assert!(weight(t + u) <= weight(t) + weight(u));
    }
}
