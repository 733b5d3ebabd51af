//! The largest cyclic code of a length whose square has a given BCH bound.

use super::exhaustive::Exhaustive;
use super::guess::Effort;
use super::landscape::Landscape;
use crate::code::CyclicCode;
use crate::distance::bch_bound;

/// How many times the work the search without the dual gets, for as long as its best code qualifies.
const FREE_SHARE: u64 = 16;

/// The distances to reach: BCH bounds, unless a search says otherwise.
#[derive(Clone, Copy)]
pub struct Goal {
    pub square_distance: usize,
    /// 1 asks nothing of the dual.
    pub dual_distance: usize,
}

impl Goal {
    pub(super) fn of_square(square_distance: usize) -> Self {
        Self { square_distance, dual_distance: 1 }
    }

    /// The largest dimension at length n, for a square distance of up to n (Proposition 2.3).
    pub(super) fn ceiling(self, n: usize) -> usize {
        if self.square_distance <= 1 { n } else { (n + 2 - self.square_distance) / 2 }
    }
}

pub async fn square_distance(code: &CyclicCode) -> usize {
    bch_bound(&code.square().await).await.value
}

/// The BCH bound of the dual: n + 1 if that is the zero code.
pub(super) async fn dual_distance(code: &CyclicCode) -> usize {
    bch_bound(&code.dual()).await.value
}

/// The largest non-zero cyclic code that meets the goal, by exhaustive search.
/// `report` hears the best so far, and roughly how far the search has got.
///
/// A search that ignores the dual shares the work. It is far quicker, the codes that it meets often qualify,
/// and the largest of them bounds the answer.
pub async fn best_cyclic(
    landscape: &Landscape,
    goal: Goal,
    mut report: impl AsyncFnMut(Option<&CyclicCode>, f64),
) -> Option<CyclicCode> {
    let known = landscape.known(goal).await;
    if goal.square_distance <= 1 || goal.square_distance > landscape.modulus.n {
        return known;
    }
    report(known.as_ref(), 0.0).await;
    let mut best = landscape.guess(goal, Effort::brief(landscape)).await;
    report(best.as_ref(), 0.0).await;
    let mut search = Exhaustive::new(landscape, goal, best.as_ref().map_or(0, CyclicCode::dimension)).await;
    let mut free = match goal.dual_distance {
        1 => None,
        _ => Some(Exhaustive::new(landscape, Goal::of_square(goal.square_distance), search.record).await),
    };
    while !search.is_over() {
        let share = |free: &Exhaustive| if free.record <= search.record { FREE_SHARE } else { 1 };
        match free.as_mut().filter(|free| free.work <= share(free) * search.work) {
            Some(turn) => {
                turn.record = turn.record.max(search.record);
                for code in turn.round().await.iter().map(|clique| landscape.code(clique, 0)) {
                    if dual_distance(&code).await >= goal.dual_distance {
                        (search.record, best) = (code.dimension(), Some(code));
                    }
                }
            }
            None => best = search.round().await.pop().map(|clique| landscape.code(&clique, 0)).or(best),
        }
        if let Some(over) = free.take_if(|free| free.is_over()) {
            search.ceiling = over.record;
        }
        report(best.as_ref(), free.as_ref().map_or(0.0, Exhaustive::fraction).max(search.fraction())).await;
    }
    best
}
