//! The comparison of the paper's Section 6.3.

use super::build::field_size;
use super::{Input, Spec};
use crate::base::job::Job;
use crate::search::{self, RivalCode};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum RivalFamily {
    RestrictedWeight,
    ReedMuller,
    Concatenated,
    Repetition,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Rival {
    pub family: RivalFamily,
    /// What tells it from the others of its family.
    pub parameters: String,
    pub spec: Spec,
    pub length: usize,
    pub dimension: usize,
    /// A proved lower bound.
    pub square_distance: usize,
}

/// Restricted weights, punctured Reed–Muller, concatenated Reed–Solomon and repetition codes of about length n.
pub fn rivals(q: Option<u64>, n: u64) -> Job<Vec<Rival>> {
    Job::new(async move {
        let size = field_size(q)?;
        let q = Some(size.q as u64);
        let repeat = |spec: Spec, count: usize| {
            if count > 1 { Spec::Repeat { of: spec.into(), count: count as u64 } } else { spec }
        };
        let report = |search::Rival { code, length, dimension, square_distance }| {
            let (family, parameters, spec) = match code {
                RivalCode::RestrictedWeight { k, s, m } => {
                    let spec = Spec::RestrictedWeight {
                        q,
                        k: k as u64,
                        s: s as u64,
                        m: m as u64,
                        without_zero: None,
                        root: None,
                    };
                    (RivalFamily::RestrictedWeight, format!("s = {s}, m = {m}"), spec)
                }
                RivalCode::PuncturedReedMuller { k, weight } => (
                    RivalFamily::ReedMuller,
                    format!("RM({weight}, {k})"),
                    Spec::DigitWeight { q, k: k as u64, weight: weight as u64, root: None },
                ),
                RivalCode::Concatenated { s, m, repeated } => {
                    let times = if repeated > 1 { format!(", {repeated} times") } else { String::new() };
                    (
                        RivalFamily::Concatenated,
                        format!("s = {s}, m = {m}{times}"),
                        repeat(Spec::ConcatenatedReedSolomon { q, s: s as u64, m: m as u64 }, repeated),
                    )
                }
                RivalCode::Repetition => {
                    // The whole space as a cyclic code needs a length coprime to q.
                    let spare = u64::from(dimension % size.p == 0);
                    let whole = Spec::DefiningSet {
                        q,
                        n: dimension as u64 + spare,
                        set: Input::Integers(Vec::new()),
                        root: None,
                    };
                    let whole = if spare > 0 {
                        Spec::Shorten { of: whole.into(), count: spare, positions: None }
                    } else {
                        whole
                    };
                    (RivalFamily::Repetition, format!("{square_distance} times"), repeat(whole, square_distance))
                }
            };
            Rival { family, parameters, spec, length, dimension, square_distance }
        };
        Ok(search::rivals(size, n).await?.into_iter().map(report).collect())
    })
}
