//! Encoding, testing, correcting and multiplying single words.

use super::recent::looked_at;
use super::source::Source;
use super::working::{self, Step};
use super::{PolynomialReport, Spec, Word};
use crate::algebra::{Element, Polynomial, integers::add_mod};
use crate::base::error::{Result, invalid};
use crate::base::job::{Job, Progress, rarely};
use crate::base::pause::spend;
use crate::code::{Code, Spectrum};
use crate::words::{self, Decoding, Encoder, Symbol};
use serde::Serialize;

/// The codeword of a message: the message times the generator matrix. With `systematic`, the message is a part of it
/// instead: its last entries if the code consists of the multiples of a polynomial, and otherwise those at the pivots.
///
/// ```
/// use cyclic_squares::{Element, Spec, encode};
///
/// let hamming = Spec::generator_polynomial(2, 7, "x^3 + x + 1");
/// assert_eq!(encode(&hamming, "1011", true).finish()?, [1, 0, 0, 1, 0, 1, 1].map(Element));
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn encode(spec: &Spec, message: impl Into<Word>, systematic: bool) -> Job<Vec<Element>> {
    codeword_of(spec, message, systematic)
}

pub(super) fn codeword_of(spec: &impl Source, message: impl Into<Word>, systematic: bool) -> Job<Vec<Element>> {
    let (spec, message) = (spec.clone(), message.into());
    Job::new(async move {
        let (encoder, message) = encoder_and_message(&spec, &message, systematic).await?;
        Ok(encoder.encode(&message).await)
    })
}

async fn encoder_and_message(spec: &impl Source, message: &Word, systematic: bool) -> Result<(Encoder, Vec<Element>)> {
    let code = spec.for_words().await?;
    let message = message.elements(&code, code.dimension().await?, "message").await?;
    Ok((Encoder::new(&code, systematic).await?, message))
}

/// A codeword, and how it was made.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Encoding {
    /// The n entries that are sent.
    pub codeword: Vec<Element>,
    /// Where the message stands in it, if it does.
    pub positions: Option<Vec<usize>>,
    /// The calculation, written out.
    pub step: Step,
}

/// As [`encode`], with the working.
pub fn encoding(spec: &Spec, message: impl Into<Word>, systematic: bool) -> Job<Encoding> {
    let (spec, message) = (spec.clone(), message.into());
    Job::new(async move {
        let (encoder, message) = encoder_and_message(&spec, &message, systematic).await?;
        let codeword = encoder.encode(&message).await;
        Ok(Encoding {
            positions: encoder.positions(),
            step: working::of_encoding(&encoder, &message, &codeword),
            codeword,
        })
    })
}

/// Whether a word is in a code.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Syndrome {
    /// Whether the syndrome is zero.
    pub is_codeword: bool,
    /// The parity-check matrix times the word.
    pub syndrome: Vec<Element>,
    /// The remainder of the word by g, if the code consists of the multiples of that.
    pub remainder: Option<PolynomialReport>,
}

/// The syndrome of a word, which is zero exactly for codewords.
pub fn syndrome(spec: &Spec, word: impl Into<Word>) -> Job<Syndrome> {
    syndrome_of(spec, word)
}

pub(super) fn syndrome_of(spec: &impl Source, word: impl Into<Word>) -> Job<Syndrome> {
    let (spec, word) = (spec.clone(), word.into());
    Job::new(async move {
        let code = spec.for_words().await?;
        let word = word.elements(&code, code.length, "word").await?;
        let syndrome = words::row_products(&looked_at(code.dual()).await, &word).await?;
        let remainder = words::remainder(&code, &word).await?.as_ref().map(PolynomialReport::from);
        Ok(Syndrome { is_codeword: syndrome.iter().all(|entry| entry.is_zero()), syndrome, remainder })
    })
}

/// What was added to the entry of a codeword at one position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SymbolError {
    /// Counted from 0.
    pub position: usize,
    /// The received entry less the one that was sent.
    pub value: Element,
}

/// The codeword within the radius of a word: the one with 2·errors + erasures below the distance.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Correction {
    /// The word as it was read, with nothing for an erasure.
    pub received: Vec<Option<Element>>,
    /// None past the radius, as are `message` and `errors`.
    pub codeword: Option<Vec<Element>>,
    /// What encodes to the codeword.
    pub message: Option<Vec<Element>>,
    /// By ascending position, without the erasures.
    pub errors: Option<Vec<SymbolError>>,
    /// The lower bound on the distance that was proved on the way; none for the zero code.
    pub distance: Option<usize>,
    /// False if no codeword was found, and it is not proved that none lies within half the true distance.
    pub proved: bool,
    /// Whether a search went on past the BCH bound, for as long as it could.
    pub searched: bool,
    /// The outcome, in words.
    pub summary: String,
    /// The decoding, written out.
    pub steps: Vec<Step>,
}

impl Correction {
    async fn new(code: &Code, encoder: &Encoder, received: &[Symbol], decoding: &Decoding) -> Self {
        let (field, mut message, mut errors) = (code.size.field(), None, None);
        if let Some(codeword) = &decoding.codeword {
            let error = |position: usize| SymbolError {
                position,
                value: field.sub(received[position].unwrap_or_default(), codeword[position]),
            };
            (message, errors) =
                (encoder.message(codeword).await, Some(words::errors(received, codeword).map(error).collect()));
        }
        Self {
            received: received.to_vec(),
            codeword: decoding.codeword.clone(),
            message,
            errors,
            distance: decoding.bound.as_ref().map(|bound| bound.value),
            proved: decoding.codeword.is_some() || decoding.ceiling.is_some(),
            searched: decoding.searched,
            steps: working::of_decoding(&field, received, decoding),
            summary: working::summary(received, decoding).replace('$', ""),
        }
    }
}

