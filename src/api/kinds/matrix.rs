//! Codes by their generator or parity-check matrix.

use crate::api::build::{Builder, field_size};
use crate::api::input::read_matrix;
use crate::code::{Code, Ring};
use crate::{Input, Result, Spec};

impl Spec {
    /// The span of the rows. For parity checks, take its [`dual`](Self::dual).
    pub fn matrix(q: u64, rows: impl Into<Input>) -> Self {
        Self::Matrix { q: Some(q), rows: rows.into(), parity_check: None, transpose: None, root: None }
    }
}

pub async fn build(
    builder: &mut Builder,
    &q: &Option<u64>,
    rows: &Input,
    &parity_check: &Option<bool>,
    &transpose: &Option<bool>,
    root: &Option<Input>,
) -> Result<Code> {
    let field = field_size(q)?.field();
    let span = Code::from(builder.record(read_matrix(rows, &field, transpose == Some(true)).await?));
    let root = match root {
        Some(_) => builder.root(root, Ring::cyclic_exponents(field.size(), span.length)?).await?,
        None => None,
    };
    let span = span.recognised(root).await;
    Ok(if parity_check == Some(true) { span.dual() } else { span })
}
