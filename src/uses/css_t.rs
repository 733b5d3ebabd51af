//! Whether a nested pair of binary codes is CSS-T: inner ⊆ outer ∩ (outer²)^⊥ (Camps-Moreno, López, Matthews, Ruano,
//! San-José and Soprunov, arXiv:2312.17518).

use crate::algebra::{Element, Side};
use crate::base::error::Result;
use crate::base::pause::spend;
use crate::code::{Code, Construction, CyclicCode};

/// Two of the outer code, and one of the inner.
pub enum Violation {
    /// Members of the generating sets that sum to 0 modulo this length.
    Residues([usize; 3], usize),
    /// Words whose product has odd weight.
    Words([Vec<Element>; 3]),
}

/// What breaks the condition, if anything does.
pub async fn violation(outer: &Code, inner: &Code) -> Result<Option<Violation>> {
    let (pair, is_extended) = match (&outer.construction, &inner.construction) {
        (Construction::Extend(outer, _), Construction::Extend(inner, _)) => ((outer, inner), true),
        _ => ((outer, inner), false),
    };
    match (pair.0.cyclic(), pair.1.cyclic()) {
        // The intersection is the inner code, in terms of the outer one's root.
        (Some(outer), Some(inner)) => Ok(by_residues(outer, &outer.intersection(inner).await?, is_extended).await),
        _ => by_words(outer, inner).await,
    }
}

/// A product of three waves has odd weight when their exponents sum to 0. The parity bit of an extension makes it even
/// if all three are 0.
async fn by_residues(outer: &CyclicCode, inner: &CyclicCode, is_extended: bool) -> Option<Violation> {
    let (n, set, sums) = (outer.modulus.n, &outer.generating_set, outer.square().await.generating_set);
    for c in inner.generating_set.iter().filter(|c| sums.contains((n - c) % n)) {
        let triples = set.iter().map(|a| [a, (2 * n - a - c) % n, c]);
        let found = triples.filter(|&triple| !is_extended || triple != [0; 3]).find(|triple| set.contains(triple[1]));
        if let Some(triple) = found {
            return Some(Violation::Residues(triple, n));
        }
    }
    None
}

#[inline(always)]
pub(super) fn is_odd(first: &[u64], second: &[u64]) -> bool {
    first.iter().zip(second).fold(0, |sum, (a, b)| sum ^ a & b).count_ones() % 2 == 1
}

/// The weight of a product is linear in each factor, modulo 2, so it is enough to try the rows.
async fn by_words(outer: &Code, inner: &Code) -> Result<Option<Violation>> {
    let (outer, inner) = (outer.space().await?.on(Side::Rows).await?, inner.space().await?.on(Side::Rows).await?);
    for c in inner.rows() {
        for (index, b) in outer.rows().enumerate() {
            let mut both = b.to_vec();
            outer.field().multiply_row(&mut both, c);
            if let Some(a) = outer.rows().take(index + 1).find(|a| is_odd(a, &both)) {
                return Ok(Some(Violation::Words([a, b, c].map(|row| outer.field().unpack(row, outer.length())))));
            }
            spend((index + 8) * both.len()).await;
        }
    }
    Ok(None)
}
