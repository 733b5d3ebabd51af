//! The pieces of a design that formulas and BCH bounds give, and the search that collects them.

use super::flats::flats;
use super::pieces::{Base, Blueprint, Catalogue, Needs, Piece};
use crate::base::fingerprint::with_list;
use crate::base::ledger::{Key, PLANNING};
use crate::base::limits;
use crate::base::pause::checkpoint;
use crate::code::{CyclicCode, reed_muller_dimension};
use crate::distance::{bch_bound, extended_bch_bound};
use crate::residues::{Modulus, ResidueSet};
use crate::search::candidates::guess::Effort;
use crate::search::candidates::landscape::Landscape;
use crate::search::goal::{Goal, dual_distance, square_distance};

/// For each pass: by what factor a length's pieces may exceed the best, and the effort it then gets.
pub const PASSES: [(f64, Effort); 3] = [
    (f64::INFINITY, Effort { gaps: 2, moves: 60 }),
    (1.15, Effort { gaps: 8, moves: 300 }),
    (1.03, Effort { gaps: 48, moves: 1000 }),
];
/// How often a piece may be repeated to reach the distance.
const REPEATS: [usize; 8] = [1, 2, 3, 4, 5, 6, 8, 12];
/// Up to this dimension, every smaller Reed–Solomon code is offered too.
const ALL_REED_SOLOMON: usize = 256;
/// A climb through the distances ends after this many pieces whose excess is poor, or at one whose excess is hopeless.
const MISSES: usize = 3;
const POOR_EXCESS: f64 = 1.1;
const HOPELESS_EXCESS: f64 = 1.3;
/// Each step of a climb raises the distance by at least one part in this many.
const CLIMB_PARTS: usize = 16;
/// The share of the work that the lengths with small cosets count for, and the others too.
pub const HALFWAY: f64 = 0.5;
/// Flats are sought up to this rank, or up to the dimensions that a piece has to spare.
const FLAT_RANK: usize = 32;

/// The ways to make a piece from cyclic codes of one length.
#[derive(Clone, Copy)]
enum PieceForm {
    Plain,
    Extended,
    Pair,
}

pub struct DesignSearch<'a> {
    pub needs: Needs,
    pub catalogue: Catalogue,
    report: &'a dyn Fn(Option<Vec<Blueprint>>, f64),
}

impl<'a> DesignSearch<'a> {
    pub fn new(needs: Needs, report: &'a dyn Fn(Option<Vec<Blueprint>>, f64)) -> Self {
        Self { needs, catalogue: Catalogue::new(needs), report }
    }

    /// The square distances that a piece needs, for each number of repetitions.
    pub fn targets(&self) -> Vec<usize> {
        let repeats = if self.needs.dual_distance > 2 { &REPEATS[..1] } else { &REPEATS };
        let mut targets: Vec<usize> = repeats.iter().map(|&count| self.needs.square_distance.div_ceil(count)).collect();
        targets.dedup();
        targets
    }

    pub async fn dual_distance(&self, code: &CyclicCode) -> usize {
        if self.needs.dual_distance > 1 { dual_distance(code).await } else { 1 }
    }

    /// Returns the code's excess and its square distance.
    async fn offer_cyclic(&mut self, code: CyclicCode) -> (f64, usize) {
        let (square_distance, dual_distance) = (square_distance(&code).await, self.dual_distance(&code).await);
        let shape = [code.modulus.n, code.dimension()];
        let piece = Piece::new(Base::Cyclic(code), shape, square_distance, dual_distance);
        (self.catalogue.offer(piece).await, square_distance)
    }

    pub async fn extended(&self, code: CyclicCode) -> Piece {
        let square_distance = extended_bch_bound(&code.square().await).await.value;
        let dual_distance = match self.needs.dual_distance {
            1 => 1,
            _ => extended_bch_bound(&code.dual().with_constants(true)).await.value,
        };
        let shape = [code.modulus.n + 1, code.dimension()];
        Piece::new(Base::Extended(code), shape, square_distance, dual_distance)
    }

