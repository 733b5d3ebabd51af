//! How to cut the words of one weight in two, and why that misses none.

use super::cost::Costing;
use crate::base::text::{counted, grouped};
use crate::code::Shifts;
use crate::distance::quarry::Quarry;
use crate::distance::{Bound, Certificate};

/// The most entries of a half. No search that could end comes near it.
pub const MOST_ENTRIES: usize = 16;

/// What the symmetries of a code fix of each word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stem {
    None,
    /// A word slides until its first entry is at 0.
    FirstEntry,
    /// A word rotates until a dense start is at 0.
    DenseStart,
    /// Of the differences of a word's positions, take one of the least class under ±1 and the powers of q. A multiplier
    /// and a rotation move its two entries to 0 and to the least residue of that class.
    Pair,
}

impl Stem {
    /// The entries that are set apart before the cycle lemma is applied to the others.
    pub fn entries(self) -> usize {
        match self {
            Self::None | Self::DenseStart => 0,
            Self::FirstEntry => 1,
            Self::Pair => 2,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Finding,
    /// Each word must be met in a way that tells how many others it stands for, so multipliers are not used.
    Counting,
}

/// Up to symmetries and a scalar, every word of this weight is the difference of a *dense half* and a *rest*.
///
/// The dense half has the stem, and the first of the other entries from a [dense start](crate::distance::cycle_lemma).
#[derive(Clone, Debug)]
pub struct Split {
    pub weight: usize,
    pub stem: Stem,
    /// The entries of the dense half.
    pub dense: usize,
    /// The entries of its tails, and of those of the rest.
    pub tails: [usize; 2],
    /// Whether the dense half goes into the table.
    pub tables_dense: bool,
    /// The search makes one pass for each value of this many digits of the keys.
    pub digits: usize,
    /// The slots of the table. If a pass needs more, its probes are repeated for each fill.
    pub slots: usize,
    /// The parts into which the probes of a pass are cut.
    pub shares: usize,
    /// Estimates.
    pub probes: f64,
    pub work: f64,
}

impl Split {
    /// What follows from a search that met no word, given that `lower` had ruled out all lighter ones.
    pub fn bound(&self, lower: Bound, probes: f64, qualifier: &str) -> Bound {
        let (weight, dense) = (self.weight, self.dense);
        let symmetries = match self.stem {
            Stem::None => "",
            Stem::FirstEntry | Stem::DenseStart => "up to shifts, ",
            Stem::Pair => "up to shifts and multipliers, ",
        };
        let reason = format!(
            "Meeting in the middle: {symmetries}a word of weight {weight}{qualifier} would be the difference of two parts, of weights {dense} and {}, with equal syndromes. {} found none.",
            weight - dense,
            if probes < 1000.0 { counted(probes as usize, "look-up") } else { grouped(probes as u64) + " look-ups" }
        );
        Bound {
            value: weight + 1,
            reason,
            certificate: Certificate::Syndromes { weight, probes, slots: self.slots },
            because: vec![lower],
        }
    }
}

pub fn all(quarry: &Quarry, class_count: usize, weight: usize, purpose: Purpose) -> Vec<Split> {
    let stems: &[Stem] = match quarry.shifts {
        Shifts::Sliding if weight > 2 => &[Stem::FirstEntry],
        Shifts::Rotating(_) if class_count > 0 && purpose == Purpose::Finding => &[Stem::DenseStart, Stem::Pair],
        Shifts::Rotating(_) => &[Stem::DenseStart],
        Shifts::None | Shifts::Sliding => &[Stem::None],
    };
    let mut splits = Vec::new();
    for &stem in stems {
        for dense in (stem.entries() + 1).max(weight.saturating_sub(MOST_ENTRIES))..weight.min(MOST_ENTRIES + 1) {
            splits.extend(Costing { quarry, class_count, purpose, weight, stem, dense }.splits());
        }
    }
    splits
}
