//! The graph whose closed walks of length k are the members of W (Cascudo, Definition 5.13,
//! with digit sums where it prints Hamming weights).

use super::Rule;
use crate::base::error::{Result, too_large};
use crate::base::limits::GRAPH_VERTICES;
use crate::base::pause::spend;
use std::ops::{AddAssign, Range};

pub struct Graph {
    /// The strings of s − 1 digits with sum at most m, in lexicographic order.
    pub vertices: Vec<Vec<usize>>,
    /// Each edge drops the first digit and appends one, so a vertex's successors are adjacent.
    pub successors: Vec<Range<usize>>,
    /// Edges from a vertex to each successor: 1, except that for s = 1 all are loops on the empty string.
    pub multiplicity: usize,
}

impl Graph {
    pub fn new(rule: Rule) -> Result<Self> {
        let Rule { q, s, m, .. } = rule;
        let choices = |string: &[usize]| (m - string.iter().sum::<usize>()).min(q - 1) + 1;
        // The next string raises the last digit that can rise, and has zeros after it.
        let next = |string: &Vec<usize>| {
            let mut sum: usize = string.iter().sum();
            let place = string.iter().rposition(|&digit| {
                let rises = digit < q - 1 && sum < m;
                sum -= digit;
                rises
            })?;
            let mut next = string[..=place].to_vec();
            next[place] += 1;
            next.resize(s - 1, 0);
            Some(next)
        };
        let vertices: Vec<_> = std::iter::successors(Some(vec![0; s - 1]), next).take(GRAPH_VERTICES + 1).collect();
        if vertices.len() > GRAPH_VERTICES {
            return Err(too_large!(
                "s",
                "For s = {s} and this m the graph has more than {GRAPH_VERTICES} vertices, which is the limit. Choose a smaller s or m."
            ));
        }
        let successors = vertices.iter().map(|string| match string.split_first() {
            Some((_, tail)) => {
                let first = vertices.partition_point(|other| other[..] < *tail);
                first..first + choices(string)
            }
            None => 0..1,
        });
        Ok(Self { successors: successors.collect(), multiplicity: if s == 1 { choices(&[]) } else { 1 }, vertices })
    }

    pub fn order(&self) -> usize {
        self.vertices.len()
    }

    pub fn adjacency(&self) -> Vec<Vec<usize>> {
        let row = |targets: &Range<usize>| {
            (0..self.order()).map(|to| if targets.contains(&to) { self.multiplicity } else { 0 }).collect()
        };
        self.successors.iter().map(row).collect()
    }

    /// next = A·values, leaving `multiplicity` aside and overwriting `values`.
    /// Ranges of successors that overlap start at the same vertex, so running sums do it in linear time.
    pub(super) fn apply<T: Clone + for<'a> AddAssign<&'a T>>(&self, values: &mut [T], next: &mut [T]) {
        for (i, vertex) in self.vertices.iter().enumerate() {
            if vertex.last().is_some_and(|&digit| digit > 0) {
                let (before, rest) = values.split_at_mut(i);
                rest[0] += &before[i - 1];
            }
        }
        next.iter_mut().zip(&self.successors).for_each(|(sum, targets)| sum.clone_from(&values[targets.end - 1]));
    }

    /// The largest eigenvalue γ, so that N grows like γ^k. The least and the greatest factor by which A
    /// stretches a positive vector enclose it (Collatz–Wielandt); iterating closes the gap.
    pub async fn growth_rate(&self) -> f64 {
        let mut vector = vec![1f64; self.order()];
        let (mut scratch, mut next) = (vector.clone(), vector.clone());
        loop {
            scratch.copy_from_slice(&vector);
            self.apply(&mut scratch, &mut next);
            let factors = next.iter().zip(&vector).map(|(after, before)| after / before);
            let (low, high) = factors.fold((f64::MAX, 0.0), |(low, high), factor| (factor.min(low), factor.max(high)));
            if high - low <= 1e-11 * high {
                return high * self.multiplicity as f64;
            }
            // Averaging with the old vector damps the eigenvalues that merely rotate.
            vector.iter_mut().zip(&next).for_each(|(entry, stretched)| *entry = (*entry + stretched / high) / 2.0);
            spend(4 * self.order()).await;
        }
    }
}
