//! Finds the matrices in a text that is no file of one fixed format.

use super::blocks::{self, Blanks};
use super::brackets::{self, Brackets, without_title};
use super::found::{Form, Found, check_matrix_count};
use super::labels;
use super::latex;
use super::line::{announces_list, has_group, is_binary, is_empty, is_sizes, names_set, next_filled};
use super::table::Tables;
use crate::base::error::Result;
use crate::notation::context::systems::{Meaning, calls_checks, meaning};
use crate::notation::formats::qext;
use crate::notation::scanning::*;

/// The runs of rows, line by line.
fn runs(text: &str, has_generator: bool, blanks: Blanks) -> Result<Vec<Found<'_>>> {
    let (mut found, mut rest, mut last) = (Vec::new(), text, "");
    if text.contains("\\begin") || text.contains("\\pmatrix") {
        return latex::find(text, &mut found).map(|()| found);
    }
    let (mut brackets, tables) =
        (Brackets::new(text), Tables { has_generator, knows_formulas: blanks == Blanks::Join });
    while !rest.is_empty() {
        let (line, mut below) = first_line(rest);
        let (enclosing, has_group) = (brackets.enclosing(), has_group(line));
        // Within a call or a list there is no table, and a title only where Magma prints several codes.
        let is_balanced = || balance(line) == 0;
        let is_inside = enclosing.is_some()
            && (enclosing == Some(b'(') || brackets.is_in_run() && ends_with(line.trim_end(), ",") || !is_balanced());
        let is_row = brackets.is_in_run() && opens_with(line.trim_start(), "[({") && ends_with(line.trim_end(), "])},");
        // Such a list may be as long as a row.
        let is_announced = ends_with(last.trim_end(), ":")
            && announces_list(last)
            && next_filled(below).is_some_and(|(next, is_apart)| is_apart || is_binary(next) && !is_binary(line));
        last = if is_empty(line) { last } else { line };
        let table = match is_announced && !is_binary(line)
            || is_inside
            || is_row
            || is_empty(line)
            || qext::header(line).is_some()
        {
            true => None,
            false => labels::find(rest, has_generator)
                .or_else(|| if has_group && !has(line, "\\\\") { None } else { tables.find(rest) }),
        };
        if let Some(table) = table {
            brackets.close(&mut found);
            found.push(table);
            (below, last) = (first_line(after(text, table.body)).1, "");
        } else if is_inside
            || (has_group || !is_balanced()) && !brackets::is_title(line, has_generator) && qext::header(line).is_none()
        {
            below = first_line(&text[brackets.read_line(offset(text, line), &mut found)?..]).1;
        } else if !is_empty(line) {
            brackets.close(&mut found);
        }
        check_matrix_count(&found)?;
        rest = below;
    }
    brackets.finish(&mut found).map(|()| found)
}

/// Whether it looks like cosets, cycles or an information set.
fn is_listing(found: &Found) -> bool {
    let first = until(head(found.body), ")}]");
    let is_rows = matches!(found.form, Form::Rows { .. } | Form::Enclosed);
    is_rows
        && starting(first, "(|{|[ ").is_some()
        && first.contains(',')
        && !is_binary(found.body)
        && !has(found.body, " 0,|,0,|(0,|{0,0| 0 |, 0")
        && names(first).next().is_none()
}

fn is_scalar(found: &Found) -> bool {
    found.form == Form::Table && found.body.trim().len() <= 5 && cells(found.body).count() == 1
}

/// Whether one row may well be something else: a number, a message, or a list of residues.
fn is_incidental(text: &str, found: &Found, above: &str) -> bool {
    let (lead, rest) = (lead(above), first_line(head(after(text, found.body))).0);
    let is_named = names(lead).chain(names(rest)).next().is_some() && !has(lead, "mat|code<");
    let has_title = names(foot(above)).next().is_some() && !has(foot(above), "matrix");
    match found.form {
        Form::Enclosed => is_named || parameters(found.body).is_some() || is_listing(found),
        Form::Table => is_scalar(found) || has_title && !is_binary(found.body),
        _ => false,
    }
}

/// Where `blanks` join, a named list beside a matrix is no matrix either, even if it is as long as a row.
pub fn matrices<'a>(cleaned: &'a Cleaned, has_generator: bool, blanks: Blanks) -> Result<Vec<Found<'a>>> {
    let (text, mut all) = (&*cleaned.text, Vec::new());
    for run in runs(text, has_generator, blanks)? {
        blocks::split(cleaned, if blanks == Blanks::Join { without_title(text, run) } else { run }, blanks, &mut all);
        check_matrix_count(&all)?;
    }
    all.iter_mut().for_each(|found| *found = without_title(text, *found));
    if all.len() < 2 {
        return Ok(all);
    }
    // One row is passed over only beside a matrix of which it cannot be a row.
    let shapes: Vec<_> = all.iter().map(|found| found.shape(text)).collect();
    let mut widths = Vec::new();
    for (found, &(height, width)) in all.iter().zip(&shapes) {
        widths.extend(
            (height != 1 && !is_listing(found) && widths.len() < 64 && !widths.contains(&width)).then_some(width),
        );
    }
    let (mut kept, mut end) = (Vec::new(), 0);
    for (index, (found, &(height, width))) in all.iter().zip(&shapes).enumerate() {
        let above = text.get(end..offset(text, found.top())).unwrap_or_default();
        end = offset(text, found.body) + found.body.len();
        let is_title = blanks == Blanks::Join
            && found.form == Form::Enclosed
            && calls_checks(lead(above)).is_none_or(|_| !lead(above).contains(['G', 'H']));
        let is_other =
            !widths.is_empty() && (!widths.contains(&width) || is_title && height == 1) && found.sizes.is_none();
        let is_aside = is_other
            && if height == 1 {
                is_incidental(text, found, above)
            } else {
                is_listing(found) && !has(lead(above), "=|mat")
            };
        let is_vector = height == 1 && !widths.is_empty() && has(lead(above), "vector(|codeword(");
        let is_one_list = found.form == Form::Enclosed && height == 1;
        let claimed = if is_one_list { parameters(found.body) } else { None };
        let is_heading =
            claimed.zip(shapes.get(index + 1)).is_some_and(|((n, _), &(_, next))| n == next as u64 && next != width);
        let is_above_brackets =
            all.get(index + 1).filter(|next| found.form == Form::Table && height == 1 && next.form != Form::Table);
        let is_sized = is_above_brackets.is_some_and(|next| is_sizes(found.body, next.first_row(text)));
        let is_scalar = height == 1
            && is_scalar(found)
            && assignment(lead(above)).is_some_and(|(name, _)| !name.contains(char::is_uppercase));
        let is_set = is_title && height == 1 && names_set(lead(above)) && !is_binary(found.body);
        // As in Rust's [[u8; 7]; 4].
        let is_type = blanks == Blanks::Join && names(head(found.body)).next().and_then(meaning) == Some(Meaning::Type);
        if !(is_aside || is_set || is_type || is_vector || is_heading || is_sized || is_scalar) {
            kept.push(*found);
        }
    }
    Ok(if kept.is_empty() { all } else { kept })
}
