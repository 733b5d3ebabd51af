//! Designs as direct sums of pieces, each a base code that is shortened, repeated and punctured
//! (Cascudo, Propositions 2.9 and 2.10). Choosing the pieces is a knapsack problem over the dimension.

use crate::algebra::FieldSize;
use crate::base::pause::spend;
use crate::code::{CyclicCode, reed_muller_dimension};
use std::cmp::Reverse;
use std::rc::Rc;

/// Pieces this much longer than the best of their dimension are kept, to offer as alternatives.
const TOLERANCE: f64 = 1.02;
const DESIGNS: usize = 6;
/// The most pieces in a design, which keeps its spec within the limits.
const MOST_PARTS: usize = 64;

#[derive(Clone, Copy)]
pub struct Needs {
    pub size: FieldSize,
    pub dimension: usize,
    pub square_distance: usize,
    /// 1 asks nothing of the dual.
    pub dual_distance: usize,
    pub max_length: usize,
}

#[derive(Clone)]
pub enum Base {
    Cyclic(CyclicCode),
    /// With a parity symbol that commutes with squaring.
    Extended(CyclicCode),
    /// The same, binary, and punctured at these positions, which are the support of a word of its square.
    Residue(CyclicCode, Vec<usize>),
    UPlusV([CyclicCode; 2]),
    ReedSolomon,
    ReedMuller {
        r: usize,
        k: usize,
    },
    Concatenated {
        s: usize,
        m: usize,
    },
}

/// A base code with its proved parameters.
#[derive(Clone)]
pub struct Piece {
    pub base: Base,
    pub length: usize,
    pub dimension: usize,
    pub square_distance: usize,
    pub dual_distance: usize,
    /// For each rank, positions that are better to shorten it on than its first, if any are known.
    pub flats: Vec<Vec<usize>>,
    /// The distance of its cyclic code's square, if that rests on a search and not on the BCH bound.
    pub searched: Option<usize>,
}

impl Piece {
    pub fn new(base: Base, [length, dimension]: [usize; 2], square_distance: usize, dual_distance: usize) -> Self {
        Self { base, length, dimension, square_distance, dual_distance, flats: Vec::new(), searched: None }
    }

    fn flat(&self, rank: usize) -> Option<&[usize]> {
        self.flats.get(rank).map(Vec::as_slice).filter(|positions| !positions.is_empty())
    }

    /// How many positions it can be shortened on for a loss of `rank`, which is less than the dimension.
    fn removable(&self, rank: usize) -> usize {
        match &self.base {
            Base::Cyclic(_) | Base::Extended(_) | Base::ReedSolomon => self.flat(rank).map_or(rank, <[usize]>::len),
            Base::Residue(..) => 0,
            // Once u is zero, so is the whole first half.
            Base::UPlusV([u, _]) => rank.min(u.dimension() - 1),
            // The point at this index among those with at most r ones, digit by digit.
            &Base::ReedMuller { r, k } => {
                let (mut point, mut index) = (0usize, rank);
                for place in (0..k).rev() {
                    let with_zero = reed_muller_dimension(r - point.count_ones() as usize, place);
                    if index >= with_zero {
                        (point, index) = (point | 1 << place, index - with_zero);
                    }
                }
                point
            }
            Base::Concatenated { s, .. } => rank / (2 * s + 1) * (2 * s + 1) * (s + 1) + rank % (2 * s + 1),
        }
    }
}

#[derive(Clone)]
pub struct Part {
    pub piece: Rc<Piece>,
    pub shortened: usize,
    pub repeated: usize,
    pub punctured: usize,
    pub length: usize,
    pub dimension: usize,
}

impl Part {
    /// Where it is shortened, if not on its first positions.
    pub fn flat(&self) -> Option<&[usize]> {
        self.piece.flat(self.piece.dimension - self.dimension)
    }

    /// The shortest form of a piece that keeps at least `dimension`, or all it has, and meets the distances.
    fn new(piece: &Rc<Piece>, dimension: usize, needs: Needs) -> Self {
        // Shortening punctures the dual, so each position can cost it 1.
        let spare = if needs.dual_distance > 1 { piece.dual_distance - needs.dual_distance } else { usize::MAX };
        let mut lost = piece.dimension.saturating_sub(dimension).min(spare);
        while lost > 0 && (piece.removable(lost) > spare || piece.removable(lost) < lost) {
            lost -= 1;
        }
        let (shortened, repeated) = (piece.removable(lost), needs.square_distance.div_ceil(piece.square_distance));
        let punctured = repeated * piece.square_distance - needs.square_distance;
        let length = (piece.length - shortened) * repeated - punctured;
        Self { piece: piece.clone(), shortened, repeated, punctured, length, dimension: piece.dimension - lost }
    }
}

