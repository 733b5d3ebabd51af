//! The largest cyclic code of a length whose square has a given BCH bound.
//!
//! Work goes in rounds of equal tasks that all start from the same record, so the answer does not depend on
//! the number of threads.

use super::clique::{Clique, Outcome, Subproblem};
use super::landscape::{Gap, Landscape};
use super::tabu::heavy_clique;
use crate::base::order::sorted_by_key;
use crate::base::parallel::for_each;
use crate::code::CyclicCode;
use crate::distance::bch_bound;
use crate::residues::{ResidueSet, Run};

const ROUND_TASKS: usize = 32;
/// Steps of branch and bound in a task: about a millisecond.
const TASK_WORK: usize = 1 << 20;

/// The BCH bounds to reach.
#[derive(Clone, Copy)]
pub struct Goal {
    pub square_distance: usize,
    /// 1 asks nothing of the dual.
    pub dual_distance: usize,
}

/// How hard to look without proof.
#[derive(Clone, Copy)]
pub struct Effort {
    pub gaps: usize,
    pub moves: usize,
}

impl Effort {
    pub fn brief(landscape: &Landscape) -> Self {
        Self { gaps: 8, moves: landscape.cosets().max(300) }
    }
}

pub fn square_distance(code: &CyclicCode) -> usize {
    bch_bound(&code.square()).value
}

/// The BCH bound of the dual: n + 1 if that is the zero code.
pub(super) fn dual_distance(code: &CyclicCode) -> usize {
    bch_bound(&code.dual()).value
}

impl Landscape {
    fn subproblems(&self, gap: Gap, goal: Goal) -> Vec<Subproblem> {
        let problem = self.problem(&[gap.run]);
        if goal.dual_distance > 1 { self.with_runs(&problem, goal.dual_distance - 1) } else { vec![problem] }
    }

    /// The whole space, for a goal that it meets.
    fn whole_space(&self, goal: Goal) -> Option<CyclicCode> {
        (goal.square_distance <= 1).then(|| CyclicCode::new(self.modulus, ResidueSet::whole(self.modulus.n)))
    }

    async fn heaviest<Item: Sync>(items: &[Item], search: &(dyn Fn(&Item, u64) -> Clique + Sync)) -> Clique {
        let mut found = vec![Clique::default(); items.len()];
        for_each(found.iter_mut().zip(items).zip(0..), |((clique, item), seed)| *clique = search(item, seed)).await;
        found.into_iter().rev().max_by_key(|clique| clique.weight).unwrap_or_default()
    }

    /// A large code that meets the goal, by tabu search on the roomiest runs.
    pub(super) async fn guess(&self, goal: Goal, effort: Effort) -> Option<CyclicCode> {
        if goal.square_distance <= 1 || goal.square_distance > self.modulus.n {
            return self.whole_space(goal);
        }
        let gaps: Vec<Gap> = self.distinct(self.gaps(goal.square_distance - 1)).take(effort.gaps).collect();
        // The dual often comes out good enough by itself, which is far cheaper than making it so.
        for attempt in [Goal { dual_distance: 1, ..goal }, goal] {
            let search = |&gap: &Gap, seed| {
                let excluded =
                    |problem: &Subproblem| problem.candidates.iter().map(|word| u64::from(word.count_zeros())).sum();
                let problems = sorted_by_key(self.subproblems(gap, attempt), excluded);
                let cliques = problems.iter().take(4).map(|problem| heavy_clique(problem, effort.moves, seed));
                cliques.max_by_key(|clique| clique.weight).unwrap_or_default()
            };
            let code = self.code(&Self::heaviest(&gaps, &search).await, 0);
            if code.dimension() + 1 < goal.dual_distance.max(2) {
                break;
            } else if goal.dual_distance == 1 || dual_distance(&code) >= goal.dual_distance {
                return Some(code);
            }
        }
        None
    }

    /// A large code whose extension has a square of this distance. With the parity symbol for the point 0, the
    /// run may start at 0 although I holds 0, which is one dimension for one more position.
    pub(super) async fn guess_extended(&self, distance: usize, effort: Effort) -> Option<CyclicCode> {
        if distance <= 1 || distance > self.modulus.n || !self.modulus.extends_by_origin() {
            return None;
        }
        let run = Run { start: 0, step: 1, length: distance - 1 };
        let problem = self.avoiding(self.problem(&[run]), run);
        let tries = vec![(); effort.gaps.div_ceil(4)];
        let clique = Self::heaviest(&tries, &|(), seed| heavy_clique(&problem, effort.moves, seed)).await;
        (clique.weight > 0).then(|| self.code(&clique, 0).with_constants(true))
    }

