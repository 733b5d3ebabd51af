//! Constacyclic codes and those with repeated roots, against GAP, GUAVA and brute force.

use crate::reference::{Field, weight};
use crate::strategies::any_ideal;
use crate::support::*;
use cyclic_squares::*;
use fastrand::Rng;
use serde_json::{Value as Json, json};

const COURSE: &str = include_str!("../cases/course.json");
const FIELDS: [usize; 9] = [2, 2, 3, 3, 4, 5, 7, 8, 9];

fn divisor(q: usize, n: usize, constant: impl Into<Json>, polynomial: impl Into<Json>) -> Json {
    json!({ "kind": "generatorPolynomial", "q": q, "n": n, "constant": constant.into(), "polynomial": polynomial.into() })
}

fn true_distance(code: &Json) -> Option<usize> {
    let found = distance(&spec(code), 0).finish().unwrap();
    assert!(found.exact && found.witness.as_ref().map(|word| weight(&numbers(word))) == found.upper, "{code}");
    found.upper
}

fn random_ideals(count: usize, longest: usize) -> impl Iterator<Item = (Field, usize, Json, usize)> {
    let mut rng = Rng::with_seed(1);
    (0..count).map(move |round| {
        let (q, n) = (FIELDS[round % FIELDS.len()], rng.usize(1..=longest));
        let (code, constant) = any_ideal(&mut rng, q, n);
        (Field::new(q), n, code, constant)
    })
}

#[test]
fn as_gap_and_guava_compute() {
    for case in cases(COURSE) {
        let code = json!({ "kind": "generatorPolynomial", "q": case["q"], "n": case["n"], "constant": case["constant"], "polynomial": case["generator"] });
        let square = step("square", &code);
        assert_eq!(json!(generator(&code)), case["generator"]);
        assert_eq!(json!(polynomials(&spec(&code)).finish().unwrap().idempotent), case["idempotent"], "{case}");
        assert_eq!(json!(properties(&spec(&code)).finish().unwrap().hull_dimension), case["hullDimension"], "{case}");
        assert_eq!(json!(analysis(&square).dimension), case["squareDimension"], "{case}");
        for (code, expected) in [(&code, &case["distance"]), (&square, &case["squareDistance"])] {
            assert!(expected.is_null() || json!(true_distance(code)) == *expected, "{case}");
        }
        let mut query = LengthQuery::new(case["q"].as_u64().unwrap(), case["n"].as_u64().unwrap());
        (query.constant, query.count) = (Some(case["constant"].as_i64().unwrap().into()), Some(0));
        assert_eq!(json!(cyclic_codes(query).finish().unwrap().count), case["count"]);
        if !case["idempotent"].is_null() {
            let mut by_idempotent = code.clone();
            (by_idempotent["kind"], by_idempotent["polynomial"]) = (json!("generatedBy"), case["idempotent"].clone());
            assert_eq!(generator(&by_idempotent), generator(&code));
        }
    }
    for case in serde_json::from_str::<Json>(COURSE).unwrap()["quadraticResidue"].as_array().unwrap() {
        let code = json!({ "kind": "quadraticResidue", "q": case["q"], "n": case["n"] });
        assert_eq!(
            (json!(generator(&code)), json!(true_distance(&code))),
            (case["generator"].clone(), case["distance"].clone()),
            "{case}"
        );
    }
}

#[test]
fn textbook_examples() {
    let parameters = |code: &Json| (analysis(code).length, analysis(code).dimension, true_distance(code).unwrap());
    let (repeated, tetracode) = (divisor(2, 14, 1, "(x + 1)(x³ + x + 1)²"), divisor(3, 4, 2, "x² + x + 2"));
    assert_eq!(
        [&repeated, &tetracode, &divisor(2, 6, 1, "x²+x+1")].map(parameters),
        [(14, 7, 4), (4, 2, 3), (6, 4, 2)]
    );
    let (first, second) = (analysis(&repeated), analysis(&tetracode));
    assert!(first.cyclic.is_none() && second.cyclic.is_none());
    assert_eq!([&first, &second].map(|code| code.distance.as_ref().unwrap().lower), [4, 3]);
    let (first, second) = (first.constacyclic.unwrap(), second.constacyclic.unwrap());
    let (own, theirs) = (first.exponents.unwrap(), second.exponents.unwrap());
    assert_eq!((first.multiplicity, own.modulus, own.generating_set, own.depths), (2, 7, vec![0, 3], vec![1, 2]));
    assert_eq!(
        (second.constant_order, theirs.modulus, theirs.generating_set, theirs.sumset),
        (2, 8, vec![1], vec![2, 4])
    );
    assert_eq!(generator(&divisor(3, 4, "-1", "x²+x+2")), [2, 1, 1]);
    assert!(analysis(&step("square", &tetracode)).cyclic.is_some());
}

