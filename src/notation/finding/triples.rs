//! Sparse matrices as text: `(1,2) 1` in Matlab, Octave and SciPy, `<1,2,1>` in Magma, `(0,1): 1` in Sage, and
//! `{1,2} -> 1` in Mathematica.

use crate::algebra::Element;
use crate::base::doubt::Remarks;
use crate::base::error::Result;
use crate::base::text::quoted;
use crate::notation::context::symbols::Symbols;
use crate::notation::scanning::*;
use crate::notation::values::entries::{Entries, Listing};

/// The value that follows a leaf, if that is a row and a column.
pub fn value_after<'a>(leaf: &str, rest: &'a str) -> Option<&'a str> {
    if leaf.starts_with('[') {
        return None;
    }
    let (_, second) = number(&leaf[1..])?;
    number(second.strip_prefix(',')?).filter(|(_, end)| end.len() == 1)?;
    let value = strip(until(head(rest), ",}\r\n"), ":").trim_start_matches("->").trim();
    (opens_with(rest, " \t:-") && is_entry(&value.replace(' ', ""), true)).then_some(value)
}

/// `size` is what the text says of it.
pub fn read(
    text: &str,
    body: &str,
    size: Option<(u64, u64)>,
    symbols: &mut Symbols,
    remarks: &mut Remarks,
) -> Result<Entries> {
    let first = first_line(head(body)).0;
    let base = u64::from(!(has(first, ":") || has(first, ", ") && has(first, ")\t")));
    let adder = symbols.adder();
    let mut each = |visit: &mut dyn FnMut(u64, u64, Element) -> Result<()>| {
        let mut rest = skip(body, "(){}<>,");
        while !rest.is_empty() {
            let place = number(rest).and_then(|(row, rest)| Some((row, number(skip(rest, ","))?)));
            let Some((row, (column, tail))) = place else {
                let message = format!("A row, a column and a value should stand at {}.", quoted(rest));
                return Err(refusal_at(text, first_line(rest).0, &message));
            };
            let tail = skip(tail, ")},:");
            let cell = until(skip(tail.strip_prefix("->").unwrap_or(tail), ""), ",>}\r\n").trim_end();
            visit(row, column, symbols.read(cell).ok_or_else(|| at(text, cell, symbols.refusal(cell, row, column)))?)?;
            rest = skip(after(rest, cell), "(){}<>,");
        }
        Ok(())
    };
    let (mut height, mut columns) = size.unwrap_or_default();
    if size.is_none() {
        remarks.doubt("It does not give its size, so columns of zeros at its end would be missing.".into(), Vec::new());
        each(&mut |row, column, _| {
            (height, columns) =
                (height.max(row.saturating_add(1) - base), columns.max(column.saturating_add(1) - base));
            Ok(())
        })?;
    }
    let mut listing = Listing::new(height, columns, base, adder)?;
    each(&mut |row, column, value| listing.add(row, column, value))?;
    listing.finish()
}
