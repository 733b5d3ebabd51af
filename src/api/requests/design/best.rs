//! The best cyclic codes of a length, with the results as specs.

use crate::api::building::demands::{as_cyclic, modulus};
use crate::api::building::source::Source;
use crate::api::spec::definition::{Foreign, Spec};
use crate::api::values::fields::Fields;
use crate::api::values::input::Input;
use crate::base::error::{Result, invalid};
use crate::base::fingerprint::{mixed, with_list};
use crate::base::job::{Job, Progress, Stage, rarely};
use crate::base::text::grouped;
use crate::base::{bulk, ledger, limits};
use crate::code::{CyclicCode, Form};
use crate::notation::other_modulus_text;
use crate::search;
use crate::search::{Goal, Landscape, Point};
use serde::Serialize;
use std::cell::Cell;
use web_time::Instant;

pub(crate) fn spec_of(code: &CyclicCode) -> Spec {
    let leaders: Vec<i64> =
        code.modulus.leaders(&code.generating_set).into_iter().map(|leader| leader as i64).collect();
    Spec::GeneratingSet {
        q: Some(code.modulus.q() as u64),
        modulus: other_modulus_text(code.modulus.size).map(Input::Text),
        n: code.modulus.n as u64,
        set: leaders.into(),
        root: None,
        foreign: Foreign::NONE,
    }
}

/// Larger needs than any code can meet are all alike to a search. Messages must quote the query, and not this.
pub(crate) fn positive(value: u64, field: &str) -> Result<usize> {
    if value == 0 {
        Err(invalid!(field, "{field} must be at least 1."))
    } else {
        Ok(value.min(limits::LENGTH) as usize)
    }
}

/// Takes the checkpoint for a search among the codes of a length. Each sort has a number, which is part of the format.
pub(crate) fn claim(subject: std::fmt::Arguments, sort: u64, landscape: &Landscape, figures: &[usize]) -> Result<()> {
    ledger::claim(with_list(mixed(landscape.fingerprint(), sort), figures), subject)
}

/// What a search takes for the distance of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Measure {
    /// The BCH bound, which is quick.
    Bch,
    /// The true minimum distance.
    Distance,
}

/// The stage of a search by true distance, whose end cannot be foreseen.
fn examining(count: usize, fraction: f64) -> Stage {
    Stage {
        description: format!("Searching code {} for light words", grouped(count as u64)),
        fraction,
        seconds_left: None,
    }
}

/// What the largest cyclic code of a length is to reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BestCyclicQuery {
    /// The size of the field; 2 if left out.
    pub q: Option<u64>,
    /// The length, which must be coprime to q.
    pub n: u64,
    /// What the square must reach.
    pub square_distance: u64,
    /// What the dual must reach too.
    pub dual_distance: Option<u64>,
    /// The measure of both distances; the BCH bound if left out.
    pub by: Option<Measure>,
}

/// The largest cyclic code that a search has found.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BestCyclic {
    /// None if no non-zero code was found.
    pub spec: Option<Spec>,
    /// That of the code, or 0 if there is none.
    pub dimension: usize,
    /// The BCH bound of its square, or by true distance a proved lower bound. It may be more than was asked.
    pub square_distance: Option<usize>,
    /// Whether the search was exhaustive: no larger cyclic code of this length reaches what was asked, by its measure.
    pub proved: bool,
    /// The claim, in words.
    pub summary: String,
}

impl BestCyclic {
    fn new(found: Option<&Point>, query: BestCyclicQuery, proved: bool) -> Self {
        let BestCyclicQuery { n, square_distance, dual_distance, by, .. } = query;
        let dimension = found.map_or(0, |point| point.code.dimension());
        let measure = if by == Some(Measure::Distance) { "true distance" } else { "BCH bound" };
        let kind = format!("cyclic code of length {n} whose square's {measure} reaches {square_distance}");
        let (kind, remark) = match dual_distance.filter(|&distance| distance > 1) {
            Some(_) if dimension as u64 == n => {
                (kind, " It is the whole space, whose dual is the zero code and has no minimum distance.")
            }
            Some(distance) => (format!("{kind}, and its dual's {distance}"), ""),
            None => (kind, ""),
        };
        let summary = match (found, proved) {
            (Some(_), true) => format!("Proved: this is the largest {kind}.{remark}"),
            (Some(_), false) => format!("Not proved: this is the largest {kind} found so far."),
            (None, true) => format!("Proved: there is no non-zero {kind}."),
            (None, false) => format!("Not proved: no {kind} has been found so far."),
        };
        let (spec, square_distance) = found.map(|point| (spec_of(&point.code), point.square_distance)).unzip();
        Self { spec, dimension, square_distance, proved, summary }
    }