    async fn offer_extended(&mut self, code: CyclicCode) -> (f64, usize) {
        let piece = self.extended(code).await;
        let square_distance = piece.square_distance;
        (self.catalogue.offer(piece).await, square_distance)
    }

    async fn offer_pair(&mut self, [u, v]: [CyclicCode; 2]) -> Option<(f64, usize)> {
        let mixed = bch_bound(&u.sum(&v).await.ok()?.product(&v).await.ok()?).await.value;
        let square_distance = mixed.min(2 * square_distance(&u).await);
        let dual_distance = self.dual_distance(&u).await.min(2 * self.dual_distance(&v).await);
        let shape = [2 * u.modulus.n, u.dimension() + v.dimension()];
        let piece = Piece::new(Base::UPlusV([u, v]), shape, square_distance, dual_distance);
        Some((self.catalogue.offer(piece).await, square_distance))
    }

    /// Seeks a piece of one form with at least this square distance, and offers it.
    async fn offer_guess(
        &mut self,
        landscape: &Landscape,
        form: PieceForm,
        square_distance: usize,
        effort: Effort,
    ) -> Option<(f64, usize)> {
        let goal = Goal { square_distance, dual_distance: self.needs.dual_distance };
        match form {
            PieceForm::Plain => Some(self.offer_cyclic(landscape.guess(goal, effort).await?).await),
            PieceForm::Extended => {
                Some(self.offer_extended(landscape.guess_extended(square_distance, effort).await?).await)
            }
            PieceForm::Pair => self.offer_pair(landscape.guess_pair(square_distance, effort).await?).await,
        }
    }

    /// The codes that need no search.
    pub async fn offer_known_codes(&mut self) {
        let Needs { size, dimension: needed, max_length, dual_distance, .. } = self.needs;
        let q = size.q;
        let n = needed + usize::from(needed.is_multiple_of(size.p));
        self.offer_cyclic(CyclicCode::new(Modulus { size, n }, ResidueSet::whole(n))).await;
        for target in self.targets().into_iter().filter(|&target| target <= q.min(max_length)) {
            let largest = ((q - target) / 2 + 1).min(needed.max(dual_distance - 1));
            // Whole copies of the largest leave one remainder, so only that smaller one is of use.
            let smaller =
                if largest <= ALL_REED_SOLOMON { 1..largest } else { (needed % largest).max(1)..needed % largest + 1 };
            for dimension in smaller.chain([largest]) {
                let length = 2 * (dimension - 1) + target;
                self.catalogue.offer(Piece::new(Base::ReedSolomon, [length, dimension], target, dimension + 1)).await;
            }
            checkpoint().await;
        }
        let most_variables = if q == 2 { (max_length + 1).ilog2() as usize } else { 0 };
        for (r, k) in (1..=most_variables).flat_map(|k| (0..=k / 2).map(move |r| (r, k))) {
            let (dimension, square_distance) = (reed_muller_dimension(r, k), 1 << (k - 2 * r));
            self.catalogue
                .offer(Piece::new(Base::ReedMuller { r, k }, [1 << k, dimension], square_distance, 2 << r))
                .await;
        }
        for s in 1..=(limits::FIELD_SIZE.ilog(q as u64) as usize - 1) / 2 {
            let (points, exponent) = (q.pow(2 * s as u32 + 1), q.pow(s as u32) + 1);
            let length = (s + 1) * (2 * s + 1) * points;
            if length > max_length {
                break;
            }
            for m in 0..points.div_ceil(exponent) {
                let (dimension, square_distance) = ((2 * s + 1) * (m + 1), points - m * exponent);
                self.catalogue
                    .offer(Piece::new(Base::Concatenated { s, m }, [length, dimension], square_distance, 1))
                    .await;
            }
        }
    }

