//! Numbers that stand for binary polynomials: bit i is the coefficient of x^i.

use crate::algebra::{Element, Field, Polynomial};
use crate::base::error::{Error, Result};
use crate::base::text::quoted;
use crate::notation::scanning::*;

const MARKS: [(u32, [&str; 3]); 3] = [(2, ["_2", "_{2}", "₂"]), (8, ["_8", "_{8}", "₈"]), (16, ["_16", "_{16}", "₁₆"])];

/// The bits of a number in base 2, 8 or 16, from the lowest on.
pub fn bits_of(digits: &str, base: u32) -> Option<Vec<Element>> {
    let values: Option<Vec<u32>> = digits.chars().rev().filter(|&c| c != '_').map(|c| c.to_digit(base)).collect();
    let bits = |value| (0..base.ilog2()).map(move |bit| Element((value >> bit & 1u32) as u16));
    Some(values?.into_iter().flat_map(bits).collect())
}

fn bits(tokens: &Tokens, first: usize, digits: &str, base: u32, field: &Field) -> Result<Polynomial> {
    let refusal = || tokens.invalid(first, &format!("{} is not a number in base {base}.", quoted(digits)));
    Ok(Polynomial::new(field, bits_of(digits, base).ok_or_else(refusal)?))
}

/// How many tokens the literal at the cursor has: `0x537`, or digits with their base below the line.
pub fn literal_length(tokens: &Tokens, ahead: usize) -> Option<usize> {
    match (tokens.ahead(ahead)?, tokens.ahead(ahead + 1), tokens.ahead(ahead + 2)) {
        (Token::Literal(_), ..) => Some(1),
        (Token::Number(_), Some(Token::Subscript(2 | 8 | 16)), _) => Some(2),
        (Token::Number(_), Some(Token::Sign('_')), Some(Token::Number(2 | 8 | 16))) => Some(3),
        (Token::Number(_), Some(Token::Sign('_')), Some(Token::Sign('{'))) if tokens.ahead(ahead + 4).is_some() => {
            Some(5)
        }
        _ => None,
    }
}

/// Takes so many tokens as one literal, if they are one.
pub fn literal(tokens: &mut Tokens, count: usize, field: &Field) -> Option<Result<Polynomial>> {
    let (first, head) = (tokens.position, tokens.peek()?);
    tokens.position += count;
    let text = tokens.source(first);
    if let (Token::Literal(base), 1) = (head, count) {
        return Some(bits(tokens, first, &text[2..], base, field));
    }
    for (base, marks) in MARKS {
        let digits =
            marks.iter().find_map(|mark| text.strip_suffix(mark)).map(|digits| digits.trim_matches(['(', ')']));
        if let Some(digits) = digits.filter(|digits| digits.chars().all(char::is_alphanumeric)) {
            return Some(bits(tokens, first, digits, base, field));
        }
    }
    tokens.position = first;
    None
}

/// The refusal of a text that is one number with no base, unless it is an element.
pub fn baseless(tokens: &mut Tokens, q: usize) -> Option<Error> {
    let (first, count, head) = (tokens.position, tokens.rest().count(), tokens.peek()?);
    tokens.position += count;
    let text = tokens.source(first);
    let is_element = matches!((head, count), (Token::Number(value), 1) if value < q as u64 && (text.len() == 1 || !text.starts_with('0')));
    if is_element
        || !text.chars().all(|c| c.is_ascii_hexdigit())
        || !(text.len() > 2 || matches!(head, Token::Number(_)))
    {
        tokens.position = first;
        return None;
    }
    let fits = |base: u32| text.chars().all(|c| c.is_digit(base));
    let readings =
        [(2, "binary, highest power first, write 0b"), (8, "octal, write 0o"), (16, "hexadecimal, write 0x")];
    let advice: String = readings
        .iter()
        .filter(|&&(base, _)| fits(base))
        .map(|(_, how)| format!(" If it is {how} before it."))
        .collect();
    let cause = format!("{} could be read in several bases.", quoted(text));
    Some(tokens.invalid(first, &format!("{cause}{advice} If it lists coefficients, put spaces between them.")))
}
