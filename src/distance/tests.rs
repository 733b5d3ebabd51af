//! The lower bounds on their own. In a whole search the random hunt finds the lightest word first, which
//! would hide a proof that misses one.

use super::affine::AffineSpace;
use super::divisibility::Divisibility;
use super::enumeration::find_word;
use super::patterns::pattern_bound;
use super::plan::Planner;
use super::systematic::Systematic;
use super::{Certificate, bch_bound, weight_distribution};
use crate::algebra::{FieldSize, Subspace};
use crate::base::pause::at_once;
use crate::code::{Code, CyclicCode};
use crate::residues::Modulus;
use fastrand::Rng;

fn true_distance(code: &Code) -> usize {
    at_once(weight_distribution(code, &|_| {})).unwrap().iter().skip(1).position(|count| count.bits() > 0).unwrap() + 1
}

fn cyclic(q: u64, n: u64, leaders: impl IntoIterator<Item = usize>) -> CyclicCode {
    let modulus = Modulus::new(FieldSize::new(q).unwrap(), n).unwrap();
    CyclicCode::new(modulus, modulus.closure(leaders))
}

fn random_cyclic_codes() -> impl Iterator<Item = CyclicCode> {
    let mut rng = Rng::with_seed(1);
    let lengths = [
        (2, 31),
        (2, 45),
        (2, 51),
        (2, 63),
        (2, 127),
        (2, 255),
        (3, 26),
        (3, 40),
        (3, 80),
        (4, 21),
        (4, 63),
        (5, 24),
        (7, 16),
        (9, 20),
        (16, 17),
    ];
    let codes = (0..1200).map(move |i| {
        let (q, n) = lengths[i % lengths.len()];
        let code = cyclic(q, n, (0..rng.u8(1..6)).map(|_| rng.usize(..n as usize)));
        ((q as f64).powi(code.dimension() as i32) < 3e7).then(|| if i % 4 == 0 && n < 64 { code.dual() } else { code })
    });
    codes.flatten()
}

/// Runs the stages with no help from above, as if the lightest known word were one heavier than the truth.
fn check_enumeration(code: &Code) {
    let (truth, basis) = (true_distance(code), at_once(code.basis()).unwrap());
    let matrix = at_once(Systematic::new(basis));
    let (mut planner, divisibility) = (at_once(Planner::new(&matrix, code.cyclic().is_some())), Divisibility::none());
    let mut lower = 1;
    loop {
        let plan = planner.next(lower, truth + 1, &divisibility);
        let mut tried = 0;
        for shape in &plan.shapes {
            let before = tried;
            if let Some(word) = at_once(find_word(&planner.sets[plan.set].matrix, shape, plan.most, &mut |count| {
                tried = before + count
            })) {
                assert!(at_once(basis.contains(&word)));
                return assert_eq!(word.iter().filter(|entry| !entry.is_zero()).count(), truth);
            }
        }
        assert!(tried as f64 == plan.messages || plan.shapes.len() > plan.most);
        planner.record(&plan);
        lower = lower.max(plan.proves);
        assert!(lower <= truth, "proved {lower} for a code of distance {truth}");
    }
}

#[test]
fn enumeration_misses_no_word_of_a_cyclic_code() {
    random_cyclic_codes().for_each(|code| check_enumeration(&code.into()));
}

#[test]
fn enumeration_misses_no_word_of_a_random_code() {
    let mut rng = Rng::with_seed(2);
    for (q, most) in [(2, 22), (3, 13), (4, 10), (5, 8), (9, 6), (64, 4), (4096, 2)].repeat(40) {
        let (field, dimension) = (FieldSize::new(q).unwrap().field(), rng.usize(1..=most));
        let longest = [8, 30, 300][rng.usize(..3)];
        let length = dimension + rng.usize(1..longest);
        let mut span = Subspace::zero(&field, length);
        while span.dimension() < dimension {
            at_once(span.insert(&mut field.pack(&(0..length).map(|_| field.random(&mut rng)).collect::<Vec<_>>())));
        }
        check_enumeration(&span.into());
    }
}

#[test]
fn patterns_and_congruences_never_pass_the_truth() {
    let (mut hartmann_tzeng, mut roos, mut invariant) = (0, 0, 0);
    for code in random_cyclic_codes() {
        let whole = Code::from(code.clone());
        let (truth, affine) = (true_distance(&whole), at_once(AffineSpace::of(&code)).is_some());
        invariant += usize::from(affine);
        assert!(at_once(Divisibility::of_cyclic(&code, affine)).is_none_or(|congruence| congruence.allows(truth)));
        assert!(at_once(Divisibility::of_basis(at_once(whole.basis()).unwrap())).allows(truth));
        if let Some(bound) = at_once(pattern_bound(&code, at_once(bch_bound(&code)).value, 2e5)) {
            assert!(bound.value <= truth, "{bound:?}");
            *if matches!(bound.certificate, Certificate::Roos { .. }) { &mut roos } else { &mut hartmann_tzeng } += 1;
        }
    }
    assert!(hartmann_tzeng > 0 && roos > 0 && invariant > 0);
}

#[test]
fn patterns_beat_the_bch_bound() {
    // Zeros 1, 3, 7, 9 at length 21 have BCH bound 5 and distance 8; the quadratic residue code of length 17 has 4 and 5.
    for (n, zeros, expected) in [(21, vec![1, 3, 7, 9], 8), (17, vec![1], 5)] {
        let zeros = cyclic(2, n, zeros);
        let code = zeros.with_set(zeros.defining_set());
        assert_eq!(at_once(pattern_bound(&code, at_once(bch_bound(&code)).value, 1e6)).unwrap().value, expected);
    }
}
