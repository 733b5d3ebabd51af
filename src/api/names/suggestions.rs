//! What to say of a text that names no code here.

use super::examples::examples;
use super::families::FAMILIES;
use super::polynomials::rewritten;
use super::query::{ADJECTIVES, FILLERS, KEYS};
use super::steps::STEPS;
use crate::api::values::spelling::is_misspelling;
use crate::base::error::{Error, Offer, invalid};
use crate::notation::{Piece, after, before, is_among};

/// Texts that are placed.
const SAMPLES: &str = "BCH(15,7)|golay|RS(255,223)|x^3+x+1, n=7";
const QUANTUM_SAMPLES: &str = "steane|[[144,12,12]]";

/// Codes that cannot be had by their name: their words, the reason, and what comes nearest.
const ABSENT: [(&str, &str, &str); 7] = [
    (
        "turbo convolutional viterbi trellis",
        "Convolutional and turbo codes are no block codes, and this calculator takes only those.",
        SAMPLES,
    ),
    (
        "hadamard walsh",
        "Of the Hadamard codes, only the linear ones are here, as Reed–Muller codes of order 1.",
        "RM(1,5)",
    ),
    ("polar", "A polar code depends on its channel, so give its generator matrix.", "RM(1,5)"),
    (
        "ldpc gallager",
        "An LDPC code is not fixed by its name or its parameters, so give its parity checks: as a matrix, an alist or a base matrix.",
        "Tanner",
    ),
    (
        "goppa alternant mceliece",
        "Goppa and alternant codes are not built here, so give the parity-check matrix.",
        "BCH(15,7)",
    ),
    ("nonlinear non kerdock preparata nordstrom", "Non-linear codes are not taken here, only linear ones.", "RM(1,5)"),
    (
        "quantum stabilizer stabiliser qubit css shor surface color colour ⟦",
        "Quantum codes are taken only if they are CSS codes and, but for the examples, only by their X and Z checks or as bicycles.",
        QUANTUM_SAMPLES,
    ),
];

fn offers_of(texts: &str) -> Vec<Offer> {
    texts.split('|').map(|text| rewritten(text, 2)).collect()
}

pub fn samples() -> Vec<Offer> {
    offers_of(SAMPLES)
}

/// The refusal of a kind of code that is not here.
pub fn absent(pieces: &[Piece]) -> Option<Error> {
    let is_quantum = pieces.windows(2).any(|pair| pair[0].word == "[" && pair[1].word == "[");
    let is_named =
        |words: &str| is_quantum && words.ends_with('⟦') || pieces.iter().any(|piece| is_among(&piece.word, words));
    let (_, reason, nearest) = ABSENT.iter().rfind(|absent| is_named(absent.0))?;
    Some(invalid!("text", "{reason}").with_offers(offers_of(nearest)))
}

/// The text with each unknown word replaced by one that is a slip away from it, or that it begins.
pub fn respelled(text: &str, pieces: &[Piece]) -> Option<String> {
    let mut known = format!("{FILLERS} reed muller solomon");
    let mut learn = |words: &str| known = std::mem::take(&mut known) + " " + words;
    FAMILIES.iter().for_each(|family| learn(family.names));
    STEPS.iter().for_each(|step| learn(step.words));
    ADJECTIVES.iter().for_each(|adjective| learn(adjective.0));
    KEYS.iter().for_each(|key| learn(key.1));
    examples().iter().for_each(|example| learn(&example.terms));
    let words = || known.split(' ');
    let (mut corrected, mut rest) = (String::new(), text);
    for piece in pieces.iter().filter(|piece| piece.is_word() && piece.word.len() > 2) {
        if words().all(|word| word != piece.word) {
            let meant = words().find(|word| word.starts_with(&piece.word));
            corrected = corrected
                + before(rest, piece.source)
                + meant.or_else(|| words().find(|word| is_misspelling(&piece.word, word)))?;
            rest = after(rest, piece.source);
        }
    }
    (!corrected.is_empty()).then(|| corrected + rest)
}
