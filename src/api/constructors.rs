//! Inputs and queries, from Rust and from untyped fields. Their fields may grow, so other crates make them here and not as literals.

use super::fields::Fields;
use super::{BestCyclicQuery, Constant, FamilyParameters, Input, Measure, ShortestQuery};
use crate::base::error::{Result, invalid};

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

impl BestCyclicQuery {
    pub fn new(q: u64, n: u64, square_distance: u64) -> Self {
        Self { q: Some(q), n, square_distance, dual_distance: None, by: None }
    }

    pub(super) fn read(fields: &mut Fields) -> Result<Self> {
        let (q, square_distance, dual_distance) = needs(fields)?;
        Ok(Self { q, n: fields.count("n")?, square_distance, dual_distance, by: Measure::read(fields)? })
    }
}

impl ShortestQuery {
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
