//! The passes of a search on a window, on all threads. Each thread has a table of its own.

use super::circle::Circle;
use super::design::{Design, Tuning};
use super::frame::Frame;
use super::lists::{Batch, KEPT_HEADS, Lister, Side};
use super::parts::Parts;
use super::sums::{Sum, Sums, Walk};
use super::table::Table;
use crate::algebra::{Element, Entry};
use crate::base::parallel::outcomes;
use crate::base::pause::spend;
use crate::base::resources::workers;
use crate::distance::proofs::dealer::Dealer;
use crate::distance::proofs::interface::Purpose;
use crate::distance::quarry::{Judge, Quarry};
use std::ops::{ControlFlow, Range};

/// The bytes of a head with its runs, and of a slot besides its two sums.
const HEAD_BYTES: usize = 80;
const SLOT_BYTES: usize = 44;
/// The right parts that are listed at a time. They stay in the first-level cache.
const BATCH: usize = 1 << 10;
/// The most comparisons between two pauses, unless one bucket has more.
const COMPARISONS: usize = 1 << 18;
/// The work of weighing a match in full, besides its words.
const WEIGHING: usize = 1 << 10;

/// One cut from one start.
struct Matching<'a> {
    frame: &'a Frame,
    sums: &'a Sums,
    /// The left, and the right.
    sides: &'a [Side],
    /// What a word can have past the window, on the places that complete it to an information set.
    strays: Parts,
    tuning: Tuning,
    most: usize,
    /// The entries of a left part.
    cut: usize,
    tasks: Range<u64>,
    /// For a count, the circle and the start. A word is then shown at its own start alone.
    counted_at: Option<(&'a Circle, usize)>,
    judge: Judge<'a>,
    dealer: &'a Dealer,
}

struct Matcher<'a> {
    matching: &'a Matching<'a>,
    listers: [Lister<'a>; 2],
    batches: [Batch; 2],
    table: Table,
    /// The pass that is in the table, if all of it is.
    holds: Option<u64>,
    task: u64,
    /// Of that task. A right part counts for the multiples that it stands for.
    parts: u64,
    matches: u64,
    word: Vec<Entry>,
    atoms: Vec<usize>,
    scratch: Vec<u64>,
}

impl<'a> Matcher<'a> {
    async fn run(matching: &'a Matching<'a>) {
        let Matching { sides, sums, tuning, dealer, tasks, .. } = matching;
        let mut own = Self {
            matching,
            listers: [Lister::new(&sides[0], sums), Lister::new(&sides[1], sums)],
            batches: [Batch::new(tuning.slots, tuning.words), Batch::new(BATCH, tuning.words)],
            table: Table::new(sums, tuning.slots),
            holds: None,
            task: 0,
            parts: 0,
            matches: 0,
            word: Vec::new(),
            atoms: Vec::new(),
            scratch: Vec::new(),
        };
        while let Some(task) = dealer.take(tasks.end) {
            (own.task, own.parts, own.matches) = (task, 0, 0);
            if own.take().await.is_continue() {
                dealer.show(own.parts);
                dealer.finish(task, own.parts, own.matches);
            }
        }
    }

    /// Fills the table with the left parts of the task's pass, and matches its share of the right parts, as often as it
    /// takes to table them all. Breaks if it or an earlier task meets a word.
    async fn take(&mut self) -> ControlFlow<()> {
        let Matching { sides, sums, strays, tuning: Tuning { shares, .. }, tasks, .. } = self.matching;
        let (pass, share) = ((self.task - tasks.start) / shares, (self.task - tasks.start) % shares);
        let key = sums.packing.lanes.key(Tuning::value_of_pass(pass, strays.factors + 1), sums.digits);
        let heads = |side: usize, share: u64| {
            (u128::from(sides[side].heads.count() as u64) * u128::from(share) / u128::from(*shares)) as u64
        };
        self.listers[0].begin(0..heads(0, *shares), key, Sum::default(), pass == 0);
        let mut stands_for = if pass == 0 { 1 } else { strays.factors as u64 };
        loop {
            let mut has_more = false;
            if self.holds != Some(pass) {
                has_more = self.listers[0].fill(&mut self.batches[0]).await;
                spend(4 * self.batches[0].length).await;
                self.table.fill(self.batches[0].sums());
                self.holds = (stands_for > 0 && !has_more).then_some(pass);
            }
            self.parts += if share == 0 { self.batches[0].length as u64 } else { 0 };
            let mut stray = Walk::new(strays, sums, 0, Sum::default());
            loop {
                self.listers[1].begin(heads(1, share)..heads(1, share + 1), key, *stray.sum(), false);
                let listed = self.match_right(&stray.atoms).await?;
                if !stray.advance() {
                    self.parts += std::mem::take(&mut stands_for) * listed;
                    break;
                }
            }
            if !has_more {
                return ControlFlow::Continue(());
            }
        }
    }

