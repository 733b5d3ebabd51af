//! How a code lies to its dual and to its mirror image, and what divides its weights.

use super::{Code, steps};
use crate::algebra::{Side, Subspace};
use crate::base::error::Result;
use crate::base::pause::spend;

impl Code {
    /// The dimension of C ∩ C^⊥.
    pub async fn hull_dimension(&self) -> Result<usize> {
        self.intersection(&self.dual()).await?.dimension().await
    }

    /// Whether each word, read backwards, is a word too.
    pub async fn is_reversible(&self) -> Result<bool> {
        if let Some(cyclic) = self.cyclic() {
            return Ok(cyclic.generating_set.negated() == cyclic.generating_set);
        }
        if let Some(ideal) = self.ideal().await? {
            let g = ideal.generator().await;
            return Ok(ideal.dimension == 0 || g.reciprocal().monic() == *g);
        }
        let (space, backwards): (_, Vec<usize>) = (self.space().await?, (0..self.length).rev().collect());
        Ok(steps::reordered(space, &backwards).await == *space)
    }

    /// The largest of 8 and 4 that divides all weights of a self-orthogonal binary code, or else 2.
    pub async fn evenness(&self) -> Result<usize> {
        let Some(cyclic) = self.cyclic() else {
            return Ok(evenness_of(&*self.space().await?.on(Side::Rows).await?).await);
        };
        // By McEliece's theorem, 2^ℓ does unless ℓ members of I sum to 0. No two do, as I and −I are disjoint.
        Ok(if cyclic.power(3).await.generating_set.contains(0) { 4 } else { 8 })
    }
}

/// The weight of a sum of rows is that of the rows, less twice their overlaps in pairs, plus four times those in
/// triples, and so on. The pairs overlap evenly.
async fn evenness_of(basis: &Subspace) -> usize {
    let (field, rows): (_, Vec<&[u64]>) = (basis.field(), basis.rows().collect());
    let divides = |modulus: usize, row: &[u64]| field.layout().weight(row).is_multiple_of(modulus);
    if !rows.iter().all(|row| divides(4, row)) {
        return 2;
    }
    for (i, first) in rows.iter().enumerate() {
        for j in 0..=i {
            let mut pair = first.to_vec();
            field.multiply_row(&mut pair, rows[j]);
            let overlaps_evenly =
                |third: &&[u64]| pair.iter().zip(*third).fold(0, |sum, (a, b)| sum ^ (a & b)).count_ones() % 2 == 0;
            if !divides(if i == j { 8 } else { 4 }, &pair) || !rows[..j].iter().all(overlaps_evenly) {
                return 4;
            }
            spend((j + 1) * pair.len()).await;
        }
    }
    8
}
