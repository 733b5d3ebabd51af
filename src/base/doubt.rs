//! What a reader has to say of an input that it does not refuse.

use super::error::{Error, ErrorCode, Offer, invalid};
use serde::Serialize;

/// A reading that had a likely alternative, which would be another code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Doubt {
    /// The way from the outermost spec to the one with the field.
    pub path: Vec<&'static str>,
    /// The name of the field, as in JSON.
    pub field: String,
    /// What was not understood, and how it was read, in whole sentences.
    pub text: String,
    /// The other readings, as far as a spec can ask for them.
    pub offers: Vec<Offer>,
}

impl Doubt {
    pub(crate) fn new(field: &str, text: String, offers: Vec<Offer>) -> Self {
        Self { path: Vec::new(), field: field.into(), text, offers }
    }

    /// What it becomes in a strict run.
    pub(crate) fn refusal(&self) -> Error {
        invalid!(&self.field, "{} A strict run refuses what is in doubt.", self.text).with_offers(self.offers.clone())
    }
}

/// Adds to a refusal the doubts that were raised on the way to it, since one of them may be its cause.
pub fn explained<'a>(mut error: Error, doubts: impl IntoIterator<Item = &'a Doubt>) -> Error {
    let mut offers = error.offers.into_vec();
    for doubt in doubts.into_iter().filter(|_| error.code == ErrorCode::Invalid) {
        error.message = format!("{} {}", error.message, doubt.text);
        for offer in &doubt.offers {
            offers.retain(|other| other != offer);
            // A field that the text names is likelier than one that only holds the entries.
            offers.insert(if offer.changes.q.is_some() { 0 } else { offers.len() }, offer.clone());
        }
    }
    Error { offers: offers.into(), ..error }
}

/// The notes on one field. The text and the offers of a doubt are among them too.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Remarks {
    pub notes: Vec<String>,
    pub offers: Vec<Offer>,
    /// They get their field and their path when the reading is recorded.
    pub doubts: Vec<Doubt>,
}

impl Remarks {
    pub fn note(&mut self, text: String) {
        self.notes.push(text);
    }

    pub fn doubt(&mut self, text: String, offers: Vec<Offer>) {
        self.add(true, text, offers);
    }

    /// A note with offers, which is a doubt unless something has settled it.
    pub fn add(&mut self, is_doubt: bool, text: String, offers: Vec<Offer>) {
        self.doubts.extend(is_doubt.then(|| Doubt::new("", text.clone(), offers.clone())));
        self.notes.push(text);
        offers.into_iter().for_each(|offer| self.offer(offer));
    }

    pub fn offer(&mut self, offer: Offer) {
        if !self.offers.contains(&offer) {
            self.offers.push(offer);
        }
    }
}
