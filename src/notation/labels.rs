//! Tables whose first column only names the rows, as pandas and R write them, or as a numbered list.

use super::cells::{cells, is_delimiter, is_filler, is_title};
use super::rows::is_comment;
use crate::algebra::Field;

/// The lines that may stand above the first row.
const HEAD_LINES: usize = 5;

/// Where each line ends. Bytes are much quicker to scan than characters.
pub fn line_ends(text: &str) -> impl Iterator<Item = usize> + Clone {
    (0..text.len()).filter(|&at| matches!(text.as_bytes()[at], b'\n' | b'\r'))
}

/// The lines that hold anything but a comment.
pub fn filled_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let lines =
        line_ends(text).chain([text.len()]).scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end]));
    lines.filter(|line| !line.chars().all(is_filler) && !is_comment(line))
}

/// The number in a label such as `3`, `3.`, `V3` or `r_3:`.
pub fn label_number(label: &str) -> Option<u32> {
    label.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_').trim_end_matches(['.', ':']).parse().ok()
}

/// Whether a line names all the columns of the next but its first.
fn names_columns(line: &str, next: &str, field: &Field) -> bool {
    let first_number = |line| cells(line).next().and_then(label_number);
    let counts = first_number(line)
        .is_some_and(|start| start <= 1 && cells(line).zip(start..).all(|(cell, i)| label_number(cell) == Some(i)));
    let has_corner = |line: &str| line.trim_start_matches([' ', '"', '\u{feff}']).starts_with(is_delimiter);
    let is_words = is_title(line, field);
    let names = match has_corner(line) {
        true if is_words || counts => line.split(is_delimiter).filter(|name| !name.chars().all(is_filler)).count(),
        false if counts => cells(line).count(),
        _ => 0,
    };
    // One name is more likely a title, and a bare "0 1" a short row.
    names >= if is_words { 2 } else { 3 }
        && !has_corner(next)
        && first_number(next).is_none_or(|label| label <= 1)
        && cells(next).count() == names + 1
}

/// Whether a line starts like `1. 0 1`, `1) 0 1` or `r1: 0 1`, and not like NumPy's `1. 0. 1.`.
fn is_numbered(line: &str, field: &Field) -> bool {
    let Some((label, rest)) = line.trim_start().split_once([' ', '\t']) else { return false };
    let is_marked = label.ends_with([')', ':']) || (label.ends_with('.') && !rest.contains('.'));
    is_marked && !is_title(rest, field) && label_number(label.trim_end_matches(')')).is_some_and(|number| number <= 1)
}

/// How many of the filled lines stand above the first row, if the rows have labels.
pub fn lines_above_labels(text: &str, field: &Field) -> Option<usize> {
    let lines = filled_lines(text);
    for (index, (line, next)) in lines.clone().zip(lines.skip(1).chain([""])).enumerate().take(HEAD_LINES) {
        if is_numbered(line, field) {
            return Some(index);
        } else if names_columns(line, next, field) {
            return Some(index + 1);
        } else if !is_title(line, field) {
            break;
        }
    }
    None
}
