//! Looking through text. The readers of files share these few functions.

use super::tokens::pointing;
use crate::base::error::{Error, invalid};
use crate::base::text::{counted, joined, quoted_up_to};

/// The most of a line that is searched for a meaning.
const SEARCHED: usize = 400;
/// The lines that are quoted, of those that are passed over.
const LISTED: usize = 8;

/// The first line, and what follows its end.
pub fn first_line(text: &str) -> (&str, &str) {
    let (bytes, mut end) = (text.as_bytes(), 0);
    while end < bytes.len() && bytes[end] != b'\n' && bytes[end] != b'\r' {
        end += 1;
    }
    let next = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
    (&text[..end], &text[next.min(text.len())..])
}

pub fn lines(mut text: &str) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        let (line, rest) = first_line(text);
        (!std::mem::replace(&mut text, rest).is_empty()).then_some(line)
    })
}

/// Where `part`, a slice of `text`, starts.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

pub fn before<'a>(text: &'a str, part: &str) -> &'a str {
    &text[..offset(text, part)]
}

pub fn after<'a>(text: &'a str, part: &str) -> &'a str {
    &text[offset(text, part) + part.len()..]
}

/// From the start of one slice of `text` to the end of another.
pub fn spanning<'a>(text: &'a str, first: &str, last: &str) -> &'a str {
    &text[offset(text, first)..offset(text, last) + last.len()]
}

/// Points a refusal at `part`, which is a slice of `text`.
pub fn at(text: &str, part: &str, error: Error) -> Error {
    let start = offset(text, part);
    pointing(error, text, start..start + part.len())
}

/// Refuses such a part of a matrix.
pub fn refusal_at(text: &str, part: &str, message: &str) -> Error {
    at(text, part, invalid!("rows", "{message}"))
}

/// At most so many of its first bytes.
pub fn start_of(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// As much of the start of a text as is searched.
pub fn head(text: &str) -> &str {
    start_of(text, SEARCHED)
}

/// The same of its end.
pub fn foot(text: &str) -> &str {
    (text.len().saturating_sub(SEARCHED)..).find_map(|start| text.get(start..)).unwrap_or_default()
}

/// One bit of 64 for each byte, the same for both cases of a letter.
#[inline(always)]
fn bit(byte: u8) -> u64 {
    1 << ((byte | 32) & 31 | (byte >> 1) & 32)
}

/// The first of these keys that starts before the place `end` of the text. Each line of a file is searched for a hundred
/// keys, so these are plain loops, and a key with a letter that the text lacks is not looked for.
fn find_before<'a>(text: &'a str, keys: &str, end: usize) -> Option<&'a str> {
    let (bytes, keys, mut present, mut place) = (text.as_bytes(), keys.as_bytes(), 0, 0);
    if end == 1 || keys.len() < 12 {
        present = u64::MAX;
    }
    while present != u64::MAX && place < bytes.len().min(end + keys.len()) {
        (present, place) = (present | bit(bytes[place]), place + 1);
    }
    place = 0;
    while place < keys.len() {
        let (from, mut needed) = (place, 0);
        while place < keys.len() && keys[place] != b'|' {
            (needed, place) = (needed | bit(keys[place]), place + 1);
        }
        let (key, initial, mut start) = (&keys[from..place], keys[from] | 32, 0);
        let starts = if needed & !present == 0 { end.min((bytes.len() + 1).saturating_sub(key.len())) } else { 0 };
        while start < starts {
            if bytes[start] | 32 == initial && bytes[start..start + key.len()].eq_ignore_ascii_case(key) {
                return text.get(start..start + key.len());
            }
            start += 1;
        }
        place += 1;
    }
    None
}

/// The first of these keys, which have `|` between them, that the text starts with. Case does not matter.
pub fn starting<'a>(text: &'a str, keys: &str) -> Option<&'a str> {
    find_before(text, keys, 1)
}

/// The first of them that stands anywhere in the head of the text.
pub fn finding<'a>(text: &'a str, keys: &str) -> Option<&'a str> {
    find_before(text, keys, SEARCHED)
}

pub fn has(text: &str, keys: &str) -> bool {
    finding(text, keys).is_some()
}

/// What follows the first of these keys.
pub fn past<'a>(text: &'a str, keys: &str) -> Option<&'a str> {
    finding(text, keys).map(|key| after(text, key))
}

/// Without any of these signs, or spaces, at its start.
pub fn skip<'a>(text: &'a str, signs: &str) -> &'a str {
    text.trim_start_matches(|c: char| c.is_whitespace() || signs.contains(c))
}

/// The same at both ends.
pub fn strip<'a>(text: &'a str, signs: &str) -> &'a str {
    skip(text, signs).trim_end_matches(|c: char| c.is_whitespace() || signs.contains(c))
}

