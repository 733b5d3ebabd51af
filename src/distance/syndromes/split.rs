//! How to cut the words of one weight in two, why that misses none, and what the search will cost.

use super::keys::Lanes;
use super::table::{CACHED_SLOTS, MOST_SLOTS, SLOT_BYTES};
use crate::base::text::{counted, grouped};
use crate::code::Shifts;
use crate::distance::quarry::Quarry;
use crate::distance::{Bound, Certificate};

/// The most entries of a half. No search that could end comes near it.
pub const MOST_ENTRIES: usize = 16;
/// The most offsets that [`Tails`](super::keys::Tails) may keep.
const MOST_STARTS: usize = 1 << 21;
/// Passes are added for the sake of the cache while a head still has this many last entries in each.
const SHORTEST_RUN: f64 = 48.0;
/// Threads want this many tasks. A share of a pass makes another, but its thread may have to fill the table again.
const ENOUGH_TASKS: usize = 64;
/// So a share has at least this many times the work of that.
const SHARE_PER_FILL: f64 = 2.0;
const LEAST_SHARE: f64 = 1e6;

// What each step costs, in the planner's operations on words.
const PROBE: f64 = 3.0;
const SLOT: f64 = 20.0;
const HEAD: f64 = 30.0;
/// Of a probe or a slot, once the table has outgrown the cache.
const UNCACHED: f64 = 2.0;
const MATCH: f64 = 400.0;
const ATOM: f64 = 300.0;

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
    /// Whether that half goes into the table.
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
            certificate: Certificate::Syndromes { weight, probes, table_bytes: self.slots * SLOT_BYTES },
            because: vec![lower],
        }
    }
}

/// About how many halves of one kind there are, and how many heads.
#[derive(Clone, Copy)]
struct Size {
    halves: f64,
    heads: f64,
}

fn binomial(n: f64, k: usize) -> f64 {
    (0..k).map(|i| (n - i as f64).max(1.0) / (i + 1) as f64).product()
}

/// The ways to choose the points `from`, …, `end` − 1 after a dense start, of m points on a circle of n (Raney).
fn ballots(from: usize, end: usize, m: usize, n: f64) -> f64 {
    from as f64 / end as f64 * binomial(end as f64 * n / m as f64, end - from)
}

/// Those of the dense half and of the rest.
fn sizes(quarry: &Quarry, class_count: usize, weight: usize, stem: Stem, dense: usize) -> [Size; 2] {
    let (n, factors) = (quarry.code.length() as f64, quarry.code.field().q() as f64 - 1.0);
    // The differences within a head each pass the test of their class less often, the later the leader is.
    let leaders = 0.5 + class_count as f64 / binomial(dense as f64 - 1.0, 2);
    let dense_halves = |entries: usize| {
        let (free, stems) = (entries.saturating_sub(stem.entries()), if stem == Stem::Pair { leaders } else { 1.0 });
        let starts = if stem == Stem::DenseStart { 1.0 } else { n };
        let places = if free == 0 { 1.0 } else { starts * ballots(1, free, weight - stem.entries(), n) };
        stems * places * factors.powi(entries.saturating_sub(1) as i32)
    };
    let rests = |entries: usize| {
        let places =
            if stem == Stem::DenseStart { ballots(dense, dense + entries, weight, n) } else { binomial(n, entries) };
        places * factors.powi(entries as i32)
    };
    [
        Size { halves: dense_halves(dense), heads: dense_halves(dense - 1) },
        Size { halves: rests(weight - dense), heads: rests(weight - dense - 1) },
    ]
}

pub fn all(quarry: &Quarry, class_count: usize, weight: usize, purpose: Purpose) -> Vec<Split> {
    let stems: &[Stem] = match quarry.shifts {
        Shifts::None => &[Stem::None],
        Shifts::Sliding => &[Stem::FirstEntry],
        Shifts::Rotating(_) if class_count > 0 && purpose == Purpose::Finding => &[Stem::DenseStart, Stem::Pair],
        Shifts::Rotating(_) => &[Stem::DenseStart],
    };
    let mut splits = Vec::new();
    for &stem in stems {
        for dense in (stem.entries() + 1).max(weight.saturating_sub(MOST_ENTRIES))..weight.min(MOST_ENTRIES + 1) {
            splits.push(planned(quarry, weight, stem, dense, sizes(quarry, class_count, weight, stem, dense), purpose));
        }
    }
    splits
}

fn planned(quarry: &Quarry, weight: usize, stem: Stem, dense: usize, sizes: [Size; 2], purpose: Purpose) -> Split {
    let (size, n) = (quarry.code.field().size(), quarry.code.length());
    let tables_dense = sizes[0].halves <= sizes[1].halves;
    let [tabled, probed] = if tables_dense { sizes } else { [sizes[1], sizes[0]] };
    let run = (tabled.halves + probed.halves) / (tabled.heads + probed.heads);
    let (mut digits, mut passes) = (0, 1);
    while digits < Lanes::digits(size.p) && passes * size.p <= MOST_STARTS / (2 * n + 1) {
        let (filled, next_run) = (tabled.halves / passes as f64, run / (passes * size.p) as f64);
        if filled <= if next_run >= SHORTEST_RUN { CACHED_SLOTS } else { MOST_SLOTS * 7 / 8 } as f64 {
            break;
        }
        (digits, passes) = (digits + 1, passes * size.p);
    }
    let filled = tabled.halves / passes as f64;
    let slots = ((filled * 1.125 + 64.0).min(MOST_SLOTS as f64) as usize).next_power_of_two();
    let (fills, slowdown) = ((filled / slots as f64).ceil(), if slots > 2 * CACHED_SLOTS { UNCACHED } else { 1.0 });
    let filling = tabled.halves * SLOT * slowdown + tabled.heads * HEAD * passes as f64;
    let probing = fills * (probed.halves * PROBE * slowdown + probed.heads * HEAD * passes as f64);
    let shares = (probing / (SHARE_PER_FILL * filling).max(LEAST_SHARE * passes as f64)).min(probed.heads);
    let matches = match purpose {
        Purpose::Finding => 0.0,
        Purpose::Counting => tabled.halves * probed.halves / (size.q as f64).powi(quarry.code.redundant.len() as i32),
    };
    Split {
        weight,
        stem,
        dense,
        tables_dense,
        digits,
        slots,
        shares: (shares as usize).clamp(1, ENOUGH_TASKS.div_ceil(passes)),
        probes: fills * probed.halves,
        work: filling + probing + matches * MATCH + (n * (size.q - 1)) as f64 * ATOM + (n * passes) as f64,
    }
}
