//! How a code compares with the best of its length and dimension.

use crate::api::building::demands::field_size;
use crate::api::values::fields::Fields;
use crate::base::error::{Result, invalid};
use crate::base::limits;
use crate::base::pause::at_once;
use crate::distance::{Rating, TableEntry, rate};
use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct RatingQuery {
    q: u64,
    length: u64,
    dimension: u64,
    distance: u64,
}

impl RatingQuery {
    pub fn read(fields: &mut Fields) -> Result<Self> {
        Ok(Self {
            q: fields.optional_count("q")?.unwrap_or(2),
            length: fields.count("length")?,
            dimension: fields.count("dimension")?,
            distance: fields.count("distance")?,
        })
    }

    pub fn table_entry(&self) -> Option<TableEntry> {
        TableEntry::of(self.q, self.length, self.dimension)
    }

    pub async fn rate(self, table: Option<TableEntry>) -> Result<Rating> {
        let Self { q, length, dimension, distance } = self;
        let n = limits::at_most(limits::LENGTH, "length", "The length", length)?;
        if dimension == 0 || dimension > length {
            return Err(invalid!("dimension", "The dimension must lie between 1 and the length, {length}."));
        }
        rate(field_size(Some(q))?.q, n, dimension as usize, distance, table).await
    }
}

/// How a code whose distance is at least `distance` compares with the best of its length and dimension.
/// `table` is the entry for them in a table of codes, such as [`TableEntry::of`] gives. Parameters that no code has are refused.
pub fn rating(q: u64, length: u64, dimension: u64, distance: u64, table: Option<TableEntry>) -> Result<Rating> {
    at_once(RatingQuery { q, length, dimension, distance }.rate(table))
}
