//! What a statement does with the entries, and the state of a walk through it.

use super::statements::{OTHER, OWN, is_prose, pieces};
use crate::notation::context::field_trail::FieldTrail;
use crate::notation::context::systems::{Meaning, meaning};
use crate::notation::scanning::*;

/// Of brackets and of definitions within each other, and of pieces side by side.
pub const DEEPEST: usize = 24;
pub const MOST_PIECES: usize = 400;

/// What one statement does with the entries.
#[derive(Clone, Default)]
pub struct Effects {
    /// The first part that is not known to be harmless.
    pub unknown: Option<String>,
    /// The parts that are known to transpose, to dualise or to compute.
    pub changes: Vec<(Meaning, String)>,
    /// Whether it builds a code with them as its checks.
    pub builds_from_checks: bool,
    pub takes_columns: bool,
    /// Whether its name for them is one of checks, or of a generator.
    pub calls_checks: Option<bool>,
    /// The λ of x^n − λ.
    pub constant: Option<String>,
    /// What it takes the entries modulo.
    pub reduction: Option<u64>,
    /// Whether it puts them into a field, and the name of that field if the text does not define it.
    pub has_field: bool,
    pub undefined_field: Option<String>,
}

impl Effects {
    /// A comment right after the statement, which is none in Python's `% 2` and `// 2`, R's `%*%` and Mathematica's
    /// `// Transpose`. `entries` is their text.
    pub fn take_comment(&mut self, comment: &str, entries: &str) {
        let word = strip(until(comment, "#"), "%/;");
        let is_operator = match (comment.starts_with('%'), number(word)) {
            (true, Some((modulus, ""))) => return self.reduction = Some(modulus),
            (true, _) => word.starts_with("*%") || has(entries, "],") && !is_among(word, "p q") && !is_prose(word, 2),
            (false, Some((_, rest))) => rest.is_empty(),
            (false, None) => {
                let is_harmless = matches!(meaning(word), Some(Meaning::Holds(_) | Meaning::Inspects));
                comment.starts_with("//")
                    && entries.starts_with('{')
                    && word.starts_with(char::is_uppercase)
                    && !word.contains(' ')
                    && !is_harmless
            }
        };
        self.unknown = self.unknown.take().or(is_operator.then(|| comment.into()));
    }
}

/// What is read, which decides what some names mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Rows,
    /// All entries of a matrix in one list.
    List,
    Polynomial,
}

pub struct Walk<'a> {
    pub trail: &'a FieldTrail,
    pub subject: Subject,
    pub effects: Effects,
    /// The names whose definitions are being looked at.
    pub resolving: Vec<&'a str>,
    pub depth: usize,
    /// Whether the statement only uses the entries, by a name.
    pub is_later: bool,
    /// Once its value is no longer the entries or their code: whether that `Inspects` or `Derives`.
    pub answer: Option<Meaning>,
}

pub fn is_name(piece: &str) -> bool {
    piece.starts_with(char::is_alphabetic)
}

/// The variable that a label such as `int G[2][3]` or `G: Matrix` names.
pub fn variable(label: &str) -> Option<String> {
    pieces(until(label, ":")).filter(|piece| is_name(piece)).last().map(String::from)
}

impl<'a> Walk<'a> {
    pub fn new(trail: &'a FieldTrail, subject: Subject) -> Self {
        let (effects, resolving) = Default::default();
        Self { trail, subject, effects, resolving, depth: 0, is_later: false, answer: None }
    }

    pub fn unknown(&mut self, part: &str) {
        self.effects.unknown.get_or_insert_with(|| part.replace([OWN, OTHER], "…"));
    }

    /// Notes a part that does not belong where it stands, by what it means if that is known.
    pub fn meet(&mut self, meaning: Option<Meaning>, part: &str) {
        match meaning {
            Some(meaning @ (Meaning::Transposes | Meaning::Dualises | Meaning::Computes))
                if self.resolving.is_empty() =>
            {
                self.effects.changes.push((meaning, part.replace([OWN, OTHER], "…")))
            }
            _ => self.unknown(part),
        }
    }

    /// Goes one level down, unless that is too deep or too long.
    pub fn within<'t, T>(&mut self, text: &'t str, walk: impl FnOnce(&mut Self, &[&'t str]) -> Option<T>) -> Option<T> {
        // NumPy prints the layers of an array without commas.
        let is_other = |piece: &str| piece.contains(OTHER) && strip(piece, "[]").len() == OTHER.len_utf8();
        let all = Vec::from_iter(pieces(text).filter(|piece| !is_other(piece)).take(MOST_PIECES));
        if self.depth == DEEPEST || all.len() == MOST_PIECES {
            self.unknown(head(text));
            return None;
        }
        self.depth += 1;
        let outcome = walk(self, &all);
        self.depth -= 1;
        outcome
    }
}
