//! What tells a word from the codewords.

use super::encoder::divisor;
use crate::algebra::{Element, Polynomial};
use crate::base::error::Result;
use crate::base::pause::spend;
use crate::code::Code;

/// The inner products of a word with the rows of a code's generator matrix. For the dual, that is its syndrome.
pub async fn row_products(code: &Code, word: &[Element]) -> Result<Vec<Element>> {
    if let Some(g) = code.row_polynomial().await? {
        let correlation = Polynomial::new(g.field(), word.to_vec()).mul(&g.reciprocal()).await;
        return Ok((g.degree()..word.len()).map(|degree| correlation.coefficient(degree)).collect());
    }
    let (echelon, mut products) = (code.space().await?.echelon().await?, Vec::new());
    for (&position, row) in echelon.information.iter().zip(echelon.rest.rows()) {
        let (field, entries) = (echelon.field(), echelon.field().layout().entries(row));
        let terms = entries.map(|(column, entry)| field.mul(entry, word[echelon.redundant[column]]));
        products.push(terms.fold(word[position], |sum, term| field.add(sum, term)));
        spend(8 + echelon.redundant.len()).await;
    }
    Ok(products)
}

/// The remainder of a word by g, if the code consists of the multiples of that.
pub async fn remainder(code: &Code, word: &[Element]) -> Result<Option<Polynomial>> {
    let Some(g) = divisor(code).await? else { return Ok(None) };
    Ok(Some(Polynomial::new(g.field(), word.to_vec()).rem(&g).await))
}
