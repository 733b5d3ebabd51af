//! No bound without a full account, and no search on an assumption that does not hold.

use super::pieces::run_whole;
use super::samples::{cyclic, random_code, small_pairs};
use crate::algebra::Entry;
use crate::base::pause::at_once;
use crate::distance::bound::{Bound, Certificate};
use crate::distance::proofs::account::{Account, Plan};
use crate::distance::proofs::dealer::{Dealer, Outcome};
use crate::distance::proofs::enumeration::brouwer_zimmermann::BrouwerZimmermann;
use crate::distance::proofs::enumeration::chen::Chen;
use crate::distance::proofs::enumeration::shape::Shape;
use crate::distance::proofs::interface::{Proof, Purpose, Step, bound_from};
use crate::distance::proofs::planner::methods;
use crate::distance::proofs::syndromes::keys::Keys;
use crate::distance::proofs::syndromes::method::Syndromes;
use crate::distance::proofs::syndromes::split::{Split, Stem};
use crate::distance::quarry::Quarry;
use fastrand::Rng;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;

pub fn panics<T>(work: impl FnOnce() -> T) -> bool {
    catch_unwind(AssertUnwindSafe(work)).is_err()
}

fn known(value: usize) -> Bound {
    Bound::carried(value, String::new(), Vec::new())
}

/// With a judge that accepts nothing.
pub fn account_of(step: &dyn Step, tasks: Range<u64>) -> Account {
    let mut reported = 0;
    let dealer = Dealer::new(tasks, Account::default());
    at_once(step.run(&dealer, Some(&|_, _| false), &mut || reported = dealer.tried()));
    let Outcome::Account(account) = dealer.outcome() else { panic!("a word has passed the judge") };
    assert_eq!(reported, account.trials());
    account
}

pub fn bound_of(step: &dyn Step, lower: usize, earlier: f64) -> Bound {
    bound_from(step, account_of(step, 0..step.plan().tasks).held_against(step.plan()), &known(lower), earlier)
}

/// The code of the example in `syndromes/mod.rs`.
pub fn bch_15_7() -> Quarry {
    let zeros = cyclic(2, 15, [1, 3]);
    at_once(Quarry::new(&zeros.with_set(zeros.defining_set()).into(), None)).unwrap()
}

pub const EXAMPLE: Split = Split {
    weight: 5,
    stem: Stem::DenseStart,
    dense: 3,
    tails: [1, 1],
    tables_dense: true,
    digits: 0,
    slots: 64,
    shares: 1,
    probes: 0.0,
    work: 0.0,
    setup: 0.0,
};

#[test]
fn an_account_fulfils_its_plan_with_each_task_once_in_any_order() {
    let mut rng = Rng::with_seed(1);
    for tasks in (0..9).cycle().take(200) {
        let plan = Plan { tasks, trials: Some(3 * tasks), assumes: 0, proves: 2 };
        let (mut account, mut order) = (Account::default(), Vec::from_iter(0..tasks));
        rng.shuffle(&mut order);
        for task in order {
            assert!(!account.fulfils(Plan { trials: None, ..plan }));
            account.finish(task, 3);
        }
        assert!(!account.fulfils(Plan { trials: Some(3 * tasks + 1), ..plan }));
        assert_eq!(account.clone().held_against(plan).trials(), 3.0 * tasks as f64);
        account.finish(tasks + rng.u64(..2), 0);
        assert!(!account.fulfils(plan));
    }
}

#[test]
fn a_task_that_is_missing_or_done_twice_is_a_fault() {
    let mut account = Account::default();
    [0, 1, 2, 4].into_iter().for_each(|task| account.finish(task, 1));
    assert!([0, 1, 2, 4].into_iter().all(|task| panics(|| account.clone().finish(task, 1))));
    assert!(panics(|| account.held_against(Plan { tasks: 5, trials: None, assumes: 0, proves: 2 })));
}

