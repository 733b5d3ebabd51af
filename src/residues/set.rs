//! A subset of Z/nZ.

use crate::algebra::integers::mul_mod;
use crate::base::bits::{BitSet, words_for};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ResidueSet {
    n: usize,
    bits: Vec<u64>,
}

impl ResidueSet {
    pub fn empty(n: usize) -> Self {
        Self { n, bits: vec![0; words_for(n)] }
    }

    pub fn whole(n: usize) -> Self {
        Self::empty(n).complement()
    }

    /// The set of these residues, each below n.
    pub fn of(n: usize, members: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self::empty(n);
        members.into_iter().for_each(|i| set.insert(i));
        set
    }

    pub fn n(&self) -> usize {
        self.n
    }

    pub fn len(&self) -> usize {
        self.bits.size()
    }

    pub fn is_empty(&self) -> bool {
        self.bits.iter().all(|&word| word == 0)
    }

    #[inline]
    pub fn contains(&self, i: usize) -> bool {
        self.bits.holds(i)
    }

    #[inline]
    pub fn insert(&mut self, i: usize) {
        self.bits.include(i);
    }

    #[inline]
    pub fn remove(&mut self, i: usize) {
        self.bits.exclude(i);
    }

    /// The members, ascending.
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.bits.members()
    }

    pub fn complement(&self) -> Self {
        let mut bits: Vec<u64> = self.bits.iter().map(|word| !word).collect();
        if let Some(last) = bits.last_mut() {
            *last &= u64::MAX >> (self.n.next_multiple_of(64) - self.n);
        }
        Self { n: self.n, bits }
    }

    pub fn union(&self, other: &Self) -> Self {
        Self { n: self.n, bits: self.bits.iter().zip(&other.bits).map(|(a, b)| a | b).collect() }
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.bits.iter().zip(&other.bits).all(|(a, b)| a & !b == 0)
    }

    pub fn scaled(&self, factor: usize) -> Self {
        Self::of(self.n, self.iter().map(|i| mul_mod(i, factor, self.n)))
    }

    pub fn negated(&self) -> Self {
        self.scaled(self.n - 1)
    }
}
