//! Finds the rows in a matrix as text: between brackets, between LaTeX's `\\`, or on lines.

use super::cells::{cells, entry, integer, is_delimiter, is_filler, is_spreadsheet_error, is_title, opens_group};
use super::labels::line_ends;
use super::tokens::{is_blank, pointing};
use crate::algebra::{Element, Field};
use crate::base::error::{Error, Result, invalid};
use crate::base::text::quoted;

/// What the text holds, piece by piece.
pub enum Piece<'a> {
    Title(&'a str),
    Row(&'a str),
    /// Matlab's "Columns 14 through 26": the rows that follow continue the earlier ones.
    MoreColumns,
    /// Magma's and Sage's `Matrix(F, rows, columns, [all entries])`.
    Reshape {
        rows: i64,
        columns: i64,
    },
}

pub struct Splitter<'a, 'b> {
    pub text: &'a str,
    pub field: &'b Field,
    pub emit: &'b mut dyn FnMut(Piece<'a>) -> Result<()>,
}

/// Points a refusal at `part`, which is a slice of `text`.
pub fn at(text: &str, part: &str, error: Error) -> Error {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    pointing(error, text, start..start + part.len())
}

/// Also a fence of Markdown.
pub fn is_comment(line: &str) -> bool {
    let start = line.trim_start_matches(is_filler);
    ["#", "%", "//", "```"].iter().any(|mark| start.starts_with(mark)) && !is_spreadsheet_error(start)
}

/// A line between rows, as in Markdown's tables and Sage's block matrices.
fn is_rule(line: &str) -> bool {
    line.chars().all(|c| is_filler(c) || "-+:".contains(c)) && line.contains("--") && !line.contains(is_delimiter)
}

fn is_column_heading(line: &str) -> bool {
    let mut words = cells(line);
    matches!(words.next(), Some("Column" | "Columns"))
        && words.all(|word| word == "through" || word == "and" || integer(word).is_some())
}

