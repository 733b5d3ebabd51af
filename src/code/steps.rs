//! The steps that only move entries about, each on the side on which its parts are held.

use crate::algebra::{Element, Matrix, Side, Space, Subspace};
use crate::base::error::Result;
use crate::residues::ResidueSet;

/// With these positions moved to the front.
pub(super) async fn reordered(code: &Space, front: &[usize]) -> Space {
    let n = code.length();
    let mut order: Vec<usize> =
        front.iter().copied().chain(ResidueSet::of(n, front.iter().copied()).complement().iter()).collect();
    if code.side() == Side::Checks {
        order = order.iter().rev().map(|position| n - 1 - position).collect();
    }
    Space::new(code.side(), code.held().reordered(&order).await).await
}

pub(super) async fn shortened(code: &Space, count: usize) -> Space {
    without(code, count, code.side() == Side::Rows).await
}

pub(super) async fn punctured(code: &Space, count: usize) -> Space {
    without(code, count, code.side() == Side::Checks).await
}

/// What is held, shortened on its first positions or else punctured on its last.
async fn without(code: &Space, count: usize, shortens: bool) -> Space {
    let block = Block { shortened: if shortens { count } else { 0 }, ..Block::at(code.held(), 0) };
    Space::new(code.side(), pasted(code.length() - count, &[block]).await).await
}

pub(super) async fn extended(code: &Space) -> Space {
    let (held, field, n) = (code.held(), code.field(), code.length());
    let layout = field.layout();
    let with_parity = |index: u64, row: &mut [u64]| {
        let source = held.row(index as usize);
        row[..source.len()].copy_from_slice(source);
        layout.set(row, n, layout.entries(source).fold(Element::ZERO, |sum, (_, entry)| field.sub(sum, entry)));
    };
    let held = match code.side() {
        Side::Rows => Subspace::span(field, n + 1, held.dimension() as u64, &with_parity).await,
        Side::Checks => {
            let mut checks = pasted(n + 1, &[Block::at(held, 1)]).await;
            checks.insert(&mut field.pack(&vec![Element::ONE; n + 1])).await;
            checks
        }
    };
    Space::new(code.side(), held).await
}

pub(super) async fn repeated(code: &Space, copies: usize) -> Result<Space> {
    if copies == 1 {
        return Ok(code.clone());
    }
    let length = copies * code.length();
    Matrix::check_shape(code.field().size(), code.dimension(), length, "spec")?;
    let rows = code.on(Side::Rows).await?;
    Ok(Space::new(Side::Rows, pasted(length, &[Block { copies, ..Block::at(&rows, 0) }]).await).await)
}

pub(super) async fn direct_sum(left: &Space, right: &Space) -> Result<Space> {
    side_by_side(left, right, 1).await
}

/// Its checks are (−y, y) and (x, 0), for the checks x of u and y of v.
pub(super) async fn u_plus_v(u: &Space, v: &Space) -> Result<Space> {
    side_by_side(u, v, 2).await
}

/// The first of the two, on the smaller side of the result, has this many copies.
async fn side_by_side(left: &Space, right: &Space, copies: usize) -> Result<Space> {
    let (field, dimension, length) =
        (left.field(), left.dimension() + right.dimension(), left.length() + right.length());
    let side = Side::smaller(dimension, length);
    Matrix::check_shape(field.size(), side.height(dimension, length), length, "spec")?;
    let (first, second, later_factor) = match side {
        Side::Rows => (left.on(side).await?, right.on(side).await?, Element::ONE),
        Side::Checks => (right.on(side).await?, left.on(side).await?, field.neg(Element::ONE)),
    };
    let blocks = [Block::at(&second, first.length()), Block { copies, later_factor, ..Block::at(&first, 0) }];
    Ok(Space::new(side, pasted(length, &blocks).await).await)
}

/// The rows of a basis, to be written side by side into a longer or shorter row.
struct Block<'a> {
    basis: &'a Subspace,
    start: usize,
    copies: usize,
    /// Of all copies but the first.
    later_factor: Element,
    /// Leading positions that are cut off, along with the rows that have their pivots there.
    shortened: usize,
}

impl<'a> Block<'a> {
    fn at(basis: &'a Subspace, start: usize) -> Self {
        Self { basis, start, copies: 1, later_factor: Element::ONE, shortened: 0 }
    }
}

async fn pasted(length: usize, blocks: &[Block<'_>]) -> Subspace {
    let field = blocks[0].basis.field();
    let mut rows = Vec::new();
    for block in blocks {
        let kept = block.basis.rows().zip(block.basis.pivot_columns()).filter(|&(_, pivot)| pivot >= block.shortened);
        rows.extend(kept.map(|(row, _)| (row, block)));
    }
    let row = |index: u64, row: &mut [u64]| {
        let (source, block) = rows[index as usize];
        for (column, mut entry) in field.layout().entries(source) {
            let later = field.mul(entry, block.later_factor);
            let places = (block.start + column - block.shortened..length).step_by(block.basis.length());
            for place in places.take(block.copies) {
                field.layout().set(row, place, std::mem::replace(&mut entry, later));
            }
        }
    };
    Subspace::span(field, length, rows.len() as u64, &row).await
}
