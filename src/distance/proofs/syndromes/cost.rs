//! The cheapest way to run each split, by estimated work. A wrong estimate costs only time: the search asserts
//! all that it assumes of a split.

use super::keys;
use super::split::{Split, Stem};
use super::table::{CACHED_SLOTS, MOST_SLOTS};
use crate::distance::kernels::lanes::Lanes;
use crate::distance::proofs::cycle_lemma::{ballots, binomial};
use crate::distance::proofs::interface::Purpose;
use crate::distance::quarry::Quarry;

/// The most tails of a half, at 12 bytes each, unless they are single atoms.
const MOST_TAILS: f64 = (1 << 21) as f64;
/// The most offsets that they may keep, one for each place and pass.
const MOST_STARTS: usize = 1 << 22;
/// Threads want this many tasks. A share of a pass makes another, but its thread may have to fill the table again.
const ENOUGH_TASKS: usize = 64;
/// They get more if a task would have more work than this, since a checkpoint loses the tasks under way.
const LONGEST_TASK: f64 = 1e9;
/// A share has at least this many times the work of a fill, and at least this much.
const SHARE_PER_FILL: f64 = 2.0;
const LEAST_SHARE: f64 = 1e6;
/// Room in the table for passes that hold more than their part.
const SLACK: f64 = 1.125;
const SPARE_SLOTS: f64 = 64.0;

// What each step costs, in the planner's operations on words.
const PROBE: f64 = 2.0;
const SLOT: f64 = 12.0;
const HEAD: f64 = 60.0;
const TAIL: f64 = 80.0;
const START: f64 = 5.0;
const ATOM: f64 = 300.0;
/// Of a half that meets itself in the table.
const ECHO: f64 = 60.0;
const MATCH: f64 = 400.0;
/// How much dearer a probe or a slot is after each doubling of the table past the second-level cache.
const SLOWDOWNS: [f64; (MOST_SLOTS / CACHED_SLOTS).ilog2() as usize + 1] = [1.0, 1.3, 1.7, 2.2, 3.0, 6.0];

/// About how many there are of one kind of half, if its tails have this many entries.
#[derive(Clone, Copy)]
struct Size {
    tail_entries: usize,
    halves: f64,
    heads: f64,
    tails: f64,
}

/// Less than any split takes, and far quicker to estimate: its pairs of halves cover all vectors of this weight, up to
/// a scalar, a shift and a multiplier.
pub fn least_work(quarry: &Quarry, class_count: usize, weight: usize) -> f64 {
    let (n, factors) = (quarry.code.length() as f64, quarry.code.field().q() as f64 - 1.0);
    let symmetries = factors * n * if class_count > 0 { n / class_count as f64 } else { 1.0 };
    2.0 * (PROBE * SLOT * binomial(n, weight) * factors.powi(weight as i32) / symmetries).sqrt()
}

pub struct Costing<'a> {
    pub quarry: &'a Quarry,
    pub class_count: usize,
    pub purpose: Purpose,
    pub weight: usize,
    pub stem: Stem,
    pub dense: usize,
}