    /// Codes C₁ and C₂ of large total dimension for (u, u + v): C₁² needs only half the distance,
    /// and (C₁ + C₂) ∗ C₂ all of it.
    pub(super) async fn guess_pair(&self, distance: usize, effort: Effort) -> Option<[CyclicCode; 2]> {
        let (n, half) = (self.modulus.n, distance.div_ceil(2) - 1);
        if half == 0 || distance > n {
            return None;
        }
        let short_gaps = self.gaps(half);
        let mut runs: Vec<[Run; 2]> = Vec::new();
        for long in self.distinct(self.gaps(distance - 1)).take(effort.gaps.div_ceil(4)) {
            let inside = short_gaps.iter().filter(|short| (short.run.start + n - long.run.start) % n + half < distance);
            let ends = [0, distance - 1 - half].map(|offset| Run {
                start: (long.run.start + offset) % n,
                step: 1,
                length: half,
            });
            runs.extend(inside.take(2).map(|short| short.run).chain(ends).map(|short| [short, long.run]));
        }
        let clique = Self::heaviest(&runs, &|runs, seed| heavy_clique(&self.problem(runs), effort.moves, seed)).await;
        Some([0, 1].map(|index| self.code(&clique, index)))
            .filter(|codes| codes.iter().all(|code| code.dimension() > 0))
    }

    /// Searches all codes that meet the goal for one of a dimension above `record`, and returns the largest.
    /// `report` hears of each better code, and of the share of the runs that has been started.
    pub(super) async fn surpass(
        &self,
        goal: Goal,
        mut record: usize,
        report: &mut dyn FnMut(Option<&CyclicCode>, f64),
    ) -> Option<CyclicCode> {
        let n = self.modulus.n;
        if goal.square_distance <= 1 || goal.square_distance > n {
            return self.whole_space(goal).filter(|_| n > record);
        }
        // Proposition 2.3, solved for the dimension.
        let ceiling = (n + 2 - goal.square_distance) / 2;
        let gaps: Vec<Gap> = self.distinct(self.gaps(goal.square_distance - 1)).collect();
        let (mut best, mut started, mut open) = (None, 0, Vec::<Subproblem>::new());
        while record < ceiling {
            let continued = open.split_off(open.len().saturating_sub(ROUND_TASKS));
            let fresh = gaps[started..]
                .iter()
                .take(ROUND_TASKS - continued.len())
                .take_while(|gap| gap.room > record)
                .map(Task::Start);
            let mut tasks: Vec<(Task, Outcome)> = continued
                .into_iter()
                .map(Task::Continue)
                .chain(fresh.inspect(|_| started += 1))
                .map(|task| (task, Outcome::default()))
                .collect();
            if tasks.is_empty() {
                break;
            }
            for_each(tasks.iter_mut(), |(task, outcome)| *outcome = self.work_on(task, goal, record)).await;
            for (_, outcome) in tasks {
                open.extend(outcome.open.into_iter().rev());
                if let Some(clique) = outcome.better.filter(|clique| clique.weight > record) {
                    (record, best) = (clique.weight, Some(self.code(&clique, 0)));
                }
            }
            report(best.as_ref(), started as f64 / gaps.len() as f64);
        }
        best
    }

    fn work_on(&self, task: &Task, goal: Goal, record: usize) -> Outcome {
        match task {
            Task::Continue(problem) => problem.explore(record, TASK_WORK),
            Task::Start(gap) => {
                let problem = self.problem(&[gap.run]);
                let free = problem.explore(record, TASK_WORK);
                if goal.dual_distance == 1 || (free.better.is_none() && free.open.is_empty()) {
                    return free;
                }
                Outcome { better: None, open: self.with_runs(&problem, goal.dual_distance - 1) }
            }
        }
    }
}

enum Task<'a> {
    Start(&'a Gap),
    Continue(Subproblem),
}

/// The largest non-zero cyclic code that meets the goal, by exhaustive search.
/// `report` hears the best so far, and roughly how far the search has got.
pub async fn best_cyclic(
    landscape: &Landscape,
    goal: Goal,
    report: &mut dyn FnMut(Option<&CyclicCode>, f64),
) -> Option<CyclicCode> {
    report(None, 0.0);
    let guess = landscape.guess(goal, Effort::brief(landscape)).await;
    report(guess.as_ref(), 0.0);
    let record = guess.as_ref().map_or(0, CyclicCode::dimension);
    let better =
        landscape.surpass(goal, record, &mut |better, fraction| report(better.or(guess.as_ref()), fraction)).await;
    better.or(guess)
}
