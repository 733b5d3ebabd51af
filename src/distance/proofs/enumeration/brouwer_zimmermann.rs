//! Brouwer and Zimmermann's enumeration, for any code: information sets that overlap as little as they can.

use super::shape::{MOST_TERMS, Shape};
use super::sweep::{Argument, Estimator, Sweep};
use crate::algebra::Systematic;
use crate::base::pause::checkpoint;
use crate::base::text::counted;
use crate::distance::proofs::interface::{Meeting, Meetings, Proof, Purpose, Step};
use crate::distance::quarry::Quarry;
use crate::residues::ResidueSet;
use std::cell::{Cell, RefCell};

/// The most words of all information sets together.
const SET_WORDS: usize = 1 << 21;
const MOST_SETS: usize = 256;

/// The least weight of a word that has not been tried, once each set's messages of weight up to `done` have been.
///
/// Such a word has more than `done` entries in each set, of which at most `overlap` lie in earlier sets too.
pub fn bound(overlaps: &[usize], done: &[usize]) -> usize {
    overlaps.iter().zip(done).map(|(overlap, done)| (done + 1).saturating_sub(*overlap)).sum()
}

pub struct BrouwerZimmermann<'a> {
    estimator: Estimator<'a>,
    pub matrices: Vec<Systematic>,
    /// For each, its positions that an earlier set has too.
    pub overlaps: Vec<usize>,
    /// For each, the weight up to which its messages have been tried.
    done: RefCell<Vec<usize>>,
    /// Those sweeps have all seen the words up to this weight.
    seen: Cell<usize>,
    /// For each weight, the number of messages that start with 1.
    of_weight: Vec<f64>,
}

impl<'a> BrouwerZimmermann<'a> {
    pub async fn new(quarry: &'a Quarry, purpose: Purpose) -> Self {
        let first: &Systematic = &quarry.code;
        let (q, dimension) = (first.field().q() as f64, first.dimension());
        let (mut matrices, mut overlaps) = (vec![first.clone()], vec![0]);
        checkpoint().await;
        let (mut used, mut matrix, mut scratch) = (vec![false; first.length()], first.clone(), Vec::new());
        let most_sets = (SET_WORDS / first.rest.words().len()).clamp(2, MOST_SETS);
        // At a high rate, a second set would overlap the first too much to be of use.
        while matrices.len() < most_sets && dimension < first.redundant.len() + MOST_TERMS {
            matrix.information.iter().for_each(|&position| used[position] = true);
            for row in 0..dimension {
                let layout = matrix.field().layout();
                let unused = layout.entries(matrix.rest.row(row)).find(|&(column, _)| !used[matrix.redundant[column]]);
                if let Some((column, _)) = unused {
                    matrix.exchange(row, column, &mut scratch).await;
                }
                checkpoint().await;
            }
            // The bound rests on this, so it is counted from the result.
            let overlap = matrix.information.iter().filter(|&&position| used[position]).count();
            if overlap >= dimension.min(MOST_TERMS) {
                break;
            }
            matrices.push(matrix.clone());
            overlaps.push(overlap);
        }
        let mut of_weight = vec![0.0, dimension as f64];
        for weight in 2..=dimension.min(MOST_TERMS) {
            of_weight.push(of_weight[weight - 1] * (dimension + 1 - weight) as f64 * (q - 1.0) / weight as f64);
        }
        let (done, seen) = (vec![0; matrices.len()].into(), 0.into());
        Self { estimator: Estimator { quarry, purpose }, matrices, overlaps, done, seen, of_weight }
    }

    fn dimension(&self) -> usize {
        self.matrices[0].dimension()
    }

    /// Sweeps that saw only lighter words count for nothing.
    fn done_for(&self, most: usize) -> Vec<usize> {
        if most <= self.seen.get() { self.done.borrow().clone() } else { vec![0; self.matrices.len()] }
    }

    /// The messages of weight above `done`, up to `goal`.
    fn between(&self, done: usize, goal: usize) -> f64 {
        self.of_weight.get(done + 1..=goal).map_or(f64::INFINITY, |counts| counts.iter().sum())
    }

