//! Notes on a table without brackets, where the text alone cannot tell entries from what stands around them.

use super::entries::Entries;
use super::found::{Form, Found};
use super::sizes::sizes_in;
use crate::notation::cells::{cells, integer, is_filler};
use crate::notation::element::Symbols;
use crate::notation::scan::{before, cited, first_line, foot};

/// Whether a matrix has three rows or more, and its first column is 0, 1, 2, … or 1, 2, 3, ….
fn first_column_counts(entries: &Entries) -> bool {
    let first = |row| {
        let mut first = 0;
        entries.for_row(row, |column, value| first = if column == 0 { usize::from(value.0) } else { first });
        first
    };
    let start = first(0);
    entries.height > 2 && entries.columns > 1 && start <= 1 && (1..entries.height).all(|row| first(row) == start + row)
}

fn first_row_counts(entries: &Entries) -> bool {
    let mut row = Vec::new();
    entries.for_row(0, |_, value| row.push(value.0));
    row.len() > 2 && row[0] <= 1 && row.windows(2).all(|pair| pair[1].checked_sub(pair[0]) == Some(1))
}

/// Whether the first row would also be right as the size of the others.
fn could_be_size(row: &str, entries: &Entries) -> bool {
    let (below, columns) = (entries.height as i64 - 1, entries.columns as i64);
    below > 0
        && sizes_in(row).is_some_and(|sizes| {
            sizes.len() == entries.columns && (sizes[..2] == [below, columns] || sizes[..2] == [columns, below])
        })
}

/// A title that could be a row.
pub fn of_title(text: &str, found: &Found, entries: &Entries, symbols: &Symbols) -> Option<String> {
    let above = foot(before(text, found.top())).trim_end_matches(is_filler).rsplit(['\n', '\r']).next()?;
    let elements = cells(above).filter(|cell| integer(cell).is_some_and(|value| symbols.integer(value).is_some()));
    (found.form == Form::Table && entries.columns > 3 && elements.count() >= entries.columns)
        .then(|| format!("{} has enough entries for a row, but was taken for a title.", cited(above)))
}

/// A first row or column that could be something else.
pub fn of_margins(found: &Found, entries: &Entries, is_sized: bool, notes: &mut Vec<String>) {
    let top = first_line(found.body).0;
    if found.form == Form::Labelled {
        notes.push("Took the first column for the names of the rows.".into());
    } else if !is_sized && could_be_size(top, entries) {
        notes.push(format!("Took {} for a row. If it gives the size of the rest, remove it.", cited(top)));
    } else if !is_sized && first_column_counts(entries) {
        notes.push("The first column counts up. If it only numbers the rows, remove it.".into());
    }
    if first_row_counts(entries) {
        notes.push("The first row counts up. If it only numbers the columns, remove it.".into());
    }
}
