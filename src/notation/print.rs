//! Polynomials as text that this crate, GAP, Sage and Magma can all read.

use crate::algebra::{Element, Field, Polynomial};
use num_bigint::{BigInt, Sign};

/// An integer in a prime field, and otherwise a power of a.
pub(super) fn element_text(field: &Field, x: Element) -> String {
    if field.size().e == 1 || x.0 <= 1 { x.0.to_string() } else { power_text("a", field.log(x)) }
}

fn power_text(base: &str, exponent: usize) -> String {
    if exponent == 1 { base.into() } else { format!("{base}^{exponent}") }
}

fn term_text(coefficient: String, variable: &str, degree: usize) -> String {
    match (coefficient.as_str(), degree) {
        (_, 0) => coefficient,
        ("1", _) => power_text(variable, degree),
        _ => format!("{coefficient}*{}", power_text(variable, degree)),
    }
}

/// Such as `x^2 + a*x + 1`.
pub fn polynomial_text(f: &Polynomial) -> String {
    let terms = f.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    let terms: Vec<String> = terms.map(|(degree, &c)| term_text(element_text(f.field(), c), "x", degree)).collect();
    if terms.is_empty() { "0".into() } else { terms.join(" + ") }
}

/// A monic polynomial in X with these descending coefficients, such as `X^3 - X^2 - 1`.
pub fn integer_polynomial_text(descending: &[BigInt]) -> String {
    let mut text = String::new();
    for (c, degree) in descending.iter().zip((0..descending.len()).rev()).filter(|(c, _)| c.sign() != Sign::NoSign) {
        if !text.is_empty() {
            text += if c.sign() == Sign::Minus { " - " } else { " + " };
        }
        text += &term_text(c.magnitude().to_string(), "X", degree);
    }
    text
}
