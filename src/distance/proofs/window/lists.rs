//! The sums of the parts of one pass, listed from heads and tails.

use super::parts::Parts;
use super::sums::{MOST_WORDS, Packing, Sum, Sums, Walk};
use crate::base::pause::{checkpoint, spend};
use crate::base::processor::{CAN_PREFETCH, prefetch, tuned};
use crate::distance::kernels::lanes::Lanes;
use std::ops::Range;
use wide::u64x2;

/// A thread keeps so many heads. If there are more, it walks them again for each pass.
pub const KEPT_HEADS: u64 = 1 << 16;
/// Tails are copied this many at a time, so lists have as much room past their ends.
pub const STRIDE: usize = 8;
/// The tails of so many heads are drawn into the cache together, so that the misses overlap.
const GROUP: usize = 32;
/// With an instruction for it, that is done for the run this far ahead, and for so many of its cache lines.
const AHEAD: usize = 8;
const LINES_AHEAD: usize = 6;
/// The parts walked between two pauses.
const STRETCH: u32 = 1 << 12;

/// The parts on one side of a cut, with their tails: by the pass that those alone would be in, then by their first place.
pub struct Side {
    pub heads: Parts,
    pub tails: Parts,
    /// The first places that a tail can have. The empty tail counts as having the end of these.
    firsts: Range<usize>,
    /// For each pass and each first place, where its tails begin.
    starts: Vec<u32>,
    sums: Vec<u64>,
    ranks: Vec<u32>,
}

impl Side {
    pub async fn new([heads, tails]: [Parts; 2], sums: &Sums) -> Self {
        let count = u32::try_from(tails.count() as u64).expect("the tails must be few enough for indices of 32 bits");
        let firsts = tails.places.first().cloned().unwrap_or_default();
        let (passes, columns) = ((sums.packing.lanes.p as usize).pow(sums.digits as u32), firsts.len() + 1);
        let mut sorter = Sorter { next: vec![0; passes + 1], sums: Vec::new(), ranks: Vec::new() };
        let mut walk = Walk::new(&tails, sums, 0, Sum::default());
        while sorter.count(&mut walk) {
            checkpoint().await;
        }
        (0..passes).for_each(|pass| sorter.next[pass + 1] += sorter.next[pass]);
        assert!(sorter.next[passes] == count, "the tails are not as many as were counted");
        sorter.sums = vec![0; (count as usize + STRIDE) * sums.packing.words];
        sorter.ranks = vec![0; count as usize];
        let (mut starts, mut walk) = (vec![count; passes * columns + 1], Walk::new(&tails, sums, 0, Sum::default()));
        for column in 0..columns {
            (0..passes).for_each(|pass| starts[pass * columns + column] = sorter.next[pass]);
            let from =
                |column| if column < columns { count - tails.ways(0, firsts.start + column) as u32 } else { count };
            for rank in (from(column)..from(column + 1)).step_by(STRETCH as usize) {
                sorter.place(&mut walk, rank..from(column + 1).min(rank + STRETCH));
                spend(32 * STRETCH as usize).await;
            }
            spend(8 * passes).await;
        }
        Self { heads, tails, firsts, starts, sums: sorter.sums, ranks: sorter.ranks }
    }
}

/// Sorts tails by their passes. The loops are functions of their own, since a browser optimises a small one sooner.
struct Sorter {
    /// For each pass, first the count of the one before, and then where its next tail goes.
    next: Vec<u32>,
    sums: Vec<u64>,
    ranks: Vec<u32>,
}

impl Sorter {
    /// Says whether tails are left.
    #[inline(never)]
    fn count(&mut self, walk: &mut Walk) -> bool {
        let (lanes, digits) = (walk.sums.packing.lanes, walk.sums.digits);
        for _ in 0..STRETCH {
            self.next[lanes.number(walk.sum()[0], digits) + 1] += 1;
            if !walk.advance() {
                return false;
            }
        }
        true
    }

    #[inline(never)]
    fn place(&mut self, walk: &mut Walk, ranks: Range<u32>) {
        let Sums { packing: Packing { lanes, words, .. }, digits, ref marks, .. } = *walk.sums;
        // The slots of a group are drawn into the cache before any is written, so that the misses overlap.
        let mut group = [(0, Sum::default()); GROUP];
        for first in ranks.clone().step_by(GROUP) {
            let group = &mut group[..GROUP.min((ranks.end - first) as usize)];
            for (index, own) in &mut *group {
                let (sum, marks) = (walk.sum(), &marks[if walk.parts.is_open { walk.atoms.len() } else { 0 }]);
                let next = &mut self.next[lanes.number(sum[0], digits)];
                (*index, *next) = (*next as usize, *next + 1);
                for i in 1..=words.min(MOST_WORDS) {
                    own[i] = sum[i] | marks[i];
                }
                prefetch(&self.sums, *index * words);
                prefetch(&self.ranks, *index);
                walk.advance();
            }
            for (rank, (index, own)) in (first..).zip(&*group) {
                for i in 0..words.min(MOST_WORDS) {
                    self.sums[index * words + i] = own[i + 1];
                }
                self.ranks[*index] = rank;
            }
        }
    }
}

