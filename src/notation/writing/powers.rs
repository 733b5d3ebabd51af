//! The elements of F_q(β) as a textbook writes them.

use super::print::{element_text, in_letter, lone_element, notation_in, power_text, sum_text};
use crate::algebra::{Element, Field, Polynomial, Root};
use crate::base::elements::ElementNotation;

/// The largest field whose elements are looked up among the powers of β.
const LOOKED_UP: u64 = 1 << 20;
/// The most terms that are written out.
const TERMS: usize = 12;

pub struct PowerNames {
    /// How the root is written where its exponent is a letter.
    pub letter: &'static str,
    field: Field,
    /// The root, if it lies in F_q and follows a chosen notation. No element is then written as a power of it.
    value: Option<Element>,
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
        let (field, value) = (root.field().clone(), root.value().filter(|_| ElementNotation::chosen().is_some()));
        let is_a = value == Some(field.root()) && notation_in(&field) == ElementNotation::Powers;
        Self { letter: if is_a { "a" } else { letter }, field, value, exponents }
    }

    /// β^exponent.
    pub fn power(&self, exponent: usize) -> String {
        match self.value {
            Some(value) => lone_element(&self.field, self.field.pow(value, exponent as u64)),
            None if exponent == 0 => "1".into(),
            None => power_text(self.letter, exponent),
        }
    }

    /// The number whose base-q digits are an element's coordinates, if the field is small enough to be looked up.
    fn number(&self, value: &Polynomial) -> Option<usize> {
        let digits = value.coefficients().iter().rev();
        (!self.exponents.is_empty()).then(|| digits.fold(0, |number, c| number * self.field.q() + c.index()))
    }

    /// That of the power of β which an element is, if it is known to be one.
    pub fn exponent(&self, value: &Polynomial) -> Option<usize> {
        (*self.exponents.get(self.number(value)?)? as usize).checked_sub(1)
    }

    /// An element of F_q as such, and any other in the chosen notation, with β in the place of a. One whose exponent or
    /// number is not known is a polynomial in β.
    pub fn element(&self, value: &Polynomial) -> String {
        let is_numbered = self.field.size().e > 1 && notation_in(&self.field) == ElementNotation::Numbers;
        let short = match ElementNotation::chosen() {
            _ if value.degree() == 0 => None,
            Some(ElementNotation::Polynomials) => None,
            chosen if is_numbered || chosen == Some(ElementNotation::Numbers) => {
                self.number(value).map(|number| number.to_string())
            }
            _ => self.exponent(value).map(|exponent| self.power(exponent)),
        };
        short.unwrap_or_else(|| in_letter(value, self.letter, TERMS))
    }

    /// A polynomial in x with such coefficients, the lowest first.
    pub fn polynomial(&self, f: &[Polynomial]) -> String {
        let degrees: Vec<usize> = (0..f.len()).filter(|&degree| !f[degree].is_zero()).collect();
        let coefficient = |degree: usize| match self.element(&f[degree]) {
            _ if f[degree].degree() == 0 => element_text(&self.field, f[degree].coefficient(0)),
            sum if sum.contains(' ') && degree > 0 => format!("({sum})"),
            term => term,
        };
        sum_text(&degrees, &coefficient, "x", TERMS)
    }
}
