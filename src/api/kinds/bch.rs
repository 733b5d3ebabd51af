//! BCH codes.

use crate::api::build::{Builder, coprime_modulus};
use crate::api::foreign::Foreign;
use crate::base::error::invalid;
use crate::code::{Code, CyclicCode};
use crate::{Input, Result, Spec};

impl Spec {
    /// The BCH code with this designed distance. Its run of zeros starts at `offset`, which is 1 in the narrow sense.
    pub fn bch(q: u64, n: u64, distance: u64, offset: i64) -> Self {
        Self::Bch {
            q: Some(q),
            n,
            distance: Some(distance),
            dimension: None,
            offset: Some(offset),
            root: None,
            modulus: None,
            foreign: Foreign::NONE,
        }
    }

    /// The same by its dimension. The job refuses one that no such code has.
    pub fn bch_of_dimension(q: u64, n: u64, dimension: u64, offset: i64) -> Self {
        Self::Bch {
            q: Some(q),
            n,
            distance: None,
            dimension: Some(dimension),
            offset: Some(offset),
            root: None,
            modulus: None,
            foreign: Foreign::NONE,
        }
    }
}

pub async fn build(
    builder: &mut Builder,
    q: &Option<u64>,
    modulus: &Option<Input>,
    &n: &u64,
    &distance: &Option<u64>,
    &dimension: &Option<u64>,
    offset: &Option<i64>,
    root: &Option<Input>,
) -> Result<Code> {
    let modulus = coprime_modulus(builder.size(q, modulus)?, n)?;
    let offset = offset.unwrap_or(1).rem_euclid(modulus.n as i64) as usize;
    let code = match (distance, dimension) {
        (Some(distance), _) => CyclicCode::bch(modulus, distance, offset)?,
        (None, Some(dimension)) => CyclicCode::bch_of_dimension(modulus, dimension, offset)?,
        (None, None) => {
            return Err(invalid!("distance", "A BCH code needs its designed distance or its dimension. Give one."));
        }
    };
    if let Some(dimension) = dimension
        && dimension != code.dimension() as u64
    {
        return Err(invalid!(
            "dimension",
            "This designed distance gives dimension {}, not {dimension}. Give only one of the two.",
            code.dimension()
        ));
    }
    builder.rooted(code, root).await
}
