//! A word as an argument.

use crate::algebra::Element;
use crate::base::bulk;
use crate::base::error::Result;
use crate::base::job::Pending;
use crate::code::Code;
use crate::notation::{WordShape, element_of};
use crate::words::Symbol;
use serde::Serialize;

/// A word or a message, with position 0 first.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Word {
    /// Digits, a list or a polynomial, with `?` for an erasure.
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
    /// A received word of the code.
    pub(super) fn with_erasures<'a>(&'a self, code: &'a Code) -> Pending<'a, Result<Vec<Symbol>>> {
        self.read(code, code.length, "word", true)
    }

    /// `length` elements of the code's field.
    pub(super) async fn elements(&self, code: &Code, length: usize, name: &str) -> Result<Vec<Element>> {
        Ok(self.read(code, length, name, false).await?.into_iter().flatten().collect())
    }

    fn read<'a>(
        &'a self,
        code: &'a Code,
        length: usize,
        name: &'a str,
        may_be_erased: bool,
    ) -> Pending<'a, Result<Vec<Symbol>>> {
        Box::pin(async move {
            bulk::declare(2 * code.length as u64).await;
            let shape = WordShape { field: &code.size.field(), length, name, may_be_erased };
            let symbol = |(position, symbol): (usize, &Option<i64>)| match *symbol {
                Some(value) => element_of(shape.field, value)
                    .map(Some)
                    .ok_or_else(|| shape.outside_field(&value.to_string(), position)),
                None if may_be_erased => Ok(None),
                None => Err(shape.erased(position)),
            };
            match self {
                Self::Text(text) => shape.parse(text).await,
                Self::Symbols(symbols) if symbols.len() != length => Err(shape.wrong_length(symbols.len())),
                Self::Symbols(symbols) => symbols.iter().enumerate().map(symbol).collect(),
            }
        })
    }
}
