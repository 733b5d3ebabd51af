//! Turns the sets and polynomials of a spec into values, and says how each was read.

use super::{Constant, Input};
use crate::algebra::{Element, Field, FieldSize, Polynomial};
use crate::base::error::{Offer, Result, invalid};
use crate::base::text::{abridged, counted, joined};
use crate::base::{job::Pending, limits};
use crate::notation::{
    GivenField, PolynomialText, abridged_polynomial, element_of, elements_hint, parse_element, parse_set,
};
use crate::residues::{Modulus, ResidueSet};
use serde::Serialize;

/// How one typed field was understood.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Reading {
    /// The way from the outermost spec to the one with the field.
    pub path: Vec<&'static str>,
    /// The name of the field, as in JSON.
    pub field: &'static str,
    /// The value in a standard form, abridged if it is long.
    pub text: String,
    /// What was added, reduced or passed over.
    pub notes: Vec<String>,
    /// Other ways to read it, which its content cannot rule out.
    pub offers: Vec<Offer>,
}

impl Reading {
    pub(super) fn new(field: &'static str, text: String, notes: Vec<String>) -> Self {
        Self { path: Vec::new(), field, text, notes, offers: Vec::new() }
    }
}

/// Refuses a field by its size alone: the characters or bytes of a text, or the numbers in a list.
pub(super) fn admit(field: &str, size: u64, is_text: bool) -> Result<()> {
    let (limit, what) = match (field, is_text) {
        ("rows", true) => (limits::MATRIX_TEXT, "The length of this text"),
        (_, true) => (limits::TYPED_TEXT, "The length of this text"),
        ("polynomial" | "root", false) => (limits::POLYNOMIAL_LENGTH + 1, "The number of coefficients"),
        (_, false) => (limits::MATRIX_ENTRIES, "The number of entries"),
    };
    limits::at_most(limit, field, what, size).map(drop)
}

/// The set, closed under ×q.
pub(super) fn read_set(input: &Input, modulus: Modulus) -> Result<(ResidueSet, Reading)> {
    let n = modulus.n;
    let (listed, reduced) = match input {
        Input::Text(text) => parse_set(text, n, "set")?,
        Input::Integers(list) => (
            ResidueSet::of(n, list.iter().map(|i| i.rem_euclid(n as i64) as usize)),
            list.iter().any(|i| !(0..n as i64).contains(i)),
        ),
        Input::Rows(_) | Input::Bytes(_) => {
            return Err(invalid!("set", "set must be text or a list of whole numbers."));
        }
    };
    let closed = modulus.closure(listed.iter());
    let added: Vec<usize> = closed.iter().filter(|&i| !listed.contains(i)).collect();
    let mut notes = Vec::from_iter(reduced.then(|| format!("Numbers outside 0 to {} were taken modulo {n}.", n - 1)));
    notes.extend((!added.is_empty()).then(|| {
        format!(
            "Closing it under ×{} added {}: {}.",
            modulus.q(),
            counted(added.len(), "residue"),
            abridged(&added, 16)
        )
    }));
    let text = format!("{{{}}}", abridged(&listed.iter().collect::<Vec<_>>(), 24));
    Ok((closed, Reading::new("set", text, notes)))
}

/// A modulus that is a list of coefficients, as text.
pub(super) fn modulus_as_text(modulus: &Option<Input>) -> Result<Option<String>> {
    match modulus {
        None => Ok(None),
        Some(Input::Text(text)) => Ok(Some(text.clone())),
        Some(Input::Integers(list)) => Ok(Some(format!("[{}]", joined(list.iter().take(1 << 8), ", ")))),
        Some(Input::Rows(_) | Input::Bytes(_)) => {
            Err(invalid!("modulus", "modulus must be text or a list of coefficients."))
        }
    }
}

/// A polynomial whose field has been settled, and which is still to be read.
pub(super) struct TypedPolynomial<'a> {
    input: &'a Input,
    text: Option<Box<PolynomialText>>,
    name: &'static str,
    descending: bool,
    pub field: Field,
    notes: Vec<String>,
}

impl<'a> TypedPolynomial<'a> {
    pub fn new(input: &'a Input, name: &'static str, given: GivenField, descending: bool) -> Result<Self> {
        let (mut text, mut notes) = (None, Vec::new());
        let size = match input {
            Input::Text(source) => {
                given.settle(&text.insert(Box::new(PolynomialText::new(source, name)?)).naming, name, &mut notes)?
            }
            _ => given.size()?,
        };
        Ok(Self { input, text, name, descending, field: size.field(), notes })
    }

    /// Over a field that is known. What its text names may be a subfield or an extension, and does not count.
    pub fn over(input: &'a Input, name: &'static str, size: FieldSize) -> Result<Self> {
        let text =
            if let Input::Text(source) = input { Some(Box::new(PolynomialText::new(source, name)?)) } else { None };
        Ok(Self { input, text, name, descending: false, field: size.field(), notes: Vec::new() })
    }

    /// The dimension that the text gives, and whether it calls this a check polynomial.
    pub fn claims(&self) -> (Option<u64>, bool) {
        self.text.as_ref().map_or((None, false), |text| (text.dimension, text.is_check))
    }

    /// `n` is the length of the code.
    pub fn read(self, n: u64) -> Pending<'a, Result<(Polynomial, Reading)>> {
        let Self { input, text, name, descending, field, mut notes } = self;
        Box::pin(async move {
            let polynomial = match (text, input) {
                (Some(text), _) => {
                    let other = text.length.filter(|&length| length != n);
                    notes.extend(other.map(|length| format!("The text gives length {length}, but n is {n}.")));
                    text.read(&field, name, descending, &mut notes).await?
                }
                (None, Input::Integers(list)) => of_coefficients(list, &field, name, descending)?,
                _ => return Err(invalid!(name, "{name} must be text or a list of coefficients.")),
            };
            let text = abridged_polynomial(&polynomial, 24);
            Ok((polynomial, Reading::new(name, text, notes)))
        })
    }
}

fn of_coefficients(list: &[i64], field: &Field, name: &str, descending: bool) -> Result<Polynomial> {
    admit(name, list.len() as u64, false)?;
    let element = |(index, &value): (usize, &i64)| {
        let q = field.q();
        element_of(field, value).ok_or_else(|| {
            invalid!(name, "{value}, at index {index}, is not in F_{q}, whose elements are 0 to {}.", q - 1)
        })
    };
    let mut coefficients = list.iter().enumerate().map(element).collect::<Result<Vec<_>>>()?;
    if descending {
        coefficients.reverse();
    }
    Ok(Polynomial::new(field, coefficients))
}

/// The λ of x^n − λ, which is 1 if it is left out.
pub(super) fn read_constant(input: &Option<Constant>, field: &Field) -> Result<Element> {
    let q = field.q();
    let constant = match input {
        None => Some(Element::ONE),
        Some(Constant::Text(text)) => parse_element(text, field),
        Some(Constant::Number(number)) => element_of(field, *number),
    };
    match constant {
        Some(Element::ZERO) => Err(invalid!("constant", "The constant cannot be 0. Leave it out for a cyclic code.")),
        Some(constant) => Ok(constant),
        None => {
            Err(invalid!("constant", "The constant must be a non-zero element of F_{q}: {}.", elements_hint(field, 1)))
        }
    }
}
