//! One entry of a matrix or a word, under the names that a text has for the elements of its field.

use super::naming::Naming;
use crate::algebra::{Element, Field};
use crate::base::text::quoted;
use crate::notation::scanning::cells::{coerced, integer, is_entry, is_usual, plain};
use crate::notation::scanning::scan::{after, before, has, names, number, opens_with, starting, strip};
use crate::notation::values::polynomial::{element_of, parse_element};
use crate::notation::writing::print::elements_hint;

/// Reads the entries of one text.
#[derive(Clone)]
pub struct Symbols<'a> {
    pub field: &'a Field,
    /// Whether integers are taken modulo p, as the constructor in the text does.
    reduces: bool,
    /// A name of the generator, or of the element that the text has given that name.
    name: Option<String>,
    value: Option<Element>,
    /// Whether a name that the text has not declared may be the generator, as in what Sage and Oscar print.
    adopts: bool,
    adopted: Option<String>,
    /// Whether a constructor would take integers modulo p, and whether one of p or more was met.
    coerces: bool,
    has_large: bool,
}

impl<'a> Symbols<'a> {
    pub fn new(field: &'a Field, naming: &Naming, is_bracketed: bool) -> Self {
        let (is_prime, coerces) =
            (field.size().e == 1, naming.coerces && is_bracketed && naming.q == Some(field.q() as u64));
        // In a title, w = 3 is more likely a weight.
        let defined = naming.generator.as_ref().filter(|(_, value)| is_prime || integer(value).is_none());
        let value = defined.and_then(|(_, value)| parse_element(value, field));
        Self {
            field,
            reduces: coerces && is_prime,
            name: if is_prime && value.is_none() { None } else { defined.map(|(name, _)| name.clone()) },
            value,
            adopts: is_bracketed && !is_prime,
            adopted: None,
            coerces,
            has_large: false,
        }
    }

    /// The text with its own name for an element replaced by the value, or by a usual name of the same width.
    pub fn renamed(&self, text: &str) -> String {
        let (mut renamed, mut rest) = (String::new(), text);
        for name in names(text).filter(|&name| self.name.as_deref() == Some(name)) {
            renamed += before(rest, name);
            renamed += &match self.value.filter(|&value| value != self.field.root() || self.field.q() == 2) {
                Some(value) => format!("({})", value.0),
                None if is_usual(name) => name.into(),
                None => " ".repeat(name.encode_utf16().count() - 1) + "ω",
            };
            rest = after(rest, name);
        }
        renamed + rest
    }

    /// Takes this name for the generator, if no other has been used.
    pub fn adopt(&mut self, name: &str) {
        if self.adopts && self.name.is_none() {
            (self.name, self.adopted) = (Some(name.into()), Some(name.into()));
        }
    }

    pub fn integer(&self, value: i64) -> Option<Element> {
        let is_exact = value.unsigned_abs() < i64::MAX as u64;
        element_of(self.field, if self.reduces && is_exact { value % self.field.q() as i64 } else { value })
    }

    pub fn read(&mut self, cell: &str) -> Option<Element> {
        if let Some(value) = plain(cell).or_else(|| coerced(cell)) {
            self.has_large |= value.unsigned_abs() >= self.field.size().p as u64;
            return self.integer(value);
        }
        match names(cell)
            .find(|&name| !["Z", "Mod", "ZmodpZObj"].contains(&name) && !after(cell, name).starts_with(".1"))
        {
            Some(name) if is_usual(name) && self.adopted.is_some() => return None,
            Some(name) if is_usual(name) => self.adopts = false,
            Some(name) if name.len() <= 5 && starting(name, "nan|na|inf|n|null|none") != Some(name) => self.adopt(name),
            _ => {}
        }
        parse_element(&self.renamed(cell).replace("ZmodpZObj", "Mod"), self.field)
    }

    /// How names and numbers were taken, where that is not plain.
    pub fn notes(&self) -> Vec<String> {
        let (mut notes, p) = (Vec::new(), self.field.size().p);
        notes.extend(self.adopted.as_ref().map(|name| format!("Took {} for the generator a.", quoted(name))));
        if self.coerces && self.has_large {
            notes.push(match self.reduces {
                true => format!("Integers were taken modulo {p}, as its constructor does."),
                false => format!("Its integers number the elements, so {p} is a, as in Matlab and the galois package. GAP, Magma, Sage and Oscar would take them modulo {p}."),
            });
        }
        notes
    }

    /// Why a cell is no element, and what to do: the end of a sentence about it.
    pub fn fault(&self, cell: &str) -> String {
        let (q, hint) = (self.field.q(), elements_hint(self.field, 0));
        let name = names(cell).find(|&name| is_usual(name) || after(cell, name).starts_with(".1"));
        if cell.contains('\u{fffd}') {
            "has letters in another encoding than Unicode. Save the file as UTF-8.".into()
        } else if plain(cell).is_some() || has(cell, "Z(|Mod(") {
            format!("is not in F_{q}, whose elements are {hint}.")
        } else if number(strip(cell, "-+.")).is_some_and(|(_, rest)| opens_with(rest, "./,eE%")) {
            "is not a whole number.".into()
        } else if let Some(name) = name
            && self.field.size().e == 1
            && is_entry(cell, true)
        {
            format!(
                "uses {}, the generator of a field such as F_4, and q is {q}. Give the size of that field as q.",
                quoted(name)
            )
        } else {
            format!("is no number and no element of F_{q}. An entry is {hint}.")
        }
    }
}
