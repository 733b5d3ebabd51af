//! The cheapest design for a weight, by estimated work. A wrong estimate costs only time: the search asserts all that
//! it assumes of a design. Only arithmetic and square roots are used, which round alike on every machine.

use super::circle::Circle;
use super::design::{Design, Staircase, Tuning};
use super::lists::KEPT_HEADS;
use super::parts::Parts;
use super::sums::{MOST_WORDS, Packing};
use super::table::span;
use crate::algebra::FieldSize;
use crate::distance::proofs::cycle_lemma::binomial;
use crate::distance::proofs::interface::Segment;
use std::rc::Rc;

/// The most entries in a window. No search that could end comes near it.
const MOST_ENTRIES: usize = 64;
/// The most bytes of the sums in a table.
const TABLE_BYTES: f64 = (4 << 20) as f64;
/// Room in the table for passes that hold more than their part.
const SLACK: f64 = 1.125;
const SPARE_SLOTS: f64 = 256.0;
/// The work of a task, where shares can keep it that small: about 20 ms.
const TASK: f64 = 4e7;
/// Threads want this many tasks, if each can have this much work.
const ENOUGH_TASKS: f64 = 16.0;
const LEAST_TASK: f64 = 5e5;
/// The windows whose staircases are worked out.
const SHORTLIST: usize = 6;
/// Moving the steps one by one saves about a third. It pays for the best window from this work on, and for the next ones from those.
const POLISHED_FROM: [f64; 3] = [5e7, 2e9, 4e9];
/// Nobody will run that, and polishing so many steps would hold up other requests.
const UNPOLISHED_FROM: f64 = 1e17;
/// About how many times more parts a staircase lists than one perfect cut would.
const UNEVENNESS: f64 = 5.0;

/// About what a sum spends on its checks, in bits, and on its marks.
const BUCKET_BITS: usize = 13;
const MARKS: usize = 3;

// What each step costs, in the planner's operations on words.
const TABLED: f64 = 10.0;
const PROBED: f64 = 7.0;
const MATCH: f64 = 1.3;
/// The comparisons for each match, with those in neighbouring buckets.
const SPANNED: f64 = 1.5;
const HEAD: f64 = 55.0;
const WALKED_HEAD: f64 = 40.0;
const TAIL: f64 = 70.0;
const START: f64 = 6.0;
const ATOM: f64 = 800.0;
const WEIGHING: f64 = 1500.0;
const CUT: f64 = 1e5;
/// How much dearer a part is in a table of up to so many bytes of sums.
const SLOWDOWNS: [(f64, f64); 5] = [(1.3e5, 1.0), (2.6e5, 1.15), (5.2e5, 1.35), (2.1e6, 1.7), (f64::INFINITY, 3.0)];

/// A circle, with the places of its earliest information set from the first start.
pub struct Course {
    pub circle: Rc<Circle>,
    pub pivots: Vec<usize>,
}

pub struct Costing {
    pub size: FieldSize,
    pub length: usize,
    pub dimension: usize,
    pub most: usize,
    /// The most bytes of the tails of one side with their starts.
    pub side_bytes: f64,
}

/// A window, with what does not depend on its steps.
struct Candidate<'a> {
    course: &'a Course,
    staircase: Staircase,
    /// What the window can hold.
    patterns: Parts,
    words: usize,
    /// The work of a part, against a binary one of one word; that of a comparison; and the chance that a pair matches.
    effort: f64,
    matched: f64,
    chance: f64,
    /// The choices on the strays.
    strays: f64,
}

/// One way to list the parts of a side: the depth of its heads and their number, and what it takes once and in all passes.
#[derive(Default)]
struct Listing {
    depth: usize,
    heads: f64,
    setup: f64,
    work: f64,
    bytes: f64,
}

impl Costing {
    fn q(&self) -> f64 {
        self.size.q as f64
    }

    /// Less than any design takes, and far quicker to estimate: it covers the messages of a few entries.
    pub fn least_work(&self) -> f64 {
        let (k, entries) = (self.dimension as f64, self.most as u64 * self.dimension as u64 / self.length as u64);
        let messages: f64 = (1..entries).map(|i| (k - i as f64) / (i + 1) as f64 * (self.q() - 1.0)).product();
        CUT + 2.0 * PROBED * (messages / self.q()).sqrt()
    }

