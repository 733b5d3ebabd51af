//! The inner loops: Hamming distances from one packed row to each row of a table.
//!
//! The weight of x − y is the distance from x to y, so the loops need no field arithmetic.

use crate::algebra::Layout;
use crate::base::processor::tuned;
use bytemuck::cast;
use wide::u16x8;

/// The standard deviations by which the weight of a random row must clear the limit: one in some 2,000 then passes.
const DEVIATIONS: f64 = 3.3;

#[inline(always)]
fn bits<const WIDTH: usize>(a: &[u64; WIDTH], b: &[u64; WIDTH]) -> u32 {
    let word = |i: usize| if i < WIDTH { (a[i] ^ b[i]).count_ones() } else { 0 };
    word(0) + word(1) + word(2) + word(3)
}

#[inline(always)]
fn planes<const WIDTH: usize>(a: &[u64; WIDTH], b: &[u64; WIDTH]) -> u32 {
    let block = |i: usize| if i < WIDTH { ((a[i] ^ b[i]) | (a[i + 1] ^ b[i + 1])).count_ones() } else { 0 };
    block(0) + block(2)
}

// The next three are plain loops, since a chain of iterators would not be inlined.

#[inline(always)]
fn many_bits(a: &[u64], b: &[u64]) -> u32 {
    let ((fours, rest), (other_fours, other_rest), mut sum) = (a.as_chunks::<4>(), b.as_chunks::<4>(), 0);
    for i in 0..fours.len().min(other_fours.len()) {
        sum += bits(&fours[i], &other_fours[i]);
    }
    for i in 0..rest.len().min(other_rest.len()) {
        sum += (rest[i] ^ other_rest[i]).count_ones();
    }
    sum
}

#[inline(always)]
fn many_planes(a: &[u64], b: &[u64]) -> u32 {
    let (a, b, mut sum) = (a.as_chunks::<2>().0, b.as_chunks::<2>().0, 0);
    for i in 0..a.len().min(b.len()) {
        sum += planes(&a[i], &b[i]);
    }
    sum
}

#[inline(always)]
fn many_lanes(a: &[u64], b: &[u64]) -> u32 {
    /// The lanes of so many pairs of words cannot overflow when they are added up.
    const PART: usize = 1 << 12;
    let (a, b, mut sum) = (a.as_chunks::<2>().0, b.as_chunks::<2>().0, 0);
    let (length, mut start) = (a.len().min(b.len()), 0);
    while start < length {
        let mut lanes = u16x8::splat(0);
        for i in start..length.min(start + PART) {
            lanes += (cast::<_, u16x8>(a[i]) ^ cast::<_, u16x8>(b[i])).min(u16x8::splat(1));
        }
        (sum, start) = (sum + u32::from(lanes.reduce_add()), start + PART);
    }
    sum
}

/// The index of the first row of `table` within distance `limit` of `target`. Rows are as wide as `target`.
pub fn first_within(layout: Layout, target: &[u64], table: &[u64], limit: u32) -> Option<usize> {
    match (layout, target.len()) {
        (Layout::Bits, 1) => first_of_width::<1>(target, table, limit, bits),
        (Layout::Bits, 2) => first_of_width::<2>(target, table, limit, bits),
        (Layout::Bits, 3) => first_of_width::<3>(target, table, limit, bits),
        (Layout::Bits, 4) => first_of_width::<4>(target, table, limit, bits),
        (Layout::Bits, _) => first_of_any(target, table, limit, many_bits),
        (Layout::Planes, 2) => first_of_width::<2>(target, table, limit, planes),
        (Layout::Planes, 4) => first_of_width::<4>(target, table, limit, planes),
        (Layout::Planes, _) => first_of_any(target, table, limit, many_planes),
        (Layout::Lanes, _) => first_of_any(target, table, limit, many_lanes),
    }
}

#[inline(always)]
fn first_of_any(target: &[u64], table: &[u64], limit: u32, distance: impl Fn(&[u64], &[u64]) -> u32) -> Option<usize> {
    tuned(
        #[inline(always)]
        |_| {
            for (index, row) in table.chunks_exact(target.len()).enumerate() {
                if distance(target, row) <= limit {
                    return Some(index);
                }
            }
            None
        },
    )
}

/// With the width known, the target stays in registers; with eight rows to a turn, the loop costs little.
/// Each width is a function of its own, since a browser optimises a small one sooner.
#[inline(never)]
fn first_of_width<const WIDTH: usize>(
    target: &[u64],
    table: &[u64],
    limit: u32,
    distance: impl Fn(&[u64; WIDTH], &[u64; WIDTH]) -> u32,
) -> Option<usize> {
    let (target, rows) = (*target.first_chunk::<WIDTH>()?, table.as_chunks::<WIDTH>().0);
    tuned(
        #[inline(always)]
        |_| {
            let mut passed = 0;
            for [a, b, c, d, e, f, g, h] in rows.as_chunks::<8>().0 {
                let near = |row| distance(&target, row) <= limit;
                if near(a) || near(b) || near(c) || near(d) || near(e) || near(f) || near(g) || near(h) {
                    break;
                }
                passed += 8;
            }
            while passed < rows.len() && distance(&target, &rows[passed]) > limit {
                passed += 1;
            }
            (passed < rows.len()).then_some(passed)
        },
    )
}

/// Counts the rows of `table` by their distance from `target`.
pub fn tally(layout: Layout, target: &[u64], table: &[u64], counts: &mut [u64]) {
    match (layout, target.len()) {
        (Layout::Bits, 1) => tally_of_width::<1>(target, table, counts, bits),
        (Layout::Bits, 2) => tally_of_width::<2>(target, table, counts, bits),
        (Layout::Bits, _) => tally_of_any(target, table, counts, many_bits),
        (Layout::Planes, 2) => tally_of_width::<2>(target, table, counts, planes),
        (Layout::Planes, _) => tally_of_any(target, table, counts, many_planes),
        (Layout::Lanes, _) => tally_of_any(target, table, counts, many_lanes),
    }
}

#[inline(always)]
fn tally_of_any(target: &[u64], table: &[u64], counts: &mut [u64], distance: impl Fn(&[u64], &[u64]) -> u32) {
    tuned(
        #[inline(always)]
        |_| {
            for row in table.chunks_exact(target.len()) {
                counts[distance(target, row) as usize] += 1;
            }
        },
    )
}

#[inline(never)]
fn tally_of_width<const WIDTH: usize>(
    target: &[u64],
    table: &[u64],
    counts: &mut [u64],
    distance: impl Fn(&[u64; WIDTH], &[u64; WIDTH]) -> u32,
) {
    let Some(&target) = target.first_chunk::<WIDTH>() else { return };
    tuned(
        #[inline(always)]
        |_| {
            for row in table.as_chunks::<WIDTH>().0 {
                counts[distance(&target, row) as usize] += 1;
            }
        },
    )
}

/// How many words of a row of `length` entries to look at, so that a random row rarely passes for one of
/// weight at most `limit`. Those that pass are then weighed in full.
pub fn filter_width(layout: Layout, q: usize, length: usize, limit: usize) -> usize {
    let (share, step) = (1.0 - 1.0 / q as f64, if layout == Layout::Lanes { 8 } else { 64 });
    let enough = |&entries: &usize| {
        let mean = entries as f64 * share;
        mean - DEVIATIONS * (mean / q as f64).sqrt() > limit as f64 + 0.5
    };
    layout.words((step..length).step_by(step).find(enough).unwrap_or(length))
}
