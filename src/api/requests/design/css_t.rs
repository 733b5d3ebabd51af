//! The best CSS-T pairs of a length.

use super::best::{claim, positive, spec_of};
use crate::api::building::demands::modulus;
use crate::api::spec::definition::Spec;
use crate::base::error::{Result, invalid};
use crate::base::job::{Job, Progress, Stage};
use crate::base::limits;
use crate::code::CyclicCode;
use crate::search::{CssTPair, Landscape, PairSearch};
use serde::Serialize;
use web_time::Instant;

/// A pair of binary codes with inner ⊆ outer ∩ (outer²)^⊥. They are cyclic, or extended cyclic if the length is even.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BestCssT {
    /// None if no pair of positive dimension was found.
    pub outer: Option<Spec>,
    /// The subcode whose words are the X checks. None where `outer` is.
    pub inner: Option<Spec>,
    /// The number of physical qubits.
    pub length: usize,
    /// dim outer − dim inner.
    pub dimension: usize,
    /// The BCH bound of the inner code's dual, which the quantum code's distance reaches. It may be more than was asked.
    pub distance: Option<usize>,
    /// Whether the search was exhaustive: no such pair with the bound that was asked for has a larger dimension.
    pub proved: bool,
    /// The claim, in words.
    pub summary: String,
}

impl BestCssT {
    fn new(pair: Option<&CssTPair>, n: u64, distance: u64, proved: bool) -> Self {
        let is_extended = n.is_multiple_of(2);
        let spec = |code: &CyclicCode| if is_extended { spec_of(code).extend() } else { spec_of(code) };
        let family = if is_extended { "extended cyclic codes, with the all-ones word," } else { "cyclic codes" };
        let kind =
            format!("CSS-T pair of {family} of length {n} whose inner code's dual has BCH bound {distance} or more");
        let summary = match (pair, proved) {
            (Some(_), true) => format!("Proved: no {kind} has a larger dimension."),
            (Some(_), false) => format!("Not proved: this is the largest {kind} found so far."),
            (None, true) => format!("Proved: no {kind} encodes a qubit."),
            (None, false) => format!("Not proved: no {kind} has been found so far."),
        };
        Self {
            outer: pair.map(|pair| spec(&pair.outer)),
            inner: pair.map(|pair| spec(&pair.inner)),
            length: n as usize,
            dimension: pair.map_or(0, |pair| pair.outer.dimension() - pair.inner.dimension()),
            distance: pair.map(|pair| pair.distance),
            proved,
            summary,
        }
    }

    fn of(search: &PairSearch, n: u64, distance: u64) -> Self {
        Self::new(search.best.as_ref(), n, distance, search.is_over())
    }
}

fn landscape(n: u64) -> Result<Landscape> {
    limits::at_most(limits::SEARCH_LENGTH + 1, "n", "For a search, the length n", n)?;
    if n == 0 {
        return Err(invalid!("n", "The length n must be at least 1."));
    }
    Landscape::new(modulus(None, (n - 1) | 1)?)
}

/// The CSS-T pair of the largest dimension whose distance is at least `distance` by the BCH bound.
///
/// ```
/// let best = cyclic_squares::best_css_t(127, 5).finish()?;
/// assert_eq!((best.dimension, best.proved), (15, true));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn best_css_t(n: u64, distance: u64) -> Job<BestCssT> {
    Job::searching(async move |progress: Progress<BestCssT>| {
        let (landscape, least, started) = (landscape(n)?, positive(distance, "distance")?, Instant::now());
        claim(
            format_args!("the best CSS-T pair of length {n} and distance {distance}"),
            4,
            &landscape,
            &[n as usize, least],
        )?;
        progress.publish(BestCssT::new(None, n, distance, false));
        let (mut search, mut has_changed) = (PairSearch::new(&landscape, least, n.is_multiple_of(2)).await, true);
        while !search.is_over() {
            if has_changed {
                progress.publish(BestCssT::of(&search, n, distance));
            }
            progress.announce(Stage::new("Searching every place for the run", search.fraction(), started));
            has_changed = search.advance().await;
        }
        Ok(BestCssT::of(&search, n, distance))
    })
}

/// The best pairs of one length.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CssTTable {
    /// By ascending distance.
    pub pairs: Vec<BestCssT>,
    /// Whether all are proved, and none is missing.
    pub complete: bool,
}

/// [`best_css_t`] for each distance from 2 on, without the pairs that one for a larger distance equals. All are
/// guessed first, and then proved from the largest distance down.
pub fn css_t_table(n: u64) -> Job<CssTTable> {
    Job::searching(async move |progress: Progress<CssTTable>| {
        let (landscape, is_extended, mut searches) = (landscape(n)?, n.is_multiple_of(2), Vec::new());
        let table = |searches: &[(usize, PairSearch)]| {
            let mut rows: Vec<BestCssT> = Vec::new();
            for (distance, search) in searches.iter().rev() {
                let row = BestCssT::of(search, n, *distance as u64);
                if row.dimension > rows.first().map_or(0, |next| next.dimension) {
                    rows.drain(..rows.partition_point(|next| next.distance <= row.distance));
                    rows.insert(0, row);
                }
            }
            CssTTable { pairs: rows, complete: false }
        };
        claim(format_args!("the CSS-T pairs of length {n}"), 5, &landscape, &[n as usize])?;
        progress.publish(CssTTable::default());
        for distance in (2..).step_by(if is_extended { 2 } else { 1 }) {
            let search = PairSearch::new(&landscape, distance, is_extended).await;
            if !search.has_inner_codes {
                break;
            }
            searches.push((distance, search));
            progress.publish(table(&searches));
        }
        for index in (0..searches.len()).rev() {
            let description = format!("Proving the pair for distance {}", searches[index].0);
            while !searches[index].1.is_over() {
                let fraction = searches[index].1.fraction();
                progress.announce(Stage { description: description.clone(), fraction, seconds_left: None });
                if searches[index].1.advance().await {
                    progress.publish(table(&searches));
                }
            }
        }
        Ok(CssTTable { complete: true, ..table(&searches) })
    })
}
