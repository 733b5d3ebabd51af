//! The graph of restricted weights as a picture, and the walk that a number takes through it.

use super::layout::place;
use crate::base::error::{Result, invalid};
use crate::restricted::{Graph, Rule};
use num_bigint::BigUint;
use serde::Serialize;

/// Larger graphs are not drawn, as nothing could be read off them.
const DRAWN_VERTICES: usize = 100;
const DRAWN_EDGES: usize = 400;

/// The graph whose closed walks are the residues of restricted weight.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct GraphDiagram {
    /// Each a string of s − 1 digits.
    pub vertices: Vec<Vec<usize>>,
    /// The adjacency matrix, in the order of `vertices`.
    pub adjacency: Vec<Vec<usize>>,
    /// In units of about an edge's length. None for a graph that is too large to draw.
    pub places: Option<Vec<[f64; 2]>>,
}

impl GraphDiagram {
    pub(crate) async fn new(graph: Graph) -> Self {
        let edges: usize = graph.successors.iter().map(ExactSizeIterator::len).sum();
        let places =
            if graph.order() <= DRAWN_VERTICES && edges <= DRAWN_EDGES { Some(place(&graph).await) } else { None };
        Self { adjacency: graph.adjacency(), vertices: graph.vertices, places }
    }
}

/// A number t, read digit by digit from the most significant, cyclically (Cascudo, Theorem 5.14).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Walk {
    /// In decimal.
    pub t: String,
    /// Its k digits in base q, most significant first.
    pub digits: Vec<usize>,
    /// The sum of the s digits from each position: step j is an edge if its sum is at most m.
    pub window_sums: Vec<usize>,
    /// The vertex of the s − 1 digits from each position, where they are one.
    pub vertices: Vec<Option<usize>>,
    /// The first position whose window breaks the rule. None if t is in W.
    pub broken_at: Option<usize>,
}

impl Walk {
    pub(crate) fn new(rule: Rule, graph: &Graph, t: &BigUint) -> Result<Self> {
        let Rule { q, k, s, m } = rule;
        if *t >= rule.length() {
            return Err(invalid!("t", "t must be less than n = {q}^{k} − 1."));
        }
        let quotients = std::iter::successors(Some(t.clone()), |rest| Some(rest / q)).take(k);
        let mut digits: Vec<usize> =
            quotients.map(|rest| (rest % q).try_into().expect("a digit is less than q")).collect();
        digits.reverse();
        let window_sums: Vec<usize> = rule.window_sums(&digits).collect();
        let twice = digits.repeat(2);
        let vertices = (0..k)
            .map(|start| graph.vertices.binary_search_by(|vertex| vertex[..].cmp(&twice[start..start + s - 1])).ok())
            .collect();
        Ok(Self {
            t: t.to_string(),
            broken_at: window_sums.iter().position(|&sum| sum > m),
            digits,
            window_sums,
            vertices,
        })
    }
}
