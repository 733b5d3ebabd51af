//! The search through all cyclic codes of a length that meet a goal.
//!
//! Invariant: a code that meets the goal and is larger than the record is equivalent to a clique of an open task, or
//! of a gap that has not been started. When neither is left, the record is proved.
//!
//! Work goes in rounds of equal tasks that all start from the same record, so the answer does not depend on
//! the number of threads.

use super::best_cyclic::Goal;
use super::clique::{Clique, Subproblem};
use super::landscape::{Gap, Landscape};
use crate::base::parallel::outcomes;
use crate::code::CyclicCode;

const ROUND_TASKS: usize = 32;
/// Steps of branch and bound in a task: about a millisecond.
const TASK_WORK: usize = 1 << 20;

enum Task {
    Start(Gap),
    /// To be split by the dual's run, for the steps from this index on.
    Split(Subproblem, usize),
    Explore(Subproblem),
}

struct TaskResult {
    better: Option<Clique>,
    /// The one to take first comes last.
    open: Vec<Task>,
    work: usize,
}

pub struct Exhaustive<'a> {
    landscape: &'a Landscape,
    goal: Goal,
    gaps: Vec<Gap>,
    started: usize,
    open: Vec<Task>,
    /// Only larger codes are sought.
    pub record: usize,
    /// No code is larger.
    pub ceiling: usize,
    /// In steps of branch and bound.
    pub work: u64,
}

impl<'a> Exhaustive<'a> {
    /// For a square distance between 2 and n.
    pub async fn new(landscape: &'a Landscape, goal: Goal, record: usize) -> Self {
        // Proposition 2.3, solved for the dimension.
        let ceiling = (landscape.modulus.n + 2 - goal.square_distance) / 2;
        let gaps = landscape.distinct_gaps(goal.square_distance - 1, usize::MAX).await;
        // A run of δ − 1 zeros of the dual takes as many members of I.
        let record = record.max(goal.dual_distance.saturating_sub(2));
        Self { landscape, goal, gaps, started: 0, open: Vec::new(), record, ceiling, work: 0 }
    }

    pub fn is_over(&self) -> bool {
        self.record >= self.ceiling || (self.open.is_empty() && self.fresh_gaps().next().is_none())
    }

    /// The share of the gaps that has been started.
    pub fn fraction(&self) -> f64 {
        self.started as f64 / self.gaps.len().max(1) as f64
    }

    fn fresh_gaps(&self) -> impl Iterator<Item = Gap> {
        self.gaps[self.started..].iter().copied().take_while(|gap| gap.room > self.record)
    }

    /// Returns the codes that raised the record, smallest first.
    pub async fn round(&mut self) -> Vec<CyclicCode> {
        let mut tasks = self.open.split_off(self.open.len().saturating_sub(ROUND_TASKS));
        let continued = tasks.len();
        tasks.extend(self.fresh_gaps().take(ROUND_TASKS - continued).map(Task::Start));
        self.started += tasks.len() - continued;
        let mut better = Vec::new();
        for result in outcomes(tasks.into_iter().map(|task| self.work_on(task))).await {
            self.open.extend(result.open);
            self.work += result.work as u64;
            if let Some(clique) = result.better.filter(|clique| clique.weight > self.record) {
                self.record = clique.weight;
                better.push(self.landscape.code(&clique, 0));
            }
        }
        better
    }

    async fn work_on(&self, task: Task) -> TaskResult {
        match task {
            Task::Explore(problem) => self.explore(&problem),
            Task::Start(gap) => {
                let problem = self.landscape.problem(&[gap.run]).await;
                let free = self.explore(&problem);
                if self.goal.dual_distance == 1 || (free.better.is_none() && free.open.is_empty()) {
                    return free;
                }
                TaskResult { better: None, open: vec![Task::Split(problem, 0)], work: free.work }
            }
            Task::Split(problem, first) => {
                let split = self.landscape.with_runs(&problem, self.goal.dual_distance - 1, first).await;
                let rest = split.next_step.map(|next| Task::Split(problem, next));
                let open = rest.into_iter().chain(split.problems.into_iter().rev().map(Task::Explore)).collect();
                TaskResult { better: None, open, work: split.work }
            }
        }
    }

    fn explore(&self, problem: &Subproblem) -> TaskResult {
        let outcome = problem.explore(self.record, TASK_WORK);
        let open = outcome.open.into_iter().rev().map(Task::Explore).collect();
        TaskResult { better: outcome.better, open, work: outcome.work }
    }
}

impl Landscape {
    /// The largest code with this square distance, of at least 2, if its dimension is above `record`.
    pub(super) async fn surpass(&self, square_distance: usize, record: usize) -> Option<CyclicCode> {
        if square_distance > self.modulus.n {
            return None;
        }
        let (mut search, mut best) = (Exhaustive::new(self, Goal::of_square(square_distance), record).await, None);
        while !search.is_over() {
            best = search.round().await.pop().or(best);
        }
        best
    }
}
