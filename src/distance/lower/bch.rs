//! The BCH bound, for cyclic codes and their extensions.

use super::steps::of_parity_symbol;
use crate::base::text::{abridged, grouped};
use crate::code::CyclicCode;
use crate::distance::{Bound, Certificate};

/// One more than the longest run of zeros, over every step (Cascudo, Proposition 2.16 and Theorem 3.7).
pub async fn bch_bound(code: &CyclicCode) -> Bound {
    let longest = code.modulus.longest_run(&code.defining_set()).await;
    let (run, exhaustive) = (longest.run, longest.steps_tried == longest.steps);
    let zeros = abridged(&run.members(code.modulus.n).collect::<Vec<_>>(), 4);
    let mut reason = match (run.length, run.step) {
        (0, _) => "It has no zeros: it is the whole space.".into(),
        (1, _) => format!("BCH bound: it has the zero β^{zeros}, and no longer run."),
        (length, 1) => format!("BCH bound: its zeros include a run of {length} exponents, {zeros}."),
        (length, step) => {
            format!("BCH bound: its zeros include a run of {length} exponents in steps of {step}: {zeros}.")
        }
    };
    if !exhaustive {
        let [tried, all] = [longest.steps_tried, longest.steps].map(|count| grouped(count as u64));
        reason += &format!(
            " At this length only {tried} of the {all} multipliers were tried; another may give a longer run."
        );
    }
    Bound::new(run.length + 1, Certificate::Bch { run, exhaustive }, reason)
}

/// For the extension of a non-zero cyclic code. The words that sum to zero are those of I without 0.
pub async fn extended_bch_bound(code: &CyclicCode) -> Bound {
    let (all, zero_sum) = (bch_bound(code).await, bch_bound(&code.with_constants(false)).await);
    of_parity_symbol(all, Some(zero_sum), " and so has the zero β^0 too")
}
