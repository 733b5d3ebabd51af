//! The passes of a search on syndromes, on all threads. Each thread has a table of its own.
//!
//! Halves with equal syndromes have equal keys, so each pass takes those whose keys have the same lowest digits.

use super::cursor::{Cursor, Halves};
use super::half::Half;
use super::keys::Keys;
use super::split::Split;
use super::table::{SLOT_BYTES, Table};
use super::tails::Tails;
use crate::algebra::Entry;
use crate::base::pause::checkpoint;
use crate::base::resources::workers;
use crate::distance::proofs::dealer::Dealer;
use crate::distance::quarry::{Judge, Quarry};
use std::ops::ControlFlow;

/// The work, in probes, between two looks at the clock and at the other threads.
const STEP: usize = 1 << 16;
/// That of finding a head or filling a slot, and of weighing a match besides its words.
const SMALL_STEP: usize = 16;
const MATCH_STEP: usize = 128;

struct Matching<'a> {
    quarry: &'a Quarry,
    keys: &'a Keys,
    split: &'a Split,
    tabled: Halves<'a>,
    probed: Halves<'a>,
    judge: Judge<'a>,
    /// A task is a share of a pass.
    dealer: &'a Dealer,
}

struct Prober<'a> {
    matching: &'a Matching<'a>,
    table: Table,
    /// The pass that is in the table, if all of it is.
    holds: Option<usize>,
    /// Since the last pause.
    work: usize,
    probes: usize,
    /// The task at hand, and its probes up to that pause.
    task: u64,
    task_probes: u64,
    word: Vec<Entry>,
    scratch: Vec<u64>,
}

/// How a stretch of work ended.
enum Stretch {
    Finished,
    TableFull,
    /// The word is left in the prober.
    Found,
    /// An earlier task has met a word.
    Needless,
}

