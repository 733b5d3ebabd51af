//! The field of a built code.

use crate::algebra::{Element, Field};
use std::fmt;

/// F_q, with the numbering of its elements that a code uses. Its arithmetic panics on an [`Element`] that is not
/// below q.
///
/// ```
/// use cyclic_squares::{Element, LinearCode};
///
/// let field = LinearCode::reed_solomon(4, 4, 2)?.field();
/// assert_eq!((field.characteristic(), field.modulus()), (2, vec![1, 1, 1]));
/// assert_eq!(field.mul(Element(2), Element(2)), Element(3));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
#[derive(Clone)]
pub struct FiniteField(pub(super) Field);

impl FiniteField {
    /// The number q = p^e of its elements.
    pub fn size(&self) -> usize {
        self.0.q()
    }

    /// The prime p.
    pub fn characteristic(&self) -> usize {
        self.0.size().p
    }

    /// The degree e over F_p.
    pub fn degree(&self) -> usize {
        self.0.size().e
    }

    /// The ascending coefficients of the minimal polynomial of a over F_p.
    pub fn modulus(&self) -> Vec<usize> {
        self.0.size().modulus()
    }

    /// x + y.
    pub fn add(&self, x: Element, y: Element) -> Element {
        self.0.add(self.member(x), self.member(y))
    }

    /// x − y.
    pub fn sub(&self, x: Element, y: Element) -> Element {
        self.0.sub(self.member(x), self.member(y))
    }

    /// x·y.
    pub fn mul(&self, x: Element, y: Element) -> Element {
        self.0.mul(self.member(x), self.member(y))
    }

    /// 1/x, or none for 0.
    pub fn inverse(&self, x: Element) -> Option<Element> {
        (!x.is_zero()).then(|| self.0.inv(self.member(x)))
    }

    fn member(&self, x: Element) -> Element {
        assert!(x.index() < self.size(), "{} is not in F_{}", x.0, self.size());
        x
    }
}

impl PartialEq for FiniteField {
    fn eq(&self, other: &Self) -> bool {
        self.0.size() == other.0.size()
    }
}

impl Eq for FiniteField {}

impl fmt::Debug for FiniteField {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("FiniteField").field("size", &self.size()).field("modulus", &self.modulus()).finish()
    }
}