    /// For each width up to `widest`, how many patterns a window can hold.
    fn patterns(&self, circle: &Circle, widest: usize) -> Vec<f64> {
        let (earliest, mut totals) = (circle.earliest(self.most, widest), vec![1.0]);
        let mut with = vec![0.0; earliest.len() + 1];
        with[0] = 1.0;
        for place in 0..widest {
            for entry in (0..earliest.partition_point(|&first| first <= place)).rev() {
                with[entry + 1] += with[entry] * (self.q() - 1.0);
            }
            with[0] = f64::from(u8::from(!circle.is_anchored()));
            totals.push(with.iter().sum());
        }
        totals
    }

    /// The chance that a random sum of so many symbols has at most `limit` non-zero ones.
    fn chance(&self, symbols: usize, limit: usize) -> f64 {
        let (mut term, mut sum) = (self.q().powi(-(symbols as i32)), 0.0);
        for weight in 0..=limit.min(symbols) {
            sum += term;
            term *= (symbols - weight) as f64 / (weight + 1) as f64 * (self.q() - 1.0);
        }
        sum
    }

    /// The words of a sum, and the work of a part and of a match with them.
    fn words(&self, width: usize, entries: usize) -> (usize, f64, f64) {
        let (packing, checks) = (Packing::new(self.size, 1), width - self.dimension);
        let arithmetic = if self.size.p > 2 { 1.6 } else { 1.0 } * if self.size.q > 2 { 1.3 } else { 1.0 };
        let with = |words: usize| {
            let taken = checks.min(BUCKET_BITS.div_ceil(self.size.q.ilog2() as usize)) + MARKS;
            let symbols = (words * packing.per_word()).saturating_sub(taken).min(self.length - width);
            let near = self.chance(symbols, (self.most - entries + 1).min(self.most));
            (words, arithmetic * (0.55 + 0.45 * words as f64), arithmetic * words as f64 * MATCH + near * WEIGHING)
        };
        let work = |&(_, effort, matched): &(usize, f64, f64)| effort * (TABLED + PROBED) + 2.0 * matched;
        [2, MOST_WORDS]
            .into_iter()
            .map(with)
            .fold(with(1), |best, own| if work(&own) < work(&best) { own } else { best })
    }

    fn strays(&self, course: &Course, width: usize) -> f64 {
        self.q().powi((self.dimension - course.pivots.iter().filter(|&&place| place < width).count()) as i32)
    }

