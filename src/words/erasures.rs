//! Filling in erased entries, by solving the parity checks for them.

use super::{Encoder, Symbol, with_zeros};
use crate::algebra::{Element, Matrix, Subspace};
use crate::base::error::Result;
use crate::base::job::Pending;
use crate::base::pause::spend;
use crate::code::Code;

/// A codeword that has all the other entries, if there is one. With fewer erasures than the distance, it is the only one.
pub fn filled<'a>(
    code: &'a Code,
    encoder: &'a Encoder,
    word: &'a [Symbol],
) -> Pending<'a, Result<Option<Vec<Element>>>> {
    Box::pin(async move {
        let mut full = with_zeros(word);
        let erased: Vec<usize> = (0..word.len()).filter(|&position| word[position].is_none()).collect();
        if !erased.is_empty() {
            // Each row has the syndrome of one erased position, and beside it a 1 that records its use.
            let echelon = code.space().await?.echelon().await?;
            let (field, width) = (echelon.field(), echelon.redundant.len().max(1).next_multiple_of(64));
            Matrix::check_shape(code.size, erased.len(), width + erased.len(), "word")?;
            let row = |index: u64, row: &mut [u64]| {
                echelon.add_syndrome(row, erased[index as usize], Element::ONE);
                field.layout().set(row, width + index as usize, Element::ONE);
            };
            let equations = Subspace::span(field, width + erased.len(), erased.len() as u64, &row).await;
            let mut syndrome = vec![0; field.layout().words(width + erased.len())];
            for (position, &entry) in full.iter().enumerate() {
                echelon.add_syndrome(&mut syndrome, position, entry);
                spend(32 + syndrome.len()).await;
            }
            equations.reduce(&mut syndrome).await;
            erased
                .iter()
                .zip(width..)
                .for_each(|(&position, column)| full[position] = field.layout().get(&syndrome, column));
        }
        Ok(encoder.message(&full).await.map(|_| full))
    })
}
