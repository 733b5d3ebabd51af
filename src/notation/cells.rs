//! The entries in one row of a matrix as text.

use super::polynomial::{element_of, parse_element};
use super::tokens::{is_blank, is_minus};
use crate::algebra::{Element, Field};

/// Whether the bracket at `at` groups entries, rather than belonging to one as in `Z(2)` or `a^{2}`.
pub fn opens_group(text: &str, at: usize) -> bool {
    let before = text[..at].bytes().next_back().unwrap_or(b' ');
    match text.as_bytes()[at] {
        b'[' => true,
        b'(' | b'{' => !before.is_ascii_alphabetic() && before != b'^' && before != b'_',
        _ => false,
    }
}

pub fn is_delimiter(c: char) -> bool {
    matches!(c, ',' | ';' | '&' | '\t')
}

/// Spaces, delimiters, quotes, brackets and the pieces of drawn ones.
pub fn is_filler(c: char) -> bool {
    matches!(c, ' ' | ',')
        || (!c.is_ascii_alphanumeric()
            && (is_blank(c) || is_delimiter(c) || matches!(c, '⎛'..='⎦') || "[](){}|│\"'“”$".contains(c)))
}

/// The pieces of a row between its fillers. `a + 1`, as Sage prints it, is one.
pub fn cells(row: &str) -> impl Iterator<Item = &str> {
    let mut rest = row;
    std::iter::from_fn(move || {
        // Nearly all cells are one digit, with one space or comma between two.
        if let [b' ' | b',', b'0'..=b'9', b' ' | b',', b'0'..=b'9', ..] = rest.as_bytes() {
            let cell;
            (cell, rest) = rest[1..].split_at(1);
            return Some(cell);
        }
        // A dollar sign is LaTeX's, except in Magma's `$.1`.
        let start = rest.len() - rest.trim_start_matches(is_filler).len();
        rest = &rest[start - usize::from(rest[..start].ends_with('$') && rest[start..].starts_with(".1"))..];
        let mut depth = 0;
        let mut ends = |&(at, c): &(usize, char)| match c {
            '0'..='9' => false,
            '$' if at == 0 => false,
            '(' | '{' if !opens_group(rest, at) => {
                depth += 1;
                false
            }
            ')' | '}' if depth > 0 => {
                depth -= 1;
                false
            }
            ' ' if rest[at..].starts_with(" + ") || rest[..at].ends_with(" +") => false,
            _ => is_filler(c),
        };
        // A row may be one long string of digits.
        let digits = rest.bytes().position(|byte| !byte.is_ascii_digit()).unwrap_or(rest.len());
        let end = rest[digits..].char_indices().map(|(at, c)| (digits + at, c)).find(&mut ends);
        let (cell, after) = rest.split_at(end.map_or(rest.len(), |(at, _)| at));
        rest = after;
        (!cell.is_empty()).then_some(cell)
    })
}

/// A whole number, also as programs print floats: `1.`, `1.0`, `1.000e+00`.
pub fn integer(cell: &str) -> Option<i64> {
    let (sign, digits) = cell.strip_prefix(is_minus).map_or((1, cell.trim_start_matches('+')), |digits| (-1, digits));
    let (mantissa, exponent) = digits
        .split_once(['e', 'E'])
        .map_or(Some((digits, 0)), |(mantissa, exponent)| Some((mantissa, exponent.parse::<u8>().ok()?.into())))?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let fraction = fraction.trim_end_matches('0');
    let all_digits = !whole.is_empty() && whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    let padding = usize::checked_sub(exponent, fraction.len()).filter(|_| all_digits)?;
    let digits =
        whole.bytes().chain(fraction.bytes()).map(|byte| i64::from(byte - b'0')).chain(std::iter::repeat_n(0, padding));
    Some(sign * digits.fold(0, |value: i64, digit| value.saturating_mul(10).saturating_add(digit)))
}

pub fn entry(cell: &str, field: &Field) -> Option<Element> {
    match cell {
        "0" | "." | "·" | "False" | "FALSE" | "false" => Some(Element::ZERO),
        "1" | "True" | "TRUE" | "true" => Some(Element::ONE),
        _ => integer(cell).map_or_else(|| parse_element(cell, field), |value| element_of(field, value)),
    }
}

/// Whether text starts like `#DIV/0!`, `#N/A` or the `###` of a narrow column, rather than like a comment.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let cell = cells(text).next().unwrap_or_default();
    let is_overflow =
        cell.bytes().all(|byte| byte == b'#') && cells(text).nth(1).is_some_and(|next| integer(next).is_some());
    cell.len() >= 3
        && cell.starts_with('#')
        && (is_overflow || cell.ends_with(['!', '?']) || cell[1..].starts_with("N/") || cell == "#NV")
}

/// Whether a line above the matrix is a title or names the columns. A row with a slip in it must not pass for one.
pub fn is_title(line: &str, field: &Field) -> bool {
    let is_word = |cell: &str| {
        let letters = cell.chars().filter(|c| c.is_alphabetic() || *c == '\u{fffd}').count();
        letters > 0 && letters >= cell.chars().filter(char::is_ascii_digit).count() && entry(cell, field).is_none()
    };
    let words = cells(line).take(1000).filter(|cell| is_word(cell)).count();
    let numbers = cells(line).take(1000).filter(|cell| integer(cell).is_some() || entry(cell, field).is_some()).count();
    let opens_with_word = cells(line).next().is_some_and(|cell| is_word(cell) && cell.len() >= 5 && numbers <= 3);
    let is_rule = line.chars().all(|c| is_filler(c) || "-=_*:+".contains(c));
    !is_spreadsheet_error(line) && (is_rule || opens_with_word || (words > 0 && words >= numbers))
}
