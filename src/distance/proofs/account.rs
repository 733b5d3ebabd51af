//! What a step of a proof has to do, and what it has done. No bound is raised unless the two agree.

use crate::base::ledger::Key;
use std::ops::Range;

/// What a step commits to before it starts. It depends on the code alone, and not on the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    /// They are numbered from 0, in a fixed order.
    pub tasks: u64,
    /// What they try in all, where a formula gives that exactly.
    pub trials: Option<u64>,
    /// The lower bound that must have been proved before.
    pub assumes: usize,
    /// The lower bound if no task meets a word.
    pub proves: usize,
}

/// The tasks that have run to their end without meeting a word.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Account {
    /// Ascending, with a gap after each. Threads take tasks in order, so there are few.
    finished: Vec<Range<u64>>,
    trials: u64,
    /// The pairs that a search on a window has compared. No plan foresees them.
    pub matches: u64,
}

impl Account {
    pub fn finish(&mut self, task: u64, trials: u64) {
        assert!(self.enter(task..task + 1), "task {task} of a proof has run twice");
        self.trials += trials;
    }

    /// False if it has one of these tasks already, or they are none.
    fn enter(&mut self, mut run: Range<u64>) -> bool {
        let next = self.finished.partition_point(|other| other.start <= run.start);
        let (earlier, later) = (self.finished[..next].last(), self.finished.get(next));
        if run.is_empty()
            || earlier.is_some_and(|own| own.end > run.start)
            || later.is_some_and(|own| own.start < run.end)
        {
            return false;
        }
        if later.is_some_and(|later| later.start == run.end) {
            run.end = self.finished.remove(next).end;
        }
        match self.finished[..next].last_mut() {
            Some(earlier) if earlier.end == run.start => earlier.end = run.end,
            _ => self.finished.insert(next, run),
        }
        true
    }

    pub fn has(&self, task: u64) -> bool {
        self.finished.iter().any(|run| run.contains(&task))
    }

    /// Those of these tasks that it does not have. They must ascend.
    pub fn lacking(&self, tasks: &[Range<u64>]) -> Vec<Range<u64>> {
        let mut lacking = Vec::new();
        for &Range { mut start, end } in tasks {
            for done in &self.finished[self.finished.partition_point(|done| done.end <= start)..] {
                if done.start >= end {
                    break;
                }
                lacking.extend((start < done.start).then_some(start..done.start));
                start = done.end;
            }
            lacking.extend((start < end).then_some(start..end));
        }
        lacking
    }

    /// Its trials, its matches, and the ends of each run of tasks.
    pub fn numbers(&self) -> Vec<u64> {
        let mut numbers = vec![self.trials, self.matches];
        self.finished.iter().for_each(|run| numbers.extend([run.start, run.end]));
        numbers
    }

    /// Several together, each by its [`numbers`](Self::numbers). `None` if two have one task.
    pub fn of_all(accounts: &[&[u64]]) -> Option<Self> {
        let mut whole = Self::default();
        for numbers in accounts {
            let (&[trials, matches], runs) = numbers.as_chunks().0.split_first()?;
            (whole.trials, whole.matches) = (whole.trials.checked_add(trials)?, whole.matches.checked_add(matches)?);
            runs.iter().all(|&[start, end]| whole.enter(start..end)).then_some(())?;
        }
        Some(whole)
    }

    pub fn note(&self, key: Key) {
        key.note(&self.numbers(), "");
    }

    /// The one that was noted, or else an empty one.
    pub fn recalled(key: Key) -> Self {
        key.recall().and_then(|note| Self::of_all(&[&note.into_numbers()])).unwrap_or_default()
    }

    pub fn trials(&self) -> u64 {
        self.trials
    }

    /// Whether it has each task of the plan and no other, and as many trials as were planned.
    pub fn fulfils(&self, plan: Plan) -> bool {
        let planned = (plan.tasks > 0).then_some(0..plan.tasks);
        self.finished == planned.as_slice() && plan.trials.is_none_or(|trials| trials == self.trials)
    }

    /// A shortfall is a fault of the program, and must not pass for a proof in any build.
    pub fn held_against(self, plan: Plan) -> Finished {
        assert!(self.fulfils(plan), "a proof falls short of its plan: {self:?} against {plan:?}");
        Finished { plan, trials: self.trials, matches: self.matches }
    }
}

/// A plan that has been carried out in full. Only [`Account::held_against`] makes one.
pub struct Finished {
    plan: Plan,
    trials: u64,
    matches: u64,
}

impl Finished {
    pub fn plan(&self) -> Plan {
        self.plan
    }

    pub fn trials(&self) -> f64 {
        self.trials as f64
    }

    pub fn matches(&self) -> f64 {
        self.matches as f64
    }
}
