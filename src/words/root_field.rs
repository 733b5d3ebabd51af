//! The field F_q(β), in which decoding computes. Its elements are polynomials in β of less than the degree of β, and a
//! polynomial over it is the list of its ascending coefficients.

use crate::algebra::{Element, Polynomial, Root};
use crate::base::job::Pending;

pub type RootElement = Polynomial;

#[derive(Clone, Copy)]
pub struct RootField<'a>(pub &'a Root);

impl<'a> RootField<'a> {
    pub fn constant(self, value: Element) -> RootElement {
        Polynomial::monomial(self.0.field(), value, 0)
    }

    pub fn mul(self, a: &'a RootElement, b: &'a RootElement) -> Pending<'a, RootElement> {
        Box::pin(a.mul_mod(b, &self.0.minimal_polynomial))
    }

    pub fn div(self, a: &'a RootElement, b: &'a RootElement) -> Pending<'a, RootElement> {
        Box::pin(async move { self.mul(a, &b.inverse_mod(&self.0.minimal_polynomial).await).await })
    }

    pub fn power(self, exponent: usize) -> Pending<'a, RootElement> {
        Box::pin(self.0.power(exponent))
    }

    /// The coefficient of x^degree in f·g.
    pub fn coefficient(self, f: &'a [RootElement], g: &'a [RootElement], degree: usize) -> Pending<'a, RootElement> {
        Box::pin(async move {
            let mut sum = self.constant(Element::ZERO);
            for i in (degree + 1).saturating_sub(g.len())..f.len().min(degree + 1) {
                sum = sum.add(&self.mul(&f[i], &g[degree - i]).await);
            }
            sum
        })
    }

    /// The lowest `count` coefficients of f·g.
    pub fn product(self, f: &'a [RootElement], g: &'a [RootElement], count: usize) -> Pending<'a, Vec<RootElement>> {
        Box::pin(async move {
            let mut product = Vec::new();
            for degree in 0..count {
                product.push(self.coefficient(f, g, degree).await);
            }
            product
        })
    }

    /// f − factor·x^shift·g.
    pub fn less_multiple(
        self,
        f: &'a [RootElement],
        factor: &'a RootElement,
        shift: usize,
        g: &'a [RootElement],
    ) -> Pending<'a, Vec<RootElement>> {
        Box::pin(async move {
            let mut difference = f.to_vec();
            difference.resize(f.len().max(shift + g.len()), self.constant(Element::ZERO));
            for (target, term) in difference[shift..].iter_mut().zip(g) {
                *target = target.sub(&self.mul(factor, term).await);
            }
            difference
        })
    }

    pub fn evaluate(self, f: &'a [RootElement], x: &'a RootElement) -> Pending<'a, RootElement> {
        Box::pin(async move {
            let mut value = self.constant(Element::ZERO);
            for coefficient in f.iter().rev() {
                let product = self.mul(&value, x).await;
                value = product.add(coefficient);
            }
            value
        })
    }
}