impl<'a> Splitter<'a, '_> {
    pub fn split(&mut self) -> Result<()> {
        let body = self.after_titles()?;
        if body.contains("\\\\") || body.contains("\\begin") {
            self.latex(body)
        } else if body.bytes().enumerate().any(|(at, byte)| matches!(byte, b'[' | b'(' | b'{') && opens_group(body, at))
        {
            self.groups(body)
        } else {
            self.lines(body, false)
        }
    }

    fn after_titles(&mut self) -> Result<&'a str> {
        let mut body = self.text;
        loop {
            body = body.trim_start_matches(|c| c != '\t' && is_blank(c));
            let (line, rest) = body.split_at(body.find(['\n', '\r']).unwrap_or(body.len()));
            // A name may stand before the first row, as in "G = [1 0 1;".
            let named = line
                .split_once('=')
                .filter(|(name, _)| !name.contains('[') && name.chars().any(char::is_alphabetic) && name.len() < 40);
            let value = named.map_or(line, |(_, value)| value);
            let opens_matrix = value.contains("\\begin")
                || value.matches('[').count() > value.matches(']').count()
                || value.contains("[[")
                || value.contains("([")
                || value.contains(", [");
            let names_generator = named.is_some() && value.trim().starts_with("Z(") && cells(value).count() == 1;
            let is_setting = named.is_some()
                && (names_generator
                    || value.contains('=')
                    || cells(value).all(|cell| cell.len() < 3) && cells(value).count() <= 1);
            if body.is_empty() || is_column_heading(line) {
                return Ok(body);
            }
            if !is_comment(line) && (opens_matrix || !(is_setting || is_title(value, self.field))) {
                return Ok(&body[line.len() - value.len()..]);
            }
            if cells(line).next().is_some() {
                (self.emit)(Piece::Title(line))?;
            }
            body = rest;
        }
    }

    fn row(&mut self, row: &'a str) -> Result<()> {
        if is_column_heading(row) {
            (self.emit)(Piece::MoreColumns)
        } else if !is_comment(row) && !is_rule(row) && !row.chars().all(is_filler) {
            (self.emit)(Piece::Row(row))
        } else {
            Ok(())
        }
    }

    /// A semicolon ends a row in Matlab's brackets, and elsewhere if something else parts the entries.
    fn lines(&mut self, body: &'a str, bracketed: bool) -> Result<()> {
        let mut rest = body;
        while !rest.is_empty() {
            // Matlab continues a line that ends in three dots.
            let (mut start, mut continues) = (0, false);
            let end = line_ends(rest).find(|&at| {
                let line = rest[std::mem::replace(&mut start, at)..at].trim_end();
                continues = bracketed && if line.is_empty() { continues } else { line.ends_with("...") };
                !continues
            });
            let (line, after) = rest.split_at(end.map_or(rest.len(), |end| end + 1));
            let has_entries = |part: &str| {
                cells(part).nth(1).is_some()
                    || (self.field.q() == 2
                        && part.trim().len() > 1
                        && part.trim().bytes().all(|byte| byte.is_ascii_digit()))
            };
            if !is_comment(line)
                && (bracketed
                    || (line.contains(';') && !has_decimal_commas(line) && line.split(';').take(2).all(has_entries)))
            {
                line.split(';').try_for_each(|row| self.row(row))?;
            } else {
                self.row(line)?;
            }
            rest = after;
        }
        Ok(())
    }

    fn latex(&mut self, body: &'a str) -> Result<()> {
        let mut inner = body;
        let innermost = body[..body.find("\\end").unwrap_or(body.len())].rfind("\\begin");
        if let Some((name, after)) = innermost.and_then(|at| body[at..].split_once('}')) {
            let after = if name.ends_with("array") || name.ends_with("tabular") { after_braces(after) } else { after };
            let Some((rows, tail)) = after.split_once("\\end") else {
                return Err(at(
                    self.text,
                    name,
                    invalid!("rows", "This environment has no \\end, so rows may be missing."),
                ));
            };
            self.only_one(tail.find("\\begin").map(|at| &tail[at..]))?;
            inner = rows;
        }
        inner.split("\\\\").flat_map(|row| row.split("\\hline")).try_for_each(|row| self.row(row))
    }

    fn only_one(&self, extra: Option<&'a str>) -> Result<()> {
        extra.map_or(Ok(()), |extra| {
            Err(at(
                self.text,
                extra,
                invalid!(
                    "rows",
                    "{} stands outside the rows of the matrix. Remove it, or give the matrix that it stands for.",
                    quoted(extra.trim())
                ),
            ))
        })
    }

    /// Each innermost pair of brackets is a row, unless there is only one pair.
    fn groups(&mut self, body: &'a str) -> Result<()> {
        let (mut open, mut groups, mut end) = (Vec::new(), 0, 0);
        let (mut innermost, mut first, mut in_shape) = (None, None, false);
        for (position, byte) in body.bytes().enumerate() {
            if matches!(byte, b'[' | b'(' | b'{') {
                let is_group = opens_group(body, position);
                innermost = if is_group { Some(position + 1) } else { innermost };
                open.push((position, is_group));
            } else if matches!(byte, b']' | b')' | b'}')
                && open.pop().is_some_and(|(_, is_group)| is_group)
                && let Some(start) = innermost.take()
            {
                let (between, group) = (&body[end..start], &body[start..position]);
                in_shape = in_shape || (groups > 0 && between.contains("shape="));
                if in_shape {
                    continue;
                }
                self.only_one(cells(between).find(|_| groups > 0))?;
                if groups == 0 {
                    first = Some((between, group, open.iter().any(|&(_, is_group)| is_group)));
                } else if let Some((before, first_group, _)) = first.take() {
                    self.size_header(before)?;
                    self.row(first_group)?;
                }
                if groups > 0 {
                    self.row(group)?;
                }
                (groups, end) = (groups + 1, position + 1);
            }
        }
        if let Some(&(position, _)) = open.last() {
            return Err(at(
                self.text,
                &body[position..=position],
                invalid!("rows", "This bracket is never closed, so rows may be missing."),
            ));
        }
        let tail = &body[end..];
        let transposed = tail.find(['\'', '’']).or(tail.find(".T")).map(|at| &tail[at..]);
        self.only_one(transposed.or(cells(tail).find(|cell| !self.is_harmless(cell))))?;
        match first {
            Some((before, group, nested)) => self.single_group(before, group, nested),
            None => Ok(()),
        }
    }

    /// Whether text after the last bracket leaves the entries as they are: `dtype=int`, or GAP's `*Z(2)^0`.
    fn is_harmless(&self, cell: &str) -> bool {
        let factor = cell.trim_start_matches('*');
        let is_one =
            factor.starts_with("One(") || (factor.starts_with("Z(") && entry(factor, self.field) == Some(Element::ONE));
        cell.contains('=') || matches!(cell, ">" | "." | ":" | "*") || (is_one && self.field.size().e == 1)
    }

    /// Passes on a line of bare numbers that stands above the first bracket.
    fn size_header(&mut self, before: &'a str) -> Result<()> {
        before
            .lines()
            .filter(|line| cells(line).all(|cell| integer(cell).is_some()))
            .try_for_each(|line| self.row(line))
    }

    /// Whether a group is like `{1011, 0110}`: strings of digits that are too long to be entries.
    fn lists_words(&self, group: &str) -> bool {
        let length = cells(group).next().map_or(0, str::len);
        let is_word = |word: &str| word.len() == length && word.bytes().all(|byte| byte.is_ascii_digit());
        self.field.q() <= 10 && length >= 3 && group.split(',').all(|word| is_word(word.trim_matches(is_filler)))
    }

    fn single_group(&mut self, before: &'a str, group: &'a str, nested: bool) -> Result<()> {
        let arguments = before.split_once('(').map_or("", |(_, arguments)| arguments);
        match cells(arguments).filter_map(integer).collect::<Vec<_>>()[..] {
            _ if nested => self.row(group),
            [] if self.lists_words(group) => group.split(',').try_for_each(|word| self.row(word)),
            [] => self.size_header(before).and_then(|()| self.lines(group, true)),
            [rows, columns] => self.row(group).and_then(|()| (self.emit)(Piece::Reshape { rows, columns })),
            _ => Err(at(
                self.text,
                before,
                invalid!(
                    "rows",
                    "Systems differ on what one number means here. Give both the number of rows and of columns."
                ),
            )),
        }
    }
}

/// Whether a line is like `1,0;0,0`, as spreadsheets write whole numbers where the comma is the decimal sign.
pub fn has_decimal_commas(line: &str) -> bool {
    let is_decimal = |cell: &str| {
        cell.trim().split_once(',').is_some_and(|(whole, zeros)| {
            integer(whole).is_some() && !zeros.is_empty() && zeros.bytes().all(|byte| byte == b'0')
        })
    };
    line.contains(';') && line.trim().split(';').all(is_decimal)
}

/// What follows a LaTeX argument such as `{ccc|c}`.
fn after_braces(text: &str) -> &str {
    let mut depth = 0;
    let closes = |&(_, c): &(usize, char)| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        c == '}' && depth == 0
    };
    text.char_indices().find(closes).map_or(text, |(at, _)| &text[at + 1..])
}
