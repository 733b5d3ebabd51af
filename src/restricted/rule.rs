//! The rule that defines W: every s cyclically consecutive digits sum to at most m.

use crate::algebra::integers::digits;
use crate::base::error::{Result, invalid};
use crate::base::pause::spend;
use crate::residues::ResidueSet;
use num_bigint::BigUint;

#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub q: usize,
    pub k: usize,
    pub s: usize,
    pub m: usize,
}

impl Rule {
    pub fn new(q: usize, k: usize, s: u64, m: u64) -> Result<Self> {
        if s == 0 || s > k as u64 {
            return Err(invalid!(
                "s",
                "The window length s = {s} must lie between 1 and the number of digits, k = {k}."
            ));
        }
        // No window can exceed s(q − 1), so a larger m says the same.
        Ok(Self { q, k, s: s as usize, m: m.min(s * (q as u64 - 1)) as usize })
    }

    /// Whether the paper bounds the square: m ≤ (s − 1)/2 (Proposition 5.5).
    pub fn paper_bounds_square(self) -> bool {
        2 * self.m < self.s
    }

    /// Whether every string of digits obeys the rule, even that of q^k − 1, which is 0 again.
    pub fn allows_everything(self) -> bool {
        self.m >= self.s * (self.q - 1)
    }

    /// The sums of the k cyclic windows of s digits, by their first position (Definition 5.1).
    pub fn window_sums(self, digits: &[usize]) -> impl Iterator<Item = usize> {
        let mut sum: usize = digits[..self.s].iter().sum();
        let entering = digits[self.s..].iter().chain(digits);
        digits.iter().zip(entering).map(move |(leaving, entering)| {
            let window = sum;
            sum = sum + entering - leaving;
            window
        })
    }

    /// W_(k,s,m) (Definition 5.4). The length q^k − 1 must be within the limits.
    pub async fn members(self) -> ResidueSet {
        let n = self.q.pow(self.k as u32) - 1;
        let (mut members, mut string) = (ResidueSet::empty(n), Vec::with_capacity(self.k));
        for t in 0..n {
            string.clear();
            string.extend(digits(t, self.q, self.k));
            if self.window_sums(&string).all(|sum| sum <= self.m) {
                members.insert(t);
            }
            spend(self.k).await;
        }
        members
    }

    pub fn length(self) -> BigUint {
        BigUint::from(self.q).pow(self.k as u32) - 1u32
    }

    /// B_(k,s,m), the largest member of W.
    pub fn largest(self) -> BigUint {
        self.largest_with_digit_sum(u64::MAX)
    }

    /// B̂_(k,s,2m), which no member of W + W exceeds (Definition 5.8).
    pub fn largest_sum(self) -> BigUint {
        Self { m: 2 * self.m, ..self }.largest_with_digit_sum(2 * (self.m as u64 * self.k as u64 / self.s as u64))
    }

    /// Takes each digit, from the top, as large as the windows through it allow (Section 5.1).
    fn largest_with_digit_sum(self, mut allowance: u64) -> BigUint {
        let Self { q, k, s, m } = self;
        let mut windows = vec![0; k];
        let mut number = BigUint::ZERO;
        for position in 0..k {
            let through = || (0..s).map(|back| (position + k - back) % k);
            let fullest = through().map(|start| windows[start]).max().unwrap_or(0);
            let digit = allowance.min((m - fullest).min(q - 1) as u64) as usize;
            through().for_each(|start| windows[start] += digit);
            allowance -= digit as u64;
            number = number * q + digit;
        }
        number.min(self.length() - 1u32)
    }
}
