//! Correcting a word.

use super::conventions::Words;
use super::step::Step;
use super::{outcome, working};
use crate::algebra::Element;
use crate::api::reading::matrix::of_dependent_row;
use crate::api::requests::structure::algebra::PolynomialReport;
use crate::api::spec::definition::Spec;
use crate::api::values::input::Word;
use crate::base::elements::ElementNotation;
use crate::base::job::{Job, Progress, rarely};
use crate::code::Code;
use crate::words;
use crate::words::{Checks, Decoding, Encoder, Nearest, Nearness, Resort, Symbol};
use serde::Serialize;

/// What was added to the entry of a codeword at one position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SymbolError {
    /// Its index in the word, in the order in which that is given.
    pub position: usize,
    /// The received entry less the one that was sent.
    pub value: Element,
}

/// A root of unity outside F_q, in which the steps of a decoding are written.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Extension {
    /// How it is written: β or δ.
    pub letter: &'static str,
    /// Its multiplicative order.
    pub order: usize,
    /// Its minimal polynomial over F_q.
    pub root: PolynomialReport,
}

/// The codeword within the radius of a word: the one with 2·errors + erasures below the distance. Or, if
/// that was asked for, a nearest one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Correction {
    /// The word as it was read, with nothing for an erasure.
    pub received: Vec<Option<Element>>,
    /// None past the radius, as are `message` and `errors`.
    pub codeword: Option<Vec<Element>>,
    /// What encodes to the codeword. None for given rows that are dependent.
    pub message: Option<Vec<Element>>,
    /// By ascending position, without the erasures.
    pub errors: Option<Vec<SymbolError>>,
    /// The lower bound on the distance that was proved on the way; none for the zero code.
    pub distance: Option<usize>,
    /// False if no codeword was found, and it is not proved that none lies within half the true distance. For a
    /// nearest codeword: false if a nearer one is not ruled out.
    pub proved: bool,
    /// Whether a search went on past the BCH bound, for as long as it could.
    pub searched: bool,
    /// The outcome, in words.
    pub summary: String,
    /// The decoding, written out.
    pub steps: Vec<Step>,
    /// For a nearest codeword: how many are as near, itself included, if they could be counted.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub ties: Option<u64>,
    /// How a typed word was read, where that could have been otherwise.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub reading: Option<String>,
    /// With a notation for elements: the larger field that the steps compute in, if they need one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub extension: Option<Extension>,
}

/// A word that is being corrected.
struct Received<'a> {
    words: &'a Words,
    code: &'a Code,
    encoder: Encoder,
    word: Vec<Symbol>,
    reading: Option<String>,
}

impl Received<'_> {
    /// `nearest` takes the place of the codeword that `decoding` has not found.
    async fn report(&self, decoding: &Decoding, nearest: Option<&Nearest>) -> Correction {
        let Self { words, code, encoder, word, .. } = self;
        let (field, mut message, mut errors) = (code.size.field(), None, None);
        let codeword = decoding.finding.codeword().or(nearest.map(|nearest| &nearest.codeword));
        let mut summary = match nearest {
            Some(nearest) => outcome::of_nearest(word, nearest),
            None => outcome::summary(word, decoding),
        };
        if let Some(codeword) = codeword {
            let error = |position: usize| SymbolError {
                position: words.index(position, word.len()),
                value: field.sub(word[position].unwrap_or_default(), codeword[position]),
            };
            errors = Some(words.ordered(words::errors(word, codeword).map(error).collect()));
            match encoder.dependent_row {
                Some(row) => summary += &format!(" {}", of_dependent_row(row)),
                None => message = encoder.message(codeword).await.map(|message| words.ordered(message)),
            }
        }
        let mut steps = Vec::from_iter(words.descending.then(working::of_order));
        steps.extend(working::of_decoding(word, decoding));
        steps.extend(nearest.map(outcome::way_to_nearest));
        steps.push(working::of_result(&field, word, codeword, summary.clone()));
        let checks = decoding.attempt.as_ref().map(|(reduced, _)| &reduced.checks);
        let extension = checks.filter(|checks| checks.root.value().is_none() && ElementNotation::chosen().is_some());
        Correction {
            extension: extension.map(|Checks { root, letter, .. }| Extension {
                letter,
                order: root.order(),
                root: (&root.minimal_polynomial).into(),
            }),
            received: words.ordered(word.clone()),
            codeword: codeword.map(|codeword| words.ordered(codeword.clone())),
            message,
            errors,
            distance: decoding.bound.as_ref().map(|bound| bound.value),
            proved: nearest.map_or(decoding.finding.is_proved(), |nearest| nearest.nearness == Nearness::Proved),
            searched: decoding.resort == Some(Resort::Search) || nearest.is_some(),
            steps,
            summary: summary.replace('$', ""),
            ties: nearest.and_then(|nearest| nearest.ties),
            reading: self.reading.clone(),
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
    Words::of(spec).systematic(systematic).correct(word, seed)
}

impl Words {
    /// As [`correct`].
    pub fn correct(&self, word: impl Into<Word>, seed: u64) -> Job<Correction> {
        self.correction(word.into(), seed, false)
    }

    /// A nearest codeword, past half the distance too, with the number of those that are as near. Without erasures,
    /// its errors are the leader that the [`syndrome_table`](Self::syndrome_table) has.
    ///
    /// ```
    /// use cyclic_squares::{Spec, Words};
    ///
    /// let found = Words::of(&Spec::bch(2, 7, 3, 1).extend()).nearest("11000000", 0).finish()?;
    /// assert_eq!((found.errors.unwrap().len(), found.ties), (2, Some(4)));
    /// # Ok::<(), cyclic_squares::Error>(())
    /// ```
    pub fn nearest(&self, word: impl Into<Word>, seed: u64) -> Job<Correction> {
        self.correction(word.into(), seed, true)
    }

    fn correction(&self, word: Word, seed: u64, is_complete: bool) -> Job<Correction> {
        let words = self.clone();
        Job::searching(async move |progress: Progress<Correction>| {
            let code = &words.code().await?;
            let read = word.read(code, words.shape(&code.size.field(), code.length, "word", true)).await?;
            let encoder = Encoder::new(code, words.systematic).await?;
            let received = Received { words: &words, code, encoder, word: read.symbols, reading: read.note };
            let (encoder, word, mut nearest) = (&received.encoder, &received.word, None);
            let mut decoding = rarely(words::correct(code, encoder, word)).await?;
            if decoding.finding.codeword().is_none() {
                progress.publish(rarely(received.report(&decoding, None)).await);
                if is_complete {
                    nearest = rarely(words::nearest(code, encoder, word, seed, &progress)).await?;
                    decoding.resort = nearest.is_none().then_some(Resort::Search);
                } else {
                    rarely(words::search(code, encoder, word, &mut decoding, seed, &progress)).await?;
                }
            }
            let report = rarely(received.report(&decoding, nearest.as_ref())).await;
            // Within the radius, no other codeword is as near.
            Ok(Correction {
                ties: report.ties.or((is_complete && decoding.finding.codeword().is_some()).then_some(1)),
                ..report
            })
        })
    }
}
