//! A matrix as it was read: all its entries, or only those that a sparse file lists.

use crate::algebra::Element;
use crate::base::error::{Result, invalid, too_large};
use crate::base::limits;
use crate::base::order::sort_numbers;
use crate::base::text::grouped;

#[derive(Clone, Debug, PartialEq)]
enum Storage {
    /// Row after row.
    Rows(Vec<Element>),
    Columns(Vec<Element>),
    /// Ascending keys: the index of an entry in the rows end to end, and below it 16 bits with its value.
    Listed(Vec<u64>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entries {
    pub height: usize,
    pub columns: usize,
    storage: Storage,
}

pub fn check_count(count: u64) -> Result<usize> {
    limits::at_most(limits::MATRIX_ENTRIES, "rows", "The number of entries", count)
}

/// Refuses a size that a file declares, before anything is allocated for it.
pub fn check_declared(height: u64, columns: u64) -> Result<(usize, usize)> {
    if height.max(1).saturating_mul(columns) > limits::MATRIX_ENTRIES {
        let [height, columns, most] = [height, columns, limits::MATRIX_ENTRIES].map(grouped);
        return Err(too_large!(
            "rows",
            "This file declares a {height} × {columns} matrix. With its zeros, that is past the limit of {most} entries."
        ));
    } else if columns == 0 {
        return Err(invalid!("rows", "This file declares a matrix with no columns, and a code needs one."));
    }
    Ok((height as usize, columns as usize))
}

impl Entries {
    pub fn dense(values: Vec<Element>, columns: usize) -> Self {
        Self { height: values.len() / columns, columns, storage: Storage::Rows(values) }
    }

    /// One row, cut into several.
    pub fn in_rows_of(self, columns: usize) -> Result<Self> {
        if !self.columns.is_multiple_of(columns) {
            return Err(invalid!("rows", "{} entries do not make rows of {columns}.", self.columns));
        }
        Ok(Self { height: self.columns / columns, columns, ..self })
    }

    pub fn transposed(self) -> Self {
        let (height, columns) = (self.columns, self.height);
        let storage = match self.storage {
            Storage::Rows(values) => Storage::Columns(values),
            Storage::Columns(values) => Storage::Rows(values),
            Storage::Listed(mut keys) => {
                for key in &mut keys {
                    let index = (*key >> 16) as usize;
                    *key = ((index % height * columns + index / height) as u64) << 16 | *key & 0xffff;
                }
                sort_numbers(&mut keys);
                Storage::Listed(keys)
            }
        };
        Self { height, columns, storage }
    }

    /// Calls `set` with the column and value of each entry of a row, perhaps leaving out zeros.
    #[inline(always)]
    pub fn for_row(&self, row: usize, mut set: impl FnMut(usize, Element)) {
        let (values, start, step) = match &self.storage {
            Storage::Rows(values) => (values, row * self.columns, 1),
            Storage::Columns(values) => (values, row, self.height),
            Storage::Listed(keys) => {
                let start = |row: usize| keys.partition_point(|key| ((key >> 16) as usize) < row * self.columns);
                for &key in &keys[start(row)..start(row + 1)] {
                    set((key >> 16) as usize - row * self.columns, Element(key as u16));
                }
                return;
            }
        };
        for column in 0..self.columns {
            set(column, values[start + column * step]);
        }
    }
}

/// Collects the entries that a sparse file lists.
pub struct Listing {
    pub height: usize,
    pub columns: usize,
    /// The number of the first row and column: 0 or 1.
    base: u64,
    keys: Vec<u64>,
}

impl Listing {
    pub fn new(height: u64, columns: u64, base: u64) -> Result<Self> {
        let (height, columns) = check_declared(height, columns)?;
        Ok(Self { height, columns, base, keys: Vec::new() })
    }

    pub fn add(&mut self, row: u64, column: u64, value: Element) -> Result<()> {
        let Self { height, columns, base, .. } = *self;
        let (i, j) = (row.wrapping_sub(base), column.wrapping_sub(base));
        if i >= height as u64 || j >= columns as u64 {
            return Err(invalid!(
                "rows",
                "A {height} × {columns} matrix has no entry in row {row}, column {column}. This format counts both from {base}."
            ));
        } else if self.keys.len() == height * columns {
            return Err(invalid!(
                "rows",
                "More entries are listed than a {height} × {columns} matrix has, so some are listed twice."
            ));
        }
        self.keys.push((i * columns as u64 + j) << 16 | u64::from(value.0));
        Ok(())
    }

    pub fn finish(self) -> Result<Entries> {
        let Self { height, columns, base, mut keys } = self;
        sort_numbers(&mut keys);
        if let Some(pair) = keys.windows(2).find(|pair| pair[0] >> 16 == pair[1] >> 16) {
            let (row, column) = ((pair[0] >> 16) / columns as u64 + base, (pair[0] >> 16) % columns as u64 + base);
            return Err(invalid!(
                "rows",
                "The entry in row {row}, column {column} is listed twice. Programs differ on whether the two add up, so list it once."
            ));
        }
        Ok(Entries { height, columns, storage: Storage::Listed(keys) })
    }
}
