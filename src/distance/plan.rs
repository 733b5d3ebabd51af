//! Which proof to run next: for each weight, enumeration or the search on syndromes, whichever takes less work.
//!
//! Work is counted in operations on machine words, of which a thread does some 2·10⁹ a second.

use super::brouwer_zimmermann::InformationSets;
use super::chen;
use super::enumeration::Sweep;
use super::kernel::filter_width;
use super::quarry::Quarry;
use super::syndromes::{Purpose, Split, Syndromes};
use crate::algebra::Systematic;
use crate::code::Shifts;

/// Work below which one sweep is as good as several.
const TRIFLE: f64 = 2e5;
/// Each of Chen's sweeps repeats the last. So one may take this many times the least work to reach further,
const LEAP: f64 = 4.0;
/// and this many to be the last.
const LAST_LEAP: f64 = 40.0;

pub enum Proof {
    Enumeration(Sweep),
    Syndromes(Split),
}

pub struct Plan {
    pub proof: Proof,
    pub work: f64,
    /// The work that would close the interval, if its upper end is the truth.
    pub work_to_finish: f64,
}

pub struct Planner<'a> {
    quarry: &'a Quarry,
    /// `None` where Chen's enumeration applies.
    pub sets: Option<InformationSets>,
    pub syndromes: Syndromes<'a>,
}

impl<'a> Planner<'a> {
    pub async fn new(quarry: &'a Quarry) -> Self {
        let sets = match quarry.shifts {
            Shifts::Rotating(_) => None,
            Shifts::Sliding | Shifts::None => Some(InformationSets::new(&quarry.code).await),
        };
        Self { quarry, sets, syndromes: Syndromes::new(quarry) }
    }

    /// `open` lists the weights that are still to be ruled out, ascending. There must be one.
    pub fn next(&self, open: &[usize]) -> Plan {
        let split = |weight: usize, most: f64| self.syndromes.cheapest(weight, Purpose::Finding, most);
        let by_enumeration = self.enumeration_work(open[open.len() - 1]);
        let add = |work: f64, &weight: &usize| Some(work + split(weight, by_enumeration - work)?.work);
        let work_to_finish = open.iter().rev().try_fold(0.0, add).unwrap_or(by_enumeration);
        match split(open[0], self.enumeration_work(open[0])) {
            Some(split) => Plan { work: split.work, proof: Proof::Syndromes(split), work_to_finish },
            None => {
                let sweep = self.sweep(open);
                Plan { work: sweep.messages * self.width(sweep.most), proof: Proof::Enumeration(sweep), work_to_finish }
            }
        }
    }

    /// What it takes to rule out all weights up to `most` by enumeration.
    pub fn enumeration_work(&self, most: usize) -> f64 {
        let messages = match &self.sets {
            Some(sets) => sets.schedule(most).1,
            None => chen::sweep(&self.quarry.code, most).messages,
        };
        messages * self.width(most)
    }

    /// Enumeration's next step.
    pub fn sweep(&self, open: &[usize]) -> Sweep {
        let last = open[open.len() - 1];
        if let Some(sets) = &self.sets {
            return sets.sweep(last);
        }
        let least = self.enumeration_work(open[0]);
        let leap = if self.enumeration_work(last) <= LAST_LEAP * least { LAST_LEAP } else { LEAP };
        let reach = open.partition_point(|&most| self.enumeration_work(most) <= TRIFLE.max(leap * least));
        chen::sweep(&self.quarry.code, open[reach.max(1) - 1])
    }

    pub fn matrix(&self, sweep: &Sweep) -> &Systematic {
        self.sets.as_ref().map_or(&self.quarry.code, |sets| &sets.matrices[sweep.set])
    }

    /// Notes that a sweep met no word, and says how that proves its bound.
    pub fn record(&mut self, sweep: &Sweep) -> String {
        match &mut self.sets {
            Some(sets) => sets.record(sweep, self.quarry.qualifier()),
            None => chen::reason(sweep, self.quarry.qualifier()),
        }
    }

    /// The words that are compared for each message. About a fifth of a light word's weight is in its message.
    fn width(&self, most: usize) -> f64 {
        let (field, checks) = (self.quarry.code.field(), self.quarry.code.redundant.len());
        filter_width(field.layout(), field.q(), checks, most * 4 / 5) as f64
    }
}
