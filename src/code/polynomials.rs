//! From the generating set to polynomials, and from those to matrices.

use super::CyclicCode;
use crate::algebra::{Element, Matrix, Polynomial, Side, Space, Subspace};
use crate::base::error::Result;
use crate::base::pause::spend;
use crate::residues::ResidueSet;

/// The minimal polynomial of β^leader.
pub struct Factor {
    pub leader: usize,
    pub polynomial: Polynomial,
}

impl CyclicCode {
    /// The irreducible factors of x^n − 1 whose roots have their exponents in `set`.
    pub async fn factors(&self, set: &ResidueSet) -> Result<Vec<Factor>> {
        let traces = self.root().await?.traces().await?;
        let mut factors = Vec::new();
        for leader in self.modulus.leaders(set) {
            factors.push(Factor { leader, polynomial: traces.minimal_polynomial(leader).await });
            spend(64).await;
        }
        Ok(factors)
    }

    /// ∏ (x − β^j) over the set.
    pub async fn vanishing_on(&self, set: &ResidueSet) -> Result<Polynomial> {
        let (field, n) = (self.root().await?.field(), self.modulus.n);
        // The smaller half costs less to multiply out, and x^n − 1 divided by it is the larger.
        let through_complement = 2 * set.len() > n;
        let mut product = Polynomial::one(field);
        for factor in self.factors(&if through_complement { set.complement() } else { set.clone() }).await? {
            product = product.mul(&factor.polynomial).await;
        }
        Ok(if through_complement { Polynomial::unity(field, n).div_rem(&product).await.0 } else { product })
    }

    pub async fn generator_polynomial(&self) -> Result<Polynomial> {
        self.vanishing_on(&self.defining_set()).await
    }
}

/// The code that a divisor g of x^n − λ generates. Its basis (I | A) has the rows x^i − x^k·(x^(n−k+i) mod g)/λ, with k
/// the dimension.
pub(super) async fn constacyclic(g: &Polynomial, n: usize, constant: Element) -> Space {
    let dimension = n - g.degree();
    if Side::smaller(dimension, n) == Side::Checks {
        return multiples(g, n).await;
    }
    let mut rows = Matrix::zero(g.field(), dimension, n);
    let mut tail = g.scaled(g.field().inv(constant)).word(g.degree());
    for i in 0..dimension {
        rows.set(i, i, Element::ONE);
        let (layout, row) = (g.field().layout(), rows.row_mut(i));
        tail.iter().enumerate().for_each(|(j, &c)| layout.set(row, dimension + j, c));
        g.shift_residue(&mut tail);
        spend(2 * tail.len()).await;
    }
    Space::new(Side::Rows, Subspace::systematic(rows)).await
}

/// The multiples of g of degree below n, where g(0) ≠ 0. Mirrored, they are those of the reciprocal of g, and the
/// remainders of the x^j modulo that are the columns of their checks.
pub(super) async fn multiples(g: &Polynomial, n: usize) -> Space {
    if Side::smaller(n - g.degree(), n) == Side::Rows {
        return Space::new(Side::Rows, Subspace::of_matrix(&shifts(g, n).await).await).await;
    }
    let (reciprocal, mut checks) = (g.reciprocal().monic(), Matrix::zero(g.field(), g.degree(), n));
    let mut remainder = Polynomial::one(g.field()).word(g.degree());
    for column in 0..n {
        remainder.iter().enumerate().for_each(|(row, &entry)| checks.set(row, column, entry));
        reciprocal.shift_residue(&mut remainder);
        spend(8 + 4 * remainder.len()).await;
    }
    Space::new(Side::Checks, Subspace::systematic(checks)).await
}

/// The matrix with the rows f, x·f, x²·f, … that fit into `length` columns.
pub(super) async fn shifts(f: &Polynomial, length: usize) -> Matrix {
    let mut matrix = Matrix::zero(f.field(), length - f.degree(), length);
    for i in 0..matrix.height() {
        f.coefficients().iter().enumerate().for_each(|(j, &c)| matrix.set(i, i + j, c));
        spend(f.degree()).await;
    }
    matrix
}
