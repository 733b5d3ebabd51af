//! The sumset of two large sets, as the support of an exact convolution.

use super::ResidueSet;
use crate::algebra::integers::power_by;
use crate::base::pause::spend;

/// 119·2^23 + 1: a prime with roots of unity of order 2^23, and above every count that can occur.
const PRIME: u32 = 998_244_353;
const GENERATOR: u32 = 3;
/// −1/PRIME modulo 2^32.
const NEGATED_INVERSE: u32 = 998_244_351;

/// Montgomery's product a·b/2^32. The stray factors do not matter, as only zeros are told from non-zeros.
#[inline]
fn multiply(a: u32, b: u32) -> u32 {
    let product = u64::from(a) * u64::from(b);
    reduced(((product + u64::from((product as u32).wrapping_mul(NEGATED_INVERSE)) * u64::from(PRIME)) >> 32) as u32)
}

#[inline]
fn reduced(value: u32) -> u32 {
    value.min(value.wrapping_sub(PRIME))
}

fn montgomery(value: u32) -> u32 {
    ((u64::from(value) << 32) % u64::from(PRIME)) as u32
}

/// The powers of a root of unity of order `size`, in bit-reversed order: one for each block of butterflies.
async fn twiddles(size: usize, inverse: bool) -> Vec<u32> {
    let mut table = vec![montgomery(1)];
    while 2 * table.len() < size {
        let step = (PRIME - 1) / (4 * table.len() as u32);
        let exponent = if inverse { PRIME - 1 - step } else { step };
        let root =
            power_by(&montgomery(GENERATOR), &exponent.into(), montgomery(1), async |&a, &b| multiply(a, b)).await;
        (0..table.len()).for_each(|i| table.push(multiply(table[i], root)));
    }
    table
}

fn butterflies(values: &mut [u32], half: usize, twiddles: &[u32], butterfly: impl Fn(u32, u32, u32) -> (u32, u32)) {
    for (block, &twiddle) in values.chunks_exact_mut(2 * half).zip(twiddles) {
        let (low, high) = block.split_at_mut(half);
        low.iter_mut().zip(high).for_each(|(a, b)| (*a, *b) = butterfly(*a, *b, twiddle));
    }
}

async fn transform(set: &ResidueSet, size: usize, twiddles: &[u32]) -> Vec<u32> {
    let mut values = vec![0; size];
    set.iter().for_each(|i| values[i] = 1);
    for level in (0..size.ilog2()).rev() {
        butterflies(&mut values, 1 << level, twiddles, |a, b, twiddle| {
            let b = multiply(b, twiddle);
            (reduced(a + b), reduced(a + PRIME - b))
        });
        spend(size).await;
    }
    values
}

/// A + B by the number-theoretic transform, in O(n log n).
pub async fn sumset(a: &ResidueSet, b: &ResidueSet) -> ResidueSet {
    let n = a.n();
    let size = (2 * n).next_power_of_two();
    let forward = twiddles(size, false).await;
    let mut values = transform(a, size, &forward).await;
    let other = if a == b { values.clone() } else { transform(b, size, &forward).await };
    values.iter_mut().zip(other).for_each(|(x, y)| *x = multiply(*x, y));
    let backward = twiddles(size, true).await;
    for level in 0..size.ilog2() {
        butterflies(&mut values, 1 << level, &backward, |a, b, twiddle| {
            (reduced(a + b), multiply(a + PRIME - b, twiddle))
        });
        spend(size).await;
    }
    ResidueSet::of(n, (0..n).filter(|&i| values[i] != 0 || values[i + n] != 0))
}
