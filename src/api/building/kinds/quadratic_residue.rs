//! Quadratic-residue codes.

use crate::algebra::integers::{is_square_modulo_odd_prime, mul_mod, prime_factors};
use crate::api::building::builder::Builder;
use crate::api::spec::definition::{Foreign, Spec};
use crate::api::values::input::Input;
use crate::base::error::{Result, invalid};
use crate::base::limits;
use crate::base::text::nearest;
use crate::code::{Code, CyclicCode};
use crate::residues::{Modulus, ResidueSet};

impl Spec {
    /// The cyclic code whose zeros are the non-zero squares modulo an odd prime n, of which q must be one.
    pub fn quadratic_residue(q: u64, n: u64) -> Self {
        Self::QuadraticResidue { q: Some(q), n, root: None, modulus: None, foreign: Foreign::NONE }
    }
}

pub async fn build(
    builder: &mut Builder,
    q: &Option<u64>,
    modulus: &Option<Input>,
    &n: &u64,
    root: &Option<Input>,
) -> Result<Code> {
    let field = builder.size(q, modulus)?;
    let size = field.q as u64;
    limits::at_most(limits::CYCLIC_LENGTH, "n", "The length n", n)?;
    if let Some(cause) = obstacle(size, n) {
        let works = |&length: &u64| obstacle(size, length).is_none();
        let offer = nearest("length", (0..n).rev().find(works), (n..=limits::CYCLIC_LENGTH).find(works));
        return Err(invalid!("n", "There is no quadratic-residue code of length {n} over F_{size}: {cause}. {offer}"));
    }
    let modulus = Modulus::new(field, n)?;
    let squares = ResidueSet::of(modulus.n, (1..modulus.n).map(|i| mul_mod(i, i, modulus.n)));
    builder.rooted(CyclicCode::new(modulus, squares.complement()), root).await
}

/// Why the squares modulo n are no union of cosets, if they are not.
fn obstacle(q: u64, n: u64) -> Option<&'static str> {
    if n == 2 || prime_factors(n) != [n] {
        Some("n is not an odd prime")
    } else if !is_square_modulo_odd_prime(q, n) {
        Some("q is not a non-zero square modulo n")
    } else {
        None
    }
}
