//! How the texts of a job write the elements of a field.

use serde::Serialize;
use std::cell::Cell;

thread_local! {
    static CHOSEN: Cell<Option<ElementNotation>> = const { Cell::new(None) };
}

/// One notation for all field elements in the texts of an answer. Give it with
/// [`Job::with_elements`](crate::Job::with_elements). The elements of a prime field are always numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ElementNotation {
    /// Powers, as textbooks have them. From 256 elements on numbers, as standards do.
    Auto,
    /// Such as `a^6`. Polynomials stand in if a is not primitive.
    Powers,
    /// Such as `5`, whose base-p digits are the coordinates.
    Numbers,
    /// Such as `a^2+1`.
    Polynomials,
}

impl ElementNotation {
    /// That of the job which is running, if it was given one.
    pub(crate) fn chosen() -> Option<Self> {
        CHOSEN.get()
    }

    pub(crate) fn during<T>(notation: Option<Self>, work: impl FnOnce() -> T) -> T {
        let (outer, done) = (CHOSEN.replace(notation), work());
        CHOSEN.set(outer);
        done
    }
}
