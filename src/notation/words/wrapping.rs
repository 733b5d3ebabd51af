//! What LaTeX and other systems write around the entries of a word. Only what is known to change no entry may stand there.

use crate::algebra::Field;
use crate::base::error::{Result, invalid};
use crate::base::text::quoted;
use crate::notation::scanning::scan::*;
use crate::notation::values::integer::parse_integer;

/// The calls that only hold a list. A field's own name, such as `GF256` or `F`, does too.
const HOLDERS: [&str; 10] =
    ["array", "asarray", "vector", "Vector", "Codeword", "gf", "list", "bytes", "bytearray", "FieldArray"];
/// What may stand around an environment of LaTeX.
const DECORATIONS: [&str; 9] = ["\\left", "\\right", "\\top", "\\intercal", "\\mathsf", "\\mathrm", "T", "t", "\\"];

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
    let unknown = |part: &str| {
        at(text, part, invalid!(name, "{} is no part of a word. Give the symbols alone.", quoted(part.trim())))
    };
    if let Some((opening, rest)) = body.split_once("\\begin") {
        let (entries, closing) = environment(rest).ok_or_else(|| {
            at(text, body, invalid!(name, "This environment has no \\end, so symbols may be missing."))
        })?;
        let is_decoration = |part: &str| {
            strip(&DECORATIONS.iter().fold(part.to_string(), |rest, known| rest.replace(known, "")), "$()[]{}^.,")
                .is_empty()
        };
        if let Some(part) = [opening, closing].into_iter().find(|part| !is_decoration(part)) {
            return Err(unknown(part));
        } else if entries.contains('&') && strip(entries, "\\").contains("\\\\") {
            return Err(at(
                text,
                entries,
                invalid!(name, "This matrix has several rows and columns. A word is one of either."),
            ));
        }
        return Ok(Body::Wrapped(entries));
    }
    let mut inner = strip(body, ";");
    let is_call = call(inner).is_some();
    while let Some((callee, mut rest)) = call(inner) {
        if python_bytes(rest).is_some() {
            inner = rest;
            break;
        }
        let mut sizes = Vec::from_iter(field_size(callee));
        // As in GF(3)([1, 0, 2]).
        if let Some((size, list)) = rest.split_once(")(").filter(|(size, _)| !size.contains('[')) {
            (sizes, rest) = (Vec::from_iter(parse_integer(size, name).ok()), list);
        }
        let mut lists = Vec::new();
        for argument in arguments(rest).filter(|argument| !argument.is_empty()) {
            match field_size(argument) {
                Some(size) => sizes.push(size),
                None if starting(argument, "dtype").is_some() || is_field_name(argument) => {}
                None => lists.push(argument),
            }
        }
        if let Some(size) = sizes.into_iter().find(|&size| size != field.q() as i64) {
            return Err(at(
                text,
                inner,
                invalid!(name, "This word is over F_{size}, but the code is over F_{}.", field.q()),
            ));
        }
        inner = match lists[..] {
            [list] if opens_with(list, "[({\"'") || call(list).is_some() => list,
            [list, other, ..] if opens_with(list, "[({\"'") => return Err(unknown(other)),
            _ => return Ok(Body::Bare(body)),
        };
    }
    Ok(match python_bytes(inner) {
        Some(bytes) if field.size().p == 2 => Body::Bytes(bytes),
        _ if is_call => Body::Wrapped(inner),
        _ => Body::Bare(body),
    })
}

/// From after `\begin`: the entries, and what follows the end.
fn environment(text: &str) -> Option<(&str, &str)> {
    let (kind, mut rest) = text.split_once('}')?;
    if has(kind, "array|tabular") {
        let columns = rest.trim_start().strip_prefix('{')?;
        rest = after(columns, argument(columns)).strip_prefix('}')?;
    }
    let (entries, closing) = rest.split_once("\\end")?;
    Some((entries, closing.split_once('}')?.1))
}

fn is_field_name(name: &str) -> bool {
    ["GF", "F", "K"].contains(&name.trim_end_matches(|c: char| c.is_ascii_digit()))
}

/// The name of a call that only holds a list, without its module, and what stands between its outer brackets.
fn call(text: &str) -> Option<(&str, &str)> {
    let path = until(head(text), "(");
    let callee = path.rsplit('.').next().filter(|_| path.chars().all(|c| c.is_alphanumeric() || c == '.'))?;
    let rest = after(text, path).strip_prefix('(')?.strip_suffix(')')?;
    (HOLDERS.contains(&callee) || is_field_name(callee)).then_some((callee, rest))
}

/// The q of `order=2^3`, `GF(8)` or `GF8`.
fn field_size(text: &str) -> Option<i64> {
    let size = text.strip_prefix("order").or(text.strip_prefix("GF"))?;
    parse_integer(strip(size, "=()"), "").ok()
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
