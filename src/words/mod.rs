//! Single words: encoding them, and correcting them.

mod algebraic;
mod cosets;
mod encoder;
mod erasures;
mod nearest;
mod numbering;
mod reduction;
mod root_field;
mod search;

pub use algebraic::{Checks, Failure, MOST_ROWS, Working};
pub use cosets::Cosets;
pub use encoder::{Encoder, Method};
pub use nearest::{Nearest, NearestBy, nearest};
pub use reduction::Reduced;

use crate::algebra::Element;
use crate::base::error::Result;
use crate::base::job::Progress;
use crate::code::Code;
use crate::distance::{Bound, lower_bound};

/// An entry of a received word. `None` is an erasure.
pub type Symbol = Option<Element>;

/// What is known of the codeword that a received word came from.
#[derive(Default)]
pub struct Decoding {
    /// The only one with 2·errors + erasures below `bound`.
    pub codeword: Option<Vec<Element>>,
    /// The proved lower bound on the distance. The zero code has none.
    pub bound: Option<Bound>,
    /// Every codeword has at least this many errors.
    pub least_errors: usize,
    /// An upper bound on the distance, by which those are too many.
    pub ceiling: Option<usize>,
    /// The algebraic attempt that succeeded, or else the first.
    pub attempt: Option<(Reduced, Working)>,
    /// Whether the word had no errors, and the parity checks alone have given the rest.
    pub solved: bool,
    pub searched: bool,
}

pub fn erasures(word: &[Symbol]) -> usize {
    word.iter().filter(|symbol| symbol.is_none()).count()
}

/// The word with 0 for each erasure.
pub fn with_zeros(word: &[Symbol]) -> Vec<Element> {
    word.iter().map(|symbol| symbol.unwrap_or_default()).collect()
}

/// The positions at which a word has another entry than a codeword.
pub fn errors<'a>(word: &'a [Symbol], codeword: &'a [Element]) -> impl Iterator<Item = usize> + 'a {
    (0..word.len()).filter(|&i| word[i].is_some_and(|symbol| symbol != codeword[i]))
}

/// Corrects algebraically up to the BCH bound, and fills in erasures where there is no error. Without a codeword,
/// [`search`] can go on from the answer.
pub async fn correct(code: &Code, encoder: &Encoder, word: &[Symbol]) -> Result<Decoding> {
    if encoder.dimension() == 0 {
        return Ok(Decoding { codeword: Some(vec![Element::ZERO; word.len()]), ..Decoding::default() });
    }
    let bound = lower_bound(code).await.expect("the code is not zero");
    let (attempts, reach) = reduction::attempts(code, word).await;
    let mut decoding =
        Decoding { least_errors: reach.saturating_sub(erasures(word)).div_ceil(2), ..Decoding::default() };
    for reduced in attempts {
        let mut working = algebraic::decode(&reduced.checks, &reduced.symbols(), reduced.sum).await?;
        if working.failure.is_none() {
            let restored = reduced.restored(&working.corrected, word.len());
            match erasures::filled(code, encoder, &restored).await? {
                Some(found) if 2 * errors(word, &found).count() + erasures(word) < bound.value => {
                    decoding.codeword = Some(found)
                }
                Some(_) => {
                    working.failure = Some(Failure::TooFar);
                    // This rules out the reach only if the bound covers that, and no other codeword fills the same gaps.
                    if bound.value < reach.max(erasures(&restored) + 1) {
                        decoding.least_errors = 0;
                    }
                }
                None => working.failure = Some(Failure::NoCodeword),
            }
        }
        if decoding.codeword.is_some() {
            decoding.attempt = Some((reduced, working));
            break;
        }
        decoding.attempt.get_or_insert((reduced, working));
    }
    if decoding.codeword.is_none() && decoding.least_errors == 0 && erasures(word) < bound.value {
        decoding.codeword = erasures::filled(code, encoder, word).await?;
        decoding.solved = decoding.codeword.is_some();
    }
    Ok(Decoding { bound: Some(bound), ..decoding })
}

/// Goes on up to half the true distance, for as long as that is feasible.
pub async fn search<T>(
    code: &Code,
    encoder: &Encoder,
    word: &[Symbol],
    decoding: &mut Decoding,
    seed: u64,
    progress: &Progress<T>,
) -> Result<()> {
    decoding.searched = true;
    if let Some(errors) =
        search::error_positions(&code.clone().by_its_set().await, word, decoding, seed, progress).await?
    {
        let mut trusted = word.to_vec();
        errors.into_iter().for_each(|position| trusted[position] = None);
        decoding.codeword = erasures::filled(code, encoder, &trusted).await?;
    }
    Ok(())
}
