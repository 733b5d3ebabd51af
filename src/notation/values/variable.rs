//! Which letter of a polynomial is its variable, and which words in it are no letters at all.

use crate::algebra::{Field, FieldSize};
use crate::notation::scanning::*;

/// The names of the generator a of F_q.
pub const GENERATORS: &str = "awαω";

pub fn is_gap_element(mut tokens: impl Iterator<Item = Token>) -> bool {
    let mut next = || tokens.next();
    (next(), next()) == (Some(Token::Letter('Z')), Some(Token::Sign('(')))
        && matches!((next(), next()), (Some(Token::Number(_)), Some(Token::Sign(')' | '^'))))
}

/// Takes a word that names the order of a list, and says whether it is descending.
pub fn order_mark(tokens: &mut Tokens) -> Option<bool> {
    let first = tokens.position;
    let bracketed = tokens.sign('(');
    let marks = [
        ("descending", true),
        ("msbfirst", true),
        ("highestfirst", true),
        ("ascending", false),
        ("lsbfirst", false),
        ("lowestfirst", false),
    ];
    let mark = marks.into_iter().find(|(word, _)| tokens.word(word));
    match mark {
        Some(_) => _ = tokens.sign(if bracketed { ')' } else { ':' }),
        None => tokens.position = first,
    }
    mark.map(|(_, descending)| descending)
}

/// The letter that serves as the variable: the first that is no name of a field element.
pub fn variable_of(tokens: &mut Tokens, size: FieldSize) -> Option<char> {
    let (first, mut letters) = (tokens.position, Vec::new());
    while let Some(token) = tokens.peek() {
        if order_mark(tokens).is_none() && !(tokens.ahead(3) == Some(Token::Sign('(')) && tokens.word("mod")) {
            if let (Token::Letter(letter), false) = (token, is_gap_element(tokens.rest())) {
                letters.push(letter);
            }
            tokens.position += 1;
        }
    }
    tokens.position = first;
    let is_list = tokens.rest().any(|token| token == Token::Sign(','))
        || !tokens.rest().any(|token| matches!(token, Token::Sign('+' | '-')));
    let plain = letters.iter().find(|&&letter| !GENERATORS.contains(letter) && letter != 'z');
    let fallback = letters.iter().find(|&&letter| letter == 'z').or(letters.first());
    if size.q == 2 || !is_list { plain.or(fallback) } else { plain }.copied()
}

/// Whether text that may also list the entries of a word is a polynomial: a literal, or a sum with a variable.
pub fn is_polynomial(text: &str, field: &Field) -> bool {
    // Most words are digits alone, and may be long.
    let Some(Ok(mut tokens)) = text.contains(char::is_alphabetic).then(|| Tokens::new(text, "")) else { return false };
    let is_element =
        |letter: char| (field.q() > 2 && GENERATORS.contains(letter)) || (letter == 'z' && field.size().e > 1);
    let is_sum = tokens.rest().any(|token| matches!(token, Token::Sign('+' | '-' | '^') | Token::Superscript(_)))
        || tokens.ahead(1).is_none()
        || text.contains('x');
    matches!(tokens.peek(), Some(Token::Literal(_)))
        || (is_sum && variable_of(&mut tokens, field.size()).is_some_and(|letter| !is_element(letter)))
}
