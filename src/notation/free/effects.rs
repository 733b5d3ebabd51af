//! What becomes of the things that a script does with a matrix: a reading, a doubt, or a refusal.

use super::margins::rewritten;
use super::shape::Call;
use crate::algebra::{Element, Field, FieldSize};
use crate::base::doubt::Remarks;
use crate::base::error::{Offer, Result, invalid};
use crate::base::text::quoted;
use crate::notation::audit::{Audit, Effects};
use crate::notation::context::{field_trail::FieldTrail, given_field::GivenField, systems::Meaning, wanted::Wanted};
use crate::notation::scanning::*;
use crate::notation::values::entries::Entries;

/// The offer that would make a change, and whether the spec has taken it.
fn remedy(meaning: Meaning, wanted: Wanted) -> Option<(Offer, bool)> {
    match meaning {
        Meaning::Transposes => Some((Offer::transposition(), wanted.transpose == Some(true))),
        Meaning::Dualises => Some((Offer::checks(), wanted.parity_check == Some(true))),
        _ => None,
    }
}

fn untaken(remedies: impl IntoIterator<Item = (Offer, bool)>) -> Vec<Offer> {
    remedies.into_iter().filter(|(_, is_taken)| !is_taken).map(|(offer, _)| offer).collect()
}

/// Refuses what is known to change the matrix within its own statement, unless the spec asks for just that.
pub fn check_changes(text: &str, call: &Call, own: &Effects, wanted: Wanted) -> Result<()> {
    let is_made = |meaning| remedy(meaning, wanted).is_some_and(|(_, is_taken)| is_taken);
    let Some((meaning, cause)) = own.changes.iter().find(|change| !is_made(change.0)) else { return Ok(()) };
    let message = "computes with the matrix, and the calculator only reads it. Give the matrix that comes out.";
    let error = invalid!("rows", "{} {message}", quoted(cause)).with_offers(untaken(remedy(*meaning, wanted)));
    let part = call.tail.matches(cause).next().or(call.lead.rmatches(cause).next());
    Err(part.into_iter().fold(error, |error, part| at(text, part, error)))
}

/// Doubts the field of a matrix or a polynomial, where the text suggests another or does not show its own.
pub fn doubt_field(own: &Effects, size: FieldSize, trail: &FieldTrail, given: GivenField, remarks: &mut Remarks) {
    if let Some(modulus) = own.reduction.filter(|&modulus| modulus != size.p as u64) {
        let offer = FieldSize::new(modulus).ok().filter(|other| other.e == 1).map(|_| Offer::q(modulus));
        remarks.doubt(format!("The text reduces modulo {modulus}, but q is {}.", size.q), Vec::from_iter(offer));
    } else if let (Some(name), None, None) = (&own.undefined_field, given.q, trail.current.q) {
        remarks.doubt(format!("The text does not say which field {name} is, so q = 2 was taken."), vec![Offer::q(2)]);
    }
    if trail.is_galois && !trail.shows_galois_field {
        given.doubt_modulus(&trail.current, size, "The galois package builds its Reed–Solomon codes on", remarks);
    }
}

pub fn doubt_script(audit: &Audit, entries: &Entries, field: &Field, wanted: Wanted, remarks: &mut Remarks) {
    // What an unknown call does cannot be told, but these are the usual things.
    let usual =
        || untaken([Meaning::Dualises, Meaning::Transposes].into_iter().filter_map(|meaning| remedy(meaning, wanted)));
    if let Some(part) = &audit.own.unknown {
        let negates = field.q() == 2 && ["~", "!", "not", "1-", "logical_not"].contains(&&*part.replace(' ', ""));
        let flipped = || rewritten("Swap 0 and 1", entries, field, [0, 0], &|entry| Element(entry.0 ^ 1));
        remarks.doubt(
            format!("{} was not understood, so the entries were read as they stand.", cited(part)),
            if negates { Vec::from_iter(flipped()) } else { usual() },
        );
    }
    if let Some((line, Effects { changes, unknown, .. })) = &audit.sequel {
        // What stands beside an identity is the parity part, by whichever call they are joined.
        let joins = has(line, "eye|identity").then(|| (Offer::parity_part(), wanted.parity_part == Some(true)));
        let remedies =
            Vec::from_iter(changes.iter().filter_map(|change| remedy(change.0, wanted)).chain(joins.clone()));
        let is_all = joins.is_some() || unknown.is_none() && remedies.len() == changes.len().max(1);
        if !is_all || remedies.iter().any(|(_, is_taken)| !is_taken) {
            let offers = if remedies.is_empty() && changes.is_empty() { usual() } else { untaken(remedies) };
            remarks.doubt(format!("{line} computes with it, which was not done here."), offers);
        }
    }
}
