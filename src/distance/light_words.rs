//! Light words by information-set decoding (Lee–Brickell, with two rows), in a code and in its symmetric subcodes.
//!
//! A fixed number of walkers, each with its own random stream, take equal turns. What they find depends on the
//! seed, but not on the threads that carry them.

use super::kernel::{filter_width, first_within};
use super::quarry::{Quarry, word_of};
use super::symmetry::{Orbits, Symmetries};
use crate::algebra::{Element, Systematic, Term};
use crate::base::parallel::outcomes;
use crate::base::pause::spend;
use fastrand::Rng;

const WALKERS: usize = 16;
/// The most words of all the walkers' matrices together.
const WALKER_WORDS: usize = 1 << 23;
/// The most work of a walker's turn, in word operations: a millisecond or two.
pub const TURN_WORK: f64 = 2e6;
/// Subcodes that take more work than this to set up are passed over.
const SUBCODE_WORK: f64 = 3e7;

pub struct LightWord {
    pub weight: usize,
    pub word: Vec<Element>,
    /// The size of the largest orbit of the symmetries that fix it; 1 if none was used.
    pub orbit: usize,
}

/// The code that a walker is in.
struct Ground {
    matrix: Systematic,
    /// For a symmetric subcode, what each entry stands for.
    orbits: Option<Orbits>,
    /// Work left before the walker moves on.
    patience: f64,
}

struct Walker {
    rng: Rng,
    symmetric: bool,
    ground: Option<Ground>,
    /// Work that the walker may still do; negative after a step that took more than its turn.
    credit: f64,
    found: Option<LightWord>,
    scratch: [Vec<u64>; 3],
}

pub struct WordHunt<'a> {
    quarry: &'a Quarry,
    symmetries: Option<Symmetries>,
    walkers: Vec<Walker>,
}

impl<'a> WordHunt<'a> {
    pub fn new(quarry: &'a Quarry, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let walker = |_| Walker {
            rng: rng.fork(),
            symmetric: false,
            ground: None,
            credit: 0.0,
            found: None,
            scratch: Default::default(),
        };
        let count = (WALKER_WORDS / (quarry.code.rest.words().len() + quarry.code.length())).clamp(1, WALKERS);
        Self { quarry, symmetries: None, walkers: (0..count).map(walker).collect() }
    }

    /// Sends most walkers into symmetric subcodes from now on.
    pub fn use_symmetries(&mut self, symmetries: Option<Symmetries>) {
        for walker in self.walkers.iter_mut().skip(2).filter(|_| symmetries.is_some()) {
            (walker.symmetric, walker.ground) = (true, None);
        }
        self.symmetries = symmetries;
    }

    /// Spends about `work` on the search for a word lighter than `upper`, and says how much it did spend.
    pub async fn round(&mut self, upper: usize, work: f64) -> (Option<LightWord>, f64) {
        let turn = TURN_WORK.min(work / self.walkers.len() as f64);
        let (quarry, symmetries) = (self.quarry, self.symmetries.as_ref());
        outcomes(self.walkers.iter_mut().map(|walker| walker.take_turn(quarry, symmetries, upper, turn))).await;
        let lightest =
            self.walkers.iter_mut().filter_map(|walker| walker.found.take()).min_by_key(|found| found.weight);
        (lightest, turn * self.walkers.len() as f64)
    }
}

impl Ground {
    /// Those of a message's word in the whole code.
    fn entries(&self, message: &[Term]) -> Vec<crate::algebra::Entry> {
        let short = self.matrix.encode(message);
        let Some(orbits) = &self.orbits else { return short };
        let short = word_of(&short, self.matrix.length());
        orbits.of_position.iter().map(|&orbit| short[orbit]).enumerate().filter(|(_, entry)| !entry.is_zero()).collect()
    }
}

impl Walker {
    async fn take_turn(&mut self, quarry: &Quarry, symmetries: Option<&Symmetries>, upper: usize, work: f64) {
        let matrix: &Systematic = &quarry.code;
        self.credit += work;
        while self.credit > 0.0 && self.found.is_none() {
            let symmetries = symmetries.filter(|_| self.symmetric);
            let Some(mut ground) = self.ground.take() else {
                self.ground = match symmetries {
                    Some(symmetries) => self.random_subcode(symmetries).await,
                    None => Some(Ground { matrix: matrix.clone(), orbits: None, patience: f64::INFINITY }),
                };
                spend(matrix.rest.words().len() + matrix.redundant.len()).await;
                continue;
            };
            let affine = symmetries.and_then(|symmetries| symmetries.affine.as_ref());
            let saved = affine.map_or(0, |space| space.weight_saved());
            let mut work = self.shuffle(&mut ground.matrix).await;
            if let Some(mut found) = self.scan(quarry, &ground, upper + saved - 1, &mut work).await {
                found.weight -= saved;
                self.found = match affine {
                    Some(space) => space.cyclic_word(&found.word).map(|word| LightWord { word, ..found }),
                    None => Some(found),
                };
            }
            self.credit -= work;
            ground.patience -= work;
            self.ground = (ground.patience > 0.0).then_some(ground);
        }
    }

