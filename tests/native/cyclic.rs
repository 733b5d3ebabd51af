//! Sets, bounds and polynomials of cyclic codes.

use crate::reference::{self, Field, closure, sumset};
use crate::strategies::*;
use crate::support::*;
use cyclic_squares::*;
use proptest::prelude::*;
use serde_json::json;

#[test]
fn generator_polynomials_and_weights_agree_with_gap() {
    for case in cases(include_str!("../cases/guava.json")) {
        let code = json!({ "kind": "definingSet", "q": case["q"], "n": case["n"], "set": case["definingSet"] });
        assert_eq!(json!(generator(&code)), case["generator"], "{code}");
        let back =
            json!({ "kind": "generatorPolynomial", "q": case["q"], "n": case["n"], "polynomial": case["generator"] });
        assert_eq!(json!(analysis(&back).cyclic.unwrap().defining_set), case["definingSet"]);
        if !case["weights"].is_null() {
            assert_eq!(json!(weights(&spec(&code)).finish().unwrap()), case["weights"], "{code}");
        }
    }
}

#[test]
fn lengths_without_a_conway_polynomial_still_factor() {
    // One irreducible Φ_n, then splitting in characteristic 2 and odd, then small degrees over a large prime.
    for (q, n) in [(2, 4093), (2, 839), (4, 1031), (3, 983), (5, 1019), (9, 599), (257, 43), (65521, 362)] {
        let found = polynomials(&spec(&json!({ "kind": "definingSet", "q": q, "n": n, "set": [1] }))).finish().unwrap();
        assert_eq!(found.root_source, RootSource::LeastTraces, "{q} {n}");
        assert_eq!(found.generator.text, found.root.text);
        assert_eq!(found.root.coefficients.len(), closure(q, n, &[1]).len() + 1);
        let product = json!({ "kind": "generatorPolynomial", "q": q, "n": n, "polynomial": format!("({})({})", found.generator.text, found.check.text) });
        assert_eq!(analysis(&product).dimension, 0);
    }
}

#[test]
fn a_root_of_the_users_choice() {
    // The Reed–Solomon generator of QR codes with two check symbols: (x − 1)(x − α) over x^8 + x^4 + x^3 + x^2 + 1.
    assert_eq!(
        generator(&json!({ "kind": "bch", "q": 256, "n": 255, "distance": 3, "offset": 0, "root": "0x11d" })),
        [2, 3, 1]
    );
    // A primitive polynomial of the field, for a length that is not q^r − 1.
    let own = json!({ "kind": "definingSet", "n": 21, "set": [1], "root": "x^6+x+1" });
    assert_eq!(generator(&own), [1, 1, 1, 0, 1, 0, 1]);
    for root in ["x^6+x^3+1", "x^3+x+1", "x^6+x^2+1", "0"] {
        assert_eq!(refusal(&json!({ "kind": "bch", "n": 63, "distance": 5, "root": root })).field, "root");
    }
}

#[test]
fn a_product_of_codes_with_different_roots() {
    let left = json!({ "kind": "generatingSet", "n": 31, "set": [1], "root": "x^5+x^3+1" });
    let (right, field) = (cyclic(2, 31, &[0, 3]), Field::new(2));
    let product = rows(&json!({ "kind": "product", "left": left, "right": right }));
    assert!(field.same_span(&product, &field.products(&rows(&left), &rows(&right))));
}

#[test]
fn long_lengths_say_when_not_every_multiplier_was_tried() {
    let mut rng = fastrand::Rng::with_seed(1);
    let set: Vec<usize> = (0..20_000).map(|_| rng.usize(..(1 << 20) - 1)).collect();
    let bound = analysis(&cyclic(2, (1 << 20) - 1, &set)).distance.unwrap().lower_bound;
    assert!(matches!(bound.certificate, Certificate::Bch { exhaustive: false, .. }));
    assert!(bound.reason.contains("multipliers were tried"));
}

