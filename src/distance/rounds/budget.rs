//! How the work of a search is shared between finding words and proving bounds. No answer's truth depends on this.
//!
//! Work is counted in operations on machine words. Each round has twice that of the one before.

const FIRST_ROUND: f64 = 5e4;
/// A proof that takes more (some minutes) is not where the effort should go,
const FEASIBLE_PROOF: f64 = 1e12;
/// until the caller has waited through a round of this share of it.
const PATIENT_SHARE: f64 = 1.0 / 128.0;
/// While a proof is feasible, the search for words gets this share,
const SIDE_SHARE: f64 = 1.0 / 256.0;
/// or in the first rounds this one,
const EARLY_SIDE_SHARE: f64 = 1.0 / 8.0;
/// up to an amount that is never felt.
const UNFELT: f64 = 5e5;
/// The share of proofs that cannot finish, and only raise the lower end.
const HOPELESS_SHARE: f64 = 1.0 / 2.0;
/// The round from which setting up symmetric subcodes pays, while a proof is feasible and when it is not.
const SYMMETRIES_BESIDE_PROOF: f64 = 1e7;
const SYMMETRIES_ALONE: f64 = 1e6;
/// Each attempt at the bounds of Hartmann–Tzeng and Roos starts afresh, so they get only this share of the search
/// for words, within these limits.
const PATTERN_SHARE: f64 = 1.0 / 64.0;
const LEAST_FOR_PATTERNS: f64 = 2e4;
const MOST_FOR_PATTERNS: f64 = 3e8;

pub struct Budget {
    pub round: f64,
    pub is_feasible: bool,
    last_for_patterns: f64,
}

impl Budget {
    pub fn first() -> Self {
        Self { round: FIRST_ROUND, is_feasible: true, last_for_patterns: 0.0 }
    }

    pub fn next_round(&mut self) {
        self.round *= 2.0;
    }

    /// Takes note of the work that would close the interval.
    pub fn expect(&mut self, work_to_finish: f64) {
        self.is_feasible = work_to_finish <= FEASIBLE_PROOF.max(self.round / PATIENT_SHARE);
    }

    pub fn for_words(&self) -> f64 {
        if self.is_feasible {
            (self.round * SIDE_SHARE).max((self.round * EARLY_SIDE_SHARE).min(UNFELT))
        } else {
            self.round
        }
    }

    /// `None` also where an attempt would only repeat the last.
    pub fn for_patterns(&mut self) -> Option<f64> {
        let work = (self.for_words() * PATTERN_SHARE).max(LEAST_FOR_PATTERNS);
        let is_due = work > self.last_for_patterns && work <= MOST_FOR_PATTERNS;
        self.last_for_patterns = self.last_for_patterns.max(work);
        is_due.then_some(work)
    }

    /// The most that one step of a proof may take in this round.
    pub fn for_proof(&self) -> f64 {
        if self.is_feasible { self.round } else { self.round * HOPELESS_SHARE }
    }

    /// A step of this much work runs in some round of at most `most_round`.
    pub fn surely_within(most_round: f64) -> f64 {
        most_round * HOPELESS_SHARE / 2.0
    }

    pub fn affords_symmetries(&self) -> bool {
        self.round >= if self.is_feasible { SYMMETRIES_BESIDE_PROOF } else { SYMMETRIES_ALONE }
    }
}
