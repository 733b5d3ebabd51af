//! The two searches, in passes.
//!
//! One square can take longer than all the others together. So the work goes in passes, each of which allows more than
//! the last, and keeps the light words and the proofs of those before it.

use super::examiner::Examiner;
use super::walk::{Allowance, Harvest};
use crate::base::error::Result;
use crate::distance::Contender;
use crate::search::by_bch::frontier::{Point, admit, guessed};
use crate::search::candidates::exhaustive::Exhaustive;
use crate::search::candidates::guess::Effort;
use crate::search::candidates::landscape::Landscape;
use crate::search::goal::Goal;

const FIRST_PASS: Allowance = Allowance { each: 2e6, total: 4e7 };
/// The factors from one pass to the next. The total grows faster, so that each pass examines more codes.
const GROWTH: Allowance = Allowance { each: 4.0, total: 5.0 };
/// The largest round in which a distance is narrowed past what was asked: for an answer, and for a point on the way.
const ANSWER_WORK: f64 = 1e9;
const POINT_WORK: f64 = 1e8;
/// Operations on words in a step of branch and bound.
const STEP_WORK: f64 = 4.0;

impl Allowance {
    fn next(self) -> Self {
        Self { each: GROWTH.each * self.each, total: GROWTH.total * self.total }
    }
}

impl Point {
    /// With as much of its square's true distance as is quickly proved.
    async fn settled(self, work: f64) -> Self {
        let search = Contender::deciding(self.code.square().await.into(), 0, usize::MAX, work).await;
        Self { square_distance: search.map_or(0, |search| search.lower()).max(self.square_distance), ..self }
    }
}

impl Examiner<'_> {
    /// One pass for a code above the record. The search by the BCH bound goes first, since its codes need no proof.
    async fn pass(&mut self, goal: Goal, record: usize, allowance: Allowance) -> Result<Harvest> {
        if goal.square_distance > self.landscape.modulus.n || record >= goal.ceiling(self.landscape.modulus.n) {
            return Ok(Harvest { best: None, is_exhaustive: true });
        }
        let (mut search, mut best) = (Exhaustive::new(self.landscape, goal, record).await, None);
        while !search.is_over() && STEP_WORK * (search.work as f64) < allowance.total {
            if let Some(clique) = search.round().await.pop() {
                best = Some(Point::of(self.landscape.code(&clique, 0)).await);
            }
        }
        // A cyclic code has distance 2 or more as soon as it has a zero, so here the two measures agree.
        if goal.square_distance.max(goal.dual_distance) <= 2 {
            return Ok(Harvest { best, is_exhaustive: search.is_over() });
        }
        let harvest = self.walk(goal, search.record, allowance).await?;
        Ok(Harvest { best: harvest.best.or(best), ..harvest })
    }
}

/// The largest non-zero cyclic code whose true distances meet the goal. `report` hears each better code, and `announce`
/// how many codes have been searched.
pub async fn best_by_distance(
    landscape: &Landscape,
    goal: Goal,
    report: &dyn Fn(&Point),
    announce: &dyn Fn(usize),
) -> Result<Option<Point>> {
    let mut best = None;
    for effort in [Effort { gaps: 0, moves: 0 }, Effort::brief(landscape)] {
        if let Some(code) = landscape.guess(goal, effort).await {
            report(best.insert(Point::of(code).await));
        }
    }
    let (mut examiner, mut allowance) = (Examiner::resumed(landscape, announce), FIRST_PASS);
    loop {
        let record = best.as_ref().map_or(0, |best| best.code.dimension());
        let harvest = examiner.pass(goal, record, allowance).await?;
        harvest.best.into_iter().for_each(|better| report(best.insert(better)));
        if harvest.is_exhaustive {
            let Some(best) = best else { return Ok(None) };
            return Ok(Some(best.settled(ANSWER_WORK).await));
        }
        allowance = allowance.next();
    }
}

/// The codes that would come between a point and the next: their least distance, and the dimension that they exceed.
fn corner(points: &[Point], index: usize) -> (usize, usize) {
    (points[index].square_distance + 1, points.get(index + 1).map_or(0, |next| next.code.dimension()))
}

/// The pairs (dimension, true distance of the square) that no cyclic code betters. A point is proved once no larger
/// code has its distance and the corner after it is empty. Its distance is then exact, and when all are proved, none is
/// missing. `report` hears the points so far.
pub async fn frontier_by_distance(
    landscape: &Landscape,
    report: &dyn Fn(&[Point]),
    announce: &dyn Fn(usize),
) -> Result<Vec<Point>> {
    let mut points = guessed(landscape, report).await;
    let (mut examiner, mut allowance, mut emptied) = (Examiner::resumed(landscape, announce), FIRST_PASS, Vec::new());
    let is_empty = |emptied: &[(usize, usize)], (distance, record): (usize, usize)| {
        emptied.iter().any(|known| known.0 <= distance && known.1 <= record)
    };
    while !points.iter().all(|point| point.proved) {
        let mut done_from = usize::MAX;
        while let Some(index) = points.iter().rposition(|point| point.square_distance < done_from) {
            let (least, record) = corner(&points, index);
            if is_empty(&emptied, (least, record)) {
                done_from = least - 1;
                continue;
            }
            let mut better = None;
            // If the corner resists, the next point alone may yield.
            let reached = points.get(index + 1).map(|next| next.square_distance).filter(|&reached| reached > least);
            for distance in [Some(least), reached].into_iter().flatten() {
                if better.is_none() && !is_empty(&emptied, (distance, record)) {
                    let harvest = examiner.pass(Goal::of_square(distance), record, allowance).await?;
                    if harvest.is_exhaustive {
                        emptied.push((distance, harvest.best.as_ref().map_or(record, |best| best.code.dimension())));
                    }
                    better = harvest.best;
                }
            }
            match better {
                Some(better) => admit(&mut points, better.settled(POINT_WORK).await),
                None => done_from = least - 1,
            }
            for index in 1..points.len() {
                // The whole space needs no proof, so the point after it answers for their corner.
                let distance = if index == 1 { 2 } else { points[index].square_distance };
                let above = (distance, points[index].code.dimension());
                points[index].proved = is_empty(&emptied, above) && is_empty(&emptied, corner(&points, index));
            }
            report(&points);
        }
        allowance = allowance.next();
    }
    Ok(points)
}
