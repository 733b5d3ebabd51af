//! Runs a job until its end, its time limit or a signal, and meanwhile shows and saves how far it is.

use crate::arguments::Run;
use crate::failure::{Failure, Status, tell};
use crate::store::{Store, untouched};
use crate::text::duration;
use cyclic_squares::{Job, Resources, Stage};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// Threads stand idle for a moment at each end of a slice, and a signal waits for it.
const SLICE: Duration = Duration::from_millis(200);
/// Even with no time at all, a search gets this long to reach its first answer.
const FIRST_SLICE: Duration = Duration::from_millis(20);
const SAVING: Duration = Duration::from_secs(2);
const BAR_STEPS: u64 = 1000;

pub struct Ending<T> {
    pub answer: T,
    /// False if it is only the best so far.
    pub is_final: bool,
}

/// Is set by SIGINT or SIGTERM. A second SIGINT does not wait for the slice.
fn stop_flag() -> std::io::Result<Arc<AtomicBool>> {
    let is_stopped = Arc::new(AtomicBool::new(false));
    flag::register_conditional_default(SIGINT, is_stopped.clone())?;
    flag::register(SIGINT, is_stopped.clone())?;
    flag::register(SIGTERM, is_stopped.clone())?;
    Ok(is_stopped)
}

/// It draws nothing unless standard error is a terminal.
fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_msg}\n{elapsed_precise} {bar:30} {percent:>3}% {prefix}");
    ProgressBar::new(BAR_STEPS).with_style(style.expect("the template is sound")).with_finish(ProgressFinish::AndClear)
}

fn show(bar: &ProgressBar, headline: &str, Stage { description, fraction, seconds_left, .. }: &Stage) {
    bar.set_prefix(seconds_left.map_or(String::new(), |left| format!("{} left in this stage", duration(left))));
    bar.set_position((fraction * BAR_STEPS as f64) as u64);
    bar.set_message(if headline.is_empty() { description.clone() } else { format!("{headline}. {description}") });
}

impl Run {
    pub fn start_threads(&self) -> Result<(), Failure> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from)).build_global();
        pool.map_err(|error| Failure::new(Status::Failed, format!("The threads could not be started: {error}.")))
    }

    /// `headline` says in a few words what an answer so far amounts to.
    pub fn follow<T: 'static>(&self, job: Job<T>, headline: &dyn Fn(&T) -> String) -> Result<Ending<T>, Failure> {
        let failed = |message| Failure::new(Status::Failed, message);
        let mut store = self.checkpoint.as_deref().map(Store::open).transpose()?;
        let job = job.with(self.memory.map_or(Resources::SERVER, |bytes| Resources::SERVER.with_memory(bytes)));
        let mut job = store.iter().fold(job, |job, store| job.keeping(&store.checkpoint));
        let is_stopped = stop_flag().map_err(|error| failed(format!("Signals cannot be caught: {error}.")))?;
        let (bar, started, limit) = (progress_bar(), Instant::now(), self.time.unwrap_or(Duration::MAX));
        let (mut best, mut saved_at, mut fault) = (None, started, None);
        let outcome = loop {
            let outcome = job.advance(limit.saturating_sub(started.elapsed()).clamp(FIRST_SLICE, SLICE));
            best = job.progress().or(best);
            let is_over = outcome.is_some() || is_stopped.load(Relaxed) || started.elapsed() >= limit;
            if let Some(store) = &mut store
                && (is_over || !store.has_saved() || saved_at.elapsed() >= SAVING)
                && !matches!(outcome, Some(Err(_)))
            {
                let was_failing = fault.is_some();
                fault = store.save().err().map(|error| format!("{} cannot be written: {error}.", store.path.display()));
                saved_at = Instant::now();
                match &fault {
                    // Nobody should learn only after days that nothing was kept.
                    Some(fault) if !store.has_saved() && outcome.is_none() => return Err(failed(fault.clone())),
                    Some(fault) if !was_failing => bar.suspend(|| tell(&format!("{fault} What it held before stays."))),
                    _ => {}
                }
            }
            if is_over {
                break outcome;
            }
            job.stage().inspect(|stage| show(&bar, &best.as_ref().map(headline).unwrap_or_default(), stage));
        };
        drop(bar);
        match (outcome, &store) {
            (Some(Ok(answer)), _) => return Ok(Ending { answer, is_final: true }),
            (Some(Err(error)), Some(store)) if error.field == "checkpoint" => {
                return Err(untouched(&store.path, error.into()));
            }
            (Some(Err(error)), _) => return Err(error.into()),
            (None, _) => {}
        }
        let cause = if is_stopped.load(Relaxed) { "Stopped." } else { "The time is up." };
        let sequel = match store {
            Some(store) if store.has_saved() => format!("The same command goes on from {}.", store.path.display()),
            Some(_) => "There was nothing to save yet.".into(),
            None => "With --checkpoint FILE, a later run could go on from here.".into(),
        };
        let stopped = || Failure::new(Status::Bounded, format!("{cause} There is no answer yet. {sequel}"));
        let answer = best.ok_or_else(stopped)?;
        tell(&format!("{cause} {sequel}"));
        Ok(Ending { answer, is_final: false })
    }
}
