//! What one line is, as far as that can be told without the field.

use crate::notation::scanning::*;

/// The cells of a line that are looked at to tell a title from a row.
const SAMPLE: usize = 1000;
const LISTS: &str = "weights|leaders|distribution|degrees|cosets|zeros|information set|permutation|support|syndrome";

#[derive(PartialEq)]
pub enum Line {
    Title,
    /// More numbers than words: a title with numbers, or a row with a slip.
    Doubtful {
        numbers: usize,
        words: usize,
        opens_with_word: bool,
    },
    Row,
}

/// Whether a line holds nothing, or only parts rows, as in Markdown's tables and Sage's block matrices.
pub fn is_empty(line: &str) -> bool {
    let rest = line.trim_start_matches(is_filler);
    rest.is_empty()
        || (opens_with(rest, "-+:")
            && rest.chars().all(|c| is_filler(c) || "-+:".contains(c))
            && has(rest, "--|+-+")
            && !line.trim().contains(is_delimiter))
}

pub fn has_group(line: &str) -> bool {
    let bytes = line.as_bytes();
    let mut place = 0;
    while place < bytes.len() && !(matches!(bytes[place], b'[' | b'(' | b'{') && opens_group(line, place)) {
        place += 1;
    }
    place < bytes.len()
}

/// The next line that holds anything, and whether an empty one comes before it.
pub fn next_filled(text: &str) -> Option<(&str, bool)> {
    lines(text).enumerate().find(|(_, line)| !is_empty(line)).map(|(index, line)| (line, index > 0))
}

/// A row with a slip in it must not pass for a title.
pub fn classify(line: &str, has_generator: bool) -> Line {
    let start = head(line).as_bytes();
    if start.iter().all(|byte| matches!(byte, b'0'..=b'9' | b' ' | b'\t' | b',' | b';' | b'.'))
        || is_spreadsheet_error(line.trim_start_matches(is_filler))
    {
        return Line::Row;
    }
    let (mut words, mut numbers, mut first_word, mut letter, mut has_one_name) = (0, 0, "", None, true);
    for cell in cells(line).take(SAMPLE).filter(|cell| !cell.contains("\\\\") && *cell != "\\hline") {
        let letters = cell.chars().filter(|c| c.is_alphabetic() || *c == '\u{fffd}').count();
        if is_entry(cell, has_generator) {
            numbers += 1;
        } else if letters > 0 && letters >= cell.bytes().filter(u8::is_ascii_digit).count()
            || letters > 2
            || has(cell, "=|×")
            || letters > 0 && has(cell, "_")
        {
            first_word = if words + numbers == 0 { cell } else { first_word };
            words += 1;
            // As in `u u^2 0 1`, where u is the generator.
            has_one_name &= names(cell).all(|name| {
                (name.chars().count() == 1 || has(cell, "^|+") || letter.is_some())
                    && *letter.get_or_insert(name) == name
            }) && !has(cell, "=|:|×");
        }
    }
    let has_gaps = has(line, "--") && line.trim().contains(is_delimiter);
    let is_rule = !(line.contains(char::is_alphanumeric) || has(line, ".|·|⋅|…|⋮") || has_gaps);
    let is_date = numbers + words == 0 && line.matches(['-', '/', ':']).count() > 1 && !is_binary(line);
    if is_rule || is_date {
        Line::Title
    } else if words == 0 || (has_one_name && (numbers > 0 || has(line, "^|+")) && numbers + words > 2) {
        Line::Row
    } else if words >= numbers || (first_word.len() >= 5 && numbers <= 3) || announces_list(line) {
        Line::Title
    } else {
        Line::Doubtful { numbers, words, opens_with_word: !first_word.is_empty() }
    }
}

/// Whether a cell is a string such as `1011` or GAP's `1.11.`, and no float.
pub fn is_digits(cell: &str) -> bool {
    cell.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        && (cell.starts_with('.') || cell.matches('.').count() != 1)
}

/// The entries of a row, as far as they can be counted without the field.
pub fn width(row: &str) -> usize {
    let row = if row.contains(';') && !is_delimited(row) { until(row, ";") } else { row };
    let count = cells(row).count();
    let is_string = count == 1 || cells(row).next().is_some_and(|cell| cell.len() >= 3) && !row.contains(is_delimiter);
    if is_string && cells(row).all(if count == 1 { is_digits } else { |cell: &str| skip(cell, "01").is_empty() }) {
        cells(row).map(str::len).sum()
    } else {
        count / if has_decimal_commas(row) { 2 } else { 1 }
    }
}

/// Whether the semicolons of a line part entries, and not rows.
fn is_delimited(line: &str) -> bool {
    has_decimal_commas(line) || cells(until(line, ";")).nth(1).is_none()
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

/// Whether the start of a text has no digit but 0 and 1.
pub fn is_binary(text: &str) -> bool {
    !head(text).bytes().any(|byte| (b'2'..=b'9').contains(&byte))
}

/// Whether a line starts with the name of a list that is no row, such as "Coset leaders:".
pub fn announces_list(line: &str) -> bool {
    let label = head(line).split_once(':').map_or("", |(label, _)| label);
    has(label, LISTS) && !has(label, "matrix|rows|generator|[|(")
}

/// Whether a line gives the size of the matrix whose first row follows.
pub fn is_sizes(line: &str, next: &str) -> bool {
    let (count, is_product) = (cells(line).take(5).count(), line.contains(['x', '×']));
    let is_set_apart = line.contains(',') && !head(next).contains(',');
    let fits = |sizes: Vec<i64>| {
        let columns = width(next);
        let is_parameters =
            sizes.len() == 3 && sizes[0] > 2 && sizes[1..].iter().all(|size| (1..=sizes[0]).contains(size));
        let is_row = !(is_product || is_parameters && is_set_apart) && [sizes.len(), width(line)].contains(&columns);
        let is_parity_part = is_parameters && sizes[0] - sizes[1] == columns as i64 && sizes[0] > 3;
        (sizes[..2].contains(&(columns as i64)) || is_parity_part && !is_binary(line))
            && columns > 1
            && sizes[0] > 0
            && sizes[1] > 0
            && !is_row
    };
    count < 5
        && (is_product || is_set_apart || count != cells(next).take(5).count())
        && sizes_in(line).is_some_and(fits)
}

/// Whether a text ends like `I =` or `zeros =`, as before a set of residues.
pub fn names_set(lead: &str) -> bool {
    assignment(lead).is_some_and(|(name, _)| ends_with(strip(name, ":"), "IJ") || has(name, "set|zeros|roots|leaders"))
}