/// Up to the first of these signs.
pub fn until<'a>(text: &'a str, signs: &str) -> &'a str {
    &text[..text.find(|c| signs.contains(c)).unwrap_or(text.len())]
}

/// Whether the first character is one of these.
pub fn opens_with(text: &str, signs: &str) -> bool {
    text.chars().next().is_some_and(|c| signs.contains(c))
}

pub fn ends_with(text: &str, signs: &str) -> bool {
    text.chars().next_back().is_some_and(|c| signs.contains(c))
}

/// The number that the text starts with, after any spaces, and the rest. It saturates.
pub fn number(text: &str) -> Option<(u64, &str)> {
    let (bytes, mut start) = (text.as_bytes(), 0);
    while start < bytes.len() && bytes[start].is_ascii_whitespace() {
        start += 1;
    }
    let (mut end, mut value) = (start, 0u64);
    while end < bytes.len() && bytes[end].is_ascii_digit() {
        value = if value >> 56 > 0 { u64::MAX } else { value * 10 + u64::from(bytes[end] - b'0') };
        end += 1;
    }
    (end > start).then(|| (value, &text[end..]))
}

/// The number after one of these keys, with any of `:=({` between them.
pub fn number_past(text: &str, keys: &str) -> Option<u64> {
    keys.split('|').find_map(|key| Some(number(skip(past(text, key)?, ":=({"))?.0))
}

/// The runs of letters, digits and underscores that start with a letter.
pub fn names(mut text: &str) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        text = &text[text.find(char::is_alphabetic)?..];
        let name;
        (name, text) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
        Some(name)
    })
}

/// The words in a name such as `ldpcH`, `H_sys` or `H1`.
pub fn words_of(mut name: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        name = &name[name.find(char::is_alphabetic)?..];
        let mut is_lower = false;
        let ends = |c: char| !c.is_alphabetic() || std::mem::replace(&mut is_lower, c.is_lowercase()) && !is_lower;
        let word;
        (word, name) = name.split_at(name.find(ends).unwrap_or(name.len()));
        Some(word)
    })
}

/// Whether a list with spaces between its words has this one.
pub fn is_among(word: &str, list: &str) -> bool {
    let is_edge = |place: usize| list.as_bytes().get(place).is_none_or(|&byte| byte == b' ');
    !word.contains(' ')
        && list.match_indices(word).any(|(start, _)| is_edge(start.wrapping_sub(1)) && is_edge(start + word.len()))
}

/// The text up to a comma or a closing bracket that no bracket in it has opened.
pub fn argument(text: &str) -> &str {
    let mut depth = 0;
    let ends = |byte| {
        depth += i32::from(matches!(byte, b'(' | b'[' | b'{')) - i32::from(matches!(byte, b')' | b']' | b'}'));
        depth < 0 || (depth == 0 && matches!(byte, b',' | b';' | b'>'))
    };
    &text[..text.bytes().position(ends).unwrap_or(text.len())]
}

/// The arguments of the call whose opening bracket has just been passed.
pub fn arguments(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let first = argument(rest?);
        rest = after(rest?, first).strip_prefix(',');
        Some(first.trim())
    })
}

/// How many more brackets open than close.
pub fn balance(text: &str) -> i64 {
    let mut open = 0;
    for &byte in text.as_bytes() {
        open += i64::from(matches!(byte, b'(' | b'[' | b'{')) - i64::from(matches!(byte, b')' | b']' | b'}'));
    }
    open
}

/// Quotes a line that was passed over.
pub fn cited(line: &str) -> String {
    quoted_up_to(&joined(head(strip(line, ",;\"\u{feff}")).split_whitespace(), " "), 72)
}

/// The lines that a reader has passed over.
#[derive(Default)]
pub struct Passed {
    first: Vec<String>,
    count: usize,
    /// Whether the first is a title.
    pub is_title: bool,
}

impl Passed {
    pub fn add(&mut self, line: &str) {
        if line.contains(char::is_alphanumeric) {
            self.count += 1;
            self.first.extend((self.first.len() < LISTED).then(|| cited(line)));
        }
    }

    /// Adds to the notes a sentence that lists those which they do not quote already.
    pub fn list_in(&self, notes: &mut Vec<String>) {
        let unquoted = Vec::from_iter(self.first.iter().filter(|line| !notes.iter().any(|note| note.contains(*line))));
        let sentence = match (self.count - self.first.len(), joined(&unquoted, ", ")) {
            (0, listed) if listed.is_empty() => return,
            (0, listed) if self.count == 1 && self.is_title => format!("Passed over the title {listed}."),
            (0, listed) => format!("Passed over {listed}."),
            (more, listed) => format!("Passed over {listed} and {}.", counted(more, "more line")),
        };
        notes.push(sentence);
    }
}

/// Whether a comment is a doubt that went with an export. What it quotes is not about the text around it.
pub fn is_own_remark(line: &str) -> bool {
    skip(line, "#%/\"").starts_with("In doubt: ")
}
