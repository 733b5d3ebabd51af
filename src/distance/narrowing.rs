//! The true minimum distance: an interval, narrowed from both ends until they meet.

use super::affine::AffineSpace;
use super::divisibility::Divisibility;
use super::enumeration::find_word;
use super::light_words::Hunt;
use super::lower::{lower_bound, of_direct_sum, of_extension, of_repetition};
use super::patterns::pattern_bound;
use super::plan::{Plan, Planner};
use super::symmetry::Symmetries;
use super::systematic::Systematic;
use super::{Bound, Certificate};
use crate::algebra::{Element, Subspace};
use crate::base::error::Result;
use crate::base::job::{Job, Progress, Stage, Turns};
use crate::base::pause::Pause;
use crate::code::{Code, Construction, checks::periodic_word};
use serde::Serialize;
use web_time::Instant;

/// Work, in word operations, of the first round. Each round has twice that of the one before.
const FIRST_EFFORT: f64 = 5e4;
/// A hunt of this much work is never felt.
const SMALL_HUNT: f64 = 5e5;
/// A proof that takes more work than this (some minutes) is not where the effort should go.
const FEASIBLE_WORK: f64 = 1e12;
/// The most look-ups for the bounds of Hartmann–Tzeng and Roos.
const PATTERN_WORK: f64 = 3e8;

/// lower ≤ d ≤ upper. All is `None` for the zero code, which has no minimum distance.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Distance {
    pub lower: Option<usize>,
    pub upper: Option<usize>,
    /// A codeword of weight `upper`, checked against the parity checks.
    pub witness: Option<Vec<Element>>,
    pub lower_bound: Option<Bound>,
    pub upper_bound: Option<Bound>,
    /// Whether the ends have met.
    pub exact: bool,
    /// The messages that enumeration has tried.
    pub messages: f64,
}

struct Narrowing<'a> {
    basis: &'a Subspace,
    lower: Bound,
    upper: Bound,
    witness: Vec<Element>,
    messages: f64,
    progress: &'a Progress<Distance>,
}

