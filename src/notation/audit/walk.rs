//! The grammar of what may stand around entries. All that is outside it is noted as unknown.
//!
//! ```text
//! value     = [label] {prefix} (entries | [callee] "(" arguments ")") {suffix}     in any kind of brackets
//! arguments = (value | [key "="] setting) {"," arguments}                          as the callee's `Meaning` allows
//! prefix    = space "!" | unit "*" | callee
//! suffix    = "." callee ["(" arguments ")"] | "*" unit | "mod" number | "_" index | ("over" | "in") field
//! setting   = a field, a number, a string, a type, or a polynomial
//! ```

use super::effects::{MOST_PIECES, Subject, Walk, is_name, variable};
use super::statements::{OTHER, OWN, inside, labelled, parts, pieces};
use crate::notation::context::systems::{Meaning, calls_checks, is_harmless_key, meaning};
use crate::notation::scanning::*;

/// These only frame or end a value.
const FRAMES: &str = "\"$⟨⟩〈〉<>.,:)]}";

fn is_space_name(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.len() <= 6 || name.len() <= 2 && is_name(name) || name == "vec"
}

/// From the first of some pieces of a text to the last.
fn joining<'t>(text: &'t str, pieces: &[&'t str]) -> &'t str {
    pieces.first().zip(pieces.last()).map_or("", |(first, last)| spanning(text, first, last))
}

impl Walk<'_> {
    /// The arguments of a call, which must fit one of the lists of letters in `allowed`. None allows any.
    fn arguments(&mut self, callee: &str, inner: &str, allowed: Option<&str>) {
        let mut lists = Vec::from_iter(allowed.into_iter().flat_map(|allowed| allowed.split('|')));
        for part in parts(inner).filter(|part| part.contains(OWN) || allowed.is_some() && !part.contains(OTHER)) {
            let sort = if part.contains(OWN) { self.own_argument(part) } else { self.argument(part).unwrap_or('=') };
            let fits = |letter| letter == sort || letter == 'p' && "nsu".contains(sort);
            if sort != '=' && allowed.is_some() {
                lists = Vec::from_iter(lists.iter().filter_map(|letters| Some(&letters[letters.find(fits)? + 1..])));
                lists.is_empty().then(|| self.unknown(if sort == 'M' { callee } else { part }));
            }
        }
    }

    /// The letter of the argument that holds the entries.
    fn own_argument(&mut self, part: &str) -> char {
        let key = labelled(part).0.map(|key| strip(key, "\"'"));
        key.filter(|key| !is_harmless_key(key, false) && calls_checks(key).is_none()).inspect(|key| self.unknown(key));
        self.value(part);
        if key.is_some() { '=' } else { 'M' }
    }

    /// The members of a list or a record, of which any may have a name.
    pub fn members(&mut self, text: &str) {
        for part in parts(text).filter(|part| part.contains(OWN) || !part.contains(OTHER)) {
            if part.contains(OWN) {
                self.value(part);
            } else if self.argument(part).is_some_and(|sort| !"F=".contains(sort)) {
                self.unknown(part);
            }
        }
    }

    /// A call whose arguments are `inner`. The entries may be among them, or stand beside it.
    fn call(&mut self, callee: &str, inner: &str) {
        let (known, is_polynomial) = (meaning(callee), self.subject == Subject::Polynomial);
        let allowed = match known {
            Some(Meaning::Holds(_)) if ["rec", "dict"].contains(&callee) => return self.members(inner),
            // R has its sizes last.
            Some(Meaning::Holds(_)) if callee == "matrix" && inner.contains(&format!("c{OWN}")) => "Mnnb",
            Some(Meaning::Holds(allowed)) => allowed,
            Some(Meaning::Polynomial(allowed)) if is_polynomial => {
                self.effects.calls_checks = calls_checks(callee).or(self.effects.calls_checks);
                allowed
            }
            Some(Meaning::Checks(allowed)) if is_polynomial || !has(callee, "pol") => {
                self.effects.builds_from_checks = true;
                allowed
            }
            Some(Meaning::Constacyclic) if is_polynomial => {
                self.effects.constant = parts(inner).nth(2).map(String::from);
                "nMp"
            }
            Some(Meaning::Columns) if !is_polynomial => {
                self.effects.takes_columns = true;
                "FM"
            }
            Some(Meaning::Reduces) => {
                self.effects.reduction = parts(inner).last().and_then(number).map(|(modulus, _)| modulus);
                "Mn"
            }
            Some(Meaning::Inspects) if !self.is_later => "sMs",
            Some(Meaning::Inspects | Meaning::Derives)
                if self.is_later && (callee.len() > 1 || !inner.contains(OWN)) =>
            {
                self.arguments(callee, inner, None);
                return self.answer = known;
            }
            Some(Meaning::Computes) if callee == "reshape" && self.subject == Subject::List && !inner.contains(OWN) => {
                "nn"
            }
            _ if self.is_space(callee) => "M",
            _ => {
                let is_other =
                    matches!(known, Some(Meaning::Polynomial(..) | Meaning::Checks(_) | Meaning::Constacyclic));
                self.meet(if is_other { Some(Meaning::Computes) } else { known }, callee);
                return self.arguments(callee, inner, None);
            }
        };
        self.effects.has_field |= callee == "gf" && parts(inner).nth(1).is_some();
        self.arguments(callee, inner, Some(allowed));
    }

    /// What stands before the entries, or before the call that holds them.
    fn prefix(&mut self, text: &str, all: &[&str]) {
        let [rest @ .., last] = all else { return };
        let (whole, operand) = (joining(text, all), joining(text, rest));
        match (*last, meaning(last)) {
            // A space of Magma's that the text does not define, or Rust's vec!.
            ("!", _) if matches!(rest, [name] if is_space_name(name)) && self.trail.definition(operand).is_none() => {}
            ("!", _) if self.is_space(operand) => {}
            ("*", _) if self.is_unit(operand) => {}
            // A message times the matrix is a word.
            ("*" | "@", _) if self.is_later && matches!(rest, [name] if is_among(name, "m u x msg message")) => {
                self.answer = Some(Meaning::Derives)
            }
            // It may be a scalar, which leaves the span as it is.
            ("*", _) if matches!(rest, [factor] if !factor.starts_with(char::is_uppercase)) => self.unknown(whole),
            ("*" | "+" | "@", _) => self.meet(Some(Meaning::Computes), whole),
            (".", _) if rest.last().is_some_and(|name| meaning(name) == Some(Meaning::Module)) => {
                self.prefix(text, &rest[..rest.len() - 1])
            }
            (sign, _) if "\"'$⟨〈<".contains(sign) => self.prefix(text, rest),
            (_, Some(Meaning::Introduces)) => {
                let changes =
                    rest.iter().find(|word| word.len() > 3 && has(word, "transpos|dual|kernel|null|inver|not"));
                changes.into_iter().for_each(|word| self.unknown(word))
            }
            _ if all[0] == "new" => self.prefix(text, &all[1..]),
            _ if is_name(last) && self.subject != Subject::Polynomial => {
                self.call(last, "");
                self.prefix(text, rest);
            }
            _ if inside(last).is_some() && self.is_space(whole) => {}
            _ => {
                self.setting(whole);
                self.unknown(whole);
            }
        }
    }

    fn suffix(&mut self, text: &str, all: &[&str]) {
        let [first, rest @ ..] = all else { return };
        let (whole, operand, next) =
            (joining(text, all), joining(text, rest), rest.first().copied().unwrap_or_default());
        let is_about_field =
            || names(operand).all(|name| name.len() <= 2 || name == "times" || meaning(name) == Some(Meaning::Field));
        match *first {
            "." | "/" if is_name(next) && (*first == "." || has(next, "form")) => {
                let inner = rest.get(1).and_then(|piece| inside(piece));
                if self.answer.is_none() {
                    self.call(next, inner.unwrap_or_default());
                }
                self.suffix(text, &rest[1 + usize::from(inner.is_some())..]);
            }
            _ if self.answer.is_some() => {}
            "/" if next == "/" => self.suffix(text, rest),
            "'" | "’" | "~" | "ᵀ" => {
                self.meet(Some(Meaning::Transposes), first);
                self.suffix(text, rest);
            }
            "^" => {
                let known = meaning(strip(next, "{}"))
                    .filter(|&known| matches!(known, Meaning::Transposes | Meaning::Dualises));
                self.meet(known.or(Some(Meaning::Computes)), first);
                self.suffix(text, rest.get(1..).unwrap_or_default());
            }
            "_" if !is_name(next) || next.len() == 1 => self.suffix(text, rest.get(1..).unwrap_or_default()),
            "*" if self.is_unit(operand) => {}
            "*" if operand.len() == 1 && operand.starts_with(char::is_lowercase) => self.unknown(whole),
            "%" | "mod" | "pmod" | "bmod" if rest.len() == 1 && number(strip(next, "{")).is_some() => {
                self.call("mod", strip(next, "{}"))
            }
            // The ring of a cyclic or constacyclic code, which the reader of polynomials has seen.
            "mod" | "pmod" if self.subject == Subject::Polynomial && starting(skip(operand, "({"), "x^").is_some() => {}
            "over" | "in" if is_about_field() => {}
            "where" if self.setting(labelled(operand).1).is_some() => {}
            sign if FRAMES.contains(sign) => self.suffix(text, rest),
            _ if opens_with(first, "(") && rest.is_empty() && starting(&first[1..], "mod ").is_some() => {
                self.suffix(first, &Vec::from_iter(pieces(strip(first, "()"))))
            }
            _ if opens_with(first, "+-*/@[0123456789") => self.meet(Some(Meaning::Computes), whole),
            _ => self.unknown(whole),
        }
    }

    /// The name that some entries get. One with an index makes them a part of something else.
    fn label(&mut self, label: &str) {
        let all = Vec::from_iter(pieces(label).take(MOST_PIECES));
        let own = variable(label).unwrap_or_else(|| strip(label, "\"'").into());
        let (words, transposes) =
            (Vec::from_iter(words_of(&own).take(8)), |word| meaning(word) == Some(Meaning::Transposes));
        match all[..] {
            [_, .., "+" | "-" | "*" | "^"] if !label.starts_with('*') && all.len() < 4 => self.unknown(label),
            [.., "^" | ".", last] if transposes(strip(last, "{} ")) => self.unknown(label),
            _ if words.iter().any(|word| transposes(word) && (word.len() > 1 || words.len() > 1)) => {
                self.unknown(label)
            }
            [name, index] if is_name(name) && name != "ans" && opens_with(index, "([") && index.contains(':') => {
                self.unknown(label)
            }
            _ => {}
        }
        // In a title, these words may be about anything.
        let hinted = has(&own, "parity|check|syndrome|stabili").then_some(true);
        self.effects.calls_checks = calls_checks(label).or(hinted).or(self.effects.calls_checks);
    }

    fn value(&mut self, text: &str) -> Option<()> {
        let (label, text) = labelled(text);
        label.into_iter().for_each(|label| self.label(label));
        self.within(text, |this, all| {
            let place = all.iter().position(|piece| piece.contains(OWN))?;
            let (mut prefix, mut suffix) = (&all[..place], &all[place + 1..]);
            if let ([rest @ .., "'"], ["'", others @ ..]) = (prefix, suffix) {
                (prefix, suffix) = (rest, others);
            }
            match (inside(all[place]), prefix) {
                (Some(inner), [rest @ .., callee])
                    if is_name(callee) && meaning(callee) != Some(Meaning::Introduces) =>
                {
                    // Macaulay2's matrix {…} and Julia's Bool[…] are calls too.
                    this.call(callee, inner);
                    prefix = rest;
                }
                (Some(inner), _) => this.members(inner),
                (None, _) => {}
            }
            this.prefix(text, prefix);
            this.suffix(text, suffix);
            Some(())
        })
    }
}