#[test]
fn no_part_of_the_tasks_of_any_method_passes_for_the_whole() {
    let (mut rng, mut cut) = (Rng::with_seed(2), [0; 5]);
    for (code, _) in small_pairs().iter().step_by(11) {
        let quarry = at_once(Quarry::new(code, None)).unwrap();
        for (method, proof) in at_once(methods(&quarry, Purpose::Finding)).iter().enumerate() {
            for step in proof.variants(&[4]).iter().filter(|step| step.plan().tasks > 1).take(4) {
                let (plan, middle) = (step.plan(), rng.u64(1..step.plan().tasks));
                let [whole, first, second] =
                    [0..plan.tasks, 0..middle, middle..plan.tasks].map(|tasks| account_of(&**step, tasks));
                let any_trials = Plan { trials: None, ..plan };
                assert!(whole.fulfils(plan) && !first.fulfils(any_trials) && !second.fulfils(any_trials));
                assert!(first.fulfils(Plan { tasks: middle, ..any_trials }));
                assert_eq!(first.trials() + second.trials(), whole.trials());
                cut[method] += 1;
            }
        }
    }
    assert!(cut.iter().all(|&count| count > 20) && cut[0].min(cut[1]).min(cut[4]) > 50, "{cut:?}");
}

#[test]
fn the_example_of_the_search_on_syndromes_has_its_figures() {
    let (quarry, seen) = (bch_15_7(), Mutex::new(Vec::new()));
    let method = Syndromes::new(&quarry, Purpose::Finding);
    let probes = |split| account_of(&*method.step_by(split), 0..1).trials();
    assert_eq!([probes(EXAMPLE), probes(Split { tables_dense: false, ..EXAMPLE })], [42, 12]);
    let judge = |word: &[Entry], _| {
        seen.lock().unwrap().push(Vec::from_iter(word.iter().map(|entry| entry.0)));
        false
    };
    run_whole(&*method.step_by(EXAMPLE), Some(&judge));
    assert!(seen.into_inner().unwrap().contains(&vec![0, 2, 3, 4, 11]));
}

#[test]
fn a_search_on_syndromes_rests_on_the_bound_for_the_lighter_weights() {
    let quarry = bch_15_7();
    let method = Syndromes::new(&quarry, Purpose::Finding);
    let step = method.step_by(EXAMPLE);
    let Bound { value, certificate, because, reason } = bound_of(&*step, 5, 1000.0);
    assert_eq!((value, because), (6, vec![known(5)]));
    assert_eq!(certificate, Certificate::Syndromes { weight: 5, probes: 42.0, slots: 64 });
    assert!(reason.contains("of weights 3 and 2") && reason.ends_with("42 look-ups found none."), "{reason}");
    assert!(panics(|| bound_of(&*step, 4, 0.0)));
}

#[test]
fn enumeration_rests_on_nothing_and_counts_all_its_messages() {
    let quarry = bch_15_7();
    // A 1 at position 0, alone or with another at 4, 5 or 6.
    let Bound { value, certificate, because, .. } =
        bound_of(&*Chen::new(&quarry, Purpose::Finding).step(&[4]), 1, 10.0);
    assert_eq!((value, certificate, because), (5, Certificate::Enumeration { messages: 14.0 }, Vec::new()));
}

#[test]
fn a_table_past_the_memory_of_all_threads_still_gets_one() {
    let quarry = bch_15_7();
    let method = Syndromes::new(&quarry, Purpose::Finding);
    assert_eq!(bound_of(&*method.step_by(Split { slots: 1 << 22, ..EXAMPLE }), 5, 0.0).value, 6);
}

