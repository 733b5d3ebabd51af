//! One thread's table: the left parts of a pass, sorted into buckets by their next checks.

use super::sums::{MOST_WORDS, Sums};
use crate::base::processor::{prefetch, tuned};
use crate::distance::kernels::lanes::MIXER;
use std::ops::Range;

/// Sums are compared this many at a time.
const TOGETHER: usize = 4;
/// With vectors, the buckets of so many sums are drawn into the cache before any is compared.
const GROUP: usize = 64;

/// The slots that are compared with each sum at least, where its bucket holds `mean` on average. Few buckets have more,
/// so the end of the loop can be predicted, and the reads for the next sums need not wait for it.
pub fn span(mean: f64) -> usize {
    ((mean + 1.7 * mean.sqrt()) as usize + 1).min(MOST_SPAN).next_multiple_of(TOGETHER)
}
const MOST_SPAN: usize = 64;

/// Takes sums that agree on the checks to one bucket.
#[derive(Clone, Copy)]
struct Hash {
    checks: u64,
    factor: u64,
    mask: usize,
}

impl Hash {
    #[inline(always)]
    fn of<const BITS: bool>(self, word: u64) -> usize {
        (if BITS { word } else { (word & self.checks).wrapping_mul(self.factor) >> 40 }) as usize & self.mask
    }
}

pub struct Table {
    words: usize,
    is_binary: bool,
    /// The highest bit of each symbol, and its other bits.
    tops: u64,
    lows: u64,
    hash: Hash,
    /// Where each bucket begins, and where the last ends.
    starts: Vec<u32>,
    sorted: Vec<u64>,
    /// For each of those, its index before sorting.
    pub origins: Vec<u32>,
    /// How many values the checks can have, as far as the buckets tell them apart.
    values: f64,
    /// Of the buckets' sizes.
    mean: f64,
    span: usize,
    pub fullest: usize,
}

/// Calls the copy of a function that is compiled for the sums of this table.
macro_rules! specialised {
    ($table:ident.$function:ident($($argument:expr),*)) => {
        match ($table.is_binary, $table.words) {
            (true, 1) => $table.$function::<true, 1>($($argument),*),
            (true, 2) => $table.$function::<true, 2>($($argument),*),
            (true, _) => $table.$function::<true, MOST_WORDS>($($argument),*),
            (false, 1) => $table.$function::<false, 1>($($argument),*),
            (false, 2) => $table.$function::<false, 2>($($argument),*),
            (false, _) => $table.$function::<false, MOST_WORDS>($($argument),*),
        }
    };
}

impl Table {
    pub fn new(sums: &Sums, slots: usize) -> Self {
        let (packing, is_odd) = (sums.packing, sums.packing.lanes.p != 2);
        let ones = (0..packing.per_word()).fold(0u64, |ones, symbol| ones | 1 << (symbol * packing.bits));
        let tops = ones << (packing.bits - 1);
        let check_bits = (sums.checks.min(packing.per_word()) * packing.bits) as u32;
        let buckets = slots.next_power_of_two().min(1 << check_bits.min(24));
        let checks = u64::MAX.checked_shr(64 - check_bits).unwrap_or(0);
        Self {
            words: packing.words,
            is_binary: packing.bits == 1,
            tops,
            lows: tops - ones,
            hash: Hash { checks, factor: if is_odd { MIXER } else { 1 << 40 }, mask: buckets - 1 },
            starts: vec![0; buckets + 1],
            sorted: vec![0; (slots + MOST_SPAN) * packing.words],
            origins: vec![0; slots],
            values: (buckets as f64).min((packing.lanes.p as f64).powi((sums.checks * packing.degree) as i32)),
            mean: 0.0,
            span: 0,
            fullest: 0,
        }
    }

    pub fn fill(&mut self, sums: &[u64]) {
        self.mean = (sums.len() / self.words) as f64 / self.values;
        self.span = span(self.mean);
        specialised!(self.sort(sums));
    }

    #[inline(never)]
    fn sort<const BITS: bool, const WORDS: usize>(&mut self, sums: &[u64]) {
        let (hash, sums, sorted) = (self.hash, sums.as_chunks::<WORDS>().0, self.sorted.as_chunks_mut::<WORDS>().0);
        self.starts.fill(0);
        self.starts[hash.mask + 1] = sums.len() as u32;
        let ends = &mut self.starts[..=hash.mask];
        for sum in sums {
            ends[hash.of::<BITS>(sum[0])] += 1;
        }
        let (mut end, mut fullest) = (0, 0);
        for count in ends.iter_mut() {
            (end, fullest) = (end + *count, fullest | *count);
            *count = end;
        }
        let origins = &mut self.origins[..sums.len()];
        let sorted = &mut sorted[..sums.len()];
        for (index, sum) in sums.iter().enumerate() {
            let end = &mut ends[hash.of::<BITS>(sum[0])];
            let slot = *end - 1;
            (*end, sorted[slot as usize], origins[slot as usize]) = (slot, *sum, index as u32);
        }
        self.fullest = fullest as usize;
    }

    /// The slots of the bucket of a sum.
    pub fn bucket(&self, sum: &[u64]) -> Range<usize> {
        let bucket = self.hash.of::<false>(sum[0]);
        self.starts[bucket] as usize..self.starts[bucket + 1] as usize
    }

