//! Rows on lines of their own: plain text, CSV, Markdown, and what GAP, Matlab, Julia and Macaulay2 display.

use super::found::{Emit, Form, Found, Fragment};
use super::line::{Line, classify, has_decimal_commas, has_group, is_binary, is_empty, is_sizes, next_filled, width};
use crate::base::error::Result;
use crate::notation::scanning::*;

/// Whether a line of numbers is too unlike the row below it to be one too: it counts the matrices, or describes this one.
fn is_label(line: &str, next: &str) -> bool {
    let (label, columns) = (line.trim_end_matches([',', ';', ' ']), || width(next));
    let is_marked = label.ends_with([')', ':']);
    let label = label.strip_suffix(['.', ')', ':']).filter(|label| !label.ends_with(' ')).unwrap_or(label);
    match number(label) {
        Some((_, "")) if is_marked => true,
        Some((_, "")) => {
            label.len() < 12
                && (label.trim().len() <= 2 || !is_binary(label) && is_binary(next))
                && columns() > label.trim().len() + 1
        }
        Some((first, _)) if is_binary(next) && !is_binary(label) => {
            let (columns, is_large) = (columns(), cells(head(label)).filter_map(integer).any(|number| number > 4));
            is_large && columns.abs_diff(width(label)) > usize::from(first != columns as u64)
        }
        _ => false,
    }
}

fn is_column_heading(line: &str) -> bool {
    let mut words = cells(line);
    line.trim_start().starts_with("Column")
        && matches!(words.next(), Some("Column" | "Columns"))
        && words.all(|word| word == "through" || word == "and" || integer(word.trim_end_matches(':')).is_some())
}

/// Tells the rows of tables from the lines around them.
pub struct Tables {
    pub has_generator: bool,
    /// Whether `w^2+w+1=0` and `** n = 7 **` are titles. They have numbers as matrices, on which links depend.
    pub knows_formulas: bool,
}

impl Tables {
    fn is_row(&self, line: &str) -> bool {
        !has_group(line) && classify(line, self.has_generator) == Line::Row
    }

    /// Whether a line with words in it is a title beside this row.
    fn is_title_beside(&self, line: &str, row: Option<&str>, is_apart: bool) -> bool {
        match classify(line, self.has_generator) {
            Line::Doubtful { numbers, words, opens_with_word } => {
                let has_word = names(line).any(|name| name.len() > 1) || has(line, "=|:");
                let differs = |row| {
                    !(numbers.saturating_sub(1)..=numbers + words + 1).contains(&width(row))
                        || opens_with_word
                            && (is_binary(row) && !is_binary(line)
                                || has(line, ":") && width(row).abs_diff(numbers) > 1)
                };
                has_word
                    && !has(line, "nan|n/a")
                    && (is_apart && (opens_with_word || row.is_none()) || row.is_some_and(differs))
            }
            class => class == Line::Title,
        }
    }

