//! The entries in one row of a matrix as text.

use super::scan::{after, has, names, number, opens_with, skip, starting, strip, until};
use super::tokens::{is_blank, is_minus};

/// Whether the bracket at `at` groups entries, rather than belonging to one as in `Z(2)`, `F[3]` or `a^{2}`.
pub fn opens_group(text: &str, at: usize) -> bool {
    let before = text[..at].chars().next_back().unwrap_or(' ');
    let is_name = before.is_alphanumeric();
    match text.as_bytes()[at] {
        b'[' => !(is_name && number(&text[at + 1..]).is_some_and(|(_, rest)| rest.starts_with(']'))),
        // R's c(1, 0, 1).
        b'(' if before == 'c' && !text[..at - 1].ends_with(|c: char| c.is_alphanumeric() || c == '_') => true,
        b'(' | b'{' => !is_name && before != '^' && before != '_',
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

/// Whether the space at this place of a cell stands beside the sign of a sum.
fn is_within_sum(text: &str, at: usize) -> bool {
    let is_space = u8::is_ascii_whitespace;
    let (left, right) = text.as_bytes().split_at(at);
    let (left, right) = (
        &left[..at - left.iter().rev().take(3).take_while(|byte| is_space(byte)).count()],
        &right[right.iter().take(3).take_while(|byte| is_space(byte)).count()..],
    );
    match (left, right) {
        ([.., space, b'+' | b'-'], _) if is_space(space) => true,
        (_, [b'+', space, ..]) => is_space(space),
        (_, [b'-', space, ..]) => is_space(space) && left.iter().rev().take(8).any(u8::is_ascii_alphabetic),
        _ => false,
    }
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
            '(' | '{' | '[' if !opens_group(rest, at) => {
                depth += 1;
                false
            }
            ')' | '}' | ']' if depth > 0 => {
                depth -= 1;
                false
            }
            ' ' | '\n' | '\r' if is_within_sum(rest, at) => false,
            _ => depth == 0 && is_filler(c),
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
    if !all_digits {
        return None;
    }
    let padding = usize::checked_sub(exponent, fraction.len())?;
    let digits =
        whole.bytes().chain(fraction.bytes()).map(|byte| i64::from(byte - b'0')).chain(std::iter::repeat_n(0, padding));
    Some(sign * digits.fold(0, |value: i64, digit| value.saturating_mul(10).saturating_add(digit)))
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

/// The names that any text may use for the generator. Digits may follow.
const USUAL_NAMES: [&str; 7] = ["a", "w", "z", "α", "ω", "alpha", "omega"];

pub fn is_usual(name: &str) -> bool {
    USUAL_NAMES.contains(&name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_'))
}

pub fn plain(cell: &str) -> Option<i64> {
    match cell {
        "0" | "." | "·" | "⋅" | "False" | "FALSE" | "false" => Some(0),
        "1" | "True" | "TRUE" | "true" => Some(1),
        // R's whole numbers.
        _ => integer(cell.strip_suffix('L').unwrap_or(cell)),
    }
}

/// Whether a cell looks like an element of some field. With `has_generator`, `a2` is a power and no column's name.
pub fn is_entry(cell: &str, has_generator: bool) -> bool {
    let is_known = |name: &str| {
        (is_usual(name) && (has_generator || !name.ends_with(|c: char| c.is_ascii_digit())))
            || ["Z", "Mod", "ZmodpZObj"].contains(&name) && after(cell, name).starts_with('(')
            || after(cell, name).starts_with(".1")
    };
    plain(cell).or_else(|| coerced(cell)).is_some()
        || literal_digits(cell).is_some()
        || starting(cell, "$.1|Mod(").is_some()
        || (names(cell).next().is_some() && names(cell).all(is_known))
}

/// The base and the digits of `0x1F`, `0o37` or `0b11111`, which may have the suffix of a type, as in C and Rust.
pub fn literal_digits(cell: &str) -> Option<(u32, &str)> {
    let base = [16, 8, 2]["xob".find(cell.strip_prefix('0')?.chars().next()?.to_ascii_lowercase())?];
    let (digits, suffix) =
        cell[2..].split_at(cell[2..].find(|c: char| !c.is_digit(base) && c != '_').unwrap_or(cell.len() - 2));
    let is_type = suffix.len() < 4 && skip(suffix, "uUlL").is_empty()
        || suffix == "n"
        || opens_with(suffix, "ui") && ["8", "16", "32", "64", "128"].contains(&&suffix[1..]);
    (is_type && digits.starts_with(|c: char| c != '_')).then_some((base, digits))
}

/// The integer in `F(3)`, `F!3`, `F[3]`, `F.from_integer(3)` or `np.int64(3)`.
pub fn coerced(cell: &str) -> Option<i64> {
    let callee = until(cell, "([!");
    let is_field = opens_with(callee, "FGKkℱ𝔽") && callee.chars().count() <= 4 && callee != "GF";
    let value = integer(strip(after(cell, callee), "()[]!"))?;
    (is_field || has(callee, "int|float")).then_some(value)
}
