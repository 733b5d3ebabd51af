//! Splits typed or pasted mathematics into tokens, and evens out the many ways to write each.

use crate::base::error::{Error, Place, Result, invalid, too_large};
use crate::base::{limits, text::quoted};
use std::ops::Range;
use winnow::ascii::{alpha1, digit1};
use winnow::combinator::{opt, peek, preceded, separated};
use winnow::prelude::*;
use winnow::token::{any, take, take_while};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

const FULL_WIDTH: &str = "０１２３４５６７８９";
/// Tokens of several characters. `$.1` and `x_1` are how Magma and GAP print a variable that has no name.
const WORDS: [(&str, Token); 8] = [
    ("div ", Token::Sign('/')),
    ("**", Token::Sign('^')),
    ("...", Token::Sign('…')),
    ("..", Token::Sign('‥')),
    ("$.1", Token::Letter('z')),
    ("x_1", Token::Letter('x')),
    ("alpha", Token::Letter('α')),
    ("omega", Token::Letter('ω')),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    /// Saturates at the largest `u64`.
    Number(u64),
    Superscript(u64),
    Subscript(u64),
    /// `0x…`, `0o…` or `0b…`, with its base.
    Literal(u32),
    Letter(char),
    /// Punctuation. Besides the ASCII signs: `…`, `‥` (two dots), `∪`, `∅`, `±` and `⁄` (`\frac`).
    Sign(char),
    Space,
}

fn value(digits: impl Iterator<Item = u32>) -> u64 {
    digits.fold(0u64, |value, digit| value.saturating_mul(10).saturating_add(digit.into()))
}

fn command(name: &str) -> Token {
    match name {
        "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" => Token::Sign('…'),
        "cdot" | "times" | "ast" => Token::Sign('*'),
        "oplus" => Token::Sign('+'),
        "cup" | "sqcup" => Token::Sign('∪'),
        "emptyset" | "varnothing" => Token::Sign('∅'),
        "pm" => Token::Sign('±'),
        "frac" | "dfrac" | "tfrac" => Token::Sign('⁄'),
        "lbrace" => Token::Sign('{'),
        "rbrace" => Token::Sign('}'),
        "alpha" => Token::Letter('α'),
        "omega" => Token::Letter('ω'),
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "quad" | "qquad" | "displaystyle" | "mathcal"
        | "mathrm" | "mathbf" | "mathit" => Token::Space,
        _ => Token::Sign('\\'),
    }
}

pub fn is_minus(c: char) -> bool {
    "-−–—‐‑‒﹣－".contains(c)
}

pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || "\u{feff}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{2060}\u{2061}\u{2062}\u{ad}\u{1a}".contains(c)
}

fn character(c: char) -> Token {
    match c {
        _ if is_blank(c) || "$&\"'`“”‘’".contains(c) => Token::Space,
        _ if is_minus(c) => Token::Sign('-'),
        '·' | '⋅' | '×' | '∗' | '•' | '∙' => Token::Sign('*'),
        '⋯' => Token::Sign('…'),
        '⊕' => Token::Sign('+'),
        '、' => Token::Sign(','),
        // As East Asian keyboards type ASCII.
        '！'..='～' => character((c as u32 - 0xfee0) as u8 as char),
        'ˆ' => Token::Sign('^'),
        '⋃' => Token::Sign('∪'),
        'Ø' | '⌀' => Token::Sign('∅'),
        '⁄' => Token::Sign('/'),
        // Mathematical italics, as word processors and PDFs hand them over.
        '𝐴'..='𝑍' => Token::Letter((b'A' + (c as u32 - '𝐴' as u32) as u8) as char),
        '𝑎'..='𝑧' => Token::Letter((b'a' + (c as u32 - '𝑎' as u32) as u8) as char),
        '𝛼' => Token::Letter('α'),
        '𝜔' => Token::Letter('ω'),
        _ if c.is_alphabetic() => Token::Letter(c),
        _ => Token::Sign(c),
    }
}

