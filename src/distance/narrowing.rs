//! The true minimum distance: an interval, narrowed from both ends until they meet.

use super::divisibility::Divisibility;
use super::lower::{lower_bound, of_heavy_rows};
use super::quarry::{Quarry, word_of};
use super::upper::word_by_formula;
use super::{Bound, Certificate, Interval, parts, rounds};
use crate::algebra::{Element, Entry, Matrix, Space, Term, weight};
use crate::base::error::{ErrorCode, Result};
use crate::base::job::{Job, Progress, Stage, Turns, rarely};
use crate::base::pause::{Pause, spend};
use crate::code::{Code, Shifts, checks::periodic_word};
use serde::Serialize;
use web_time::Instant;

/// A matrix of up to this many bits is built before the first answer, which then has a witness.
const QUICK_MATRIX_BITS: u64 = 1 << 20;

/// lower ≤ d ≤ upper. All is `None` where there is no word to weigh, as in the zero code.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Distance {
    /// No word that is sought is lighter.
    pub lower: Option<usize>,
    /// Some word that is sought is at most this heavy.
    pub upper: Option<usize>,
    /// A codeword of weight `upper`. It is `None` while that end rests on a formula alone.
    pub witness: Option<Vec<Element>>,
    /// The proof of `lower`.
    pub lower_bound: Option<Bound>,
    /// The proof of `upper`.
    pub upper_bound: Option<Bound>,
    /// Whether the ends have met.
    pub exact: bool,
    /// The messages that enumeration has tried.
    pub messages: f64,
    /// The syndromes that have been looked up.
    pub probes: f64,
    /// Whether the proofs that would close the interval are out of reach.
    #[serde(skip)]
    pub(crate) is_hopeless: bool,
}

impl Distance {
    /// What is known without a search.
    pub(crate) async fn known(Sought { code, subcode }: &Sought) -> Result<Self> {
        let dimension = code.dimension().await?;
        let left_out = match subcode {
            Some(subcode) => subcode.dimension().await?,
            None => 0,
        };
        let (Some(known), true) = (Interval::of(code).await?, left_out < dimension) else {
            return Ok(Self { exact: true, ..Self::default() });
        };
        let ceiling = if left_out == 0 { known.upper_bound } else { singleton_outside(code.length, dimension) };
        let mut distance = Self { upper: Some(ceiling.value), upper_bound: Some(ceiling), ..Self::default() };
        distance.raise(known.lower_bound);
        Ok(distance)
    }

    /// Takes a lower bound if it is larger, and there is a word to weigh.
    pub(crate) fn raise(&mut self, bound: Bound) {
        if self.upper.is_some() && self.lower < Some(bound.value) {
            (self.lower, self.exact) = (Some(bound.value), self.upper == Some(bound.value));
            self.lower_bound = Some(bound);
        }
    }
}

/// The words of a code, or those of it outside a subcode.
#[derive(Clone)]
pub struct Sought {
    pub code: Code,
    pub subcode: Option<Code>,
}

impl From<Code> for Sought {
    fn from(code: Code) -> Self {
        Self { code, subcode: None }
    }
}

pub(super) struct Narrowing<'a> {
    pub lower: Bound,
    /// The upper bound that is known without a word.
    ceiling: Bound,
    lightest: Option<(Bound, Vec<Element>)>,
    pub messages: f64,
    pub probes: f64,
    pub is_hopeless: bool,
    /// The matrices of the code and of the subcode, against which each word is checked.
    spaces: Option<(&'a Space, Option<&'a Space>)>,
    pub progress: &'a Progress<Distance>,
}

impl<'a> Narrowing<'a> {
    /// The weight of the lightest word so far.
    pub fn lightest(&self) -> usize {
        self.lightest.as_ref().map_or(usize::MAX, |(bound, _)| bound.value)
    }

    /// Whether the lower end has yet to meet a word.
    pub fn is_open(&self) -> bool {
        self.lower.value < self.lightest()
    }

    fn report(&self) -> Distance {
        let (upper_bound, witness) = match &self.lightest {
            Some((bound, word)) if bound.value <= self.ceiling.value => (bound.clone(), Some(word.clone())),
            _ => (self.ceiling.clone(), None),
        };
        Distance {
            lower: Some(self.lower.value),
            upper: Some(upper_bound.value),
            witness,
            lower_bound: Some(self.lower.clone()),
            exact: upper_bound.value == self.lower.value,
            upper_bound: Some(upper_bound),
            messages: self.messages,
            probes: self.probes,
            is_hopeless: self.is_hopeless,
        }
    }

    pub fn announce(&self, description: &str, fraction: f64, started: Instant) {
        self.progress.publish(self.report());
        self.progress.announce(Stage::new(description, fraction, started));
    }

    /// Called after every change of a bound, and before every stretch of `work`.
    pub fn end_turn(&self, work: f64) -> Pause {
        self.progress.end_turn(self.report(), work)
    }

