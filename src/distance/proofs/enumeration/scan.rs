//! Tries every message of one shape, on all threads.
//!
//! A message is split in three. Its first terms name a task; a worker loops over the middle ones; and
//! the sums of all possible last terms stand in a table, which the kernel scans.

use super::last_sums::LastSums;
use super::shape::{Beginnings, MOST_TERMS, Shape};
use crate::algebra::{Systematic, Term};
use crate::base::parallel::{share, threads};
use crate::distance::kernels::hamming::{filter_width, first_within};
use crate::distance::proofs::dealer::Dealer;
use crate::distance::quarry::Judge;
use std::ops::{ControlFlow, Range};

/// Filling an entry of the table costs as much as scanning this many.
const FILL_WORDS: f64 = 32.0;
/// The most scans of the table in one task.
const TASK_SCANS: f64 = 4096.0;
/// Fewer messages are not worth a second thread.
const SHARED_MESSAGES: f64 = 1e5;

type Message = [Term; MOST_TERMS];

/// How many words the table may have, and how many the largest task may scan. Any sizes give the same proof.
#[derive(Clone, Copy)]
pub struct Sizes {
    pub table: f64,
    pub task: f64,
}

/// Where the messages of one shape are cut in three.
#[derive(Clone, Copy)]
pub struct Cut {
    /// The terms that name a task, and those before the tabled ones.
    pub head_depth: usize,
    tail_depth: usize,
    /// The words of a row that the kernel compares.
    width: usize,
    /// The most weight outside the information set.
    limit: usize,
    is_shared: bool,
}

impl Cut {
    /// `None` if the messages alone weigh more than `most`.
    pub fn new(code: &Systematic, shape: &Shape, most: usize, sizes: Sizes) -> Option<Self> {
        shape.check(code.dimension());
        let (field, terms) = (code.field(), shape.earliest.len());
        let limit = most.checked_sub(terms)?;
        let width = filter_width(field.layout(), field.q(), code.redundant.len(), limit);
        let counts = shape.counts(field.q(), code.dimension());
        let first_depth = |words: f64| (1..terms).find(|&depth| counts[depth] * width as f64 <= words).unwrap_or(terms);
        let tail_depth = first_depth(sizes.table.min(sizes.task).min(counts[0] * width as f64 / FILL_WORDS));
        let head_depth = first_depth(sizes.task.min(counts[tail_depth] * width as f64 * TASK_SCANS)).min(tail_depth);
        Some(Self { head_depth, tail_depth, width, limit, is_shared: counts[0] >= SHARED_MESSAGES })
    }
}

pub struct Scan<'a> {
    code: &'a Systematic,
    shape: &'a Shape,
    tails: LastSums,
    cut: Cut,
    judge: Option<Judge<'a>>,
}

/// Aligned so that no two threads write to one cache line.
#[repr(align(128))]
struct Worker {
    message: Message,
    /// A partial sum for each depth, then a whole row.
    sums: Vec<u64>,
}

struct Task {
    number: u64,
    tried: u64,
}

impl<'a> Scan<'a> {
    pub fn new(code: &'a Systematic, shape: &'a Shape, cut: Cut, judge: Option<Judge<'a>>) -> Self {
        // Fewer words than a row has can only let too many messages pass, which are then weighed in full.
        assert!((1..=code.rest.stride()).contains(&cut.width), "the kernel compares a part of each row");
        Self { code, shape, tails: LastSums::new(code, shape, cut.tail_depth, cut.width), cut, judge }
    }

    /// Runs the dealer's tasks among these, which are its own.
    pub async fn run(&self, tasks: Range<u64>, dealer: &Dealer, report: &mut dyn FnMut()) {
        let (code, Cut { head_depth, tail_depth, width, is_shared, .. }) = (self.code, self.cut);
        // The slack at both ends keeps other allocations out of a worker's cache lines.
        let (slack, words) = (16, (tail_depth - head_depth + 1) * width + code.rest.stride());
        let worker = |_| Worker { message: [Term::default(); MOST_TERMS], sums: vec![0; words + 2 * slack] };
        let mut workers: Vec<Worker> = (0..if is_shared { threads() } else { 1 }).map(worker).collect();
        let heads = Beginnings::new(self.shape, head_depth, code.field().q(), code.dimension());
        let work = |Worker { message, sums }: &mut Worker, task: u64| {
            let (sums, mut own) = (&mut sums[slack..], Task { number: task, tried: 0 });
            heads.unrank(task - tasks.start, &mut message[..head_depth]);
            code.encode_rest(&message[..head_depth], &mut sums[..width]);
            let flow = self.complete(head_depth, message, sums, &mut own);
            if flow.is_break() {
                dealer.meet(task, code.encode(&message[..self.shape.earliest.len()]));
            } else {
                dealer.show(own.tried);
                dealer.finish(task, own.tried, 0);
            }
            flow
        };
        share(std::iter::from_fn(|| dealer.take(tasks.end)), &mut workers, work, |_| report()).await;
    }

    /// Completes the first `depth` terms, whose sum is at the start of `sums`, in every way. Breaks at a light word.
    fn complete(&self, depth: usize, message: &mut Message, sums: &mut [u64], task: &mut Task) -> ControlFlow<()> {
        let (field, from) = (self.code.field(), message[depth - 1].row + 1);
        let (sum, deeper) = sums.split_at_mut(self.cut.width);
        if depth == self.cut.tail_depth {
            return self.scan(from, message, sum, deeper, task);
        }
        for row in self.shape.rows(depth, from, self.code.dimension()) {
            for factor in field.nonzero_elements() {
                message[depth] = Term { row, factor };
                deeper.iter_mut().zip(&*sum).for_each(|(copy, word)| *copy = *word);
                field.add_row(&mut deeper[..self.cut.width], self.code.rest.row(row), factor);
                self.complete(depth + 1, message, deeper, task)?;
            }
        }
        ControlFlow::Continue(())
    }

    #[inline]
    fn scan(
        &self,
        from: usize,
        message: &mut Message,
        sum: &[u64],
        scratch: &mut [u64],
        task: &mut Task,
    ) -> ControlFlow<()> {
        let (field, terms) = (self.code.field(), self.shape.earliest.len());
        let mut index = self.tails.starts[0][from];
        task.tried += (self.tails.starts[0][self.code.dimension()].max(1) - index) as u64;
        while let Some(hit) =
            first_within(field.layout(), sum, &self.tails.sums[index * self.cut.width..], self.cut.limit as u32)
        {
            self.tails.decode(index + hit, field.q(), &mut message[self.cut.tail_depth..terms]);
            let rest = &mut scratch[..self.code.rest.stride()];
            self.code.encode_rest(&message[..terms], rest);
            let accepts =
                |judge: Judge| judge(&self.code.entries(&message[..terms], rest).collect::<Vec<_>>(), task.number);
            if field.layout().weight(rest) <= self.cut.limit && self.judge.is_none_or(accepts) {
                return ControlFlow::Break(());
            }
            index += hit + 1;
        }
        ControlFlow::Continue(())
    }
}
