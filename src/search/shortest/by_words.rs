//! The pieces of a design that take a search for words: codes whose squares are better than their BCH bounds, and codes
//! that are punctured on a word of their square.

use super::cyclic_pieces::{DesignSearch, HALFWAY, PASSES, climbed, least_possible};
use super::pieces::{Base, Needs, Piece};
use crate::base::pause::spend;
use crate::code::Code;
use crate::distance::heaviest_within;
use crate::residues::Modulus;
use crate::search::by_bch::frontier::Point;
use crate::search::by_distance::examiner::Examiner;
use crate::search::by_distance::walk::{Allowance, Harvest};
use crate::search::candidates::guess::Effort;
use crate::search::candidates::landscape::Landscape;
use crate::search::goal::{Goal, square_distance};

/// True distances are tried up to this length, with this much work for each distance and for each length. A design
/// has to prove them again whenever it is opened.
const SEARCHED_LENGTH: usize = 255;
const SEARCHED_PASS: Allowance = Allowance { each: 2e7, total: 5e7 };
const SEARCHED_WORK: f64 = 1e8;
/// A code is punctured on a word if its square has up to this many times the distance that is needed.
const RESIDUE_SURPLUS: usize = 4;

impl DesignSearch<'_> {
    /// Only what would shorten a design is sought, so the other pieces should have been offered.
    pub async fn offer_by_words(&mut self) {
        let Needs { size, square_distance, max_length, .. } = self.needs;
        if size.q == 2 {
            let most_punctured = 2 * (RESIDUE_SURPLUS - 1) * square_distance;
            for k in 3..=(max_length + most_punctured).ilog2() {
                self.offer_residues(Modulus { size, n: (1 << k) - 1 }).await;
            }
        }
        for modulus in (2..=max_length.min(SEARCHED_LENGTH) as u64).filter_map(|n| Modulus::new(size, n).ok()) {
            let (key, before) = (self.key(modulus.n, PASSES.len()), self.catalogue.size());
            if self.catalogue.least_length() > least_possible(self.needs) && key.recall().is_none() {
                self.offer_searched(modulus).await;
                self.note_if_fruitless(key, before, 0.0);
                self.announce(HALFWAY).await;
            }
        }
    }

    /// Offers the codes of one length whose squares are better than their BCH bounds, as far as that is quickly proved.
    async fn offer_searched(&mut self, modulus: Modulus) {
        let Ok(landscape) = Landscape::new(modulus) else { return };
        let (n, mut examiner) = (modulus.n, Examiner::new(&landscape, &|_| {}));
        let least = self.targets().last().map_or(0, |target| target - 1).max(3);
        let mut asked = n;
        for distance in least..=n {
            // A parity bit makes an odd distance even.
            let gain = usize::from(modulus.q() == 2 && distance % 2 == 1);
            let useless = |gain: usize| self.catalogue.useless_dimension(n + gain, distance + gain);
            let (goal, record) = (Goal::of_square(distance), useless(0).min(useless(gain)));
            spend(8 * self.needs.dimension).await;
            if record >= asked.min(goal.ceiling(n)) || examiner.work > SEARCHED_WORK {
                continue;
            }
            let Ok(Harvest { best, .. }) = examiner.walk(goal, record, SEARCHED_PASS).await else { return };
            asked = record;
            let Some(Point { code, square_distance: proved, .. }) = best else { continue };
            asked = code.dimension();
            let dual = self.dual_distance(&code).await;
            let searched = (proved > square_distance(&code).await).then_some(proved);
            let piece = |base, gain: usize, dual| Piece {
                searched,
                ..Piece::new(base, [n + gain, asked], proved + gain, dual)
            };
            self.catalogue.offer(piece(Base::Cyclic(code.clone()), 0, dual)).await;
            if modulus.q() == 2 && proved % 2 == 1 && code.extension_commutes(2).await {
                self.catalogue.offer(piece(Base::Extended(code), 1, 1)).await;
            }
            // The same code may have a larger distance still.
            asked += 1;
        }
    }

    /// Offers binary codes whose squares have twice the distance that is needed, or more. On the support of a word of
    /// the square, they lose two positions for each unit of distance.
    async fn offer_residues(&mut self, modulus: Modulus) {
        let (Ok(landscape), needed) = (Landscape::new(modulus), self.needs.square_distance) else { return };
        let mut distance = 2 * needed;
        while distance <= RESIDUE_SURPLUS * needed
            && let Some(code) = landscape.guess_extended(distance, Effort::brief(&landscape)).await
        {
            let whole = self.extended(code.clone()).await;
            let most = 2 * (whole.square_distance - needed);
            distance = climbed(distance, whole.square_distance);
            if most < whole.length
                && self.catalogue.would_gain(whole.length - most, whole.dimension)
                && let Some(word) = heaviest_within(&code.square().await, most).await
                // A word of the code itself would vanish, and take a dimension with it.
                && let Ok(space) = Code::from(code.clone()).space().await
                && !space.contains(&word).await
            {
                let mut support: Vec<usize> = (0..modulus.n).filter(|&position| !word[position].is_zero()).collect();
                support.extend((support.len() % 2 == 1).then_some(modulus.n));
                let (length, square_distance) =
                    (whole.length - support.len(), whole.square_distance - support.len() / 2);
                self.catalogue
                    .offer(Piece { base: Base::Residue(code, support), length, square_distance, ..whole })
                    .await;
                self.announce(HALFWAY).await;
            }
        }
    }
}
