//! A code as an ideal of F_q\[x\]/(x^n − λ): constacyclic, or cyclic of any length. It is held by g or h, and its
//! roots are found only when something needs them.

use super::{CyclicCode, Ring, Spectrum};
use crate::algebra::integers::power_by;
use crate::algebra::{Element, Polynomial, Root};
use crate::base::error::Result;
use crate::base::job::{Pending, rarely};
use crate::base::pause::checkpoint;
use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

/// Cheap to clone.
#[derive(Clone)]
pub struct Ideal(Rc<Divisors>);

pub struct Divisors {
    pub ring: Ring,
    pub dimension: usize,
    /// g and h, monic. At least one is known.
    polynomials: [OnceCell<Polynomial>; 2],
    spectrum: OnceCell<Spectrum>,
}

impl Deref for Ideal {
    type Target = Divisors;

    fn deref(&self) -> &Divisors {
        &self.0
    }
}

impl Ideal {
    /// From g, from h or from both, whose product is x^n − λ up to a scalar.
    pub fn new(ring: Ring, g: Option<Polynomial>, h: Option<Polynomial>) -> Self {
        let by_generator = g.as_ref().map(|g| ring.n - g.degree());
        let dimension = by_generator.or(h.as_ref().map(Polynomial::degree)).expect("g or h is given");
        let polynomials = [g, h].map(|f| f.map_or_else(OnceCell::new, |f| f.monic().into()));
        Self(Rc::new(Divisors { ring, dimension, polynomials, spectrum: OnceCell::new() }))
    }

    pub async fn of_cyclic(code: &CyclicCode) -> Result<Self> {
        let (root, n) = (code.root().await?, code.modulus.n);
        let ring = Ring { chosen: Some(root.clone()), ..Ring::new(root.field(), n as u64, Element::ONE)? };
        // The smaller of the two costs less to multiply out.
        let ideal = match 2 * code.dimension() < n {
            true => Self::new(ring, None, Some(code.vanishing_on(&code.generating_set).await?)),
            false => Self::new(ring, Some(code.vanishing_on(&code.defining_set()).await?), None),
        };
        ideal.spectrum.get_or_init(|| code.into());
        Ok(ideal)
    }

