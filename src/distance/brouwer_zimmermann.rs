//! Brouwer and Zimmermann's enumeration, for any code: information sets that overlap as little as they can.

use super::enumeration::{MOST_TERMS, Shape, Sweep};
use crate::algebra::Systematic;
use crate::base::pause::checkpoint;
use crate::base::text::counted;

/// The most words of all information sets together.
const SET_WORDS: usize = 1 << 21;
const MOST_SETS: usize = 256;

/// The least weight of a word that has not been tried, once each set's messages of weight up to `done` have been.
///
/// Such a word has more than `done` entries in each set, of which at most `overlap` lie in earlier sets too.
pub fn bound(overlaps: &[usize], done: &[usize]) -> usize {
    overlaps.iter().zip(done).map(|(overlap, done)| (done + 1).saturating_sub(*overlap)).sum()
}

pub struct InformationSets {
    pub matrices: Vec<Systematic>,
    /// For each, its positions that an earlier set has too.
    pub overlaps: Vec<usize>,
    /// For each, the weight up to which its messages have been tried.
    pub done: Vec<usize>,
    /// For each weight, the number of messages that start with 1.
    of_weight: Vec<f64>,
}

impl InformationSets {
    pub async fn new(first: &Systematic) -> Self {
        let (q, dimension) = (first.field().q() as f64, first.dimension());
        let (mut matrices, mut overlaps) = (vec![first.clone()], vec![0]);
        checkpoint().await;
        let (mut used, mut matrix, mut scratch) = (vec![false; first.length()], first.clone(), Vec::new());
        let most_sets = (SET_WORDS / first.rest.words().len()).clamp(2, MOST_SETS);
        // At a high rate, a second set would overlap the first too much to be of use.
        while matrices.len() < most_sets && dimension < first.redundant.len() + MOST_TERMS {
            matrix.information.iter().for_each(|&position| used[position] = true);
            let mut overlap = 0;
            for row in 0..dimension {
                let layout = matrix.field().layout();
                let unused = layout.entries(matrix.rest.row(row)).find(|&(column, _)| !used[matrix.redundant[column]]);
                match unused {
                    Some((column, _)) => matrix.exchange(row, column, &mut scratch).await,
                    None => overlap += 1,
                }
                checkpoint().await;
            }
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
        Self { done: vec![0; matrices.len()], matrices, overlaps, of_weight }
    }

    fn dimension(&self) -> usize {
        self.matrices[0].dimension()
    }

    /// The messages of weight above `done`, up to `goal`.
    fn between(&self, done: usize, goal: usize) -> f64 {
        self.of_weight.get(done + 1..=goal).map_or(f64::INFINITY, |counts| counts.iter().sum())
    }

    /// The set to go on with, and the messages that it takes to rule out all weights up to `most`. The bound is
    /// raised one at a time, each time on the set where that is cheapest, unless trying every word costs less.
    pub fn schedule(&self, most: usize) -> (usize, f64) {
        let mut done = self.done.clone();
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

    /// The next on the way to ruling out all weights up to `most`, which must not grow from one to the next.
    pub fn sweep(&self, most: usize) -> Sweep {
        let (set, mut done) = (self.schedule(most).0, self.done.clone());
        done[set] += 1;
        let terms = done[set];
        Sweep {
            set,
            shapes: vec![Shape { earliest: (0..terms).collect(), anchored: false }],
            most,
            proves: if terms == self.dimension() { most + 1 } else { bound(&self.overlaps, &done).min(most + 1) },
            messages: self.between(terms - 1, terms),
            description: format!(
                "Trying the messages of weight {terms} on information set {} of {}",
                set + 1,
                done.len()
            ),
        }
    }

    /// Notes that a sweep met no word, and says how those so far prove its bound.
    pub fn record(&mut self, sweep: &Sweep, qualifier: &str) -> String {
        self.done[sweep.set] += 1;
        if self.done[sweep.set] == self.dimension() {
            return "Every codeword was tried.".into();
        }
        format!(
            "Brouwer–Zimmermann enumeration: with {} and messages of weight up to {}, every word{qualifier} not tried has weight at least {}.",
            counted(self.done.len(), "information set"),
            self.done.iter().max().unwrap_or(&0),
            sweep.proves
        )
    }
}
