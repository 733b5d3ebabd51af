//! LaTeX's matrices, arrays and tables, and plain TeX's `\pmatrix`.

use super::found::{Emit, Form, Found, Fragment, check_matrix_count};
use super::line::is_empty;
use crate::base::error::Result;
use crate::notation::scanning::*;

/// Each environment that has no other in it.
pub fn find<'a>(text: &'a str, found: &mut Vec<Found<'a>>) -> Result<()> {
    for part in text.split("\\begin").skip(1) {
        let name = until(head(part), "}");
        let rows = part.get(name.len() + 1..).unwrap_or_default();
        // The argument that aligns the columns, such as {ccc|c}.
        let alignment = if has(name, "array|tabular") { rows.trim_start().strip_prefix('{') } else { None };
        let columns = alignment.map(|rest| &rest[argument(rest).len()..]);
        match columns.map_or(rows, |rest| rest.strip_prefix('}').unwrap_or(rest)).split_once("\\end") {
            Some((body, _)) if has(name, "matrix|array|tabular") || body.contains('&') => {
                found.push(Found::new(body, Form::Latex));
                check_matrix_count(found)?;
            }
            None if has(name, "matrix") || part.as_bytes().as_ptr_range().end == text.as_bytes().as_ptr_range().end => {
                return Err(refusal_at(text, name, "This environment has no \\end, so rows may be missing."));
            }
            _ => {}
        }
    }
    text.split("\\pmatrix{").skip(1).try_for_each(|part| {
        found.push(Found::new(argument(part), Form::Latex));
        check_matrix_count(found)
    })
}

pub fn pieces<'a>(body: &'a str, emit: Emit<'a, '_>) -> Result<()> {
    let rows = body.split("\\\\").flat_map(|row| row.split("\\hline")).flat_map(|row| row.split("\\cr"));
    rows.filter(|row| !is_empty(skip(row, "\\"))).try_for_each(|row| emit(Fragment::Row(row)))
}
