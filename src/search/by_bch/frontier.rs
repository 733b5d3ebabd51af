//! The pairs (dimension, BCH bound of the square) of one length that no cyclic code betters in both.

use crate::base::ledger::{self, Key, push_list};
use crate::code::CyclicCode;
use crate::residues::ResidueSet;
use crate::search::candidates::guess::Effort;
use crate::search::candidates::landscape::Landscape;
use crate::search::goal::{Goal, square_distance};
use web_time::Instant;

#[derive(Clone)]
pub struct Point {
    pub code: CyclicCode,
    pub square_distance: usize,
    /// Whether it is shown that no code betters it.
    pub proved: bool,
}

impl Point {
    /// No code has the dimension of the whole space, so that alone needs no search to be proved.
    fn new(code: CyclicCode, square_distance: usize) -> Self {
        Self { proved: code.dimension() == code.modulus.n, code, square_distance }
    }

    pub async fn of(code: CyclicCode) -> Self {
        let square_distance = square_distance(&code).await;
        Self::new(code, square_distance)
    }

    fn is_as_good_as(&self, other: &Self) -> bool {
        self.square_distance >= other.square_distance && self.code.dimension() >= other.code.dimension()
    }
}

/// Adds a point to those that ascend in distance, unless one is as good, and drops those that it betters.
pub fn admit(points: &mut Vec<Point>, new: Point) {
    if !points.iter().any(|point| point.is_as_good_as(&new)) {
        points.retain(|point| !new.is_as_good_as(point));
        points.insert(points.partition_point(|point| point.square_distance < new.square_distance), new);
    }
}

/// The frontier of the known codes and of those that are found quickly. `report` hears the points so far.
pub async fn guessed(landscape: &Landscape, report: &dyn Fn(&[Point])) -> Vec<Point> {
    let (n, code) = (landscape.modulus.n, |set| CyclicCode::new(landscape.modulus, set));
    let mut points = vec![Point::new(code(ResidueSet::whole(n)), 1)];
    admit(&mut points, Point::new(code(ResidueSet::of(n, [0])), n));
    report(&points);
    for known in landscape.family().await {
        admit(&mut points, Point::new(code(known.generating_set.clone()), known.square_distance));
    }
    report(&points);
    let mut distance = 2;
    while let Some(code) = landscape.guess(Goal::of_square(distance), Effort::brief(landscape)).await {
        let point = Point::of(code).await;
        distance = point.square_distance + 1;
        admit(&mut points, point);
        report(&points);
    }
    points
}

/// Keeps the points in the checkpoint, and how many of them are settled.
fn note(key: Key, points: &[Point], settled: usize) {
    let mut numbers = vec![settled as u64];
    for Point { code, square_distance, proved } in points {
        numbers.extend([*square_distance as u64, (*proved).into()]);
        push_list(&mut numbers, &code.modulus.leaders(&code.generating_set));
    }
    key.note(&numbers, "");
}

fn recall(key: Key, Landscape { modulus, .. }: &Landscape) -> Option<(Vec<Point>, usize)> {
    let (mut note, mut points) = (key.recall()?, Vec::new());
    let settled = note.size();
    while !note.is_spent() {
        let (square_distance, proved) = (note.size(), note.number() == 1);
        points.push(Point { code: CyclicCode::new(*modulus, modulus.closure(note.list())), square_distance, proved });
    }
    Some((points, settled))
}

/// Guesses the whole frontier, and then proves it from the large distances, which are easy, down. All points are
/// proved only at the end. `report` hears the points so far, and the share that is settled.
pub async fn frontier(landscape: &Landscape, report: &dyn Fn(&[Point], f64)) -> Vec<Point> {
    let (key, mut noted) = (Key("frontier", landscape.fingerprint()), Instant::now());
    // The last `settled` points are the frontier for all distances above that of the point before them.
    let (mut points, mut settled) = match recall(key, landscape) {
        Some(state) => state,
        None => (guessed(landscape, &|points| report(points, 0.0)).await, 0),
    };
    while let Some(below) = (points.len() - settled).checked_sub(1) {
        report(&points, settled as f64 / points.len() as f64);
        if ledger::is_due(&mut noted, points.len() * landscape.cosets()) {
            note(key, &points, settled);
        }
        let record = points.get(below + 1).map_or(0, |point| point.code.dimension());
        match landscape.surpass(points[below].square_distance + 1, record).await {
            Some(code) => admit(&mut points, Point::of(code).await),
            None => {
                points.iter_mut().skip(below + 1).for_each(|point| point.proved = true);
                settled += 1;
            }
        }
    }
    points
}

/// A code on the frontier that betters this one, if there is any. `report` hears of each better code on the way.
pub async fn improve(landscape: &Landscape, own: &Point, report: &dyn Fn(&Point)) -> Option<Point> {
    let (code, n, mut best) = (&own.code, landscape.modulus.n, own.clone());
    if best.square_distance == 1 || n == 1 {
        return (code.dimension() < n).then(|| Point::new(code.with_set(ResidueSet::whole(n)), 1));
    }
    // First the most dimension at this distance, then the most distance at that dimension.
    let (mut distance, mut record, mut improved) = (best.square_distance.min(n), code.dimension(), false);
    loop {
        let guess = landscape.guess(Goal::of_square(distance), Effort::brief(landscape)).await;
        let guess = guess.filter(|guess| guess.dimension() > record);
        if let Some(guess) = &guess {
            report(&Point::of(guess.clone()).await);
        }
        match landscape.surpass(distance, guess.as_ref().map_or(record, CyclicCode::dimension)).await.or(guess) {
            Some(better) => (best, improved) = (Point::of(better).await, true),
            None if distance > best.square_distance => return improved.then_some(Point { proved: true, ..best }),
            None => {}
        }
        (distance, record) = (best.square_distance + 1, best.code.dimension() - 1);
    }
}
