//! One proof on many machines. JavaScript has no part in this.

use super::distance::sought;
use crate::api::spec::definition::Spec;
use crate::base::job::Job;
use crate::distance::{Distance, ProofPlan, Shard};

/// A proof that a code has no word of at most some weight, in shards that need no contact with each other.
///
/// ```
/// use cyclic_squares::{RuleOut, Spec};
///
/// let proof = RuleOut::new(&Spec::quadratic_residue(2, 89), 16, 3);
/// let shards = (0..3).map(|number| proof.shard(number).finish()).collect::<Result<Vec<_>, _>>()?;
/// assert!(proof.merge(shards[1..].to_vec()).finish().unwrap_err().message.ends_with("--array=0"));
/// assert_eq!(proof.merge(shards).finish()?.lower, Some(17));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RuleOut {
    spec: Spec,
    subcode: Option<Spec>,
    weight: u64,
    shards: u64,
}

impl RuleOut {
    /// For all weights up to this one.
    pub fn new(spec: &Spec, weight: u64, shards: u64) -> Self {
        Self { spec: spec.clone(), subcode: None, weight, shards }
    }

    /// For the words that are not in a subcode.
    pub fn outside(self, subcode: &Spec) -> Self {
        Self { subcode: Some(subcode.clone()), ..self }
    }

    /// What it will take.
    pub fn plan(&self) -> Job<ProofPlan> {
        let Self { spec, subcode, weight, shards } = self.clone();
        Job::new(async move { ProofPlan::new(&sought(&spec, subcode.as_ref()).await?, weight, shards).await })
    }

    /// Runs the shard with this number, from 0. A large plan needs [`Resources::SERVER`](crate::Resources::SERVER).
    pub fn shard(&self, number: u64) -> Job<Shard> {
        let Self { spec, subcode, weight, shards } = self.clone();
        Job::searching(async move |progress| {
            Shard::run(sought(&spec, subcode.as_ref()).await?, weight, [number, shards], &progress).await
        })
    }

    /// What the shards prove together, with the lightest word that they or a short hunt have met. Refuses them unless
    /// they are of one plan for this code, and each is there once and finished.
    pub fn merge(&self, shards: Vec<Shard>) -> Job<Distance> {
        let Self { spec, subcode, .. } = self.clone();
        Job::new(async move { crate::distance::merge(sought(&spec, subcode.as_ref()).await?, &shards).await })
    }
}
