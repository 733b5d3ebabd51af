//! The examples, and how a text finds them.
//!
//! A line of `examples.txt` is a heading, or has a label, the fragment of a link and any further names. The triorthogonal
//! codes are S. Prakash's. Five bicycles are from arXiv:2308.07915, and that in one variable from arXiv:1904.02703.

use super::meaning::{Meaning, Shape};
use crate::notation::{Piece, is_among, pieces};

pub const TABLE: &str = include_str!("examples.txt");

struct Example {
    heading: &'static str,
    label: &'static str,
    link: &'static str,
    aliases: &'static str,
}

fn each(mut visit: impl FnMut(Example)) {
    let mut heading = "";
    for line in TABLE.lines() {
        match line.split_once('|') {
            None => heading = line,
            Some((label, rest)) => {
                let (link, aliases) = rest.split_once('|').unwrap_or((rest, ""));
                visit(Example { heading, label, link, aliases });
            }
        }
    }
}

/// The words and the runs of numbers, as in ` crc 32, [512,480, ethernet `. A double bracket is `⟦`.
fn key(pieces: &[Piece]) -> String {
    let mut key = String::from(" ");
    for piece in pieces {
        match (piece.number, &*piece.word) {
            (Some(number), _) => {
                key.truncate(key.len() - usize::from(key.ends_with(", ")));
                key += &format!("{number}, ");
            }
            (_, "[" | "⟦") if key.ends_with('[') || piece.word == "⟦" => {
                key = format!("{}⟦", key.trim_end_matches('['))
            }
            (_, "[") => key += "[",
            (_, "code" | "of" | "the") => {}
            (_, word) if piece.is_word() || is_among(word, "+ ^ 0x") => key += &format!("{word} "),
            _ => {}
        }
    }
    key
}

fn key_of(text: &str) -> String {
    key(&pieces(text))
}

impl Example {
    fn meaning(&self) -> Meaning {
        let numbers = pieces(self.label.split_once(" [").map_or(self.label, |parts| parts.1));
        let mut numbers = numbers.iter().filter_map(|piece| piece.number);
        let shape = match numbers.next() {
            Some(n) if self.label.starts_with("n = ") => Shape::new(n, None),
            Some(n) if self.label.contains(" [") && !self.label.contains("[[") => Shape::new(n, numbers.next()),
            _ => Shape::default(),
        };
        let meaning = Meaning::of_link(self.link, "", shape, String::new());
        Meaning { label: self.label.into(), heading: Some(self.heading), ..meaning }
    }

    /// Its names are its label, what stands before and after the parameters, those of a quantum code, and its aliases.
    fn has_name(&self, wanted: &str) -> bool {
        let label = key_of(self.label);
        let (before, rest) = label.split_at(label.find(['[', '⟦']).unwrap_or(0));
        let (numbers, after) = rest.split_at(rest.find(' ').unwrap_or(0));
        let is_same = |name: &str| name.trim().replace('[', "") == wanted;
        [&*label, before, after].into_iter().any(is_same)
            || numbers.starts_with('⟦') && is_same(numbers)
            || self.aliases.split('|').any(|alias| is_same(&key_of(alias)))
    }

    /// Each word must begin one of its own. Numbers must be the first of its parameters, or all that follow their word.
    fn has_terms(&self, wanted: &str) -> bool {
        let own = key_of(&format!("{} {} {}", self.label, self.aliases, self.heading));
        let mut previous = "n";
        wanted.split_whitespace().all(|term| {
            let (has, word) = (|part: String| own.contains(&part), std::mem::replace(&mut previous, term));
            match term.strip_prefix('[') {
                _ if !term.ends_with(',') => has(format!(" {}", term.trim_start_matches('['))),
                Some(numbers) => has(term.into()) || has(format!(" {word} {numbers} ")),
                None if term.starts_with('⟦') => has(term.into()),
                None => {
                    let is_letter = word.len() == 1 && word != "n";
                    has(format!(" {word} {term} "))
                        || !is_letter && (has(format!("[{term}")) || has(format!("⟦{term}")))
                }
            }
        })
    }
}

pub fn all() -> Vec<Meaning> {
    let mut all = Vec::new();
    each(|example| all.push(example.meaning()));
    all
}

/// Those that the text names.
pub fn named(text: &[Piece]) -> Vec<Meaning> {
    let (wanted, mut found) = (key(text).trim().replace('[', ""), Vec::new());
    each(|example| found.extend((!wanted.is_empty() && example.has_name(&wanted)).then(|| example.meaning())));
    found
}

/// Adds those that have all words and numbers of the text.
pub fn search(text: &[Piece], found: &mut Vec<Meaning>) {
    let is_bracketed = text.first().is_some_and(|piece| piece.word == "(");
    let wanted = if is_bracketed { format!("[{}", key(text).trim()) } else { key(text) };
    each(|example| {
        if wanted.contains(char::is_alphanumeric) && example.has_terms(&wanted) {
            Meaning { is_guess: !wanted.contains(','), ..example.meaning() }.add_to(found);
        }
    });
}
