//! The cyclic and constacyclic codes of the last few requests on words, so that g and the roots are found only once.
//! An ideal holds no matrix and no result of a search, so no answer depends on what is remembered.

use super::build::as_given;
use super::{Reading, Spec};
use crate::base::error::Result;
use crate::base::job::Pending;
use crate::code::{Code, Construction, Ideal};
use std::cell::RefCell;

const REMEMBERED: usize = 4;

thread_local! {
    static RECENT: RefCell<Vec<(Spec, Ideal)>> = const { RefCell::new(Vec::new()) };
}

/// The code of a request on words, from memory if it is there.
pub(super) async fn remembered(spec: &Spec) -> Result<Code> {
    match RECENT.with_borrow(|recent| Some(recent.iter().find(|entry| entry.0 == *spec)?.1.clone())) {
        Some(ideal) => Ok(ideal.into()),
        None => built_afresh(spec).await,
    }
}

/// The same from the start. It is remembered for the requests on words that may follow.
pub(super) fn built_afresh(spec: &Spec) -> Pending<'_, Result<Code>> {
    Box::pin(async move {
        let (code, account) = as_given(spec).await?;
        if is_given_as_ideal(&code, &account.readings)
            && let Some(ideal) = code.ideal().await?
        {
            RECENT.with_borrow_mut(|recent| {
                recent.retain(|entry| entry.0 != *spec);
                recent.truncate(REMEMBERED - 1);
                recent.insert(0, (spec.clone(), ideal.clone()));
            });
            return Ok(ideal.into());
        }
        Ok(looked_at(code).await)
    })
}

/// Whether the spec gives the code by its roots or a polynomial. One with a matrix may be too large to keep.
pub(super) fn is_given_as_ideal(code: &Code, readings: &[Reading]) -> bool {
    matches!(code.construction, Construction::Cyclic(_, None) | Construction::Ideal(_, None))
        && readings.iter().all(|reading| reading.field != "rows")
}

/// The code, recognised unless a formula gives it.
pub(super) async fn looked_at(code: Code) -> Code {
    if code.is_by_formula() { code } else { code.recognised(None).await }
}
