//! A cyclic code is (q, n, I). Its field, polynomials and matrices are derived on demand.

use crate::algebra::{Root, integers::divisors};
use crate::base::error::Result;
use crate::residues::{Modulus, ResidueSet};
use std::cell::OnceCell;
use std::rc::Rc;

#[derive(Clone)]
pub struct CyclicCode {
    pub modulus: Modulus,
    /// I: the exponents i with g(β^i) ≠ 0, a union of cosets (Cascudo, Definition 2.13).
    pub generating_set: ResidueSet,
    /// Set from the start if the user chose β; shared with the codes derived from this one.
    root: Rc<OnceCell<Root>>,
}

impl CyclicCode {
    pub fn new(modulus: Modulus, generating_set: ResidueSet) -> Self {
        Self { modulus, generating_set, root: Rc::default() }
    }

    /// The code with the same exponents of another root.
    pub fn with_root(self, root: Root) -> Self {
        Self { root: Rc::new(root.into()), ..self }
    }

    /// The code with other exponents of the same root.
    pub fn with_set(&self, generating_set: ResidueSet) -> Self {
        Self { modulus: self.modulus, generating_set, root: self.root.clone() }
    }

    /// The code with 0 put into I or taken out: with the all-ones word, or with only the words that sum to zero.
    pub fn with_constants(&self, constants: bool) -> Self {
        let mut set = self.generating_set.clone();
        if constants {
            set.insert(0)
        } else {
            set.remove(0)
        }
        self.with_set(set)
    }

    pub async fn root(&self) -> Result<&Root> {
        if let Some(root) = self.root.get() {
            return Ok(root);
        }
        let standard = Root::standard(self.modulus.size, self.modulus.n).await?;
        Ok(self.root.get_or_init(|| standard))
    }

    /// The root, if it is already at hand.
    pub fn known_root(&self) -> Option<&Root> {
        self.root.get()
    }

    pub fn dimension(&self) -> usize {
        self.generating_set.len()
    }

    /// J: the exponents of the zeros of g.
    pub fn defining_set(&self) -> ResidueSet {
        self.generating_set.complement()
    }

    /// The Schur square: the cyclic code with generating set I + I (Theorem 3.3).
    pub async fn square(&self) -> Self {
        self.power(2).await
    }

    pub async fn power(&self, exponent: usize) -> Self {
        self.with_set(self.modulus.multiple(&self.generating_set, exponent).await)
    }

    pub async fn product(&self, other: &Self) -> Result<Self> {
        Ok(self.with_set(self.modulus.sumset(&self.generating_set, &self.exponents_of(other).await?).await))
    }

    pub async fn sum(&self, other: &Self) -> Result<Self> {
        Ok(self.with_set(self.generating_set.union(&self.exponents_of(other).await?)))
    }

    pub async fn intersection(&self, other: &Self) -> Result<Self> {
        Ok(self.with_set(self.defining_set().union(&self.exponents_of(other).await?.complement()).complement()))
    }

    /// The dual has generating set −J (Lemma 2.20).
    pub fn dual(&self) -> Self {
        self.with_set(self.defining_set().negated())
    }

    /// Whether the power of the extension is the extension of the power. The parity symbol is the constant term
    /// of a word's polynomial, and that of a product is the product of those unless other exponents cancel.
    pub async fn extension_commutes(&self, exponent: usize) -> bool {
        if !self.modulus.extends_by_origin() {
            return false;
        }
        let others = self.power(exponent - 1).await.generating_set.negated();
        self.generating_set.iter().all(|i| i == 0 || !others.contains(i))
    }

    /// The generating set of `other` in terms of this code's root.
    async fn exponents_of(&self, other: &Self) -> Result<ResidueSet> {
        let both_standard = self.known_root().is_none() && other.known_root().is_none();
        if both_standard || self.root().await?.minimal_polynomial == other.root().await?.minimal_polynomial {
            return Ok(other.generating_set.clone());
        }
        Ok(other.generating_set.scaled(self.root().await?.exponent_of(other.root().await?).await?))
    }

    /// The largest e for which the code has the word with a 1 at every e-th place and 0 elsewhere.
    /// It does when I holds all multiples of n/e (Remarks 6.2 and 6.5).
    pub fn sparsest_period(&self) -> Option<usize> {
        let n = self.modulus.n;
        let fits = |&period: &usize| (0..n).step_by(n / period).all(|i| self.generating_set.contains(i));
        divisors(n).into_iter().rev().find(fits)
    }
}
