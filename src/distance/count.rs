//! The number of words of one weight, by whichever is cheapest: a formula, the whole distribution of the code or of
//! its dual, or meeting each word in one of the two searches.

use super::cycle_lemma::Start;
use super::divisibility::Divisibility;
use super::enumeration::find_word;
use super::lower::lower_bound;
use super::plan::Planner;
use super::quarry::Quarry;
use super::syndromes::{Purpose, Split, Stem, Syndromes};
use super::weights::{distribution_work, weight_counts};
use crate::algebra::Entry;
use crate::base::error::{Result, too_large};
use crate::base::job::Stage;
use crate::base::{limits, pause::spend};
use crate::code::{Code, Construction};
use crate::residues::ResidueSet;
use num_bigint::{BigInt, BigUint};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use web_time::Instant;

/// A distribution that takes less work is counted without planning a search.
const TRIFLE: f64 = 1e6;
/// The work of weighing in full a word that enumeration meets, for each of its entries.
const ENTRY_WORK: f64 = 50.0;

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
        if !Divisibility::of(code, &quarry.code, false).await.allows(weight) {
            return Ok(BigUint::ZERO);
        }
        let mut planner = Planner::new(&quarry).await;
        let by_enumeration =
            planner.enumeration_work(weight) + ENTRY_WORK * weight as f64 * words_met(&planner, &quarry, weight);
        let most = by_distribution.min(most_work);
        match planner.syndromes.cheapest(weight, Purpose::Counting, most.min(by_enumeration)) {
            Some(split) => {
                return Ok(by_syndromes(&mut planner.syndromes, &quarry, &split, report).await);
            }
            _ if by_enumeration < most => return Ok(by_sweeps(&mut planner, &quarry, weight, report).await),
            _ if by_distribution.is_finite() => {}
            _ => {
                return Err(too_large!(
                    "weight",
                    "The words of weight {weight} of this [{n}, {dimension}] code cannot be counted in minutes. A lower weight may be within reach."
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

/// About how many words of this weight enumeration would meet in a random code.
fn words_met(planner: &Planner, quarry: &Quarry, weight: usize) -> f64 {
    let (n, q) = (quarry.code.length(), quarry.code.field().q() as f64);
    let vectors: f64 = (0..weight).map(|i| ((n - i) as f64 * (q - 1.0) / (i + 1) as f64).ln()).sum();
    let orbit = (q - 1.0) * if planner.sets.is_none() { n as f64 } else { 1.0 };
    (vectors - quarry.code.redundant.len() as f64 * q.ln()).exp() / orbit
}

/// For each m, the words that are met m times, counted m times over.
struct Tally(Vec<AtomicU64>);

impl Tally {
    fn new(weight: usize) -> Self {
        Self((0..=weight).map(|_| 0.into()).collect())
    }

    /// Counts a meeting that stands for `words`, if the word is met `times` in all. No word ends the search.
    fn add(&self, times: Option<usize>, words: usize) -> bool {
        times.into_iter().for_each(|times| _ = self.0[times].fetch_add(words as u64, Relaxed));
        false
    }

    /// The searches meet only one of the scalar multiples of a word.
    fn total(self, q: usize) -> BigUint {
        let words = self.0.into_iter().zip(0..).skip(1).map(|(count, times)| count.into_inner() / times);
        BigUint::from(words.sum::<u64>()) * (q - 1)
    }
}

/// Counts a word only where its dense half is cut from it at a true dense start, once for each of those.
pub(super) async fn by_syndromes(
    syndromes: &mut Syndromes<'_>,
    quarry: &Quarry,
    split: &Split,
    report: &dyn Fn(Stage),
) -> BigUint {
    let (n, tally, started) = (quarry.code.length(), Tally::new(split.weight), Instant::now());
    let judge = |word: &[Entry]| {
        let free = &word[split.stem.entries()..];
        let mut ahead: Vec<usize> = free.iter().map(|(position, _)| (position + n - free[0].0) % n).collect();
        let rest = &mut ahead[split.dense - split.stem.entries()..];
        // The rest ascends by position, so a rotation puts it in order.
        let wrapped = rest.iter().filter(|&&place| place > rest[rest.len() - 1]).count();
        rest.rotate_left(wrapped);
        if word[0].1.0 != 1 || !ahead.is_sorted() {
            return false;
        }
        let shifts = match split.stem {
            Stem::None => 1,
            Stem::FirstEntry => n - word.iter().map(|entry| entry.0).max().unwrap_or(0),
            Stem::DenseStart => n,
            Stem::Pair => unreachable!("multipliers are not used in counting"),
        };
        tally.add(Start::Dense.count_if_first(&ahead, n), shifts)
    };
    let mut progress = |probes| report(Stage::new("Counting words", probes as f64 / split.probes, started));
    syndromes.find_word(split, &judge, &mut progress).await;
    tally.total(quarry.code.field().q())
}

/// Chen's sweep meets a rotation of a word for each of its sparse starts. With several information sets, a word
/// counts in the first sweep that meets it.
pub(super) async fn by_sweeps(
    planner: &mut Planner<'_>,
    quarry: &Quarry,
    weight: usize,
    report: &dyn Fn(Stage),
) -> BigUint {
    let (n, tally) = (quarry.code.length(), Tally::new(weight));
    let matrices = planner.sets.iter().flat_map(|sets| &sets.matrices);
    let positions: Vec<_> = matrices.map(|matrix| ResidueSet::of(n, matrix.information.iter().copied())).collect();
    loop {
        let (sweep, started) = (planner.sweep(&[weight]), Instant::now());
        let done = planner.sets.as_ref().map(|sets| &sets.done);
        let judge = |word: &[Entry]| match done {
            _ if word.len() < weight => false,
            Some(done) => {
                let within = |set: &ResidueSet| word.iter().filter(|entry| set.contains(entry.0)).count();
                tally.add(positions.iter().zip(done).all(|(set, &done)| within(set) > done).then_some(1), 1)
            }
            None => {
                let points: Vec<usize> = word.iter().map(|entry| entry.0).collect();
                tally.add(Start::Sparse.count_if_first(&points, n), n)
            }
        };
        let mut progress = |tried| report(Stage::new("Counting words", tried as f64 / sweep.messages, started));
        find_word(planner.matrix(&sweep), &sweep, Some(&judge), &mut progress).await;
        planner.record(&sweep);
        if sweep.proves > weight {
            return tally.total(quarry.code.field().q());
        }
    }
}
