//! A text as words, numbers and signs.

use super::scan::spanning;
use super::tokens::{Token, Tokens};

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

/// Those of a short text. A raised or lowered number has `^` or `_` before it.
pub fn pieces(text: &str) -> Vec<Piece<'_>> {
    let (Ok(mut tokens), mut pieces) = (Tokens::new(text, "text"), Vec::<Piece>::new()) else {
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
