//! Whether rows with blank lines or commas between some of them are one matrix or several.

use super::brackets::column_of;
use super::found::{Form, Found, Fragment, check_matrix_count};
use super::line::width;
use crate::notation::scanning::*;

/// What stands between two rows.
#[derive(Clone, Copy, Default)]
struct RowBreak {
    has_comma: bool,
    /// Up to 2.
    line_ends: usize,
}

impl RowBreak {
    fn of(text: &str, after_semicolon: bool) -> Self {
        // Sage draws [--+--] between the blocks of one matrix.
        let line_ends = lines(text).take(3).count() - usize::from(!text.is_empty() && !text.ends_with(['\n', '\r']));
        // Where semicolons part the rows, the end of a line parts more.
        let line_ends = line_ends + usize::from(after_semicolon && line_ends > 0 && !text.contains(';'));
        Self { has_comma: text.contains(','), line_ends: line_ends.min(if text.contains("-]") { 1 } else { 2 }) }
    }
}

/// The zeros that a row starts with.
fn leading_zeros(row: &str) -> usize {
    let is_zero = |cell: &&str| skip(cell, "0.·⋅").is_empty() || cell.starts_with("0*");
    let zeros: usize =
        cells(row).take_while(is_zero).map(|cell| if skip(cell, "0").is_empty() { cell.len() } else { 1 }).sum();
    zeros + cells(row).find(|cell| !is_zero(cell)).map_or(0, |cell| cell.len() - skip(cell, "0").len())
}

/// The zeros that it ends in.
fn trailing_zeros(row: &str) -> usize {
    row.bytes()
        .rev()
        .take_while(|byte| !byte.is_ascii_alphanumeric() || *byte == b'0')
        .filter(|byte| b"0.".contains(byte))
        .count()
}

/// Calls `visit` with each row, and with what stands between it and the one before.
fn rows<'a>(text: &'a str, found: &Found<'a>, visit: &mut dyn FnMut(&'a str, Option<RowBreak>)) -> bool {
    let (mut last, mut has_column_blocks, mut after_semicolon) = (None, false, false);
    _ = found.pieces(text, 0, &mut |piece| {
        match piece {
            Fragment::Row(row) => {
                let between = last.replace(row).map(|last| before(after(text, last), row));
                visit(row, between.map(|between| RowBreak::of(between, after_semicolon)));
                after_semicolon = between == Some(";");
            }
            Fragment::MoreColumns => has_column_blocks = true,
        }
        Ok(())
    });
    has_column_blocks
}

/// How the blocks between blank lines compare.
#[derive(Default)]
struct Survey {
    blocks: u32,
    rows: usize,
    /// The heights of the block at hand, of the lowest, and of the highest.
    height: usize,
    lowest: usize,
    highest: usize,
    width: usize,
    widths_differ: bool,
    /// The zeros at the start and the end of the first row of the block at hand.
    zeros: [usize; 2],
    /// Whether each block starts, or ends, further right than the one before, as the rows of one echelon form do.
    continues: [bool; 2],
    /// Whether each starts like an echelon form of its own.
    restarts: bool,
    /// Gaps with a comma, with none, with a blank line too, and within a line without one.
    commas: usize,
    bare: usize,
    blank_commas: usize,
    beside: usize,
}

impl Survey {
    fn end_block(&mut self) {
        (self.lowest, self.highest) = (self.lowest.min(self.height), self.highest.max(self.height));
    }

    fn add(&mut self, row: &str, gap: Option<RowBreak>) {
        if let Some(RowBreak { has_comma, line_ends }) = gap {
            *if has_comma { &mut self.commas } else { &mut self.bare } += 1;
            self.blank_commas += usize::from(has_comma && line_ends == 2);
            self.beside += usize::from(line_ends == 0 && !has_comma);
        }
        let zeros = || [leading_zeros(row), trailing_zeros(row)];
        match gap {
            None => {
                *self = Self {
                    blocks: 1,
                    lowest: usize::MAX,
                    width: width(row),
                    zeros: zeros(),
                    continues: [true; 2],
                    restarts: true,
                    ..Self::default()
                }
            }
            Some(RowBreak { line_ends: 2, .. }) => {
                self.end_block();
                let [start, end] = std::mem::replace(&mut self.zeros, zeros());
                self.continues[0] &= self.zeros[0] > start;
                self.continues[1] &= self.zeros[1] + self.height == end;
                self.widths_differ |= width(row) != self.width;
                (self.blocks, self.height) = (self.blocks + 1, 0);
            }
            _ if self.height == 1 => self.restarts &= self.zeros[0] == 0 && leading_zeros(row) == 1,
            _ => {}
        }
        (self.height, self.rows) = (self.height + 1, self.rows + 1);
    }

