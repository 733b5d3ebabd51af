//! Statements of the paper, carried out on one code so that a reader can compare the results.

use super::CyclicCode;
use crate::algebra::integers::mul_mod;
use crate::algebra::{Element, Polynomial};
use crate::base::error::Result;
use crate::base::pause::checkpoint;

/// The generator polynomial of the square as the gcd of g ∗ g, g ∗ xg, g ∗ x²g, … (Lemma 3.1).
pub async fn square_by_gcd(g: &Polynomial, n: usize) -> Polynomial {
    let field = g.field();
    let mut divisor = Polynomial::unity(field, n);
    for shift in 0..n - g.degree() {
        let entry =
            |i: usize| i.checked_sub(shift).map_or(Element::ZERO, |j| field.mul(g.coefficient(i), g.coefficient(j)));
        divisor = Polynomial::new(field, (0..=g.degree()).map(entry).collect()).gcd(&divisor).await;
        checkpoint().await;
    }
    divisor
}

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