#[test]
fn products_by_theory_are_those_by_rank() {
    let mut rng = Rng::with_seed(2);
    for (field, n, code, _) in random_ideals(500, 28) {
        let (own, other) = (rows(&code), any_ideal(&mut rng, field.q, n).0);
        let (square, theirs) = (field.products(&own, &own), rows(&other));
        let pair = |kind: &str| rows(&json!({ "kind": kind, "left": code, "right": other }));
        assert!(field.same_span(&rows(&step("square", &code)), &square), "{code}");
        assert!(field.same_span(&pair("product"), &field.products(&own, &theirs)), "{code} {other}");
        assert!(
            field.same_span(
                &rows(&json!({ "kind": "power", "exponent": 3, "of": code })),
                &field.products(&square, &own)
            )
        );
        let (both, shared) = ([own.clone(), theirs.clone()].concat(), pair("intersection"));
        assert!(field.same_span(&pair("sum"), &both));
        assert_eq!(shared.len() + field.rank(&both), own.len() + theirs.len());
        assert!([&own, &theirs].iter().all(|rows| field.rank(&[&rows[..], &shared].concat()) == rows.len()));
        let checks = rows(&step("dual", &code));
        assert!(
            checks.len() == n - own.len()
                && checks.iter().all(|check| own.iter().all(|row| field.dot(check, row) == 0))
        );
        assert!(square_three_ways(&spec(&code)).finish().unwrap().agree, "{code}");
        let cells =
            strip(&spec(&code), View { from: 0, span: usize::MAX, cells: 7, along_run: true }).finish().unwrap().cells;
        assert_eq!(
            cells.iter().fold((0, 0), |sum, cell| (sum.0 + cell.depth, sum.1 + cell.sumset_depth)),
            (own.len(), square.len())
        );
    }
}

#[test]
fn no_bound_passes_the_true_distance() {
    let mut tight = 0;
    for (field, n, code, _) in random_ideals(900, 36) {
        let own = rows(&code);
        if field.is_small(own.len()) {
            let (counts, truth) = (field.weights(&own, n), field.distance(&own));
            let bounds = analysis(&code).distance.map(|interval| interval.lower..=interval.upper);
            assert!(
                bounds.is_some() == truth.is_some()
                    && bounds.clone().zip(truth).is_none_or(|(bounds, d)| bounds.contains(&d)),
                "{code}"
            );
            tight += usize::from(bounds.map(|bounds| *bounds.start()) == truth);
            assert_eq!(true_distance(&code), truth, "{code}");
            assert_eq!(weights(&spec(&code)).finish().unwrap(), Vec::from_iter(counts.iter().map(usize::to_string)));
        }
    }
    assert!(tight > 400, "only {tight} bounds were tight");
}

#[test]
fn counting_by_orbits_agrees_with_counting_a_shuffled_copy() {
    for code in [
        divisor(2, 62, 1, "(x^62+1)/((x^5+x^2+1)^2(x^5+x^3+1)(x+1)^2(x^5+x^4+x^2+x+1))"),
        divisor(3, 40, 2, "(x^40+1)/((x^4+x+2)(x^4+2x+2)(x^4+x^3+2))"),
    ] {
        let mut shuffled = rows(&code);
        shuffled.iter_mut().for_each(|row| row.swap(0, 3));
        let copy = json!({ "kind": "matrix", "q": code["q"], "rows": shuffled });
        assert!(analysis(&copy).constacyclic.is_none());
        assert_eq!(weights(&spec(&code)).finish(), weights(&spec(&copy)).finish());
    }
}

#[test]
fn any_word_generates_an_ideal_that_its_matrix_shows() {
    let mut rng = Rng::with_seed(3);
    for (field, n, code, constant) in random_ideals(400, 24) {
        let basis = rows(&code);
        let word = field.combination(&Vec::from_iter(basis.iter().map(|_| rng.usize(..field.q))), &basis, n);
        let (q, shifts) = (field.q, field.rotations(&word, constant));
        let ideal = json!({ "kind": "generatedBy", "q": q, "n": n, "constant": constant, "polynomial": word });
        assert!(field.same_span(&rows(&ideal), &shifts), "{ideal}");
        let (matrix, dimension) = (json!({ "kind": "matrix", "q": q, "rows": shifts }), field.rank(&shifts));
        if (1..n).contains(&dimension) {
            let found = analysis(&matrix);
            assert_eq!(generator(&matrix), generator(&ideal));
            assert_eq!(found.cyclic.is_some(), constant == 1 && num_integer::gcd(n, q) == 1);
            assert_eq!(found.constacyclic.map_or(1, |found| found.constant.0.into()), constant);
            assert_eq!(found.square.unwrap().dimension, field.products(&shifts, &shifts).len());
        }
    }
    // Such a matrix keeps its echelon form, and the same code by its polynomial has the shifts of that.
    let shifts = rows(&divisor(2, 6, 1, "x²+x+1"));
    assert_eq!(shifts[0], [1, 1, 1, 0, 0, 0]);
    assert_eq!(rows(&json!({ "kind": "matrix", "rows": shifts }))[0], [1, 0, 0, 0, 1, 1]);
}

