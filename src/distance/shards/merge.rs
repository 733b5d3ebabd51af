//! Puts the shards of a proof together, or says which are still wanted.

use super::course::{Visit, Visitor, follow};
use super::plan::ProofPlan;
use super::shard::Shard;
use crate::algebra::{Element, weight};
use crate::base::error::{Error, Result, invalid};
use crate::base::job::Pending;
use crate::base::text::joined;
use crate::distance::bound::{Bound, Certificate};
use crate::distance::proofs::account::Account;
use crate::distance::proofs::dealer::Outcome;
use crate::distance::proofs::interface::Step;
use crate::distance::quarry::{Quarry, Sought};
use crate::distance::rounds::distance::Distance;

/// The hunt for a word that makes the bound exact gets as much work as the proof had, within these limits: some seconds at most.
const HUNT: [f64; 2] = [2e8, 1e10];

/// Numbers that ascend, as `sbatch --array` takes them: "0,3-5".
fn as_array(numbers: &[u64]) -> String {
    let run = |run: &[u64]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => joined(run, ""),
    };
    joined(numbers.chunk_by(|a, b| a + 1 == *b).map(run), ",")
}

impl Shard {
    fn is_sound(&self) -> bool {
        self.shard < self.shards && self.clone().sealed() == *self
    }

    /// The shards to run again, in the form that `sbatch --array` takes: those of the commonest plan among these that
    /// are missing, damaged or unfinished. `None` if there are none.
    pub fn wanted(shards: &[Self]) -> Option<String> {
        let usual = Self::usual(shards)?;
        let is_done = |shard: &&Self| shard.plan == usual.plan && shard.finished && shard.is_sound();
        let done = std::collections::BTreeSet::from_iter(shards.iter().filter(is_done).map(|shard| shard.shard));
        let wanted = Vec::from_iter((0..usual.shards.min(1 << 20)).filter(|number| !done.contains(number)));
        (!wanted.is_empty()).then(|| as_array(&wanted))
    }

    /// The first of those that are undamaged and of the commonest plan.
    pub fn usual(shards: &[Self]) -> Option<&Self> {
        let mut sound = Vec::from_iter(shards.iter().filter(|shard| shard.is_sound()));
        sound.sort_by_key(|shard| &shard.plan);
        sound.chunk_by(|a, b| a.plan == b.plan).rev().max_by_key(|same| same.len()).map(|same| same[0])
    }
}

/// One of them, if they are of one plan, and each is there once and finished.
fn complete(shards: &[Shard]) -> Result<&Shard> {
    let Some(usual) = Shard::usual(shards) else {
        return Err(invalid!("shards", "There is no undamaged shard to merge."));
    };
    let mut faults = Vec::new();
    let mut list = |fault: &str, numbers: &mut dyn Iterator<Item = u64>| {
        let numbers = Vec::from_iter(std::collections::BTreeSet::from_iter(numbers));
        faults.extend((!numbers.is_empty()).then(|| format!("{fault}: {}.", as_array(&numbers))));
    };
    let (sound, damaged): (Vec<_>, Vec<_>) = shards.iter().partition(|shard| shard.is_sound());
    let (mut own, others): (Vec<&Shard>, Vec<_>) = sound.into_iter().partition(|shard| shard.plan == usual.plan);
    own.sort_by_key(|shard| shard.shard);
    let is_there = |number: &u64| own.binary_search_by_key(number, |shard| shard.shard).is_ok();
    let is_replaced = |number: &u64| damaged.iter().chain(&others).any(|shard| shard.shard == *number);
    list("Damaged", &mut damaged.iter().map(|shard| shard.shard));
    list("Of another plan", &mut others.iter().map(|shard| shard.shard));
    list(
        "There more than once",
        &mut own.windows(2).filter(|two| two[0].shard == two[1].shard).map(|two| two[0].shard),
    );
    list("Unfinished", &mut own.iter().filter(|shard| !shard.finished).map(|shard| shard.shard));
    list("Missing", &mut (0..usual.shards.min(1 << 20)).filter(|number| !is_there(number) && !is_replaced(number)));
    if faults.is_empty() {
        return Ok(usual);
    }
    let remedy = Shard::wanted(shards).map_or("Leave those out.".into(), |array| format!("Run again: --array={array}"));
    Err(invalid!("shards", "These are not the {} shards of one proof. {} {remedy}", usual.shards, faults.join(" ")))
}

/// That of a shard which is sealed and yet wrong, as after a fault of its machine.
fn unsound(shard: Option<&Shard>, fault: &str) -> Error {
    match shard {
        Some(Shard { shard, .. }) => invalid!("shards", "Shard {shard} {fault}. Run again: --array={shard}"),
        None => invalid!("shards", "The shards {fault}. Run them all again."),
    }
}

struct Merging<'a> {
    shards: &'a [Shard],
    step: usize,
    hunting_work: f64,
}

impl Visitor for Merging<'_> {
    fn visit<'a>(&'a mut self, _: &'a Quarry, step: &'a dyn Step) -> Pending<'a, Result<Visit>> {
        Box::pin(async move {
            let mut accounts = Vec::new();
            for shard in self.shards {
                match shard.steps.get(self.step) {
                    Some(own) => accounts.push(&own.account[..]),
                    None if shard.witness.is_some() => return Ok(Visit::Last),
                    None => return Err(unsound(Some(shard), "lacks a step")),
                }
            }
            self.step += 1;
            let whole = Account::of_all(&accounts).filter(|whole| whole.fulfils(step.plan()));
            Ok(Visit::Ended(Outcome::Account(whole.ok_or_else(|| unsound(None, "do not add up to their plan"))?)))
        })
    }

    fn hunting_work(&self) -> f64 {
        self.hunting_work
    }
}

pub async fn merge(sought: Sought, shards: &[Shard]) -> Result<Distance> {
    let first = complete(shards)?;
    let plan = ProofPlan::new(&sought, first.weight as u64, first.shards).await?.runnable()?;
    if plan.plan != first.plan {
        return Err(invalid!("shards", "These shards are of another code, or of a release that plans otherwise."));
    }
    let mut words = Vec::new();
    for shard in shards {
        let Some(word) = &shard.witness else { continue };
        let is_word = word.len() == sought.code.length && word.iter().all(|&entry| sought.code.size.q > entry.into());
        let word = Vec::from_iter(word.iter().map(|&entry| Element(entry)));
        if !is_word || weight(&word) > first.weight || !sought.includes(&word).await {
            return Err(unsound(Some(shard), "has a witness that is none of the words sought"));
        }
        words.push((weight(&word), shard.shard, word));
    }
    let hunting_work = if words.is_empty() { plan.work.clamp(HUNT[0], HUNT[1]) } else { 0.0 };
    let mut found = follow(sought, first.weight, &mut Merging { shards, step: 0, hunting_work }).await?;
    if let Some((weight, shard, word)) = words.into_iter().min_by_key(|word| (word.0, word.1)) {
        if Some(weight) < found.lower {
            return Err(unsound(None, "rule out a word that one of them has met"));
        } else if Some(weight) < found.upper || Some(weight) == found.upper && found.witness.is_none() {
            let reason = format!("A word of weight {weight}, met by shard {shard}, passes every parity check.");
            found.upper_bound = Some(Bound::new(weight, Certificate::Word, reason));
            (found.upper, found.witness, found.exact) = (Some(weight), Some(word), Some(weight) == found.lower);
        }
    }
    Ok(found)
}
