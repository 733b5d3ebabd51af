//! Settles the field between what a spec gives and what its text names.

use super::naming::{Certainty, Naming};
use super::systems::matlab_modulus;
use crate::algebra::integers::{digits, prime_factors};
use crate::algebra::{Element, FieldSize, Polynomial};
use crate::base::doubt::Remarks;
use crate::base::error::{Error, Offer, Result, invalid, offer};
use crate::base::pause::at_once;
use crate::notation::scanning::*;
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
                let coefficients = digits(value, size.p, degree + 1).map(|c| Element(c as u16)).collect();
                return Ok(Polynomial::new(&field, coefficients).monic());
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

    /// Takes what the spec leaves out from the text. Where they differ, only a field that binds the entries refuses the
    /// spec's q. `name` is that of the text.
    pub fn settle(self, naming: &Naming, name: &str, remarks: &mut Remarks) -> Result<FieldSize> {
        let (source, q) = (&naming.source, self.chosen_size(naming, name, remarks)?);
        let given = GivenField { q, ..self }.size()?;
        let Some(text) = &naming.modulus else { return Ok(given) };
        let is_foreign = naming.q.is_some_and(|named| named % given.p as u64 > 0);
        if given.e == 1 || given.q <= 4 || is_foreign || is_quotient_ring(naming, given) {
            return Ok(given);
        }
        match (parse_modulus(text, given).and_then(|f| built_on(given, &f)), self.modulus) {
            (Ok(named), None) => {
                let source = if remarks.notes.iter().any(|note| note.contains(source)) { "there too" } else { source };
                remarks.note(format!("Took the modulus {} from {source}.", modulus_text(named)));
                return Ok(named);
            }
            (Ok(named), Some(_)) if named != given && !naming.is_custom => {
                let (own, theirs) = (modulus_text(given), modulus_text(named));
                let error = invalid!(
                    "modulus",
                    "The text builds F_{} on {theirs}, in {source}, but the modulus is {own}.",
                    given.q
                );
                return Err(error.offering(offer!(format!("Use {theirs}"), modulus: theirs)));
            }
            (Err(_), None)
                if naming.q.is_some() && naming.certainty > Certainty::Mention && (naming.extends || naming.q == q) =>
            {
                let error = invalid!(
                    "modulus",
                    "The text builds F_{} on a polynomial that cannot be read off {source}. Give that polynomial as the modulus.",
                    given.q
                );
                doubt_unless(!naming.is_prose, error, remarks)?;
            }
            _ => {}
        }
        Ok(given)
    }

    /// Doubts Conway's modulus where the text names none, and `whose` would be Matlab's.
    pub fn doubt_modulus(self, naming: &Naming, size: FieldSize, whose: &str, remarks: &mut Remarks) {
        let other = matlab_modulus(size).filter(|_| self.modulus.is_none() && naming.modulus.is_none());
        if let Some(Ok(other)) = other.map(|other| parse_modulus(&other.to_string(), size)) {
            let (q, own, other) = (size.q, modulus_text(size), polynomial_text(&other));
            let text = format!("It does not give its modulus, so F_{q} was built on Conway's {own}. {whose} {other}.");
            remarks.doubt(text, vec![offer!(format!("Use {other}"), modulus: other)]);
        }
    }

    fn chosen_size(self, naming: &Naming, name: &str, remarks: &mut Remarks) -> Result<Option<u64>> {
        let (Some(base), source, own) = (naming.q, &naming.source, self.q.unwrap_or(2)) else { return Ok(self.q) };
        if naming.certainty == Certainty::Mention && !(naming.is_likely && self.q.is_none() && primes(base).len() == 1)
        {
            if base != own {
                remarks.note(format!("{source} speaks of {base} elements, but q is {own}."));
            }
            return Ok(self.q);
        }
        let is_binding = naming.is_binding && !naming.is_remark;
        let conflict = match (self.named_size(naming, base, name), self.q) {
            (Ok(named), None) => {
                // Binary codes are often built from a larger field, which a comment then names.
                let is_doubt = naming.is_remark && naming.is_binary && primes(named) == [2] && named > 2;
                remarks.add(
                    is_doubt,
                    format!("Took q = {named} from {source}."),
                    Vec::from_iter(is_doubt.then(|| Offer::q(2))),
                );
                return Ok(Some(named));
            }
            (Ok(named), Some(q)) if q == named => return Ok(self.q),
            // Z(2) lies in every field of its characteristic.
            (Ok(named), Some(q)) if q % primes(base)[0] == 0 && naming.certainty == Certainty::Hint => {
                if !has(source, "Z(|Mod(") {
                    remarks.doubt(format!("{source} names F_{named}, but q is {q}."), vec![Offer::q(named)]);
                }
                return Ok(self.q);
            }
            (Ok(named), Some(q)) => {
                invalid!("q", "The text is over F_{named}, as {source} says, but q is {q}.").offering_q(named)
            }
            // With q left out, a script's field is all that there is to go by.
            (Err(error), None) if !naming.is_prose => return Err(error),
            (Err(error), _) => error,
        };
        doubt_unless(is_binding, conflict, remarks).map(|()| self.q)
    }

    /// The size of the field that a text names, which is `base` or an extension of that.
    fn named_size(self, naming: &Naming, base: u64, name: &str) -> Result<u64> {
        let source = &naming.source;
        if naming.is_ring && primes(base) != [base] {
            return Err(invalid!(
                name,
                "{source} works with the integers modulo {base}, which are not a field. Only codes over fields can be read."
            ));
        }
        let size = FieldSize::new(base).map_err(|error| Error {
            field: name.into(),
            message: format!("{source} names the field. {}", error.message),
            ..error
        })?;
        let extension = naming.modulus.as_ref().filter(|_| naming.extends && !is_quotient_ring(naming, size));
        match (extension.map(|text| parse_modulus(text, size)), self.q) {
            (None, _) => Ok(base),
            (Some(Ok(f)), _) if size.e == 1 => Ok(base.saturating_pow(f.degree() as u32)),
            // As in GF(9) = GF(3)[x]/(f).
            (Some(Ok(f)), _) if f.degree() == size.e && !has(source, "ext<|Extension") => Ok(base),
            (Some(Err(_)), Some(q)) if size.e == 1 && q > base && q % base == 0 => Ok(q),
            _ => Err(invalid!(
                "q",
                "{source} extends F_{base}, but not by a polynomial over the prime field that can be read off it. Give q and the modulus, without this line."
            )),
        }
    }
}

fn primes(size: u64) -> Vec<u64> {
    if size <= 1 << 32 { prime_factors(size) } else { Vec::new() }
}

fn doubt_unless(refuses: bool, conflict: Error, remarks: &mut Remarks) -> Result<()> {
    if refuses {
        return Err(conflict);
    }
    remarks.doubt(conflict.message, conflict.offers.into());
    Ok(())
}
