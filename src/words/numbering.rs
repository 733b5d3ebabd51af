//! Short vectors over F_q as numbers, for a table with a place for each.
//!
//! The *number* of a vector has its entries for digits in base q, the first entry highest. Adding vectors adds the
//! base-p digits of their numbers without a carry. For p = 2 that is an xor. Otherwise each digit is *spread* into a lane
//! with a bit to spare, and all lanes of a machine word are added and reduced at once.

use crate::algebra::{Element, Field};

/// The most bits of a spread vector that are looked up at once. One lane of the largest prime has as many.
const CHUNK_BITS: u32 = 17;

pub struct Numbering {
    field: Field,
    p: u64,
    lane_bits: u32,
    /// A 1 in the lowest bit of each lane.
    ones: u64,
    /// What a sum needs in each lane to reach the spare bit exactly where it has reached p.
    bias: u64,
    chunk_bits: u32,
    /// The number of each chunk of lanes, and how many numbers a chunk has.
    chunks: Vec<u32>,
    chunk_base: usize,
}

impl Numbering {
    /// q^length may be at most 2^24.
    pub fn new(field: &Field, length: usize) -> Self {
        let p = field.size().p as u64;
        let lane_bits = if p == 2 { 1 } else { p.ilog2() + 2 };
        let ones = (0..length * field.size().e).fold(0, |ones, _| ones << lane_bits | 1);
        let lanes = if p == 2 { 0 } else { CHUNK_BITS / lane_bits };
        let number = |chunk: u64| {
            let digit = |lane: u32| chunk >> (lane * lane_bits) & ((1 << lane_bits) - 1);
            (0..lanes).rev().fold(0, |number, lane| number * p + digit(lane)) as u32
        };
        Self {
            field: field.clone(),
            p,
            lane_bits,
            ones,
            bias: ones * (1u64 << (lane_bits - 1)).saturating_sub(p),
            chunk_bits: lanes * lane_bits,
            chunks: (0..1 << (lanes * lane_bits)).map(number).collect(),
            chunk_base: (p as usize).pow(lanes),
        }
    }

    pub fn number(&self, vector: &[Element]) -> usize {
        vector.iter().fold(0, |number, entry| number * self.field.q() + entry.index())
    }

    pub fn scaled(&self, mut number: usize, factor: Element) -> usize {
        if factor == Element::ONE {
            return number;
        }
        let (q, mut product, mut place) = (self.field.q(), 0, 1);
        while number > 0 {
            product += place * self.field.mul(Element((number % q) as u16), factor).index();
            (number, place) = (number / q, place * q);
        }
        product
    }

    /// For a vector other than 0, the multiple whose first non-zero entry is 1.
    pub fn monic(&self, number: usize) -> usize {
        let mut leading = number;
        while leading >= self.field.q() {
            leading /= self.field.q();
        }
        self.scaled(number, self.field.inv(Element(leading as u16)))
    }

    #[inline(always)]
    pub fn spread(&self, mut number: usize) -> u64 {
        if self.p == 2 {
            return number as u64;
        }
        let (p, mut spread, mut shift) = (self.p as usize, 0, 0);
        while number > 0 {
            spread |= ((number % p) as u64) << shift;
            (number, shift) = (number / p, shift + self.lane_bits);
        }
        spread
    }

    /// The number of the sum of two spread vectors.
    #[inline(always)]
    pub fn sum(&self, a: u64, b: u64) -> usize {
        if self.p == 2 {
            return (a ^ b) as usize;
        }
        let mut lanes = a + b - ((a + b + self.bias) >> (self.lane_bits - 1) & self.ones) * self.p;
        let (mut number, mut place) = (0, 1usize);
        while lanes > 0 {
            number += place * self.chunks[lanes as usize & (self.chunks.len() - 1)] as usize;
            (lanes, place) = (lanes >> self.chunk_bits, place.wrapping_mul(self.chunk_base));
        }
        number
    }
}
