//! The messages of one weight that a sweep tries, and how many they are.

use crate::algebra::{Element, Term};

/// The most terms of a message. No search that could end comes near it.
pub const MOST_TERMS: usize = 48;

/// The messages whose j-th non-zero entry is at `earliest[j]` or later, the first being 1.
#[derive(Clone, Debug)]
pub struct Shape {
    pub earliest: Vec<usize>,
    /// Whether the first term is at row 0.
    pub anchored: bool,
}

impl Shape {
    /// Panics unless every beginning of a message can be completed, on which the walk through them relies.
    pub fn check(&self, dimension: usize) {
        let places = &self.earliest;
        assert!((1..=MOST_TERMS).contains(&places.len()), "a message has 1 to {MOST_TERMS} terms");
        assert!(places.is_sorted_by(|a, b| a < b) && places[places.len() - 1] < dimension, "a shape must fit its code");
        assert!(!self.anchored || places[0] == 0, "an anchored message starts at row 0");
    }

    /// The exact number of ways to choose the first `depth` terms, or the largest integer if there are more. It is
    /// counted from the front, apart from the walk and from the estimates, so that it can be held against them.
    pub fn beginnings(&self, depth: usize, q: usize, dimension: usize) -> u64 {
        // For each row, the beginnings that end before it.
        let mut before = vec![1u64; dimension + 1];
        for term in 0..depth {
            let (rows, mut total) = (self.rows(term, 0, dimension), 0u64);
            for (row, ways) in before.iter_mut().enumerate() {
                let shorter = std::mem::replace(ways, total);
                total = total.saturating_add(if rows.contains(&row) { shorter } else { 0 });
            }
        }
        before[dimension].saturating_mul((q as u64 - 1).saturating_pow(depth as u32 - 1))
    }

    /// The rows for term `depth`, given that it comes at `from` or later and leaves room for the rest.
    pub fn rows(&self, depth: usize, from: usize, dimension: usize) -> std::ops::Range<usize> {
        let end = (dimension + depth + 1).saturating_sub(self.earliest.len());
        self.earliest[depth].max(from)..if depth == 0 && self.anchored { end.min(1) } else { end }
    }

    /// For each depth, about the number of ways to choose the terms from there on.
    pub fn counts(&self, q: usize, dimension: usize) -> Vec<f64> {
        let mut from_row = vec![1.0; dimension + 1];
        let mut counts = vec![1.0; self.earliest.len() + 1];
        for depth in (0..self.earliest.len()).rev() {
            let (rows, factors) = (self.rows(depth, 0, dimension), if depth == 0 { 1.0 } else { q as f64 - 1.0 });
            let (mut total, mut later) = (0.0, 0.0);
            for row in (0..=dimension).rev() {
                total += if rows.contains(&row) { factors * later } else { 0.0 };
                later = std::mem::replace(&mut from_row[row], total);
            }
            counts[depth] = total;
        }
        counts
    }
}

/// The first terms of the messages of a shape, in lexicographic order.
pub struct Beginnings {
    /// For each term and each row, the ways to go on if that term comes there or later.
    ways: Vec<Vec<u64>>,
    q: usize,
}

impl Beginnings {
    pub fn new(shape: &Shape, depth: usize, q: usize, dimension: usize) -> Self {
        let mut ways = vec![vec![1u64; dimension + 1]; depth + 1];
        for term in (0..depth).rev() {
            let (rows, factors, mut total) = (shape.rows(term, 0, dimension), if term == 0 { 1 } else { q - 1 }, 0u64);
            for row in (0..=dimension).rev() {
                if rows.contains(&row) {
                    total = total.saturating_add(ways[term + 1][row + 1].saturating_mul(factors as u64));
                }
                ways[term][row] = total;
            }
        }
        Self { ways, q }
    }

    pub fn unrank(&self, rank: u64, terms: &mut [Term]) {
        // Those from this one on that share its terms so far.
        let (mut later, mut from) = (self.ways[0][0] - rank, 0);
        for (depth, term) in terms.iter_mut().enumerate() {
            from += self.ways[depth][from..].partition_point(|&count| count >= later);
            let (within, each) = (later - self.ways[depth][from], self.ways[depth + 1][from]);
            let factors_after = (within - 1) / each;
            let factor = if depth == 0 { 1 } else { self.q - 1 - factors_after as usize };
            (*term, later) = (Term { row: from - 1, factor: Element(factor as u16) }, within - factors_after * each);
        }
    }
}
