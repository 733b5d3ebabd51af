//! The number of words of one weight, by whichever is cheapest: a formula, the whole distribution of the code or of
//! its dual, or meeting each word by a method of proof.

use super::distribution::{distribution_work, weight_counts};
use super::meetings::by_meetings;
use crate::base::error::{Result, too_large};
use crate::base::job::Stage;
use crate::base::limits;
use crate::base::pause::spend;
use crate::base::resources::Resources;
use crate::code::{Code, Construction};
use crate::distance::lower::divisibility::Divisibility;
use crate::distance::proofs::interface::Purpose;
use crate::distance::proofs::planner::Planner;
use crate::distance::quarry::Quarry;
use crate::distance::recipes::walk::lower_bound;
use num_bigint::{BigInt, BigUint};

/// A distribution that takes less work is counted without planning a search.
const TRIFLE: f64 = 1e6;

/// Refuses a count that would take more than `most_work` operations on words.
pub async fn count_words(code: &Code, weight: u64, most_work: f64, report: &dyn Fn(Stage)) -> Result<BigUint> {
    let (n, q, dimension) = (code.length, code.size.q, code.dimension().await?);
    let lower = lower_bound(code).await.map_or(usize::MAX, |bound| bound.value);
    if dimension == 0 || weight > n as u64 || (weight as usize) < lower {
        return Ok(u8::from(weight == 0).into());
    }
    let weight = weight as usize;
    if let Construction::Repeat(of, copies) = &code.origin().construction {
        let count = Box::pin(count_words(of, (weight / copies) as u64, most_work, report));
        return if weight.is_multiple_of(*copies) { count.await } else { Ok(BigUint::ZERO) };
    }
    if let (&Construction::ReedMuller { r, k }, true) = (&code.construction, weight == lower) {
        return Ok(flats(r, k));
    }
    if let Construction::Extend(of, _) = &code.origin().construction
        && of.cyclic().is_some()
    {
        return Box::pin(of_extension(of, weight as u64, most_work, report)).await;
    }
    let bits = (dimension as f64 * (q as f64).log2()).min(weight as f64 * (n as f64 * q as f64).log2());
    limits::at_most(limits::COUNT_BITS, "weight", "The number of bits that this count may have", bits as u64)?;
    if lower == n - dimension + 1 {
        return Ok(of_mds_code(q, n, lower, weight).await);
    }
    let by_distribution = distribution_work(code, dimension).await.ok().filter(|&work| work <= most_work);
    let by_distribution = by_distribution.unwrap_or(f64::INFINITY);
    if by_distribution > TRIFLE {
        let quarry = Quarry::new(code, None).await?;
        if !Divisibility::of(code, &quarry.code, None).await.allows(weight) {
            return Ok(BigUint::ZERO);
        }
        let planner = Planner::new(&quarry, Purpose::Counting).await;
        match planner.cheapest(&[weight], by_distribution.min(most_work)) {
            Some((proof, _)) => return Ok(by_meetings(proof, &quarry, weight, report).await),
            _ if by_distribution.is_finite() => {}
            _ => {
                return Err(too_large!(
                    "weight",
                    "The words of weight {weight} of this [{n}, {dimension}] code cannot be counted in {}. A lower weight may be within reach.",
                    Resources::granted().counting.1
                ));
            }
        }
    }
    Ok(weight_counts(code, dimension, weight..weight + 1, report).await?.remove(0))
}

/// The lightest words of RM(r, k) are the flats of codimension r: 2^r cosets of each of as many subspaces as the
/// Gaussian binomial counts.
fn flats(r: usize, k: usize) -> BigUint {
    (0..r).fold(BigUint::from(1u32) << r, |count, i| count * ((1u32 << (k - i)) - 1) / ((1u32 << (i + 1)) - 1))
}

/// A word keeps its weight if it sums to zero, and gains an entry if not. Those that sum to zero are a cyclic code too.
async fn of_extension(cyclic: &Code, weight: u64, most_work: f64, report: &dyn Fn(Stage)) -> Result<BigUint> {
    let zero_sums = cyclic.zero_sums().await?;
    let count = async |code: &Code, weight: u64| count_words(code, weight, most_work, report).await;
    Ok(count(&zero_sums, weight).await? + count(cyclic, weight - 1).await? - count(&zero_sums, weight - 1).await?)
}

/// A_w = C(n, w)·(q − 1)·Σ (−1)^j·C(w − 1, j)·q^(w − d − j), over j ≤ w − d, where d = n − dimension + 1.
async fn of_mds_code(q: usize, n: usize, d: usize, weight: usize) -> BigUint {
    let (mut sum, mut term) = (BigInt::ZERO, BigInt::from(1));
    for j in 0..=weight - d {
        sum = sum * q + &term;
        term = -term * (weight - 1 - j) / (j + 1);
        spend(64 + sum.bits() as usize / 4).await;
    }
    for j in 0..weight.min(n - weight) {
        sum = sum * (n - j) / (j + 1);
        spend(64 + sum.bits() as usize / 4).await;
    }
    sum.into_parts().1 * (q - 1)
}
