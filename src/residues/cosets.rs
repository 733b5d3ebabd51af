//! Cyclotomic cosets: the orbits of Z/nZ under multiplication by q (Cascudo, Definition 2.14).

use super::ResidueSet;
use crate::algebra::FieldSize;
use crate::algebra::integers::{gcd, mul_mod, order_mod, prime_factors, primitive_exponent};
use crate::base::error::{Result, invalid};
use crate::base::{limits, text::nearest};

/// A length n together with a field size q that is coprime to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modulus {
    pub size: FieldSize,
    pub n: usize,
}

impl Modulus {
    pub fn new(size: FieldSize, n: u64) -> Result<Self> {
        limits::at_most(limits::CYCLIC_LENGTH, "n", "The length n", n)?;
        let q = size.q as u64;
        if n == 0 {
            return Err(invalid!("n", "The length n must be at least 1."));
        }
        if gcd(n, q) != 1 {
            let offer = nearest("length", Some(n - 1), Some(n + 1).filter(|&above| above <= limits::CYCLIC_LENGTH));
            return Err(invalid!("n", "n = {n} is not coprime to q = {q}, so x^n − 1 has repeated roots. {offer}"));
        }
        Ok(Self { size, n: n as usize })
    }

    /// n = q^k − 1.
    pub fn primitive(size: FieldSize, k: u64) -> Result<Self> {
        let largest = (limits::CYCLIC_LENGTH + 1).ilog(size.q as u64);
        if k == 0 {
            return Err(invalid!("k", "k must be at least 1, since the length is q^k − 1."));
        }
        limits::at_most(largest.into(), "k", &format!("For the length {}^k − 1, k", size.q), k)?;
        Ok(Self { size, n: size.q.pow(k as u32) - 1 })
    }

    pub fn q(self) -> usize {
        self.size.q
    }

    /// The k with n = q^k − 1, if there is one.
    pub fn exponent(self) -> Option<usize> {
        primitive_exponent(self.q(), self.n)
    }

    /// Whether n = −1 in F_q. The parity symbol of a word is then the value of its polynomial at the point 0.
    pub fn extends_by_origin(self) -> bool {
        (self.n + 1).is_multiple_of(self.size.p)
    }

    /// The r for which F_(q^r) is the least field with a primitive n-th root of unity.
    pub fn order(self) -> usize {
        order_mod(self.q(), self.n)
    }

    /// i, qi, q²i, …
    pub fn coset(self, i: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(i), move |&j| Some(mul_mod(j, self.q(), self.n)).filter(|&next| next != i))
    }

    /// The least member of the coset of i.
    pub fn leader(self, i: usize) -> usize {
        self.coset(i).fold(i, usize::min)
    }

    /// The union of the cosets of these residues.
    pub fn closure(self, members: impl IntoIterator<Item = usize>) -> ResidueSet {
        let mut set = ResidueSet::empty(self.n);
        members.into_iter().for_each(|i| _ = self.add_coset(&mut set, i));
        set
    }

    /// Adds the coset of i to a union of cosets, and says by how much that grew.
    pub fn add_coset(self, set: &mut ResidueSet, i: usize) -> usize {
        if set.contains(i) { 0 } else { self.coset(i).map(|j| set.insert(j)).count() }
    }

    /// The least member of each coset of a union of cosets, ascending.
    pub fn leaders(self, set: &ResidueSet) -> Vec<usize> {
        let mut seen = ResidueSet::empty(self.n);
        set.iter().filter(|&i| self.add_coset(&mut seen, i) > 0).collect()
    }

    /// The leaders of all cosets, and for each residue the index of its own among them.
    pub fn partition(self) -> (Vec<usize>, Vec<u32>) {
        let leaders = self.leaders(&ResidueSet::whole(self.n));
        let mut index = vec![0; self.n];
        for (&leader, number) in leaders.iter().zip(0..) {
            self.coset(leader).for_each(|i| index[i] = number);
        }
        (leaders, index)
    }

    /// The units of Z/nZ up to sign and powers of q, which change no run's length; ascending from 1.
    pub fn multipliers(self) -> Vec<usize> {
        let n = self.n;
        let primes = prime_factors(n as u64).into_iter().map(|p| p as usize);
        let mut seen = ResidueSet::of(n, primes.flat_map(|p| (0..n).step_by(p)));
        let mut multipliers = vec![1];
        self.add_coset(&mut seen, 1 % n);
        self.add_coset(&mut seen, n - 1);
        for u in 2..n.div_ceil(2) {
            if self.add_coset(&mut seen, u) > 0 {
                self.add_coset(&mut seen, n - u);
                multipliers.push(u);
            }
        }
        multipliers
    }
}
