//! The one interface of all methods of proof.

use super::account::{Finished, Plan};
use super::cycle_lemma::Start;
use super::dealer::{Dealer, Outcome};
use crate::algebra::Entry;
use crate::base::job::Pending;
use crate::distance::bound::{Bound, Certificate};
use crate::distance::quarry::{Judge, Quarry};

/// Work past this is not told apart: it would take ten trillion years.
pub const PAST_ESTIMATES: f64 = 1e30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// A word ends the search, so one of each orbit under the symmetries is enough.
    Finding,
    /// Each word must be met in a way that tells how many others it stands for.
    Counting,
}

/// A method, for one quarry and one purpose. `weights` are those still to be ruled out or counted, ascending. There
/// must be one. Work is counted in operations on machine words, of which a thread does some 2·10⁹ a second.
pub trait Proof {
    /// The estimated work for all these weights, if the method can do them with less than `most`.
    fn work(&self, weights: &[usize], most: f64) -> Option<f64>;

    /// The next step on that way. The method must have estimated its work for the first of the weights.
    fn step(&self, weights: &[usize]) -> Box<dyn Step + '_>;

    /// What its finished steps have left for the later ones to build on, besides their bounds.
    fn state(&self) -> Vec<usize> {
        Vec::new()
    }

    /// Takes up the state of an earlier run.
    fn resume(&self, _state: &[usize]) {}

    /// All quick ways to take that step, with tables and tasks of every size down to the tiniest.
    #[cfg(all(test, not(target_arch = "wasm32")))]
    fn variants(&self, weights: &[usize]) -> Vec<Box<dyn Step + '_>>;

    /// Whether it passes over the words whose support holds that of a lighter one.
    #[cfg(all(test, not(target_arch = "wasm32")))]
    fn meets_only_minimal_words(&self) -> bool {
        false
    }
}

/// A stretch of a proof, after which a lower bound holds.
pub trait Step {
    fn outline(&self) -> &Outline;

    fn plan(&self) -> Plan;

    /// Runs the dealer's tasks, on all threads. The first word that the judge accepts ends them, or without a
    /// judge the first of all. `report` is called whenever they pause.
    fn run<'a>(&'a self, dealer: &'a Dealer, judge: Option<Judge<'a>>, report: &'a mut dyn FnMut()) -> Pending<'a, ()>;

    /// Of all that decides which words each task covers in this code. An account is of use only under the same.
    fn fingerprint(&self) -> u64;

    /// Its tasks in their order, for dealing them to shards.
    #[cfg(not(target_arch = "wasm32"))]
    fn segments(&self) -> Vec<Segment> {
        vec![Segment { tasks: self.plan().tasks, work: self.outline().work, setup: 0.0, bytes: 0 }]
    }

    /// Has the method go on as if the step were done. That raises no bound.
    #[cfg(not(target_arch = "wasm32"))]
    fn pass(&self) {}

    /// The argument for the bound, after `earlier` trials of the same unit. Later steps of the method build on it.
    fn certify(&self, finished: &Finished, earlier: f64) -> (Certificate, String);

    /// How to count a word that the judge sees, where the purpose is counting.
    fn meetings(&self) -> Meetings<'_>;
}

/// What a step is expected to take. It decides when the step runs and what is shown meanwhile, and proves nothing.
#[derive(Clone)]
pub struct Outline {
    pub description: String,
    /// What a sentence says of a word that the step has met.
    pub origin: &'static str,
    pub work: f64,
    pub trials: f64,
    pub unit: Unit,
}

#[cfg(not(target_arch = "wasm32"))]
impl Outline {
    /// Parts are numbered in floating point, with their multiples.
    pub fn can_be_numbered(&self, q: usize) -> bool {
        let most = if let Unit::Parts = self.unit { (1u64 << 52) / (q as u64 - 1) } else { 1 << 63 };
        self.trials < most as f64
    }
}

/// Tasks in a row that are about alike. All figures but the first are estimates.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "shards are run natively"))]
pub struct Segment {
    pub tasks: u64,
    /// Of all of them,
    pub work: f64,
    /// and besides that, of getting ready for any.
    pub setup: f64,
    /// Of the lists that they share.
    pub bytes: u64,
}

/// What one trial is.
#[derive(Clone, Copy)]
pub enum Unit {
    Messages,
    Probes,
    Parts,
    Sets,
}

/// A meeting stands for so many `words` up to scalars, which the whole proof meets so many `times`.
pub struct Meeting {
    pub words: usize,
    pub times: usize,
}

impl Meeting {
    /// For a search that meets a rotation of a word for each of its sparse starts, with its entries in order.
    pub fn at_sparse_start(word: &[Entry], n: usize) -> Option<Self> {
        let points: Vec<usize> = word.iter().map(|entry| entry.0).collect();
        Some(Self { words: n, times: Start::Sparse.count_if_first(&points, n)? })
    }
}

/// `None` for a meeting that is counted elsewhere.
pub type Meetings<'a> = Box<dyn Fn(&[Entry]) -> Option<Meeting> + Sync + 'a>;

/// Runs the dealer's tasks, which end at the first word of the quarry.
pub async fn seek(step: &dyn Step, quarry: &Quarry, dealer: &Dealer, report: &mut dyn FnMut()) -> Outcome {
    let is_sought = |word: &[Entry], _| quarry.includes(word);
    step.run(dealer, quarry.subcode.is_some().then_some(&is_sought as Judge), report).await;
    dealer.outcome()
}

/// The only way from a search to a lower bound. `lower` is the bound before the step.
pub fn bound_from(step: &dyn Step, finished: Finished, lower: &Bound, earlier: f64) -> Bound {
    let Plan { assumes, proves, .. } = finished.plan();
    assert!(lower.value >= assumes, "a proof assumes d ≥ {assumes}, and only {} is proved", lower.value);
    let (certificate, reason) = step.certify(&finished, earlier);
    Bound { value: proves, reason, certificate, because: Vec::from_iter((assumes > 0).then(|| lower.clone())) }
}
