//! Long computations, run in time slices.
//!
//! A web worker without shared memory can only be stopped between messages, so every long
//! computation is an `async fn` that awaits [`checkpoint`] now and then. There is no runtime:
//! [`Job::advance`] polls it for one slice, and dropping the job stops it.

use super::error::{Error, ErrorCode, Result};
use serde::Serialize;
use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;
use web_time::Instant;

thread_local! {
    static SLICE_END: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// When the slice of the running job ends.
pub(crate) fn slice_end() -> Option<Instant> {
    SLICE_END.get()
}

pub(crate) fn has_passed(end: Option<Instant>) -> bool {
    end.is_some_and(|end| Instant::now() >= end)
}

/// Pauses the job here if its slice is used up.
pub(crate) fn checkpoint() -> impl Future<Output = ()> {
    let mut pause = has_passed(slice_end());
    poll_fn(move |_| if std::mem::take(&mut pause) { Poll::Pending } else { Poll::Ready(()) })
}

/// A future behind a pointer: what a recursive function returns, and what keeps callers small.
pub(crate) type Pending<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// What a long computation is doing.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stage {
    pub description: String,
    /// From 0 to 1.
    pub fraction: f64,
    /// For this stage, at its pace so far.
    pub seconds_left: Option<f64>,
}

impl Stage {
    pub(crate) fn new(description: &str, fraction: f64, started: Instant) -> Self {
        let fraction = fraction.min(1.0);
        let seconds_left = (fraction > 0.0).then(|| started.elapsed().as_secs_f64() * (1.0 - fraction) / fraction);
        Self { description: description.into(), fraction, seconds_left }
    }
}

/// Where a computation leaves its best answer so far, and its stage.
pub(crate) struct Progress<T> {
    best: Rc<Cell<Option<T>>>,
    stage: Rc<Cell<Option<Stage>>>,
}

impl<T> Progress<T> {
    pub fn publish(&self, best: T) {
        self.best.set(Some(best));
    }

    pub fn announce(&self, stage: Stage) {
        self.stage.set(Some(stage));
    }
}

/// A computation that runs only while it is advanced.
///
/// ```
/// use cyclic_squares::{Spec, distance};
/// use std::time::Duration;
///
/// let golay: Spec = serde_json::from_str(r#"{ "kind": "definingSet", "n": 23, "set": "1" }"#)?;
/// let found = distance(&golay, 0).within(Duration::from_secs(60))?;
/// assert_eq!((found.lower, found.upper), (Some(7), Some(7)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "a job does nothing until it is advanced or finished"]
pub struct Job<T> {
    future: Pending<'static, Result<T>>,
    progress: Progress<T>,
}

impl<T> Job<T> {
    pub(crate) fn new(future: impl Future<Output = Result<T>> + 'static) -> Self {
        Self::searching(|_| future)
    }

    pub(crate) fn searching<F: Future<Output = Result<T>> + 'static>(start: impl FnOnce(Progress<T>) -> F) -> Self {
        let progress = Progress { best: Rc::default(), stage: Rc::default() };
        let shared = Progress { best: progress.best.clone(), stage: progress.stage.clone() };
        Self { future: Box::pin(start(shared)), progress }
    }

    /// Works for about `slice`, and returns the outcome if there is one by then.
    /// A job that has returned its outcome must not be advanced again.
    pub fn advance(&mut self, slice: Duration) -> Option<Result<T>> {
        let outer = SLICE_END.replace(Instant::now().checked_add(slice));
        let poll = self.future.as_mut().poll(&mut Context::from_waker(Waker::noop()));
        SLICE_END.set(outer);
        match poll {
            Poll::Ready(outcome) => Some(outcome),
            Poll::Pending => None,
        }
    }

    /// A search's best answer so far, if it has changed since the last call.
    pub fn progress(&mut self) -> Option<T> {
        self.progress.best.take()
    }

    /// Works for about `slice`, and returns the outcome, or else a new best answer, if there is either.
    pub(crate) fn take_turn(&mut self, slice: Duration) -> Option<Result<T>> {
        self.advance(slice).or_else(|| self.progress().map(Ok))
    }

    /// The stage of the work, if it has changed since the last call.
    pub fn stage(&mut self) -> Option<Stage> {
        self.progress.stage.take()
    }

    /// Works to the end.
    pub fn finish(self) -> Result<T> {
        self.within(Duration::MAX)
    }

    /// Works for at most about `budget`. A search that is cut short answers with its best so far;
    /// any other job with [`ErrorCode::Stopped`].
    pub fn within(mut self, budget: Duration) -> Result<T> {
        self.take_turn(budget).unwrap_or_else(|| {
            Err(Error::new(
                ErrorCode::Stopped,
                "budgetMs",
                format_args!("The time ran out before there was an answer. Allow more."),
            ))
        })
    }
}

/// Runs a future of this crate to its end.
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) fn complete<T>(future: impl Future<Output = T>) -> T {
    match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => unreachable!("nothing pauses outside a job"),
    }
}
