//! Vectors over F_q packed into machine words. Unused places at the end are always zero.

use super::{Element, Field, FieldSize, simd};
use crate::base::bits::ones;
use bytemuck::{cast_slice, cast_slice_mut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// F_2: 64 entries to a word.
    Bits,
    /// F_3 and F_4: 64 entries to two words, which hold their low and their high bits.
    Planes,
    /// Any other field: four entries to a word.
    Lanes,
}

impl Layout {
    #[inline(always)]
    pub fn of(size: FieldSize) -> Self {
        match size.q {
            2 => Self::Bits,
            3 | 4 => Self::Planes,
            _ => Self::Lanes,
        }
    }

    /// The words that hold `length` entries. Always a whole number of the layout's units, and never none.
    pub fn words(self, length: usize) -> usize {
        let length = length.max(1);
        match self {
            Self::Bits => length.div_ceil(64),
            Self::Planes => 2 * length.div_ceil(64),
            Self::Lanes => 2 * length.div_ceil(8),
        }
    }

    /// The first word of a block of 64 entries.
    pub fn block_start(self, block: usize) -> usize {
        block * self.words(64)
    }

    #[inline(always)]
    pub fn get(self, row: &[u64], i: usize) -> Element {
        let bit = |word: usize| (row[word] >> (i % 64)) as u16 & 1;
        match self {
            Self::Bits => Element(bit(i / 64)),
            Self::Planes => Element(bit(i / 64 * 2) | bit(i / 64 * 2 + 1) << 1),
            Self::Lanes => cast_slice(row)[i],
        }
    }

    #[inline]
    pub fn set(self, row: &mut [u64], i: usize, value: Element) {
        let put = |word: &mut u64, bit: u16| *word = *word & !(1 << (i % 64)) | u64::from(bit) << (i % 64);
        match self {
            Self::Bits => put(&mut row[i / 64], value.0),
            Self::Planes => {
                put(&mut row[i / 64 * 2], value.0 & 1);
                put(&mut row[i / 64 * 2 + 1], value.0 >> 1);
            }
            Self::Lanes => cast_slice_mut(row)[i] = value,
        }
    }

    /// Which of the 64 entries of a block are not zero.
    #[inline(always)]
    pub fn support(self, row: &[u64], block: usize) -> u64 {
        match self {
            Self::Bits => row[block],
            Self::Planes => row[2 * block] | row[2 * block + 1],
            Self::Lanes => {
                let lanes = cast_slice::<u64, u16>(&row[16 * block..]).iter().take(64);
                lanes.enumerate().fold(0, |mask, (i, &lane)| mask | u64::from(lane != 0) << i)
            }
        }
    }

    /// The non-zero entries, with their positions.
    pub fn entries(self, row: &[u64]) -> impl Iterator<Item = (usize, Element)> {
        let blocks = 0..row.len().div_ceil(self.words(64));
        blocks
            .flat_map(move |block| ones(self.support(row, block)).map(move |bit| 64 * block + bit))
            .map(move |i| (i, self.get(row, i)))
    }

    pub fn weight(self, row: &[u64]) -> usize {
        (0..row.len().div_ceil(self.words(64))).map(|block| self.support(row, block).count_ones() as usize).sum()
    }
}

fn ternary_sum([a1, a2]: [u64; 2], [b1, b2]: [u64; 2]) -> [u64; 2] {
    let differ = (a1 | b2) ^ (a2 | b1);
    [differ ^ (a2 | b2), differ ^ (a1 | b1)]
}

fn plane_product(q: usize, [a0, a1]: [u64; 2], [b0, b1]: [u64; 2]) -> [u64; 2] {
    // In F_4, a² = a + 1. In F_3 the terms never overlap, so xor serves as or.
    let carry = if q == 4 { a1 & b1 } else { 0 };
    [(a0 & b0) ^ (a1 & b1), (a0 & b1) ^ (a1 & b0) ^ carry]
}

/// The planes of the vector whose entries are all `value`.
fn splat(value: Element) -> [u64; 2] {
    [u64::from(value.0 & 1).wrapping_neg(), u64::from(value.0 >> 1).wrapping_neg()]
}

/// Arithmetic on packed rows.
impl Field {
    #[inline(always)]
    pub fn layout(&self) -> Layout {
        Layout::of(self.size())
    }

    /// target += factor·source, over their common length.
    #[inline]
    pub fn add_row(&self, target: &mut [u64], source: &[u64], factor: Element) {
        if self.q() > 2 {
            self.add_wide_row(target, source, factor);
        } else if !factor.is_zero() {
            simd::xor_words(target, source);
        }
    }

    fn add_wide_row(&self, target: &mut [u64], source: &[u64], factor: Element) {
        if self.layout() == Layout::Lanes {
            return self.add_multiple(cast_slice_mut(target), cast_slice(source), factor);
        }
        let pairs = target.as_chunks_mut::<2>().0.iter_mut().zip(source.as_chunks::<2>().0);
        match (self.q(), factor.0) {
            (_, 0) => {}
            (3, 1) => pairs.for_each(|(x, &y)| *x = ternary_sum(*x, y)),
            (3, _) => pairs.for_each(|(x, y)| *x = ternary_sum(*x, [y[1], y[0]])),
            _ => pairs.for_each(|(x, &y)| {
                let term = plane_product(4, y, splat(factor));
                *x = [x[0] ^ term[0], x[1] ^ term[1]];
            }),
        }
    }

    pub fn scale_row(&self, row: &mut [u64], factor: Element) {
        match self.layout() {
            _ if factor == Element::ONE => {}
            Layout::Bits => row.fill(0),
            Layout::Planes => {
                row.as_chunks_mut::<2>().0.iter_mut().for_each(|x| *x = plane_product(self.q(), *x, splat(factor)))
            }
            Layout::Lanes => cast_slice_mut(row).iter_mut().for_each(|x| *x = self.mul(*x, factor)),
        }
    }

    /// target ∗= source, entry by entry.
    pub fn multiply_row(&self, target: &mut [u64], source: &[u64]) {
        match self.layout() {
            Layout::Bits => target.iter_mut().zip(source).for_each(|(x, y)| *x &= y),
            Layout::Planes => {
                let pairs = target.as_chunks_mut::<2>().0.iter_mut().zip(source.as_chunks::<2>().0);
                pairs.for_each(|(x, &y)| *x = plane_product(self.q(), *x, y));
            }
            Layout::Lanes => {
                cast_slice_mut(target).iter_mut().zip(cast_slice(source)).for_each(|(x, &y)| *x = self.mul(*x, y))
            }
        }
    }

    pub fn pack(&self, word: &[Element]) -> Vec<u64> {
        let layout = self.layout();
        let mut row = vec![0; layout.words(word.len())];
        word.iter().enumerate().for_each(|(i, &value)| layout.set(&mut row, i, value));
        row
    }

    pub fn unpack(&self, row: &[u64], length: usize) -> Vec<Element> {
        (0..length).map(|i| self.layout().get(row, i)).collect()
    }
}
