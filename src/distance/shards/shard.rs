//! Runs one shard of a proof.

use super::course::{Visit, Visitor, follow};
use super::loads::Loads;
use super::plan::ProofPlan;
use crate::algebra::Element;
use crate::base::error::{Result, invalid, too_large};
use crate::base::fingerprint::{mixed, with_list, with_text};
use crate::base::job::{Pending, Progress, Stage};
use crate::base::ledger::{self, Key};
use crate::base::resources::Resources;
use crate::distance::proofs::account::Account;
use crate::distance::proofs::dealer::{Dealer, Outcome};
use crate::distance::proofs::interface::{Step, seek};
use crate::distance::quarry::{Quarry, Sought};
use serde::{Deserialize, Serialize};
use web_time::Instant;

/// What one shard has done. It proves nothing alone: [`RuleOut::merge`](crate::RuleOut::merge) takes all of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Shard {
    /// The fingerprint of its plan.
    pub plan: String,
    /// All weights up to this one are to be ruled out.
    pub weight: usize,
    /// Its number, from 0.
    pub shard: u64,
    /// How many there are.
    pub shards: u64,
    /// Whether it has run all of its tasks, or has met a word.
    pub finished: bool,
    /// A codeword of at most that weight, if it has met one.
    pub witness: Option<Vec<u16>>,
    /// Its share of each step.
    pub steps: Vec<ShardStep>,
    /// A fingerprint of all these, which shows whether the result was damaged on its way.
    pub seal: String,
}

/// A step of a proof, and one shard's account of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ShardStep {
    /// What the step does.
    pub description: String,
    /// The lower bound that it rests on.
    pub assumes: usize,
    /// The lower bound if no shard meets a word.
    pub proves: usize,
    /// The tasks of all shards together.
    pub tasks: u64,
    /// The trials and the matches of this shard, and then the start and the end of each run of tasks that it finished.
    pub account: Vec<u64>,
}

impl Shard {
    pub(super) fn sealed(self) -> Self {
        let figures = [self.weight, self.shard as usize, self.shards as usize, self.finished.into()];
        let mut print = with_list(with_text(0, &self.plan), &figures);
        print = with_list(print, &Vec::from_iter(self.witness.iter().flatten().map(|&entry| entry.into())));
        for ShardStep { assumes, proves, tasks, account, .. } in &self.steps {
            print = with_list(mixed(print, *tasks), &[*assumes, *proves, account.len()]);
            print = account.iter().copied().fold(print, mixed);
        }
        Self { seal: format!("{print:016x}"), ..self }
    }

    pub(crate) async fn run(
        sought: Sought,
        weight: u64,
        [shard, shards]: [u64; 2],
        to: &Progress<Self>,
    ) -> Result<Self> {
        let plan = ProofPlan::new(&sought, weight, shards).await?.runnable()?;
        if shard >= shards {
            return Err(invalid!("shard", "Shards count from 0, so the last of {shards} is {}.", shards - 1));
        } else if plan.memory > Resources::granted().lists {
            return Err(too_large!(
                "memory",
                "The plan is the same on every machine, and its lists take {} MiB. Allow {} MiB of memory.",
                plan.memory.div_ceil(1 << 20),
                2 * plan.memory.div_ceil(1 << 20)
            ));
        }
        // Its notes are keyed by the plan, so a release that plans otherwise starts the shard again.
        let (weight, code) = (plan.weight, sought.description().await?);
        let print =
            with_list(with_text(sought.fingerprint().await?, "shard"), &[weight, shard as usize, shards as usize]);
        ledger::claim(print, format_args!("shard {shard}/{shards} of ruling out weights up to {weight} in {code}"))?;
        let (steps, seal) = (Vec::new(), String::new());
        let own = Self { plan: plan.plan.clone(), weight, shard, shards, finished: false, witness: None, steps, seal };
        to.publish(own.clone().sealed());
        let mut running = Running { own, plan, loads: Loads::new(shards), has_met_word: false, progress: to };
        let found = follow(sought, weight, &mut running).await?;
        let witness = found.witness.filter(|_| found.upper <= Some(weight));
        let witness = witness.map(|word| word.into_iter().map(|Element(entry)| entry).collect());
        Ok(Self { finished: true, witness, ..running.own }.sealed())
    }
}

struct Running<'a> {
    own: Shard,
    plan: ProofPlan,
    loads: Loads,
    has_met_word: bool,
    progress: &'a Progress<Shard>,
}

impl Visitor for Running<'_> {
    fn visit<'a>(&'a mut self, quarry: &'a Quarry, step: &'a dyn Step) -> Pending<'a, Result<Visit>> {
        Box::pin(async move {
            if self.has_met_word {
                return Ok(Visit::Last);
            }
            let (plan, segments, index) = (step.plan(), step.segments(), self.own.steps.len());
            let pieces = self.loads.deal(&segments).into_iter().filter(|piece| piece.shard == self.own.shard);
            let tasks = Vec::from_iter(pieces.map(|piece| piece.tasks));
            let key = Key("step", mixed(self.plan.print, index as u64));
            let dealer = Dealer::resuming(&tasks, Account::recalled(key));
            // Of the tasks that are still to be dealt.
            let work_left = || {
                let (mut end, mut before) = (0, 0);
                let of_segment = segments.iter().map(|segment| {
                    end += segment.tasks;
                    let left = dealer.left(end) - std::mem::replace(&mut before, dealer.left(end));
                    segment.work * left as f64 / segment.tasks.max(1) as f64
                });
                of_segment.sum::<f64>()
            };
            let (whole, started) = (step.outline().work / self.own.shards as f64, Instant::now());
            let (whole, description) = (whole.max(work_left()), &step.outline().description);
            let passed = 1.0 - work_left() / whole;
            let stage = match self.plan.steps.len() {
                1 => description.clone(),
                steps => format!("Step {} of {steps}: {description}", index + 1),
            };
            let mut report = || {
                dealer.account().note(key);
                self.progress.announce(Stage::resumed(&stage, passed, 1.0 - work_left() / whole, started));
            };
            let outcome = seek(step, quarry, &dealer, &mut report).await;
            let Outcome::Account(account) = outcome else {
                self.has_met_word = true;
                return Ok(Visit::Ended(outcome));
            };
            assert!(account.lacking(&tasks).is_empty(), "a shard falls short of its tasks");
            account.note(key);
            self.own.steps.push(ShardStep {
                description: description.clone(),
                assumes: plan.assumes,
                proves: plan.proves,
                tasks: plan.tasks,
                account: account.numbers(),
            });
            self.progress.publish(self.own.clone().sealed());
            Ok(Visit::Passed)
        })
    }
}
