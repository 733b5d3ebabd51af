//! The cosets of a length, and what it would do to a code to add or remove one.

use crate::algebra::integers::digits;
use crate::base::pause::checkpoint;
use crate::code::Spectrum;
use crate::distance::spectrum_bound;
use crate::residues::ResidueSet;
use serde::Serialize;

/// The most members of a coset that are listed.
const LISTED_MEMBERS: usize = 64;

/// One cyclotomic coset, and its part in a code.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CosetSummary {
    /// Its least member.
    pub leader: usize,
    /// The number of its members, which is the degree of its factor.
    pub size: usize,
    /// Whether it lies in I.
    pub in_set: bool,
    /// How often h has its factor.
    pub depth: usize,
}

/// A page of the cosets, by ascending leaders.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CosetList {
    /// The number of all cosets.
    pub total: usize,
    /// The index at which the page starts.
    pub first: usize,
    /// Those of the page.
    pub cosets: Vec<CosetSummary>,
}

/// The code with one coset added or removed. With repeated roots, h gets its factor once more, or else loses it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Toggle {
    /// The least member of that coset.
    pub leader: usize,
    /// That of the changed code.
    pub dimension: usize,
    /// The BCH bound of its square; none for the zero code.
    pub square_distance: Option<usize>,
}

/// One coset, with its members.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CosetDetail {
    /// Its leader, its size and its part in the code.
    pub coset: CosetSummary,
    /// The orbit under ×q from the leader, or the start of a long one.
    pub members: Vec<usize>,
    /// For n = q^k − 1, the digits of each member, most significant first.
    pub digits: Option<Vec<Vec<usize>>>,
    /// The code with this coset added or removed.
    pub toggle: Toggle,
}

fn summary(code: &Spectrum, leader: usize) -> CosetSummary {
    let depth = code.depth(leader);
    CosetSummary { leader, size: code.modulus().coset(leader).count(), in_set: depth > 0, depth }
}

impl CosetList {
    /// The page that starts at index `first`, or the last page if that is past the end.
    pub(crate) fn new(code: &Spectrum, first: usize, count: usize) -> Self {
        let mut leaders = code.modulus().leaders(&ResidueSet::whole(code.modulus().n));
        leaders.retain(|&leader| code.is_root(leader));
        let first = if first < leaders.len() { first } else { (leaders.len() - 1) / count.max(1) * count };
        Self {
            total: leaders.len(),
            first,
            cosets: leaders[first..].iter().take(count).map(|&leader| summary(code, leader)).collect(),
        }
    }

    pub(crate) async fn toggles(&self, code: &Spectrum) -> Vec<Toggle> {
        let mut toggles = Vec::new();
        for coset in &self.cosets {
            toggles.push(Toggle::new(code, coset.leader).await);
            checkpoint().await;
        }
        toggles
    }
}

impl Toggle {
    async fn new(code: &Spectrum, leader: usize) -> Self {
        let changed = code.cycled(leader);
        checkpoint().await;
        let square_distance = spectrum_bound(&changed.product(&changed).await).await.map(|bound| bound.value);
        Self { leader, dimension: changed.dimension(), square_distance }
    }
}

impl CosetDetail {
    pub(crate) async fn new(code: &Spectrum, residue: usize) -> Self {
        let (modulus, leader) = (code.modulus(), code.leader_near(residue));
        let members: Vec<usize> = modulus.coset(leader).take(LISTED_MEMBERS).collect();
        let written =
            |member: usize, k: usize| digits(member, modulus.q(), k).collect::<Vec<_>>().into_iter().rev().collect();
        let digits = modulus.exponent().map(|k| members.iter().map(|&member| written(member, k)).collect());
        Self { coset: summary(code, leader), members, digits, toggle: Toggle::new(code, leader).await }
    }
}
