//! Inputs and queries, from Rust and from untyped fields. Their fields may grow, so other crates make them here and
//! not as literals.

use super::fields::Fields;
use super::{BestCyclicQuery, Constant, ExportFormat, FamilyParameters, Input, Measure, ShortestQuery};
use crate::base::error::{Result, invalid};
use crate::base::text::quoted;
use crate::diagram::View;

/// The cells of a picture, and the cosets on a page of them.
const DEFAULT_ITEMS: usize = 128;
const MOST_ITEMS: usize = 1 << 12;

impl From<&str> for Input {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<Vec<i64>> for Input {
    fn from(list: Vec<i64>) -> Self {
        Self::Integers(list)
    }
}

impl<const LENGTH: usize> From<[i64; LENGTH]> for Input {
    fn from(list: [i64; LENGTH]) -> Self {
        Self::Integers(list.into())
    }
}

impl From<Vec<Vec<i32>>> for Input {
    fn from(rows: Vec<Vec<i32>>) -> Self {
        Self::Rows(rows)
    }
}

impl From<i64> for Constant {
    fn from(number: i64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Constant {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl FamilyParameters {
    /// The code of length q^k − 1 with 0 in its generating set.
    pub fn new(q: u64, k: u64, s: u64, m: u64) -> Self {
        Self { q: Some(q), k, s, m, without_zero: None }
    }
}

impl Measure {
    pub(super) fn read(fields: &mut Fields) -> Result<Option<Self>> {
        match fields.optional_input("by") {
            Ok(None) => Ok(None),
            Ok(Some(Input::Text(name))) if name == "bch" => Ok(Some(Self::Bch)),
            Ok(Some(Input::Text(name))) if name == "distance" => Ok(Some(Self::Distance)),
            _ => Err(invalid!("by", "by must be bch or distance, or be left out.")),
        }
    }
}

impl ExportFormat {
    pub(super) fn read(fields: &mut Fields) -> Result<Self> {
        let name = fields.text("format")?;
        Ok(match name.as_str() {
            "gap" => Self::Gap,
            "sage" => Self::Sage,
            "magma" => Self::Magma,
            "text" => Self::Text,
            "latex" => Self::Latex,
            "alist" => Self::Alist,
            "matrixMarket" => Self::MatrixMarket,
            _ => {
                return Err(invalid!(
                    "format",
                    "There is no format {}. The formats are gap, sage, magma, text, latex, alist and matrixMarket.",
                    quoted(&name)
                ));
            }
        })
    }
}

impl Default for View {
    /// All of Z/nZ in its own order, in as many cells as JavaScript gets if it names no number.
    fn default() -> Self {
        Self { from: 0, span: usize::MAX, cells: DEFAULT_ITEMS, along_run: false }
    }
}

impl View {
    pub(super) fn read(fields: &mut Fields) -> Result<Self> {
        let (from, span) = (fields.residue("from")?, fields.size_or("span", usize::MAX, 1 << 30)?);
        Ok(Self { from, span, cells: item_count(fields)?, along_run: fields.flag("alongRun")? == Some(true) })
    }
}

pub(super) fn item_count(fields: &mut Fields) -> Result<usize> {
    fields.size_or("count", DEFAULT_ITEMS, MOST_ITEMS)
}

impl BestCyclicQuery {
    /// By the BCH bound, and with nothing asked of the dual.
    pub fn new(q: u64, n: u64, square_distance: u64) -> Self {
        Self { q: Some(q), n, square_distance, dual_distance: None, by: None }
    }

    pub(super) fn read(fields: &mut Fields) -> Result<Self> {
        let (q, square_distance, dual_distance) = needs(fields)?;
        Ok(Self { q, n: fields.count("n")?, square_distance, dual_distance, by: Measure::read(fields)? })
    }
}

impl ShortestQuery {
    /// Up to length 4095, and with nothing asked of the dual.
    pub fn new(q: u64, dimension: u64, square_distance: u64) -> Self {
        Self { q: Some(q), dimension, square_distance, dual_distance: None, max_length: None }
    }

    pub(super) fn read(fields: &mut Fields) -> Result<Self> {
        let (q, square_distance, dual_distance) = needs(fields)?;
        Ok(Self {
            q,
            dimension: fields.count("dimension")?,
            square_distance,
            dual_distance,
            max_length: fields.optional_count("maxLength")?,
        })
    }
}

fn needs(fields: &mut Fields) -> Result<(Option<u64>, u64, Option<u64>)> {
    Ok((fields.optional_count("q")?, fields.count("squareDistance")?, fields.optional_count("dualDistance")?))
}
