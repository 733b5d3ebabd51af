//! Codes that consist of the multiples of a polynomial: cyclic and constacyclic ones, and what shortening makes of them.

use super::{Code, Construction as C, Ideal, Ring};
use crate::algebra::integers::order_mod;
use crate::algebra::{Element, Polynomial};
use crate::base::error::{Result, invalid};
use crate::base::{job::Pending, limits};
use std::cell::OnceCell;

/// The longest cyclic code that is sought above the multiples of a polynomial, times the degree of that.
const PARENT_WORK: usize = 1 << 26;
/// The same, times the degree of its root of unity.
const ROOT_WORK: usize = 1 << 22;

impl Code {
    /// The multiples of `g` that have degree below n.
    pub async fn multiples_of(g: &Polynomial, n: u64) -> Result<Self> {
        let (field, n) = (g.field(), limits::at_most(limits::LENGTH, "n", "The length n", n)?);
        let Some(zeros) = g.coefficients().iter().position(|c| !c.is_zero()) else {
            return Err(invalid!("polynomial", "This polynomial is 0 over F_{}. Check its terms, and q.", field.q()));
        };
        if n == 0 {
            return Err(invalid!("n", "The length n must be at least 1."));
        }
        let zero_code = |n: usize| Self::of_polynomial(Polynomial::unity(field, n), n);
        if g.degree() >= n {
            return Ok(zero_code(n));
        }
        if let (Ok(cyclic), 0) = (Ring::new(field, n as u64, Element::ONE), zeros) {
            let rest = cyclic.binomial().rem(g).await;
            if rest.degree() == 0 {
                let ring = cyclic.with_constant(field.add(rest.coefficient(0), Element::ONE));
                return Ok(Ideal::new(ring, Some(g.clone()), None).into());
            }
        }
        let multiples =
            Self::of_polynomial(Polynomial::new(field, g.coefficients()[zeros..].to_vec()).monic(), n - zeros);
        if zeros == 0 { Ok(multiples) } else { zero_code(zeros).direct_sum(&multiples) }
    }

    pub(super) fn of_polynomial(g: Polynomial, n: usize) -> Self {
        Self::new(g.field().size(), n, n - g.degree()..=n - g.degree(), C::Polynomial(g, OnceCell::new()))
    }

    /// g, if the code is known to consist of its multiples.
    pub fn divisor(&self) -> Pending<'_, Result<Option<Polynomial>>> {
        Box::pin(async move {
            Ok(match (&self.construction, self.ideal().await?) {
                (_, Some(ideal)) => Some(ideal.generator().await.clone()),
                (C::Polynomial(g, _), _) => Some(g.clone()),
                (C::Shorten(of, _), _) => of.divisor().await?.filter(|g| g.degree() <= self.length),
                _ => None,
            })
        })
    }

    /// The cyclic code with the same g, whose length is the period of that, if this code is a shortening of it and its
    /// roots are within reach.
    pub fn cyclic_parent(&self) -> Pending<'_, Option<&Self>> {
        Box::pin(async move {
            let C::Polynomial(g, parent) = &self.construction else { return None };
            if parent.get().is_none() {
                let period = g.period_within(Element::ONE, PARENT_WORK).await.filter(|&period| period > self.length);
                let ring = period.and_then(|period| Ring::new(g.field(), period as u64, Element::ONE).ok());
                let is_near = |ring: &Ring| {
                    let order = ring.n / ring.multiplicity();
                    order as u64 * order_mod(self.size.q, order) as u64 <= ROOT_WORK as u64
                };
                parent.get_or_init(|| ring.filter(is_near).map(|ring| Ideal::new(ring, Some(g.clone()), None).into()));
            }
            parent.get()?.as_ref()
        })
    }
}