struct Head {
    /// Its negative.
    key: u64,
    sum: [u64; MOST_WORDS],
    /// Where its tails begin, among the first places.
    column: u32,
    entries: u16,
    /// Whether its first entry is 1, if it has one.
    is_scaled: bool,
}

/// A head, and tails that lie side by side.
#[derive(Clone, Copy, Default)]
struct Run {
    head: u32,
    start: u32,
    end: u32,
}

/// Sums of parts, end to end.
pub struct Batch {
    sums: Vec<u64>,
    words: usize,
    pub length: usize,
    room: usize,
    /// For each run: where it begins here, the index of its first tail, and the rank of its head.
    runs: Vec<(u32, u32, u64)>,
    /// Those of each of its heads.
    pub entries: usize,
}

impl Batch {
    pub fn new(room: usize, words: usize) -> Self {
        Self { sums: vec![0; (room + STRIDE) * words], words, length: 0, room, runs: Vec::new(), entries: 0 }
    }

    pub fn sums(&self) -> &[u64] {
        &self.sums[..self.length * self.words]
    }

    /// The ranks of the head and the tail of a part.
    pub fn ranks(&self, index: usize, side: &Side) -> [u64; 2] {
        let (begins, tail, head) = self.runs[self.runs.partition_point(|run| run.0 as usize <= index) - 1];
        [head, side.ranks[tail as usize + index - begins as usize].into()]
    }
}

/// One thread's way through the parts of a side.
pub struct Lister<'a> {
    side: &'a Side,
    sums: &'a Sums,
    /// The heads at hand, with their ranks and what was added to their sums.
    heads: Vec<Head>,
    loaded: (Range<u64>, Sum),
    /// What these have left for the pass, from `taken` on, and the heads after them.
    runs: Vec<Run>,
    taken: usize,
    later: Range<u64>,
    key: u64,
    offset: Sum,
    is_scaled: bool,
}

impl<'a> Lister<'a> {
    pub fn new(side: &'a Side, sums: &'a Sums) -> Self {
        let (heads, runs, offset) = (Vec::new(), Vec::new(), Sum::default());
        Self {
            side,
            sums,
            heads,
            loaded: (0..0, offset),
            runs,
            taken: 0,
            later: 0..0,
            key: 0,
            offset,
            is_scaled: false,
        }
    }

    /// Begins on the parts with these heads and this key. If `is_scaled`, only those count whose first entry is 1.
    pub fn begin(&mut self, heads: Range<u64>, key: u64, offset: Sum, is_scaled: bool) {
        (self.later, self.key, self.offset, self.is_scaled, self.taken) = (heads, key, offset, is_scaled, 0);
        self.runs.clear();
    }

    /// Fills a batch, and says whether parts may be left.
    pub async fn fill(&mut self, batch: &mut Batch) -> bool {
        batch.length = 0;
        batch.runs.clear();
        while batch.length < batch.room {
            if self.taken == self.runs.len() {
                if self.later.is_empty() {
                    return false;
                }
                self.find_runs();
                spend(16 * self.heads.len()).await;
            }
            let may_go_on = match (self.sums.packing.lanes.p == 2, batch.words) {
                (true, 1) => self.copy::<true, 1>(batch),
                (true, 2) => self.copy::<true, 2>(batch),
                (true, _) => self.copy::<true, MOST_WORDS>(batch),
                (false, 1) => self.copy::<false, 1>(batch),
                (false, 2) => self.copy::<false, 2>(batch),
                (false, _) => self.copy::<false, MOST_WORDS>(batch),
            };
            if !may_go_on {
                break;
            }
        }
        self.taken < self.runs.len() || !self.later.is_empty()
    }

    fn load(&mut self, ranks: Range<u64>) {
        let (Side { heads, firsts, .. }, lanes) = (self.side, self.sums.packing.lanes);
        let mut walk = Walk::new(heads, self.sums, ranks.start, self.offset);
        self.heads.clear();
        for _ in ranks.clone() {
            let (&[key, ref sum @ ..], atoms) = (walk.sum(), &walk.atoms);
            let after = atoms.last().map_or(0, |atom| atom / heads.factors + 1);
            // A head that ends early takes the empty tail alone.
            let from =
                if atoms.len() < heads.places.len() { firsts.end } else { after.clamp(firsts.start, firsts.end) };
            self.heads.push(Head {
                key: lanes.negated(key),
                sum: *sum,
                column: (from - firsts.start) as u32,
                entries: atoms.len() as u16,
                is_scaled: atoms.first().is_none_or(|atom| atom % heads.factors == 0),
            });
            walk.advance();
        }
        self.loaded = (ranks, self.offset);
    }