impl Prober<'_> {
    /// Takes tasks in order, until one meets a word.
    async fn run(mut self) {
        let dealer = self.matching.dealer;
        while let Some(task) = dealer.take(u64::MAX) {
            self.task = task;
            match self.take().await {
                Stretch::Finished => dealer.finish(task, std::mem::take(&mut self.task_probes), 0),
                Stretch::Found => return dealer.meet(task, self.word),
                Stretch::TableFull | Stretch::Needless => return,
            }
        }
    }

    /// Fills the table with the halves of the task's pass and probes its share, as often as it takes to table them all.
    async fn take(&mut self) -> Stretch {
        let (matching, shares, task) = (self.matching, self.matching.split.shares, self.task);
        let (pass, share) = ((task / shares as u64) as usize, (task % shares as u64) as usize);
        let (lanes, mut is_first) = (matching.keys.lanes, true);
        let mut tabled = Cursor::new(&matching.tabled, lanes, pass, 0, 1);
        loop {
            let mut filled = Stretch::Finished;
            if self.holds != Some(pass) {
                self.table.clear();
                let step = if lanes.p == 2 { Self::fill::<true> } else { Self::fill::<false> };
                filled = self.stretch(&mut tabled, step).await;
                self.holds = (is_first && matches!(filled, Stretch::Finished)).then_some(pass);
            }
            if let Stretch::Needless = filled {
                return filled;
            }
            let mut probed = Cursor::new(&matching.probed, lanes, pass, share, shares);
            let step = if lanes.p == 2 { Self::probe::<true> } else { Self::probe::<false> };
            match (filled, self.stretch(&mut probed, step).await) {
                (Stretch::TableFull, Stretch::Finished) => is_first = false,
                (_, end) => return end,
            }
        }
    }

    /// Repeats a step until it breaks, with pauses between.
    async fn stretch(
        &mut self,
        cursor: &mut Cursor<'_>,
        step: fn(&mut Self, &mut Cursor) -> ControlFlow<Stretch>,
    ) -> Stretch {
        loop {
            let (flow, probes) = (step(self, cursor), std::mem::take(&mut self.probes) as u64);
            self.task_probes += probes;
            self.matching.dealer.show(probes);
            if let ControlFlow::Break(end) = flow {
                return end;
            }
            self.work = 0;
            checkpoint().await;
            if !self.matching.dealer.needs(self.task) {
                return Stretch::Needless;
            }
        }
    }

    fn fill<const BINARY: bool>(&mut self, cursor: &mut Cursor) -> ControlFlow<Stretch> {
        let (Matching { keys, quarry, .. }, tails) = (self.matching, &cursor.halves.tails);
        while self.work < STEP {
            self.work += SMALL_STEP;
            if cursor.run.is_empty() {
                if !cursor.advance() {
                    return ControlFlow::Break(Stretch::Finished);
                }
                continue;
            }
            let count = cursor.run.len().min(self.table.room()).min(STEP / MATCH_STEP);
            if count == 0 {
                return ControlFlow::Break(Stretch::TableFull);
            }
            self.table.begin_head(cursor.atoms());
            for (&key, &tail) in tails.keys[cursor.run.start..][..count].iter().zip(&tails.numbers[cursor.run.start..])
            {
                let hash = keys.lanes.hash::<BINARY>(cursor.head, key);
                if quarry.subcode.is_none() || !self.is_needless(hash, cursor.atoms(), tail) {
                    self.table.insert(hash, tail);
                }
            }
            cursor.run.start += count;
            self.work += count * SMALL_STEP;
        }
        ControlFlow::Continue(())
    }

    /// Of the halves with one syndrome, it is enough to keep two that differ by a word outside the subcode: any other
    /// half differs from one of them by such a word too. So the light words of the subcode are never listed.
    fn is_needless(&mut self, hash: u64, head: &[u32], tail: u32) -> bool {
        let (Matching { quarry, keys, tabled: Halves { half, .. }, .. }, mut kept) = (self.matching, 0);
        for slot in self.table.matches(hash) {
            write_difference(
                &mut self.word,
                keys,
                half.entries(head, tail),
                half.entries(self.table.head(slot), slot.tail),
            );
            self.work += MATCH_STEP + self.word.len() * quarry.code.length() / 64;
            if quarry.code.contains(&self.word, &mut self.scratch) {
                kept += 1;
                if kept == 2 || !quarry.includes(&self.word) {
                    return true;
                }
            }
        }
        false
    }

    fn probe<const BINARY: bool>(&mut self, cursor: &mut Cursor) -> ControlFlow<Stretch> {
        let (keys, tails) = (self.matching.keys, &cursor.halves.tails);
        while self.work < STEP {
            if cursor.run.is_empty() && !cursor.advance() {
                return ControlFlow::Break(Stretch::Finished);
            }
            let run = &tails.keys[cursor.run.clone()];
            let passing = self.table.first_passing::<BINARY>(keys.lanes, cursor.head, run);
            let probes = passing.map_or(run.len(), |index| index + 1);
            cursor.run.start += probes;
            (self.probes, self.work) = (self.probes + probes, self.work + probes + SMALL_STEP);
            if let Some(index) = passing {
                let hash = keys.lanes.hash::<BINARY>(cursor.head, run[index]);
                if self.meets_word(hash, cursor.atoms(), tails.numbers[cursor.run.start - 1]) {
                    return ControlFlow::Break(Stretch::Found);
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// Whether a half in the table makes a word with this one that the judge accepts. It is left in `word`.
    fn meets_word(&mut self, hash: u64, head: &[u32], tail: u32) -> bool {
        let Matching { quarry, keys, split, judge, tabled, probed, .. } = self.matching;
        self.table.matches(hash).any(|slot| {
            // Without symmetries, each half in the table meets itself. This tells without decoding it.
            if probed.half.has_atom(head, tail, keys.atoms(slot.tail, 1).sum()) {
                self.work += SMALL_STEP;
                return false;
            }
            let (probed, tabled) =
                (probed.half.entries(head, tail), tabled.half.entries(self.table.head(slot), slot.tail));
            let (dense, rest) = if split.tables_dense { (tabled, probed) } else { (probed, tabled) };
            write_difference(&mut self.word, keys, dense, rest);
            let word = &self.word;
            self.work += MATCH_STEP + word.len() * quarry.code.length() / 64;
            // Halves that share a position make a lighter word.
            let is_apart = |i: usize| word[..i].iter().all(|other| other.0 != word[i].0);
            (1..word.len()).all(is_apart) && quarry.code.contains(word, &mut self.scratch) && judge(word, self.task)
        })
    }
}

fn write_difference<I: Iterator<Item = Entry>>(word: &mut Vec<Entry>, keys: &Keys, first: I, second: I) {
    word.clear();
    word.extend(first.chain(second.map(|(position, entry)| (position, keys.field.neg(entry)))));
}

/// Runs the dealer's tasks of a split. The judge sees the entries of the dense half in their order, and then the others.
pub async fn run(
    quarry: &Quarry,
    keys: &Keys,
    classes: &[u32],
    split: &Split,
    dealer: &Dealer,
    judge: Judge<'_>,
    report: &mut dyn FnMut(),
) {
    split.check(quarry);
    let halves = async |half| Halves { tails: Tails::new(keys, &half, split.digits).await, half };
    let (dense, rest) = (halves(Half::dense(keys, split, classes)).await, halves(Half::rest(keys, split)).await);
    let (tabled, probed) = if split.tables_dense { (dense, rest) } else { (rest, dense) };
    let matching = &Matching { quarry, keys, split, tabled, probed, judge, dealer };
    let worker = || async {
        let (table, word, scratch) = (Table::new(split.slots, matching.tabled.half.depth), Vec::new(), Vec::new());
        Prober { matching, table, holds: None, work: 0, probes: 0, task: 0, task_probes: 0, word, scratch }.run().await
    };
    dealer.employ((workers(SLOT_BYTES * split.slots), u64::MAX), worker, report).await;
}
