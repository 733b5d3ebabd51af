//! Rust has what JavaScript has: a function for each method, and queries that read the same JSON.

use crate::support::*;
use cyclic_squares::*;
use serde::de::DeserializeOwned;
use serde_json::{Value as Json, json};
use std::fmt::Debug;

fn read<T: DeserializeOwned>(value: Json) -> T {
    serde_json::from_value(value).unwrap()
}

fn refused<T: DeserializeOwned + Debug>(value: Json) -> String {
    serde_json::from_value::<T>(value).unwrap_err().to_string()
}

/// The names of functions, which must exist.
macro_rules! functions {
    ($($name:ident)*) => {{
        #[allow(unused_imports)]
        use cyclic_squares::{$($name as _),*};
        [$(stringify!($name)),*]
    }};
}

#[test]
fn every_method_has_a_function() {
    let functions = functions!(
        analyze powers properties generator_polynomial polynomials generator_matrix parity_check_matrix export_code
        encode encoding syndrome correct multiply_words cyclic_codes field_table decode family family_table family_graph
        walk distance distance_outside count_words weights secret_sharing multiply_secrets quantum_code best_css_t
        css_t_table maximal_css_t retrieval rating square_three_ways evaluation sparse_word rivals best_cyclic frontier
        standing shortest strip cosets coset_costs coset with_coset coset_sums read_link syndrome_table circulants
        field_elements look_up
    );
    let methods = include_str!("../../www/engine/calculator.js")
        .lines()
        .filter_map(|line| Some(line.strip_prefix("  ")?.split_once(" = ")?.0))
        .filter(|name| name.chars().all(char::is_alphabetic) && *name != "memoryBytes");
    let snake_case = |name: &str| -> String {
        name.chars().flat_map(|c| c.is_uppercase().then_some('_').into_iter().chain(c.to_lowercase())).collect()
    };
    let (mut expected, mut found) = (Vec::from_iter(methods.map(snake_case)), functions.to_vec());
    expected.sort();
    found.sort();
    assert_eq!(found, expected);
}

#[test]
fn queries_read_the_json_of_javascript() {
    let mut best = BestCyclicQuery::new(2, 127, 19);
    (best.dual_distance, best.by) = (Some(4), Some(Measure::Distance));
    let written = json!({ "q": 2, "n": "2^7 - 1", "squareDistance": 19, "dualDistance": 4, "by": "distance" });
    assert_eq!([written, json!(best)].map(read::<BestCyclicQuery>), [best; 2]);

    let mut needs = ShortestQuery::new(3, 10, 5);
    (needs.q, needs.max_length) = (None, Some(200));
    let written = json!({ "dimension": 10, "squareDistance": "5", "maxLength": 200, "unknown": true });
    assert_eq!([written, json!(needs)].map(read::<ShortestQuery>), [needs; 2]);

    let mut parameters = FamilyParameters::new(2, 7, 3, 1);
    parameters.without_zero = Some(true);
    let written = json!({ "q": 2, "k": 7, "s": 3, "m": 1, "withoutZero": true });
    assert_eq!([written, json!(parameters)].map(read::<FamilyParameters>), [parameters; 2]);

    let mut length = LengthQuery::new(9, 10);
    (length.constant, length.modulus, length.count) = (Some((-1).into()), Some([1, 0, 1].into()), Some(3));
    let written = json!({ "q": 9, "n": 10, "constant": -1, "modulus": [1, 0, 1], "count": 3 });
    assert_eq!([written, json!(length)].map(read::<LengthQuery>), [length.clone(), length]);

    let view = View { from: 3, span: 20, cells: 10, along_run: true };
    assert_eq!(read::<View>(json!({ "from": 3, "span": 20, "count": 10, "alongRun": true })), view);
    assert_eq!(read::<View>(json!({})), View::default());
}

#[test]
fn arguments_read_it_too() {
    assert_eq!(read::<Measure>(json!("bch")), Measure::Bch);
    assert_eq!(read::<ExportFormat>(json!("matrixMarket")), ExportFormat::MatrixMarket);
    assert_eq!(read::<CrcNotation>(json!("Koopman")), CrcNotation::Koopman);
    assert_eq!(read::<Constant>(json!("a^2")), "a^2".into());
    assert_eq!(read::<Word>(json!([1, null, 0])), vec![Some(1), None, Some(0)].into());
    assert_eq!(read::<TableEntry>(json!({ "lower": 3, "upper": 4 })), TableEntry { lower: 3, upper: 4 });
    for input in [Input::from("1, 3"), [1, 1 << 40].into(), vec![vec![1, 0], vec![0, 1]].into()] {
        assert_eq!(read::<Input>(json!(input)), input);
    }
}

#[test]
fn a_faulty_query_is_refused_in_the_same_words() {
    assert_eq!(refused::<BestCyclicQuery>(json!({ "n": 7 })), "squareDistance is missing. Give it a value.");
    assert!(refused::<ShortestQuery>(json!({ "square_distance": 3 })).contains("It is spelled squareDistance."));
    assert!(refused::<LengthQuery>(json!({ "n": -7 })).contains("cannot be negative"));
    assert!(refused::<FamilyParameters>(json!([2, 7, 3, 1])).contains("must be an object"));
    assert!(refused::<ExportFormat>(json!("pdf")).contains("There is no format"));
    assert!(refused::<Measure>(json!(null)).contains("missing"));
}

#[test]
fn a_family_code_is_the_row_with_the_recurrence() {
    for parameters in [json!({ "k": 12, "s": 5, "m": 2 }), json!({ "k": 4, "s": 2, "m": 0, "withoutZero": true })] {
        let parameters: FamilyParameters = read(parameters);
        let table = family_table(parameters, parameters.k).finish().unwrap();
        assert_eq!(json!(family(parameters).finish().unwrap()), with(&json!(table.rows[0]), json!(table.graph)));
    }
    let code = family(FamilyParameters::new(2, 7, 3, 1)).finish().unwrap();
    assert_eq!([code.length, code.dimension, code.square_distance.unwrap()], [127u8, 15, 19].map(BigUint::from));
    assert_eq!(family(FamilyParameters::new(2, 0, 3, 1)).finish().unwrap_err().field, "k");
}
