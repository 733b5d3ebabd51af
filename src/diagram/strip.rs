//! Z/nZ laid out in a row or around a ring, in cells that each hold as many residues as the space demands.

use crate::algebra::integers::{inverse_mod, mul_mod};
use crate::base::pause::checkpoint;
use crate::code::Spectrum;
use crate::residues::{ResidueSet, Run};
use serde::Serialize;

/// Which part of Z/nZ to show, and how finely.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct View {
    /// The first place.
    pub from: usize,
    /// The number of places; all of them if it is larger than n.
    pub span: usize,
    /// The most cells.
    pub cells: usize,
    /// Put residue p·step at place p, with the step of the square's longest run, so that the run is unbroken.
    pub along_run: bool,
}

/// Consecutive places of a [`Strip`] that are drawn as one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Cell {
    /// Its first place, counted from the start of the view.
    pub offset: usize,
    /// The number of its places.
    pub size: usize,
    /// The residue at its first place.
    pub residue: usize,
    /// The leader of that residue's coset where each cell holds one residue, and otherwise the residue again.
    pub leader: usize,
    /// How many of its residues are in I.
    pub in_set: usize,
    /// How many are in I + I.
    pub in_sumset: usize,
    /// Those in I, each counted as often as it is a root of the check polynomial.
    pub depth: usize,
    /// The same for I + I and the square's check polynomial.
    pub sumset_depth: usize,
}

/// I and I + I along a stretch of Z/nZ.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Strip {
    /// The modulus of the exponents.
    pub n: usize,
    /// The first place that is shown.
    pub from: usize,
    /// The number of places that are shown.
    pub span: usize,
    /// Place p has the residue p·step.
    pub step: usize,
    /// The stretch, from its first place on.
    pub cells: Vec<Cell>,
    /// The longest gap of I in this order, as a run of places.
    pub gap: Run,
    /// The same for I + I.
    pub sumset_gap: Run,
    /// The order r of the constant. I lies in the class of 1 modulo r, and I + I in that of 2.
    pub classes: usize,
    /// How often each root may repeat.
    pub multiplicity: usize,
}

impl Strip {
    pub(crate) async fn new(code: &Spectrum, view: View) -> Self {
        let (modulus, n, square) = (code.modulus(), code.modulus().n, code.product(code).await);
        let step = if view.along_run && code.multiplicity == 1 {
            modulus.longest_run(&square.roots.defining_set()).await.run.step
        } else {
            1
        };
        let [set, sumset] = [code, &square].map(|code| code.roots.generating_set.scaled(inverse_mod(step, n)));
        let (from, span) = (view.from % n, view.span.clamp(1, n));
        let width = span.div_ceil(view.cells.max(1));
        checkpoint().await;
        let partition = (width == 1).then(|| modulus.partition());
        let cell = |offset: usize| {
            let places = Run { start: (from + offset) % n, step: 1, length: width.min(span - offset) };
            let count = |set: &ResidueSet| places.members(n).filter(|&place| set.contains(place)).count();
            let residue = mul_mod(places.start, step, n);
            let leader = partition.as_ref().map_or(residue, |(leaders, index)| leaders[index[residue] as usize]);
            let (in_set, in_sumset) = (count(&set), count(&sumset));
            let [depth, sumset_depth] = match code.multiplicity {
                1 => [in_set, in_sumset],
                _ => {
                    [code, &square].map(|code| places.members(n).map(|place| code.depth(mul_mod(place, step, n))).sum())
                }
            };
            Cell { offset, size: places.length, residue, leader, in_set, in_sumset, depth, sumset_depth }
        };
        let [gap, sumset_gap] = [&set, &sumset].map(|set| set.complement().longest_consecutive_run());
        let cells = (0..span).step_by(width).map(cell).collect();
        Self { n, from, span, step, cells, gap, sumset_gap, classes: code.step, multiplicity: code.multiplicity }
    }
}
