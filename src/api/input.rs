//! Turns the sets, polynomials and matrices of a spec into values, and says how each was read.

use super::{Constant, Input};
use crate::algebra::{Element, Field, Matrix, Polynomial, Side, Space, Subspace};
use crate::base::error::{Result, invalid};
use crate::base::limits;
use crate::base::text::{abridged, counted, joined};
use crate::notation::{
    Entries, abridged_polynomial, decode, element_of, elements_hint, parse_element, parse_matrix, parse_polynomial,
    parse_set,
};
use crate::residues::{Modulus, ResidueSet};
use serde::Serialize;

/// How one typed field was understood.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Reading {
    /// The way from the outermost spec to the one with the field.
    pub path: Vec<&'static str>,
    pub field: &'static str,
    /// The value in a standard form, abridged if it is long.
    pub text: String,
    /// What was added, reduced or passed over.
    pub notes: Vec<String>,
}

impl Reading {
    fn new(field: &'static str, text: String, notes: Vec<String>) -> Self {
        Self { path: Vec::new(), field, text, notes }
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
        _ => return Err(invalid!("set", "set must be text or a list of whole numbers.")),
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

pub(super) async fn read_polynomial(
    input: &Input,
    field: &Field,
    name: &'static str,
    descending: bool,
) -> Result<(Polynomial, Reading)> {
    let polynomial = match input {
        Input::Text(text) => parse_polynomial(text, field, name, descending).await?,
        Input::Integers(list) => {
            admit(name, list.len() as u64, false)?;
            let element = |(index, &value): (usize, &i64)| {
                element_of(field, value).ok_or_else(|| {
                    invalid!(
                        name,
                        "{value}, at index {index}, is not in F_{}, whose elements are 0 to {}.",
                        field.q(),
                        field.q() - 1
                    )
                })
            };
            let mut coefficients = list.iter().enumerate().map(element).collect::<Result<Vec<_>>>()?;
            if descending {
                coefficients.reverse();
            }
            Polynomial::new(field, coefficients)
        }
        _ => return Err(invalid!(name, "{name} must be text or a list of coefficients.")),
    };
    let text = abridged_polynomial(&polynomial, 24);
    Ok((polynomial, Reading::new(name, text, Vec::new())))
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

fn entries_of(rows: &[Vec<i32>], field: &Field) -> Result<Entries> {
    Entries::check_count(rows.iter().map(|row| row.len() as u64).sum())?;
    if rows.first().is_none_or(Vec::is_empty) {
        return Err(invalid!("rows", "There is no row here. For the zero code, give one row of zeros."));
    }
    let mut entries = Entries::default();
    for row in rows {
        let start = entries.values.len();
        for &value in row {
            let element = element_of(field, value.into())
                .ok_or_else(|| entries.outside_field(start, &value.to_string(), field.q()))?;
            entries.values.push(element);
        }
        entries.end_row(start)?;
    }
    Ok(entries)
}

/// The span of the rows, or of the columns.
pub(super) async fn read_matrix(input: &Input, field: &Field, transpose: bool) -> Result<(Space, Reading)> {
    let entries = match input {
        Input::Text(text) => parse_matrix(text, field)?,
        Input::Bytes(bytes) => {
            admit("rows", bytes.len() as u64, true)?;
            parse_matrix(&decode(bytes)?, field)?
        }
        Input::Rows(rows) => entries_of(rows, field)?,
        Input::Integers(_) => {
            return Err(invalid!("rows", "rows must be text, a list of rows, or the bytes of a file."));
        }
    };
    let (height, length) =
        if transpose { (entries.columns, entries.height()) } else { (entries.height(), entries.columns) };
    let entry =
        |i: usize, j: usize| entries.values[if transpose { j * entries.columns + i } else { i * entries.columns + j }];
    Matrix::check_shape(field.size(), height.min(length), length, "rows")?;
    let row = |i: u64, row: &mut [u64]| (0..length).for_each(|j| field.layout().set(row, j, entry(i as usize, j)));
    let span = Subspace::span(field, length, height as u64, &row).await;
    let first_row = joined((0..length.min(16)).map(|j| entry(0, j).0), " ");
    let text = format!(
        "a {height} × {length} matrix of rank {}, with first row {first_row}{}",
        span.dimension(),
        if length > 16 { " …" } else { "" }
    );
    let mut notes = entries.notes;
    notes.extend(
        (height > length).then(|| "It has more rows than columns. If the words are its columns, transpose it.".into()),
    );
    Ok((Space::new(Side::Rows, span).await, Reading::new("rows", text, notes)))
}
