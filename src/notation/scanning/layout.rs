//! Output in two dimensions, as Macaulay2 prints it: exponents on the line above, wide output in stripes with dashes
//! between them, and rows between bars. Mathematica and SymPy raise their exponents in the same way.

use super::scan::{ends_with, has, lines, number, opens_with, skip};
use crate::base::limits;

/// What follows a label such as `o12 = `.
fn labelled(line: &str) -> Option<&str> {
    number(line.trim_start().strip_prefix('o')?)?.1.strip_prefix(" = ")
}

/// The lower line with the numbers of the upper one as its exponents, if each stands over a gap after a base.
fn raised(upper: &str, lower: &str) -> Option<String> {
    let is_base = |c: char| c.is_alphabetic() || c == ')';
    if !lower.bytes().any(|byte| byte.is_ascii_alphabetic())
        || !skip(upper, "0123456789|[]⎡⎢⎤⎥").is_empty()
        || number(skip(upper, "|[⎡⎢")).is_none()
    {
        return None;
    }
    let (mut folded, mut lower, mut last, mut in_exponent) = (String::new(), lower.chars(), ' ', false);
    for above in upper.chars() {
        let (below, is_digit) = (lower.next().unwrap_or(' '), above.is_ascii_digit());
        if is_digit && (below != ' ' || !(in_exponent || is_base(last))) {
            return None;
        }
        folded.extend((is_digit && !in_exponent).then_some('^'));
        folded.push(if is_digit { above } else { below });
        (last, in_exponent) = (below, is_digit);
    }
    Some(folded + lower.as_str())
}

/// Joins each stripe to the first, line by line.
fn unstriped<'a>(all: impl Iterator<Item = &'a str>, is_session: bool) -> Option<Vec<String>> {
    let (mut joined, mut top, mut next, mut indent, mut changed) = (Vec::<String>::new(), 0, 0, 0, false);
    for line in all {
        let dashes = line.trim();
        let is_cut = |last: &String| is_session || (opens_with(last.trim(), "|") && !ends_with(last.trim(), "|"));
        if dashes.len() >= 40 && skip(dashes, "-").is_empty() && joined[top..].last().is_some_and(is_cut) {
            (next, indent, changed) = (top, line.len() - line.trim_start().len(), true);
        } else if let Some(start) = joined.get_mut(next) {
            start.push(' ');
            start.push_str(line.get(indent..).unwrap_or_default());
            next += 1;
        } else {
            joined.push(line.into());
            next = joined.len();
            top = if line.is_empty() { next } else { top };
        }
    }
    (changed || is_session).then_some(joined)
}

/// `| 1 0 |` as `( 1 0 )`, so that matrices side by side can be told apart.
fn bracketed(line: &str) -> String {
    let bars = line.matches('|').count();
    if bars % 2 == 1 || line.matches("| ").count() < bars / 2 || line.matches(" |").count() < bars / 2 {
        return line.into();
    }
    let mut brackets = ['(', ')'].into_iter().cycle();
    let line = line.replace("{|", " |").replace("|}", "| ");
    line.chars().map(|c| if c == '|' { brackets.next().unwrap_or(c) } else { c }).collect()
}

/// Without the sequences that colour it in a terminal, if it has any.
pub fn uncoloured(text: &str) -> Option<String> {
    let (start, rest) = text.split_once("\u{1b}[")?;
    let parts = rest
        .split("\u{1b}[")
        .map(|part| part.split_once(|c: char| !c.is_ascii_digit() && c != ';').map_or("", |(_, text)| text));
    Some([start].into_iter().chain(parts).collect())
}

/// The same text in one dimension, unless it is that already.
pub fn flattened(text: &str) -> Option<String> {
    // No terminal prints this much.
    if text.len() as u64 > limits::TYPED_TEXT {
        return None;
    }
    let is_session = text.starts_with("{|") || lines(text).any(|line| labelled(line).is_some());
    let joined = (is_session || text.contains("----")).then(|| unstriped(lines(text), is_session)).flatten();
    let mut all: Box<dyn Iterator<Item = &str>> = match &joined {
        Some(joined) => Box::new(joined.iter().map(String::as_str)),
        None if text.bytes().any(|byte| byte.is_ascii_alphabetic()) => Box::new(lines(text)),
        None => return None,
    };
    let (mut flat, mut changed, mut upper) = (String::new(), joined.is_some(), all.next());
    while let Some(line) = upper {
        upper = all.next();
        let folded = upper.and_then(|lower| raised(line, lower));
        if folded.is_some() {
            (changed, upper) = (true, all.next());
        }
        let line = folded.as_deref().unwrap_or(line);
        flat += &if is_session && !has(line, "[") { bracketed(line) } else { line.into() };
        flat.push('\n');
    }
    changed.then_some(flat)
}