#[test]
fn the_pictures_show_the_sets() {
    let (n, code) = (63, spec(&cyclic(2, 63, &[0, 5, 27])));
    let set = closure(2, n, &[0, 5, 27]);
    let sums = sumset(n, &set, &set);
    let shown = strip(&code, View { from: 60, span: 63, cells: 63, along_run: true }).finish().unwrap();
    assert!(
        shown.cells.iter().all(|cell| (cell.in_set == 1, cell.in_sumset == 1)
            == (set.contains(&cell.residue), sums.contains(&cell.residue)))
    );
    assert_eq!(shown.sumset_gap.length + 1, reference::bch_bound(n, &sums));
    let binned = strip(&code, View { from: 0, span: 100, cells: 10, along_run: false }).finish().unwrap();
    assert_eq!(binned.cells.iter().map(|cell| cell.in_sumset).sum::<usize>(), sums.len());
    for toggle in coset_costs(&code, 0, 100).finish().unwrap() {
        let changed = &set ^ &closure(2, n, &[toggle.leader]);
        assert_eq!(toggle.square_distance, Some(reference::bch_bound(n, &sumset(n, &changed, &changed))));
    }
    for target in 0..n {
        let found = coset_sums(&code, target).finish().unwrap();
        assert_eq!(found.pair_count > 0, sums.contains(&target));
        assert!(found.pairs.iter().all(|pair| (pair.terms[0] + pair.terms[1]) % n == found.target));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_sumset_is_the_span_of_the_products((q, n, set) in cyclic_parameters(40, 3)) {
        let (code, field) = (cyclic(q, n, &set), Field::new(q));
        let products = field.products(&rows(&code), &rows(&code));
        prop_assert_eq!(analysis(&code).square.unwrap().dimension, products.len());
        prop_assert!(field.same_span(&products, &rows(&step("square", &code))));
        prop_assert!(square_three_ways(&spec(&code)).finish().unwrap().agree);
    }

    #[test]
    fn the_bch_bound_tries_every_step_and_wraps((q, n, set) in cyclic_parameters(130, 12), complement: bool) {
        let listed = closure(q, n, &set);
        let set: Vec<usize> = (0..n).filter(|i| listed.contains(i) != complement).collect();
        if let Some(distance) = analysis(&cyclic(q, n, &set)).distance {
            prop_assert_eq!(distance.lower, reference::bch_bound(n, &set.iter().copied().collect()));
            let Certificate::Bch { run, exhaustive: true } = distance.lower_bound.certificate else { panic!() };
            prop_assert!(run.length + 1 == distance.lower && run.members(n).all(|i| !set.contains(&i)));
        }
    }

    #[test]
    fn evaluations_are_codewords_exactly_on_the_generating_set((q, n, set) in cyclic_parameters(40, 3), i in 0..40usize) {
        let word = evaluation(&spec(&cyclic(q, n, &set)), i as u64).finish().unwrap();
        prop_assert!(word.weight > 0);
        prop_assert_eq!(word.in_code, closure(q, n, &set).contains(&(i % n)));
    }

    #[test]
    fn a_cyclic_matrix_is_recognised((q, n, set) in cyclic_parameters(40, 3)) {
        let code = cyclic(q, n, &set);
        let matrix = json!({ "kind": "matrix", "q": q, "rows": ([vec![vec![0; n]], rows(&code)].concat()) });
        prop_assert_eq!(analysis(&matrix).cyclic.unwrap().generating_set, analysis(&code).cyclic.unwrap().generating_set);
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// Over F_4096 every residue is its own coset, so large sets take the transform.
    #[test]
    fn large_sumsets(left in prop::collection::vec(0..1500usize, 900), right in prop::collection::vec(2000..3000usize, 900), step in 1..8usize) {
        let [left, right] = [left, right].map(|set| set.iter().map(|i| i * step % 4095).collect::<Vec<_>>());
        let product = analysis(&json!({ "kind": "product", "left": cyclic(4096, 4095, &left), "right": cyclic(4096, 4095, &right) }));
        let expected = sumset(4095, &left.into_iter().collect(), &right.into_iter().collect());
        prop_assert_eq!(product.cyclic.unwrap().generating_set, Vec::from_iter(expected));
    }
}
