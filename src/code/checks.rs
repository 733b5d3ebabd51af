//! Statements of the paper, carried out on one code so that a reader can compare the results.

use super::CyclicCode;
use crate::algebra::Element;
use crate::algebra::integers::mul_mod;
use crate::base::error::Result;

/// The values of Tr(β^c·X^(−i)) at 1, β, β², …, with c. For i in I they form a codeword (Lemma 2.22).
pub async fn evaluation_word(code: &CyclicCode, i: usize) -> Result<(usize, Vec<Element>)> {
    let (n, traces) = (code.modulus.n, code.root().await?.traces().await?);
    let c = traces.nonzero_exponent();
    Ok((c, (0..n).map(|j| traces.at(c + mul_mod(n - i, j, n))).collect()))
}

/// The word with a 1 at every `period`-th place.
pub fn periodic_word(n: usize, period: usize) -> Vec<Element> {
    (0..n).map(|j| Element(j.is_multiple_of(period).into())).collect()
}
