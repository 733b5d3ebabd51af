//! Polynomials as text that this crate, GAP, Sage and Magma can all read.

use crate::algebra::integers::digits;
use crate::algebra::{Element, Field, FieldSize, Polynomial};
use crate::base::elements::ElementNotation;
use crate::base::text::joined;
use num_bigint::{BigInt, Sign};

/// The size from which the elements of a field are bytes or more, and are known by their numbers.
const NUMBERED: usize = 256;

/// What the chosen notation comes to for the elements of this field. Without a choice, texts have powers.
pub fn notation_in(field: &Field) -> ElementNotation {
    match ElementNotation::chosen() {
        _ if field.size().e == 1 => ElementNotation::Numbers,
        Some(ElementNotation::Auto) if field.q() >= NUMBERED => ElementNotation::Numbers,
        Some(own @ (ElementNotation::Numbers | ElementNotation::Polynomials)) => own,
        _ if field.has_primitive_root() => ElementNotation::Powers,
        _ => ElementNotation::Polynomials,
    }
}

/// A number, a power of a, or a sum such as `(a^2+1)`.
pub fn element_text(field: &Field, x: Element) -> String {
    let (FieldSize { p, e, .. }, notation) = (field.size(), notation_in(field));
    if notation == ElementNotation::Numbers || x.0 <= 1 {
        return x.0.to_string();
    } else if notation == ElementNotation::Powers {
        return power_text("a", field.log(x));
    }
    let sum = digits_text(&digits(x.index(), p, e).collect::<Vec<_>>(), "a").replace(' ', "");
    if sum.contains('+') { format!("({sum})") } else { sum }
}

/// The same where it is no part of a term. In a chosen notation, a sum then has no brackets.
pub fn lone_element(field: &Field, x: Element) -> String {
    let text = element_text(field, x);
    if ElementNotation::chosen().is_some() { text.replace(['(', ')'], "") } else { text }
}

/// The polynomial with these ascending coefficients in a prime field.
fn digits_text(digits: &[usize], letter: &str) -> String {
    let degrees: Vec<usize> = (0..digits.len()).rev().filter(|&degree| digits[degree] > 0).collect();
    sum_text(&degrees, &|degree| digits[degree].to_string(), letter, usize::MAX)
}

/// The polynomial that defines a field, with integer coefficients.
pub fn modulus_text(size: FieldSize) -> String {
    digits_text(&size.modulus(), "x")
}

/// The same, unless it is Conway's.
pub fn other_modulus_text(size: FieldSize) -> Option<String> {
    size.other_modulus.map(|_| modulus_text(size))
}

pub fn power_text(base: &str, exponent: usize) -> String {
    if exponent == 1 { base.into() } else { format!("{base}^{exponent}") }
}

fn term_text(coefficient: String, variable: &str, degree: usize) -> String {
    match (coefficient.as_str(), degree) {
        (_, 0) => coefficient,
        ("1", _) => power_text(variable, degree),
        _ => format!("{coefficient}*{}", power_text(variable, degree)),
    }
}

/// The sum of these terms, each a degree and its coefficient. Of more than `most`, the middle is left out.
pub fn sum_text(degrees: &[usize], coefficient: &dyn Fn(usize) -> String, variable: &str, most: usize) -> String {
    let term = |&degree: &usize| term_text(coefficient(degree), variable, degree);
    let sum = |degrees: &[usize]| joined(degrees.iter().map(term), " + ");
    match degrees.len() {
        0 => "0".into(),
        terms if terms > most => {
            format!("{} + … + {}", sum(&degrees[..most / 2]), sum(&degrees[terms - most.div_ceil(6)..]))
        }
        _ => sum(degrees),
    }
}

/// Such as `x^2 + a*x + 1`.
pub fn polynomial_text(f: &Polynomial) -> String {
    abridged_polynomial(f, usize::MAX)
}

/// The same with at most about this many terms.
pub fn abridged_polynomial(f: &Polynomial, most: usize) -> String {
    in_letter(f, "x", most)
}

/// A polynomial over F_q in this letter, with at most about this many terms.
pub fn in_letter(f: &Polynomial, letter: &str, most: usize) -> String {
    if f.degree() == 0 {
        return lone_element(f.field(), f.coefficient(0));
    }
    let degrees: Vec<usize> = (0..=f.degree()).rev().filter(|&degree| !f.coefficient(degree).is_zero()).collect();
    sum_text(&degrees, &|degree| element_text(f.field(), f.coefficient(degree)), letter, most)
}

/// x^n − λ, for a sentence.
pub fn binomial_text(field: &Field, n: usize, constant: Element) -> String {
    format!("x^{n} − {}", element_text(field, constant))
}

/// How the elements of a field from `least` on may be written, for a refusal.
pub fn elements_hint(field: &Field, least: usize) -> String {
    let range = match field.q() - 1 - least {
        0 => least.to_string(),
        1 => format!("{least} or {}", least + 1),
        _ => format!("{least} to {}", field.q() - 1),
    };
    range + if field.size().e > 1 { ", or a power of a" } else { "" }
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
