//! Good positions on which to shorten a binary code of length 2^k − 1.
//!
//! Shortening costs the rank of the columns removed, which can be less than their number. The words of these
//! codes are polynomials of low degree on F_2^k, so their columns on an affine subspace are dependent.

use crate::algebra::Subspace;
use crate::algebra::integers::divisors;
use crate::code::{Code, CyclicCode};

const ATTEMPTS: usize = 300;

#[derive(Clone)]
pub struct Flat {
    pub positions: Vec<usize>,
    /// For each rank, how many of the first positions have no more than that.
    pub leading: Vec<usize>,
}

/// The flat, among some random ones, with the most positions of rank `rank`, if that is more than `rank`.
pub async fn flat(code: &CyclicCode, rank: usize) -> Option<Flat> {
    let (n, k) = (code.modulus.n, code.modulus.exponent().filter(|_| code.modulus.q() == 2)?);
    let (points, whole) = (code.root().ok()?.powers(), Code::from(code.clone()));
    let matrix = whole.basis().await.ok()?.matrix();
    let mut exponent_of = vec![0; n + 1];
    points.iter().enumerate().for_each(|(exponent, &point)| exponent_of[point] = exponent);
    let (degrees, mut rng) = (divisors(k), fastrand::Rng::with_seed(0));
    let (mut best, mut record) = (None, rank);
    for attempt in 0..ATTEMPTS {
        // Subspaces over a subfield tend to have the lowest rank, so the directions come a line at a time.
        let degree = degrees[attempt / 2 % degrees.len()];
        let mut members = vec![points[rng.u32(..n as u32) as usize]];
        while members.len() < (2 * rank).min(n / 2) {
            let line = rng.u32(..n as u32) as usize;
            for direction in (0..degree).map(|i| points[(line + i * (n / ((1 << degree) - 1))) % n]) {
                if members.len() < 2 * rank && !members.contains(&(members[0] ^ direction)) {
                    (0..members.len()).for_each(|i| members.push(members[i] ^ direction));
                }
            }
        }
        // The degree is low either in β^j or in its inverse, as the search may have found I or −I.
        let position =
            |&point: &usize| if attempt % 2 == 0 { exponent_of[point] } else { (n - exponent_of[point]) % n };
        let positions: Vec<usize> = members.iter().filter(|&&point| point > 0).map(position).collect();
        let leading = Subspace::of_matrix(&matrix.select_columns(&positions)).await.pivot_columns();
        if let Some(&count) = leading.get(rank).filter(|&&count| count > record) {
            (best, record) = (Some(Flat { positions, leading }), count);
        }
    }
    best
}