    async fn of(code: Option<&CyclicCode>, query: BestCyclicQuery, proved: bool) -> Self {
        let Some(code) = code else { return Self::new(None, query, proved) };
        Self::new(Some(&Point::of(code.clone()).await), query, proved)
    }
}

/// The largest cyclic code of a length whose square reaches a distance, by its BCH bound or by its true distance.
///
/// ```
/// use cyclic_squares::{BestCyclicQuery, best_cyclic};
///
/// let best = best_cyclic(BestCyclicQuery::new(2, 127, 19)).finish()?;
/// assert_eq!((best.dimension, best.proved), (15, true));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn best_cyclic(query: BestCyclicQuery) -> Job<BestCyclic> {
    Job::searching(async move |progress: Progress<BestCyclic>| {
        let landscape = Landscape::new(modulus(query.q, query.n)?)?;
        let goal = Goal {
            square_distance: positive(query.square_distance, "squareDistance")?,
            dual_distance: positive(query.dual_distance.unwrap_or(1), "dualDistance")?,
        };
        let (n, q, needs) = (query.n, landscape.modulus.q(), goal.square_distance);
        let figures = [needs, goal.dual_distance, (query.by == Some(Measure::Distance)).into()];
        claim(
            format_args!("the best cyclic code of length {n} over F_{q} with d(C²) ≥ {needs}"),
            1,
            &landscape,
            &figures,
        )?;
        let (started, mut published) = (Instant::now(), 0);
        progress.publish(BestCyclic::new(None, query, false));
        if query.by == Some(Measure::Distance) {
            let report = |best: &Point| progress.publish(BestCyclic::new(Some(best), query, false));
            let announce = |count| progress.announce(examining(count, 0.0));
            let best = rarely(search::best_by_distance(&landscape, goal, &report, &announce)).await?;
            return Ok(BestCyclic::new(best.as_ref(), query, true));
        }
        let report = async |best: Option<&CyclicCode>, fraction| {
            let dimension = best.map_or(0, CyclicCode::dimension);
            if std::mem::replace(&mut published, dimension) != dimension {
                progress.publish(BestCyclic::of(best, query, false).await);
            }
            progress.announce(Stage::new("Searching every place for the run of zeros", fraction, started));
        };
        Ok(BestCyclic::of(search::best_cyclic(&landscape, goal, report).await.as_ref(), query, true).await)
    })
}

/// A cyclic code, with the two figures by which those of its length are compared.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FrontierPoint {
    /// The code, by its generating set.
    pub spec: Spec,
    /// That of the code itself.
    pub dimension: usize,
    /// The BCH bound of the square. By true distance it is a lower bound, and exact once the point is proved.
    pub square_distance: usize,
    /// Whether it is proved that no cyclic code of this length is as good in both and better in one.
    pub proved: bool,
}

impl From<&Point> for FrontierPoint {
    fn from(point: &Point) -> Self {
        Self {
            spec: spec_of(&point.code),
            dimension: point.code.dimension(),
            square_distance: point.square_distance,
            proved: point.proved,
        }
    }
}

/// Every pair (dimension, BCH bound of the square) of a length that no cyclic code betters, by ascending distance.
pub fn frontier(q: Option<u64>, n: u64) -> Job<Vec<FrontierPoint>> {
    frontier_by(q, n, Measure::Bch)
}

