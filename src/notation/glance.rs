//! A first look at a text that may be anything: its words and numbers, or that it is a matrix.

use super::base_matrices::reading::has_block_size;
use super::context::claims::{Claims, Role};
use super::formats::alist::Alist;
use super::scanning::*;

/// The bytes that are looked at. A longer text is no name.
const HEAD: usize = 1 << 12;
/// The same for a fixed format, whose lines may be long.
const FORMAT_HEAD: usize = 1 << 16;

/// A word, a number or a sign.
#[derive(Clone)]
pub struct Piece<'a> {
    /// In lower case. It is `#` for a number, and `0x` for a literal in any base.
    pub word: String,
    pub number: Option<u64>,
    pub source: &'a str,
}

impl Piece<'_> {
    pub fn is_word(&self) -> bool {
        self.word.starts_with(char::is_alphabetic)
    }
}

fn start_of(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// Those of the head of a text. A raised or lowered number has `^` or `_` before it.
pub fn pieces(text: &str) -> Vec<Piece<'_>> {
    let (Ok(mut tokens), mut pieces) = (Tokens::new(start_of(text, HEAD), "text"), Vec::<Piece>::new()) else {
        return Vec::new();
    };
    while let Some(token) = tokens.peek() {
        let is_joined = !tokens.spaced(0);
        tokens.position += 1;
        let source = tokens.source(tokens.position - 1);
        let (word, number) = match (token, pieces.last_mut()) {
            (Token::Letter(letter), Some(last)) if is_joined && last.is_word() => {
                last.word.push(letter.to_ascii_lowercase());
                last.source = spanning(text, last.source, source);
                continue;
            }
            (Token::Number(number), _) => (None, Some(number)),
            (Token::Superscript(number), _) => (Some("^".into()), Some(number)),
            (Token::Subscript(number), _) => (Some("_".into()), Some(number)),
            (Token::Literal(_), _) => (Some("0x".into()), None),
            (Token::Sign('#'), _) => (Some("♯".into()), None),
            (Token::Letter(sign) | Token::Sign(sign), _) => (Some(sign.to_ascii_lowercase().into()), None),
            (Token::Space, _) => continue,
        };
        pieces.extend(word.map(|word| Piece { word, number: None, source }));
        pieces.extend(number.map(|_| Piece { word: "#".into(), number, source }));
    }
    pieces
}

/// What the head of a matrix says of it.
pub struct Glance {
    /// Whether its rows are called parity checks, or are such by the custom of its format.
    pub has_checks: bool,
}

fn is_matrix(text: &str) -> bool {
    let pieces = pieces(text);
    let numbers = Vec::from_iter(pieces.iter().filter(|piece| piece.number.is_some()));
    let is_bits = numbers.iter().all(|number| skip(number.source, "01").is_empty());
    let is_bracketed = pieces.first().is_some_and(|first| "[(".contains(&first.word));
    let is_parameters = is_bracketed && numbers.len() < 4 && numbers.first().is_some_and(|n| n.number > Some(1));
    let has_rows = has(text, ";|],|][|] [|},|),(|), (|\\\\") && (numbers.len() >= 4 || is_bits && numbers.len() > 1);
    let is_named =
        assignment(text).is_some_and(|(name, _)| opens_with(name, "GH")) || has(text, "matrix(|array(|matrix}");
    let digits: usize = numbers.iter().map(|number| number.source.len()).sum();
    let is_polynomial = pieces
        .windows(2)
        .any(|pair| pair[0].word == "x" && "^+)".contains(&pair[1].word) || pair[1].word == "x" && pair[0].word == "+");
    match lines(text).nth(1) {
        Some(_) => !numbers.is_empty() && !(is_polynomial && numbers.len() < 2 * text.matches('+').count() + 8),
        None if is_polynomial || has(text, "0x") || numbers.is_empty() => false,
        None if pieces.iter().any(Piece::is_word) => is_named || has_rows && !has(text, "n=|n =|k=|k ="),
        None => {
            has_rows
                || !is_parameters
                    && (numbers.len() >= 4 && !has(text, "]_|)_|^") || is_bits && digits > 2 && !has(text, "^"))
        }
    }
}

/// Says whether a text is a matrix rather than a name, without reading its entries.
pub fn glance(text: &str) -> Option<Glance> {
    if text.len() <= HEAD && !is_matrix(text.trim()) {
        return None;
    }
    let (start, mut claims) = (start_of(text, FORMAT_HEAD), Claims::default());
    for line in lines(start).take(32) {
        if claims.role == Role::Unsaid {
            claims.read(line, true);
        }
    }
    let has_checks = match claims.role {
        Role::Unsaid => Alist::recognise(start).is_some() || has_block_size(start),
        role => role != Role::CalledGenerator,
    };
    Some(Glance { has_checks })
}
