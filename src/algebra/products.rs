//! Schur products of spaces of high rate, without their bases.
//!
//! Such a space has a word e_i + a_i for each position i outside a small *core*, with a_i inside the core. So a
//! product has a *lead* e_i + l_i for each such i at which it does not vanish, and its other words lie in the core.

use super::{Echelon, Element, Matrix, Side, Space, Subspace};
use crate::base::error::Result;
use crate::base::pause::spend;

/// A product, in terms of its core.
struct AroundCore {
    length: usize,
    /// Ascending positions.
    core: Vec<usize>,
    /// The words that lie in the core.
    inner: Subspace,
    /// Row i is l_i, for each i outside the core.
    leads: Matrix,
    /// The positions outside the core at which every word is zero.
    vanishing: Vec<usize>,
}

impl Space {
    /// The span of the entrywise products. If both are held by their bases, the caller has seen to its size.
    pub async fn product(&self, other: &Self) -> Result<Self> {
        match (self.side(), other.side()) {
            (Side::Rows, Side::Rows) => Ok(Self::new(Side::Rows, self.held().product(other.held()).await).await),
            (Side::Rows, Side::Checks) => of_low_and_high(self.held(), &other.echelon().await?).await?.space().await,
            (Side::Checks, Side::Rows) => of_low_and_high(other.held(), &self.echelon().await?).await?.space().await,
            (Side::Checks, Side::Checks) => {
                of_high_rates(&self.echelon().await?, &other.echelon().await?).await?.space().await
            }
        }
    }
}

/// With c·(e_i + a_i) = c_i·e_i + c ∗ a_i: one row c that is not zero at i gives the lead, and clears i from the rest.
async fn of_low_and_high(low: &Subspace, high: &Echelon) -> Result<AroundCore> {
    let (field, layout, length) = (low.field(), low.field().layout(), low.length());
    let (core, rank) = (high.redundant.clone(), low.dimension());
    Matrix::check_shape(field.size(), length, core.len(), "spec")?;
    let in_core = low.matrix().select_columns(&core).await;
    let (mut leads, mut vanishing) = (Matrix::zero(field, length, core.len()), Vec::new());
    for (&position, tail) in high.information.iter().zip(high.rest.rows()) {
        match (0..rank).find(|&row| !layout.get(low.row(row), position).is_zero()) {
            Some(row) => {
                field.add_row(leads.row_mut(position), in_core.row(row), field.inv(layout.get(low.row(row), position)));
                field.multiply_row(leads.row_mut(position), tail);
            }
            None => vanishing.push(position),
        }
        spend(rank + tail.len()).await;
    }
    let count = high.dimension() as u64;
    let product = |index: u64, product: &mut [u64]| {
        let (own, row) = ((index % count) as usize, ((index % count + index / count) % rank as u64) as usize);
        let position = high.information[own];
        product.copy_from_slice(in_core.row(row));
        field.multiply_row(product, high.rest.row(own));
        field.add_row(product, leads.row(position), field.neg(layout.get(low.row(row), position)));
    };
    let inner = Subspace::span(field, core.len(), count * rank as u64, &product).await;
    Ok(AroundCore { length, core, inner, leads, vanishing })
}

/// The rows e_i + a_i and e_j + b_j give the lead a_i ∗ b_i if i = j, and the word a_i ∗ b_j of the core if not.
async fn of_high_rates(first: &Echelon, second: &Echelon) -> Result<AroundCore> {
    let (field, length) = (first.field(), first.length());
    let is_in_core = |position: &usize| [first, second].iter().any(|code| code.row_at(*position).is_err());
    let core: Vec<usize> = (0..length).filter(is_in_core).collect();
    Matrix::check_shape(field.size(), length, core.len(), "spec")?;
    let (mut a, b) = (within(first, &core).await, within(second, &core).await);
    let chosen = two_bases(&a, &b).await;
    let count = chosen.len() as u64;
    let product = |index: u64, product: &mut [u64]| {
        product.copy_from_slice(a.row(chosen[(index % count) as usize]));
        field.multiply_row(product, b.row(chosen[((index % count + 1 + index / count) % count) as usize]));
    };
    let inner = Subspace::span(field, core.len(), count * count.saturating_sub(1), &product).await;
    for (lead, other) in a.rows_mut().zip(b.rows()) {
        field.multiply_row(lead, other);
        spend(lead.len()).await;
    }
    Ok(AroundCore { length, core, inner, leads: a, vanishing: Vec::new() })
}

/// For each position, the part in the core of the row that has its 1 there, if there is one.
async fn within(code: &Echelon, core: &[usize]) -> Matrix {
    let mut rows = Matrix::zero(code.field(), code.length(), core.len());
    let columns: Vec<usize> = code.redundant.iter().map(|place| core.partition_point(|other| other < place)).collect();
    for (&position, tail) in code.information.iter().zip(code.rest.rows()) {
        code.field().layout().entries(tail).for_each(|(column, entry)| rows.set(position, columns[column], entry));
        core.binary_search(&position).into_iter().for_each(|column| rows.set(position, column, Element::ONE));
        spend(16 + core.len()).await;
    }
    rows
}

/// Positions among which the a_i ∗ b_j with i ≠ j span what all do: a basis of the pairs (a_i, b_i), and a basis of
/// the other pairs. Any further pair can be written in whichever of the two does not hold its partner.
async fn two_bases(a: &Matrix, b: &Matrix) -> Vec<usize> {
    if a.height() <= 8 * a.columns() {
        return (0..a.height()).collect();
    }
    let width = 2 * a.columns().max(1).next_multiple_of(64);
    let (mut bases, mut chosen) = ([0, 1].map(|_| Subspace::zero(a.field(), width)), Vec::new());
    let mut pair = vec![0; a.field().layout().words(width)];
    for position in 0..a.height() {
        for basis in &mut bases {
            let (before, half) = (basis.dimension(), pair.len() / 2);
            pair.fill(0);
            pair[..a.stride()].copy_from_slice(a.row(position));
            pair[half..][..b.stride()].copy_from_slice(b.row(position));
            basis.insert(&mut pair).await;
            if basis.dimension() > before {
                chosen.push(position);
                break;
            }
        }
        spend(pair.len()).await;
    }
    chosen
}

impl AroundCore {
    /// Each check of the inner words extends to the positions outside the core in one way.
    async fn space(self) -> Result<Space> {
        let Self { length, core, inner, mut leads, vanishing } = self;
        let (field, last, free) = (inner.field(), length - 1, inner.free_columns());
        Matrix::check_shape(field.size(), free.len() + vanishing.len(), length, "spec")?;
        let mut checks = Matrix::zero(field, free.len() + vanishing.len(), length);
        let mut enter = |position: usize, word: &[u64]| {
            for (check, &column) in free.iter().enumerate() {
                checks.set(check, last - position, field.neg(field.layout().get(word, column)));
            }
            spend(1 + free.len())
        };
        for (row, pivot) in inner.rows().zip(inner.pivot_columns()) {
            enter(core[pivot], row).await;
        }
        if !inner.is_whole() {
            for position in (0..length).filter(|position| core.binary_search(position).is_err()) {
                inner.reduce(leads.row_mut(position)).await;
                enter(position, leads.row(position)).await;
            }
        }
        let own_positions = free.iter().map(|&column| core[column]).chain(vanishing);
        own_positions.enumerate().for_each(|(check, position)| checks.set(check, last - position, Element::ONE));
        Ok(Space::new(Side::Checks, Subspace::of_matrix(&checks).await).await)
    }
}
