//! The bound of a code whose recipe asks for a search.

use super::{Lower, lower_bound};
use crate::code::{Code, CyclicCode};
use crate::distance::{Bound, Contender};
use crate::residues::{Modulus, ResidueSet};
use std::cell::RefCell;

/// The largest round of such a search, in operations on words: about a second.
const MOST_WORK: f64 = 2e9;
/// A design may hold a piece many times, and each request reads the design anew.
const REMEMBERED: usize = 8;

type Question = (Modulus, ResidueSet, usize);

thread_local! {
    static RECENT: RefCell<Vec<(Question, Bound)>> = const { RefCell::new(Vec::new()) };
}

/// What a search proves that ends at `distance`. That is less if the true distance is, or if the proof is out of reach.
/// The search counts work and has a fixed seed, so no answer depends on what is remembered.
pub async fn of_search(code: &Code, distance: usize) -> Lower {
    let Some(CyclicCode { modulus, generating_set, .. }) = code.cyclic() else { return lower_bound(code).await };
    let question = (*modulus, generating_set.clone(), distance);
    if let Some(bound) = RECENT.with_borrow(|recent| Some(recent.iter().find(|entry| entry.0 == question)?.1.clone())) {
        return Some(bound);
    }
    let plain = CyclicCode::new(*modulus, generating_set.clone()).into();
    let Ok(search) = Contender::deciding(plain, 0, distance, MOST_WORK).await else { return lower_bound(code).await };
    let bound = search.found.lower_bound?;
    RECENT.with_borrow_mut(|recent| {
        recent.truncate(REMEMBERED - 1);
        recent.insert(0, (question, bound.clone()));
    });
    Some(bound)
}