fn number(input: &mut &str) -> winnow::Result<Token> {
    let prefix = input.get(..2).unwrap_or_default();
    let base = [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find(|(mark, _)| mark.eq_ignore_ascii_case(prefix));
    if let Some((_, base)) = base
        && input[2..].starts_with(|c: char| c.is_ascii_hexdigit())
    {
        return (take(2usize), take_while(1.., |c: char| c.is_ascii_hexdigit() || c == '_'))
            .value(Token::Literal(base))
            .parse_next(input);
    }
    // GAP breaks long lines with a backslash, even inside a number.
    let digits = separated(1.., digit1, "\\\n").map(|()| ()).take().parse_next(input)?;
    Ok(Token::Number(value(digits.chars().filter_map(|c| c.to_digit(10)))))
}

fn latex(input: &mut &str) -> winnow::Result<Token> {
    Ok(match opt(alpha1).parse_next(input)? {
        Some(name) => command(name),
        None => match opt(any).parse_next(input)? {
            Some(c @ ('{' | '}' | '_' | '*')) => Token::Sign(c),
            Some(c) if ",;:! \\()[]\r\n".contains(c) => Token::Space,
            _ => Token::Sign('\\'),
        },
    })
}

fn script(input: &mut &str, digits: &str) -> winnow::Result<u64> {
    let text = take_while(1.., |c| digits.contains(c)).parse_next(input)?;
    Ok(value(text.chars().filter_map(|c| digits.chars().position(|digit| digit == c)).map(|digit| digit as u32)))
}

fn token(input: &mut &str) -> winnow::Result<Token> {
    if let Some((rest, token)) = WORDS.iter().find_map(|&(word, token)| Some((input.strip_prefix(word)?, token))) {
        *input = rest;
        return Ok(token);
    }
    // Magma's name for the generator of F or of a ring of polynomials.
    let name = input.bytes().take(16).take_while(u8::is_ascii_alphanumeric).count();
    if input.starts_with(|c: char| c.is_ascii_uppercase())
        && input[name..].starts_with(".1")
        && !input[name + 2..].starts_with(|c: char| c.is_ascii_digit())
    {
        let is_field = input.starts_with(['E', 'F', 'G', 'K', 'L']);
        *input = &input[name + 2..];
        return Ok(Token::Letter(if is_field { 'ω' } else { 'z' }));
    }
    match peek(any).parse_next(input)? {
        '0'..='9' => number(input),
        '\\' => preceded(any, latex).parse_next(input),
        c if SUPERSCRIPTS.contains(c) => script(input, SUPERSCRIPTS).map(Token::Superscript),
        c if FULL_WIDTH.contains(c) => script(input, FULL_WIDTH).map(Token::Number),
        c if SUBSCRIPTS.contains(c) => script(input, SUBSCRIPTS).map(Token::Subscript),
        _ => any.map(character).parse_next(input),
    }
}

/// Marks a refusal with the bytes of `text` that it is about.
pub fn pointing(mut error: Error, text: &str, bytes: Range<usize>) -> Error {
    let units = |end: usize| text[..end].encode_utf16().count();
    error.place = Some(Place { start: units(bytes.start), end: units(bytes.end) });
    error
}

#[derive(Clone)]
struct Located {
    token: Token,
    bytes: Range<u32>,
    /// Whether a space comes before it.
    spaced: bool,
}

/// A cursor over the tokens of one field.
pub struct Tokens<'a> {
    text: &'a str,
    pub field: &'a str,
    tokens: Vec<Located>,
    pub position: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, field: &'a str) -> Result<Self> {
        limits::at_most(limits::TYPED_TEXT, field, "The length of this text", text.len() as u64)?;
        let (mut rest, mut tokens, mut spaced) = (text, Vec::new(), false);
        let mut start = 0;
        while let Ok(token) = token(&mut rest) {
            let end = (text.len() - rest.len()) as u32;
            tokens.extend((token != Token::Space).then_some(Located { token, bytes: start..end, spaced }));
            (start, spaced) = (end, token == Token::Space);
        }
        // A sentence or a statement may end here.
        while tokens.last().is_some_and(|last| matches!(last.token, Token::Sign('.' | ';' | ','))) {
            tokens.pop();
        }
        Ok(Self { text, field, tokens, position: 0 })
    }

    /// Passes over a leading name and its `=`, such as `g(x) =` or `J :=`.
    pub fn skip_name(&mut self) {
        let in_name = |token: &Token| {
            matches!(
                token,
                Token::Letter(_)
                    | Token::Number(_)
                    | Token::Subscript(_)
                    | Token::Sign('(' | ')' | '{' | '}' | '_' | ':')
            )
        };
        let length = self.rest().take_while(in_name).count();
        if matches!(self.peek(), Some(Token::Letter(_))) && self.ahead(length) == Some(Token::Sign('=')) {
            self.position += length + 1;
        }
    }

    pub fn rest(&self) -> impl Iterator<Item = Token> + Clone {
        self.tokens[self.position..].iter().map(|located| located.token)
    }

    pub fn ahead(&self, count: usize) -> Option<Token> {
        self.tokens.get(self.position + count).map(|located| located.token)
    }

    pub fn peek(&self) -> Option<Token> {
        self.ahead(0)
    }

    /// Whether a space comes before the token `count` ahead.
    pub fn spaced(&self, count: usize) -> bool {
        self.tokens.get(self.position + count).is_some_and(|located| located.spaced)
    }

    /// The token before the cursor, and the text from its end through the next token.
    pub fn behind(&self) -> Option<(Token, &'a str)> {
        let (last, next) = (self.tokens.get(self.position.checked_sub(1)?)?, self.tokens.get(self.position)?);
        Some((last.token, &self.text[last.bytes.end as usize..next.bytes.end as usize]))
    }

    /// The text of the tokens from `first` up to the cursor.
    pub fn source(&self, first: usize) -> &'a str {
        &self.text[self.bytes(first)]
    }

    pub fn take(&mut self, token: Token) -> bool {
        let found = self.peek() == Some(token);
        self.position += usize::from(found);
        found
    }

    pub fn sign(&mut self, sign: char) -> bool {
        self.take(Token::Sign(sign))
    }

    /// Takes these letters, in either case, if they come next.
    pub fn word(&mut self, word: &str) -> bool {
        let found = word
            .chars()
            .enumerate()
            .all(|(i, c)| matches!(self.ahead(i), Some(Token::Letter(letter)) if letter.to_ascii_lowercase() == c));
        self.position += if found { word.len() } else { 0 };
        found
    }

    pub fn number(&mut self, wanted: &str) -> Result<u64> {
        match self.peek() {
            Some(Token::Number(value)) => {
                self.position += 1;
                Ok(value)
            }
            _ => Err(self.unexpected(wanted)),
        }
    }

    pub fn expect(&mut self, sign: char) -> Result<()> {
        if self.sign(sign) { Ok(()) } else { Err(self.unexpected(&format!("“{sign}”"))) }
    }

    /// The number after `^` or `_`, bare or in brackets.
    pub fn script(&mut self) -> Result<u64> {
        let closing = [('{', '}'), ('(', ')')].into_iter().find(|&(opening, _)| self.sign(opening));
        let value = self.number("a whole number, 0 or more,")?;
        closing.map_or(Ok(()), |(_, closing)| self.expect(closing)).map(|()| value)
    }

    /// An exponent, if one comes next.
    pub fn exponent(&mut self) -> Result<Option<u64>> {
        if let Some(Token::Superscript(value)) = self.peek() {
            self.position += 1;
            return Ok(Some(value));
        }
        if self.sign('^') { self.script().map(Some) } else { Ok(None) }
    }

    fn bytes(&self, first: usize) -> Range<usize> {
        let start = self.tokens.get(first).map_or(self.text.len(), |located| located.bytes.start as usize);
        start..self.tokens[..self.position].last().map_or(0, |located| located.bytes.end as usize).max(start)
    }

    /// Points a refusal at the tokens from `first` up to the cursor.
    pub fn since(&self, first: usize, error: Error) -> Error {
        pointing(error, self.text, self.bytes(first))
    }

    pub fn invalid(&self, first: usize, message: &str) -> Error {
        self.since(first, invalid!(self.field, "{message}"))
    }

    pub fn too_large(&self, first: usize, message: &str) -> Error {
        self.since(first, too_large!(self.field, "{message}"))
    }

    pub fn unexpected(&mut self, wanted: &str) -> Error {
        let first = self.position;
        if self.peek().is_none() {
            return self.invalid(first, &format!("The text ends where {wanted} should follow."));
        }
        self.position += 1;
        let (found, column) = (quoted(self.source(first)), self.text[..self.bytes(first).start].chars().count() + 1);
        self.invalid(first, &format!("{found} at character {column} does not fit: {wanted} should stand there."))
    }
}
