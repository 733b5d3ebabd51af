//! The ring F_q\[x\]/(x^n − λ), whose ideals are the λ-constacyclic codes of length n.
//!
//! Write n = p^s·m with m coprime to q, and let λ have order r. With a root of unity δ of order r·m and δ^n = λ, the
//! roots of x^n − λ are the δ^i with i ≡ 1 (mod r), each p^s times. For λ = 1, δ is β.

use super::CyclicCode;
use crate::algebra::integers::gcd;
use crate::algebra::{Element, Field, FieldSize, Polynomial, Root};
use crate::base::error::{Result, invalid, too_large};
use crate::base::{limits, text::grouped};
use crate::residues::{Modulus, ResidueSet};

#[derive(Clone)]
pub struct Ring {
    pub field: Field,
    pub n: usize,
    /// λ, which is not zero.
    pub constant: Element,
    /// The user's root. It is used wherever one of its order is needed.
    pub chosen: Option<Root>,
}

/// The greatest power of p that divides n.
fn part_in(p: usize, n: usize) -> usize {
    if n.is_multiple_of(p) { p * part_in(p, n / p) } else { 1 }
}

impl Ring {
    pub fn new(field: &Field, n: u64, constant: Element) -> Result<Self> {
        if n == 0 {
            return Err(invalid!("n", "The length n must be at least 1."));
        }
        Ok(Self { field: field.clone(), n: Root::check_length(n)?, constant, chosen: None })
    }

    /// The exponents of the roots of x^n − 1.
    pub fn cyclic_exponents(size: FieldSize, n: usize) -> Result<Modulus> {
        Modulus::new(size, (n / part_in(size.p, n)) as u64)
    }

    pub fn with_constant(&self, constant: Element) -> Self {
        Self { constant, ..self.clone() }
    }

    /// x^n − λ.
    pub fn binomial(&self) -> Polynomial {
        Polynomial::binomial(&self.field, self.n, self.constant)
    }

    /// p^s: how often each irreducible factor divides x^n − λ.
    pub fn multiplicity(&self) -> usize {
        part_in(self.field.size().p, self.n)
    }

    /// r: the order of λ.
    pub fn step(&self) -> usize {
        (self.field.q() - 1) / gcd(self.field.log(self.constant), self.field.q() - 1)
    }

    /// Whether its ideals are the cyclic codes of the paper.
    pub fn is_plain(&self) -> bool {
        self.constant == Element::ONE && self.multiplicity() == 1
    }

    /// The ring of length m with the same roots, each once.
    pub fn squarefree(&self) -> Self {
        // Raising to the power q/p undoes raising to the power p.
        let FieldSize { q, p, .. } = self.field.size();
        let undone = (0..self.multiplicity().ilog(p)).fold(self.constant, |x, _| self.field.pow(x, (q / p) as u64));
        Self { n: self.n / self.multiplicity(), ..self.with_constant(undone) }
    }

    /// Z/rmZ.
    pub fn exponents(&self) -> Result<Modulus> {
        self.exponents_for(self.step())
    }

    /// The exponents of a root of unity that serves every constant whose order divides `step`.
    pub(super) fn exponents_for(&self, step: usize) -> Result<Modulus> {
        let order = step as u64 * (self.n / self.multiplicity()) as u64;
        if order > limits::POLYNOMIAL_LENGTH {
            return Err(too_large!(
                "constant",
                "With this constant the roots have order {}, and they are computed only up to {}. Choose a constant of lower order, or a shorter length.",
                grouped(order),
                grouped(limits::POLYNOMIAL_LENGTH)
            ));
        }
        Ok(Modulus { size: self.field.size(), n: order as usize })
    }

    /// The exponents of the roots of x^n − λ, with δ. It is the least power of the chosen or the standard root that fits.
    pub async fn roots(&self) -> Result<CyclicCode> {
        let modulus = self.exponents()?;
        let root = match self.chosen.as_ref().filter(|root| root.order() == modulus.n) {
            Some(root) => root.clone(),
            None => Root::standard(modulus.size, modulus.n).await?,
        };
        let fitting = self.roots_among_powers_of(&root).await.generating_set;
        let u = (1..=modulus.n).find(|&u| fitting.contains(u % modulus.n) && gcd(u, modulus.n) == 1);
        Ok(self.roots_among_powers_of(&root.raised(u.expect("some root has the full order")).await?).await)
    }

    /// The same in terms of any root of unity whose n-th power lies in F_q.
    pub(super) async fn roots_among_powers_of(&self, root: &Root) -> CyclicCode {
        let (order, unit) = (root.order(), root.power(self.n).await.coefficient(0));
        let set = ResidueSet::of(order, (0..order).filter(|&i| self.field.pow(unit, i as u64) == self.constant));
        CyclicCode::new(Modulus { size: self.field.size(), n: order }, set).with_root(root.clone())
    }
}
