//! The points at which a long computation can pause.
//!
//! Within the limits, no stretch between two of them may take more than some tens of milliseconds. A loop that can
//! run longer awaits [`checkpoint`], or [`spend`] if a turn of it may take less than a few microseconds.

use std::cell::Cell;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};
use web_time::Instant;

/// Operations between two looks at the clock, which costs as much as a hundred.
const UNTIMED_WORK: usize = 1 << 15;

thread_local! {
    static SLICE_END: Cell<Option<Instant>> = const { Cell::new(None) };
    static SPENT: Cell<usize> = const { Cell::new(0) };
}

/// When the slice of the running job ends.
pub fn slice_end() -> Option<Instant> {
    SLICE_END.get()
}

pub fn has_passed(end: Option<Instant>) -> bool {
    end.is_some_and(|end| Instant::now() >= end)
}

/// A future that is pending once, or not at all.
#[must_use = "a job pauses only where this is awaited"]
pub struct Pause(pub(super) bool);

impl Future for Pause {
    type Output = ();

    #[inline]
    fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<()> {
        if std::mem::take(&mut self.0) { Poll::Pending } else { Poll::Ready(()) }
    }
}

/// Pauses the job here if its slice is used up.
pub fn checkpoint() -> Pause {
    Pause(has_passed(slice_end()))
}

/// A checkpoint after about this many operations on words or field elements.
pub fn spend(work: usize) -> Pause {
    let spent = SPENT.get().saturating_add(work);
    SPENT.set(if spent < UNTIMED_WORK { spent } else { 0 });
    if spent < UNTIMED_WORK { Pause(false) } else { checkpoint() }
}

/// Runs a future on this thread until it ends, or pauses after `end`.
pub fn run_until<T>(end: Option<Instant>, future: Pin<&mut dyn Future<Output = T>>) -> Poll<T> {
    let outer = SLICE_END.replace(end);
    SPENT.set(0);
    let poll = future.poll(&mut Context::from_waker(Waker::noop()));
    SLICE_END.set(outer);
    poll
}

/// Runs a future without a pause, for a caller that knows it to be short.
pub fn at_once<T>(future: impl Future<Output = T>) -> T {
    match run_until(None, pin!(future)) {
        Poll::Ready(value) => value,
        Poll::Pending => unreachable!("nothing pauses in a slice without an end"),
    }
}
