//! Deals the tasks of a step to the threads in order, and keeps their account.

use super::account::Account;
use crate::algebra::Entry;
use crate::base::parallel::{locked, outcomes};
use std::future::poll_fn;
use std::ops::Range;
use std::pin::pin;
use std::sync::Mutex;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

pub enum Outcome {
    /// That of the earliest task, so it does not depend on the number of threads.
    Word(Vec<Entry>),
    Account(Account),
}

pub struct Dealer {
    /// The tasks to deal. No range is empty, and the next comes last.
    waiting: Mutex<Vec<Range<u64>>>,
    /// No task from this one on is needed.
    end: AtomicU64,
    /// The trials of unfinished tasks too, to show progress.
    tried: AtomicU64,
    account: Mutex<Account>,
    /// That of the earliest task that has met one.
    word: Mutex<Option<Vec<Entry>>>,
}

impl Dealer {
    pub fn new(tasks: Range<u64>, account: Account) -> Self {
        Self::resuming(&[tasks], account)
    }

    /// Deals those of the tasks that the account lacks. They must ascend.
    pub fn resuming(tasks: &[Range<u64>], account: Account) -> Self {
        let mut waiting = account.lacking(tasks);
        waiting.reverse();
        let (end, tried) = (u64::MAX.into(), account.trials().into());
        Self { waiting: waiting.into(), end, tried, account: account.into(), word: Mutex::default() }
    }

    /// How many of the tasks before `stop` are still to be dealt.
    pub fn left(&self, stop: u64) -> u64 {
        let stop = stop.min(self.end.load(Relaxed));
        locked(&self.waiting).iter().map(|tasks| stop.min(tasks.end).saturating_sub(tasks.start)).sum()
    }

    /// The next task, if it comes before `stop`.
    pub fn take(&self, stop: u64) -> Option<u64> {
        let mut waiting = locked(&self.waiting);
        let task = waiting.last_mut().filter(|next| next.start < stop && self.needs(next.start))?.next();
        waiting.pop_if(|next| next.is_empty());
        task
    }

    /// False once an earlier task has met a word.
    pub fn needs(&self, task: u64) -> bool {
        task < self.end.load(Relaxed)
    }

    pub fn show(&self, trials: u64) {
        self.tried.fetch_add(trials, Relaxed);
    }

    pub fn tried(&self) -> u64 {
        self.tried.load(Relaxed)
    }

    /// Enters a task that has met no word.
    pub fn finish(&self, task: u64, trials: u64, matches: u64) {
        let mut account = locked(&self.account);
        account.finish(task, trials);
        account.matches += matches;
    }

    pub fn meet(&self, task: u64, word: Vec<Entry>) {
        let mut earliest = locked(&self.word);
        if task < self.end.fetch_min(task, Relaxed) {
            *earliest = Some(word);
        }
    }

    /// Runs so many workers, or one for each task before `stop`. `report` is called whenever they pause.
    pub async fn employ<F: Future<Output = ()> + Send>(
        &self,
        (count, stop): (usize, u64),
        worker: impl Fn() -> F,
        report: &mut dyn FnMut(),
    ) {
        let mut running = pin!(outcomes((0..self.left(stop).min(count as u64)).map(|_| worker())));
        poll_fn(|context| {
            let poll = running.as_mut().poll(context);
            report();
            poll
        })
        .await;
    }

    /// The tasks that have come to their end so far.
    pub fn account(&self) -> Account {
        locked(&self.account).clone()
    }

    pub fn outcome(&self) -> Outcome {
        locked(&self.word).take().map_or_else(|| Outcome::Account(self.account()), Outcome::Word)
    }
}
