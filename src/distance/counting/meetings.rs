//! Counting the words of one weight by a method of proof, which meets each of them and goes on.

use crate::algebra::Entry;
use crate::base::fingerprint::mixed;
use crate::base::job::Stage;
use crate::base::ledger::{self, Key, PLANNING};
use crate::base::parallel::locked;
use crate::distance::proofs::account::{Account, Finished};
use crate::distance::proofs::dealer::{Dealer, Outcome};
use crate::distance::proofs::interface::{Meeting, Proof, Step};
use crate::distance::quarry::Quarry;
use num_bigint::BigUint;
use std::sync::Mutex;
use web_time::Instant;

/// A step of less work is over again in a moment.
const WORTH_KEEPING: f64 = 3e7;

/// For each m, the words that are met m times, counted m times over.
pub struct Tally(Vec<u64>);

/// A checkpoint must have the words of the finished tasks and no others, since the rest run again.
struct ByTask {
    finished: Tally,
    under_way: Vec<(u64, Tally)>,
}

impl ByTask {
    /// Returns the account of the tasks whose words are then in `finished`.
    fn settle(&mut self, dealer: &Dealer) -> Account {
        let account = dealer.account();
        self.under_way.extract_if(.., |own| account.has(own.0)).for_each(|own| self.finished.add(&own.1));
        account
    }

    fn of(&mut self, task: u64, dealer: &Dealer) -> &mut Tally {
        let place = self.under_way.iter().position(|own| own.0 == task).unwrap_or_else(|| {
            self.settle(dealer);
            self.under_way.push((task, Tally::new(self.finished.weight())));
            self.under_way.len() - 1
        });
        &mut self.under_way[place].1
    }
}

impl Tally {
    pub fn new(weight: usize) -> Self {
        Self(vec![0; weight + 1])
    }

    fn weight(&self) -> usize {
        self.0.len() - 1
    }

    fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(sum, count)| *sum += count);
    }

    /// Adds the words of its weight that a step meets, and says how the step went. With a key, it goes on from the
    /// checkpoint and keeps its progress there.
    pub async fn take(&mut self, step: &dyn Step, key: Option<Key>, report: &dyn Fn(Stage)) -> Finished {
        let (meeting, plan, weight, started) = (step.meetings(), step.plan(), self.weight(), Instant::now());
        let noted = key.and_then(Key::recall).and_then(|note| {
            let numbers = note.into_numbers();
            let (counts, account) = numbers.split_at_checked(weight + 1)?;
            Some((Self(counts.into()), Account::of_all(&[account])?))
        });
        let (finished, account) = noted.unwrap_or_else(|| (Self::new(weight), Account::default()));
        let dealer = Dealer::new(0..plan.tasks, account);
        let met = Mutex::new(ByTask { finished, under_way: Vec::new() });
        let judge = |word: &[Entry], task| {
            if word.len() == weight
                && let Some(Meeting { times, words }) = meeting(word)
            {
                locked(&met).of(task, &dealer).0[times] += words as u64;
            }
            false
        };
        let share = || dealer.tried() as f64 / step.outline().trials;
        let passed = share();
        let mut progress = || {
            let mut met = locked(&met);
            let account = met.settle(&dealer);
            key.inspect(|key| key.note(&[&met.finished.0[..], &account.numbers()].concat(), ""));
            report(Stage::resumed("Counting words", passed, share(), started));
        };
        step.run(&dealer, Some(&judge), &mut progress).await;
        progress();
        self.add(&locked(&met).finished);
        match dealer.outcome() {
            Outcome::Account(account) => account.held_against(plan),
            Outcome::Word(_) => unreachable!("the judge accepts no word"),
        }
    }

    /// The proofs meet only one of the scalar multiples of a word.
    pub fn total(self, q: usize) -> BigUint {
        let words = self.0.into_iter().zip(0..).skip(1).map(|(count, times)| count / times);
        BigUint::from(words.sum::<u64>()) * (q - 1)
    }
}

/// The proof must have been made for counting the words of this quarry.
pub async fn by_meetings(proof: &dyn Proof, quarry: &Quarry, weight: usize, report: &dyn Fn(Stage)) -> BigUint {
    let (mut tally, is_kept) = (Tally::new(weight), ledger::is_open());
    let mut print = if is_kept { mixed(quarry.fingerprint().await ^ PLANNING, weight as u64) } else { 0 };
    loop {
        let step = proof.step(&[weight]);
        // Which words a step leaves to others depends on all steps before it.
        print = mixed(print, step.fingerprint());
        let key = (is_kept && step.outline().work >= WORTH_KEEPING).then_some(Key("met", print));
        let finished = tally.take(&*step, key, report).await;
        step.certify(&finished, 0.0);
        if finished.plan().proves > weight {
            return tally.total(quarry.code.field().q());
        }
    }
}
