//! Linear algebra, the transformations, and the bounds that they carry.

use crate::reference::{Field, Rows, all_unions};
use crate::strategies::*;
use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

fn matrix(q: usize, rows: &Rows) -> Json {
    json!({ "kind": "matrix", "q": q, "rows": rows })
}

/// Holds everything that `analyze`, `distance` and `secretSharing` say against brute force.
fn check_claims(q: usize, code: &Json) {
    let (field, found, rows) = (Field::new(q), analysis(code), rows(code));
    let (square, products) = (found.square.unwrap(), field.products(&rows, &rows));
    let dual = analysis(&step("dual", code));
    let checks = crate::support::rows(&step("dual", code));
    assert_eq!(
        (found.dimension, square.dimension, dual.dimension),
        (field.rank(&rows), products.len(), found.length - rows.len()),
        "{code}"
    );
    assert!(rows.iter().all(|row| checks.iter().all(|check| field.dot(row, check) == 0)), "{code}");
    let mut truths = Vec::new();
    for (rows, interval) in [(&rows, found.distance), (&products, square.distance), (&checks, dual.distance)] {
        assert_eq!(interval.is_none(), rows.is_empty(), "{code}");
        let truth = field.is_small(rows.len()).then(|| field.distance(rows)).flatten();
        if let (Some(interval), Some(truth)) = (interval, truth) {
            assert!((interval.lower..=interval.upper).contains(&truth), "{code}: {truth} against {interval:?}");
        }
        if let Some(truth) = truth.filter(|_| truths.len() < 2) {
            let searched = if truths.is_empty() { spec(code) } else { spec(code).square() };
            let found = distance(&searched, 0).finish().unwrap();
            assert_eq!((found.lower, found.upper), (Some(truth), Some(truth)), "{code}");
        }
        truths.push(truth);
    }
    if let [_, Some(square), Some(dual)] = truths[..] {
        assert_eq!(
            secret_sharing(&spec(code), 0).finish().unwrap().threshold,
            square.min(dual).checked_sub(2),
            "{code}"
        );
    }
}

fn small_codes(q: usize, n: usize) -> impl Strategy<Value = Json> {
    let random = matrices(q, 1..4usize, Just(n)).prop_map(move |rows| matrix(q, &rows));
    let structured = (prop::collection::vec(0..n, 0..3), 1..4usize).prop_map(move |(set, order)| match (q, n) {
        (2, 8 | 16) => json!({ "kind": "reedMuller", "r": order - 1, "k": n.ilog2() }),
        _ if n <= q => json!({ "kind": "reedSolomon", "q": q, "n": n, "dimension": order }),
        _ if num_integer::gcd(q, n) == 1 => cyclic(q, n, &set),
        _ => json!({ "kind": "matrix", "q": q, "rows": [vec![1; n]] }),
    });
    prop_oneof![1 => random, 2 => structured]
}

fn pairs() -> impl Strategy<Value = (usize, usize, Json, Json)> {
    (field_sizes(), prop::sample::select(vec![3usize, 5, 7, 8, 9, 13, 15, 16]))
        .prop_flat_map(|(q, n)| (Just(q), Just(n), small_codes(q, n), small_codes(q, n)))
}

#[test]
fn a_random_code_reaches_the_random_dimension_and_a_structured_one_does_not() {
    let mut rng = fastrand::Rng::with_seed(3);
    let random: Rows = (0..12).map(|_| (0..150).map(|_| rng.usize(..7)).collect()).collect();
    let dimensions = |code: &Json| analysis(code).square.map(|square| (square.dimension, square.random_dimension));
    assert_eq!(dimensions(&matrix(7, &random)), Some((78, 78)));
    let reed_solomon = json!({ "kind": "reedSolomon", "q": 256, "n": 150, "dimension": 12 });
    assert_eq!(dimensions(&matrix(256, &rows(&reed_solomon))), Some((23, 78)));
    let powers = powers(&spec(&matrix(2, &rows(&json!({ "kind": "reedMuller", "r": 1, "k": 5 }))))).finish().unwrap();
    assert_eq!((powers.dimensions, powers.stable), (vec![6, 16, 26, 31, 32], true));
}

