//! Holds what the text of a polynomial says against what its spec asks for.

use super::effects::doubt_field;
use super::polynomial::PolynomialText;
use crate::algebra::{Element, FieldSize, Polynomial};
use crate::base::doubt::Remarks;
use crate::base::error::{Result, offer};
use crate::notation::context::{given_field::GivenField, symbols::Symbols};
use crate::notation::scanning::*;
use crate::notation::writing::print::{element_text, other_modulus_text, polynomial_text};

/// What a spec says of its polynomial.
#[derive(Clone, Copy)]
pub struct Asked {
    pub descending: Option<bool>,
    pub n: u64,
    /// The λ of x^n − λ, for a kind that has one.
    pub constant: Option<Element>,
    /// Whether the kind takes it for a divisor of x^n − λ, and whether for the check polynomial.
    pub is_divisor: bool,
    pub is_check: bool,
}

impl Asked {
    pub fn new(n: u64, descending: Option<bool>) -> Self {
        Self { n, descending, constant: None, is_divisor: false, is_check: false }
    }
}

impl PolynomialText {
    /// Its field, between what the spec gives and what the text names.
    pub fn settle(&self, given: GivenField, name: &str, remarks: &mut Remarks) -> Result<FieldSize> {
        let size = given.settle(&self.trail.current, name, remarks)?;
        doubt_field(&self.audit.own, size, &self.trail, given, remarks);
        Ok(size)
    }

    /// Doubts all in the script that was not understood. `f` is what was read.
    pub fn doubt_script(&self, f: &Polynomial, name: &str, remarks: &mut Remarks) {
        let alone = || {
            let mut offer =
                offer!("Keep the polynomial alone", polynomial: polynomial_text(f), q: f.field().q() as u64);
            offer.changes.modulus = other_modulus_text(f.field().size());
            Vec::from_iter((name == "polynomial").then_some(offer))
        };
        let own = &self.audit.own;
        if let Some(part) = own.unknown.as_ref().or(own.changes.first().map(|(_, part)| part)) {
            let text = format!("{} was not understood, so the polynomial was read as it stands.", cited(part));
            remarks.doubt(text, alone());
        }
        if let Some((line, _)) = &self.audit.sequel {
            remarks.doubt(format!("{line} computes with it, which was not done here."), alone());
        }
        self.passed.list_in(&mut remarks.notes);
    }

    /// Doubts each reading of which the text suggests another.
    pub fn doubt_spec(&self, f: &Polynomial, asked: Asked, remarks: &mut Remarks) {
        let (field, own) = (f.field(), &self.audit.own);
        if let Some(length) = self.length.filter(|&length| length != asked.n) {
            let offer = offer!(format!("Use n = {length}"), n: length.min(u32::MAX.into()) as usize);
            remarks.doubt(format!("The text gives length {length}, but n is {}.", asked.n), vec![offer]);
        }
        if self.may_descend && self.lacks_order() && asked.descending.is_none() && f.reciprocal() != *f {
            let text = "Its first coefficient was taken for the constant term. The galois package, and most of Matlab, start with the highest.";
            remarks.doubt(text.into(), vec![offer!("Start with the highest", descending: true)]);
        }
        let as_check = || offer!("Take it for h", kind: "checkPolynomial");
        let (degree, dimension) = (f.degree() as u64, asked.n.saturating_sub(f.degree() as u64));
        let claimed = self.dimension.filter(|&k| asked.is_divisor && !asked.is_check && k != dimension);
        match (self.is_check, asked.is_check) {
            _ if claimed.is_some() => remarks.doubt(
                format!("The heading gives dimension {}, but this g gives {dimension}.", claimed.unwrap_or(0)),
                Vec::from_iter((claimed == Some(degree)).then(as_check)),
            ),
            (Some(true), false) => {
                remarks.doubt("It seems to be a check polynomial, but was read as g.".into(), vec![as_check()])
            }
            (Some(false), true) => remarks.doubt(
                "It seems to be a generator polynomial, but was read as h.".into(),
                vec![offer!("Take it for g", kind: "generatorPolynomial")],
            ),
            _ => {}
        }
        let told = own.constant.as_ref().map(|constant| ("Its constructor".into(), Some(constant.clone())));
        let (Some((source, told)), Some(constant)) = (told.or(self.constant.clone()), asked.constant) else { return };
        let told = told.map(|told| {
            self.trail.value_of(&told).filter(|value| plain(value.trim()).is_some()).map_or(told, String::from)
        });
        let value = told.and_then(|told| Symbols::new(field, &self.trail, &told, true).read(&told.replace(' ', "")));
        match value.filter(|value| !value.is_zero()).map(|value| (value, element_text(field, value))) {
            Some((value, text)) if value != constant => remarks.doubt(
                format!("{source} has the constant λ = {text}, but here λ is {}.", element_text(field, constant)),
                vec![offer!(format!("Use the constant {text}"), constant: text)],
            ),
            None if constant == Element::ONE && field.q() > 2 => {
                remarks.doubt(format!("{source} has a constant λ that was not understood, so λ is 1."), Vec::new())
            }
            _ => {}
        }
    }
}
