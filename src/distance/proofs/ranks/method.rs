//! Rank tests as a [`Proof`]: on the checks one step for each weight, and on the rows for all weights up to one.

use super::walk::{self, Sets};
use crate::algebra::Side;
use crate::base::fingerprint::with_list;
use crate::base::job::Pending;
use crate::base::text::tallied;
use crate::distance::bound::Certificate;
use crate::distance::proofs::account::{Finished, Plan};
use crate::distance::proofs::cycle_lemma::{ballots, binomial};
use crate::distance::proofs::dealer::Dealer;
use crate::distance::proofs::interface::{Meetings, Outline, Proof, Step, Unit};
use crate::distance::proofs::leap;
use crate::distance::quarry::{Judge, Quarry};

/// The most entries of one thread's matrices.
const MOST_ENTRIES: f64 = (1 << 24) as f64;
/// The work of an average task, where more choices can keep it that small.
const TASK: f64 = 1e6;
/// The task that leaves out no column is far larger. While it has more than this, the average may fall to that.
const LARGEST_TASK: f64 = 2e8;
const LEAST_TASK: f64 = 1e5;
const MOST_TASKS: u64 = 1 << 32;
// The work of an entry of the last matrix, of a column besides its entries, and of a set besides its columns.
const ENTRY: f64 = 18.0;
const COLUMN: f64 = 40.0;
const SET: f64 = 500.0;

/// It meets only minimal words, and so cannot count.
pub struct Ranks<'a> {
    pub quarry: &'a Quarry,
    pub side: Side,
}

/// About how many they are, and their work.
fn estimate(sets: Sets) -> (f64, f64) {
    let (depth, n, spare) = (sets.depth(), sets.length as f64, sets.spare() as f64);
    let (count, passed) = if sets.rotates && depth > 0 {
        (ballots(1, depth, sets.length - sets.spare(), n), (depth - 1) as f64 * n / (n - spare))
    } else {
        (binomial(spare + depth as f64, depth), depth as f64 * (1.0 + spare / (depth + 1) as f64))
    };
    let last = SET + (n - passed).max(2.0) * (COLUMN + ENTRY * (sets.height - depth) as f64);
    // With few columns to spare, the earlier levels are as many as the last.
    (count, sets.entries() * ENTRY + count * last * (1.0 + depth as f64 / (spare + 1.0)))
}

impl Ranks<'_> {
    fn sets(&self, weight: usize) -> Option<Sets> {
        Sets::new(self.quarry, self.side, weight).filter(|sets| sets.entries() <= MOST_ENTRIES)
    }

    fn work_for(&self, weight: usize) -> f64 {
        self.sets(weight).map_or(f64::INFINITY, |sets| estimate(sets).1)
    }

    pub fn step_by(&self, sets: Sets) -> Box<dyn Step + '_> {
        let ((trials, work), weight) = (estimate(sets), sets.weight);
        let weights = if sets.side == Side::Rows { "weights up to" } else { "weight" };
        let description = format!("Testing sets of columns for {weights} {weight}");
        let outline = Outline { description, origin: "met by testing sets of columns", work, trials, unit: Unit::Sets };
        Box::new(RankTests { quarry: self.quarry, sets, outline })
    }
}

impl Proof for Ranks<'_> {
    fn work(&self, weights: &[usize], most: f64) -> Option<f64> {
        let searched = if self.side == Side::Rows { &weights[weights.len() - 1..] } else { weights };
        searched
            .iter()
            .rev()
            .try_fold(0.0, |work, &weight| Some(work + self.work_for(weight)).filter(|&sum| sum < most))
    }

    fn step(&self, weights: &[usize]) -> Box<dyn Step + '_> {
        let weight =
            if self.side == Side::Rows { leap::reach(weights, &|most| self.work_for(most)) } else { weights[0] };
        let mut sets = self.sets(weight).expect("its work has been estimated");
        let (work, depth) = (estimate(sets).1, sets.depth());
        let mut largest = work;
        let is_coarse =
            |tasks: u64, largest: f64| work > tasks as f64 * if largest > LARGEST_TASK { LEAST_TASK } else { TASK };
        while sets.naming < depth && sets.tasks() < MOST_TASKS && is_coarse(sets.tasks() + 1, largest) {
            if sets.naming > 0 || !sets.rotates {
                largest *= (depth - sets.naming) as f64 / (depth - sets.naming + sets.spare()) as f64;
            }
            sets.naming += 1;
        }
        self.step_by(sets)
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    fn variants(&self, weights: &[usize]) -> Vec<Box<dyn Step + '_>> {
        let sets = self.sets(weights[0]).filter(|&sets| estimate(sets).1 < 1e7);
        let namings =
            sets.into_iter().flat_map(|sets| (0..=sets.depth().min(2)).map(move |naming| Sets { naming, ..sets }));
        namings.filter(|sets| sets.tasks() < 1000).map(|sets| self.step_by(sets)).collect()
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    fn meets_only_minimal_words(&self) -> bool {
        true
    }
}

struct RankTests<'a> {
    quarry: &'a Quarry,
    sets: Sets,
    outline: Outline,
}

impl Step for RankTests<'_> {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn plan(&self) -> Plan {
        let Sets { side, weight, .. } = self.sets;
        let assumes = if side == Side::Rows { 0 } else { weight };
        Plan { tasks: self.sets.tasks(), trials: None, assumes, proves: weight + 1 }
    }

    fn run<'a>(&'a self, dealer: &'a Dealer, judge: Option<Judge<'a>>, report: &'a mut dyn FnMut()) -> Pending<'a, ()> {
        Box::pin(walk::run(self.quarry, self.sets, dealer, judge.unwrap_or(&|_, _| true), report))
    }

    fn fingerprint(&self) -> u64 {
        let Sets { side, weight, rotates, naming, .. } = self.sets;
        with_list(0, &[4, (side == Side::Rows).into(), weight, rotates.into(), naming])
    }

    fn certify(&self, finished: &Finished, _: f64) -> (Certificate, String) {
        let (Sets { side, weight, length, rotates, .. }, qualifier) = (self.sets, self.quarry.qualifier());
        let argument = match side {
            Side::Checks => {
                format!("of weight {weight}{qualifier} would make {weight} columns of the parity checks dependent")
            }
            Side::Rows => format!(
                "of weight at most {weight}{qualifier} would put {} columns of the generator matrix in one hyperplane",
                length - weight
            ),
        };
        let (shifts, sets) = (if rotates { ", up to shifts," } else { "" }, finished.trials());
        let reason =
            format!("Rank tests: a word {argument}. Completing {}{shifts} found none.", tallied(sets as u64, "set"));
        (Certificate::Ranks { weight, sets }, reason)
    }

    fn meetings(&self) -> Meetings<'_> {
        unreachable!("ranks are not used in counting")
    }
}
