//! The cyclic codes of the paper, by their parameters.

use super::CyclicCode;
use crate::base::error::{Result, invalid};
use crate::base::text::nearest;
use crate::residues::{Modulus, ResidueSet};
use crate::restricted::Rule;

impl CyclicCode {
    /// The zeros are the cosets of offset, …, offset + distance − 2 (Definition 2.17).
    pub fn bch(modulus: Modulus, distance: u64, offset: usize) -> Result<Self> {
        let n = modulus.n;
        if distance == 0 || distance > n as u64 {
            return Err(invalid!("distance", "The designed distance {distance} must lie between 1 and n = {n}."));
        }
        let zeros = modulus.closure((0..distance as usize - 1).map(|j| (offset + j) % n));
        Ok(Self::new(modulus, zeros.complement()))
    }

    /// The one that has this dimension once it is shortened to `length`.
    pub fn bch_of_dimension(modulus: Modulus, length: u64, dimension: u64, offset: usize) -> Result<Self> {
        let n = modulus.n;
        let dimension = dimension.min(i64::MAX as u64);
        let (mut zeros, mut left, mut above) = (ResidueSet::empty(n), length as i64, None);
        for j in offset.. {
            if left <= dimension as i64 {
                break;
            }
            above = Some(left as u64);
            left -= modulus.add_coset(&mut zeros, j % n) as i64;
        }
        if left != dimension as i64 {
            let offer = nearest("dimension", (left > 0).then_some(left as u64), above);
            return Err(invalid!(
                "dimension",
                "No BCH code of length {length} with the first zero {offset} has dimension {dimension}. {offer}"
            ));
        }
        Ok(Self::new(modulus, zeros.complement()))
    }

    /// I is the union of the cosets that lie within 0, …, t (Theorem 4.1).
    pub fn interval(modulus: Modulus, t: u64) -> Result<Self> {
        let n = modulus.n;
        if t >= n as u64 {
            return Err(invalid!("t", "t = {t} must be less than n = {n}; the square has a bound only for t < n/2."));
        }
        Ok(Self::new(modulus, modulus.closure(t as usize + 1..n).complement()))
    }

    /// I = W_(k,s,m), or that without 0 (Theorems 5.9 and 5.10). For s = k this bounds the digit sum (Corollary 4.5).
    pub async fn restricted_weight(modulus: Modulus, rule: Rule, without_zero: bool) -> Self {
        let mut members = rule.members().await;
        if without_zero {
            members.remove(0);
        }
        Self::new(modulus, members)
    }
}