    /// The windows that look best before they are cut, the best first.
    fn shortlist<'a>(&self, courses: &'a [Course]) -> Vec<Candidate<'a>> {
        let mut best: Vec<(f64, &Course, usize)> = Vec::new();
        for course in courses {
            let circle = &course.circle;
            let widest = circle.order.len().min(self.dimension + 56 / self.size.q.ilog2() as usize);
            let earliest = circle.earliest(self.most, widest);
            let widest = earliest.get(MOST_ENTRIES).map_or(widest, |&place| place);
            for (width, patterns) in self.patterns(circle, widest).into_iter().enumerate().skip(self.dimension) {
                let (_, effort, matched) = self.words(width, earliest.partition_point(|&place| place < width));
                let listing = UNEVENNESS * effort * (TABLED + PROBED) * patterns.sqrt() / (self.q() - 1.0);
                let matching = matched * patterns / (self.q() - 1.0) / self.q().powi((width - self.dimension) as i32);
                let work = circle.starts() as f64 * (CUT + listing + 1.5 * matching) * self.strays(course, width);
                best.insert(best.partition_point(|other| other.0 <= work), (work, course, width));
                best.truncate(SHORTLIST);
            }
        }
        best.into_iter().map(|(_, course, width)| self.candidate(course, width)).collect()
    }

    fn candidate<'a>(&self, course: &'a Course, width: usize) -> Candidate<'a> {
        let staircase = Staircase::new(&course.circle, self.most, width, self.size.q - 1);
        let patterns =
            Parts::new(staircase.earliest.iter().map(|&first| first..width).collect(), true, self.size.q - 1);
        let (words, effort, matched) = self.words(width, patterns.places.len());
        let chance = 1.0 / (self.q() - 1.0) / self.q().powi((width - self.dimension) as i32);
        Candidate { course, staircase, patterns, words, effort, matched, chance, strays: self.strays(course, width) }
    }

    /// The cheapest design, if some window holds few enough entries.
    pub fn design(&self, courses: &[Course]) -> Option<Design> {
        let mut ranked: Vec<(f64, Candidate)> = Vec::new();
        for mut candidate in self.shortlist(courses) {
            let work = candidate.level();
            ranked.insert(ranked.partition_point(|other| other.0 <= work), (work, candidate));
        }
        let least = ranked.first()?.0;
        for ((work, candidate), _) in
            ranked.iter_mut().zip(POLISHED_FROM).filter(|&(_, from)| from < least && least < UNPOLISHED_FROM)
        {
            *work = candidate.polish(*work);
        }
        let (_, candidate) = ranked.into_iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
        let (circle, stairs) = (candidate.course.circle.clone(), &candidate.staircase);
        let (tunings, cuts): (Vec<_>, Vec<_>) = stairs.cuts().map(|cut| self.tune(&candidate, cut)).unzip();
        let frame = (self.dimension * (self.length - self.dimension)) as f64 * 16.0;
        let work = circle.starts() as f64 * (frame + cuts.iter().map(|cut| cut.setup + cut.work).sum::<f64>());
        Some(Design { circle, most: self.most, staircase: candidate.staircase, tunings, cuts, work })
    }

    /// The cheapest way to match the parts of a cut, and its work.
    fn tune(&self, candidate: &Candidate, cut: usize) -> (Tuning, Segment) {
        let (Candidate { staircase: stairs, words, effort, matched, strays, .. }, q) = (candidate, self.q());
        let sides = [stairs.left(cut), stairs.right(cut)];
        let [left, right] = [sides[0].count(), sides[1].count()];
        let (sum_bytes, choices) = (8.0 * *words as f64, sides.each_ref().map(depths));
        let checks = stairs.width - self.dimension;
        let most_checks = if cut == 0 { 0 } else { checks };
        let plain = Tuning { pass_checks: 0, depths: [cut, 0], words: *words, slots: 1, shares: 1 };
        let mut best = (plain, Segment { work: f64::INFINITY, ..Segment::default() });
        for pass_checks in 0..=most_checks.min(Packing::new(self.size, 1).per_word()) {
            let values = q.powi(pass_checks as i32);
            if 4.0 * values > self.side_bytes / 2.0 {
                break;
            }
            let passes = Tuning { pass_checks, ..plain }.passes(self.size.q) as f64;
            let tabled = if pass_checks == 0 { left / (q - 1.0) } else { left / values };
            let slots = (SLACK * tabled + SPARE_SLOTS).min(TABLE_BYTES / sum_bytes);
            let fills = (tabled / slots).ceil();
            let side = |side: usize, rounds: f64| {
                let mut best = Listing { work: f64::INFINITY, ..Listing::default() };
                for (depth, &(heads, tails, firsts)) in choices[side].iter().enumerate() {
                    let each = if heads > KEPT_HEADS as f64 { HEAD + WALKED_HEAD } else { HEAD };
                    let setup = heads * WALKED_HEAD + tails * TAIL + values * firsts * START;
                    let (work, bytes) = (heads * rounds * each, tails * (sum_bytes + 4.0) + 4.0 * values * firsts);
                    let is_better = setup + work < best.setup + best.work;
                    if bytes <= self.side_bytes && is_better && (depth > 0 || side == 1 || cut == 0) {
                        best = Listing { depth, heads, setup, work, bytes };
                    }
                }
                best
            };
            let (tabling, probing) = (side(0, passes), side(1, passes * fills * strays));
            let slowdown = SLOWDOWNS.iter().find(|limit| tabled.min(slots) * sum_bytes <= limit.0).map_or(1.0, |s| s.1);
            let filling = left / (q - 1.0) * TABLED * effort * slowdown;
            let probes = right * passes / values * fills * strays;
            let matches = left * right * strays * candidate.chance;
            let compared = matches + probes * (span(matches / probes) as f64 - matches / probes).max(0.0);
            let listing = probes * PROBED * effort * slowdown + compared * matched;
            let setup = CUT + stairs.width as f64 * (q - 1.0) * ATOM + tabling.setup + probing.setup;
            let work = candidate.echoes(cut) + tabling.work + probing.work + filling + listing;
            if setup + work < best.1.setup + best.1.work {
                let wanted = (listing / TASK).max(ENOUGH_TASKS.min(listing / LEAST_TASK)) / passes;
                let shares = wanted.min(listing / (4.0 * filling)).min(probing.heads).max(1.0) as u64;
                let depths = [tabling.depth, probing.depth];
                let tuning = Tuning { pass_checks, depths, slots: slots as usize, shares, ..plain };
                let (tasks, bytes) = (tuning.tasks(self.size.q), (tabling.bytes + probing.bytes) as u64);
                best = (tuning, Segment { tasks, work, setup, bytes });
            }
        }
        best
    }
}

