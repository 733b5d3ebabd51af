//! From the generating set to polynomials and matrices, and back.

use super::CyclicCode;
use crate::algebra::{Element, Matrix, Polynomial, Side, Space, Subspace};
use crate::base::error::{Error, Result, invalid};
use crate::base::{limits, pause::spend};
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
    async fn vanishing_on(&self, set: &ResidueSet) -> Result<Polynomial> {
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

    pub async fn check_polynomial(&self) -> Result<Polynomial> {
        self.vanishing_on(&self.generating_set).await
    }

    /// The code of the same length and root whose generator polynomial is `g`.
    pub async fn generated_by(&self, g: &Polynomial) -> Result<Self> {
        let n = self.modulus.n;
        let field = self.root().await?.field();
        if g.is_zero() {
            return Err(invalid!(
                "polynomial",
                "This polynomial is 0 over F_{}. Give a divisor of x^{n} − 1.",
                field.q()
            ));
        }
        let (h, remainder) = Polynomial::unity(field, n).div_rem(g).await;
        if !remainder.is_zero() {
            return Err(no_divisor(&g.monic(), n).await);
        }
        let smaller = if g.degree() < h.degree() { g } else { &h };
        let mut roots = ResidueSet::empty(n);
        for factor in self.factors(&ResidueSet::whole(n)).await? {
            if smaller.rem(&factor.polynomial).await.is_zero() {
                self.modulus.add_coset(&mut roots, factor.leader);
            }
        }
        Ok(self.with_set(if g.degree() < h.degree() { roots.complement() } else { roots }))
    }
}

/// The cyclic code that a divisor g of x^n − 1 generates. Its basis (I | A) has the rows x^i − x^k·(x^(n−k+i) mod g),
/// with k the dimension.
pub(super) async fn cyclic(g: &Polynomial, n: usize) -> Space {
    let dimension = n - g.degree();
    if Side::smaller(dimension, n) == Side::Checks {
        return multiples(g, n).await;
    }
    let mut rows = Matrix::zero(g.field(), dimension, n);
    let mut tail = g.word(g.degree());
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
pub async fn shifts(f: &Polynomial, length: usize) -> Matrix {
    let mut matrix = Matrix::zero(f.field(), length - f.degree(), length);
    for i in 0..matrix.height() {
        f.coefficients().iter().enumerate().for_each(|(j, &c)| matrix.set(i, i + j, c));
        spend(f.degree()).await;
    }
    matrix
}

/// Says why the monic `g` does not divide x^n − 1, and for which n it would.
async fn no_divisor(g: &Polynomial, n: usize) -> Error {
    let (one, size) = (Polynomial::one(g.field()).word(g.degree()), g.field().size());
    let mut power = one.clone();
    let reach = (limits::POLYNOMIAL_LENGTH as usize).min((1 << 23) / g.degree().max(1));
    let mut order = None;
    for exponent in 1..=reach {
        g.shift_residue(&mut power);
        if power == one {
            order = Some(exponent);
            break;
        }
        spend(g.degree()).await;
    }
    let advice = match order {
        _ if g.coefficient(0).is_zero() => "Its constant term is 0, and no divisor has the factor x.".into(),
        Some(order) if order % size.p == 0 => {
            "It has a repeated factor, and no divisor does when n is coprime to q.".into()
        }
        Some(order) => format!("It does divide x^{order} − 1, so it fits n = {order}."),
        None => format!("Nor does it for any n up to {reach}; check its terms, and q."),
    };
    invalid!("polynomial", "This polynomial does not divide x^{n} − 1 over F_{}. {advice}", size.q)
}
