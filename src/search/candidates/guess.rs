//! Large codes for a goal, quickly and without proof.

use super::known::interval_code;
use super::landscape::{Gap, Landscape};
use crate::base::fingerprint::with_list;
use crate::base::job::Pending;
use crate::base::ledger::{Key, PLANNING};
use crate::base::parallel::outcomes;
use crate::code::CyclicCode;
use crate::residues::{ResidueSet, Run};
use crate::search::cliques::exact::Clique;
use crate::search::cliques::tabu::heavy_clique;
use crate::search::goal::{Goal, dual_distance};
use std::cmp::Reverse;
use std::time::Duration;
use web_time::Instant;

/// The ways to give the dual its run that are tried in each gap.
const DUAL_RUNS: usize = 4;
/// A quicker guess is made again after a checkpoint. It comes out the same, so the clock decides nothing else.
const WORTH_KEEPING: Duration = Duration::from_millis(2);
/// A brief look takes these, or a move for each coset if that is more.
const BRIEF: Effort = Effort { gaps: 8, moves: 300 };

/// How hard to look.
#[derive(Clone, Copy)]
pub struct Effort {
    pub gaps: usize,
    pub moves: usize,
}

impl Effort {
    pub fn brief(landscape: &Landscape) -> Self {
        Self { moves: landscape.cosets().max(BRIEF.moves), ..BRIEF }
    }
}

/// The first of the heaviest.
pub fn heaviest(cliques: Vec<Clique>) -> Clique {
    cliques.into_iter().rev().max_by_key(|clique| clique.weight).unwrap_or_default()
}

/// The first of the largest non-zero codes whose duals meet the goal.
async fn largest_for(goal: Goal, mut codes: Vec<CyclicCode>) -> Option<CyclicCode> {
    codes.sort_by_cached_key(|code| Reverse(code.dimension()));
    for code in codes {
        let has_room = code.dimension() + 1 >= goal.dual_distance.max(2);
        if has_room && (goal.dual_distance == 1 || dual_distance(&code).await >= goal.dual_distance) {
            return Some(code);
        }
    }
    None
}

impl Landscape {
    /// The largest code that meets the goal among those that need no search.
    pub async fn known(&self, goal: Goal) -> Option<CyclicCode> {
        let code = |set| CyclicCode::new(self.modulus, set);
        if goal.square_distance <= 1 {
            return Some(code(ResidueSet::whole(self.modulus.n)));
        } else if goal.square_distance > self.modulus.n {
            return None;
        }
        let family = self.family().await.iter().filter(|known| known.square_distance >= goal.square_distance);
        let codes = family.map(|known| code(known.generating_set.clone()));
        largest_for(goal, codes.chain([interval_code(self.modulus, goal.square_distance)]).collect()).await
    }

    /// The codes of a guess, from the checkpoint if it has them. `question` is all that they depend on.
    async fn kept(&self, question: [usize; 3], effort: Effort, guess: Pending<'_, Vec<CyclicCode>>) -> Vec<CyclicCode> {
        let print = with_list(with_list(self.fingerprint() ^ PLANNING, &question), &[effort.gaps, effort.moves]);
        let (key, started) = (Key("guess", print), Instant::now());
        if let Some(codes) = self.recall(key) {
            return codes;
        }
        let codes = guess.await;
        if started.elapsed() > WORTH_KEEPING {
            self.note(key, &codes);
        }
        codes
    }

    /// A large code that meets the goal: a known one, or one from tabu search on the roomiest runs.
    pub async fn guess(&self, goal: Goal, effort: Effort) -> Option<CyclicCode> {
        let guess = Box::pin(async { Vec::from_iter(self.guess_plain(goal, effort).await) });
        self.kept([0, goal.square_distance, goal.dual_distance], effort, guess).await.pop()
    }

