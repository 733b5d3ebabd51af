//! Counting the words of one weight by a method of proof, which meets each of them and goes on.

use crate::algebra::Entry;
use crate::base::job::Stage;
use crate::distance::proofs::account::Finished;
use crate::distance::proofs::dealer::{Dealer, Outcome};
use crate::distance::proofs::interface::{Meeting, Proof, Step};
use num_bigint::BigUint;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use web_time::Instant;

/// For each m, the words that are met m times, counted m times over.
pub struct Tally(Vec<AtomicU64>);

impl Tally {
    pub fn new(weight: usize) -> Self {
        Self((0..=weight).map(|_| 0.into()).collect())
    }

    /// Adds the words of its weight that a step meets, and says how the step went.
    pub async fn take(&self, step: &dyn Step, report: &dyn Fn(Stage)) -> Finished {
        let (meeting, plan, started) = (step.meetings(), step.plan(), Instant::now());
        let judge = |word: &[Entry]| {
            if word.len() == self.0.len() - 1
                && let Some(Meeting { times, words }) = meeting(word)
            {
                self.0[times].fetch_add(words as u64, Relaxed);
            }
            false
        };
        let dealer = Dealer::new(0..plan.tasks);
        let mut progress =
            || report(Stage::new("Counting words", dealer.tried() as f64 / step.outline().trials, started));
        step.run(&dealer, Some(&judge), &mut progress).await;
        match dealer.outcome() {
            Outcome::Account(account) => account.held_against(plan),
            Outcome::Word(_) => unreachable!("the judge accepts no word"),
        }
    }

    /// The proofs meet only one of the scalar multiples of a word.
    pub fn total(self, q: usize) -> BigUint {
        let words = self.0.into_iter().zip(0..).skip(1).map(|(count, times)| count.into_inner() / times);
        BigUint::from(words.sum::<u64>()) * (q - 1)
    }
}

/// The proof must have been made for counting.
pub async fn by_meetings(proof: &dyn Proof, weight: usize, q: usize, report: &dyn Fn(Stage)) -> BigUint {
    let tally = Tally::new(weight);
    loop {
        let step = proof.step(&[weight]);
        let finished = tally.take(&*step, report).await;
        step.certify(&finished, 0.0);
        if finished.plan().proves > weight {
            return tally.total(q);
        }
    }
}
