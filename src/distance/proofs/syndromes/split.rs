//! How to cut the words of one weight in two, and why that misses none.

use crate::code::Shifts;
use crate::distance::kernels::lanes::Lanes;
use crate::distance::quarry::Quarry;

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

    /// Whether the symmetries that it takes for granted preserve the words that are sought.
    pub fn suits(self, quarry: &Quarry) -> bool {
        match self {
            Self::None => true,
            Self::FirstEntry => quarry.shifts == Shifts::Sliding,
            Self::DenseStart => matches!(quarry.shifts, Shifts::Rotating(_)),
            Self::Pair => quarry.has_multipliers(),
        }
    }
}

/// Up to symmetries and a scalar, every word of this weight is the difference of a *dense half* and a *rest*.
///
/// The dense half has the stem, and the first of the other entries from a [dense start](crate::distance::proofs::cycle_lemma).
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
    /// The part of that which comes before the first task.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "shards are run natively"))]
    pub setup: f64,
}

impl Split {
    /// Panics unless its halves cover the words of its weight. The costs propose splits, and are not trusted in this.
    pub fn check(&self, quarry: &Quarry) {
        let Self { weight, stem, dense, tails, digits, shares, .. } = *self;
        assert!(stem.suits(quarry), "the code lacks the symmetries of {stem:?}");
        assert!(
            stem.entries() < dense && dense < weight && weight <= quarry.code.length(),
            "{self:?} has no two halves"
        );
        assert!(dense.max(weight - dense) <= MOST_ENTRIES, "a half of {self:?} is too long");
        let tails_fit = (1..=dense - stem.entries()).contains(&tails[0]) && (1..=weight - dense).contains(&tails[1]);
        assert!(tails_fit, "a tail of {self:?} is empty, or reaches into the stem");
        assert!(digits <= Lanes::digits(quarry.code.field().size().p), "the passes would leave too little of each key");
        assert!(shares > 0, "a pass with no share would probe nothing");
    }

    /// One for each share of each pass, in a field of characteristic p.
    pub fn tasks(&self, p: usize) -> u64 {
        (p as u64).pow(self.digits as u32) * self.shares as u64
    }
}
