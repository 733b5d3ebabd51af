//! Secret sharing with a linear code: the secret is position 0 of a random codeword, and the shares are the rest.

use crate::algebra::{Element, Term};
use crate::base::error::Result;
use crate::base::pause::spend;
use crate::code::Code;
use fastrand::Rng;

/// A random one of the codewords that start with the secret, or `None` if all start with 0.
pub async fn share(code: &Code, secret: Element, rng: &mut Rng) -> Result<Option<Vec<Element>>> {
    word_starting(code, secret, Some(rng)).await
}

/// In echelon form, only the first row can be non-zero at position 0.
async fn word_starting(code: &Code, first: Element, mut rng: Option<&mut Rng>) -> Result<Option<Vec<Element>>> {
    let echelon = code.space().await?.echelon().await?;
    if echelon.information.first() != Some(&0) {
        return Ok(None);
    }
    let (field, mut message, mut rest) = (echelon.field(), Vec::new(), vec![0; echelon.rest.stride()]);
    for row in 0..echelon.dimension() {
        let factor = if row == 0 { first } else { rng.as_mut().map_or(Element::ZERO, |rng| field.random(rng)) };
        field.add_row(&mut rest, echelon.rest.row(row), factor);
        message.push(Term { row, factor });
        spend(16 + rest.len()).await;
    }
    let mut word = vec![Element::ZERO; code.length];
    echelon.entries(&message, &rest).for_each(|(position, entry)| word[position] = entry);
    Ok(Some(word))
}

/// A codeword with the secret 1 that is zero at these parties, which ascend. Its multiples turn a sharing of one secret
/// into one of any other and leave their shares as they are. So they learn nothing if it exists, and all if not.
pub async fn word_for_secret(code: &Code, parties: &[u64]) -> Result<Option<Vec<Element>>> {
    let Some(short) = word_starting(&code.shorten_at(parties)?, Element::ONE, None).await? else { return Ok(None) };
    let mut entries = short.into_iter();
    let entry = |position| if parties.binary_search(&position).is_ok() { Some(Element::ZERO) } else { entries.next() };
    Ok((0..code.length as u64).map(entry).collect())
}

/// The λ_i, zero at position 0 and at the missing parties, with c_0 = Σ λ_i·c_i for every word c of the code: a parity
/// check, solved for c_0. There is one if fewer than d − 1 parties are missing.
pub async fn recombination(code: &Code, missing: &[u64]) -> Result<Option<Vec<Element>>> {
    let Some(mut check) = word_for_secret(&code.dual(), missing).await? else { return Ok(None) };
    let field = code.size.field();
    check[0] = Element::ZERO;
    Ok(Some(check.into_iter().map(|entry| field.neg(entry)).collect()))
}