#[test]
fn the_subfield_subcode_of_reed_solomon_is_bch() {
    let code = json!({ "kind": "subfieldSubcode", "of": { "kind": "reedSolomon", "q": 16, "n": 15, "dimension": 11 } });
    assert_eq!(generator(&code), [1, 0, 0, 0, 1, 0, 1, 1, 1]);
    let over_f4 =
        json!({ "kind": "subfieldSubcode", "q": 4, "of": { "kind": "bch", "q": 16, "n": 15, "distance": 5 } });
    assert_eq!(generator(&over_f4), generator(&json!({ "kind": "bch", "q": 4, "n": 15, "distance": 5 })));
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn packed_products_agree_with_plain_ones((q, a, b) in (field_sizes(), 1..200usize).prop_flat_map(|(q, n)| (Just(q), matrices(q, 1..14usize, Just(n)), matrices(q, 1..8usize, Just(n))))) {
        let (field, left, right) = (Field::new(q), matrix(q, &a), matrix(q, &b));
        let product = json!({ "kind": "product", "left": left, "right": right });
        let cube = json!({ "kind": "power", "of": right, "exponent": 3 });
        prop_assert!(field.same_span(&rows(&left), &a));
        prop_assert!(field.same_span(&rows(&product), &field.products(&a, &b)));
        prop_assert!(field.same_span(&rows(&step("square", &left)), &field.products(&a, &a)));
        prop_assert!(field.same_span(&rows(&cube), &field.products(&field.products(&b, &b), &b)));
    }

    #[test]
    fn each_step_makes_the_words_of_its_definition((q, n, left, right) in pairs(), count in 0..3usize) {
        let (field, a, b) = (Field::new(q), rows(&left), rows(&right));
        let mapped = |rows: &Rows, map: &dyn Fn(&[usize]) -> Vec<usize>| rows.iter().map(|row| map(row)).collect::<Rows>();
        let counted = |kind: &str, count: usize| rows(&json!({ "kind": kind, "of": left, "count": count }));
        let joined = |kind: &str| rows(&json!({ "kind": kind, "left": left, "right": right }));
        let second_half = mapped(&b, &|row| [&vec![0; n], row].concat());
        prop_assert!(field.same_span(&counted("repeat", count + 1), &mapped(&a, &|row| row.repeat(count + 1))));
        prop_assert!(field.same_span(&counted("puncture", count), &mapped(&a, &|row| row[..n - count].to_vec())));
        prop_assert!(field.same_span(&joined("directSum"), &[mapped(&a, &|row| [row, &vec![0; n]].concat()), second_half.clone()].concat()));
        prop_assert!(field.same_span(&joined("uPlusV"), &[mapped(&a, &|row| row.repeat(2)), second_half].concat()));
        let extended = rows(&step("extend", &left));
        prop_assert!(extended.iter().all(|row| field.dot(row, &vec![1; n + 1]) == 0));
        prop_assert!(field.same_span(&mapped(&extended, &|row| row[..n].to_vec()), &a));
        if field.is_small(a.len()) {
            let mut kept = Rows::new();
            field.each_word(&a, &vec![0; n], &mut |word| kept.extend(word.strip_prefix(&vec![0; count][..]).map(<[usize]>::to_vec)));
            prop_assert!(field.same_span(&counted("shorten", count), &kept));
            kept.clear();
            field.each_word(&a, &vec![0; n], &mut |word| kept.extend((word[0] + word[2] == 0).then(|| [&word[1..2], &word[3..]].concat())));
            let chosen = json!({ "kind": "shorten", "of": left, "count": 2, "positions": [2, 0] });
            prop_assert!(field.same_span(&rows(&chosen), &kept));
            check_claims(q, &chosen);
        }
    }

    #[test]
    fn brute_force_confirms_every_carried_bound((q, _, left, right) in pairs(), join in 0..5usize, steps in prop::collection::vec((0..6usize, 1..3usize), 0..3)) {
        let mut code = ["directSum", "uPlusV", "product"].get(join).map_or(left.clone(), |kind| json!({ "kind": kind, "left": left, "right": right }));
        for (kind, count) in steps {
            check_claims(q, &code);
            let count = count.min(analysis(&code).length - 1).max((kind == 0).into());
            code = json!({ "kind": (["repeat", "shorten", "puncture", "extend", "dual", "square"][kind]), "of": code, "count": count });
        }
        check_claims(q, &code);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn brute_force_confirms_the_bounds_down_from_a_larger_field(outer in small_codes(8, 5), over_f9 in small_codes(9, 8)) {
        let concatenated = json!({ "kind": "concatenate", "of": outer, "s": 1 });
        prop_assert_eq!(analysis(&concatenated).dimension, 3 * analysis(&outer).dimension);
        check_claims(2, &concatenated);
        let (subcode, field) = (step("subfieldSubcode", &over_f9), Field::new(9));
        check_claims(3, &subcode);
        let mut ternary = 0;
        field.each_word(&rows(&over_f9), &[0; 8], &mut |word| ternary += usize::from(word.iter().all(|&x| x < 3)));
        prop_assert_eq!(ternary, 3usize.pow(analysis(&subcode).dimension as u32));
    }
}

#[test]
fn the_powers_and_the_dual_of_every_small_extended_cyclic_code() {
    for (q, n) in [(2, 7), (2, 9), (2, 15), (3, 8), (3, 10), (4, 5), (5, 4), (5, 6)] {
        let field = Field::new(q);
        for leaders in all_unions(q, n) {
            let code = step("extend", &cyclic(q, n, &leaders));
            let (words, cube) = (rows(&code), json!({ "kind": "power", "of": code, "exponent": 3 }));
            let square = field.products(&words, &words);
            assert!(field.same_span(&rows(&step("square", &code)), &square), "{code}");
            assert!(field.same_span(&rows(&cube), &field.products(&square, &words)), "{code}");
            check_claims(q, &code);
        }
    }
}

#[test]
fn extended_reed_muller_codes_get_their_distances_without_a_matrix() {
    let bounds = |q: usize, k: usize, weight: usize| {
        let code = step("extend", &json!({ "kind": "digitWeight", "q": q, "k": k, "weight": weight }));
        [step("square", &code), step("dual", &code), code].map(|code| analysis(&code).distance.unwrap().lower)
    };
    assert_eq!(bounds(2, 16, 3), [1 << 10, 1 << 4, 1 << 13]);
    assert_eq!(bounds(3, 9, 2), [3usize.pow(7), 6, 3usize.pow(8)]);
}