#[test]
fn a_split_that_could_miss_a_word_is_never_run() {
    let mut rng = Rng::with_seed(3);
    let is_refused = |quarry: &Quarry, split: Split| {
        panics(|| account_of(&*Syndromes::new(quarry, Purpose::Finding).step_by(split), 0..1))
    };
    let cyclic = bch_15_7();
    for split in [
        Split { stem: Stem::FirstEntry, ..EXAMPLE },
        Split { stem: Stem::Pair, dense: 2, ..EXAMPLE },
        Split { stem: Stem::Pair, tails: [2, 1], ..EXAMPLE },
        Split { dense: 5, ..EXAMPLE },
        Split { weight: 16, ..EXAMPLE },
        Split { tails: [0, 1], ..EXAMPLE },
        Split { tails: [1, 3], ..EXAMPLE },
        Split { digits: 33, ..EXAMPLE },
        Split { shares: 0, ..EXAMPLE },
        Split { slots: 48, ..EXAMPLE },
    ] {
        assert!(is_refused(&cyclic, split.clone()), "{split:?}");
    }
    let plain = at_once(Quarry::new(&random_code(&mut rng, 2, 15, 7), None)).unwrap();
    assert!(
        [Stem::FirstEntry, Stem::DenseStart, Stem::Pair]
            .iter()
            .all(|&stem| is_refused(&plain, Split { stem, ..EXAMPLE }))
    );
    assert!(panics(|| Chen::new(&plain, Purpose::Finding)));
    // Two of the 2·3·16,383 atoms do not fit 32 bits.
    let wide = at_once(Quarry::new(&random_code(&mut rng, 1 << 14, 3, 1), None)).unwrap();
    assert!(is_refused(&wide, Split { weight: 3, stem: Stem::None, dense: 2, tails: [2, 1], ..EXAMPLE }));
}

#[test]
fn a_code_with_more_than_2_to_the_20_atoms_is_not_searched_on_syndromes() {
    let of_length = |n| at_once(Quarry::new(&random_code(&mut Rng::with_seed(6), 1024, n, 1), None)).unwrap();
    let work = |quarry| Syndromes::new(quarry, Purpose::Finding).work(&[2], f64::INFINITY);
    // 1025·1023 = 2^20 − 1.
    let [longest, longer] = [1025, 1026].map(of_length);
    assert!(work(&longest).is_some() && work(&longer).is_none());
    assert!(panics(|| at_once(Keys::new(&longer.code))));
}

#[test]
fn a_shape_whose_messages_cannot_be_completed_is_never_swept() {
    let is_refused = |earliest: &[usize], anchored| panics(|| Shape { earliest: earliest.to_vec(), anchored }.check(7));
    assert!(!is_refused(&[0, 3, 6], true) && !is_refused(&[1, 3], false));
    assert!([&[][..], &[0, 3, 3], &[0, 7], &[1, 3]].iter().all(|earliest| is_refused(earliest, true)));
}

#[test]
fn a_split_is_refused_by_its_own_check_just_past_each_limit() {
    let quarry = at_once(Quarry::new(&random_code(&mut Rng::with_seed(5), 2, 40, 10), None)).unwrap();
    let is_refused =
        |weight, dense, tails| panics(|| Split { weight, stem: Stem::None, dense, tails, ..EXAMPLE }.check(&quarry));
    assert!(!is_refused(32, 16, [1, 1]) && is_refused(33, 16, [1, 1]) && is_refused(33, 17, [1, 1]));
    assert!(!is_refused(7, 4, [4, 3]) && is_refused(7, 4, [5, 3]) && is_refused(7, 4, [4, 4]));
    let cyclic = bch_15_7();
    let is_refused =
        |tails| panics(|| Split { weight: 6, stem: Stem::Pair, dense: 5, tails, ..EXAMPLE }.check(&cyclic));
    assert!(!is_refused([3, 1]) && is_refused([4, 1]) && is_refused([3, 2]));
}

#[test]
fn sweeps_on_information_sets_build_only_on_those_that_saw_as_much() {
    let quarry = at_once(Quarry::new(&random_code(&mut Rng::with_seed(4), 2, 40, 10), None)).unwrap();
    let [repeated, widened] = [(); 2].map(|_| at_once(BrouwerZimmermann::new(&quarry, Purpose::Finding)));
    let step = repeated.step(&[6]);
    bound_of(&*step, 1, 0.0);
    assert!(panics(|| bound_of(&*step, 1, 0.0)));
    let first = widened.step(&[7]).fingerprint();
    bound_of(&*widened.step(&[6]), 1, 0.0);
    assert_eq!(widened.step(&[7]).fingerprint(), first);
    bound_of(&*widened.step(&[7]), 1, 0.0);
    assert_eq!(widened.state()[..3], [7, 1, 0]);
}