    /// The table that starts on the first line of `rest`, which is not empty and has no brackets.
    pub fn find<'a>(&self, rest: &'a str) -> Option<Found<'a>> {
        let (line, below) = first_line(rest.trim_start_matches(|c| c != '\t' && is_blank(c)));
        let next = next_filled(below);
        let row_below = next.map(|(next, _)| next).filter(|next| self.is_row(next));
        if let Some((next, _)) = next.filter(|&(next, _)| row_below.is_some() && is_sizes(line, next)) {
            return Some(Found { sizes: Some(line), ..self.extent(&rest[offset(rest, next)..], next) });
        }
        // A name may stand before the first row.
        let first = assignment(line).map_or(unprompted(line), |(_, value)| value);
        let first = if first.len() == line.trim_start().len() { line } else { first };
        let is_named = first.len() < line.len();
        let is_apart = next.map_or(has(line, ":"), |(next, is_apart)| {
            is_apart || row_below.is_none() && (has_group(next) || cells(next).count() != cells(line).count())
        });
        let is_setting = is_named
            && (has(first, "=|Z(") && cells(first).count() == 1
                || has(first, "=")
                || starting(line.trim_start(), "n =|n=|k =|k=|d =|d=|q =|q=").is_some()
                    && cells(first).count() == 1
                    && next.is_some()
                || row_below
                    .is_some_and(|row| width(row).abs_diff(width(first)) > usize::from(cells(first).count() > 1))
                || next.is_some()
                    && cells(first).count() == 1
                    && (row_below.is_none() || !is_binary(first) && line.starts_with(char::is_lowercase)));
        let is_formula = self.knows_formulas && (has(first, "=") && has(first, "^") || is_named && is_decorated(line));
        let is_title = is_empty(first)
            || is_setting
            || is_formula
            || self.is_title_beside(first, row_below, is_apart)
            || row_below.is_some_and(|row| is_label(first, row));
        (is_column_heading(line) || !is_title).then(|| self.extent(&rest[offset(rest, first)..], first))
    }

    /// Down to the last line that belongs to the table whose first line is `first`.
    fn extent<'a>(&self, rest: &'a str, first: &'a str) -> Found<'a> {
        let (mut last, mut next) = (first, next_filled(first_line(rest).1));
        while let Some((line, is_apart)) = next {
            next = next_filled(first_line(after(rest, line)).1);
            // Nearly all rows are as long as the one before.
            if line.len() != last.len() || !self.is_row(line) || line.len() < 16 && line != last {
                let row_below = next.map(|(next, _)| next).filter(|next| line.len() < 64 && self.is_row(next));
                let starts_another = row_below
                    .is_some_and(|row| is_sizes(line, row) || is_label(line, row) && width(last) != width(line));
                // What stands right under the last row, and is like a row or says nothing, is to be refused as one.
                let is_stray = || {
                    let count = cells(line).count();
                    !is_apart
                        && next.is_none()
                        && !has(line, ":|=|>|(|end")
                        && names(line).next().is_some()
                        && (count == 1 || count == cells(last).count())
                };
                let is_title = || {
                    assignment(line).is_some()
                        || unprompted(line).len() < line.trim_start().len()
                        || self.is_title_beside(line, Some(last), is_apart)
                };
                if !is_column_heading(line)
                    && (has_group(line) && !has(line, "\\\\") || starts_another || is_title() && !is_stray())
                {
                    break;
                }
            }
            last = line;
        }
        let body = spanning(rest, first, last);
        Found::new(body, if body.contains("\\\\") { Form::Latex } else { Form::Table })
    }
}

/// A semicolon ends a row in Matlab's brackets, and elsewhere if something else parts the entries.
pub fn pieces<'a>(body: &'a str, q: usize, is_enclosed: bool, emit: Emit<'a, '_>) -> Result<()> {
    let mut rest = body;
    while !rest.is_empty() {
        let (mut line, mut below) = first_line(rest);
        // Matlab continues a line that ends in three dots.
        while is_enclosed && !below.is_empty() && line.trim_end().ends_with("...") {
            let more;
            (more, below) = first_line(below.trim_start());
            line = spanning(rest, line, more);
        }
        let has_entries = |part: &str| {
            let is_binary_row =
                || q == 2 && part.trim().len() > 1 || q == 0 && part.trim().len() > 2 && is_binary(line);
            cells(part).nth(1).is_some() || is_binary_row() && skip(part, "0123456789").is_empty()
        };
        if line.contains(';') && (is_enclosed || !has_decimal_commas(line) && line.split(';').take(2).all(has_entries))
        {
            line.split(';').filter(|row| !is_empty(row)).try_for_each(|row| emit(Fragment::Row(row)))?;
        } else if is_column_heading(line) {
            emit(Fragment::MoreColumns)?;
        } else if !is_empty(line) {
            emit(Fragment::Row(line))?;
        }
        rest = below;
    }
    Ok(())
}