    /// The set to go on with, and the messages that it takes to rule out all weights up to `most`. The bound is
    /// raised one at a time, each time on the set where that is cheapest, unless trying every word costs less.
    fn schedule(&self, most: usize) -> (usize, f64) {
        let mut done = self.done_for(most);
        let (mut total, mut first_choice, to_exhaust) = (0.0, None, self.between(done[0], self.dimension()));
        for _ in bound(&self.overlaps, &done)..=most {
            let goal = |set: usize| (done[set] + 1).max(self.overlaps[set]);
            let cost = |set: usize| self.between(done[set], goal(set));
            let set = (0..done.len()).min_by(|&a, &b| cost(a).total_cmp(&cost(b))).unwrap_or(0);
            total += cost(set);
            done[set] = goal(set);
            first_choice.get_or_insert(set);
            if total >= to_exhaust {
                break;
            }
        }
        if total >= to_exhaust && to_exhaust.is_finite() { (0, to_exhaust) } else { (first_choice.unwrap_or(0), total) }
    }

    fn sweep(&self, weights: &[usize]) -> Sweep<'_> {
        let most = weights[weights.len() - 1];
        let (set, mut done) = (self.schedule(most).0, self.done_for(most));
        done[set] += 1;
        let terms = done[set];
        let description =
            format!("Trying the messages of weight {terms} on information set {} of {}", set + 1, done.len());
        Sweep {
            argument: self,
            matrix: &self.matrices[set],
            set,
            shapes: vec![Shape { earliest: (0..terms).collect(), anchored: false }],
            most,
            proves: if terms == self.dimension() { most + 1 } else { bound(&self.overlaps, &done).min(most + 1) },
            outline: self.estimator.outline(description, self.between(terms - 1, terms), most),
            sizes: self.estimator.sizes(),
        }
    }
}

impl Proof for BrouwerZimmermann<'_> {
    fn work(&self, weights: &[usize], most: f64) -> Option<f64> {
        let (last, estimator) = (weights[weights.len() - 1], self.estimator);
        Some(estimator.work(self.schedule(last).1, last) + estimator.counting_work(last, 1)).filter(|&work| work < most)
    }

    fn step(&self, weights: &[usize]) -> Box<dyn Step + '_> {
        Box::new(self.sweep(weights))
    }

    fn state(&self) -> Vec<usize> {
        [&[self.seen.get()], &self.done.borrow()[..]].concat()
    }

    fn resume(&self, state: &[usize]) {
        if let Some((&seen, done)) = state.split_first().filter(|(_, done)| done.len() == self.matrices.len()) {
            self.done.replace(done.into());
            self.seen.set(seen);
        }
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    fn variants(&self, weights: &[usize]) -> Vec<Box<dyn Step + '_>> {
        self.sweep(weights).variants()
    }
}

impl Argument for BrouwerZimmermann<'_> {
    fn record(&self, sweep: &Sweep) -> String {
        let mut done = self.done_for(sweep.most);
        done[sweep.set] += 1;
        assert!(done[sweep.set] == sweep.shapes[0].earliest.len(), "a sweep must follow the last one on its set");
        self.done.replace(done.clone());
        self.seen.set(sweep.most);
        if done[sweep.set] == self.dimension() {
            return "Every codeword was tried.".into();
        }
        format!(
            "Brouwer–Zimmermann enumeration: with {} and messages of weight up to {}, every word{} not tried has weight at least {}.",
            counted(done.len(), "information set"),
            done.iter().max().unwrap_or(&0),
            self.estimator.quarry.qualifier(),
            sweep.proves
        )
    }

    /// A word counts in the first sweep that meets it.
    fn meetings<'a>(&'a self, _: &Sweep) -> Meetings<'a> {
        let positions = |matrix: &Systematic| ResidueSet::of(matrix.length(), matrix.information.iter().copied());
        let sets: Vec<_> = self.matrices.iter().map(positions).zip(self.done.borrow().clone()).collect();
        Box::new(move |word| {
            let within = |set: &ResidueSet| word.iter().filter(|entry| set.contains(entry.0)).count();
            sets.iter().all(|(set, done)| within(set) > *done).then_some(Meeting { words: 1, times: 1 })
        })
    }
}