    /// No system prints a blank line within a matrix unless it does so after each row. People do, by accident or to
    /// show its parts.
    fn blanks_part(&self, is_printed: bool) -> bool {
        let is_one = self.rows <= self.width && (self.continues[0] || self.continues[1] && !self.restarts);
        let is_likely = self.lowest > 1 && (self.lowest == self.highest || self.rows >= self.width || self.restarts);
        self.blocks > 1 && self.highest > 1 && (self.widths_differ || !is_one && (is_printed || is_likely))
    }
}

/// Whether there is a comment such as `# [7,4,3]`, `# Code 2` or `# H` for each block.
fn has_headings(cleaned: &Cleaned, found: &Found, blocks: u32) -> bool {
    let is_heading = |comment: &&(usize, &str)| {
        let words = strip(comment.1, "#%/-:");
        parameters(words).is_some()
            || starting(words, "code |matrix ").is_some() && !has(words, "row|block")
            || words == "G"
            || words == "H"
    };
    let start = offset(&cleaned.text, found.body);
    let above =
        cleaned.within(start - foot(before(&cleaned.text, found.body)).len(), start).last().iter().any(is_heading);
    above && cleaned.within(start, start + found.body.len()).iter().filter(is_heading).count() + 1 == blocks as usize
}

/// When blank lines and comments between blocks of rows part matrices. They always do if the widths differ, or if each
/// block has a heading.
#[derive(Clone, Copy, PartialEq)]
pub enum Blanks {
    Join,
    /// Where the blocks look like matrices of their own. This numbers the matrices, so links depend on it.
    Weigh,
    Part,
}

/// Adds the matrices that a run of rows holds.
pub fn split<'a>(cleaned: &'a Cleaned, found: Found<'a>, blanks: Blanks, all: &mut Vec<Found<'a>>) {
    let (text, mut survey) = (&*cleaned.text, Survey::default());
    let is_bracketed = matches!(found.form, Form::Rows { .. });
    // Commas within rows and between them make a list, which says itself where it ends.
    let is_list = is_bracketed && arguments(&found.body[1..]).nth(1).is_some();
    let is_enclosed = is_bracketed && opens_with(skip(after(text, found.body), ","), "])}");
    let is_nested = is_enclosed && (is_list || !found.body.contains(','));
    if !(is_bracketed || found.form == Form::Table)
        || is_nested
        || rows(text, &found, &mut |row, gap| survey.add(row, gap))
    {
        return all.push(found);
    }
    survey.end_block();
    let is_printed = is_bracketed && !is_list;
    let is_set = found.body.starts_with('[') && before(text, found.body).trim_end().ends_with('{');
    let commas_part =
        is_printed && survey.commas > 0 && (survey.bare > 0 || survey.blank_commas == survey.commas || is_set);
    let is_beside = commas_part && (survey.beside > 0 || found.body.starts_with("( "));
    let is_sized = found.sizes.and_then(sizes_in).is_some_and(|sizes| {
        sizes[..2].contains(&(survey.rows as i64)) && (survey.rows != survey.width || sizes[0] == sizes[1])
    });
    let blanks_part = survey.blanks_part(is_printed) && !is_sized && (blanks != Blanks::Join || survey.widths_differ)
        || survey.blocks > 1 && has_headings(cleaned, &found, survey.blocks)
        || blanks == Blanks::Part && survey.highest > 1;
    if !commas_part && !blanks_part {
        return all.push(Found { blocks: if survey.highest > 1 { survey.blocks } else { 1 }, ..found });
    }
    let (start, mut paragraph) = (all.len(), all.len());
    rows(text, &found, &mut |row, gap| {
        // The caller refuses so many.
        if check_matrix_count(all).is_err() {
            return;
        }
        let column = is_beside.then(|| column_of(text, row));
        let bracket = |place: usize| &text[place..=place];
        let whole = match is_bracketed {
            true => spanning(
                text,
                bracket(before(text, row).rfind(['[', '(', '{']).unwrap_or(0)),
                bracket(offset(text, row) + row.len()),
            ),
            false => row,
        };
        if gap.is_none_or(|gap| {
            gap.line_ends == 2 && (blanks_part || is_beside) || gap.has_comma && commas_part && !is_beside
        }) {
            paragraph = all.len();
        }
        let form = if is_bracketed { Form::Rows { column } } else { Form::Table };
        // A terminal has room for only so many side by side.
        match all[paragraph..].iter_mut().rev().take(64).find(|block| block.form == form) {
            Some(block) => block.body = spanning(text, block.body, whole),
            None => {
                let left = all[paragraph..]
                    .iter()
                    .rev()
                    .take(64)
                    .take_while(|block| matches!(block.form, Form::Rows { column: other } if other > column))
                    .count();
                all.insert(all.len() - left, Found::new(whole, form));
            }
        }
    });
    all[start].sizes = found.sizes;
}
