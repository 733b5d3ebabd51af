//! Enumeration and the search on syndromes, with no help from above, against trying every word.

use super::{cyclic, random_code, random_cyclic_codes, true_distance};
use crate::algebra::{Element, Entry, FieldSize, Polynomial, Side};
use crate::base::pause::at_once;
use crate::code::{Code, Shifts};
use crate::distance::brouwer_zimmermann::{InformationSets, bound};
use crate::distance::count::{by_sweeps, by_syndromes};
use crate::distance::cycle_lemma::Start;
use crate::distance::enumeration::find_word;
use crate::distance::plan::Planner;
use crate::distance::quarry::{Judge, Quarry, word_of};
use crate::distance::syndromes::{Purpose, Split, Stem, Syndromes};
use fastrand::Rng;

fn every_word(code: &Code) -> Vec<Vec<Element>> {
    let (field, basis) = (code.size.field(), at_once(at_once(code.space()).unwrap().on(Side::Rows)).unwrap());
    let mut words = vec![vec![Element::ZERO; code.length]];
    for row in basis.rows().map(|row| field.unpack(row, code.length)) {
        for (word, factor) in words.clone().iter().flat_map(|word| field.nonzero_elements().map(move |c| (word, c))) {
            words.push(word.iter().zip(&row).map(|(&x, &y)| field.add(x, field.mul(factor, y))).collect());
        }
    }
    words
}

/// The number of words of each weight.
fn brute_force(code: &Code) -> Vec<usize> {
    let mut counts = vec![0; code.length + 1];
    every_word(code).iter().for_each(|word| counts[word.iter().filter(|entry| !entry.is_zero()).count()] += 1);
    counts
}

/// A small code, and a subcode with the same shifts or without them: cyclic, constacyclic, sliding and random ones.
fn small_pairs() -> Vec<(Code, Code)> {
    let mut rng = Rng::with_seed(3);
    let fields =
        [(2, 13, 25), (2, 13, 25), (3, 8, 14), (4, 6, 13), (5, 5, 12), (7, 4, 9), (8, 4, 9), (9, 4, 9), (37, 2, 6)];
    let mut pair = |round: usize| {
        let (q, most, longest) = fields[round % fields.len()];
        let (field, n) = (FieldSize::new(q).unwrap().field(), rng.usize(4..=longest));
        let dimension = rng.usize(2..=most.min(n - 1));
        let (kind, lambda) = (round / fields.len() % 4, field.exp(rng.u64(..)));
        let mut monic = |degree: usize| {
            let middle: Vec<_> = (1..degree).map(|_| field.random(&mut rng)).collect();
            Polynomial::new(&field, [&[field.exp(rng.u64(..))], &middle[..], &[Element::ONE]].concat())
        };
        let multiples = |g: &Polynomial| at_once(Code::multiples_of(g, n as u64)).unwrap();
        let (code, other) = match kind {
            0 => (random_code(&mut rng, q, n, dimension), random_code(&mut rng, q, n, n - 1)),
            1 => (multiples(&monic(n - dimension)), multiples(&monic(1))),
            2 if num_integer::gcd(q, n as u64) == 1 => {
                let mut set = |count| Code::from(cyclic(q, n as u64, (0..count).map(|_| rng.usize(..n))));
                (set(3), set(2))
            }
            _ => {
                let whole = Polynomial::monomial(&field, Element::ONE, n).sub(&Polynomial::monomial(&field, lambda, 0));
                let mut divisor = || {
                    let factors = (0..12).fold(Polynomial::one(&field), |f, i| at_once(f.mul(&monic(1 + i % 4))));
                    multiples(&at_once(whole.gcd(&factors)))
                };
                (divisor(), divisor())
            }
        };
        let other = if round.is_multiple_of(7) { random_code(&mut rng, q, n, n - 2) } else { other };
        let subcode = at_once(code.intersection(&other)).unwrap();
        (1..=most.min(n - 1)).contains(&at_once(code.dimension()).unwrap()).then_some((code, subcode))
    };
    (0..1000).filter_map(&mut pair).collect()
}

