//! How a code compares with the best of its length and dimension.

use super::brouwer::TableEntry;
use super::ceilings::{griesmer, sphere_packing};
use crate::base::error::{Result, invalid};
use serde::Serialize;

/// Where a distance stands among those of all codes of its length and dimension.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Verdict {
    /// No linear code has a larger one.
    Optimal,
    /// The table has no code with a larger one, though one may exist.
    BestKnown,
    /// The table has a code with a larger distance than is proved for this one.
    Behind,
    /// Past the tables, and short of the general limits.
    Unlisted,
}

/// A verdict on a code's parameters, with the limits that it rests on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Rating {
    /// Where the distance stands.
    pub verdict: Verdict,
    /// The same in a few words.
    pub label: String,
    /// Brouwer's entry, if one was given.
    pub table: Option<TableEntry>,
    /// The largest distance that the Griesmer bound allows.
    pub griesmer: usize,
    /// The largest that sphere packing allows. None for very long codes.
    pub sphere_packing: Option<usize>,
}

/// Rates a code of positive dimension whose distance is proved to be at least `distance`, or refuses parameters
/// that no code has.
pub async fn rate(q: usize, n: usize, dimension: usize, distance: u64, table: Option<TableEntry>) -> Result<Rating> {
    let (griesmer, sphere_packing) = (griesmer(q, n, dimension), sphere_packing(q, n, dimension).await);
    let (mut ceiling, mut source) = (griesmer, "the Griesmer bound");
    for limit in [sphere_packing.zip(Some("sphere packing")), table.map(|entry| (entry.upper, "Brouwer's tables"))] {
        (ceiling, source) = limit.filter(|&(limit, _)| limit < ceiling).unwrap_or((ceiling, source));
    }
    if distance > ceiling as u64 {
        return Err(invalid!(
            "distance",
            "There is no linear [{n}, {dimension}, {distance}] code over F_{q}: by {source}, the distance is at most {ceiling}. Check the parameters."
        ));
    }
    let distance = distance as usize;
    let (verdict, label) = match table {
        _ if distance == ceiling => (Verdict::Optimal, "optimal".into()),
        Some(entry) if distance >= entry.lower => (Verdict::BestKnown, "best known".into()),
        Some(entry) => (Verdict::Behind, format!("best known is {}", entry.lower)),
        None => (Verdict::Unlisted, format!("no linear code has d > {ceiling}")),
    };
    Ok(Rating { verdict, label, table, griesmer, sphere_packing })
}
