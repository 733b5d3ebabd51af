//! What LaTeX and other systems write around the entries of a word. Only what is known to change no entry may stand there.

use crate::algebra::Field;
use crate::base::doubt::Remarks;
use crate::base::error::{Result, invalid};
use crate::base::text::{joined, quoted};
use crate::notation::audit::{Audit, Subject};
use crate::notation::context::systems::{Meaning, is_field_name, meaning};
use crate::notation::context::{field_trail::FieldTrail, given_field::GivenField};
use crate::notation::scanning::*;
use crate::notation::writing::print::modulus_text;

pub enum Body<'a> {
    Bare(&'a str),
    /// A list, whose wrapping has been taken off.
    Wrapped(&'a str),
    /// As Python prints them.
    Bytes(Vec<u8>),
}

pub fn unwrapped<'a>(text: &'a str, field: &Field, name: &str) -> Result<Body<'a>> {
    // The sign of `order=3` is within brackets, and that of `b'='` within quotes.
    let is_name = |name: &str| balance(name) <= 0 && !name.contains("b'") && !name.contains("b\"");
    let body = text.split_once('=').filter(|(name, _)| is_name(name)).map_or(text, |(_, body)| body);
    let body = body.trim_end_matches(['.', ';']);
    let refused = |part: &str, message: &str| Err(at(text, part, invalid!(name, "{message}")));
    let list = match body.split_once("\\begin").map(|(_, rest)| environment(rest)) {
        Some(None) => return refused(body, "This environment has no \\end, so symbols may be missing."),
        Some(Some(list)) if list.contains('&') && strip(list, "\\").contains("\\\\") => {
            return refused(list, "This matrix has several rows and columns. A word is one of either.");
        }
        list => list.flatten().or_else(|| held(body.trim())),
    };
    if let Some((part, message)) = list.and_then(|list| fault_around(body, list, field)) {
        return refused(part, &message);
    }
    Ok(match python_bytes(list.unwrap_or(strip(body, ";"))) {
        Some(bytes) if field.size().p == 2 => Body::Bytes(bytes),
        _ => list.map_or(Body::Bare(body), Body::Wrapped),
    })
}

/// The part of the text around a list that is not harmless, and why.
fn fault_around<'a>(text: &'a str, list: &str, field: &Field) -> Option<(&'a str, String)> {
    let [lead, tail] = [before(text, list), after(text, list)].map(|part| joined(part.split_whitespace(), " "));
    let (frame, mut trail) = (format!("{lead}[…]{tail}").replace(';', ","), FieldTrail::default());
    let own = Audit::new(&frame, &mut [&frame[lead.len()..][.."[…]".len()]].into_iter(), 0, &trail, Subject::Rows).own;
    let change = own.changes.into_iter().find(|change| change.0 != Meaning::Transposes).map(|change| change.1);
    if let Some(part) = own.unknown.or(change) {
        let message = format!("{} is no part of a word. Give the symbols alone.", quoted(&part));
        return Some((text.matches(&part).next().unwrap_or(text), message));
    }
    trail.read(&frame, true);
    let (q, modulus) = (field.q() as u64, modulus_text(field.size()));
    let cause = match trail.current.q.or(own.reduction).filter(|&named| named != q) {
        Some(named) => format!("This word is over F_{named}, but the code is over F_{q}."),
        None => {
            GivenField { q: Some(q), modulus: Some(&modulus) }
                .settle(&trail.current, "", &mut Remarks::default())
                .err()?
                .message
        }
    };
    Some((text, cause))
}

/// The entries, from after `\begin`.
fn environment(text: &str) -> Option<&str> {
    let (kind, mut rest) = text.split_once('}')?;
    if has(kind, "array|tabular") {
        let columns = rest.trim_start().strip_prefix('{')?;
        rest = after(columns, argument(columns)).strip_prefix('}')?;
    }
    Some(rest.split_once("\\end")?.0)
}

/// The first list or string among the arguments, if the text is a call that holds one.
fn held(call: &str) -> Option<&str> {
    let callee = until(head(call), "(").rsplit('.').next()?;
    let is_holder = is_field_name(callee) || matches!(meaning(callee), Some(Meaning::Holds(_) | Meaning::Field));
    let mut starts = head(call).match_indices(['(', ',']).map(|(_, sign)| after(call, sign).trim_start());
    let rest = starts.find(|rest| is_holder && starting(rest, "[|(|{|\"|'|b'|b\"").is_some())?;
    let quote = rest.trim_start_matches('b').chars().next().filter(|sign| "\"'".contains(*sign));
    Some(quote.and_then(|quote| rest.rfind(quote)).map_or_else(|| argument(rest), |end| &rest[..=end]))
}

/// `b'hi\x00\n'`.
fn python_bytes(text: &str) -> Option<Vec<u8>> {
    let quoted = text.strip_prefix('b')?;
    let mut rest =
        ['\'', '"'].into_iter().find_map(|quote| quoted.strip_prefix(quote)?.strip_suffix(quote))?.as_bytes();
    let mut bytes = Vec::new();
    while !rest.is_empty() {
        let (byte, length) = match rest {
            [b'\\', b'x', digits @ ..] => (u8::from_str_radix(str::from_utf8(digits.get(..2)?).ok()?, 16).ok()?, 4),
            [b'\\', sign, ..] => (b"\t\n\r\\'\""[b"tnr\\'\"".iter().position(|known| known == sign)?], 2),
            [byte @ b' '..=b'~', ..] if *byte != b'\\' => (*byte, 1),
            _ => return None,
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
    (!bytes.is_empty()).then_some(bytes)
}
