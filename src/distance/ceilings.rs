//! The largest distance that any linear code of a length and a positive dimension can have.

use num_bigint::BigUint;

/// The most bits of a ball's volume that are computed.
const VOLUME_BITS: u64 = 1 << 17;

/// The largest d with d + ⌈d/q⌉ + … + ⌈d/q^(dimension−1)⌉ ≤ n.
pub fn griesmer(q: usize, n: usize, dimension: usize) -> usize {
    let length = |d: usize| {
        let terms = std::iter::successors(Some(d), |term| Some(term.div_ceil(q))).take(dimension);
        dimension + terms.take_while(|&term| term > 1).map(|term| term - 1).sum::<usize>()
    };
    let (mut fits, mut too_long) = (1, n + 1);
    while too_long - fits > 1 {
        let d = fits.midpoint(too_long);
        if length(d) <= n { fits = d } else { too_long = d }
    }
    fits
}

/// The largest d for which balls of radius ⌊(d−1)/2⌋ around all words fit. `None` for very long codes.
pub fn sphere_packing(q: usize, n: usize, dimension: usize) -> Option<usize> {
    if n as u64 * u64::from(q.ilog2()) > VOLUME_BITS {
        return None;
    }
    let room = BigUint::from(q).pow((n - dimension) as u32);
    let (mut shell, mut ball) = (BigUint::from(1u32), BigUint::from(1u32));
    let fitting_radius = (1..=n / 2).take_while(|&radius| {
        shell = &shell * (n - radius + 1) * (q - 1) / radius;
        ball += &shell;
        ball <= room
    });
    Some((2 * fitting_radius.count() + 2).min(n))
}

/// d(C²) ≤ max(1, n − 2·dim C + 2) (Cascudo, Proposition 2.3, after Randriambololona).
pub fn singleton_like(n: usize, dimension: usize) -> usize {
    (n + 2).saturating_sub(2 * dimension).max(1)
}
