//! The multiples of a polynomial.

use crate::api::build::{Builder, field_size};
use crate::code::Code;
use crate::{Input, Result, Spec};

impl Spec {
    pub fn polynomial_code(q: u64, n: u64, polynomial: impl Into<Input>) -> Self {
        Self::PolynomialCode { q: Some(q), n, polynomial: polynomial.into(), descending: None }
    }
}

pub async fn build(
    builder: &mut Builder,
    &q: &Option<u64>,
    &n: &u64,
    polynomial: &Input,
    &descending: &Option<bool>,
) -> Result<Code> {
    Code::multiples_of(&builder.polynomial(polynomial, &field_size(q)?.field(), descending).await?, n).await
}
