//! The shortest code for given needs, with its recipe.

use super::Spec;
use super::best::{positive, spec_of};
use super::build::field_size;
use crate::base::job::{Job, Progress, Stage};
use crate::base::limits;
use crate::base::text::{counted, joined};
use crate::code::CyclicCode;
use crate::search::{self, Base, Blueprint, Needs, Part};
use serde::Serialize;
use web_time::Instant;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ShortestQuery {
    pub q: Option<u64>,
    pub dimension: u64,
    pub square_distance: u64,
    pub dual_distance: Option<u64>,
    /// Of the design and of the codes that it is made from; 4095 if left out.
    pub max_length: Option<u64>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Design {
    pub spec: Spec,
    pub length: usize,
    pub dimension: usize,
    /// A proved lower bound, as is that of the dual where one was asked for and the dual is not zero.
    pub square_distance: usize,
    pub dual_distance: Option<usize>,
    /// The recipe, step by step.
    pub steps: Vec<String>,
}

fn named(code: &CyclicCode) -> String {
    let leaders = joined(code.modulus.leaders(&code.generating_set), ", ");
    format!("the cyclic code of length {} whose generating set is the cosets of {leaders}", code.modulus.n)
}

/// The spec of one summand. Its steps are added to `steps`.
fn recipe(part: &Part, q: u64, steps: &mut Vec<String>) -> Spec {
    let piece = &part.piece;
    let cyclic = |code: &CyclicCode| {
        piece.searched.iter().fold(spec_of(code), |spec, &distance| spec.prove_square(distance as u64))
    };
    let (mut spec, mut name) = match &piece.base {
        Base::Cyclic(code) if code.dimension() == code.modulus.n => (spec_of(code), "the whole space".into()),
        Base::Cyclic(code) => (cyclic(code), named(code)),
        Base::Extended(code) => (cyclic(code).extend(), format!("{}, extended by a parity symbol", named(code))),
        Base::Residue(code, support) => (
            spec_of(code).extend().puncture_at(support.iter().map(|&position| position as u64).collect()),
            format!(
                "{}, extended by a parity symbol, and punctured on the {} positions of a word of its square",
                named(code),
                support.len()
            ),
        ),
        Base::UPlusV([u, v]) => {
            (spec_of(u).u_plus_v(spec_of(v)), format!("(u, u + v), with u from {} and v from {}", named(u), named(v)))
        }
        Base::ReedSolomon => {
            (Spec::reed_solomon(q, piece.length as u64, piece.dimension as u64), "a Reed–Solomon code".into())
        }
        &Base::ReedMuller { r, k } => {
            (Spec::reed_muller(r as u64, k as u64), format!("the Reed–Muller code RM({r}, {k})"))
        }
        &Base::Concatenated { s, m } => {
            (Spec::concatenated_reed_solomon(q, s as u64, m as u64), "a concatenated Reed–Solomon code".into())
        }
    };
    if piece.searched.is_some() {
        name += ", and prove its square's distance by search";
    }
    let mut step = |action: String, n: usize, dimension: usize, distance: usize| {
        steps.push(format!("{action}: [{n}, {dimension}] with d(C²) ≥ {distance}."))
    };
    step(format!("Take {name}"), piece.length, piece.dimension, piece.square_distance);
    let (shortened, repeated) = (piece.length - part.shortened, part.repeated * piece.square_distance);
    if part.shortened > 0 {
        let place;
        (spec, place) = match part.flat() {
            Some(flat) => (
                spec.shorten_at(flat.iter().map(|&position| position as u64).collect()),
                " within an affine subspace, whose columns are dependent",
            ),
            None => (spec.shorten(part.shortened as u64), ""),
        };
        step(
            format!("Shorten it by {}{place}", counted(part.shortened, "position")),
            shortened,
            part.dimension,
            piece.square_distance,
        );
    }
    if part.repeated > 1 {
        spec = spec.repeat(part.repeated as u64);
        step(format!("Repeat it {} times", part.repeated), shortened * part.repeated, part.dimension, repeated);
    }
    if part.punctured > 0 {
        spec = spec.puncture(part.punctured as u64);
        step(
            format!("Puncture {}", counted(part.punctured, "position")),
            part.length,
            part.dimension,
            repeated - part.punctured,
        );
    }
    spec
}

/// Halving keeps the nesting shallow.
fn direct_sum(parts: &[Part], q: u64, steps: &mut Vec<String>) -> Spec {
    match parts.split_at(parts.len() / 2) {
        ([], [only]) => recipe(only, q, steps),
        (left, right) => direct_sum(left, q, steps).direct_sum(direct_sum(right, q, steps)),
    }
}

impl Design {
    fn new(design: &Blueprint, needs: Needs) -> Self {
        let (length, square_distance, mut steps) = (design.length, needs.square_distance, Vec::new());
        let spec = direct_sum(&design.parts, needs.size.q as u64, &mut steps);
        let dimension = design.parts.iter().map(|part| part.dimension).sum();
        if design.parts.len() > 1 {
            steps.push(format!(
                "Take the direct sum of these {}: [{length}, {dimension}] with d(C²) ≥ {square_distance}.",
                design.parts.len()
            ));
        }
        Self {
            spec,
            length,
            dimension,
            square_distance,
            dual_distance: Some(needs.dual_distance).filter(|&distance| distance > 1 && dimension < length),
            steps,
        }
    }
}

/// The shortest codes found, shortest first, with at least this dimension and these proved distances.
/// The list is empty if none was found within `max_length`.
pub fn shortest(query: ShortestQuery) -> Job<Vec<Design>> {
    Job::searching(async move |progress: Progress<Vec<Design>>| {
        let needs = Needs {
            size: field_size(query.q)?,
            dimension: positive(query.dimension, "dimension")?,
            square_distance: positive(query.square_distance, "squareDistance")?,
            dual_distance: positive(query.dual_distance.unwrap_or(1), "dualDistance")?,
            max_length: positive(query.max_length.unwrap_or(4095), "maxLength")?,
        };
        limits::at_most(limits::SEARCH_LENGTH, "maxLength", "maxLength", query.max_length.unwrap_or(0))?;
        let started = Instant::now();
        let reports = |designs: Vec<Blueprint>| designs.iter().map(|design| Design::new(design, needs)).collect();
        let report = |designs: Option<Vec<Blueprint>>, fraction| {
            designs.into_iter().for_each(|designs| progress.publish(reports(designs)));
            progress.announce(Stage { seconds_left: None, ..Stage::new("Searching the lengths", fraction, started) });
        };
        Ok(reports(search::shortest(needs, &report).await))
    })
}
