//! Designs for the tests: any circle, window, staircase and tuning, however wasteful.

use super::cost::Course;
use super::design::{Design, Staircase, Tuning};
use super::sums::Packing;
use crate::algebra::Systematic;
use crate::distance::proofs::interface::Segment;
use fastrand::Rng;

/// The most pairs of parts, and the most parts in all passes and fills.
const QUICK: f64 = 1e5;

/// `None` if it would not be quick.
pub fn random_design(code: &Systematic, course: &Course, most: usize, rng: &mut Rng) -> Option<Design> {
    let (circle, q, dimension) = (course.circle.clone(), code.field().q(), code.dimension());
    let width = rng.choice(dimension..circle.order.len().min(dimension + 12) + 1)?;
    let mut staircase = Staircase::new(&circle, most, width, q - 1);
    staircase.steps.iter_mut().for_each(|step| *step = rng.usize(width / 4..=width + 1));
    let (strays, mut work) =
        ((q as f64).powi(course.pivots.iter().filter(|&&place| place >= width).count() as i32), 0.0);
    let most_checks =
        (width - dimension).min(Packing::new(code.field().size(), 1).per_word()).min(16usize.ilog(q) as usize + 1);
    let mut tuning = |cut: usize| {
        let (left, right) = (staircase.left(cut), staircase.right(cut));
        let tuning = Tuning {
            pass_checks: if cut == 0 { 0 } else { rng.usize(..=most_checks) },
            depths: [rng.usize(cut.min(1)..=cut), rng.usize(..=right.places.len())],
            words: 1 << rng.usize(..3),
            slots: 1 + rng.usize(..2 + left.count().min(QUICK) as usize),
            shares: rng.u64(1..4),
        };
        let pairs = left.count() * right.count() / (q as f64).powi((width - dimension) as i32);
        work += strays * (pairs + (left.count() + right.count() + 50.0) * tuning.tasks(q) as f64);
        tuning
    };
    let tunings: Vec<_> = staircase.cuts().map(&mut tuning).collect();
    let cuts = tunings.iter().map(|tuning| Segment { tasks: tuning.tasks(q), work, setup: 10.0, bytes: 0 }).collect();
    (work * (circle.starts() as f64) < QUICK).then_some(Design { circle, most, staircase, tunings, cuts, work })
}
