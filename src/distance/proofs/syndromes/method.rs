//! The search on syndromes as a [`Proof`]: one step for each weight.

use super::cost::Costing;
use super::keys::Keys;
use super::split::{MOST_ENTRIES, Split, Stem};
use super::{cost, keys, search};
use crate::algebra::Element;
use crate::base::fingerprint::with_list;
use crate::base::job::{Pending, get_or_compute};
use crate::base::text::tallied;
use crate::code::Shifts;
use crate::distance::bound::Certificate;
use crate::distance::proofs::account::{Finished, Plan};
use crate::distance::proofs::cycle_lemma::Start;
use crate::distance::proofs::dealer::Dealer;
use crate::distance::proofs::interface::{Meeting, Meetings, Outline, Proof, Purpose, Step, Unit};
use crate::distance::quarry::{Judge, Quarry};
use crate::residues::Modulus;
use std::cell::OnceCell;

pub struct Syndromes<'a> {
    quarry: &'a Quarry,
    purpose: Purpose,
    /// For each difference of two positions, the leader of its class. Empty without multipliers.
    classes: Vec<u32>,
    class_count: usize,
    /// Made for the first search.
    keys: OnceCell<Keys>,
}

impl<'a> Syndromes<'a> {
    pub fn new(quarry: &'a Quarry, purpose: Purpose) -> Self {
        // With a subcode, the search drops halves that would only meet more words.
        assert!(purpose == Purpose::Finding || quarry.subcode.is_none(), "words are counted in a whole code");
        let modulus = Modulus { size: quarry.code.field().size(), n: quarry.code.length() };
        let (mut classes, mut class_count) = (Vec::new(), 0);
        if quarry.has_multipliers() && keys::fit(&quarry.code) {
            classes.resize(modulus.n, 0);
            for least in 1..modulus.n {
                if classes[least] == 0 {
                    modulus.coset(least).flat_map(|i| [i, modulus.n - i]).for_each(|i| classes[i] = least as u32);
                    class_count += 1;
                }
            }
        }
        Self { quarry, purpose, classes, class_count, keys: OnceCell::new() }
    }

    /// Every way to search for this weight. There is none if it is too large, or the field and the length are.
    fn splits(&self, weight: usize) -> Vec<Split> {
        let Self { quarry, purpose, class_count, .. } = *self;
        let stems: &[Stem] = match quarry.shifts {
            _ if !keys::fit(&quarry.code) => &[],
            Shifts::Sliding if weight > 2 => &[Stem::FirstEntry],
            Shifts::Rotating(_) if class_count > 0 && purpose == Purpose::Finding => &[Stem::DenseStart, Stem::Pair],
            Shifts::Rotating(_) => &[Stem::DenseStart],
            Shifts::None | Shifts::Sliding => &[Stem::None],
        };
        let mut splits = Vec::new();
        for &stem in stems {
            for dense in (stem.entries() + 1).max(weight.saturating_sub(MOST_ENTRIES))..weight.min(MOST_ENTRIES + 1) {
                splits.extend(Costing { quarry, class_count, purpose, weight, stem, dense }.splits());
            }
        }
        splits
    }

    /// The cheapest, if it takes less work than `most`.
    fn cheapest(&self, weight: usize, most: f64) -> Option<Split> {
        if cost::least_work(self.quarry, self.class_count, weight) >= most {
            return None;
        }
        self.splits(weight).into_iter().filter(|split| split.work < most).min_by(|a, b| a.work.total_cmp(&b.work))
    }

    pub fn step_by(&self, split: Split) -> Box<dyn Step + '_> {
        let outline = Outline {
            description: format!("Matching syndromes for weight {}", split.weight),
            origin: "met by matching syndromes",
            work: split.work,
            trials: split.probes,
            unit: Unit::Probes,
        };
        Box::new(OneWeight { method: self, split, outline })
    }
}

