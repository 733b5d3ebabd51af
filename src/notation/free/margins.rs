//! Doubts about a table without brackets, where the text alone cannot tell entries from what stands around them.

use crate::algebra::{Element, Field};
use crate::base::doubt::Remarks;
use crate::base::error::{Offer, Result, invalid, offer};
use crate::base::text::{joined, quoted};
use crate::notation::context::claims::Claims;
use crate::notation::context::symbols::Symbols;
use crate::notation::finding::found::{Form, Found};
use crate::notation::finding::{labels::sets_first_apart, line::announces_list};
use crate::notation::scanning::*;
use crate::notation::values::entries::Entries;
use crate::notation::writing::print::other_modulus_text;

/// An offer rewrites no larger matrix, which would not fit in a link.
const REWRITTEN: usize = 40_000;

/// The offer to put the matrix in the place of its text, without so many rows and columns, and with each entry changed.
pub fn rewritten(
    label: &str,
    entries: &Entries,
    field: &Field,
    [top, left]: [usize; 2],
    change: &dyn Fn(Element) -> Element,
) -> Option<Offer> {
    let row = |row| format!("[{}]", joined(entries.row(row)[left..].iter().map(|&entry| change(entry).0), " "));
    let fits = entries.height > top && entries.height * entries.columns <= REWRITTEN;
    let mut offer =
        fits.then(|| offer!(label, rows: joined((top..entries.height).map(row), "\n"), q: field.q() as u64))?;
    offer.changes.modulus = other_modulus_text(field.size());
    Some(offer)
}

/// Whether at least so many numbers are 0, 1, 2, … or 1, 2, 3, ….
fn counts_up(mut numbers: impl ExactSizeIterator<Item = Element>, least: usize) -> bool {
    numbers.len() >= least
        && numbers.next().is_some_and(|start| {
            start.0 <= 1 && numbers.zip(start.index() + 1..).all(|(number, i)| number.index() == i)
        })
}

/// Whether the first row would also be right as the size of the others.
fn could_be_size(row: &str, entries: &Entries) -> bool {
    let (below, columns) = (entries.height as i64 - 1, entries.columns as i64);
    below > 0
        && sizes_in(row).is_some_and(|sizes| {
            sizes.len() == entries.columns && (sizes[..2] == [below, columns] || sizes[..2] == [columns, below])
        })
}

fn line_above<'a>(text: &'a str, found: &Found) -> &'a str {
    foot(before(text, found.top())).trim_end_matches(is_filler).rsplit(['\n', '\r']).next().unwrap_or_default()
}

/// A title that could be a row.
pub fn doubt_title(text: &str, found: &Found, entries: &Entries, symbols: &Symbols, remarks: &mut Remarks) {
    let above = line_above(text, found);
    let elements = cells(above).filter(|cell| integer(cell).is_some_and(|value| symbols.integer(value).is_some()));
    if found.form == Form::Table && entries.columns > 3 && elements.count() >= entries.columns && !announces_list(above)
    {
        remarks.doubt(format!("{} has enough entries for a row, but was taken for a title.", cited(above)), Vec::new());
    }
}

/// A first row or column that could be something else. Rows that happen to count up are common, so that alone is a
/// doubt only if it goes on for long, or past all other entries.
pub fn doubt_margins(
    text: &str,
    found: &Found,
    entries: &Entries,
    field: &Field,
    is_sized: bool,
    remarks: &mut Remarks,
) {
    let (top, &Entries { height, columns, .. }) = (first_line(found.body).0, entries);
    let mut add = |is_doubt, text: &str, label, margins| {
        let offer = rewritten(label, entries, field, margins, &|entry| entry);
        remarks.add(is_doubt, text.into(), Vec::from_iter(offer.filter(|_| is_doubt)))
    };
    let stands_out = |[top, left]: [usize; 2], last: Element| {
        (top..height).all(|row| entries.row(row)[left..].iter().all(|entry| entry.0 < last.0))
    };
    let first = |row| {
        let mut first = Element::ZERO;
        entries.for_row(row, |column, value| first = if column == 0 { value } else { first });
        first
    };
    let above = line_above(text, found);
    let is_header = above.contains(is_delimiter) || above.ends_with(|c: char| c.is_ascii_digit());
    let is_named = is_header && sets_first_apart(above) && cells(above).count() == columns;
    if found.form == Form::Labelled {
        add(false, "Took the first column for the names of the rows.", "", [height, 0]);
    } else if !is_sized && could_be_size(top, entries) {
        let text = format!("Took {} for a row. If it gives the size of the rest, remove it.", cited(top));
        add(true, &text, "Remove the first row", [1, 0]);
    } else if !is_sized && columns > 1 && counts_up((0..height).map(first), if is_named { 2 } else { 3 }) {
        let is_doubt = is_named || height > 4 || stands_out([0, 1], first(height - 1));
        let text = "The first column counts up. If it only numbers the rows, remove it.";
        add(is_doubt, text, "Remove the first column", [0, 1]);
    }
    if columns <= field.q() && counts_up(entries.row(0).into_iter(), 3) {
        let row = entries.row(0);
        let is_doubt = height > 1 && (row[0].is_zero() && columns > 3 || stands_out([1, 0], row[columns - 1]));
        let text = "The first row counts up. If it only numbers the columns, remove it.";
        add(is_doubt, text, "Remove the first row", [1, 0]);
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
            dualises.then(|| format!("Took {shown} as n and k.")).ok_or_else(|| error.offering(Offer::checks()))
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
