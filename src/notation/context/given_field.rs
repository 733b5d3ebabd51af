//! Settles the field between what a spec gives and what its text names.

use super::naming::{Certainty, Naming};
use crate::algebra::integers::{digits, prime_factors};
use crate::algebra::{Element, FieldSize, Polynomial};
use crate::base::error::{Changes, Result, invalid};
use crate::base::pause::at_once;
use crate::notation::scanning::scan::{finding, has, number, skip, until};
use crate::notation::values::polynomial::parse_short;
use crate::notation::writing::print::{modulus_text, polynomial_text};

/// The field as a spec gives it.
#[derive(Clone, Copy, Default)]
pub struct GivenField<'a> {
    pub q: Option<u64>,
    pub modulus: Option<&'a str>,
}

/// A polynomial over the prime field. It may also be the number with its coefficients as digits, as Matlab, the galois
/// package and many standards give it.
fn parse_modulus(text: &str, size: FieldSize) -> Result<Polynomial> {
    let field = size.prime().field();
    match number(text) {
        Some((value, rest))
            if rest.trim().is_empty() && value >= size.p as u64 && value < 2 * size.q.max(1 << 16) as u64 =>
        {
            let (value, degree) = (value as usize, value.ilog(size.p as u64) as usize);
            if degree == size.e || size.e == 1 {
                return Ok(Polynomial::new(
                    &field,
                    digits(value, size.p, degree + 1).map(|c| Element(c as u16)).collect(),
                ));
            }
        }
        _ => {}
    }
    // Magma's Polynomial(F, [1, 1, 0, 1]).
    let list =
        finding(text, "Polynomial(").and_then(|_| text.rfind('[')).map(|start| until(skip(&text[start..], "["), "]"));
    parse_short(list.unwrap_or(text), &field, "modulus").map(|f| if f.is_zero() { f } else { f.monic() })
}

fn built_on(size: FieldSize, f: &Polynomial) -> Result<FieldSize> {
    let (FieldSize { q, p, e, .. }, text, degree) = (size, polynomial_text(f), f.degree());
    if degree == 0 || !at_once(f.is_irreducible()) {
        return Err(invalid!(
            "modulus",
            "{text} is not irreducible over F_{p}, so it defines no field. Check its terms, or leave it out for Conway's polynomial."
        ));
    } else if degree != e {
        let error = invalid!("modulus", "{text} has degree {degree}, but F_{q} needs a modulus of degree {e}.");
        return Err(match (p as u64).checked_pow(degree as u32).filter(|&q| FieldSize::new(q).is_ok()) {
            Some(q) => error.offering_q(q),
            None => error,
        });
    }
    Ok(size.built_on(f.coefficients()))
}

/// Whether the text divides by a polynomial such as x^n − 1, which gives the ring of a cyclic code and no field.
fn is_quotient_ring(naming: &Naming, size: FieldSize) -> bool {
    let Some(divisor) = &naming.modulus else { return false };
    has(&naming.source, "]/(|quo")
        && !parse_modulus(divisor, size).is_ok_and(|f| f.degree() > 0 && at_once(f.is_irreducible()))
}

impl GivenField<'_> {
    /// For a kind that has no text to consult.
    pub fn size(self) -> Result<FieldSize> {
        let size = FieldSize::new(self.q.unwrap_or(2))?;
        self.modulus.map_or(Ok(size), |text| built_on(size, &parse_modulus(text, size)?))
    }

    /// Takes what the spec leaves out from the text, and refuses where they differ. `name` is that of the text.
    pub fn settle(self, naming: &Naming, name: &str, notes: &mut Vec<String>) -> Result<FieldSize> {
        let (source, q) = (&naming.source, self.named_size(naming, name, notes)?);
        let given = GivenField { q, ..self }.size()?;
        let Some(text) = &naming.modulus else { return Ok(given) };
        if given.e == 1 || given.q <= 4 || is_quotient_ring(naming, given) {
            return Ok(given);
        }
        let named = parse_modulus(text, given).and_then(|f| built_on(given, &f));
        match (named, self.modulus) {
            (Ok(named), None) => {
                let source = if notes.iter().any(|note| note.contains(source)) { "there too" } else { source };
                notes.push(format!("Took the modulus {} from {source}.", modulus_text(named)));
                Ok(named)
            }
            (Ok(named), Some(_)) if named != given && !naming.is_custom => {
                let (own, theirs) = (modulus_text(given), modulus_text(named));
                let error = invalid!(
                    "modulus",
                    "The text builds F_{} on {theirs}, in {source}, but the modulus is {own}.",
                    given.q
                );
                Err(error.offering(format!("Use {theirs}"), Changes { modulus: Some(theirs), ..Changes::default() }))
            }
            (Err(_), None)
                if naming.q.is_some() && naming.certainty > Certainty::Mention && (naming.extends || naming.q == q) =>
            {
                Err(invalid!(
                    "modulus",
                    "The text builds F_{} on a polynomial that cannot be read off {source}. Give that polynomial as the modulus.",
                    given.q
                ))
            }
            _ => Ok(given),
        }
    }

    fn named_size(self, naming: &Naming, name: &str, notes: &mut Vec<String>) -> Result<Option<u64>> {
        let (Some(mut named), source, certainty) = (naming.q, &naming.source, naming.certainty) else {
            return Ok(self.q);
        };
        let primes = if named <= 1 << 32 { prime_factors(named) } else { Vec::new() };
        if certainty == Certainty::Mention && !(naming.is_likely && self.q.is_none() && primes.len() == 1) {
            if named != self.q.unwrap_or(2) {
                notes.push(format!("{source} speaks of {named} elements, but q is {}.", self.q.unwrap_or(2)));
            }
            return Ok(self.q);
        } else if naming.is_ring && primes != [named] {
            return Err(invalid!(
                name,
                "{source} works with the integers modulo {named}, which are not a field. Only codes over fields can be read."
            ));
        }
        let size = FieldSize::new(named).map_err(|error| crate::Error {
            field: name.into(),
            message: format!("{source} names the field. {}", error.message),
            ..error
        })?;
        if let Some(text) = &naming.modulus
            && naming.extends
            && !is_quotient_ring(naming, size)
        {
            match parse_modulus(text, size) {
                Ok(f) if size.e == 1 => named = named.saturating_pow(f.degree() as u32),
                // As in GF(9) = GF(3)[x]/(f).
                Ok(f) if f.degree() == size.e && !has(source, "ext<|Extension") => {}
                Err(_) if size.e == 1 && self.q.is_some_and(|q| q > named && q % named == 0) => return Ok(self.q),
                _ => {
                    return Err(invalid!(
                        "q",
                        "{source} extends F_{named}, but not by a polynomial over the prime field that can be read off it. Give q and the modulus, without this line."
                    ));
                }
            }
        }
        match self.q {
            None => notes.push(format!("Took q = {named} from {source}.")),
            Some(q) if q == named => {}
            Some(q) if certainty == Certainty::Hint && q % size.p as u64 == 0 => {
                if !has(source, "Z(|Mod(") {
                    notes.push(format!("{source} names F_{named}, but q is {q}."));
                }
                return Ok(self.q);
            }
            Some(q) => {
                let error = invalid!("q", "The text is over F_{named}, as {source} says, but q is {q}.");
                return Err(error.offering_q(named));
            }
        }
        Ok(Some(named))
    }
}
