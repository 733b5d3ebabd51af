//! The elements of F_q(β) as a textbook writes them.

use super::print::{in_letter, power_text, sum_text};
use crate::algebra::{Polynomial, Root};

/// The largest field whose elements are looked up among the powers of β.
const LOOKED_UP: u64 = 1 << 20;
/// The most terms that are written out.
const TERMS: usize = 12;

pub struct PowerNames {
    letter: &'static str,
    /// For the number whose digits are an element's coordinates, one more than its exponent; 0 if it has none.
    exponents: Vec<u32>,
}

impl PowerNames {
    pub fn new(root: &Root, letter: &'static str) -> Self {
        let degree = root.minimal_polynomial.degree();
        let size = (root.field().q() as u64).checked_pow(degree as u32).filter(|&size| degree > 1 && size <= LOOKED_UP);
        let mut exponents = vec![0; size.unwrap_or(0) as usize];
        if size.is_some() {
            root.powers().into_iter().zip(1..).for_each(|(number, exponent)| exponents[number] = exponent);
        }
        Self { letter, exponents }
    }

    /// β^exponent.
    pub fn power(&self, exponent: usize) -> String {
        if exponent == 0 { "1".into() } else { power_text(self.letter, exponent) }
    }

    /// That of the power of β which an element is, if it is known to be one.
    pub fn exponent(&self, value: &Polynomial) -> Option<usize> {
        if self.exponents.is_empty() {
            return None;
        }
        let digits = value.coefficients().iter().rev();
        let number = digits.fold(0, |number, c| number * value.field().q() + c.index());
        (*self.exponents.get(number)? as usize).checked_sub(1)
    }

    /// An element of F_q as such, any other as a power of β if it is known to be one, and else as a polynomial in β.
    pub fn element(&self, value: &Polynomial) -> String {
        match self.exponent(value) {
            Some(exponent) if value.degree() > 0 => self.power(exponent),
            _ => in_letter(value, self.letter, TERMS),
        }
    }

    /// A polynomial in x with such coefficients, the lowest first.
    pub fn polynomial(&self, f: &[Polynomial]) -> String {
        let degrees: Vec<usize> = (0..f.len()).filter(|&degree| !f[degree].is_zero()).collect();
        let coefficient = |degree: usize| match self.element(&f[degree]) {
            sum if sum.contains(' ') && degree > 0 => format!("({sum})"),
            term => term,
        };
        sum_text(&degrees, &coefficient, "x", TERMS)
    }
}
