//! The examples, and how a text finds them.
//!
//! A line of `examples.txt` is a heading, or has a label, the fragment of a link and any further names. The triorthogonal
//! codes are S. Prakash's. Five bicycles are from arXiv:2308.07915, and that in one variable from arXiv:1904.02703.

use super::meaning::{Meaning, Shape};
use crate::notation::{Piece, is_among, pieces};
use std::sync::OnceLock;

pub struct Example {
    heading: &'static str,
    label: &'static str,
    link: &'static str,
    /// Its label, what stands before and after the parameters, those of a quantum code, and its further names.
    names: Vec<String>,
    /// The key of all of those and its heading.
    pub terms: String,
}

/// The words and the runs of numbers, as in ` crc 32, [512,480, ethernet `. A double bracket is `⟦`.
fn key(pieces: &[Piece]) -> String {
    let (mut key, mut previous) = (String::from(" "), "");
    for piece in pieces {
        match (piece.number, &*piece.word) {
            (Some(number), _) => {
                key.truncate(key.len() - usize::from(key.ends_with(", ")));
                key += &format!("{number}, ");
            }
            (_, "[") if previous == "[" => key = key.trim_end_matches('[').to_string() + "⟦",
            (_, bracket @ ("[" | "⟦")) => key += bracket,
            (_, "code" | "of" | "the") => {}
            // No label has a sum or a negative number, so these keep a text from matching one.
            (_, word) if piece.is_word() || is_among(word, "+ ^ 0x") || word == "-" && "([,=".contains(previous) => {
                key = key + word + " ";
            }
            _ => {}
        }
        previous = &piece.word;
    }
    key
}

/// A key as the whole of a name, in which single brackets do not matter.
fn as_name(key: &str) -> String {
    key.trim().replace('[', "")
}

pub fn examples() -> &'static [Example] {
    static EXAMPLES: OnceLock<Vec<Example>> = OnceLock::new();
    EXAMPLES.get_or_init(|| {
        let (mut heading, mut examples) = ("", Vec::new());
        for line in include_str!("examples.txt").lines() {
            let mut parts = line.split('|');
            let (Some(label), Some(link)) = (parts.next(), parts.next()) else {
                heading = line;
                continue;
            };
            let mut terms = key(&pieces(label));
            let (before, rest) = terms.split_at(terms.find(['[', '⟦']).unwrap_or(0));
            let (numbers, after) = rest.split_at(rest.find(' ').unwrap_or(0));
            let quantum = if numbers.starts_with('⟦') { numbers } else { "" };
            let mut names = Vec::from([&*terms, before, after, quantum].map(as_name));
            for alias in parts.map(|alias| key(&pieces(alias))) {
                names.push(as_name(&alias));
                terms += &alias;
            }
            examples.push(Example { heading, label, link, names, terms: terms + &key(&pieces(heading)) });
        }
        examples
    })
}

impl Example {
    pub fn meaning(&self) -> Meaning {
        let numbers = pieces(self.label.split_once(" [").map_or(self.label, |parts| parts.1));
        let mut numbers = numbers.iter().filter_map(|piece| piece.number);
        let shape = match numbers.next() {
            Some(n) if self.label.starts_with("n = ") => Shape::new(n, None),
            Some(n) if self.terms.contains('[') => Shape::new(n, numbers.next()),
            _ => Shape::default(),
        };
        let meaning = Meaning::of_link(self.link, "", shape, String::new());
        Meaning { label: self.label.into(), heading: Some(self.heading), ..meaning }
    }

    /// Each word must begin one of its own. Numbers must be the first of its parameters, or all that follow their word.
    fn has_terms(&self, wanted: &str) -> bool {
        let has = |parts: &[&str]| self.terms.contains(&parts.concat());
        let mut previous = "n";
        wanted.split_whitespace().all(|term| {
            let (word, bare) = (std::mem::replace(&mut previous, term), term.trim_start_matches('['));
            if !term.ends_with(',') {
                return has(&[" ", bare]);
            }
            let is_letter = word.len() == 1 && word != "n";
            term == bare && has(&[" ", word, " ", bare, " "])
                || !is_letter && (has(&["[", bare]) || term == bare && has(&["⟦", bare.trim_start_matches('⟦')]))
        })
    }
}

/// Those that the text names.
pub fn named(text: &[Piece]) -> Vec<Meaning> {
    let wanted = as_name(&key(text));
    examples()
        .iter()
        .filter(|example| !wanted.is_empty() && example.names.contains(&wanted))
        .map(Example::meaning)
        .collect()
}

/// Adds those that have all words and numbers of the text.
pub fn search(text: &[Piece], found: &mut Vec<Meaning>) {
    let is_bracketed = text.first().is_some_and(|piece| piece.word == "(");
    let wanted = if is_bracketed { format!("[{}", key(text).trim()) } else { key(text) };
    for example in examples() {
        if wanted.contains(char::is_alphanumeric) && example.has_terms(&wanted) {
            Meaning { is_guess: !wanted.contains(','), ..example.meaning() }.add_to(found);
        }
    }
}