/// As [`frontier`], by either measure. By true distance, a long search may never end: use [`Job::within`].
///
/// ```
/// use cyclic_squares::{Measure, frontier_by};
///
/// let points = frontier_by(None, 89, Measure::Distance).finish()?;
/// assert!(points.iter().any(|point| (point.dimension, point.square_distance) == (11, 12)));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn frontier_by(q: Option<u64>, n: u64, by: Measure) -> Job<Vec<FrontierPoint>> {
    Job::searching(async move |progress: Progress<Vec<FrontierPoint>>| {
        let (landscape, started) = (Landscape::new(modulus(q, n)?)?, Instant::now());
        let (q, is_true) = (landscape.modulus.q(), by == Measure::Distance);
        claim(format_args!("the frontier of length {n} over F_{q}"), 2, &landscape, &[is_true.into()])?;
        bulk::declare((landscape.cosets() as u64).pow(2) / 8).await;
        let reports = |points: &[Point]| points.iter().map(FrontierPoint::from).collect();
        if by == Measure::Distance {
            let share = Cell::new(0.0);
            let report = |points: &[Point]| {
                share.set(points.iter().filter(|point| point.proved).count() as f64 / points.len() as f64);
                progress.publish(reports(points));
            };
            let announce = |count| progress.announce(examining(count, share.get()));
            return Ok(reports(&rarely(search::frontier_by_distance(&landscape, &report, &announce)).await?));
        }
        let report = |points: &[Point], fraction: f64| {
            progress.publish(reports(points));
            let description = if fraction > 0.0 {
                "Proving the points, from the largest distance down"
            } else {
                "Finding good codes"
            };
            // The points get harder as the distance falls, so the pace so far says nothing of the time left.
            progress.announce(Stage { seconds_left: None, ..Stage::new(description, fraction, started) });
        };
        Ok(reports(&search::frontier(&landscape, &report).await))
    })
}

/// How a cyclic code compares with the others of its length.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Standing {
    /// Whether the code is on the frontier of its length. None while the search has not settled that.
    pub on_frontier: Option<bool>,
    /// A code that is as good in both dimension and the square's BCH bound, and better in one.
    pub better: Option<FrontierPoint>,
    /// The code itself as a point, to be set against those of [`frontier`]. None in the first moment.
    pub own: Option<FrontierPoint>,
}

/// Whether a cyclic code is on the frontier of its length, and a better one if it is not.
pub fn standing(spec: &Spec) -> Job<Standing> {
    let spec = spec.clone();
    Job::searching(async move |progress: Progress<Standing>| {
        let code = spec.in_form(Form::Recognised).await?;
        let code = as_cyclic(&code)?;
        let landscape = Landscape::new(code.modulus)?;
        let leaders = code.modulus.leaders(&code.generating_set);
        claim(format_args!("a better code of length {}", code.modulus.n), 3, &landscape, &leaders)?;
        progress.publish(Standing { on_frontier: None, better: None, own: None });
        let own = Point::of(code.clone()).await;
        let verdict = |better: Option<&Point>, done: bool| Standing {
            on_frontier: (done || better.is_some()).then_some(better.is_none()),
            better: better.map(FrontierPoint::from),
            own: Some(FrontierPoint { proved: done && better.is_none(), ..FrontierPoint::from(&own) }),
        };
        progress.publish(verdict(None, false));
        let better = search::improve(&landscape, &own, &|better| progress.publish(verdict(Some(better), false))).await;
        Ok(verdict(better.as_ref(), true))
    })
}

impl Measure {
    pub(crate) fn read(fields: &mut Fields) -> Result<Option<Self>> {
        match fields.optional_input("by") {
            Ok(None) => Ok(None),
            Ok(Some(Input::Text(name))) if name == "bch" => Ok(Some(Self::Bch)),
            Ok(Some(Input::Text(name))) if name == "distance" => Ok(Some(Self::Distance)),
            _ => Err(invalid!("by", "by must be bch or distance, or be left out.")),
        }
    }
}

impl BestCyclicQuery {
    /// By the BCH bound, and with nothing asked of the dual.
    pub fn new(q: u64, n: u64, square_distance: u64) -> Self {
        Self { q: Some(q), n, square_distance, dual_distance: None, by: None }
    }

    pub(crate) fn read(fields: &mut Fields) -> Result<Self> {
        let (q, square_distance, dual_distance) = needs(fields)?;
        Ok(Self { q, n: fields.count("n")?, square_distance, dual_distance, by: Measure::read(fields)? })
    }
}

pub(crate) fn needs(fields: &mut Fields) -> Result<(Option<u64>, u64, Option<u64>)> {
    Ok((fields.optional_count("q")?, fields.count("squareDistance")?, fields.optional_count("dualDistance")?))
}