#[derive(Clone)]
pub struct Blueprint {
    pub parts: Vec<Part>,
    pub length: usize,
}

/// A piece, with its length for each dimension from 1 up to its own or the one needed.
struct Stock {
    piece: Rc<Piece>,
    lengths: Vec<u32>,
}

/// A design, by its last piece. Of equally short ones, that with the fewest and largest pieces has the simplest recipe.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Ending {
    length: usize,
    parts: usize,
    size: Reverse<usize>,
    last: usize,
}

pub struct Catalogue {
    needs: Needs,
    stock: Vec<Stock>,
    /// For each dimension, the best design with it.
    best: Vec<Option<Ending>>,
    /// For each dimension, the least length of a design whose pieces are large enough to make the whole design of.
    yardstick: Vec<usize>,
    stale: bool,
}

impl Catalogue {
    pub fn new(needs: Needs) -> Self {
        let mut best = vec![None; needs.dimension + 1];
        best[0] = Some(Ending::default());
        Self { needs, stock: Vec::new(), yardstick: vec![usize::MAX; best.len()], best, stale: false }
    }

    /// Takes a piece if it is of any use, and returns by what factor it exceeds the best length for the
    /// dimension that suits it most: at most 1 for a piece that is the best there.
    pub async fn offer(&mut self, piece: Piece) -> f64 {
        let Needs { square_distance, dual_distance, max_length, .. } = self.needs;
        let repeated = square_distance.div_ceil(piece.square_distance);
        // Equal columns give the dual a word of weight 2.
        let dual = if repeated > 1 { piece.dual_distance.min(2) } else { piece.dual_distance };
        if dual < dual_distance || piece.length.saturating_mul(repeated) > 2 * max_length + square_distance * 2 {
            return f64::INFINITY;
        }
        let piece = Rc::new(piece);
        let mut lengths = Vec::new();
        for dimension in 1..=piece.dimension.min(self.needs.dimension) {
            lengths.push(Part::new(&piece, dimension, self.needs).length as u32);
            spend(256 + piece.dimension).await;
        }
        let excess = self.excess(&lengths);
        if excess <= TOLERANCE && !self.stock.iter().any(|known| known.lengths == lengths) {
            self.stock.push(Stock { piece, lengths });
            self.stale = true;
        }
        excess
    }

    /// How many pieces it holds.
    pub fn size(&self) -> usize {
        self.stock.len()
    }

    /// Whether a piece with the needed distances would be shorter than all that is known of its dimension.
    pub fn would_gain(&self, length: usize, dimension: usize) -> bool {
        length < self.yardstick[dimension.min(self.needs.dimension)].min(self.needs.max_length + 1)
    }

    /// The largest dimension at which a cyclic code with this length and square distance is no better than what is
    /// known, whatever it is shortened to.
    pub fn useless_dimension(&self, length: usize, square_distance: usize) -> usize {
        let repeated = self.needs.square_distance.div_ceil(square_distance);
        let punctured = repeated * square_distance - self.needs.square_distance;
        let least_useful = |(kept, &known): (usize, &usize)| {
            let longest = (known.min(self.needs.max_length + 1) + punctured - 1) / repeated;
            kept + length.saturating_sub(longest)
        };
        self.yardstick.iter().enumerate().skip(1).map(least_useful).min().map_or(length, |least| least - 1)
    }

    fn excess(&self, lengths: &[u32]) -> f64 {
        lengths
            .iter()
            .zip(&self.yardstick[1..])
            .map(|(&length, &least)| f64::from(length) / least as f64)
            .fold(f64::INFINITY, f64::min)
    }

    /// The best design for `dimension` that ends in this piece. A part of a design may have only its share of
    /// [`MOST_PARTS`], so that small pieces cannot crowd out the large ones without which the whole would not fit.
    fn ending_in(&self, index: usize, dimension: usize) -> Option<Ending> {
        let lengths = &self.stock[index].lengths;
        let own = dimension.min(lengths.len());
        let before = self.best[dimension - own]?;
        let (length, parts) = (before.length + lengths[own - 1] as usize, before.parts + 1);
        let fits = parts <= (MOST_PARTS * dimension).div_ceil(self.needs.dimension);
        fits.then_some(Ending { length, parts, size: Reverse(lengths.len()), last: index })
    }

