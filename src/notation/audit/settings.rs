//! The arguments that hold no entries.

use super::effects::{MOST_PIECES, Subject, Walk, is_name};
use super::statements::{inside, labelled, parts, statements};
use crate::notation::context::systems::{Meaning, calls_checks, is_field_name, is_harmless_key, meaning};
use crate::notation::scanning::*;

impl Walk<'_> {
    /// The letter of an argument that holds no entries, as `Meaning::Holds` has them.
    pub fn setting(&mut self, text: &str) -> Option<char> {
        self.within(text, |this, all| {
            let mut sort = None;
            for (index, &piece) in all.iter().enumerate() {
                let is_called = all.get(index + 1).is_some_and(|next| inside(next).is_some());
                let own = match inside(piece) {
                    Some(inner) => {
                        let sorts = Vec::from_iter(parts(inner).take(MOST_PIECES).map(|part| this.argument(part)));
                        if sorts.len() <= 2 && sorts.iter().all(|&sort| sort == Some('n')) { 'n' } else { 'p' }
                    }
                    None if is_name(piece) => match meaning(piece) {
                        Some(Meaning::Module) => continue,
                        known => this.name(piece, known, is_called)?,
                    },
                    None if piece.len() > 1 && opens_with(piece, "\"'") => 's',
                    None if opens_with(piece, "0123456789") => 'n',
                    None if "+-*/^.'!:".contains(piece) => continue,
                    None => return None,
                };
                // F.1 is an element, and n - k a number.
                let is_element = sort == Some('F') && all[index - 1] == "." && own != 'F';
                sort = Some(if is_element { 'u' } else { sort.filter(|&sort| sort != 'n').unwrap_or(own) });
            }
            sort
        })
    }

    fn name(&mut self, name: &str, known: Option<Meaning>, is_called: bool) -> Option<char> {
        let definition = self.trail.definition(name).filter(|known| !self.resolving.contains(&&*known.name));
        match (known, definition) {
            _ if !is_called && name.len() == 1 && "nkmdpqrN".contains(name) => Some('n'),
            _ if is_among(name, "TRUE FALSE") => Some('b'),
            (Some(Meaning::Type), _) => Some('t'),
            (Some(Meaning::Unit), _) => Some('u'),
            (Some(Meaning::Reduces), _) if is_called => Some('u'),
            (Some(Meaning::Polynomial(..)), _) => Some('p'),
            (_, Some(definition)) => {
                let mut sort = None;
                self.resolving.push(&definition.name);
                statements(&definition.value, &mut [].into_iter(), 0, &mut |value| sort = sort.or(self.setting(value)));
                self.resolving.pop();
                // F.<a> = GF(8) defines both, and u = a^0 is no variable.
                sort.map(|sort| if sort == 'p' && !has(&definition.value, "x|+|-|[") { 'u' } else { sort })
            }
            (Some(Meaning::Field), _) => Some('F'),
            _ if is_field_name(name) => {
                self.effects.undefined_field = (!name.ends_with(|c: char| c.is_ascii_digit())).then(|| name.into());
                Some('F')
            }
            (Some(Meaning::Computes), _) if is_called || name.starts_with('I') => {
                self.meet(known, name);
                None
            }
            _ => (!is_called && name.chars().count() == 1).then_some('p'),
        }
    }

    /// The same for one that may have a key, whose letter is `=`.
    pub fn argument(&mut self, text: &str) -> Option<char> {
        let (Some(key), value) = labelled(text) else {
            let sort = self.setting(text);
            self.effects.has_field |= sort == Some('F');
            return sort.or_else(|| (self.unknown(text), None).1);
        };
        let (key, flag) = (strip(key, "\"'"), ["false", "true"].iter().position(|is| value.eq_ignore_ascii_case(is)));
        let is_order = key == "order" && self.subject != Subject::Polynomial && has(value, "F");
        if key.len() > 2 && calls_checks(key) == Some(true) && flag.is_some() {
            self.effects.builds_from_checks |= flag == Some(1);
        } else if key == "byrow" && self.subject == Subject::List && (flag.is_some() || is_among(value, "T F")) {
            return Some('=');
        } else if !is_harmless_key(key, flag.is_some()) || is_order || flag.is_none() && self.setting(value).is_none() {
            self.unknown(text);
        }
        self.effects.has_field |= has(key, "order|field|ring|modulus") || key == "q";
        Some('=')
    }

    /// Whether a text is a field, a space or a type, which takes entries as they are.
    pub fn is_space(&mut self, text: &str) -> bool {
        let mut trial =
            Self { resolving: self.resolving.clone(), depth: self.depth, ..Self::new(self.trail, self.subject) };
        let sort = trial.setting(text).filter(|&sort| "Ft".contains(sort));
        if sort.is_some() {
            trial.effects.unknown.iter().for_each(|part| self.unknown(part));
            self.effects.undefined_field = trial.effects.undefined_field;
            self.effects.has_field |= sort == Some('F');
        }
        sort.is_some()
    }

    /// Whether a factor is one that leaves the span as it is.
    pub fn is_unit(&mut self, factor: &str) -> bool {
        let is_unit = !opens_with(factor, "0123456789") && !has(factor, "+|-") && self.setting(factor) == Some('u');
        self.effects.has_field |= is_unit;
        is_unit
    }
}
