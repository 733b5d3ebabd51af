//! The matrices of Reed–Solomon and Reed–Muller codes, and of codes taken down to a subfield.

use crate::algebra::{Element, Field, FieldSize, Subfield, Subspace};
use num_integer::binomial;

pub fn reed_muller_dimension(r: usize, k: usize) -> usize {
    (0..=r.min(k)).map(|degree| binomial(k, degree)).sum()
}

pub(super) async fn reed_muller(r: usize, k: usize) -> Subspace {
    let field = FieldSize::BINARY.field();
    // With the highest first, each monomial is 1 at a point before all earlier ones, so none is revisited.
    let monomials: Vec<usize> = (0..1usize << k).rev().filter(|mask| mask.count_ones() as usize <= r).collect();
    let row = |index: u64, row: &mut [u64]| {
        let monomial = monomials[index as usize];
        let points = std::iter::successors(Some(monomial), |point| Some((point + 1) | monomial));
        points.take_while(|&point| point < 1 << k).for_each(|point| field.layout().set(row, point, Element::ONE));
    };
    Subspace::span(&field, 1 << k, monomials.len() as u64, &row).await
}

pub(super) async fn reed_solomon(size: FieldSize, n: usize, dimension: usize) -> Subspace {
    let field = size.field();
    let point = |j: usize| if j + 1 == size.q { Element::ZERO } else { field.exp(j as u64) };
    let row =
        |degree: u64, row: &mut [u64]| (0..n).for_each(|j| field.layout().set(row, j, field.pow(point(j), degree)));
    Subspace::span(&field, n, dimension as u64, &row).await
}

/// Replaces a symbol with coordinates t_1, …, t_r by all t_i, then all t_i + t_j with i < j.
pub(super) async fn concatenated(outer: &Subspace, field: &Field) -> Subspace {
    let (large, layout) = (outer.field(), field.layout());
    let subfield = Subfield::new(large, field);
    let r = subfield.degree();
    let block = r * (r + 1) / 2;
    let row = |index: u64, row: &mut [u64]| {
        for (position, symbol) in large.layout().entries(outer.row(index as usize / r)) {
            let start = position * block;
            let coordinates = subfield.coordinates(large.mul(symbol, large.exp(index % r as u64)));
            coordinates.enumerate().for_each(|(i, t)| layout.set(row, start + i, t));
            for (place, (i, j)) in (0..r).flat_map(|i| (i + 1..r).map(move |j| (i, j))).enumerate() {
                layout.set(row, start + r + place, field.add(layout.get(row, start + i), layout.get(row, start + j)));
            }
        }
    };
    Subspace::span(field, outer.length() * block, (r * outer.dimension()) as u64, &row).await
}

/// A word over the subfield passes a parity check exactly when it passes each of its coordinates.
pub(super) async fn subfield_subcode(code: &Subspace, field: &Field) -> Subspace {
    let (checks, large) = (code.parity_checks().await, code.field());
    let subfield = Subfield::new(large, field);
    let r = subfield.degree();
    let row = |index: u64, row: &mut [u64]| {
        for (position, symbol) in large.layout().entries(checks.row(index as usize / r)) {
            field.layout().set(
                row,
                position,
                subfield.coordinates(symbol).nth(index as usize % r).expect("a symbol has r coordinates"),
            );
        }
    };
    Subspace::span(field, code.length(), (r * checks.height()) as u64, &row).await.dual().await
}
