//! Designs as direct sums of pieces, each a base code that is shortened, repeated and punctured
//! (Cascudo, Propositions 2.9 and 2.10). Choosing the pieces is a knapsack problem over the dimension.

use crate::algebra::FieldSize;
use crate::base::order::sorted_by_key;
use crate::code::CyclicCode;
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
}

impl Piece {
    pub fn new(base: Base, [length, dimension]: [usize; 2], square_distance: usize, dual_distance: usize) -> Self {
        Self { base, length, dimension, square_distance, dual_distance, flats: Vec::new() }
    }

    fn flat(&self, rank: usize) -> Option<&[usize]> {
        self.flats.get(rank).map(Vec::as_slice).filter(|positions| !positions.is_empty())
    }

    /// How many positions it can be shortened on for a loss of `rank`, which is less than the dimension.
    fn removable(&self, rank: usize) -> usize {
        match &self.base {
            Base::Cyclic(_) | Base::Extended(_) | Base::ReedSolomon => self.flat(rank).map_or(rank, <[usize]>::len),
            // Once u is zero, so is the whole first half.
            Base::UPlusV([u, _]) => rank.min(u.dimension() - 1),
            Base::ReedMuller { r, .. } => {
                (0usize..).filter(|point| point.count_ones() as usize <= *r).nth(rank).unwrap_or(0)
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
pub struct Design {
    pub parts: Vec<Part>,
    pub length: usize,
}

/// A piece, with its length for each dimension from 1 up to its own or the one needed.
struct Stock {
    piece: Rc<Piece>,
    lengths: Vec<u32>,
}

pub struct Catalogue {
    needs: Needs,
    stock: Vec<Stock>,
    /// For each dimension, the least length and the last piece of a design with it.
    best: Vec<(usize, usize)>,
    stale: bool,
}

impl Catalogue {
    pub fn new(needs: Needs) -> Self {
        let mut best = vec![(usize::MAX, 0); needs.dimension + 1];
        best[0].0 = 0;
        Self { needs, stock: Vec::new(), best, stale: false }
    }

    /// Takes a piece if it is of any use, and returns by what factor it exceeds the best length for the
    /// dimension that suits it most: at most 1 for a piece that is the best there.
    pub fn offer(&mut self, piece: Piece) -> f64 {
        let Needs { square_distance, dual_distance, max_length, .. } = self.needs;
        let repeated = square_distance.div_ceil(piece.square_distance);
        // Equal columns give the dual a word of weight 2.
        let dual = if repeated > 1 { piece.dual_distance.min(2) } else { piece.dual_distance };
        if dual < dual_distance || piece.length.saturating_mul(repeated) > 2 * max_length + square_distance * 2 {
            return f64::INFINITY;
        }
        let piece = Rc::new(piece);
        let lengths: Vec<u32> = (1..=piece.dimension.min(self.needs.dimension))
            .map(|dimension| Part::new(&piece, dimension, self.needs).length as u32)
            .collect();
        let excess = self.excess(&lengths);
        if excess <= TOLERANCE && !self.stock.iter().any(|known| known.lengths == lengths) {
            self.stock.push(Stock { piece, lengths });
            self.stale = true;
        }
        excess
    }

    fn excess(&self, lengths: &[u32]) -> f64 {
        lengths
            .iter()
            .zip(&self.best[1..])
            .map(|(&length, &(best, _))| f64::from(length) / best as f64)
            .fold(f64::INFINITY, f64::min)
    }

    /// The length of the best design for `dimension` that ends in this piece.
    fn ending_in(&self, stock: &Stock, dimension: usize) -> usize {
        let own = dimension.min(stock.lengths.len());
        self.best[dimension - own].0.saturating_add(stock.lengths[own - 1] as usize)
    }

    fn solve(&mut self) {
        for dimension in 1..self.best.len() {
            // Of equally short designs, the one with the largest last piece has the simplest recipe.
            let rank = |(index, stock): (usize, &Stock)| {
                (self.ending_in(stock, dimension), Reverse(stock.lengths.len()), index)
            };
            let choice = self.stock.iter().enumerate().map(rank).min();
            self.best[dimension] = choice.map_or((usize::MAX, 0), |(length, _, index)| (length, index));
        }
    }

    /// Works the new pieces in, and says whether there were any.
    pub fn refresh(&mut self) -> bool {
        if self.stale {
            self.solve();
            let stock = std::mem::take(&mut self.stock);
            self.stock = stock.into_iter().filter(|stock| self.excess(&stock.lengths) <= TOLERANCE).collect();
            self.solve();
        }
        std::mem::take(&mut self.stale)
    }

    pub fn pieces(&self) -> Vec<Rc<Piece>> {
        self.stock.iter().map(|stock| stock.piece.clone()).collect()
    }

    pub fn least_length(&self) -> usize {
        self.best[self.needs.dimension].0
    }

    /// The shortest few designs within the length limit, shortest first.
    pub fn designs(&self) -> Vec<Design> {
        let endings =
            self.stock.iter().enumerate().map(|(index, stock)| (self.ending_in(stock, self.needs.dimension), index));
        // By length, and then as `solve` would choose.
        let mut endings =
            sorted_by_key(endings.filter(|&(length, _)| length <= self.needs.max_length), |&(length, index)| {
                (length as u64) << 32 | u64::from(u32::MAX - self.stock[index].lengths.len() as u32)
            });
        endings.dedup_by_key(|&mut (length, _)| length);
        endings.into_iter().filter_map(|(length, last)| self.design(length, last)).take(DESIGNS).collect()
    }

    fn design(&self, length: usize, mut index: usize) -> Option<Design> {
        let (mut parts, mut missing) = (Vec::new(), self.needs.dimension);
        while missing > 0 {
            let part = Part::new(&self.stock[index].piece, missing, self.needs);
            missing = missing.saturating_sub(part.dimension);
            index = self.best[missing].1;
            parts.insert(parts.partition_point(|other: &Part| other.dimension >= part.dimension), part);
        }
        (parts.len() <= MOST_PARTS).then_some(Design { parts, length })
    }
}