#[test]
fn roots_past_the_limit_leave_all_that_needs_none() {
    // The constant has order 65,535.
    let code = divisor(65536, 7, "a^7", "(x^7 - a^7)/(x - a)");
    let found = analysis(&code);
    assert!(found.constacyclic.unwrap().exponents.is_none());
    assert_eq!((found.dimension, found.square.unwrap().dimension, true_distance(&code)), (1, 1, Some(7)));
    assert_eq!(generator(&step("square", &code)), generator(&divisor(65536, 7, "a^14", "(x^7 - a^14)/(x - a^2)")));
    assert_eq!(polynomials(&spec(&code)).finish().unwrap_err().code, ErrorCode::Limit);
}

#[test]
fn a_refusal_offers_what_fits() {
    let offered = |code: &Json| {
        let changed = |offer: &Offer| {
            let mut changed = code.clone();
            json!(offer.changes).as_object().unwrap().iter().for_each(|(field, value)| changed[field] = value.clone());
            format!("{}: [{}, {}]", offer.label, analysis(&changed).length, analysis(&changed).dimension)
        };
        refusal(code).offers.iter().map(changed).collect::<Vec<_>>()
    };
    let code = divisor(2, 7, 1, "(x^3+x+1)(x^2+x+1)");
    assert_eq!(offered(&code), ["Use the gcd: [7, 4]", "Use its multiples: [7, 2]", "Use n = 21: [21, 16]"]);
    assert!(
        refusal(&code)
            .message
            .starts_with("This polynomial does not divide x^7 − 1 over F_2. Their gcd is x^3 + x + 1.")
    );
    assert_eq!(
        offered(&divisor(3, 4, 1, "x^2+x+2")),
        ["Use its multiples: [4, 2]", "Use the constant 2: [4, 2]", "Use n = 8: [8, 6]"]
    );
    assert_eq!(
        offered(&json!({ "kind": "checkPolynomial", "n": 7, "polynomial": "x(x^3+x+1)" })),
        ["Use the gcd: [7, 3]"]
    );
    assert_eq!(offered(&cyclic(2, 6, &[1])), ["Keep n = 6, and give a polynomial: [6, 5]"]);
    for constant in [json!(0), json!(3), json!("x"), json!([1, 1])] {
        assert_eq!(refusal(&divisor(3, 4, constant, "1")).field, "constant");
    }
    let message = |n: usize| refusal(&json!({ "kind": "quadraticResidue", "n": n })).message;
    assert!(message(11).ends_with("q is not a non-zero square modulo n. The nearest lengths that work are 7 and 17."));
    assert!([0, 1, 2, 15].iter().all(|&n| message(n).contains("not an odd prime")));
}

#[test]
fn properties_are_those_of_the_words() {
    let mut seen = std::collections::BTreeSet::new();
    let binary = (1..=45)
        .flat_map(|n| cyclic_codes(LengthQuery::new(2, n)).finish().unwrap().codes)
        .map(|code| (Field::new(2), json!(code.spec)));
    let others = random_ideals(300, 20).map(|(field, _, code, _)| (field, code));
    for (field, code) in binary.chain(others).filter(|(field, code)| field.is_small(analysis(code).dimension + 3)) {
        for code in [step("extend", &code), json!({ "kind": "repeat", "count": 2, "of": step("extend", &code) }), code]
        {
            let (own, found, n) = (rows(&code), properties(&spec(&code)).finish().unwrap(), analysis(&code).length);
            let gram: Vec<Vec<usize>> = own.iter().map(|u| own.iter().map(|v| field.dot(u, v)).collect()).collect();
            let backwards: Vec<Vec<usize>> = own.iter().map(|row| row.iter().rev().copied().collect()).collect();
            let counts = field.weights(&own, n);
            let divides = |modulus: usize| (field.q == 2).then(|| (0..=n).all(|w| counts[w] == 0 || w % modulus == 0));
            let orthogonal = field.rank(&gram) == 0;
            let flags =
                (found.self_orthogonal, found.self_dual, found.reversible, found.doubly_even, found.triply_even);
            assert_eq!(found.hull_dimension, own.len() - field.rank(&gram), "{code}");
            assert_eq!(
                flags,
                (
                    orthogonal,
                    orthogonal && 2 * own.len() == n,
                    field.same_span(&own, &backwards),
                    divides(4),
                    divides(8)
                ),
                "{code}"
            );
            seen.insert(flags);
        }
    }
    assert!(seen.len() >= 14, "{seen:?}");
}
