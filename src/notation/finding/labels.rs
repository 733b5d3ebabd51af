//! Tables whose first column only names the rows, as pandas and R write them, or as a numbered list.

use super::found::{Emit, Form, Found, Fragment};
use super::line::{Line, classify, has_group, is_binary, is_empty, next_filled};
use crate::base::error::Result;
use crate::base::text::quoted;
use crate::notation::scanning::*;

const INDEX_NAMES: &str = "row rows index idx id no nr num number line check name label unnamed";

/// The number in a label such as `3`, `3.`, `V3` or `r_3:`.
fn label_number(label: &str) -> Option<u32> {
    label.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_').trim_end_matches(['.', ':']).parse().ok()
}

/// Without the word in `Row 1:`.
fn bare(line: &str) -> &str {
    let line = line.trim_start_matches(|c| c != '\t' && is_blank(c));
    starting(line, "row ").map_or(line, |word| after(line, word))
}

fn first_number(line: &str) -> Option<u32> {
    cells(bare(line)).next().and_then(label_number)
}

/// What follows the label of a line.
fn unlabelled(line: &str) -> &str {
    after(line, cells(bare(line)).next().unwrap_or(line))
}

/// Whether the first name in a line is unlike those of the other columns, as in `tag,c1,c2` and `n,x,y,z`.
pub fn sets_first_apart(line: &str) -> bool {
    let mut stems = cells(line).map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()).as_bytes());
    let [Some(first), Some(second), Some(_)] = [stems.next(), stems.next(), stems.next()] else { return false };
    first != second && !first.is_empty() && !matches!((first, second), ([a], [b]) if a + 1 == *b)
}

/// The name of the first column, if a line has one for each column of the next, and that starts with 0 or 1.
fn first_name<'a>(line: &'a str, next: &str) -> Option<&'a str> {
    cells(next).next().and_then(integer).filter(|&label| label <= 1 && line.contains(char::is_alphabetic))?;
    let name = line.split_once(is_delimiter).map(|(name, _)| name).or(cells(line).next())?;
    let fits = !has(line, "=|(") && !has_group(next) && cells(after(line, name)).count() + 1 == cells(next).count();
    (fits && !is_entry(name.trim(), false)).then_some(name)
}

/// Whether a line names all the columns of the next but its first.
fn names_columns(line: &str, next: &str, has_generator: bool) -> bool {
    let counts = first_number(line)
        .is_some_and(|start| start <= 1 && cells(line).zip(start..).all(|(cell, i)| label_number(cell) == Some(i)));
    let has_corner = |line: &str| line.trim_start_matches([' ', '"', '\u{feff}']).starts_with(is_delimiter);
    if !counts && !has_corner(line) {
        return false;
    }
    let is_words = classify(line, has_generator) == Line::Title;
    let names = match has_corner(line) {
        true if is_words || counts => line.split(is_delimiter).filter(|name| !name.chars().all(is_filler)).count(),
        true => 0,
        false => cells(line).count(),
    };
    // One name is more likely a title, and a bare "0 1" a short row.
    names >= if is_words { 2 } else { 3 }
        && !has_corner(next)
        && first_number(next).is_none_or(|label| label <= 1)
        && cells(next).count() == names + 1
}

/// Whether a line starts like `1. 0 1`, `1) 0 1` or `r1: 0 1`, and not like NumPy's `1. 0. 1.`.
fn is_numbered(line: &str, has_generator: bool) -> bool {
    let Some((label, rest)) = bare(line).trim_start().split_once([' ', '\t']) else {
        return false;
    };
    let is_marked = label.ends_with([')', ':']) || (label.ends_with('.') && !rest.contains('.'));
    is_marked
        && label_number(label.trim_end_matches(')')).is_some_and(|number| number <= 1)
        && !is_empty(rest)
        && classify(rest, has_generator) != Line::Title
}

/// Whether two lines start like `1. 0.0` and `2. 1.0`. No program writes floats in both ways.
fn numbers_floats(line: &str, next: &str) -> bool {
    let label = |line: &str| {
        let (label, rest) = line.trim().split_once([' ', '\t'])?;
        let number = label.strip_suffix('.')?.parse::<u32>().ok()?;
        cells(rest).all(|cell| cell.ends_with(".0")).then_some(number)
    };
    label(line).is_some_and(|number| number <= 1 && label(next) == Some(number + 1))
}

/// The table that starts on the first line of `rest`, or under the names of its columns there.
pub fn find(rest: &str, has_generator: bool) -> Option<Found<'_>> {
    let (line, below) = first_line(rest);
    let next = next_filled(below).map(|(next, _)| next);
    let (first, name) = match next {
        _ if is_numbered(line, has_generator) || next.is_some_and(|next| numbers_floats(line, next)) => (line, None),
        Some(next) if names_columns(line, next, has_generator) => (next, None),
        _ => (next?, Some(first_name(line, next?)?)),
    };
    let is_index =
        |name: &str| name.trim() == "#" || words_of(name).any(|word| is_among(&word.to_lowercase(), INDEX_NAMES));
    // In a title with spaces, such a word may be about anything.
    let is_header =
        line.contains(is_delimiter) || cells(line).skip(1).all(|name| label_number(name).is_some() || name.len() <= 2);
    if name.is_some_and(|name| !is_header || !is_index(name) && (has_generator || !sets_first_apart(line))) {
        return None;
    }
    let is_row = |line: &&str| {
        let starts_again = first_number(line).is_some()
            && first_number(line) == first_number(first)
            && is_numbered(line, has_generator);
        classify(unlabelled(line), has_generator) != Line::Title && !starts_again || cells(line).nth(1).is_none()
    };
    let rows = lines(&rest[offset(rest, first)..]).skip(1).filter(|line| !is_empty(line));
    let body = spanning(rest, first, rows.take_while(is_row).last().unwrap_or(first));
    // A name alone does not make a column of row numbers. Under any other, it must count past what can be an entry.
    let counts = || body.len() > first.len() && pieces(body, body, &mut |_| Ok(())).is_ok();
    let is_past_bits = || !is_binary(body) && lines(body).map(unlabelled).all(is_binary);
    name.is_none_or(|name| (is_index(name) || is_past_bits()) && counts()).then(|| Found::new(body, Form::Labelled))
}

pub fn pieces<'a>(text: &str, body: &'a str, emit: Emit<'a, '_>) -> Result<()> {
    let mut expected = None;
    for line in lines(body).filter(|line| !is_empty(line)) {
        let (label, number) = (cells(line).next().unwrap_or(line), first_number(line));
        if expected.is_some_and(|expected| number != Some(expected)) {
            let cause = format!("The first column seems to number the rows, but {} is out of turn.", quoted(label));
            return Err(refusal_at(text, label, &format!("{cause} Remove that column, or mend it.")));
        }
        expected = number.map(|number| number.saturating_add(1));
        emit(Fragment::Row(unlabelled(line)))?;
    }
    Ok(())
}
