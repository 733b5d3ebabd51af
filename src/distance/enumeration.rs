//! Tries every message of one shape, on all threads.
//!
//! A message is split in three. Its first terms name a task; a worker loops over the middle ones; and
//! the sums of all possible last terms stand in a table, which the kernel scans.

use super::kernel::{filter_width, first_within};
use super::quarry::Judge;
use crate::algebra::{Element, Entry, Systematic, Term};
use crate::base::parallel::{share, threads};
use std::ops::ControlFlow;

/// The most terms of a message. No search that could end comes near it.
pub const MOST_TERMS: usize = 48;
/// Words in the table: as much as stays in a core's second-level cache.
const TABLE_WORDS: f64 = 16384.0;
/// Words that the largest task scans: about a millisecond, for which the other threads may have to wait.
const TASK_WORDS: f64 = 2e6;
/// How many words could be scanned in the time that a judge may take, for each word of a whole row.
const JUDGE_WORDS: f64 = 64.0;
/// Filling an entry of the table costs as much as scanning this many.
const FILL_WORDS: f64 = 32.0;
/// The most scans of the table in one task.
const TASK_SCANS: f64 = 4096.0;
/// Fewer messages are not worth a second thread.
const SHARED_MESSAGES: f64 = 1e5;

type Message = [Term; MOST_TERMS];

/// One step of a proof by enumeration.
pub struct Sweep {
    /// Which information set to use.
    pub set: usize,
    pub shapes: Vec<Shape>,
    /// The sweep ends early at a word of this weight or less.
    pub most: usize,
    /// The lower bound if it meets none.
    pub proves: usize,
    pub messages: f64,
    pub description: String,
}

/// The messages whose j-th non-zero entry is at `earliest[j]` or later, the first being 1.
#[derive(Clone, Debug)]
pub struct Shape {
    pub earliest: Vec<usize>,
    /// Whether the first term is at row 0.
    pub anchored: bool,
}

impl Shape {
    /// The rows for term `depth`, given that it comes at `from` or later and leaves room for the rest.
    fn rows(&self, depth: usize, from: usize, dimension: usize) -> std::ops::Range<usize> {
        let end = (dimension + depth + 1).saturating_sub(self.earliest.len());
        self.earliest[depth].max(from)..if depth == 0 && self.anchored { end.min(1) } else { end }
    }

    /// For each depth, the number of ways to choose the terms from there on.
    pub fn counts(&self, q: usize, dimension: usize) -> Vec<f64> {
        let mut from_row = vec![1.0; dimension + 1];
        let mut counts = vec![1.0; self.earliest.len() + 1];
        for depth in (0..self.earliest.len()).rev() {
            let (rows, factors) = (self.rows(depth, 0, dimension), if depth == 0 { 1.0 } else { q as f64 - 1.0 });
            let (mut total, mut later) = (0.0, 0.0);
            for row in (0..=dimension).rev() {
                total += if rows.contains(&row) { factors * later } else { 0.0 };
                later = std::mem::replace(&mut from_row[row], total);
            }
            counts[depth] = total;
        }
        counts
    }
}

/// The negated sums of the last terms, sorted by the row of the first of them.
struct LastSums {
    sums: Vec<u64>,
    /// For each of those terms, and each row, the number of sums whose term lies before that row.
    starts: Vec<Vec<usize>>,
}

impl LastSums {
    fn new(code: &Systematic, shape: &Shape, first_depth: usize, width: usize) -> Self {
        let (field, dimension) = (code.field(), code.dimension());
        let mut tails = Self { sums: vec![0; width], starts: vec![vec![0; dimension + 1]] };
        for depth in (first_depth..shape.earliest.len()).rev() {
            let (mut sums, mut starts) = (Vec::new(), vec![0]);
            for row in 0..dimension {
                if shape.rows(depth, 0, dimension).contains(&row) {
                    for factor in field.nonzero_elements() {
                        let end = sums.len();
                        sums.extend_from_slice(&tails.sums[tails.starts[0][row + 1] * width..]);
                        sums[end..]
                            .chunks_exact_mut(width)
                            .for_each(|sum| field.add_row(sum, code.rest.row(row), field.neg(factor)));
                    }
                }
                starts.push(sums.len() / width);
            }
            tails.sums = sums;
            tails.starts.insert(0, starts);
        }
        tails
    }

    /// Writes the terms of the sum at `index`.
    fn decode(&self, mut index: usize, q: usize, terms: &mut [Term]) {
        for (term, levels) in terms.iter_mut().zip(self.starts.windows(2)) {
            let row = levels[0].partition_point(|&start| start <= index) - 1;
            let (offset, each) = (index - levels[0][row], (levels[0][row + 1] - levels[0][row]) / (q - 1));
            *term = Term { row, factor: Element((offset / each + 1) as u16) };
            index = levels[1][row + 1] + offset % each;
        }
    }
}

struct Enumeration<'a> {
    code: &'a Systematic,
    shape: &'a Shape,
    tails: LastSums,
    tail_depth: usize,
    width: usize,
    /// The most weight outside the information set.
    limit: usize,
    judge: Option<Judge<'a>>,
}

/// Aligned so that no two threads write to one cache line.
#[repr(align(128))]
struct Worker {
    message: Message,
    /// A partial sum for each depth, then a whole row.
    sums: Vec<u64>,
    tried: u64,
    found: Option<(u64, Message)>,
}

