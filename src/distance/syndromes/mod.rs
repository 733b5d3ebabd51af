//! Meeting in the middle on syndromes: the method for codes of high rate and small distance.
//!
//! A word of weight w is the difference of two halves with equal syndromes. Those of the rarer half go into a table,
//! and those of the other are looked up. A match is only a hint, since syndromes are hashed; each is checked in full.

mod cost;
mod cursor;
mod half;
mod keys;
mod search;
mod split;
mod table;
mod tails;

pub use split::{Purpose, Split, Stem};

use super::quarry::{Judge, Quarry};
use crate::algebra::Entry;
use crate::residues::Modulus;
use keys::Keys;

pub struct Syndromes<'a> {
    quarry: &'a Quarry,
    /// For each residue, the least that a sign and the powers of q make of it. Empty without multipliers.
    classes: Vec<u32>,
    class_count: usize,
    /// Made for the first search.
    keys: Option<Keys>,
}

impl<'a> Syndromes<'a> {
    pub fn new(quarry: &'a Quarry) -> Self {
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
        Self { quarry, classes, class_count, keys: None }
    }

    /// Every way to search for this weight. There is none if it is too large, or the field and the length are.
    pub fn splits(&self, weight: usize, purpose: Purpose) -> Vec<Split> {
        if keys::fit(&self.quarry.code) {
            split::all(self.quarry, self.class_count, weight, purpose)
        } else {
            Vec::new()
        }
    }

    /// The cheapest, if it takes less work than `most`.
    pub fn cheapest(&self, weight: usize, purpose: Purpose, most: f64) -> Option<Split> {
        if cost::least_work(self.quarry, self.class_count, weight) >= most {
            return None;
        }
        let affordable = self.splits(weight, purpose).into_iter().filter(|split| split.work < most);
        affordable.min_by(|a, b| a.work.total_cmp(&b.work))
    }

    /// The first word of the split's weight that the judge accepts. With a subcode, no word outside it may be lighter.
    /// The judge sees the entries of the dense half in their order, and then the others. `report` hears the number of
    /// probes so far.
    pub async fn find_word(
        &mut self,
        split: &Split,
        judge: Judge<'_>,
        report: &mut dyn FnMut(u64),
    ) -> Option<Vec<Entry>> {
        let keys = match &mut self.keys {
            Some(keys) => keys,
            None => self.keys.insert(Keys::new(&self.quarry.code).await),
        };
        search::find_word(self.quarry, keys, &self.classes, split, judge, report).await
    }
}