impl Proof for Syndromes<'_> {
    fn work(&self, weights: &[usize], most: f64) -> Option<f64> {
        weights.iter().rev().try_fold(0.0, |work, &weight| Some(work + self.cheapest(weight, most - work)?.work))
    }

    fn step(&self, weights: &[usize]) -> Box<dyn Step + '_> {
        self.step_by(self.cheapest(weights[0], f64::INFINITY).expect("its work has been estimated"))
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    fn variants(&self, weights: &[usize]) -> Vec<Box<dyn Step + '_>> {
        let digits = if self.quarry.code.field().size().p < 5 { 2 } else { 1 };
        let quick = self.splits(weights[0]).into_iter().filter(|split| split.probes < 2e4 && split.work < 1e6);
        let forced = |split: Split| {
            [
                Split { digits, slots: (split.slots / 32).max(2), shares: 3, ..split },
                Split { tables_dense: !split.tables_dense, slots: 1 << 12, shares: 2, ..split },
                split,
            ]
        };
        quick.flat_map(forced).map(|split| self.step_by(split)).collect()
    }
}

struct OneWeight<'a> {
    method: &'a Syndromes<'a>,
    split: Split,
    outline: Outline,
}

impl Step for OneWeight<'_> {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    /// It meets only words of its own weight. With a subcode, it meets one only if none outside is lighter.
    fn plan(&self) -> Plan {
        let Split { weight, .. } = self.split;
        let tasks = self.split.tasks(self.method.quarry.code.field().size().p);
        Plan { tasks, trials: None, assumes: weight, proves: weight + 1 }
    }

    fn run<'a>(&'a self, dealer: &'a Dealer, judge: Option<Judge<'a>>, report: &'a mut dyn FnMut()) -> Pending<'a, ()> {
        Box::pin(async move {
            let Syndromes { quarry, classes, keys, .. } = self.method;
            let keys = get_or_compute(keys, Keys::new(&quarry.code)).await;
            search::run(quarry, keys, classes, &self.split, dealer, judge.unwrap_or(&|_, _| true), report).await
        })
    }

    fn fingerprint(&self) -> u64 {
        let Split { weight, stem, dense, tails: [own, rest], tables_dense, digits, shares, .. } = self.split;
        with_list(0, &[2, weight, stem as usize, dense, own, rest, tables_dense.into(), digits, shares])
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn segments(&self) -> Vec<crate::distance::proofs::interface::Segment> {
        let Split { work, setup, .. } = self.split;
        vec![crate::distance::proofs::interface::Segment {
            tasks: self.plan().tasks,
            work: work - setup,
            setup,
            bytes: 0,
        }]
    }

    fn certify(&self, finished: &Finished, _: f64) -> (Certificate, String) {
        let (Split { weight, dense, stem, slots, .. }, probes) = (&self.split, finished.trials());
        let symmetries = match stem {
            Stem::None => "",
            Stem::FirstEntry | Stem::DenseStart => "up to shifts, ",
            Stem::Pair => "up to shifts and multipliers, ",
        };
        let reason = format!(
            "Meeting in the middle: {symmetries}a word of weight {weight}{} would be the difference of two parts, of weights {dense} and {}, with equal syndromes. {} found none.",
            self.method.quarry.qualifier(),
            weight - dense,
            tallied(probes as u64, "look-up")
        );
        (Certificate::Syndromes { weight: *weight, probes, slots: *slots }, reason)
    }

    /// A word counts only where its dense half is cut from it at a true dense start, once for each of those.
    fn meetings(&self) -> Meetings<'_> {
        let (n, Split { stem, dense, .. }) = (self.method.quarry.code.length(), self.split.clone());
        Box::new(move |word| {
            let free = &word[stem.entries()..];
            let mut ahead: Vec<usize> = free.iter().map(|(position, _)| (position + n - free[0].0) % n).collect();
            let rest = &mut ahead[dense - stem.entries()..];
            // The rest ascends by position, so a rotation puts it in order.
            let wrapped = rest.iter().filter(|&&place| place > rest[rest.len() - 1]).count();
            rest.rotate_left(wrapped);
            if word[0].1 != Element::ONE || !ahead.is_sorted() {
                return None;
            }
            let words = match stem {
                Stem::None => 1,
                Stem::FirstEntry => n - word.iter().map(|entry| entry.0).max().unwrap_or(0),
                Stem::DenseStart => n,
                Stem::Pair => unreachable!("multipliers are not used in counting"),
            };
            Some(Meeting { words, times: Start::Dense.count_if_first(&ahead, n)? })
        })
    }
}
