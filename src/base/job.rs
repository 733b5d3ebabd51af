//! Long computations, run in time slices.
//!
//! A web worker without shared memory can only be stopped between messages, so every long
//! computation is an `async fn` that awaits [`checkpoint`] now and then. There is no runtime:
//! [`Job::advance`] polls it for one slice, and dropping the job stops it.

use super::elements::ElementNotation;
use super::error::{Error, ErrorCode, Result};
use super::ledger::Checkpoint;
use super::pause::{Pause, checkpoint, run_until};
use super::resources::Resources;
use serde::Serialize;
use std::cell::{Cell, OnceCell};
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;
use web_time::Instant;

/// A future behind a pointer: what a recursive function returns, and what keeps callers small.
pub(crate) type Pending<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// Keeps the code of a rare step out of its caller. A browser compiles each function whole, on its first call.
pub(crate) fn rarely<'a, T>(step: impl Future<Output = T> + 'a) -> Pending<'a, T> {
    Box::pin(step)
}

/// The value of a cell, which only the first call awaits.
pub(crate) async fn get_or_compute<T>(cell: &OnceCell<T>, value: impl Future<Output = T>) -> &T {
    if let Some(known) = cell.get() {
        return known;
    }
    let value = value.await;
    cell.get_or_init(|| value)
}

/// What a long computation is doing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stage {
    /// A phrase to show beside a progress bar.
    pub description: String,
    /// From 0 to 1.
    pub fraction: f64,
    /// For this stage, at its pace so far.
    pub seconds_left: Option<f64>,
}

impl Stage {
    pub(crate) fn new(description: &str, fraction: f64, started: Instant) -> Self {
        Self::resumed(description, 0.0, fraction, started)
    }

    /// For a stage of which an earlier run has `passed` some part.
    pub(crate) fn resumed(description: &str, passed: f64, fraction: f64, started: Instant) -> Self {
        let fraction = fraction.min(1.0);
        let seconds_left =
            (fraction > passed).then(|| started.elapsed().as_secs_f64() * (1.0 - fraction) / (fraction - passed));
        Self { description: description.into(), fraction, seconds_left }
    }
}

/// Where a computation leaves its best answer so far, and its stage.
pub(crate) struct Progress<T>(Rc<Board<T>>);

struct Board<T> {
    best: Cell<Option<T>>,
    stage: Cell<Option<Stage>>,
    takes_turns: Cell<bool>,
    /// Set between two turns.
    next_work: Cell<Option<f64>>,
    most_work: Cell<f64>,
}

impl<T> Progress<T> {
    /// One that nobody looks at, until a job is made of it.
    pub fn unheard() -> Self {
        Self(Rc::new(Board {
            best: Cell::new(None),
            stage: Cell::new(None),
            takes_turns: Cell::new(false),
            next_work: Cell::new(None),
            most_work: Cell::new(f64::INFINITY),
        }))
    }

    pub fn publish(&self, best: T) {
        self.0.best.set(Some(best));
    }

    pub fn announce(&self, stage: Stage) {
        self.0.stage.set(Some(stage));
    }

    /// The work of the largest turn that it will be given.
    pub fn most_work(&self) -> f64 {
        self.0.most_work.get()
    }

    /// Publishes an answer that does not depend on the clock, and lets others have their [`Turns`].
    pub fn end_turn(&self, best: T, next_work: f64) -> Pause {
        self.publish(best);
        self.0.next_work.set(Some(next_work));
        if self.0.takes_turns.get() { Pause(true) } else { checkpoint() }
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
    elements: Option<ElementNotation>,
}

impl<T> Job<T> {
    pub(crate) fn new(future: impl Future<Output = Result<T>> + 'static) -> Self {
        Self::searching(|_| future)
    }