impl Narrowing<'_> {
    fn is_open(&self) -> bool {
        self.lower.value < self.upper.value
    }

    fn report(&self) -> Distance {
        Distance {
            lower: Some(self.lower.value),
            upper: Some(self.upper.value),
            witness: Some(self.witness.clone()),
            lower_bound: Some(self.lower.clone()),
            upper_bound: Some(self.upper.clone()),
            exact: !self.is_open(),
            messages: self.messages,
        }
    }

    fn announce(&self, description: &str, fraction: f64, started: Instant) {
        self.progress.publish(self.report());
        self.progress.announce(Stage::new(description, fraction, started));
    }

    /// Called after every change of a bound, and before every stretch of `work`.
    fn end_turn(&self, work: f64) -> Pause {
        self.progress.end_turn(self.report(), work)
    }

    /// Takes a word as the witness if it is lighter, and only if it passes the parity checks.
    async fn offer(&mut self, word: Vec<Element>, origin: &str) {
        let weight = word.iter().filter(|entry| !entry.is_zero()).count();
        if weight >= self.upper.value {
            return;
        }
        let genuine = weight > 0 && self.basis.contains(&word).await;
        debug_assert!(genuine, "a search proposed a word outside the code");
        if genuine {
            let reason = format!("A word of weight {weight}, {origin}, passes every parity check.");
            (self.upper, self.witness) = (Bound::new(weight, Certificate::Word, reason), word);
        }
    }

    fn raise(&mut self, bound: Bound, divisibility: &Divisibility) {
        self.lower = divisibility.round_up(self.lower.clone().or_larger(bound));
    }

    async fn hunt(&mut self, hunt: &mut Hunt<'_>, work: f64) {
        let (started, mut spent) = (Instant::now(), 0.0);
        while self.is_open() && spent < work {
            self.announce("Looking for a lighter word", spent / work, started);
            let (found, round_work) = hunt.round(self.upper.value, work).await;
            spent += round_work;
            if let Some(found) = found {
                let origin = match found.orbit {
                    1 => "found by information-set decoding".into(),
                    orbit => format!("found among those fixed by symmetries with orbits of {orbit}"),
                };
                self.offer(found.word, &origin).await;
                self.end_turn(work).await;
            }
        }
    }

    /// Runs a stage, and says whether it ended without meeting a lighter word.
    async fn enumerate(&mut self, matrix: &Systematic, plan: &Plan) -> bool {
        let (started, before) = (Instant::now(), self.messages);
        for shape in &plan.shapes {
            let earlier = self.messages;
            let mut report = |tried: u64| {
                self.messages = earlier + tried as f64;
                self.announce(&plan.description, (self.messages - before) / plan.messages, started);
            };
            if let Some(word) = find_word(matrix, shape, plan.most, &mut report).await {
                // How far other threads had got must not show in the result.
                self.messages = earlier;
                self.offer(word, "met during enumeration").await;
                return false;
            }
        }
        true
    }

    /// Searches the parts of a code, where their distances settle its own. They are shorter, or cyclic.
    /// The part that asks for the least work has the next turn.
    async fn close_by_parts(&mut self, code: &Code, parts: &[&Code], seed: u64) -> Result<()> {
        let copies = if let Construction::Repeat(_, copies) = code.construction { copies } else { 1 };
        let mut searches: Vec<_> =
            parts.iter().map(|&part| (narrowing(part.clone(), seed), None::<Distance>)).collect();
        while self.is_open() {
            let open = (0..parts.len()).filter(|&part| !searches[part].1.as_ref().is_some_and(|found| found.exact));
            let Some(part) = open.min_by_key(|&part| searches[part].0.next_work() as u64) else { break };
            self.end_turn(searches[part].0.next_work()).await;
            let found = searches[part].0.take(self.progress).await?;
            if let Some(word) = &found.witness {
                let mut whole = vec![Element::ZERO; self.basis.length()];
                whole[part * parts[0].length..][..copies * word.len()].copy_from_slice(&word.repeat(copies));
                if let Construction::Extend(..) = code.construction {
                    whole[word.len()] = Element(word.iter().fold(0, |parity, bit| parity ^ bit.0));
                }
                self.offer(whole, "made from one of a shorter code").await;
            }
            searches[part].1 = Some(found);
            let lower = |part: usize| searches[part].1.as_ref().and_then(|found| found.lower_bound.clone());
            let carried = match &code.construction {
                _ if searches.iter().any(|(_, found)| found.is_none()) => None,
                Construction::Repeat(..) => of_repetition(lower(0), copies),
                Construction::Extend(of, origin) => of_extension(lower(0), of, *origin).await,
                _ => of_direct_sum(lower(0), lower(1)),
            };
            carried.into_iter().for_each(|bound| self.raise(bound, &Divisibility::none()));
        }
        Ok(())
    }

    async fn close(&mut self, code: &Code, seed: u64) {
        let (mut affine, mut by_cosets) = (None, None);
        if let Some(cyclic) = code.cyclic() {
            affine = AffineSpace::of(cyclic).await;
            by_cosets = Divisibility::of_cyclic(cyclic, affine.is_some()).await;
        }
        let divisibility = match by_cosets {
            Some(divisibility) => divisibility,
            None => Divisibility::of_basis(self.basis).await,
        };
        self.raise(self.lower.clone(), &divisibility);
        self.end_turn(0.0).await;
        let matrix = Systematic::new(self.basis).await;
        let (mut hunt, mut planner) = (Hunt::new(&matrix, seed), None);
        let (mut effort, mut feasible, mut symmetric) = (FIRST_EFFORT, true, false);
        while self.is_open() {
            self.end_turn(effort).await;
            if let Some(cyclic) = code.cyclic().filter(|_| !symmetric && effort >= if feasible { 1e7 } else { 1e6 }) {
                symmetric = true;
                hunt.use_symmetries(Symmetries::new(cyclic, affine.take()).await);
            }
            // Where a proof is within reach, nearly all the effort goes to it.
            let side_effort = if feasible { (effort / 256.0).max((effort / 8.0).min(SMALL_HUNT)) } else { effort };
            self.hunt(&mut hunt, side_effort).await;
            // Each attempt at the patterns starts afresh, so they get a small share.
            if let Some(cyclic) = code.cyclic().filter(|_| self.is_open() && side_effort / 64.0 <= PATTERN_WORK)
                && let Some(bound) = pattern_bound(cyclic, self.lower.value, (side_effort / 64.0).max(2e4)).await
            {
                self.raise(bound, &divisibility);
            }
            while self.is_open() {
                let planner = match &mut planner {
                    Some(planner) => planner,
                    None => planner.insert(Planner::new(&matrix, code.cyclic().is_some()).await),
                };
                let plan = planner.next(self.lower.value, self.upper.value, &divisibility);
                feasible = plan.work_to_finish <= FEASIBLE_WORK;
                if plan.work > if feasible { effort } else { effort / 2.0 } {
                    break;
                }
                self.end_turn(effort).await;
                if self.enumerate(&planner.sets[plan.set].matrix, &plan).await {
                    planner.record(&plan);
                    let certificate = Certificate::Enumeration { messages: self.messages };
                    self.raise(Bound::new(plan.proves, certificate, planner.reason(&plan)), &divisibility);
                }
            }
            effort *= 2.0;
        }
    }
}

/// [`narrow`], for another search to run in turns.
pub fn narrowing(code: Code, seed: u64) -> Turns<Distance> {
    Turns::new(Job::searching(async move |progress| narrow(&code, seed, &progress).await))
}

/// Narrows the interval until it closes, which for a hard code is never: stop the job to take what it has.
pub async fn narrow(code: &Code, seed: u64, progress: &Progress<Distance>) -> Result<Distance> {
    let basis = code.basis().await?;
    let (field, n) = (basis.field(), code.length);
    let weights = basis.row_weights().await;
    let lightest_row = (0..weights.len()).min_by_key(|&row| weights[row]).map(|row| basis.row(row));
    let (Some(lower), Some(row)) = (lower_bound(code).await, lightest_row) else {
        return Ok(Distance { exact: true, ..Distance::default() });
    };
    let upper = Bound::new(n + 1, Certificate::Word, String::new());
    let mut narrowing = Narrowing { basis, lower, upper, witness: Vec::new(), messages: 0.0, progress };
    if let Some(period) = code.cyclic().and_then(|cyclic| cyclic.sparsest_period()) {
        narrowing.offer(periodic_word(n, period), &format!("with a 1 at every multiple of {period}")).await;
    }
    narrowing.offer(field.unpack(row, n), "a row of the echelon form").await;
    if narrowing.is_open() {
        narrowing.announce("Preparing the search", 0.0, Instant::now());
        let origin = if let Construction::Cyclic(_, Some(origin)) = &code.construction { origin } else { code };
        match &origin.construction {
            Construction::Repeat(of, _) => narrowing.close_by_parts(origin, &[of], seed).await?,
            Construction::Extend(of, _) if code.size.q == 2 => narrowing.close_by_parts(origin, &[of], seed).await?,
            Construction::DirectSum(a, b) => narrowing.close_by_parts(origin, &[a, b], seed).await?,
            _ => narrowing.close(code, seed).await,
        }
    }
    Ok(narrowing.report())
}
