//! One step of a proof by enumeration: all messages of some shapes, on one information set.

use super::scan::{Cut, Scan, Sizes};
use super::shape::Shape;
use crate::algebra::{Layout, Systematic};
use crate::base::fingerprint::with_list;
use crate::base::job::Pending;
use crate::distance::bound::Certificate;
use crate::distance::kernels::hamming::filter_width;
use crate::distance::proofs::account::{Finished, Plan};
use crate::distance::proofs::dealer::Dealer;
use crate::distance::proofs::interface::{Meetings, Outline, Purpose, Step, Unit};
use crate::distance::quarry::{Judge, Quarry};

/// Words in the table: as much as stays in a core's second-level cache.
const TABLE_WORDS: f64 = 16384.0;
/// Words that the largest task scans: about a millisecond, for which the other threads may have to wait.
const TASK_WORDS: f64 = 2e6;
/// How many words could be scanned in the time that a judge may take, for each word of a whole row.
const JUDGE_WORDS: f64 = 64.0;
/// The work of weighing in full a word that is counted, for each of its entries.
const ENTRY_WORK: f64 = 50.0;

/// That of comparing a word of a row whose width the kernel does not know, and of adding one in a larger field.
const WIDE_WORD: f64 = 2.5;
const ADDED_WORD: f64 = 80.0;
/// A scan covers only the terms after those that are chosen: about one in so many.
const SCANS_PER_TABLE: f64 = 8.0;

/// Why the messages of a sweep are enough.
pub trait Argument {
    /// Takes note that the sweep met no word, and says how that proves its bound.
    fn record(&self, sweep: &Sweep) -> String;

    fn meetings<'a>(&'a self, sweep: &Sweep) -> Meetings<'a>;
}

#[derive(Clone)]
pub struct Sweep<'a> {
    pub argument: &'a dyn Argument,
    /// The code on the information set with this number.
    pub matrix: &'a Systematic,
    pub set: usize,
    pub shapes: Vec<Shape>,
    /// The sweep meets the words of this weight or less.
    pub most: usize,
    /// The lower bound if it meets none.
    pub proves: usize,
    pub outline: Outline,
    pub sizes: Sizes,
}

/// What both methods expect of their sweeps.
#[derive(Clone, Copy)]
pub struct Estimator<'a> {
    pub quarry: &'a Quarry,
    pub purpose: Purpose,
}

impl Estimator<'_> {
    /// The work of so many messages. About a fifth of a light word's weight is in its message.
    pub fn work(self, messages: f64, most: usize) -> f64 {
        let (field, checks) = (self.quarry.code.field(), self.quarry.code.redundant.len());
        let width = filter_width(field.layout(), field.q(), checks, most * 4 / 5) as f64;
        // The limit on counts is stated in words that are compared.
        if self.purpose == Purpose::Counting {
            return messages * width;
        }
        let scanning = if field.layout() == Layout::Lanes || width > 4.0 { WIDE_WORD * width } else { width };
        if field.layout() != Layout::Lanes {
            return messages * scanning;
        }
        // In a larger field the table has single terms or none, so each scan is short.
        let terms = (self.quarry.code.dimension() * (field.q() - 1)) as f64;
        let scan = if terms * width > TABLE_WORDS { 1.0 } else { terms / SCANS_PER_TABLE };
        messages * (scanning + ADDED_WORD * width / scan.max(1.0))
    }

    /// The further work of counting as many words as a random code has, where one is met for so many `shifts` of it.
    pub fn counting_work(self, weight: usize, shifts: usize) -> f64 {
        if self.purpose == Purpose::Finding {
            return 0.0;
        }
        let (code, q) = (&self.quarry.code, self.quarry.code.field().q() as f64);
        let vectors: f64 = (0..weight).map(|i| ((code.length() - i) as f64 * (q - 1.0) / (i + 1) as f64).ln()).sum();
        let met = (vectors - code.redundant.len() as f64 * q.ln()).exp() / ((q - 1.0) * shifts as f64);
        ENTRY_WORK * weight as f64 * met
    }

    pub fn outline(self, description: String, messages: f64, most: usize) -> Outline {
        let work = self.work(messages, most);
        Outline { description, origin: "met during enumeration", work, trials: messages, unit: Unit::Messages }
    }

    pub fn sizes(self) -> Sizes {
        // A judge may have to see every word of a task.
        let is_judged = self.quarry.subcode.is_some() || self.purpose == Purpose::Counting;
        let task =
            if is_judged { TASK_WORDS / JUDGE_WORDS / self.quarry.code.rest.stride() as f64 } else { TASK_WORDS };
        Sizes { table: TABLE_WORDS, task }
    }
}