    async fn guess_plain(&self, goal: Goal, effort: Effort) -> Option<CyclicCode> {
        let known = self.known(goal).await;
        if goal.square_distance <= 1 || goal.square_distance > self.modulus.n {
            return known;
        }
        let gaps = self.distinct_gaps(goal.square_distance - 1, effort.gaps).await;
        let search = |dual_distance| {
            let search_in = move |(&gap, seed)| self.heavy_clique_in(gap, dual_distance, effort.moves, seed);
            outcomes(gaps.iter().zip(0..).map(search_in))
        };
        // The dual often comes out good enough by itself, which is far cheaper than making it so.
        let mut cliques = search(1).await;
        let most = cliques.iter().map(|clique| clique.weight).max().unwrap_or(0);
        let codes = |cliques: &[Clique]| cliques.iter().map(|clique| self.code(clique, 0)).collect::<Vec<_>>();
        let mut best = largest_for(goal, codes(&cliques).into_iter().chain(known).collect()).await;
        if best.as_ref().map_or(0, CyclicCode::dimension) < most && most + 1 >= goal.dual_distance {
            cliques = search(goal.dual_distance).await;
            best = largest_for(goal, best.into_iter().chain(codes(&cliques)).collect()).await;
        }
        best
    }

    async fn heavy_clique_in(&self, gap: Gap, dual_distance: usize, moves: usize, seed: u64) -> Clique {
        let problem = self.problem(&[gap.run]).await;
        let mut problems = match dual_distance {
            1 => vec![problem],
            _ => self.with_runs(&problem, dual_distance - 1, 0).await.problems,
        };
        problems.sort_by_cached_key(|problem| problem.candidates.iter().map(|word| word.count_zeros()).sum::<u32>());
        let mut cliques = Vec::new();
        for problem in problems.iter().take(DUAL_RUNS) {
            cliques.push(heavy_clique(problem, moves, seed).await);
        }
        heaviest(cliques)
    }

    /// A large code whose extension has a square of this distance. With the parity symbol for the point 0, the
    /// run may start at 0 although I holds 0, which is one dimension for one more position.
    pub async fn guess_extended(&self, distance: usize, effort: Effort) -> Option<CyclicCode> {
        if distance <= 1 || distance > self.modulus.n || !self.modulus.extends_by_origin() {
            return None;
        }
        let run = Run { start: 0, step: 1, length: distance - 1 };
        let guess = Box::pin(async {
            let problem = self.avoiding(self.problem(&[run]).await, run);
            let tries = (0..effort.gaps.div_ceil(4) as u64).map(|seed| heavy_clique(&problem, effort.moves, seed));
            let clique = heaviest(outcomes(tries).await);
            Vec::from_iter((clique.weight > 0).then(|| self.code(&clique, 0).with_constants(true)))
        });
        self.kept([1, distance, 0], effort, guess).await.pop()
    }

    /// Codes C₁ and C₂ of large total dimension for (u, u + v): C₁² needs only half the distance,
    /// and (C₁ + C₂) ∗ C₂ all of it.
    pub async fn guess_pair(&self, distance: usize, effort: Effort) -> Option<[CyclicCode; 2]> {
        let (n, half) = (self.modulus.n, distance.div_ceil(2) - 1);
        if half == 0 || distance > n {
            return None;
        }
        let guess = Box::pin(async {
            let short_gaps = self.gaps(half);
            let mut runs: Vec<[Run; 2]> = Vec::new();
            for long in self.distinct_gaps(distance - 1, effort.gaps.div_ceil(4)).await {
                let inside =
                    short_gaps.iter().filter(|short| (short.run.start + n - long.run.start) % n + half < distance);
                let ends = [0, distance - 1 - half].map(|offset| Run {
                    start: (long.run.start + offset) % n,
                    step: 1,
                    length: half,
                });
                runs.extend(inside.take(2).map(|short| short.run).chain(ends).map(|short| [short, long.run]));
            }
            let search = |(runs, seed): ([Run; 2], u64)| async move {
                heavy_clique(&self.problem(&runs).await, effort.moves, seed).await
            };
            let clique = heaviest(outcomes(runs.into_iter().zip(0..).map(search)).await);
            (0..2).map(|index| self.code(&clique, index)).filter(|code| code.dimension() > 0).collect()
        });
        self.kept([2, distance, 0], effort, guess).await.try_into().ok()
    }
}
