//! The short ways in which tables write the polynomial of a CRC. The number does not tell which is meant.

use crate::algebra::{Element, Polynomial};
use crate::base::error::{Result, invalid, offer};
use crate::base::limits;
use serde::Serialize;

/// How a number stands for a binary polynomial of some degree. The examples are x^16 + x^12 + x^5 + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum CrcNotation {
    /// Without the leading term, so the degree must be given: 0x1021.
    Normal,
    /// The same with the bits in reverse order: 0x8408.
    Reversed,
    /// Without the constant term: 0x8810.
    Koopman,
}

impl CrcNotation {
    /// `bits` has the bits of the number as its coefficients. `written` is how many it was written with.
    pub(crate) fn polynomial(self, bits: &Polynomial, degree: Option<u64>, written: usize) -> Result<Polynomial> {
        let (field, least) = (bits.field(), bits.degree() + 1);
        if field.q() != 2 {
            return Err(invalid!(
                "notation",
                "These notations are for binary polynomials, and q is {}. Leave the notation out.",
                field.q()
            ));
        }
        let offering = |error: crate::Error, degree: usize| {
            error.offering(offer!(format!("Degree {degree}"), degree: degree as u64))
        };
        let leading = |degree| Polynomial::monomial(field, Element::ONE, degree);
        match (self, degree) {
            (Self::Normal, None) => {
                let error = invalid!(
                    "degree",
                    "Normal notation leaves out the leading term, so it needs the degree: the width of the CRC."
                );
                Err((least.max(written.saturating_sub(3))..=written.max(least)).rev().fold(error, offering))
            }
            (Self::Normal, Some(degree)) if degree >= least as u64 => {
                Ok(bits.add(&leading(limits::at_most(limits::POLYNOMIAL_LENGTH, "degree", "The degree", degree)?)))
            }
            (_, Some(degree)) if degree != least as u64 => Err(offering(
                invalid!(
                    "degree",
                    "This number has {least} bits, which does not fit the degree {degree} in this notation."
                ),
                least,
            )),
            (Self::Koopman, _) => Ok(bits.shifted(1).add(&leading(0))),
            _ => Ok(bits.reciprocal().add(&leading(least))),
        }
    }
}
