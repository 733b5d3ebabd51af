//! The numbers of a code, by their letters.

use crate::base::text::joined;

/// The field, the length, the dimension, the distance and the errors that it corrects; r, m and s as each family has
/// them; the paper's k, which is an exponent; the first zero; and the length before shortening.
const LETTERS: &str = "qnkdtrmsebN";

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Parameters([Option<u64>; LETTERS.len()]);

fn place(letter: char) -> usize {
    LETTERS.find(letter).expect("it is one of the letters")
}

impl Parameters {
    pub fn of(letters: &str, values: &[u64]) -> Self {
        letters.chars().zip(values).fold(Self::default(), |all, (letter, &value)| all.with(letter, Some(value)))
    }

    pub fn get(&self, letter: char) -> Option<u64> {
        self.0[place(letter)]
    }

    pub fn with(mut self, letter: char, value: Option<u64>) -> Self {
        self.0[place(letter)] = value;
        self
    }

    pub fn q(&self) -> u64 {
        self.get('q').unwrap_or(2)
    }

    /// The letters that have a value, in their order.
    pub fn given(&self) -> impl Iterator<Item = (char, u64)> {
        LETTERS.chars().zip(self.0).filter_map(|(letter, value)| Some((letter, value?)))
    }

    /// Whether any is given besides the field.
    pub fn has_numbers(&self) -> bool {
        self.0[1..].iter().any(Option::is_some)
    }

    /// Those of both, unless they give a letter two values.
    pub fn merged(mut self, other: &Self) -> Option<Self> {
        other.given().all(|(letter, value)| *self.0[place(letter)].get_or_insert(value) == value).then_some(self)
    }

    /// Puts the values in for `$n` and its like. Of the parts between separators, one that lacks a value is left out.
    pub fn fill(&self, template: &str, separator: &str) -> String {
        let filled = |part: &str| {
            let mut pieces = part.split('$');
            let mut text = String::from(pieces.next()?);
            for piece in pieces {
                text += &format!("{}{}", self.get(piece.as_bytes()[0].into())?, &piece[1..]);
            }
            Some(text)
        };
        joined(template.split(separator).filter_map(filled), separator)
    }

    /// Such as "length 15 and dimension 8 over F_2".
    pub fn phrase(&self) -> String {
        let template = "length $n and dimension $k and distance $d and t = $t and k = $e and r = $r and s = $s and \
            m = $m and first zero $b";
        self.fill(template, " and ") + &self.fill(" over F_$q", "|")
    }
}
