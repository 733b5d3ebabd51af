//! Refusals.

use serde::Serialize;
use std::collections::BTreeMap;

/// An answer, or a refusal.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a request has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ErrorCode {
    /// The input describes nothing.
    Invalid,
    /// The input is sound, but too large.
    Limit,
    /// The budget or the caller ended a computation that has no partial answer.
    Stopped,
}

/// A stretch of typed text, in UTF-16 code units, which is how text boxes count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Place {
    /// The offset of its first unit.
    pub start: usize,
    /// The offset just past its last.
    pub end: usize,
}

/// New values for some fields of a spec. In JSON, a field that is to be removed is `null`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Changes {
    /// Another kind, by its name in JSON.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<&'static str>,
    /// Another length.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub n: Option<usize>,
    /// Another λ of x^n − λ.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub constant: Option<String>,
    /// Another polynomial, as text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub polynomial: Option<String>,
    /// Other rows of polynomials, as text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub polynomials: Option<String>,
    /// Another size of the field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub q: Option<u64>,
    /// Another polynomial to build the field on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub modulus: Option<String>,
    /// Another of the matrices in a file, counted from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index: Option<u64>,
    /// The size of the blocks of a base matrix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub block_size: Option<u64>,
    /// The degree of a CRC's polynomial.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub degree: Option<u64>,
    /// Whether the rows are parity checks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parity_check: Option<bool>,
    /// Whether the rows are the A of [I | A].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parity_part: Option<bool>,
    /// Whether the columns are to be taken for the rows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transpose: Option<bool>,
    /// Other positions to shorten or puncture on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<u64>>,
    /// Whether the rows are used as they were written.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub as_given: Option<bool>,
    /// The length of the cyclic code that is shortened.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shortened_from: Option<u64>,
    /// Another polynomial of β. Empty text stands for none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root: Option<String>,
    /// Other rows, as text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rows: Option<String>,
    /// What the numbers in the rows stand for, by its name in JSON.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "EntryForm"))]
    pub entries: Option<&'static str>,
    /// How a number stands for the polynomial of a CRC, by its name in JSON.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "CrcNotation"))]
    pub notation: Option<&'static str>,
    /// Whether a list of coefficients starts with the highest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub descending: Option<bool>,
    /// Whether the first column is that of the highest power.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub highest_first: Option<bool>,
    /// Another text to look up.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// The fields to leave out, by their names in JSON.
    #[serde(flatten)]
    #[cfg_attr(feature = "typescript", ts(skip))]
    pub removed: BTreeMap<String, ()>,
}

/// Another reading of a spec, or a way out of a refusal: with these changes to the spec at its path, its cause is gone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Offer {
    /// What a button for it would say.
    pub label: String,
    /// The fields to set.
    pub changes: Changes,
}

macro_rules! invalid {
    ($field:expr, $($message:tt)+) => {
        $crate::Error::new($crate::ErrorCode::Invalid, $field, format_args!($($message)+))
    };
}

macro_rules! too_large {
    ($field:expr, $($message:tt)+) => {
        $crate::Error::new($crate::ErrorCode::Limit, $field, format_args!($($message)+))
    };
}

/// An offer with this label, that gives these fields of `Changes` a value.
macro_rules! offer {
    ($label:expr $(, $field:ident: $value:expr)+) => {
        $crate::Offer {
            label: $label.into(),
            changes: $crate::Changes { $($field: Some($value),)+ ..Default::default() },
        }
    };
}

pub(crate) use {invalid, offer, too_large};

impl Offer {
    pub(crate) fn q(q: u64) -> Self {
        offer!(format!("Use q = {q}"), q: q)
    }

    pub(crate) fn checks() -> Self {
        offer!("Take the rows for parity checks", parity_check: true)
    }

    pub(crate) fn transposition() -> Self {
        offer!("Transpose it", transpose: true)
    }

    pub(crate) fn parity_part() -> Self {
        offer!("Take it for the A of [I | A]", parity_part: true)
    }

    pub(crate) fn removal(field: &str) -> Self {
        let changes = Changes { removed: [(field.into(), ())].into(), ..Changes::default() };
        Self { label: "Leave it out".into(), changes }
    }
}

/// A refusal. Its message names the cause and the way out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Refusal"))]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// The class of the refusal, for programs to tell them apart.
    pub code: ErrorCode,
    /// The field at fault.
    pub field: String,
    /// The cause and the way out, in whole sentences.
    pub message: String,
    /// The way from the outermost spec to the one with the field, such as `["of", "left"]`.
    pub path: Vec<&'static str>,
    /// Where in the field's text the fault lies.
    pub place: Option<Place>,
    /// Changes to the spec, each of which removes this cause.
    pub offers: Box<[Offer]>,
}

impl Error {
    #[cold]
    #[inline(never)]
    pub(crate) fn new(code: ErrorCode, field: &str, message: std::fmt::Arguments) -> Self {
        Self {
            code,
            field: field.into(),
            message: message.to_string(),
            path: Vec::new(),
            place: None,
            offers: Box::default(),
        }
    }

    pub(crate) fn offering(self, offer: Offer) -> Self {
        self.with_offers(vec![offer])
    }

    pub(crate) fn offering_q(self, q: u64) -> Self {
        self.offering(Offer::q(q))
    }

    pub(crate) fn with_offers(mut self, more: Vec<Offer>) -> Self {
        let mut offers = self.offers.into_vec();
        offers.extend(more);
        self.offers = offers.into();
        self
    }

    /// The same refusal, seen from the spec that holds the faulty one under `key`.
    pub(crate) fn inside(mut self, key: &'static str) -> Self {
        self.path.insert(0, key);
        self
    }
}
