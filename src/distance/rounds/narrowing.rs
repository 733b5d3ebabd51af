//! Where a search stands: its two ends, and the one door through which each of them moves.

use super::distance::Distance;
use crate::algebra::{Element, Entry, Matrix, Space, Term, weight};
use crate::base::error::{ErrorCode, Result};
use crate::base::job::{Progress, Stage};
use crate::base::pause::{Pause, spend};
use crate::code::Code;
use crate::code::checks::periodic_word;
use crate::distance::bound::{Bound, Certificate};
use crate::distance::lower::divisibility::Divisibility;
use crate::distance::lower::formulas::of_heavy_rows;
use crate::distance::proofs::account::Account;
use crate::distance::proofs::interface::{Outline, Step, bound_from};
use crate::distance::quarry::{Quarry, Sought, word_of};
use crate::distance::upper::formulas::word_by_formula;
use web_time::Instant;

/// A matrix of up to this many bits is built before the first answer, which then has a witness.
const QUICK_MATRIX_BITS: u64 = 1 << 20;

pub struct Narrowing<'a> {
    pub lower: Bound,
    /// The upper bound that is known without a word.
    ceiling: Bound,
    lightest: Option<(Bound, Vec<Element>)>,
    /// What the proofs have tried, for each of their units.
    pub trials: [f64; 4],
    pub work_left: Option<f64>,
    pub is_hopeless: bool,
    sought: &'a Sought,
    pub progress: &'a Progress<Distance>,
}

impl<'a> Narrowing<'a> {
    /// Goes from what is `known` to the answer. `search` is left out if a word by formula closes the interval.
    pub async fn run(
        known: Distance,
        sought: &'a Sought,
        progress: &'a Progress<Distance>,
        search: impl AsyncFnOnce(&mut Self, Quarry) -> Result<()>,
    ) -> Result<Distance> {
        let Distance { lower_bound: Some(lower), upper_bound: Some(ceiling), exact: is_settled, .. } = known else {
            return Ok(known);
        };
        let (code, subcode, dimension) = (&sought.code, sought.subcode.as_ref(), sought.code.dimension().await?);
        let mut own = Self {
            lower,
            ceiling,
            lightest: None,
            trials: [0.0; 4],
            work_left: None,
            is_hopeless: false,
            sought,
            progress,
        };
        if Matrix::bits(code.size, dimension.min(code.length - dimension), code.length) > QUICK_MATRIX_BITS {
            own.announce(Stage::new("Building the matrix", 0.0, Instant::now()));
        }
        if subcode.is_none()
            && let Some((word, origin)) = word_by_formula(code, own.lower.value).await
        {
            let is_taken =
                own.take_if_lighter(word, &|weight| format!("{origin} is a codeword of weight {weight}.")).await;
            assert!(is_taken, "a word by formula fails the parity checks");
        }
        if own.is_open()
            && let Err(refusal) = async { search(&mut own, Quarry::new(code, subcode).await?).await }.await
            // A distance that is known needs no witness.
            && !(is_settled && refusal.code == ErrorCode::Limit)
        {
            return Err(refusal);
        }
        Ok(own.report())
    }

    /// The weight of the lightest word so far.
    pub fn lightest(&self) -> usize {
        self.lightest.as_ref().map_or(usize::MAX, |(bound, _)| bound.value)
    }

    pub fn witness(&self) -> Option<&(Bound, Vec<Element>)> {
        self.lightest.as_ref()
    }

    /// Takes note of the work that would close the interval, of which a step has had so many trials.
    pub fn expect(&mut self, work_to_finish: f64, step: &Outline, tried: u64) {
        let done = step.work.min(work_to_finish) * (tried as f64 / step.trials.max(1.0)).min(1.0);
        self.work_left = Some(work_to_finish - done);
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
        assert!(self.lower.value <= upper_bound.value, "a lower bound has passed an upper one");
        let ([messages, probes, parts, sets], exact) = (self.trials, upper_bound.value == self.lower.value);
        Distance {
            lower: Some(self.lower.value),
            upper: Some(upper_bound.value),
            witness,
            lower_bound: Some(self.lower.clone()),
            exact,
            upper_bound: Some(upper_bound),
            messages,
            probes,
            parts,
            sets,
            work_left: self.work_left.filter(|_| !exact),
            is_hopeless: self.is_hopeless,
        }
    }

    pub fn announce(&self, stage: Stage) {
        self.progress.publish(self.report());
        self.progress.announce(stage);
    }

    /// Called after every change of a bound, and before every stretch of `work`.
    pub fn end_turn(&self, work: f64) -> Pause {
        self.progress.end_turn(self.report(), work)
    }

    /// Takes a word as the witness if it is lighter.
    pub async fn offer(&mut self, word: Vec<Element>, origin: &str) {
        let outside = if self.sought.subcode.is_some() { " It does not lie in the subcode." } else { "" };
        let reason = |weight| format!("A word of weight {weight}, {origin}, passes every parity check.{outside}");
        let is_sound = self.take_if_lighter(word, &reason).await;
        debug_assert!(is_sound, "a search proposed a word that it was not after");
    }

    /// The only way to become the witness, wherever a word comes from: through the parity checks. False if it fails them.
    pub async fn take_if_lighter(&mut self, word: Vec<Element>, reason: &dyn Fn(usize) -> String) -> bool {
        let weight = weight(&word);
        if weight < self.lightest() {
            if !self.sought.includes(&word).await {
                return false;
            }
            self.lightest = Some((Bound::new(weight, Certificate::Word, reason(weight)), word));
        }
        true
    }

    /// Tries the words that take no search, and says whether one is needed. `code` is the one that is sought, as far
    /// as it is recognised.
    pub async fn stays_open_at_a_glance(&mut self, code: &Code, quarry: &Quarry) -> bool {
        if let (Some(period), None) = (code.cyclic().and_then(|cyclic| cyclic.sparsest_period()), &quarry.subcode) {
            self.offer(periodic_word(code.length, period), &format!("with a 1 at every multiple of {period}")).await;
        }
        self.offer_row(self.sought.code.known_space().expect("the quarry was made from it"), quarry).await;
        if self.is_open() {
            self.announce(Stage::new("Preparing the search", 0.0, Instant::now()));
        }
        self.is_open()
    }

    pub fn raise(&mut self, bound: Bound, divisibility: &Divisibility) {
        self.lower = divisibility.round_up(self.lower.clone().or_larger(bound));
    }

    /// Raises the lower end by a step that has met no word, after so many `earlier` trials of its unit.
    pub fn conclude(&mut self, step: &dyn Step, account: Account, earlier: f64, divisibility: &Divisibility) {
        self.trials[step.outline().unit as usize] = earlier + account.trials() as f64;
        self.raise(bound_from(step, account.held_against(step.plan()), &self.lower, earlier), divisibility);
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
