//! Row operations in 128-bit lanes. They are spelled out, as the compiler does not vectorise when it optimises for size.

use super::Element;
use bytemuck::cast;
use wide::{u16x8, u64x2};

/// target ^= source, over their common length.
#[inline]
pub fn xor_words(target: &mut [u64], source: &[u64]) {
    let length = target.len().min(source.len());
    let ((targets, target_rest), (sources, source_rest)) =
        (target[..length].as_chunks_mut::<4>(), source[..length].as_chunks::<4>());
    for (x, y) in targets.iter_mut().zip(sources) {
        let ([a, b], [c, d]): ([u64x2; 2], [u64x2; 2]) = (cast(*x), cast(*y));
        *x = cast([a ^ c, b ^ d]);
    }
    target_rest.iter_mut().zip(source_rest).for_each(|(x, y)| *x ^= y);
}

/// Combines each entry of `target` with that of `source`, over their common length.
#[inline(always)]
fn combine(target: &mut [Element], source: &[Element], operation: impl Fn(u16x8, u16x8) -> u16x8) {
    let length = target.len().min(source.len());
    let ((targets, target_rest), (sources, source_rest)) =
        (target[..length].as_chunks_mut::<8>(), source[..length].as_chunks::<8>());
    targets.iter_mut().zip(sources).for_each(|(x, y)| *x = cast(operation(cast(*x), cast(*y))));
    for (x, y) in target_rest.iter_mut().zip(source_rest) {
        x.0 = operation(u16x8::splat(x.0), u16x8::splat(y.0)).to_array()[0];
    }
}

pub fn xor_elements(target: &mut [Element], source: &[Element]) {
    let length = target.len().min(source.len());
    let whole = length / 8 * 8;
    combine(&mut target[..whole], source, |x, y| x ^ y);
    // Short polynomials are mostly this rest.
    for i in whole..length {
        target[i].0 ^= source[i].0;
    }
}

/// target += factor·source modulo a prime p < 2^15, by Shoup's product, which needs no division.
pub fn add_multiple_mod(target: &mut [Element], source: &[Element], factor: u16, p: u16) {
    let scaled = u16x8::splat(((u32::from(factor) << 16) / u32::from(p)) as u16);
    let (factor, p) = (u16x8::splat(factor), u16x8::splat(p));
    let reduced = |value: u16x8| value.min(value - p);
    combine(target, source, |x, y| reduced(x + reduced(factor * y - scaled.mul_keep_high(y) * p)));
}

/// The inner product over F_2.
pub fn parity(left: &[Element], right: &[Element]) -> u16 {
    let length = left.len().min(right.len());
    let ((lefts, left_rest), (rights, right_rest)) =
        (left[..length].as_chunks::<8>(), right[..length].as_chunks::<8>());
    let lanes = lefts
        .iter()
        .zip(rights)
        .fold(u16x8::splat(0), |sum, (x, y)| sum ^ (cast::<_, u16x8>(*x) & cast::<_, u16x8>(*y)));
    left_rest.iter().zip(right_rest).fold(lanes.reduce_add() & 1, |sum, (x, y)| sum ^ (x.0 & y.0))
}
