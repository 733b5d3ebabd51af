//! The multiples of a polynomial.

use crate::api::build::Builder;
use crate::api::foreign::Foreign;
use crate::code::Code;
use crate::notation::abridged_polynomial;
use crate::{CrcNotation, Input, Result, Spec};

impl Spec {
    /// The multiples of any non-zero polynomial that have degree below n: CRCs and shortened cyclic codes.
    pub fn polynomial_code(q: u64, n: u64, polynomial: impl Into<Input>) -> Self {
        Self::PolynomialCode {
            q: Some(q),
            n,
            polynomial: polynomial.into(),
            descending: None,
            modulus: None,
            notation: None,
            degree: None,
            foreign: Foreign::NONE,
        }
    }

    /// Takes the polynomial for a number in this notation. Normal notation needs the degree.
    pub fn with_notation(self, notation: CrcNotation, degree: Option<u64>) -> Self {
        degree.into_iter().fold(self.with("notation", notation), |spec, degree| spec.with("degree", degree))
    }
}

pub async fn build(
    builder: &mut Builder,
    q: &Option<u64>,
    modulus: &Option<Input>,
    &n: &u64,
    polynomial: &Input,
    &descending: &Option<bool>,
    &notation: &Option<CrcNotation>,
    &degree: &Option<u64>,
) -> Result<Code> {
    let (mut g, mut reading) = builder.typed(q, modulus, polynomial, descending)?.read(n).await?;
    let digits = match polynomial {
        Input::Text(text) => text
            .trim()
            .to_ascii_lowercase()
            .strip_prefix("0x")
            .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))
            .map(str::len),
        _ => None,
    };
    if let Some(notation) = notation {
        g = notation.polynomial(&g, degree, 4 * digits.unwrap_or(0))?;
        reading.text = abridged_polynomial(&g, 24);
    } else if degree.is_some_and(|degree| degree != g.degree() as u64) {
        reading.notes.push(format!("It has degree {}, and degree counts only together with a notation.", g.degree()));
    } else if g.field().q() == 2 && digits.is_some_and(|digits| digits % 2 == 0) {
        reading.notes.push(
            "Tables of CRCs leave out the first or the last term. If this is from one, choose its notation.".into(),
        );
    }
    Code::multiples_of(&builder.record((g, reading)), n).await
}
