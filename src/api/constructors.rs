//! Inputs and queries, from Rust and from untyped fields. Their fields may grow, so other crates make them here and not as literals.

use super::fields::Fields;
use super::{BestCyclicQuery, Constant, FamilyParameters, Input, ShortestQuery};
use crate::base::error::Result;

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

impl BestCyclicQuery {
    pub fn new(q: u64, n: u64, square_distance: u64) -> Self {
        Self { q: Some(q), n, square_distance, dual_distance: None }
    }

    pub(super) fn read(fields: &mut Fields) -> Result<Self> {
        let (q, square_distance, dual_distance) = needs(fields)?;
        Ok(Self { q, n: fields.count("n")?, square_distance, dual_distance })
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