/// Each small code alone, and with its subcode if that is a proper one. With each, the least weight that is sought.
fn small_quarries() -> Vec<(Code, Quarry, usize)> {
    let mut quarries = Vec::new();
    for (code, subcode) in small_pairs() {
        let (all, inner) = (brute_force(&code), brute_force(&subcode));
        let least = |left_out: &[usize]| (1..all.len()).find(|&weight| all[weight] > left_out[weight]);
        quarries.push((code.clone(), at_once(Quarry::new(&code, None)).unwrap(), least(&vec![0; all.len()]).unwrap()));
        if let (Some(truth), 1..) = (least(&inner), at_once(subcode.dimension()).unwrap()) {
            quarries.push((code.clone(), at_once(Quarry::new(&code, Some(&subcode))).unwrap(), truth));
        }
    }
    quarries
}

fn check_word(code: &Code, quarry: &Quarry, word: &[Entry], truth: usize) {
    assert!(at_once(at_once(code.space()).unwrap().contains(&word_of(word, code.length))) && quarry.includes(word));
    assert_eq!(word.len(), truth);
}

/// Runs the sweeps as if the lightest known word were one heavier than the truth.
fn check_enumeration(code: &Code, quarry: &Quarry, truth: usize) {
    let (mut planner, mut lower) = (at_once(Planner::new(quarry)), 1);
    let is_sought = |word: &[Entry]| quarry.includes(word);
    loop {
        let (sweep, mut tried) = (planner.sweep(&Vec::from_iter(lower..=truth)), 0);
        let judge = quarry.subcode.is_some().then_some(&is_sought as Judge);
        if let Some(word) = at_once(find_word(planner.matrix(&sweep), &sweep, judge, &mut |count| tried = count)) {
            return check_word(code, quarry, &word, truth);
        }
        assert!(tried as f64 == sweep.messages || sweep.shapes.len() > sweep.most);
        planner.record(&sweep);
        lower = lower.max(sweep.proves);
        assert!(lower <= truth, "proved {lower} for a code of distance {truth}");
    }
}

fn check_enumeration_alone(code: &Code) {
    check_enumeration(code, &at_once(Quarry::new(code, None)).unwrap(), true_distance(code).unwrap());
}

/// Every split that is quick, as planned and with its table forced into passes, several fills and shares.
fn splits(syndromes: &Syndromes, quarry: &Quarry, weight: usize, purpose: Purpose) -> Vec<Split> {
    let digits = if quarry.code.field().size().p < 5 { 2 } else { 1 };
    let quick = syndromes.splits(weight, purpose).into_iter().filter(|split| split.probes < 2e4 && split.work < 1e6);
    let forced = |split: Split| {
        let slots = (split.slots / 32).max(2);
        [
            Split { digits, slots, shares: 3, ..split },
            Split { tables_dense: !split.tables_dense, slots: 1 << 12, ..split },
            split,
        ]
    };
    quick.flat_map(forced).collect()
}

#[test]
fn every_set_of_points_has_a_dense_and_a_sparse_start() {
    for (n, mask) in (1..=10).flat_map(|n| (1..1 << n).map(move |mask| (n, mask))) {
        let points: Vec<usize> = (0..2 * n).filter(|place| mask >> (place % n) & 1 == 1).collect();
        let m = points.len() / 2;
        for (start, sign) in [(Start::Dense, 1), (Start::Sparse, -1)] {
            let keeps_limits = |from: &[usize]| {
                (0..m).all(|j| sign * (from[j] - from[0]) as isize <= sign * start.limit(j, m, n) as isize)
            };
            let starts = points.windows(m).take(m).filter(|from| keeps_limits(from)).count();
            assert!(starts > 0);
            assert!(
                points.windows(m).all(|from| start.count_if_first(from, n) == keeps_limits(from).then_some(starts))
            );
        }
    }
}

#[test]
fn no_word_is_lighter_than_the_bound_of_brouwer_and_zimmermann_for_sweeps_that_just_miss_it() {
    for (code, _) in small_pairs().iter().step_by(5) {
        let sets = at_once(InformationSets::new(&at_once(at_once(code.space()).unwrap().echelon()).unwrap()));
        for word in &every_word(code)[1..] {
            let within = |positions: &[usize]| positions.iter().filter(|&&position| !word[position].is_zero()).count();
            let done: Vec<usize> = sets.matrices.iter().map(|matrix| within(&matrix.information) - 1).collect();
            assert!(bound(&sets.overlaps, &done) <= word.iter().filter(|entry| !entry.is_zero()).count());
        }
    }
}

#[test]
fn chen_misses_no_word_of_a_cyclic_code() {
    random_cyclic_codes().for_each(|code| check_enumeration_alone(&code.into()));
}

