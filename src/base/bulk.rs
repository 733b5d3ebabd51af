//! Requests whose words or answers are too long to be written, or handed to JavaScript, within one slice.
//!
//! Such a step cannot pause, so a job declares it beforehand. The worker that all requests share then drops the
//! job, and it starts again in another.

use super::pause::Pause;
use std::cell::Cell;

/// The most numbers of a word or an answer in the shared worker. `www/engine/bulk.js` has the limit on inputs.
const SHARED_NUMBERS: u64 = 1 << 18;

thread_local! {
    static DECLARED: Cell<Option<bool>> = const { Cell::new(None) };
}

/// Says that a step on this many numbers is to come.
pub fn declare(numbers: u64) -> Pause {
    let moves = numbers > SHARED_NUMBERS && DECLARED.get().is_some();
    if moves {
        DECLARED.set(Some(true));
    }
    Pause(moves)
}

/// Runs a slice of a job in the shared worker. `None` if it paused at a bulky step.
#[cfg(target_arch = "wasm32")]
pub fn unless_declared<T>(slice: impl FnOnce() -> T) -> Option<T> {
    DECLARED.set(Some(false));
    let outcome = slice();
    (DECLARED.take() == Some(false)).then_some(outcome)
}