    /// Compares the right parts that are to be listed with the table, and says how many they were.
    async fn match_right(&mut self, stray: &[usize]) -> ControlFlow<(), u64> {
        let Matching { most, cut, dealer, frame, judge, tuning: Tuning { words, .. }, .. } = *self.matching;
        let (mut listed, mut has_more) = (0, true);
        while has_more {
            has_more = self.listers[1].fill(&mut self.batches[1]).await;
            let (length, mut next) = (self.batches[1].length, 0);
            listed += length as u64;
            let limit = (most - cut - stray.len()).checked_sub(self.batches[1].entries).map(|limit| limit as u32);
            while let Some(limit) = limit.filter(|_| next < length) {
                let end = length.min(next + 1 + COMPARISONS / (self.table.fullest + 1));
                let sums = &self.batches[1].sums()[next * words..end * words];
                let near = self.table.first_near(sums, limit, &mut self.matches).map(|index| next + index);
                spend((near.unwrap_or(end) - next + 1) * (self.table.fullest / 4 + 4)).await;
                next = near.map_or(end, |index| index + 1);
                let Some(index) = near else { continue };
                for slot in self.table.bucket(&self.batches[1].sums()[index * words..]) {
                    if self.table.distance(slot, &self.batches[1].sums()[index * words..][..words]) > limit {
                        continue;
                    } else if self.makes_word(slot, index, stray) && judge(&self.word, self.task) {
                        dealer.meet(self.task, std::mem::take(&mut self.word));
                        return ControlFlow::Break(());
                    }
                    spend(WEIGHING + most * frame.columns.stride()).await;
                }
            }
            spend(WEIGHING).await;
            if !dealer.needs(self.task) {
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(listed)
    }

    /// Whether a left part less a right part is a light word, and is to be met here. It is left in `word`.
    fn makes_word(&mut self, slot: usize, index: usize, stray: &[usize]) -> bool {
        let Matching { frame, sides, most, cut, counted_at, .. } = *self.matching;
        let (field, factors) = (frame.columns.field(), self.matching.strays.factors);
        let entry = |&atom: &usize| (atom / factors, Element((atom % factors + 1) as u16));
        let indices = [self.table.origins[slot] as usize, index];
        self.word.clear();
        for ((side, batch), index) in sides.iter().zip(&self.batches).zip(indices) {
            for (parts, rank) in [&side.heads, &side.tails].into_iter().zip(batch.ranks(index, side)) {
                parts.unrank(rank, &mut self.atoms);
                self.word.extend(self.atoms.iter().map(entry));
            }
        }
        self.word.extend(stray.iter().map(entry));
        // Parts that overlap make a word that another cut meets. With no left part, all multiples of a word come by.
        let is_cut_here = self.word.is_sorted_by(|a, b| a.0 < b.0);
        if !is_cut_here || cut == 0 && self.word.first().is_none_or(|entry| entry.1 != Element::ONE) {
            return false;
        }
        self.word[cut..].iter_mut().for_each(|entry| entry.1 = field.neg(entry.1));
        frame.complete(&mut self.word, most, &mut self.scratch)
            && counted_at.is_none_or(|(circle, start)| circle.own_start(&self.word) == start)
    }
}

/// Runs the dealer's tasks of a design.
pub async fn run(
    quarry: &Quarry,
    purpose: Purpose,
    design: &Design,
    dealer: &Dealer,
    judge: Judge<'_>,
    report: &mut dyn FnMut(),
) {
    let (Design { circle, most, staircase: stairs, tunings, .. }, q) = (design, quarry.code.field().q());
    assert!(circle.suits(quarry) && stairs.factors == q - 1, "the design is that of another code");
    design.check(quarry.code.dimension());
    let mut end = 0;
    for start in 0..circle.starts() {
        let mut frame = None;
        for (cut, &tuning) in stairs.cuts().zip(tunings) {
            let tasks = end..end + tuning.tasks(q);
            end = tasks.end;
            if dealer.left(end) == 0 {
                continue;
            }
            let frame = match &mut frame {
                Some(frame) => &*frame,
                empty => empty.insert(Frame::new(&quarry.code, &circle.from(start), stairs.width).await),
            };
            let halves = [stairs.left(cut).split(tuning.depths[0]), stairs.right(cut).split(tuning.depths[1])];
            let sums = &Sums::new(frame, &tuning, halves[1][1].places.len()).await;
            let sides = &outcomes(halves.into_iter().map(|halves| Side::new(halves, sums))).await;
            let strays = Parts::new(vec![frame.width..frame.positions.len(); most - cut], true, q - 1);
            let counted_at = (purpose == Purpose::Counting).then_some((&**circle, start));
            let matching =
                &Matching { frame, sums, sides, strays, tuning, most: *most, cut, tasks, counted_at, judge, dealer };
            let heads: usize = sides.iter().map(|side| (side.heads.count() as u64).min(KEPT_HEADS) as usize).sum();
            let bytes = heads * HEAD_BYTES + tuning.slots * (SLOT_BYTES + 16 * tuning.words);
            dealer.employ((workers(bytes), end), || Matcher::run(matching), report).await;
        }
    }
}