impl Sweep<'_> {
    /// The shapes that can give a light word, each with its cut and the number of its tasks.
    fn cuts(&self) -> impl Iterator<Item = (&Shape, Cut, u64)> {
        self.shapes.iter().filter_map(|shape| {
            let cut = Cut::new(self.matrix, shape, self.most, self.sizes)?;
            Some((shape, cut, shape.beginnings(cut.head_depth, self.matrix.field().q(), self.matrix.dimension())))
        })
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
impl<'a> Sweep<'a> {
    pub fn variants(self) -> Vec<Box<dyn Step + 'a>> {
        let sized = |(table, task)| Box::new(Self { sizes: Sizes { table, task }, ..self.clone() }) as _;
        Vec::from([(0.0, 0.0), (0.0, 1e9), (40.0, 400.0), (self.sizes.table, self.sizes.task)].map(sized))
    }
}

impl Step for Sweep<'_> {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn plan(&self) -> Plan {
        assert!(self.proves <= self.most + 1, "a sweep does not see heavier words");
        let (mut tasks, mut messages) = (0u64, 0u64);
        for (shape, _, own) in self.cuts() {
            let all = shape.beginnings(shape.earliest.len(), self.matrix.field().q(), self.matrix.dimension());
            (tasks, messages) = (tasks.saturating_add(own), messages.saturating_add(all));
        }
        Plan { tasks, trials: Some(messages), assumes: 0, proves: self.proves }
    }

    fn run<'a>(&'a self, dealer: &'a Dealer, judge: Option<Judge<'a>>, report: &'a mut dyn FnMut()) -> Pending<'a, ()> {
        Box::pin(async move {
            let mut end = 0u64;
            for (shape, cut, count) in self.cuts() {
                let tasks = end..end.saturating_add(count);
                end = tasks.end;
                if dealer.left(end) > 0 {
                    Scan::new(self.matrix, shape, cut, judge).run(tasks, dealer, report).await;
                }
            }
        })
    }

    fn fingerprint(&self) -> u64 {
        let print = with_list(with_list(0, &[1, self.most]), &self.matrix.information);
        self.cuts().fold(print, |print, (shape, cut, _)| {
            with_list(with_list(print, &shape.earliest), &[shape.anchored.into(), cut.head_depth])
        })
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn segments(&self) -> Vec<crate::distance::proofs::interface::Segment> {
        let (q, dimension) = (self.matrix.field().q(), self.matrix.dimension());
        let segment = |(shape, _, tasks): (&Shape, _, _)| {
            let work = self.outline.work * shape.counts(q, dimension)[0] / self.outline.trials;
            crate::distance::proofs::interface::Segment { tasks, work, setup: 0.0, bytes: 0 }
        };
        self.cuts().map(segment).collect()
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn pass(&self) {
        self.argument.record(self);
    }

    fn certify(&self, finished: &Finished, earlier: f64) -> (Certificate, String) {
        (Certificate::Enumeration { messages: earlier + finished.trials() }, self.argument.record(self))
    }

    fn meetings(&self) -> Meetings<'_> {
        self.argument.meetings(self)
    }
}
