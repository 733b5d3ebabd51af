//! The pairs (dimension, BCH bound of the square) of one length that no cyclic code betters in both.

use super::best_cyclic::{Effort, Goal, square_distance};
use super::landscape::Landscape;
use crate::code::CyclicCode;

#[derive(Clone)]
pub struct Point {
    pub code: CyclicCode,
    pub square_distance: usize,
    /// Whether exhaustive searches have shown that no code betters it.
    pub proved: bool,
}

/// Adds a code to points that ascend in distance, and drops those that it betters.
fn admit(points: &mut Vec<Point>, code: CyclicCode) -> usize {
    let distance = square_distance(&code);
    points.retain(|point| point.square_distance > distance || point.code.dimension() > code.dimension());
    points.insert(
        points.partition_point(|point| point.square_distance < distance),
        Point { code, square_distance: distance, proved: false },
    );
    distance
}

/// First guesses the whole frontier, then proves it from the large distances, which are easy, down.
/// `report` hears the points so far, and the share of them that is proved.
pub async fn frontier(landscape: &Landscape, report: &dyn Fn(&[Point], f64)) -> Vec<Point> {
    let goal = |square_distance| Goal { square_distance, dual_distance: 1 };
    let (mut points, mut distance) = (Vec::new(), 1);
    while let Some(code) = landscape.guess(goal(distance), Effort::brief(landscape)).await {
        distance = admit(&mut points, code) + 1;
        report(&points, 0.0);
    }
    // The last `settled` points are the frontier for all distances above that of the point before them.
    let mut settled = 0;
    while let Some(below) = (points.len() - settled).checked_sub(1) {
        let record = points.get(below + 1).map_or(0, |point| point.code.dimension());
        match landscape.surpass(goal(points[below].square_distance + 1), record, &mut |_, _| {}).await {
            Some(code) => _ = admit(&mut points, code),
            None => {
                points.iter_mut().skip(below + 1).for_each(|point| point.proved = true);
                settled += 1;
            }
        }
        report(&points, settled as f64 / points.len() as f64);
    }
    points.iter_mut().for_each(|point| point.proved = true);
    points
}

/// A code on the frontier that betters this one, if there is any. `report` hears of each better code on the way.
pub async fn improve(landscape: &Landscape, code: &CyclicCode, report: &dyn Fn(&Point)) -> Option<Point> {
    let point = |code: &CyclicCode| Point { code: code.clone(), square_distance: square_distance(code), proved: false };
    let (mut best, mut improved) = (point(code), false);
    // First the most dimension at this distance, then the most distance at that dimension.
    let (mut distance, mut record) = (best.square_distance.min(code.modulus.n), code.dimension());
    loop {
        let goal = Goal { square_distance: distance, dual_distance: 1 };
        let guess = landscape.guess(goal, Effort::brief(landscape)).await.filter(|guess| guess.dimension() > record);
        guess.iter().for_each(|guess| report(&point(guess)));
        match landscape
            .surpass(goal, guess.as_ref().map_or(record, CyclicCode::dimension), &mut |_, _| {})
            .await
            .or(guess)
        {
            Some(better) => (best, improved) = (point(&better), true),
            None if distance > best.square_distance => return improved.then_some(Point { proved: true, ..best }),
            None => {}
        }
        (distance, record) = (best.square_distance + 1, best.code.dimension() - 1);
    }
}