    /// Searches one length, and returns the least excess of its pieces.
    async fn visit(&mut self, modulus: Modulus, effort: Effort, thorough: bool) -> f64 {
        let Ok(landscape) = Landscape::new(modulus) else { return f64::INFINITY };
        let effort = Effort { moves: effort.moves.max(landscape.cosets() / 2), ..effort };
        let mut least = f64::INFINITY;
        let forms: &[PieceForm] = if !thorough {
            &[PieceForm::Plain]
        } else if 2 * modulus.n > self.needs.max_length {
            &[PieceForm::Plain, PieceForm::Extended]
        } else {
            &[PieceForm::Plain, PieceForm::Extended, PieceForm::Pair]
        };
        for &form in forms {
            let mut ceiling = modulus.n + 1;
            for target in self.targets() {
                let (mut distance, mut misses) = (target, 0);
                while distance < ceiling && misses < MISSES {
                    let Some((excess, reached)) = self.offer_guess(&landscape, form, distance, effort).await else {
                        break;
                    };
                    least = least.min(excess);
                    // A larger distance gives a smaller code, but more to puncture. Climb while that pays.
                    misses +=
                        if !thorough || excess > HOPELESS_EXCESS { MISSES } else { usize::from(excess > POOR_EXCESS) };
                    distance = climbed(distance, reached);
                }
                ceiling = ceiling.min(target);
            }
        }
        least
    }

    /// Offers the pieces again, with better positions to shorten them on.
    async fn offer_flats(&mut self) {
        for piece in self.catalogue.pieces() {
            let most = piece.dimension.saturating_sub(self.needs.dimension).max(FLAT_RANK).min(piece.dimension - 1);
            if let Base::Cyclic(code) | Base::Extended(code) = &piece.base
                && piece.flats.is_empty()
                && let Some(flats) = flats(code, piece.length > code.modulus.n, most).await
            {
                self.catalogue.offer(Piece { flats, ..Piece::clone(&piece) }).await;
            }
        }
    }

    /// Takes these lengths, each with its excess so far, through all the passes. They are half of the work.
    pub async fn take_passes(&mut self, mut lengths: Vec<(Modulus, f64)>, done: f64) {
        for (pass, (tolerance, effort)) in PASSES.into_iter().enumerate() {
            // Lengths q^k − 1 have the most cosets for their size, and so gain most from a closer look.
            lengths.retain(|&(modulus, excess)| excess <= tolerance || modulus.exponent().is_some());
            let count = lengths.len() as f64;
            for (index, (modulus, excess)) in lengths.iter_mut().enumerate() {
                if self.catalogue.least_length() <= least_possible(self.needs) {
                    return;
                }
                let (key, before) = (self.key(modulus.n, pass), self.catalogue.size());
                *excess = match key.recall() {
                    Some(mut note) => f64::from_bits(note.number()),
                    None => self.visit(*modulus, effort, pass > 0).await,
                };
                self.note_if_fruitless(key, before, *excess);
                self.announce(done + (pass as f64 + index as f64 / count) / PASSES.len() as f64 * HALFWAY).await;
                checkpoint().await;
            }
        }
        self.offer_flats().await;
        self.announce(done + HALFWAY).await;
    }

    /// Where the checkpoint says that a look at a length gave no piece. Only the others are taken again.
    pub fn key(&self, n: usize, look: usize) -> Key {
        Key("length", with_list(PLANNING, &[n, look]))
    }

    pub fn note_if_fruitless(&self, key: Key, pieces_before: usize, excess: f64) {
        if self.catalogue.size() == pieces_before {
            key.note(&[excess.to_bits()], "");
        }
    }

    pub async fn announce(&mut self, fraction: f64) {
        (self.report)(self.catalogue.refresh().await.then(|| self.catalogue.designs()), fraction);
    }
}

/// The distance to ask for next, after a piece that was asked for `distance` has reached `reached`.
pub fn climbed(distance: usize, reached: usize) -> usize {
    (reached + 1).max(distance + distance / CLIMB_PARTS)
}

/// The Singleton-like bound (Proposition 2.3), solved for the length.
pub fn least_possible(needs: Needs) -> usize {
    if needs.square_distance == 1 {
        needs.dimension
    } else {
        2 * needs.dimension.max(needs.dual_distance - 1) + needs.square_distance - 2
    }
}