    #[inline(never)]
    fn find_runs(&mut self) {
        let ranks = self.later.start..self.later.end.min(self.later.start + KEPT_HEADS);
        self.later.start = ranks.end;
        if self.loaded != (ranks.clone(), self.offset) {
            self.load(ranks);
        }
        let (lanes, digits, columns) = (self.sums.packing.lanes, self.sums.digits, self.side.firsts.len() + 1);
        let (starts, mut count) = (&self.side.starts[..], 0);
        self.runs.resize(self.heads.len(), Run::default());
        // Without a branch on what is read, the reads overlap.
        for (index, head) in self.heads.iter().enumerate() {
            let row = lanes.number(lanes.add(self.key, head.key), digits) * columns;
            let run = Run { head: index as u32, start: starts[row + head.column as usize], end: starts[row + columns] };
            self.runs[count] = run;
            count += usize::from((run.start < run.end) & (head.is_scaled | !self.is_scaled));
        }
        self.runs.truncate(count);
        self.taken = 0;
    }

    /// Moves runs into the batch, and says whether all have gone in. It takes no heads of different lengths.
    #[inline(never)]
    fn copy<const BINARY: bool, const WORDS: usize>(&mut self, batch: &mut Batch) -> bool {
        tuned(
            #[inline(always)]
            |_| self.copy_runs::<BINARY, WORDS>(batch),
        )
    }

    #[inline(always)]
    fn copy_runs<const BINARY: bool, const WORDS: usize>(&mut self, batch: &mut Batch) -> bool {
        let (lanes, tails) = (self.sums.packing.lanes, self.side.sums.as_chunks::<WORDS>().0);
        let (sums, mut length) = (batch.sums.as_chunks_mut::<WORDS>().0, batch.length);
        while self.taken < self.runs.len() && length < batch.room {
            if CAN_PREFETCH {
                if let Some(later) = self.runs.get(self.taken + AHEAD) {
                    for line in 0..LINES_AHEAD {
                        prefetch(tails, (later.start as usize + line * 8 / WORDS).min(later.end as usize));
                    }
                }
            } else if self.taken.is_multiple_of(GROUP) {
                let mut touched = 0;
                for run in &self.runs[self.taken..self.runs.len().min(self.taken + GROUP)] {
                    touched ^= tails[run.start as usize][0] ^ tails[run.end as usize][0];
                }
                std::hint::black_box(touched);
            }
            let run = &mut self.runs[self.taken];
            let (head, start) = (&self.heads[run.head as usize], run.start as usize);
            if length > 0 && batch.entries != usize::from(head.entries) {
                break;
            }
            let count = (run.end as usize - start).min(batch.room - length);
            batch.runs.push((length as u32, run.start, self.loaded.0.start + u64::from(run.head)));
            batch.entries = head.entries.into();
            let (whole, own) = (count.next_multiple_of(STRIDE), head.sum);
            let from = tails[start..start + whole].as_flattened().as_chunks::<STRIDE>().0;
            let to = sums[length..length + whole].as_flattened_mut().as_chunks_mut::<STRIDE>().0;
            for i in 0..from.len().min(to.len()) {
                add_eight::<BINARY, WORDS>(lanes, &own, &from[i], &mut to[i]);
            }
            (length, run.start) = (length + count, run.start + count as u32);
            self.taken += usize::from(run.start == run.end);
        }
        batch.length = length;
        self.taken == self.runs.len()
    }
}

/// Unrolled by hand, since the wasm is optimised for size.
#[inline(always)]
fn add_eight<const BINARY: bool, const WORDS: usize>(
    lanes: Lanes,
    head: &[u64; MOST_WORDS],
    tails: &[u64; STRIDE],
    sums: &mut [u64; STRIDE],
) {
    macro_rules! add {
        ($($i:literal)+) => { $(
            let (own, pair) = ([head[$i % WORDS], head[($i + 1) % WORDS]], [tails[$i], tails[$i + 1]]);
            [sums[$i], sums[$i + 1]] = if BINARY {
                (u64x2::new(own) ^ u64x2::new(pair)).to_array()
            } else {
                [lanes.add_odd(own[0], pair[0]), lanes.add_odd(own[1], pair[1])]
            };
        )+ };
    }
    add!(0 2 4 6);
}
