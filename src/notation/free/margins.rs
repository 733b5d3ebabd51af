//! Notes on a table without brackets, where the text alone cannot tell entries from what stands around them.

use crate::base::error::{Changes, Result, invalid};
use crate::base::text::quoted;
use crate::notation::context::claims::Claims;
use crate::notation::context::symbols::Symbols;
use crate::notation::finding::found::{Form, Found};
use crate::notation::scanning::cells::{cells, integer, is_filler};
use crate::notation::scanning::scan::{before, cited, first_line, foot};
use crate::notation::scanning::sizes::sizes_in;
use crate::notation::values::entries::Entries;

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

/// Takes a line such as `4 7`, `4 7 2` or `7,4,3` for what it can be, and refuses one that cannot be right.
pub fn read_sizes(line: &str, entries: &Entries, q: usize, dualises: bool, claims: &mut Claims) -> Result<String> {
    let (height, columns, shown) =
        (entries.height as i64, entries.columns as i64, quoted(line.trim_matches(is_filler)));
    match sizes_in(line).unwrap_or_default()[..] {
        [n, k, d]
            if n >= k
                && k >= 0
                && d <= n
                && (n != height || n == columns)
                && (d != q as i64 || k != height || n != columns) =>
        {
            claims.parameters.push((n as u64, k as u64, true));
            Ok(format!("Took {shown} as n, k and d."))
        }
        [n, k] if n == columns && k != height && k == n - height => {
            let error = invalid!(
                "rows",
                "The first line gives the size {n} × {k}, but {height} rows follow. It fits them as parity checks."
            );
            let changes = Changes { parity_check: Some(true), ..Changes::default() };
            dualises
                .then(|| format!("Took {shown} as n and k."))
                .ok_or_else(|| error.offering("Take them for parity checks".into(), changes))
        }
        [a, b, ..] if ![[height, columns], [columns, height]].contains(&[a, b]) => {
            Err(invalid!("rows", "The first line gives the size {a} × {b}, but {height} rows of {columns} follow."))
        }
        [_, _, given] if given != q as i64 => {
            Err(invalid!("rows", "The first line gives q = {given}, but q is {q}.").offering_q(given as u64))
        }
        _ => Ok(format!("Took {shown} as the size.")),
    }
}
