//! A. E. Brouwer's bounds on the minimum distance of linear codes (2006), as GUAVA ships them.
//!
//! `scripts/data/brouwer.js` writes the tables. Each has a line for each dimension k with the lower bounds, and then one
//! for each with the upper. A line has a base-36 digit for each length k, k + 1, …: by how much the bound rises, starting
//! from 0. That compresses well. ? is no entry.

use serde::{Deserialize, Serialize};

const TABLES: [&str; 3] = [include_str!("tables/2.txt"), include_str!("tables/3.txt"), include_str!("tables/4.txt")];

/// Brouwer's bounds on the best distance for one length and dimension.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct TableEntry {
    /// The distance of the best known code.
    pub lower: usize,
    /// No code has a larger one.
    pub upper: usize,
}

impl TableEntry {
    /// The entry of Brouwer's tables of 2006, which go up to length 256 over F_2 and F_4, and to 243 over F_3.
    ///
    /// ```
    /// use cyclic_squares::TableEntry;
    ///
    /// assert_eq!(TableEntry::of(2, 24, 12), Some(TableEntry { lower: 8, upper: 8 }));
    /// assert_eq!(TableEntry::of(5, 24, 12), None);
    /// ```
    pub fn of(q: u64, length: u64, dimension: u64) -> Option<Self> {
        let lines = Vec::from_iter(TABLES.get(usize::try_from(q.checked_sub(2)?).ok()?)?.lines());
        let (row, place) = (dimension.checked_sub(1)?, length.checked_sub(dimension)?);
        let bound = |lines: &[&str]| {
            let rises = lines.get(usize::try_from(row).ok()?)?.get(..=usize::try_from(place).ok()?)?;
            let bound: u32 = rises.chars().filter_map(|rise| rise.to_digit(36)).sum();
            (bound > 0 && !rises.ends_with('?')).then_some(bound as usize)
        };
        let (lower, upper) = lines.split_at(lines.len() / 2);
        Some(Self { lower: bound(lower)?, upper: bound(upper)? })
    }
}
