//! A word as an argument.

use crate::algebra::Element;
use crate::base::bulk;
use crate::base::error::Result;
use crate::base::job::Pending;
use crate::code::Code;
use crate::notation::{ReadWord, WordShape, element_of};
use serde::Serialize;

/// A word or a message, with position 0 first unless [`descending`](super::Words::descending) says otherwise.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Word {
    /// Digits, a list, hexadecimal bytes or a polynomial, with `?` for an erasure.
    Text(String),
    /// Field elements, with nothing for an erasure.
    Symbols(Vec<Option<i64>>),
}

impl From<&str> for Word {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<&[Element]> for Word {
    fn from(word: &[Element]) -> Self {
        Self::Symbols(word.iter().map(|entry| Some(entry.0.into())).collect())
    }
}

impl From<&Vec<Element>> for Word {
    fn from(word: &Vec<Element>) -> Self {
        word.as_slice().into()
    }
}

impl From<Vec<Element>> for Word {
    fn from(word: Vec<Element>) -> Self {
        word.as_slice().into()
    }
}

impl From<&[u16]> for Word {
    fn from(word: &[u16]) -> Self {
        Self::Symbols(word.iter().map(|&entry| Some(entry.into())).collect())
    }
}

impl<const LENGTH: usize> From<[u16; LENGTH]> for Word {
    fn from(word: [u16; LENGTH]) -> Self {
        word.as_slice().into()
    }
}

impl From<&[Option<Element>]> for Word {
    fn from(word: &[Option<Element>]) -> Self {
        Self::Symbols(word.iter().map(|symbol| symbol.map(|entry| entry.0.into())).collect())
    }
}

impl From<Vec<Option<i64>>> for Word {
    fn from(symbols: Vec<Option<i64>>) -> Self {
        Self::Symbols(symbols)
    }
}

impl Word {
    pub(super) fn read<'a>(&'a self, code: &'a Code, shape: WordShape<'a>) -> Pending<'a, Result<ReadWord>> {
        Box::pin(async move {
            bulk::declare(2 * code.length as u64).await;
            let symbol = |(index, symbol): (usize, &Option<i64>)| {
                let element = |value| {
                    element_of(shape.field, value).ok_or_else(|| shape.outside_field(&value.to_string(), index))
                };
                symbol.map(element).transpose()
            };
            match self {
                Self::Text(text) => shape.parse(text).await,
                Self::Symbols(symbols) if symbols.len() != shape.length => Err(shape.wrong_length(symbols.len())),
                Self::Symbols(symbols) => {
                    shape.of_list(symbols.iter().enumerate().map(symbol).collect::<Result<_>>()?, None)
                }
            }
        })
    }
}