impl Enumeration<'_> {
    /// The first `depth` terms of all messages, in lexicographic order.
    fn heads(&self, depth: usize) -> impl Iterator<Item = Message> + Send {
        let (shape, dimension, q) = (self.shape, self.code.dimension(), self.code.field().q());
        let filled = move |mut head: Message, from: usize| {
            for at in from..depth {
                let after = if at == 0 { 0 } else { head[at - 1].row + 1 };
                head[at] = Term { row: shape.rows(at, after, dimension).next()?, factor: Element::ONE };
            }
            Some(head)
        };
        std::iter::successors(filled([Term::default(); MOST_TERMS], 0), move |&(mut head)| {
            let at = (0..depth).rev().find_map(|at| {
                let Term { row, factor } = head[at];
                head[at] = match at > 0 && usize::from(factor.0) + 1 < q {
                    true => Term { row, factor: Element(factor.0 + 1) },
                    false => Term { row: shape.rows(at, row + 1, dimension).next()?, factor: Element::ONE },
                };
                Some(at)
            })?;
            filled(head, at + 1)
        })
    }

    /// Completes the first `depth` terms, whose sum is at the start of `sums`, in every way. Breaks at a light word.
    fn complete(&self, depth: usize, message: &mut Message, sums: &mut [u64], tried: &mut u64) -> ControlFlow<()> {
        let (field, from) = (self.code.field(), message[depth - 1].row + 1);
        let (sum, deeper) = sums.split_at_mut(self.width);
        if depth == self.tail_depth {
            return self.scan(from, message, sum, deeper, tried);
        }
        for row in self.shape.rows(depth, from, self.code.dimension()) {
            for factor in field.nonzero_elements() {
                message[depth] = Term { row, factor };
                deeper.iter_mut().zip(&*sum).for_each(|(copy, word)| *copy = *word);
                field.add_row(&mut deeper[..self.width], self.code.rest.row(row), factor);
                self.complete(depth + 1, message, deeper, tried)?;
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
        tried: &mut u64,
    ) -> ControlFlow<()> {
        let (field, terms) = (self.code.field(), self.shape.earliest.len());
        let mut index = self.tails.starts[0][from];
        *tried += (self.tails.starts[0][self.code.dimension()].max(1) - index) as u64;
        while let Some(hit) =
            first_within(field.layout(), sum, &self.tails.sums[index * self.width..], self.limit as u32)
        {
            self.tails.decode(index + hit, field.q(), &mut message[self.tail_depth..terms]);
            let rest = &mut scratch[..self.code.rest.stride()];
            self.code.encode_rest(&message[..terms], rest);
            let accepts = |judge: Judge| judge(&self.code.entries(&message[..terms], rest).collect::<Vec<_>>());
            if field.layout().weight(rest) <= self.limit && self.judge.is_none_or(accepts) {
                return ControlFlow::Break(());
            }
            index += hit + 1;
        }
        ControlFlow::Continue(())
    }
}

/// The first light word of a sweep that the judge, if there is one, accepts. `report` hears how many messages have
/// been tried.
pub async fn find_word(
    code: &Systematic,
    sweep: &Sweep,
    judge: Option<Judge<'_>>,
    report: &mut dyn FnMut(u64),
) -> Option<Vec<Entry>> {
    let mut tried = 0;
    for shape in &sweep.shapes {
        let before = tried;
        let mut report_all = |own: u64| {
            tried = before + own;
            report(tried);
        };
        if let Some(word) = find_in_shape(code, shape, sweep.most, judge, &mut report_all).await {
            return Some(word);
        }
    }
    None
}

async fn find_in_shape(
    code: &Systematic,
    shape: &Shape,
    most: usize,
    judge: Option<Judge<'_>>,
    report: &mut dyn FnMut(u64),
) -> Option<Vec<Entry>> {
    let (field, terms) = (code.field(), shape.earliest.len());
    let limit = most.checked_sub(terms)?;
    let width = filter_width(field.layout(), field.q(), code.redundant.len(), limit);
    let counts = shape.counts(field.q(), code.dimension());
    let first_depth = |words: f64| (1..terms).find(|&depth| counts[depth] * width as f64 <= words).unwrap_or(terms);
    // A judge may have to see every word of a task.
    let task_words = if judge.is_some() { TASK_WORDS / JUDGE_WORDS / code.rest.stride() as f64 } else { TASK_WORDS };
    let tail_depth = first_depth(TABLE_WORDS.min(task_words).min(counts[0] * width as f64 / FILL_WORDS));
    let head_depth = first_depth(task_words.min(counts[tail_depth] * width as f64 * TASK_SCANS)).min(tail_depth);
    let search = Enumeration {
        code,
        shape,
        tails: LastSums::new(code, shape, tail_depth, width),
        tail_depth,
        width,
        limit,
        judge,
    };

    // The slack at both ends keeps other allocations out of a worker's cache lines.
    let (slack, words) = (16, (tail_depth - head_depth + 1) * width + code.rest.stride());
    let worker =
        |_| Worker { message: [Term::default(); MOST_TERMS], sums: vec![0; words + 2 * slack], tried: 0, found: None };
    let mut workers: Vec<Worker> = (0..if counts[0] < SHARED_MESSAGES { 1 } else { threads() }).map(worker).collect();
    let work = |worker: &mut Worker, (task, head): (u64, Message)| {
        let sums = &mut worker.sums[slack..];
        worker.message = head;
        code.encode_rest(&head[..head_depth], &mut sums[..width]);
        let flow = search.complete(head_depth, &mut worker.message, sums, &mut worker.tried);
        if flow.is_break() {
            worker.found = Some((task, worker.message));
        }
        flow
    };
    let tasks = (0..).zip(search.heads(head_depth));
    share(tasks, &mut workers, work, |workers| report(workers.iter().map(|worker| worker.tried).sum())).await;
    // The earliest task's word, so that the answer does not depend on the number of threads.
    let (_, message) = workers.iter().filter_map(|worker| worker.found).min_by_key(|&(task, _)| task)?;
    Some(code.encode(&message[..terms]))
}
