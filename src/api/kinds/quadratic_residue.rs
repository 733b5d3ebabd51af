//! Quadratic-residue codes.

use crate::algebra::integers::{mul_mod, order_mod, prime_factors};
use crate::api::build::{Builder, field_size, modulus};
use crate::base::error::invalid;
use crate::base::{limits, text::nearest};
use crate::code::{Code, CyclicCode};
use crate::residues::ResidueSet;
use crate::{Input, Result, Spec};

impl Spec {
    pub fn quadratic_residue(q: u64, n: u64) -> Self {
        Self::QuadraticResidue { q: Some(q), n, root: None }
    }
}

pub async fn build(builder: &mut Builder, &q: &Option<u64>, &n: &u64, root: &Option<Input>) -> Result<Code> {
    let size = field_size(q)?.q as u64;
    limits::at_most(limits::CYCLIC_LENGTH, "n", "The length n", n)?;
    if let Some(cause) = obstacle(size, n) {
        let works = |&length: &u64| obstacle(size, length).is_none();
        let offer = nearest("length", (0..n).rev().find(works), (n..=limits::CYCLIC_LENGTH).find(works));
        return Err(invalid!("n", "There is no quadratic-residue code of length {n} over F_{size}: {cause}. {offer}"));
    }
    let modulus = modulus(q, n)?;
    let squares = ResidueSet::of(modulus.n, (1..modulus.n).map(|i| mul_mod(i, i, modulus.n)));
    builder.rooted(CyclicCode::new(modulus, squares.complement()), root).await
}

/// Why the squares modulo n are no union of cosets, if they are not.
fn obstacle(q: u64, n: u64) -> Option<&'static str> {
    if n == 2 || prime_factors(n) != [n] {
        Some("n is not an odd prime")
    } else if q.is_multiple_of(n) || !(n as usize / 2).is_multiple_of(order_mod(q as usize, n as usize)) {
        Some("q is not a non-zero square modulo n")
    } else {
        None
    }
}