    fn endings(&self, dimension: usize) -> impl Iterator<Item = Ending> {
        (0..self.stock.len()).filter_map(move |index| self.ending_in(index, dimension))
    }

    async fn solve(&mut self) {
        for dimension in 1..self.best.len() {
            self.best[dimension] = self.endings(dimension).min();
            let share = (MOST_PARTS * dimension / self.needs.dimension).max(1);
            let lengths = self.endings(dimension).filter(|ending| ending.parts <= share).map(|ending| ending.length);
            self.yardstick[dimension] = lengths.min().unwrap_or(usize::MAX);
            spend(8 * self.stock.len()).await;
        }
    }

    /// Works the new pieces in, and says whether there were any.
    pub async fn refresh(&mut self) -> bool {
        if self.stale {
            self.solve().await;
            for (index, stock) in std::mem::take(&mut self.stock).into_iter().enumerate() {
                spend(self.best.len()).await;
                if self.best.iter().flatten().skip(1).any(|best| best.last == index)
                    || self.excess(&stock.lengths) <= TOLERANCE
                {
                    self.stock.push(stock);
                }
            }
            self.solve().await;
        }
        std::mem::take(&mut self.stale)
    }

    pub fn pieces(&self) -> Vec<Rc<Piece>> {
        self.stock.iter().map(|stock| stock.piece.clone()).collect()
    }

    pub fn least_length(&self) -> usize {
        self.best[self.needs.dimension].map_or(usize::MAX, |best| best.length)
    }

    /// The shortest few designs within the length limit, shortest first.
    pub fn designs(&self) -> Vec<Blueprint> {
        let mut designs: Vec<Blueprint> = Vec::new();
        while designs.len() < DESIGNS {
            let lengths = designs.last().map_or(0, |last| last.length + 1)..=self.needs.max_length;
            let endings = self.endings(self.needs.dimension).filter(|ending| lengths.contains(&ending.length));
            let Some(ending) = endings.min() else { break };
            designs.push(self.design(ending));
        }
        designs
    }

    fn design(&self, Ending { length, mut last, .. }: Ending) -> Blueprint {
        let (mut parts, mut missing) = (Vec::new(), self.needs.dimension);
        while missing > 0 {
            let part = Part::new(&self.stock[last].piece, missing, self.needs);
            missing = missing.saturating_sub(part.dimension);
            last = self.best[missing].expect("a design is made only from one that exists").last;
            parts.insert(parts.partition_point(|other: &Part| other.dimension >= part.dimension), part);
        }
        Blueprint { parts, length }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::pause::at_once;

    /// The shortest design from Reed–Solomon-like pieces, each given as [length, dimension].
    fn shortest(dimension: usize, shapes: &[[usize; 2]]) -> Option<(usize, usize)> {
        let needs =
            Needs { size: FieldSize::BINARY, dimension, square_distance: 3, dual_distance: 1, max_length: 16_383 };
        let mut catalogue = Catalogue::new(needs);
        for &shape in shapes {
            at_once(catalogue.offer(Piece::new(Base::ReedSolomon, shape, 3, 1)));
            at_once(catalogue.refresh());
        }
        catalogue.designs().first().map(|design| (design.length, design.parts.len()))
    }

    #[test]
    fn small_pieces_do_not_crowd_out_those_that_a_design_can_be_made_of() {
        assert_eq!(shortest(128, &[[5, 2], [60, 20]]), Some((64 * 5, 64)));
        // 500 small ones would give 2500. With 64 parts, 49 large and 10 small ones are best.
        assert_eq!(shortest(1000, &[[5, 2], [60, 20]]), Some((49 * 60 + 10 * 5, 59)));
        assert_eq!(shortest(1000, &[[5, 2], [22, 9], [51, 17]]).map(|(_, parts)| parts <= MOST_PARTS), Some(true));
        assert_eq!(shortest(1000, &[[5, 2]]), None);
    }

    #[test]
    fn a_reed_muller_code_is_shortened_up_to_its_next_information_point() {
        for (r, k) in (1..=8).flat_map(|k| (0..=k).map(move |r| (r, k))) {
            let piece = Piece::new(Base::ReedMuller { r, k }, [1 << k, reed_muller_dimension(r, k)], 1, 1);
            let points = (0..1usize << k).filter(|point| point.count_ones() as usize <= r);
            assert!(points.eq((0..piece.dimension).map(|rank| piece.removable(rank))));
        }
    }
}