    /// Takes a word as the witness if it is lighter, and only if it passes the parity checks.
    pub async fn offer(&mut self, word: Vec<Element>, origin: &str) {
        let weight = weight(&word);
        let Some((code, subcode)) = self.spaces else { return };
        if weight >= self.lightest() {
            return;
        }
        let mut genuine = weight > 0 && code.contains(&word).await;
        let mut reason = format!("A word of weight {weight}, {origin}, passes every parity check.");
        if let Some(subcode) = subcode {
            genuine &= !subcode.contains(&word).await;
            reason += " It does not lie in the subcode.";
        }
        debug_assert!(genuine, "a search proposed a word that it was not after");
        if genuine {
            self.lightest = Some((Bound::new(weight, Certificate::Word, reason), word));
        }
    }

    pub fn raise(&mut self, bound: Bound, divisibility: &Divisibility) {
        self.lower = divisibility.round_up(self.lower.clone().or_larger(bound));
    }

    async fn search(&mut self, recipe: &'a Code, subcode: Option<&'a Code>, seed: u64) -> Result<()> {
        let (space, quarry) = (recipe.space().await?, Quarry::new(recipe, subcode).await?);
        self.spaces = Some((space, subcode.and_then(|subcode| subcode.known_space())));
        // Without a subcode, the quarry has already tried the shift.
        let may_be_cyclic = subcode.is_some() || matches!(quarry.shifts, Shifts::Rotating(_));
        let code = &if may_be_cyclic { recipe.clone().recognised(None).await } else { recipe.clone() };
        if recipe.cyclic().is_none() {
            lower_bound(code).await.into_iter().for_each(|bound| self.raise(bound, &Divisibility::none()));
        }
        if let (Some(period), None) = (code.cyclic().and_then(|cyclic| cyclic.sparsest_period()), subcode) {
            self.offer(periodic_word(code.length, period), &format!("with a 1 at every multiple of {period}")).await;
        }
        self.offer_row(space, &quarry).await;
        if !self.is_open() {
            return Ok(());
        }
        self.announce("Preparing the search", 0.0, Instant::now());
        if let Some(parts) = parts::of(code, subcode).await? {
            drop(quarry);
            return rarely(parts.close(self, seed)).await;
        }
        rounds::close(self, code, &quarry, seed).await;
        Ok(())
    }

    /// Offers the lightest row of the echelon form that is sought. There is one, since the rows span the code.
    async fn offer_row(&mut self, code: &Space, quarry: &Quarry) {
        let mut lightest: Option<Vec<Entry>> = None;
        for (row, weight) in code.row_weights().await.into_iter().enumerate() {
            if lightest.as_ref().is_none_or(|entries| weight < entries.len()) {
                let entries = quarry.code.encode(&[Term { row, factor: Element::ONE }]);
                lightest = if quarry.includes(&entries) { Some(entries) } else { lightest };
                spend(weight.saturating_mul(16 + code.length() / 64)).await;
            }
        }
        self.offer(word_of(&lightest.unwrap_or_default(), code.length()), "a row of the echelon form").await;
        if self.lightest() > 1 {
            self.raise(of_heavy_rows(quarry.qualifier()), &Divisibility::none());
        }
    }
}

/// [`narrow`], for another search to run in turns.
pub fn narrowing(sought: Sought, seed: u64) -> Turns<Distance> {
    Turns::new(Job::searching(async move |progress| narrow(sought, seed, &progress).await))
}

/// Narrows the interval until a word closes it, which for a hard code is never: stop the job to take what it has.
pub async fn narrow(sought: Sought, seed: u64, progress: &Progress<Distance>) -> Result<Distance> {
    let known = Distance::known(&sought).await?;
    let Distance { lower_bound: Some(lower), upper_bound: Some(ceiling), exact: is_settled, .. } = known else {
        return Ok(known);
    };
    let Sought { code, mut subcode } = sought;
    subcode.take_if(|subcode| subcode.known_dimension() == Some(0));
    let dimension = code.dimension().await?;
    let mut narrowing = Narrowing {
        lower,
        ceiling,
        lightest: None,
        messages: 0.0,
        probes: 0.0,
        is_hopeless: false,
        spaces: None,
        progress,
    };
    if Matrix::bits(code.size, dimension.min(code.length - dimension), code.length) > QUICK_MATRIX_BITS {
        narrowing.announce("Building the matrix", 0.0, Instant::now());
    }
    if subcode.is_none() {
        narrowing.lightest = word_by_formula(&code, narrowing.lower.value).await;
    }
    if narrowing.is_open()
        && let Err(refusal) = narrowing.search(&code, subcode.as_ref(), seed).await
        // A distance that is known needs no witness.
        && !(is_settled && refusal.code == ErrorCode::Limit)
    {
        return Err(refusal);
    }
    Ok(narrowing.report())
}

/// Some row of the echelon form lies outside a proper subcode, and each has at most n − dimension + 1 entries.
fn singleton_outside(n: usize, dimension: usize) -> Bound {
    let most = n - dimension + 1;
    let reason = format!("Some row of the echelon form lies outside the subcode, and none has weight above {most}.");
    Bound::carried(most, reason, vec![])
}
