//! A subspace of F_q^n, held by its basis or by its parity checks, whichever are fewer.
//!
//! The checks are held *mirrored*, with their positions in reverse order. The echelon form of either side is then a
//! reflection of the other's, and shortening the first positions of a code punctures the last of its checks.

use super::{Echelon, Element, Field, Matrix, Subspace};
use crate::base::error::Result;
use crate::base::pause::spend;
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Rows,
    Checks,
}

impl Side {
    /// The side with fewer rows; on a tie, the basis.
    pub fn smaller(dimension: usize, length: usize) -> Self {
        if 2 * dimension <= length { Self::Rows } else { Self::Checks }
    }

    /// The number of rows on this side of a space.
    pub fn height(self, dimension: usize, length: usize) -> usize {
        match self {
            Self::Rows => dimension,
            Self::Checks => length - dimension,
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Rows => Self::Checks,
            Self::Checks => Self::Rows,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Space {
    side: Side,
    held: Subspace,
}

impl Space {
    /// The space that has `held` on this side.
    pub async fn new(side: Side, held: Subspace) -> Self {
        let given = Self { side, held };
        match Side::smaller(given.dimension(), given.length()) {
            smaller if smaller == side => given,
            smaller => Self { side: smaller, held: given.held.reflected().await },
        }
    }

    pub fn side(&self) -> Side {
        self.side
    }

    pub fn held(&self) -> &Subspace {
        &self.held
    }

    /// Refuses the larger side if it is past the limits.
    pub async fn on(&self, side: Side) -> Result<Cow<'_, Subspace>> {
        if side == self.side {
            return Ok(Cow::Borrowed(&self.held));
        }
        Matrix::check_shape(self.field().size(), self.length() - self.held.dimension(), self.length(), "spec")?;
        Ok(Cow::Owned(self.held.reflected().await))
    }

    pub fn field(&self) -> &Field {
        self.held.field()
    }

    pub fn length(&self) -> usize {
        self.held.length()
    }

    pub fn dimension(&self) -> usize {
        self.side.height(self.held.dimension(), self.length())
    }

    pub fn is_whole(&self) -> bool {
        self.dimension() == self.length()
    }

    /// Whether `word` passes every parity check.
    pub async fn contains(&self, word: &[Element]) -> bool {
        if self.side == Side::Rows {
            return self.held.contains(word).await;
        }
        let (field, last) = (self.field(), self.length() - 1);
        for check in self.held.rows() {
            let terms = field.layout().entries(check).map(|(column, entry)| field.mul(entry, word[last - column]));
            if !terms.fold(Element::ZERO, |sum, term| field.add(sum, term)).is_zero() {
                return false;
            }
            spend(word.len()).await;
        }
        true
    }

    /// The weight of each row of the basis in echelon form.
    pub async fn row_weights(&self) -> Vec<usize> {
        let (layout, last) = (self.field().layout(), self.length() - 1);
        let mut weights = if self.side == Side::Rows { Vec::new() } else { vec![1; self.length()] };
        for (row, pivot) in self.held.rows().zip(self.held.pivot_columns()) {
            if self.side == Side::Rows {
                weights.push(layout.weight(row));
            } else {
                layout.entries(row).for_each(|(column, _)| weights[last - column] += 1);
                weights[last - pivot] = 0;
            }
            spend(self.length()).await;
        }
        weights.retain(|&weight| weight > 0);
        weights
    }

    pub async fn dual(&self) -> Self {
        let mirrored: Vec<usize> = (0..self.length()).rev().collect();
        Self::new(self.side.other(), self.held.reordered(&mirrored).await).await
    }

    /// The span of both together.
    pub async fn sum(&self, other: &Self) -> Result<Self> {
        self.joined(other, Side::Rows).await
    }

    pub async fn intersection(&self, other: &Self) -> Result<Self> {
        self.joined(other, Side::Checks).await
    }

    /// The space that has on `side` what the two have there together. On the other side, it has what they share.
    async fn joined(&self, other: &Self, side: Side) -> Result<Self> {
        let (field, n) = (self.field(), self.length());
        if self.side == side && other.side == side {
            let rows: Vec<&[u64]> = self.held.rows().chain(other.held.rows()).collect();
            Matrix::check_shape(field.size(), rows.len().min(n), n, "spec")?;
            let row = |index: u64, row: &mut [u64]| row.copy_from_slice(rows[index as usize]);
            return Ok(Self::new(side, Subspace::span(field, n, rows.len() as u64, &row).await).await);
        }
        let (few, test) = if self.side == side { (other, self) } else { (self, other) };
        let test = Echelon::new(&test.held, test.side == side).await?;
        let width = test.redundant.len().max(1).next_multiple_of(64);
        let mut pairs = Matrix::zero(field, few.held.dimension(), width + n);
        for (pair, row) in pairs.rows_mut().zip(few.held.rows()) {
            let (syndrome, copy) = pair.split_at_mut(field.layout().words(width));
            copy.copy_from_slice(row);
            for (position, entry) in field.layout().entries(row) {
                test.add_syndrome(syndrome, position, entry);
                spend(16 + syndrome.len()).await;
            }
        }
        Ok(Self::new(few.side, Subspace::relations(pairs, width).await).await)
    }

    /// The basis in echelon form, without its identity columns. It is as small from either side.
    pub async fn echelon(&self) -> Result<Echelon> {
        Echelon::new(&self.held, self.side == Side::Checks).await
    }
}