    pub(crate) fn searching<F: Future<Output = Result<T>> + 'static>(start: impl FnOnce(Progress<T>) -> F) -> Self {
        let progress = Progress::unheard();
        Self { future: Box::pin(start(Progress(progress.0.clone()))), progress, elements: None }
    }

    /// Works for about `slice`, and returns the outcome if there is one by then.
    /// A job that has returned its outcome must not be advanced again.
    pub fn advance(&mut self, slice: Duration) -> Option<Result<T>> {
        let deadline = Instant::now().checked_add(slice);
        match ElementNotation::during(self.elements, || run_until(deadline, self.future.as_mut())) {
            Poll::Ready(outcome) => Some(outcome),
            Poll::Pending => None,
        }
    }

    /// A search's best answer so far, if it has changed since the last call.
    pub fn progress(&mut self) -> Option<T> {
        self.progress.0.best.take()
    }

    /// The stage of the work, if it has changed since the last call.
    pub fn stage(&mut self) -> Option<Stage> {
        self.progress.0.stage.take()
    }

    /// Has its texts write every field element in this notation. Exports for other systems keep their own.
    pub fn with_elements(self, notation: ElementNotation) -> Self {
        Self { elements: Some(notation), ..self }
    }

    /// Works to the end.
    pub fn finish(self) -> Result<T> {
        self.within(Duration::MAX)
    }

    /// Works for at most about `budget`. A search that is cut short answers with its best so far;
    /// any other job with [`ErrorCode::Stopped`].
    pub fn within(mut self, budget: Duration) -> Result<T> {
        self.advance(budget).or_else(|| self.progress().map(Ok)).unwrap_or_else(|| {
            Err(Error::new(
                ErrorCode::Stopped,
                "budgetMs",
                format_args!("The time ran out before there was an answer. Allow more."),
            ))
        })
    }
}

impl<T: 'static> Job<T> {
    /// Has a search go on from this checkpoint, and keep its progress there. It ends with a refusal if the checkpoint is
    /// that of another search. A job that is no search leaves it alone.
    pub fn keeping(self, checkpoint: &Checkpoint) -> Self {
        let (mut future, checkpoint) = (self.future, checkpoint.clone());
        Self { future: Box::pin(poll_fn(move |context| checkpoint.during(|| future.as_mut().poll(context)))), ..self }
    }

    /// Lets it take more memory and time than a browser has, or less.
    pub fn with(self, resources: Resources) -> Self {
        Self { future: Box::pin(resources.lend(self.future)), ..self }
    }
}

/// A search that another one runs in turns. A turn ends where the search calls [`Progress::end_turn`], and not by
/// the clock, so what the other makes of it is the same in every run.
pub(crate) struct Turns<T> {
    job: Job<T>,
    pub has_ended: bool,
}

impl<T> Turns<T> {
    pub fn new(job: Job<T>) -> Self {
        job.progress.0.takes_turns.set(true);
        Self { job, has_ended: false }
    }

    /// The work that it expects of its next turn.
    pub fn next_work(&self) -> f64 {
        self.job.progress.0.next_work.get().unwrap_or(0.0)
    }

    /// Tells the search not to count on a larger turn than this.
    pub fn allow(&self, most_work: f64) {
        self.job.progress.0.most_work.set(most_work);
    }

    /// Runs a turn, and returns the best answer after it. Must not be called once the search has ended.
    pub async fn take(&mut self, announce: &dyn Fn(Stage)) -> Result<T> {
        let Job { future, progress: Progress(own), .. } = &mut self.job;
        own.next_work.set(None);
        let answer = poll_fn(|context| {
            let poll = future.as_mut().poll(context);
            own.stage.take().into_iter().for_each(announce);
            match (poll, own.next_work.get()) {
                (Poll::Pending, Some(_)) => Poll::Ready(Ok(own.best.take().expect("a turn ends with an answer"))),
                (poll, _) => poll,
            }
        });
        let answer = answer.await;
        self.has_ended = own.next_work.get().is_none();
        answer
    }
}
