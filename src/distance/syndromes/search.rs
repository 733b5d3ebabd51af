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
use crate::base::parallel::{outcomes, threads};
use crate::base::pause::checkpoint;
use crate::distance::quarry::{Judge, Quarry};
use std::future::poll_fn;
use std::ops::ControlFlow;
use std::pin::pin;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

/// The most bytes of all tables together. Threads that would need more stay idle.
const TABLE_BYTES: usize = 108 << 20;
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
    next_task: AtomicUsize,
    /// No task from this one on is needed.
    end: AtomicUsize,
    probes: AtomicU64,
}

struct Prober<'a> {
    matching: &'a Matching<'a>,
    table: Table,
    /// The pass that is in the table, if all of it is.
    holds: Option<usize>,
    work: usize,
    probes: usize,
    word: Vec<Entry>,
    scratch: Vec<u64>,
}

/// How a stretch of work ended.
enum Stretch {
    Finished,
    TableFull,
    Found,
}

impl Prober<'_> {
    /// Takes tasks in order until one meets a word, which it returns with the task's number.
    async fn run(mut self) -> Option<(usize, Vec<Entry>)> {
        loop {
            let task = self.matching.next_task.fetch_add(1, Relaxed);
            if task >= self.matching.end.load(Relaxed) {
                return None;
            }
            let found = self.take(task).await;
            self.matching.probes.fetch_add(std::mem::take(&mut self.probes) as u64, Relaxed);
            if found? {
                self.matching.end.fetch_min(task, Relaxed);
                return Some((task, self.word));
            }
        }
    }

    /// Says whether the task met a word. `None` if an earlier one has.
    async fn take(&mut self, task: usize) -> Option<bool> {
        let (matching, shares) = (self.matching, self.matching.split.shares);
        let (pass, is_binary) = (task / shares, matching.keys.lanes.p == 2);
        let mut tabled = Cursor::new(&matching.tabled, matching.keys.lanes, pass, 0, 1);
        for fill in 0.. {
            let mut is_last = true;
            if self.holds != Some(pass) {
                self.table.clear();
                let step = if is_binary { Self::fill::<true> } else { Self::fill::<false> };
                is_last = matches!(self.stretch(task, &mut tabled, step).await?, Stretch::Finished);
                self.holds = (is_last && fill == 0).then_some(pass);
            }
            let mut probed = Cursor::new(&matching.probed, matching.keys.lanes, pass, task % shares, shares);
            let step = if is_binary { Self::probe::<true> } else { Self::probe::<false> };
            if let Stretch::Found = self.stretch(task, &mut probed, step).await? {
                return Some(true);
            } else if is_last {
                break;
            }
        }
        Some(false)
    }

    /// Repeats a step until it breaks, with pauses between. `None` if the task is no longer needed.
    async fn stretch(
        &mut self,
        task: usize,
        cursor: &mut Cursor<'_>,
        step: fn(&mut Self, &mut Cursor) -> ControlFlow<Stretch>,
    ) -> Option<Stretch> {
        loop {
            if let ControlFlow::Break(end) = step(self, cursor) {
                return Some(end);
            }
            self.work = 0;
            self.matching.probes.fetch_add(std::mem::take(&mut self.probes) as u64, Relaxed);
            checkpoint().await;
            if task >= self.matching.end.load(Relaxed) {
                return None;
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
            (1..word.len()).all(is_apart) && quarry.code.contains(word, &mut self.scratch) && judge(word)
        })
    }
}

fn write_difference<I: Iterator<Item = Entry>>(word: &mut Vec<Entry>, keys: &Keys, first: I, second: I) {
    word.clear();
    word.extend(first.chain(second.map(|(position, entry)| (position, keys.field.neg(entry)))));
}

pub async fn find_word(
    quarry: &Quarry,
    keys: &Keys,
    classes: &[u32],
    split: &Split,
    judge: Judge<'_>,
    report: &mut dyn FnMut(u64),
) -> Option<Vec<Entry>> {
    let halves = async |half| Halves { tails: Tails::new(keys, &half, split.digits).await, half };
    let (dense, rest) = (halves(Half::dense(keys, split, classes)).await, halves(Half::rest(keys, split)).await);
    let (tabled, probed) = if split.tables_dense { (dense, rest) } else { (rest, dense) };
    let tasks = (keys.lanes.p as usize).pow(split.digits as u32) * split.shares;
    let (next_task, end, probes) = (0.into(), tasks.into(), 0.into());
    let matching = &Matching { quarry, keys, split, tabled, probed, judge, next_task, end, probes };
    let worker = async |_| {
        let table = Table::new(split.slots, matching.tabled.half.depth);
        Prober { matching, table, holds: None, work: 0, probes: 0, word: Vec::new(), scratch: Vec::new() }.run().await
    };
    let workers = threads().min(tasks).min(TABLE_BYTES / (split.slots * SLOT_BYTES));
    let mut running = pin!(outcomes((0..workers).map(worker)));
    let found = poll_fn(|context| {
        let poll = running.as_mut().poll(context);
        report(matching.probes.load(Relaxed));
        poll
    });
    // The earliest task's word, so that the answer does not depend on the number of threads.
    found.await.into_iter().flatten().min_by_key(|&(task, _)| task).map(|(_, word)| word)
}
