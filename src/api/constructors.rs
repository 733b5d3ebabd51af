//! Specs and queries from Rust. Their fields may grow, so other crates make them here and not as literals.

use super::{BestCyclicQuery, FamilyParameters, Input, ShortestQuery, Spec};

/// Each constructor makes the variant of the same name, and checks nothing: the job that takes the spec does.
///
/// ```
/// use cyclic_squares::{Spec, analyze};
///
/// let golay = Spec::defining_set(2, 23, [1]).extend();
/// let code = analyze(&golay.clone().direct_sum(golay)).finish()?;
/// assert_eq!((code.length, code.dimension), (48, 24));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
impl Spec {
    pub fn generating_set(q: u64, n: u64, set: impl Into<Input>) -> Self {
        Self::GeneratingSet { q: Some(q), n, set: set.into(), root: None }
    }

    pub fn defining_set(q: u64, n: u64, set: impl Into<Input>) -> Self {
        Self::DefiningSet { q: Some(q), n, set: set.into(), root: None }
    }

    pub fn generator_polynomial(q: u64, n: u64, polynomial: impl Into<Input>) -> Self {
        Self::GeneratorPolynomial { q: Some(q), n, polynomial: polynomial.into(), descending: None, root: None }
    }

    pub fn check_polynomial(q: u64, n: u64, polynomial: impl Into<Input>) -> Self {
        Self::CheckPolynomial { q: Some(q), n, polynomial: polynomial.into(), descending: None, root: None }
    }

    pub fn polynomial_code(q: u64, n: u64, polynomial: impl Into<Input>) -> Self {
        Self::PolynomialCode { q: Some(q), n, polynomial: polynomial.into(), descending: None }
    }

    /// The run of zeros starts at `offset`, which is 1 for a narrow-sense code.
    pub fn bch(q: u64, n: u64, distance: u64, offset: i64) -> Self {
        Self::Bch { q: Some(q), n, distance: Some(distance), dimension: None, offset: Some(offset), root: None }
    }

    pub fn bch_of_dimension(q: u64, n: u64, dimension: u64, offset: i64) -> Self {
        Self::Bch { q: Some(q), n, distance: None, dimension: Some(dimension), offset: Some(offset), root: None }
    }

    pub fn interval(q: u64, n: u64, t: u64) -> Self {
        Self::Interval { q: Some(q), n, t, root: None }
    }

    pub fn digit_weight(q: u64, k: u64, weight: u64) -> Self {
        Self::DigitWeight { q: Some(q), k, weight, root: None }
    }

    pub fn restricted_weight(q: u64, k: u64, s: u64, m: u64) -> Self {
        Self::RestrictedWeight { q: Some(q), k, s, m, without_zero: None, root: None }
    }

    pub fn restricted_weight_without_zero(q: u64, k: u64, s: u64, m: u64) -> Self {
        Self::RestrictedWeight { q: Some(q), k, s, m, without_zero: Some(true), root: None }
    }

    pub fn reed_solomon(q: u64, n: u64, dimension: u64) -> Self {
        Self::ReedSolomon { q: Some(q), n, dimension }
    }

    pub fn reed_muller(r: u64, k: u64) -> Self {
        Self::ReedMuller { r, k }
    }

    pub fn concatenated_reed_solomon(q: u64, s: u64, m: u64) -> Self {
        Self::ConcatenatedReedSolomon { q: Some(q), s, m }
    }

    /// The span of the rows. For parity checks, take its [`dual`](Self::dual).
    pub fn matrix(q: u64, rows: impl Into<Input>) -> Self {
        Self::Matrix { q: Some(q), rows: rows.into(), parity_check: None, transpose: None, root: None }
    }

    /// With this polynomial of β. As in JSON, a kind that takes no root ignores it.
    pub fn with_root(mut self, polynomial: impl Into<Input>) -> Self {
        if let Self::GeneratingSet { root, .. }
        | Self::DefiningSet { root, .. }
        | Self::GeneratorPolynomial { root, .. }
        | Self::CheckPolynomial { root, .. }
        | Self::Bch { root, .. }
        | Self::Interval { root, .. }
        | Self::DigitWeight { root, .. }
        | Self::RestrictedWeight { root, .. }
        | Self::Matrix { root, .. } = &mut self
        {
            *root = Some(polynomial.into());
        }
        self
    }

    pub fn square(self) -> Self {
        Self::Square { of: self.into() }
    }

    pub fn dual(self) -> Self {
        Self::Dual { of: self.into() }
    }

    pub fn extend(self) -> Self {
        Self::Extend { of: self.into() }
    }

    pub fn power(self, exponent: u64) -> Self {
        Self::Power { of: self.into(), exponent }
    }

    pub fn repeat(self, count: u64) -> Self {
        Self::Repeat { of: self.into(), count }
    }

    pub fn shorten(self, count: u64) -> Self {
        Self::Shorten { of: self.into(), count, positions: None }
    }

    pub fn shorten_at(self, positions: Vec<u64>) -> Self {
        Self::Shorten { of: self.into(), count: positions.len() as u64, positions: Some(positions) }
    }

    pub fn puncture(self, count: u64) -> Self {
        Self::Puncture { of: self.into(), count }
    }

    pub fn concatenate(self, s: u64) -> Self {
        Self::Concatenate { of: self.into(), s }
    }

    pub fn subfield_subcode(self, q: u64) -> Self {
        Self::SubfieldSubcode { of: self.into(), q: Some(q) }
    }

    pub fn product(self, right: Self) -> Self {
        Self::Product { left: self.into(), right: right.into() }
    }

    pub fn sum(self, right: Self) -> Self {
        Self::Sum { left: self.into(), right: right.into() }
    }

    pub fn intersection(self, right: Self) -> Self {
        Self::Intersection { left: self.into(), right: right.into() }
    }

    pub fn direct_sum(self, right: Self) -> Self {
        Self::DirectSum { left: self.into(), right: right.into() }
    }

    pub fn u_plus_v(self, right: Self) -> Self {
        Self::UPlusV { left: self.into(), right: right.into() }
    }
}

impl From<&str> for Input {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<Vec<i64>> for Input {
    fn from(list: Vec<i64>) -> Self {
        Self::Integers(list)
    }
}

impl<const LENGTH: usize> From<[i64; LENGTH]> for Input {
    fn from(list: [i64; LENGTH]) -> Self {
        Self::Integers(list.into())
    }
}

impl From<Vec<Vec<i32>>> for Input {
    fn from(rows: Vec<Vec<i32>>) -> Self {
        Self::Rows(rows)
    }
}

impl FamilyParameters {
    pub fn new(q: u64, k: u64, s: u64, m: u64) -> Self {
        Self { q: Some(q), k, s, m, without_zero: None }
    }
}

impl BestCyclicQuery {
    pub fn new(q: u64, n: u64, square_distance: u64) -> Self {
        Self { q: Some(q), n, square_distance, dual_distance: None }
    }
}

impl ShortestQuery {
    pub fn new(q: u64, dimension: u64, square_distance: u64) -> Self {
        Self { q: Some(q), dimension, square_distance, dual_distance: None, max_length: None }
    }
}