    pub fn generator(&self) -> Pending<'_, &Polynomial> {
        self.polynomial(0)
    }

    pub fn check(&self) -> Pending<'_, &Polynomial> {
        self.polynomial(1)
    }

    fn polynomial(&self, index: usize) -> Pending<'_, &Polynomial> {
        Box::pin(async move {
            if let Some(known) = self.polynomials[index].get() {
                return known;
            }
            let other = self.polynomials[1 - index].get().expect("g or h is known");
            let quotient = self.ring.binomial().div_rem(other).await.0;
            self.polynomials[index].get_or_init(|| quotient)
        })
    }

    /// Refuses roots whose order is past the limit.
    pub fn spectrum(&self) -> Pending<'_, Result<&Spectrum>> {
        Box::pin(async move {
            if let Some(known) = self.spectrum.get() {
                return Ok(known);
            }
            let spectrum = self.part_of(&Spectrum::whole(&self.ring).await?).await?;
            Ok(self.spectrum.get_or_init(|| spectrum))
        })
    }

    /// Its spectrum in terms of the root of `whole`, from the smaller of g and h.
    async fn part_of(&self, whole: &Spectrum) -> Result<Spectrum> {
        let is_check = 2 * self.dimension < self.ring.n;
        whole.part(self.polynomial(is_check.into()).await, is_check).await
    }

    /// The dual is constacyclic for 1/λ, and the reciprocal of h generates it.
    pub fn dual(&self) -> Self {
        let [g, h] = self.polynomials.each_ref().map(|f| f.get().map(Polynomial::reciprocal));
        Self::new(self.ring.with_constant(self.ring.field.inv(self.ring.constant)), h, g)
    }

    /// For one of the same ring.
    pub async fn sum(&self, other: &Self) -> Self {
        Self::new(self.ring.clone(), Some(self.generator().await.gcd(other.generator().await).await), None)
    }

    /// For one of the same ring.
    pub async fn intersection(&self, other: &Self) -> Self {
        Self::new(self.ring.clone(), None, Some(self.check().await.gcd(other.check().await).await))
    }

    pub async fn power(&self, exponent: usize) -> Self {
        power_by(self, &exponent.into(), self.clone(), async |a, b| a.product(b).await).await
    }

    /// The Schur product, which is constacyclic for the product of the constants. The zero code and the whole space
    /// are that for any constant, and get 1.
    pub fn product<'a>(&'a self, other: &'a Self) -> Pending<'a, Self> {
        Box::pin(async move {
            let product = match self.product_by_roots(other).await {
                Ok(product) => product,
                Err(_) => rarely(self.product_by_gcd(other)).await,
            };
            let (cyclic, one) = (self.ring.with_constant(Element::ONE), Some(Polynomial::one(&self.ring.field)));
            match product.dimension {
                0 => Self::new(cyclic, None, one),
                dimension if dimension == self.ring.n => Self::new(cyclic, one, None),
                _ => product,
            }
        })
    }

    fn ring_of_product(&self, other: &Self) -> Ring {
        self.ring.with_constant(self.ring.field.mul(self.ring.constant, other.ring.constant))
    }

    /// By the sumset, in a ring of exponents that holds both spectra. Refuses one that is past the limit.
    pub async fn product_by_roots(&self, other: &Self) -> Result<Self> {
        let product = if Rc::ptr_eq(&self.0, &other.0) {
            let own = self.spectrum().await?;
            own.product(own).await
        } else {
            let step = num_integer::lcm(self.ring.step(), other.ring.step());
            let modulus = self.ring.exponents_for(step)?;
            let (root, mut spectra) = (Root::standard(modulus.size, modulus.n).await?, Vec::new());
            for ideal in [self, other] {
                let roots = ideal.ring.roots_among_powers_of(&root).await;
                spectra.push(ideal.part_of(&Spectrum::full(roots, step, self.ring.multiplicity())).await?);
            }
            spectra[0].product(&spectra[1]).await
        };
        Ok(Self::new(self.ring_of_product(other), None, Some(product.check_polynomial().await?)))
    }

    /// Its generator is the gcd of the products of each g with the shifts of the other (Cascudo, Lemma 3.1).
    pub async fn product_by_gcd(&self, other: &Self) -> Self {
        let (ring, field) = (self.ring_of_product(other), &self.ring.field);
        let mut divisor = ring.binomial();
        let orders = if Rc::ptr_eq(&self.0, &other.0) { 1 } else { 2 };
        for (fixed, moved) in [(self, other), (other, self)].into_iter().take(orders) {
            let (g, shifted) = (fixed.generator().await, moved.generator().await);
            for shift in 0..moved.dimension * fixed.dimension.min(1) {
                let entry = |i: usize| {
                    i.checked_sub(shift).map_or(Element::ZERO, |j| field.mul(g.coefficient(i), shifted.coefficient(j)))
                };
                divisor = Polynomial::new(field, (0..=g.degree()).map(entry).collect()).gcd(&divisor).await;
                if divisor.is_one() || shift >= g.degree() {
                    break;
                }
                checkpoint().await;
            }
        }
        Self::new(ring, Some(divisor), None)
    }

    /// The word e with e² = e that generates the code. There is one exactly if g and h are coprime, and then they are
    /// polynomials G and H in y = x^(p^s). From G·H = y^m − λ follows e = y·G·H′/(m·λ).
    pub async fn idempotent(&self) -> Option<Polynomial> {
        let (Ring { field, n, constant, .. }, stride) = (&self.ring, self.ring.multiplicity());
        let (g, h) = (self.generator().await, self.check().await);
        if g.coefficients().iter().enumerate().any(|(i, c)| !i.is_multiple_of(stride) && !c.is_zero()) {
            return None;
        }
        let [g, h] = [g, h].map(|f| Polynomial::new(field, f.coefficients().iter().step_by(stride).copied().collect()));
        let (m, product) = (n / stride, g.mul(&h.derivative()).await);
        let scale = field.inv(field.mul(field.integer(m), *constant));
        let mut word = vec![Element::ZERO; *n];
        (1..m).for_each(|i| word[i * stride] = product.coefficient(i - 1));
        word[0] = field.mul(product.coefficient(m - 1), *constant);
        Some(Polynomial::new(field, word).scaled(scale))
    }
}