    async fn random_subcode(&mut self, symmetries: &Symmetries) -> Option<Ground> {
        let orbits = symmetries.random_orbits(&mut self.rng);
        let (work, length) = (symmetries.work(&orbits), orbits.of_position.len());
        self.credit -= 40.0 * length as f64;
        // Large subcodes are dear and no likelier to succeed, so each size gets about the same total work.
        if orbits.sizes.len() == length || work > SUBCODE_WORK || work * self.rng.f64() > 200.0 * length as f64 {
            return None;
        }
        self.credit -= work;
        let matrix = symmetries.fixed_subcode(&orbits).await?;
        let patience = (2.0 * work + 200.0 * length as f64).min(200.0 * (matrix.dimension() as f64 / 3.0).exp2());
        Some(Ground { matrix, orbits: Some(orbits), patience })
    }

    /// Moves to a nearby information set, and says what work that took.
    async fn shuffle(&mut self, matrix: &mut Systematic) -> f64 {
        let (rows, columns) = (matrix.dimension(), matrix.redundant.len());
        let each = (rows * (matrix.rest.stride() + 8) / 2) as f64;
        let steps = if columns == 0 { 0 } else { (rows.min(columns) / 8).min((TURN_WORK / each) as usize) + 1 };
        for _ in 0..steps {
            let mut draw = |_| (self.rng.u32(..rows as u32) as usize, self.rng.u32(..columns as u32) as usize);
            if let Some((row, column)) =
                (0..32).map(&mut draw).find(|&(row, column)| !matrix.rest.get(row, column).is_zero())
            {
                matrix.exchange(row, column, &mut self.scratch[0]).await;
            }
        }
        100.0 + steps as f64 * each
    }

    /// The lightest word of weight at most `most` among the rows and the combinations of two.
    async fn scan(&mut self, quarry: &Quarry, ground: &Ground, mut most: usize, work: &mut f64) -> Option<LightWord> {
        let Ground { matrix, orbits, .. } = ground;
        let (field, layout, rows) = (matrix.field(), matrix.field().layout(), matrix.dimension());
        let size = |entry: usize| orbits.as_ref().map_or(1, |orbits| orbits.sizes[entry]);
        let orbit = orbits.as_ref().and_then(|orbits| orbits.sizes.iter().copied().max()).unwrap_or(1);
        // The kernel counts entries. Short orbits weigh less, and a word meets about half of them.
        let slack: usize = orbits.as_ref().map_or(0, |orbits| orbits.sizes.iter().map(|size| orbit - size).sum());
        let limit = |most: usize| ((most + slack * 2 / 3) / orbit).saturating_sub(1);
        let width = filter_width(layout, field.q(), matrix.redundant.len(), limit(most));

        // The zero row at the end of the table pairs with each row to give that row alone.
        let [target, table, rest] = &mut self.scratch;
        table.clear();
        matrix.rest.rows().for_each(|row| table.extend_from_slice(&row[..width]));
        table.resize((rows + 1) * width, 0);
        rest.resize(matrix.rest.stride(), 0);

        let (mut lightest, budget) = (None, *work + 2.0 * TURN_WORK);
        let first = self.rng.u32(..rows as u32) as usize;
        for row in (first..rows).chain(0..first) {
            for turn in 0..(field.q() - 1).min(16) {
                let factor = if field.q() <= 17 { Element(turn as u16 + 1) } else { field.exp(self.rng.u64(..)) };
                target.clear();
                target.extend_from_slice(&table[row * width..][..width]);
                field.scale_row(target, factor);
                let mut other = row + 1;
                *work += (20 + (rows - row) * width) as f64;
                while let Some(hit) = first_within(layout, target, &table[other * width..], limit(most) as u32) {
                    other += hit + 1;
                    let pair = [Term { row, factor }, Term { row: other - 1, factor: field.neg(Element::ONE) }];
                    let message = &pair[..if other > rows { 1 } else { 2 }];
                    matrix.encode_rest(message, rest);
                    let support = message
                        .iter()
                        .map(|term| matrix.information[term.row])
                        .chain(layout.entries(rest).map(|(column, _)| matrix.redundant[column]));
                    let weight = support.map(size).sum();
                    *work += (30 + 4 * weight / orbit) as f64;
                    if weight <= most {
                        let entries = ground.entries(message);
                        if quarry.includes(&entries) {
                            (most, lightest) = (weight - 1, Some((weight, entries)));
                        }
                    }
                    spend(rest.len() + weight).await;
                }
                spend((rows - row) * width).await;
            }
            if *work > budget {
                break;
            }
        }
        let (weight, entries) = lightest?;
        let length = orbits.as_ref().map_or(matrix.length(), |orbits| orbits.of_position.len());
        Some(LightWord { weight, word: word_of(&entries, length), orbit })
    }
}