impl Costing<'_> {
    fn places(&self) -> f64 {
        self.quarry.code.length() as f64
    }

    fn scalings(&self, entries: usize) -> f64 {
        (self.quarry.code.field().q() as f64 - 1.0).powi(entries as i32)
    }

    fn dense_size(&self, tail_entries: usize) -> Size {
        let (n, apart, depth) = (self.places(), self.stem.entries(), self.dense - tail_entries);
        let (m, free) = (self.weight - apart, self.dense - apart);
        // The later its leader, the less often a head passes the test of each of its other differences.
        let stems =
            if self.stem == Stem::Pair { 0.5 + self.class_count as f64 / binomial(depth as f64, 2) } else { 1.0 };
        let starts = if self.stem == Stem::DenseStart { 1.0 } else { n };
        let beginnings = |count: usize| if count == 0 { 1.0 } else { starts * ballots(1, count, m, n) };
        let before = free - tail_entries;
        let (places, tails) = if self.stem == Stem::DenseStart {
            (beginnings(free), ballots(before.max(1), free, m, n))
        } else {
            let ends = ballots(before + 1, free, m, n);
            (beginnings(before + 1) * ends, n * (1.0 + before as f64 / m as f64) * ends)
        };
        Size {
            tail_entries,
            halves: stems * places * self.scalings(self.dense - 1),
            heads: stems * beginnings(before) * self.scalings(depth.saturating_sub(1)),
            tails: tails * self.scalings(tail_entries.min(self.dense - 1)),
        }
    }

    fn rest_size(&self, tail_entries: usize) -> Size {
        let count = |from: usize, end: usize| {
            let (n, entries) = (self.places(), end - from);
            let places =
                if self.stem == Stem::DenseStart { ballots(from, end, self.weight, n) } else { binomial(n, entries) };
            places * self.scalings(entries)
        };
        let (from, cut, end) = (self.dense, self.weight - tail_entries, self.weight);
        Size { tail_entries, halves: count(from, end), heads: count(from, cut), tails: count(cut, end) }
    }

    /// Each length of tail that fits its memory, and whose atoms fit one number.
    fn sizes(&self, entries: usize, size: fn(&Self, usize) -> Size) -> Vec<Size> {
        let fits =
            |size: &Size| size.tails <= MOST_TAILS && size.tail_entries <= keys::most_numbered(&self.quarry.code);
        [size(self, 1)].into_iter().chain((2..=entries).map(|count| size(self, count)).take_while(fits)).collect()
    }

    /// The cheapest for each pair of lengths of the tails.
    pub fn splits(&self) -> Vec<Split> {
        let (p, starts) = (self.quarry.code.field().size().p, 3 * self.quarry.code.length());
        let (rests, mut splits) = (self.sizes(self.weight - self.dense, Self::rest_size), Vec::new());
        for dense in self.sizes(self.dense - self.stem.entries(), Self::dense_size) {
            for &rest in &rests {
                let mut best = self.split(dense, rest, 0);
                for digits in 1..=Lanes::digits(p).min((MOST_STARTS / starts).ilog(p) as usize) {
                    if best.slots <= CACHED_SLOTS {
                        break;
                    }
                    let split = self.split(dense, rest, digits);
                    best = if split.work < best.work { split } else { best };
                }
                splits.push(best);
            }
        }
        splits
    }

    fn split(&self, dense: Size, rest: Size, digits: usize) -> Split {
        let (size, n) = (self.quarry.code.field().size(), self.places());
        let (tables_dense, passes) = (dense.halves <= rest.halves, size.p.pow(digits as u32));
        let (tabled, probed) = if tables_dense { (dense, rest) } else { (rest, dense) };
        let filled = SLACK * tabled.halves / passes as f64 + SPARE_SLOTS;
        let slots = (filled.min(MOST_SLOTS as f64) as usize).next_power_of_two();
        let fills = (filled / slots as f64).ceil();
        let slowdown = SLOWDOWNS[(slots / CACHED_SLOTS).max(1).ilog2() as usize];
        let filling = tabled.halves * SLOT * slowdown + tabled.heads * HEAD * passes as f64;
        let echoes = if self.stem == Stem::None && 2 * self.dense == self.weight { tabled.halves } else { 0.0 };
        let probing =
            fills * (probed.halves * PROBE * slowdown + probed.heads * HEAD * passes as f64) + echoes * ECHO * slowdown;
        let preparing = n * (self.scalings(1) * ATOM + passes as f64 * START) + (dense.tails + rest.tails) * TAIL;
        let shares = (probing / (SHARE_PER_FILL * filling).max(LEAST_SHARE * passes as f64)).min(probed.heads);
        let matches = match self.purpose {
            Purpose::Finding => 0.0,
            Purpose::Counting => {
                dense.halves * rest.halves / (size.q as f64).powi(self.quarry.code.redundant.len() as i32)
            }
        };
        Split {
            weight: self.weight,
            stem: self.stem,
            dense: self.dense,
            tails: [dense.tail_entries, rest.tail_entries],
            tables_dense,
            digits,
            slots,
            shares: (shares as usize)
                .clamp(1, ENOUGH_TASKS.div_ceil(passes).max((probing / LONGEST_TASK) as usize / passes)),
            probes: fills * probed.halves,
            work: preparing + filling + probing + matches * MATCH,
            setup: preparing,
        }
    }
}