/// For each depth of the heads: how many there are, how many tails, and how many first places those have.
fn depths(parts: &Parts) -> Vec<(f64, f64, f64)> {
    let at = |depth: usize| {
        let heads = Parts::new(parts.places[..depth].to_vec(), parts.is_open, parts.factors).count();
        (heads, parts.ways(depth, 0), parts.places.get(depth).map_or(0, |firsts| firsts.len()) as f64 + 1.0)
    };
    (0..=parts.places.len()).map(at).collect()
}

impl Candidate<'_> {
    /// The work for the parts that are on both sides of a cut. Each matches itself, and is weighed in vain.
    fn echoes(&self, cut: usize) -> f64 {
        let stairs = &self.staircase;
        if cut == 0 || stairs.is_anchored || 2 * cut > stairs.earliest.len() {
            return 0.0;
        }
        let overlap = stairs.step(cut - 1).saturating_sub(stairs.step(cut).max(stairs.earliest[cut]));
        WEIGHING * binomial(overlap as f64, cut) * (stairs.factors as f64).powi(cut as i32 - 1)
    }

    /// The work with its present steps, by the numbers of parts alone.
    fn work(&self) -> f64 {
        let (stairs, factors) = (&self.staircase, self.staircase.factors as f64);
        // For each place, the left parts that end before it.
        let (mut before, mut work) = (vec![1.0; stairs.width + 1], 0.0);
        for cut in 0..=self.patterns.places.len() {
            let (left, step) = (before[stairs.width], stairs.steps.get(cut).map_or(0, |_| stairs.step(cut)));
            if left == 0.0 {
                break;
            } else if cut > 0 || !stairs.is_anchored {
                let right = self.patterns.ways(cut, step) * self.strays;
                let comparisons = SPANNED * left * right * self.chance + 3.0 * right / factors;
                work += CUT
                    + self.echoes(cut)
                    + self.effort * (left * TABLED + right * PROBED) / factors
                    + comparisons * self.matched;
            }
            let (first, mut total) = (stairs.earliest.get(cut).map_or(0, |&first| first), 0.0);
            for (place, ways) in before.iter_mut().enumerate() {
                let shorter = std::mem::replace(ways, total);
                total += if first <= place && place < step { shorter * factors } else { 0.0 };
            }
        }
        work * self.course.circle.starts() as f64
    }

    /// Sets the steps so that all cuts have about as many right parts, and says what work that leaves.
    fn level(&mut self) -> f64 {
        let (width, mut best) = (self.staircase.width, (f64::INFINITY, self.staircase.steps.clone()));
        let mut cap = self.patterns.count().sqrt() / 8.0;
        for _ in 0..8 {
            for entry in 1..self.patterns.places.len() {
                let is_crowded = |&place: &usize| self.patterns.ways(entry, place) > cap;
                self.staircase.steps[entry] = (0..width).take_while(is_crowded).count();
            }
            let work = self.work();
            if work < best.0 {
                best = (work, self.staircase.steps.clone());
            }
            cap *= 2.0;
        }
        self.staircase.steps = best.1;
        best.0
    }

    /// Moves one step at a time, as long as that lowers the work, and says what is left.
    fn polish(&mut self, mut work: f64) -> f64 {
        let mut stride = self.staircase.width / 64 + 1;
        while stride > 0 {
            let before = work;
            for entry in 1..self.patterns.places.len() {
                let step = self.staircase.steps[entry];
                for moved in [step.saturating_sub(stride), step + stride] {
                    let kept = std::mem::replace(&mut self.staircase.steps[entry], moved);
                    match self.work() {
                        less if less < work => work = less,
                        _ => self.staircase.steps[entry] = kept,
                    }
                }
            }
            stride /= if work > 0.995 * before { 2 } else { 1 };
        }
        work
    }
}
