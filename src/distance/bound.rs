//! A bound on a minimum distance never travels without its reason.

use super::{lower::lower_bound, upper::upper_bound};
use crate::base::error::Result;
use crate::code::Code;
use crate::residues::Run;
use serde::Serialize;

/// What a reader needs to check a bound.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Certificate {
    /// A run of zeros.
    Bch {
        /// The bound is its length plus 1.
        run: Run,
        /// False where n was too large to try every step.
        exhaustive: bool,
    },
    /// The run, moved by each of `multiples` times `shift`, stays among the zeros.
    HartmannTzeng {
        /// The zeros that are moved.
        run: Run,
        /// The residue by whose multiples they are moved.
        shift: usize,
        /// Consecutive factors of `shift`.
        multiples: Vec<usize>,
    },
    /// The same, where the multiples may have gaps.
    Roos {
        /// The zeros that are moved.
        run: Run,
        /// The residue by whose multiples they are moved.
        shift: usize,
        /// The factors of `shift` that keep the run among the zeros.
        multiples: Vec<usize>,
    },
    /// The minimum weight is one of `residues` modulo `modulus`.
    Divisibility {
        /// What the weights are taken modulo.
        modulus: usize,
        /// The classes in which the minimum weight can lie.
        residues: Vec<usize>,
    },
    /// All words that could be lighter were tried.
    Enumeration {
        /// How many messages were encoded.
        messages: f64,
    },
    /// It follows from the bounds in `because`, or from the code's parameters.
    Construction,
    /// No linear code of this length and dimension does better.
    Griesmer,
    /// The code has a word of this weight.
    Word,
    /// No two parts with equal syndromes make a word of this weight. `because` rules out the lighter ones.
    Syndromes {
        /// The weight that is ruled out.
        weight: usize,
        /// How many syndromes were looked up.
        probes: f64,
        /// The size of the table in which they were looked up.
        slots: usize,
    },
    /// A run of zeros among the exponents of δ, which are taken modulo `modulus`.
    ConstacyclicBch {
        /// The exponents of those zeros.
        run: Run,
        /// The order of δ.
        modulus: usize,
        /// False where n was too large to try every step.
        exhaustive: bool,
    },
}

/// A bound on a minimum distance, with its proof.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Bound {
    /// What the distance is at least, or at most.
    pub value: usize,
    /// The argument, in words.
    pub reason: String,
    /// The same for a program to check.
    pub certificate: Certificate,
    /// The bounds that this one rests on.
    pub because: Vec<Bound>,
}

impl Bound {
    pub(super) fn new(value: usize, certificate: Certificate, reason: String) -> Self {
        Self { value, reason, certificate, because: Vec::new() }
    }

    pub(crate) fn carried(value: usize, reason: String, because: Vec<Bound>) -> Self {
        Self { value, reason, certificate: Certificate::Construction, because }
    }

    /// The larger of two lower bounds; this one on a tie.
    pub(crate) fn or_larger(self, other: Self) -> Self {
        if other.value > self.value { other } else { self }
    }
}

/// lower ≤ d ≤ upper.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Interval {
    /// No non-zero word is lighter.
    pub lower: usize,
    /// Some non-zero word is at most this heavy.
    pub upper: usize,
    /// The proof of `lower`.
    pub lower_bound: Bound,
    /// The proof of `upper`.
    pub upper_bound: Bound,
}

impl Interval {
    /// What is known without a search. The zero code has no minimum distance.
    pub(crate) async fn of(code: &Code) -> Result<Option<Self>> {
        let dimension = code.dimension().await?;
        let (Some(lower_bound), 1..) = (lower_bound(code).await, dimension) else { return Ok(None) };
        let upper_bound = upper_bound(code, dimension).await;
        Ok(Some(Self { lower: lower_bound.value, upper: upper_bound.value, lower_bound, upper_bound }))
    }

    /// Tightens the interval of a square by that of its code (Proposition 2.2) and the Singleton-like bound.
    pub(crate) fn for_square(self, base: &Self, singleton_like: usize) -> Self {
        let upper = base.upper.min(singleton_like);
        let upper_bound = if upper >= self.upper {
            return self;
        } else if upper == singleton_like {
            Bound::carried(
                upper,
                format!("Singleton-like bound: d(C²) ≤ max(1, n − 2·dim C + 2) = {upper} (Proposition 2.3)."),
                vec![],
            )
        } else {
            let reason =
                format!("A word and its square have the same weight, so d(C²) ≤ d(C) ≤ {upper} (Proposition 2.2).");
            Bound::carried(upper, reason, vec![base.upper_bound.clone()])
        };
        Self { upper, upper_bound, ..self }
    }
}
