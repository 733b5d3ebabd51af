//! The shortest code for given needs, with its recipe.

use super::best::{needs, positive};
use super::instructions;
use crate::api::building::demands::field_size;
use crate::api::spec::definition::Spec;
use crate::api::values::fields::Fields;
use crate::base::error::Result;
use crate::base::fingerprint::with_list;
use crate::base::job::{Job, Progress, Stage};
use crate::base::{ledger, limits};
use crate::search;
use crate::search::{Blueprint, Needs};
use serde::Serialize;
use web_time::Instant;

const DEFAULT_MAX_LENGTH: u64 = 4095;

/// What a short code is to reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ShortestQuery {
    /// The size of the field; 2 if left out.
    pub q: Option<u64>,
    /// The least dimension.
    pub dimension: u64,
    /// The least distance of the square.
    pub square_distance: u64,
    /// The least distance of the dual, if that matters.
    pub dual_distance: Option<u64>,
    /// Of the design and of the codes that it is made from; 4095 if left out.
    pub max_length: Option<u64>,
}

/// A code that meets the needs of a [`ShortestQuery`], and the way to make it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Design {
    /// The code, as the steps that build it.
    pub spec: Spec,
    /// What the search makes small.
    pub length: usize,
    /// At least the one that was asked for.
    pub dimension: usize,
    /// A proved lower bound for the square.
    pub square_distance: usize,
    /// One for the dual, where that was asked for and the dual is not zero.
    pub dual_distance: Option<usize>,
    /// The recipe, step by step.
    pub steps: Vec<String>,
}

impl Design {
    fn new(design: &Blueprint, needs: Needs) -> Self {
        let (length, dimension, square_distance) = (design.length, design.dimension(), needs.square_distance);
        let (spec, steps) = instructions::of_design(design, needs.size.q as u64, square_distance);
        Self {
            spec,
            length,
            dimension,
            square_distance,
            dual_distance: (needs.dual_distance > 1 && dimension < length).then_some(needs.dual_distance),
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
            max_length: positive(query.max_length.unwrap_or(DEFAULT_MAX_LENGTH), "maxLength")?,
        };
        limits::at_most(limits::SEARCH_LENGTH, "maxLength", "maxLength", query.max_length.unwrap_or(0))?;
        let Needs { size, dimension, square_distance, dual_distance, max_length } = needs;
        let print = with_list(0, &[size.q, dimension, square_distance, dual_distance, max_length]);
        ledger::claim(print, format_args!("a design of dimension {dimension} with d(C²) ≥ {square_distance}"))?;
        let started = Instant::now();
        let reports = |designs: Vec<Blueprint>| designs.iter().map(|design| Design::new(design, needs)).collect();
        let report = |designs: Option<Vec<Blueprint>>, fraction| {
            designs.into_iter().for_each(|designs| progress.publish(reports(designs)));
            progress.announce(Stage { seconds_left: None, ..Stage::new("Searching the lengths", fraction, started) });
        };
        Ok(reports(search::shortest(needs, &report).await))
    })
}

impl ShortestQuery {
    /// Up to length 4095, and with nothing asked of the dual.
    pub fn new(q: u64, dimension: u64, square_distance: u64) -> Self {
        Self { q: Some(q), dimension, square_distance, dual_distance: None, max_length: None }
    }

    pub(crate) fn read(fields: &mut Fields) -> Result<Self> {
        let (q, square_distance, dual_distance) = needs(fields)?;
        Ok(Self {
            q,
            dimension: fields.count("dimension")?,
            square_distance,
            dual_distance,
            max_length: fields.optional_count("maxLength")?,
        })
    }
}