    pub fn distance(&self, slot: usize, sum: &[u64]) -> u32 {
        let own = &self.sorted[slot * self.words..];
        own.iter().zip(sum).map(|(a, b)| weight::<false>(a ^ b, self.tops, self.lows)).sum()
    }

    /// The index of the first of these sums that may be within `limit` of one in its bucket. Up to that, it counts
    /// the pairs that share a bucket.
    pub fn first_near(&self, sums: &[u64], limit: u32, pairs: &mut u64) -> Option<usize> {
        specialised!(self.scan(sums, limit, pairs))
    }

    #[inline(never)]
    fn scan<const BITS: bool, const WORDS: usize>(&self, sums: &[u64], limit: u32, pairs: &mut u64) -> Option<usize> {
        tuned(
            #[inline(always)]
            |instructions| match self.mean {
                _ if !instructions.counts_in_vectors() => self.compare::<BITS, WORDS>(sums, limit, pairs),
                ..2.7 => self.compare_in_vectors::<BITS, WORDS, 4>(sums, limit, pairs),
                ..5.7 => self.compare_in_vectors::<BITS, WORDS, 8>(sums, limit, pairs),
                _ => self.compare_in_vectors::<BITS, WORDS, 12>(sums, limit, pairs),
            },
        )
    }

    /// `SLOTS` are compared without a branch, which the compiler turns into vectors. Most buckets should have no more.
    #[inline(always)]
    fn compare_in_vectors<const BITS: bool, const WORDS: usize, const SLOTS: usize>(
        &self,
        sums: &[u64],
        limit: u32,
        pairs: &mut u64,
    ) -> Option<usize> {
        let Self { hash, tops, lows, .. } = *self;
        let (sums, sorted) = (sums.as_chunks::<WORDS>().0, self.sorted.as_chunks::<WORDS>().0);
        let (starts, ends) = (&self.starts[..=hash.mask], &self.starts[1..][..=hash.mask]);
        let (mut buckets, mut count) = ([(0, 0); GROUP], 0);
        for (group, sums) in sums.chunks(GROUP).enumerate() {
            for (sum, own) in sums.iter().zip(&mut buckets) {
                let bucket = hash.of::<BITS>(sum[0]);
                *own = (starts[bucket], ends[bucket]);
                prefetch(sorted, own.0 as usize);
                prefetch(sorted, own.0 as usize + SLOTS - 1);
            }
            for (index, (sum, &(start, end))) in sums.iter().zip(&buckets).enumerate() {
                count += u64::from(end - start);
                let mut slot = start as usize;
                loop {
                    // The sign of this tells whether any distance is within the limit.
                    let mut margins = 0u64;
                    for own in &sorted[slot..slot + SLOTS] {
                        margins |= distance::<BITS, WORDS>(sum, own, tops, lows).wrapping_sub(u64::from(limit) + 1);
                    }
                    if (margins as i64) < 0 {
                        *pairs += count;
                        return Some(group * GROUP + index);
                    }
                    slot += SLOTS;
                    if slot >= end as usize {
                        break;
                    }
                }
            }
        }
        *pairs += count;
        None
    }

    #[inline(always)]
    fn compare<const BITS: bool, const WORDS: usize>(
        &self,
        sums: &[u64],
        limit: u32,
        pairs: &mut u64,
    ) -> Option<usize> {
        let Self { hash, tops, lows, span, .. } = *self;
        let (sums, sorted) = (sums.as_chunks::<WORDS>().0, self.sorted.as_chunks::<WORDS>().0);
        let (starts, ends) = (&self.starts[..=hash.mask], &self.starts[1..][..=hash.mask]);
        let mut count = 0;
        for (index, &sum) in sums.iter().enumerate() {
            let bucket = hash.of::<BITS>(sum[0]);
            let (slot, end) = (starts[bucket] as usize, ends[bucket] as usize);
            count += end - slot;
            for slots in sorted[slot..(end + TOGETHER - 1).max(slot + span)].as_chunks::<TOGETHER>().0 {
                // A closure would not be inlined.
                macro_rules! is_near {
                    ($($i:literal)+) => { $(distance::<BITS, WORDS>(&sum, &slots[$i], tops, lows) as u32 <= limit)||+ };
                }
                if is_near!(0 1 2 3) {
                    *pairs += count as u64;
                    return Some(index);
                }
            }
        }
        *pairs += count as u64;
        None
    }
}

/// The non-zero symbols of a word.
#[inline(always)]
fn weight<const BITS: bool>(word: u64, tops: u64, lows: u64) -> u32 {
    (if BITS { word } else { (((word & lows) + lows) | word) & tops }).count_ones()
}

#[inline(always)]
fn distance<const BITS: bool, const WORDS: usize>(a: &[u64; WORDS], b: &[u64; WORDS], tops: u64, lows: u64) -> u64 {
    macro_rules! sum {
        ($($i:literal)+) => { 0 $(+ if $i < WORDS { u64::from(weight::<BITS>(a[$i % WORDS] ^ b[$i % WORDS], tops, lows)) } else { 0 })+ };
    }
    sum!(0 1 2 3)
}
