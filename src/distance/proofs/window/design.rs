//! How to cut the words in a window, and why that misses none.

use super::circle::Circle;
use super::parts::Parts;
use crate::distance::proofs::interface::Segment;
use std::rc::Rc;

/// Counts below this are exact, and so are their sums.
const EXACT: f64 = (1u64 << 52) as f64;

/// Cuts a word before the first of its entries that is at its step or later, or after the last if none is. Any steps will do.
#[derive(Clone, Debug)]
pub struct Staircase {
    /// The places in the window.
    pub width: usize,
    /// For each entry that the window can hold, its earliest place and its step.
    pub earliest: Vec<usize>,
    pub steps: Vec<usize>,
    pub is_anchored: bool,
    pub factors: usize,
}

impl Staircase {
    /// It cuts each word after its last entry.
    pub fn new(circle: &Circle, most: usize, width: usize, factors: usize) -> Self {
        let earliest = circle.earliest(most, width);
        Self { width, steps: vec![width; earliest.len()], earliest, is_anchored: circle.is_anchored(), factors }
    }

    /// The place before which an entry of a left part stands. An anchor is always on the left.
    pub fn step(&self, entry: usize) -> usize {
        if entry == 0 && self.is_anchored { 1 } else { self.steps[entry].min(self.width) }
    }

    /// The numbers of entries after which a word can be cut.
    pub fn cuts(&self) -> impl Iterator<Item = usize> {
        (usize::from(self.is_anchored)..=self.earliest.len()).take_while(|&entries| self.left(entries).count() > 0.0)
    }

    pub fn left(&self, entries: usize) -> Parts {
        Parts::new((0..entries).map(|j| self.earliest[j]..self.step(j)).collect(), false, self.factors)
    }

    pub fn right(&self, entries: usize) -> Parts {
        let first = |j: usize| if j == entries { self.earliest[j].max(self.step(j)) } else { self.earliest[j] };
        Parts::new((entries..self.earliest.len()).map(|j| first(j)..self.width).collect(), true, self.factors)
    }
}

/// How the parts of one cut are matched. All choices give the same proof.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// The checks that name a pass.
    pub pass_checks: usize,
    /// The entries of the heads, on the left and on the right.
    pub depths: [usize; 2],
    /// The machine words of a sum: 1, 2 or 4.
    pub words: usize,
    /// The left parts that the table holds. If a pass has more, its right parts are listed again for each fill.
    pub slots: usize,
    pub shares: u64,
}

impl Tuning {
    /// That of 0, and those whose last non-zero check is 1.
    pub fn passes(&self, q: usize) -> u64 {
        1 + ((q as u64).pow(self.pass_checks as u32) - 1) / (q as u64 - 1)
    }

    /// The checks of a pass, as the digits of a number.
    pub fn value_of_pass(mut pass: u64, q: usize) -> usize {
        let mut power = 1;
        while pass > power {
            (pass, power) = (pass - power, power * q as u64);
        }
        (power + pass - 1) as usize
    }

    /// The largest integer stands for more, which only a design that never runs has.
    pub fn tasks(&self, q: usize) -> u64 {
        self.passes(q).saturating_mul(self.shares)
    }
}

/// A search for the words of weight at most `most`.
#[derive(Clone, Debug)]
pub struct Design {
    pub circle: Rc<Circle>,
    pub most: usize,
    pub staircase: Staircase,
    /// One for each of its cuts.
    pub tunings: Vec<Tuning>,
    /// Estimates: for each cut from one start, and of all.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "shards are run natively"))]
    pub cuts: Vec<Segment>,
    pub work: f64,
}

impl Design {
    /// The left parts up to scalars, and the right parts, of all cuts and starts.
    pub fn parts(&self) -> f64 {
        let stairs = &self.staircase;
        let of_cut = |cut| (stairs.left(cut).count() / stairs.factors as f64).ceil() + stairs.right(cut).count();
        self.circle.starts() as f64 * stairs.cuts().map(of_cut).sum::<f64>()
    }

    /// Panics unless it covers the words of its weights. The costs propose designs, and are not trusted in this.
    pub fn check(&self, dimension: usize) {
        let Self { circle, most, staircase: stairs, tunings, .. } = self;
        assert!(*most > 0 && (dimension..=circle.order.len()).contains(&stairs.width), "{self:?} has no window");
        let is_its_own = stairs.earliest == circle.earliest(*most, stairs.width);
        assert!(is_its_own && stairs.is_anchored == circle.is_anchored(), "the staircase is that of another search");
        assert!(self.parts() * (stairs.factors as f64) < EXACT, "there are too many parts to number");
        assert!(stairs.cuts().count() == tunings.len(), "each cut needs its tuning");
        for (cut, tuning) in stairs.cuts().zip(tunings) {
            assert!(tuning.pass_checks <= stairs.width - dimension, "only the checks of the window can name a pass");
            assert!(tuning.shares > 0 && tuning.slots > 0, "{tuning:?} would compare nothing");
            assert!([1, 2, 4].contains(&tuning.words), "no loop is compiled for the sums of {tuning:?}");
            // The first entry tells the multiples of a left part apart, and without one there are none to stand in for.
            assert!(
                if cut == 0 { tuning.pass_checks == 0 } else { tuning.depths[0] > 0 },
                "{tuning:?} loses multiples"
            );
        }
    }
}
