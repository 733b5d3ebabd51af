//! What a proof in shards will take, before any of it runs.

use super::course::{Visit, Visitor, follow};
use super::loads::Loads;
use crate::base::error::{Result, invalid, too_large};
use crate::base::fingerprint::{mixed, with_list};
use crate::base::job::Pending;
use crate::base::ledger::PLANNING;
use crate::base::limits;
use crate::distance::proofs::interface::Step;
use crate::distance::quarry::{Quarry, Sought};
use serde::Serialize;

const MOST_SHARDS: u64 = 100_000;

/// The plan of a proof in shards. Work is counted as in [`Distance::work_left`](crate::Distance::work_left).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProofPlan {
    /// Its fingerprint, which depends on the code, the weight and the number of shards alone.
    pub plan: String,
    /// All weights up to this one are ruled out.
    pub weight: usize,
    /// How many there are.
    pub shards: u64,
    /// What each step does. There is none if a formula rules the weights out.
    pub steps: Vec<String>,
    /// The estimated work of all shards together.
    pub work: f64,
    /// That of the one with the most.
    pub largest_shard: f64,
    /// The bytes of the lists that each shard needs.
    pub memory: u64,
    /// Whether the proof is small enough for its trials to be numbered, as they must be for it to run.
    pub can_run: bool,
    #[serde(skip)]
    pub(super) print: u64,
}

struct Planning {
    plan: ProofPlan,
    loads: Loads,
}

impl Visitor for Planning {
    fn visit<'a>(&'a mut self, quarry: &'a Quarry, step: &'a dyn Step) -> Pending<'a, Result<Visit>> {
        Box::pin(async {
            let (Self { plan, loads }, segments) = (self, step.segments());
            plan.print = mixed(mixed(plan.print, quarry.fingerprint().await), step.fingerprint());
            for piece in loads.deal(&segments) {
                plan.print = mixed(mixed(plan.print, piece.shard), piece.tasks.end);
            }
            plan.steps.push(step.outline().description.clone());
            plan.memory = segments.iter().map(|segment| segment.bytes).fold(plan.memory, u64::max);
            plan.can_run &= step.outline().can_be_numbered(quarry.code.field().q());
            Ok(Visit::Passed)
        })
    }
}

impl ProofPlan {
    pub(crate) async fn new(sought: &Sought, weight: u64, shards: u64) -> Result<Self> {
        limits::at_most(MOST_SHARDS, "shards", "The number of shards", shards)?;
        if shards == 0 {
            return Err(invalid!("shards", "There must be at least one shard."));
        } else if !(1..=sought.code.length as u64).contains(&weight) {
            return Err(invalid!("weight", "The weight must lie between 1 and the length, {}.", sought.code.length));
        }
        let (weight, steps) = (weight as usize, Vec::new());
        let print = with_list(mixed(sought.fingerprint().await?, PLANNING), &[weight, shards as usize]);
        let plan = Self {
            plan: "".into(),
            weight,
            shards,
            steps,
            work: 0.0,
            largest_shard: 0.0,
            memory: 0,
            can_run: true,
            print,
        };
        let mut planning = Planning { plan, loads: Loads::new(shards) };
        follow(sought.clone(), weight, &mut planning).await?;
        let Planning { plan, loads } = planning;
        let (work, largest_shard) = (loads.works().sum(), loads.works().fold(0.0, f64::max));
        Ok(Self { plan: format!("{:016x}", plan.print), work, largest_shard, ..plan })
    }

    pub(super) fn runnable(self) -> Result<Self> {
        if self.can_run {
            return Ok(self);
        }
        Err(too_large!("weight", "This proof has too many trials to number them. Choose a lower weight."))
    }
}
