//! One entry of a matrix or a word, under the names that a text has for the elements of its field.

use super::field_trail::FieldTrail;
use crate::algebra::{Element, Field};
use crate::base::doubt::Remarks;
use crate::base::error::{Error, invalid};
use crate::base::text::quoted;
use crate::notation::scanning::*;
use crate::notation::values::entries::EntryForm;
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
    /// What the spec or the format says that integers stand for.
    pub form: Option<EntryForm>,
    /// Whether z is the generator itself, so that z2 is its square.
    has_plain_z: bool,
    /// Whether α was taken for a, although that is not primitive.
    doubts_alpha: bool,
}

impl<'a> Symbols<'a> {
    /// `entries` is their text.
    pub fn new(field: &'a Field, trail: &FieldTrail, entries: &str, is_bracketed: bool) -> Self {
        let (naming, is_prime) = (&trail.current, field.size().e == 1);
        let coerces = naming.coerces && is_bracketed && naming.q == Some(field.q() as u64);
        // In a title, w = 3 is more likely a weight.
        let defined = naming.generator.as_ref().filter(|(_, value)| is_prime || integer(value).is_none());
        let mut value = defined.and_then(|(_, value)| parse_element(value, field));
        let mut name = defined.filter(|_| !is_prime || value.is_some()).map(|(name, _)| name.clone());
        let is_special = !field.has_primitive_root() || trail.primitive_element.is_some();
        let has_alpha = is_special && value.is_none() && entries.contains('α');
        // To the galois package, α is its primitive element, which is the least one unless it has been told otherwise.
        if has_alpha && trail.is_galois {
            let told = trail.primitive_element.as_ref().and_then(|element| parse_element(element, field));
            (name, value) = (Some("α".into()), told.or(Some(field.exp(1))));
        }
        Self {
            field,
            reduces: coerces && is_prime,
            has_plain_z: name.as_deref() == Some("z") || names(head(entries)).any(|name| name == "z"),
            doubts_alpha: has_alpha && name.as_deref() != Some("α"),
            name,
            value,
            adopts: is_bracketed && !is_prime,
            adopted: None,
            coerces,
            has_large: false,
            form: None,
        }
    }

    /// The field, if entries that a sparse file lists twice are to be added.
    pub fn adder(&self) -> Option<&'a Field> {
        (self.form == Some(EntryForm::Summed)).then_some(self.field)
    }

    /// The text with its own name for an element replaced by the value, or by a usual name of the same width.
    pub fn renamed(&self, text: &str) -> String {
        let (mut renamed, mut rest) = (String::new(), text);
        let is_power = |name: &str| self.has_plain_z && name.strip_prefix('z').and_then(integer).is_some();
        for name in names(text).filter(|&name| self.name.as_deref() == Some(name) || is_power(name)) {
            renamed += before(rest, name);
            renamed += &match self.value.filter(|&value| value != self.field.root() || self.field.q() == 2) {
                _ if self.name.as_deref() != Some(name) => format!("z^{}", &name[1..]),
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
        let (field, is_exact) = (self.field, value.unsigned_abs() < i64::MAX as u64);
        let power = |exponent: i64| match exponent {
            -1 => Some(Element::ZERO),
            _ => u64::try_from(exponent).ok().filter(|_| is_exact).map(|exponent| field.pow(field.root(), exponent)),
        };
        let residue = || is_exact.then(|| Element(value.rem_euclid(field.size().p as i64) as u16));
        match self.form {
            Some(EntryForm::Exponents) => power(value),
            Some(EntryForm::ExponentsFromOne) => power(value - 1),
            Some(EntryForm::Residues) => residue(),
            _ if self.reduces => residue(),
            _ => element_of(field, value),
        }
    }

    pub fn read(&mut self, cell: &str) -> Option<Element> {
        if let Some(value) = plain(cell).or_else(|| coerced(cell)) {
            self.has_large |= value.unsigned_abs() >= self.field.size().p as u64;
            return self.integer(value);
        }
        if let Some((base, digits)) = literal_digits(cell) {
            return self.integer(i64::from_str_radix(&digits.replace('_', ""), base).ok()?);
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
    pub fn remark(&self, remarks: &mut Remarks) {
        let p = self.field.size().p;
        remarks.notes.extend(self.adopted.as_ref().map(|name| format!("Took {} for the generator a.", quoted(name))));
        if self.doubts_alpha {
            let text = "α was taken for a, the root of the modulus, which is not primitive. If it stands for a primitive \
                        element, say which in a line above, such as α = a + 1.";
            remarks.doubt(text.into(), Vec::new());
        }
        match (self.coerces && self.has_large && self.form.is_none(), self.reduces) {
            (true, true) => remarks.note(format!("Integers were taken modulo {p}, as its constructor does.")),
            (true, false) => remarks.doubt(
                format!("Its integers number the elements, so {p} is a, as in Matlab and the galois package. GAP, Magma, Sage and Oscar would take them modulo {p}."),
                vec![EntryForm::Residues.offer()],
            ),
            (false, _) => {}
        }
    }

    pub fn refusal(&self, cell: &str, row: u64, column: u64) -> Error {
        invalid!("rows", "{} in row {row}, column {column} {}", quoted(cell), self.fault(cell))
    }

    /// Why a cell is no element, and what to do: the end of a sentence about it.
    fn fault(&self, cell: &str) -> String {
        let (q, hint) = (self.field.q(), elements_hint(self.field, 0));
        let name = names(cell).find(|&name| is_usual(name) || after(cell, name).starts_with(".1"));
        if cell.contains('\u{fffd}') {
            "has letters in another encoding than Unicode. Save the file as UTF-8.".into()
        } else if plain(cell).is_some() || literal_digits(cell).is_some() || has(cell, "Z(|Mod(") {
            format!("is not in F_{q}, whose elements are {hint}.")
        } else if number(strip(cell, "-+.")).is_some_and(|(_, rest)| opens_with(rest, "./,eE%")) {
            "is not a whole number.".into()
        } else if let Some(name) = name
            && self.field.size().e == 1
            && is_entry(cell, true)
        {
            let name = quoted(name);
            format!(
                "uses {name}, the generator of a field such as F_4, and q is {q}. Give the size of that field as q."
            )
        } else {
            format!("is no number and no element of F_{q}. An entry is {hint}.")
        }
    }
}
