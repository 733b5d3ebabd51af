//! A search in rounds: each looks for lighter words, and then runs the proofs that its [`Budget`] affords.

use super::affine::AffineSpace;
use super::budget::Budget;
use super::divisibility::Divisibility;
use super::enumeration::{Sweep, find_word};
use super::light_words::WordHunt;
use super::narrowing::Narrowing;
use super::patterns::pattern_bound;
use super::plan::{Planner, Proof};
use super::quarry::{Judge, Quarry, word_of};
use super::symmetry::Symmetries;
use super::syndromes::Split;
use super::{Bound, Certificate};
use crate::algebra::Entry;
use crate::base::job::rarely;
use crate::code::Code;
use web_time::Instant;

pub(super) async fn close(narrowing: &mut Narrowing<'_>, code: &Code, quarry: &Quarry, seed: u64) {
    let mut affine = match (code.cyclic(), &quarry.subcode) {
        (Some(cyclic), None) => AffineSpace::of(cyclic).await,
        _ => None,
    };
    let divisibility = Divisibility::of(code, &quarry.code, affine.is_some()).await;
    narrowing.raise(narrowing.lower.clone(), &divisibility);
    narrowing.end_turn(0.0).await;
    let (mut hunt, mut planner, mut waiting) = (WordHunt::new(quarry, seed), None, None);
    let (mut budget, mut unused_symmetries) = (Budget::first(), code.cyclic());
    while narrowing.is_open() {
        narrowing.end_turn(budget.round).await;
        if budget.affords_symmetries()
            && let Some(cyclic) = unused_symmetries.take()
            && let Some(symmetries) = Symmetries::new(cyclic, affine.take()).await
        {
            hunt.use_symmetries(symmetries);
        }
        look_for_words(narrowing, &mut hunt, budget.for_words()).await;
        if narrowing.is_open()
            && let (Some(cyclic), Some(work)) = (code.cyclic(), budget.for_patterns())
            && let Some(bound) = pattern_bound(cyclic, narrowing.lower.value, work).await
        {
            narrowing.raise(bound, &divisibility);
        }
        while narrowing.is_open() {
            let planner = match &mut planner {
                Some(planner) => planner,
                None => planner.insert(Planner::new(quarry).await),
            };
            let weights = narrowing.lower.value..narrowing.lightest();
            let plan = match waiting.take() {
                Some((planned_for, plan)) if planned_for == weights => plan,
                _ => planner.next(&Vec::from_iter(weights.clone().filter(|&weight| divisibility.allows(weight)))),
            };
            budget.expect(plan.work_to_finish);
            narrowing.is_hopeless = !budget.is_feasible;
            if plan.work > budget.for_proof() {
                waiting = Some((weights, plan));
                break;
            }
            narrowing.end_turn(budget.round).await;
            let proved = match &plan.proof {
                Proof::Enumeration(sweep) => enumerate(narrowing, planner, quarry, sweep).await,
                Proof::Syndromes(split) => rarely(match_syndromes(narrowing, planner, quarry, split)).await,
            };
            proved.into_iter().for_each(|bound| narrowing.raise(bound, &divisibility));
        }
        budget.next_round();
    }
}

async fn look_for_words(narrowing: &mut Narrowing<'_>, hunt: &mut WordHunt<'_>, work: f64) {
    let (started, mut spent) = (Instant::now(), 0.0);
    while narrowing.is_open() && spent < work {
        narrowing.announce("Looking for a lighter word", spent / work, started);
        let (found, round_work) = hunt.round(narrowing.lightest(), work).await;
        spent += round_work;
        if let Some(found) = found.into_iter().min_by_key(|found| found.weight) {
            let origin = match found.orbit {
                1 => "found by information-set decoding".into(),
                orbit => format!("found among the words whose symmetry ties positions together in groups of {orbit}"),
            };
            narrowing.offer(found.word, &origin).await;
            narrowing.end_turn(work).await;
        }
    }
}

/// The bound that a sweep proves, unless it meets a lighter word.
async fn enumerate(
    narrowing: &mut Narrowing<'_>,
    planner: &mut Planner<'_>,
    quarry: &Quarry,
    sweep: &Sweep,
) -> Option<Bound> {
    let (started, before) = (Instant::now(), narrowing.messages);
    let is_sought = |word: &[Entry]| quarry.includes(word);
    let judge = quarry.subcode.is_some().then_some(&is_sought as Judge);
    let mut report = |tried: u64| {
        narrowing.messages = before + tried as f64;
        narrowing.announce(&sweep.description, tried as f64 / sweep.messages, started);
    };
    if let Some(word) = find_word(planner.matrix(sweep), sweep, judge, &mut report).await {
        // How far other threads had got must not show in the result.
        narrowing.messages = before;
        narrowing.offer(word_of(&word, quarry.code.length()), "met during enumeration").await;
        return None;
    }
    Some(Bound::new(sweep.proves, Certificate::Enumeration { messages: narrowing.messages }, planner.record(sweep)))
}

/// The bound that a search on syndromes proves, unless it meets a word.
async fn match_syndromes(
    narrowing: &mut Narrowing<'_>,
    planner: &mut Planner<'_>,
    quarry: &Quarry,
    split: &Split,
) -> Option<Bound> {
    let (started, before) = (Instant::now(), narrowing.probes);
    let description = format!("Matching syndromes for weight {}", split.weight);
    let mut report = |probes: u64| {
        narrowing.probes = before + probes as f64;
        narrowing.announce(&description, probes as f64 / split.probes, started);
    };
    if let Some(word) = planner.syndromes.find_word(split, &|word| quarry.includes(word), &mut report).await {
        narrowing.probes = before;
        narrowing.offer(word_of(&word, quarry.code.length()), "met by matching syndromes").await;
        return None;
    }
    Some(split.bound(narrowing.lower.clone(), narrowing.probes - before, quarry.qualifier()))
}