#[test]
fn brouwer_and_zimmermann_miss_no_word_of_a_random_code() {
    let mut rng = Rng::with_seed(2);
    for (q, most) in [(2, 22), (3, 13), (4, 10), (5, 8), (9, 6), (64, 4), (4096, 2)].repeat(40) {
        let (dimension, longest) = (rng.usize(1..=most), [8, 30, 300][rng.usize(..3)]);
        let length = dimension + rng.usize(1..longest);
        check_enumeration_alone(&random_code(&mut rng, q, length, dimension));
    }
}

#[test]
fn shifts_are_those_that_keep_every_word() {
    let mut kinds = [0; 4];
    for (code, _) in small_pairs().iter().step_by(2) {
        let (field, space, words) = (code.size.field(), at_once(code.space()).unwrap(), every_word(code));
        let keeps = |lambda: Element, only_inside: bool| {
            let mut moved = words.iter().filter(|word| !only_inside || word[code.length - 1].is_zero());
            moved.all(|word| {
                at_once(
                    space.contains(&[&[field.mul(lambda, word[code.length - 1])], &word[..code.length - 1]].concat()),
                )
            })
        };
        match at_once(Shifts::of(&at_once(space.echelon()).unwrap())) {
            Shifts::Rotating(lambda) => {
                assert!(keeps(lambda, false));
                kinds[usize::from(lambda == Element::ONE)] += 1;
            }
            shifts => {
                assert!(field.nonzero_elements().all(|lambda| !keeps(lambda, false)));
                assert!(shifts == Shifts::None || keeps(Element::ONE, true));
                kinds[2 + usize::from(shifts == Shifts::None)] += 1;
            }
        }
    }
    assert!(kinds.iter().all(|&count| count > 5), "{kinds:?}");
}

#[test]
fn both_methods_find_the_least_weight_and_nothing_lighter() {
    let mut runs = [[0; 2]; 4];
    for (code, quarry, truth) in small_quarries() {
        check_enumeration(&code, &quarry, truth);
        let mut syndromes = Syndromes::new(&quarry);
        for weight in truth.saturating_sub(1).max(2)..=truth {
            for split in splits(&syndromes, &quarry, weight, Purpose::Finding) {
                let found = at_once(syndromes.find_word(&split, &|word| quarry.includes(word), &mut |_| {}));
                assert_eq!(found.is_some(), weight == truth, "{split:?}");
                found.into_iter().for_each(|word| check_word(&code, &quarry, &word, truth));
                runs[split.stem as usize][usize::from(quarry.subcode.is_some())] += 1;
            }
        }
    }
    assert!(runs.as_flattened().iter().all(|&count| count > 50), "{runs:?}");
}

#[test]
fn multipliers_miss_no_word_of_a_longer_cyclic_code() {
    let mut rng = Rng::with_seed(4);
    for (q, n) in [(2, 63), (2, 73), (2, 85), (2, 93), (2, 127), (3, 26), (3, 40), (4, 35), (4, 51), (5, 24)].repeat(8)
    {
        let code = Code::from(cyclic(q, n, (0..2).map(|_| rng.usize(..n as usize))).dual());
        let (quarry, truth) = (at_once(Quarry::new(&code, None)).unwrap(), true_distance(&code).unwrap());
        let mut syndromes = Syndromes::new(&quarry);
        for split in
            splits(&syndromes, &quarry, truth, Purpose::Finding).iter().filter(|split| split.stem == Stem::Pair)
        {
            check_word(&code, &quarry, &at_once(syndromes.find_word(split, &|_| true, &mut |_| {})).unwrap(), truth);
        }
    }
}

#[test]
fn both_methods_count_the_words_of_each_weight() {
    let mut rng = Rng::with_seed(5);
    for (code, _) in small_pairs() {
        let (quarry, counts) = (at_once(Quarry::new(&code, None)).unwrap(), brute_force(&code));
        let weight = rng.usize(1..=code.length.min(8));
        let mut planner = at_once(Planner::new(&quarry));
        assert_eq!(at_once(by_sweeps(&mut planner, &quarry, weight, &|_| {})), counts[weight].into());
        for split in splits(&planner.syndromes, &quarry, weight, Purpose::Counting) {
            let count = at_once(by_syndromes(&mut planner.syndromes, &quarry, &split, &|_| {}));
            assert_eq!(count, counts[weight].into(), "{split:?}");
        }
    }
}
