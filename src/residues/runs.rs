//! Runs of residues, which give the amplitude and the BCH bound (Cascudo, Definition 3.5).

use super::{Modulus, ResidueSet};
use crate::algebra::integers::{add_mod, mul_mod};
use crate::base::pause::{at_once, spend};
use serde::Serialize;

/// Look-ups after which no further multiplier is tried.
const PROBE_BUDGET: u64 = 1 << 25;

/// start, start + step, …, with `length` terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Run {
    /// The first term.
    pub start: usize,
    /// The difference between one term and the next.
    pub step: usize,
    /// The number of terms.
    pub length: usize,
}

impl Run {
    /// The terms, modulo n. `start` and `step` must be reduced.
    pub fn members(self, n: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(self.start), move |&i| Some(add_mod(i, self.step, n))).take(self.length)
    }
}

/// The longest run over the steps that were tried.
#[derive(Clone, Copy, Debug)]
pub struct LongestRun {
    pub run: Run,
    pub steps_tried: usize,
    pub steps: usize,
}

/// A set that is neither empty nor everything, searched for runs.
struct Scan<'a> {
    set: &'a ResidueSet,
    best: Run,
    probes: u64,
}

impl Scan<'_> {
    /// Keeps the run through `i` if it is the best, and returns how many of its members follow `i`.
    fn measure(&mut self, i: usize, step: usize) -> usize {
        let n = self.set.n();
        let extent = |stride: usize| {
            let (mut end, mut count) = (i, 0);
            while self.set.contains(add_mod(end, stride, n)) {
                (end, count) = (add_mod(end, stride, n), count + 1);
            }
            (end, count)
        };
        let ((start, before), (_, after)) = (extent(n - step), extent(step));
        self.probes += (before + after + 3) as u64;
        if before + after + 1 > self.best.length {
            self.best = Run { start, step, length: before + after + 1 };
        }
        after
    }

    /// A run that beats the best covers one in every `best + 1` places, so only those are probed.
    fn stride_through(&mut self, step: usize) {
        let n = self.set.n();
        let mut place = 0;
        while place < n {
            let stride = self.best.length + 1;
            let (mut i, jump) = (mul_mod(place, step, n), mul_mod(stride, step, n));
            while place < n && !self.set.contains(i) {
                (place, i) = (place + stride, add_mod(i, jump, n));
                self.probes += 1;
            }
            if place < n {
                place += self.measure(i, step) + 1;
                place += self.best.length + 1;
            }
        }
    }
}

impl ResidueSet {
    /// The longest run of consecutive members, wrapping around.
    pub fn longest_consecutive_run(&self) -> Run {
        at_once(longest_run(self, &[1])).run
    }

    /// The size of the least interval that holds the set.
    pub fn amplitude(&self) -> usize {
        self.n() - self.complement().longest_consecutive_run().length
    }
}

impl Modulus {
    /// The longest run in a union of cosets, with any step that is coprime to n. A tie goes to the least step.
    pub async fn longest_run(self, set: &ResidueSet) -> LongestRun {
        let steps = self.multipliers();
        spend(self.n).await;
        longest_run(set, &steps).await
    }
}

async fn longest_run(set: &ResidueSet, steps: &[usize]) -> LongestRun {
    let (n, size) = (set.n(), set.len());
    if size == 0 || size == n {
        return LongestRun {
            run: Run { start: 0, step: 1, length: size },
            steps_tried: steps.len(),
            steps: steps.len(),
        };
    }
    let mut scan = Scan { set, best: Run { start: 0, step: 1, length: 0 }, probes: 0 };
    let members: Vec<usize> = if size < n / 8 { set.iter().collect() } else { Vec::new() };
    let mut steps_tried = 0;
    while steps_tried < steps.len() && scan.probes < PROBE_BUDGET {
        let (step, before) = (steps[steps_tried], scan.probes);
        if !members.is_empty() && size < n / (scan.best.length + 1) {
            scan.probes += size as u64;
            members
                .iter()
                .filter(|&&i| !set.contains(add_mod(i, n - step, n)))
                .for_each(|&i| _ = scan.measure(i, step));
        } else {
            scan.stride_through(step);
        }
        steps_tried = if scan.best.length == size { steps.len() } else { steps_tried + 1 };
        spend((scan.probes - before) as usize).await;
    }
    LongestRun { run: scan.best, steps_tried, steps: steps.len() }
}
