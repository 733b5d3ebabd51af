//! The largest cyclic code of a length whose square has a given BCH bound.

use crate::base::fingerprint::with_list;
use crate::base::ledger::Key;
use crate::code::CyclicCode;
use crate::search::candidates::exhaustive::Exhaustive;
use crate::search::candidates::guess::Effort;
use crate::search::candidates::landscape::Landscape;
use crate::search::goal::{Goal, dual_distance};

/// How many times the work the search without the dual gets, for as long as its best code qualifies.
const FREE_SHARE: u64 = 16;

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
    // The two searches take each other's records, so the code of the record is kept apart from both.
    let key = Key("best", with_list(landscape.fingerprint(), &[goal.square_distance, goal.dual_distance]));
    let mut best = match landscape.recall(key) {
        Some(mut codes) => codes.pop(),
        None => landscape.guess(goal, Effort::brief(landscape)).await,
    };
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
        landscape.note(key, best.as_slice());
        if let Some(over) = free.take_if(|free| free.is_over()) {
            search.ceiling = over.record;
        }
        report(best.as_ref(), free.as_ref().map_or(0.0, Exhaustive::fraction).max(search.fraction())).await;
    }
    best
}