/// Corrects errors and erasures: algebraically up to the BCH bound, and then by search up to half the true distance, for
/// as long as that takes seconds. `systematic` says how the message was encoded.
///
/// ```
/// use cyclic_squares::{Spec, correct};
///
/// let found = correct(&Spec::bch(2, 15, 5, 1), "0?01000?0000000", false, 0).finish()?;
/// assert_eq!(found.errors.unwrap()[0].position, 3);
/// # Ok::<(), cyclic_squares::Error>(())
/// ```
pub fn correct(spec: &Spec, word: impl Into<Word>, systematic: bool, seed: u64) -> Job<Correction> {
    correction_of(spec, word, systematic, seed)
}

pub(super) fn correction_of(spec: &impl Source, word: impl Into<Word>, systematic: bool, seed: u64) -> Job<Correction> {
    let (spec, word) = (spec.clone(), word.into());
    Job::searching(async move |progress: Progress<Correction>| {
        let code = spec.for_words().await?;
        let word = word.with_erasures(&code).await?;
        let encoder = Encoder::new(&code, systematic).await?;
        let mut decoding = rarely(words::correct(&code, &encoder, &word)).await?;
        if decoding.codeword.is_none() {
            progress.publish(rarely(Correction::new(&code, &encoder, &word, &decoding)).await);
            rarely(words::search(&code, &encoder, &word, &mut decoding, seed, &progress)).await?;
        }
        Ok(rarely(Correction::new(&code, &encoder, &word, &decoding)).await)
    })
}

/// Where three words do not vanish: for each, the exponents i for which it is no multiple of the whole power of
/// x − β^i in x^n − λ. All lists ascend.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Spectra {
    /// Of the exponents.
    pub modulus: usize,
    /// I, which holds the spectra of the two factors.
    pub set: Vec<usize>,
    /// I + I, which holds that of their product.
    pub sumset: Vec<usize>,
    /// The spectra of the two factors, and of their product.
    pub words: [Vec<usize>; 3],
    /// A member of each of the three, where the last is the sum of the others. It lies outside I if one does.
    pub example: Option<[usize; 3]>,
}

impl Spectra {
    async fn new(code: &Spectrum, words: [Polynomial; 3]) -> Result<Self> {
        let (square, modulus, mut sets) = (code.product(code).await, code.modulus().n, Vec::new());
        for (whole, word) in [code, code, &square].into_iter().zip(&words) {
            sets.push(whole.part(word, false).await?.roots.generating_set);
        }
        spend(modulus).await;
        let sum = sets[2].iter().find(|&sum| code.depth(sum) == 0).or(sets[2].iter().last());
        let terms = |sum: usize| {
            sets[0]
                .iter()
                .map(|i| [i, add_mod(sum, modulus - i, modulus), sum])
                .find(|terms| sets[1].contains(terms[1]))
        };
        let [set, sumset, first, second, product] =
            [&code.roots.generating_set, &square.roots.generating_set, &sets[0], &sets[1], &sets[2]]
                .map(|set| set.iter().collect());
        Ok(Self { modulus, set, sumset, words: [first, second, product], example: sum.and_then(terms) })
    }
}

/// Two codewords, multiplied symbol by symbol.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct WordProduct {
    /// Its entry at each position is the product of theirs.
    pub product: Vec<Element>,
    /// Whether it passes the parity checks of C.
    pub in_code: bool,
    /// Whether it passes those of C², as it must.
    pub in_square: bool,
    /// For a cyclic or constacyclic code.
    pub spectra: Option<Spectra>,
}

/// The Schur product of two codewords. Refuses a word that is not in the code.
pub fn multiply_words(spec: &Spec, word: impl Into<Word>, other_word: impl Into<Word>) -> Job<WordProduct> {
    word_product_of(spec, word, other_word)
}

pub(super) fn word_product_of(
    spec: &impl Source,
    word: impl Into<Word>,
    other_word: impl Into<Word>,
) -> Job<WordProduct> {
    let (spec, given) = (spec.clone(), [(word.into(), "word"), (other_word.into(), "otherWord")]);
    Job::new(async move {
        let code = spec.for_words().await?;
        let (encoder, field, mut words) = (Encoder::new(&code, false).await?, code.size.field(), Vec::new());
        for (word, name) in &given {
            let word = word.elements(&code, code.length, name).await?;
            if encoder.message(&word).await.is_none() {
                return Err(invalid!(name, "This word is not in the code. Encode a message to get one that is."));
            }
            words.push(word);
        }
        let product: Vec<Element> = words[0].iter().zip(&words[1]).map(|(&a, &b)| field.mul(a, b)).collect();
        let in_square = Encoder::new(&code.square().await, false).await?.message(&product).await.is_some();
        let spectra = match code.spectrum().await {
            Ok(Some(spectrum)) => Some(
                Spectra::new(
                    &spectrum,
                    [&words[0], &words[1], &product].map(|word| Polynomial::new(&field, word.clone())),
                )
                .await?,
            ),
            _ => None,
        };
        Ok(WordProduct { in_code: encoder.message(&product).await.is_some(), in_square, spectra, product })
    })
}
