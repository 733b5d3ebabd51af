//! From a message to its codeword, and back.

use crate::algebra::{Echelon, Element, Polynomial};
use crate::base::error::Result;
use crate::base::job::Pending;
use crate::base::pause::spend;
use crate::code::{Code, Construction};

pub struct Encoder {
    pub method: Method,
    length: usize,
}

pub enum Method {
    /// m·g.
    Product(Polynomial),
    /// x^(n−k)·m, less its remainder by g. The message is in the last k positions.
    Remainder(Polynomial),
    /// The message times the reduced echelon form, which has it at the pivots.
    Echelon(Echelon),
}

/// g, if the code is known to consist of its multiples.
pub(super) fn divisor(code: &Code) -> Pending<'_, Result<Option<Polynomial>>> {
    Box::pin(async move {
        Ok(match (&code.construction, code.ideal().await?) {
            (_, Some(ideal)) => Some(ideal.generator().await.clone()),
            (Construction::Polynomial(g), _) => Some(g.clone()),
            (Construction::Shorten(of, _), _) => divisor(of).await?.filter(|g| g.degree() <= code.length),
            _ => None,
        })
    })
}

impl Encoder {
    /// By the generator matrix or, if `systematic`, so that the message is a part of its codeword.
    pub fn new(code: &Code, systematic: bool) -> Pending<'_, Result<Self>> {
        Box::pin(async move {
            let method = match systematic {
                true => divisor(code).await?.map(Method::Remainder),
                false => code.row_polynomial().await?.map(Method::Product),
            };
            let method = match method {
                Some(method) => method,
                None => Method::Echelon(code.space().await?.echelon().await?),
            };
            Ok(Self { method, length: code.length })
        })
    }

    pub fn dimension(&self) -> usize {
        match &self.method {
            Method::Product(g) | Method::Remainder(g) => self.length - g.degree(),
            Method::Echelon(echelon) => echelon.dimension(),
        }
    }

    /// Where the message stands in its codeword, if it does.
    pub fn positions(&self) -> Option<Vec<usize>> {
        match &self.method {
            Method::Product(_) => None,
            Method::Remainder(g) => Some((g.degree()..self.length).collect()),
            Method::Echelon(echelon) => Some(echelon.information.clone()),
        }
    }

    pub fn encode<'a>(&'a self, message: &'a [Element]) -> Pending<'a, Vec<Element>> {
        Box::pin(async move {
            match &self.method {
                Method::Product(g) => Polynomial::new(g.field(), message.to_vec()).mul(g).await.word(self.length),
                Method::Remainder(g) => {
                    let raised = Polynomial::new(g.field(), message.to_vec()).shifted(g.degree());
                    raised.sub(&raised.rem(g).await).word(self.length)
                }
                Method::Echelon(echelon) => {
                    let (field, mut rest) = (echelon.field(), vec![0; echelon.rest.stride()]);
                    let mut word = vec![Element::ZERO; self.length];
                    for ((&position, row), &entry) in echelon.information.iter().zip(echelon.rest.rows()).zip(message) {
                        word[position] = entry;
                        field.add_row(&mut rest, row, entry);
                        spend(8 + row.len()).await;
                    }
                    field.layout().entries(&rest).for_each(|(column, entry)| word[echelon.redundant[column]] = entry);
                    word
                }
            }
        })
    }

    /// The message of a word, if it is a codeword.
    pub fn message<'a>(&'a self, word: &'a [Element]) -> Pending<'a, Option<Vec<Element>>> {
        Box::pin(async move {
            if let Method::Product(g) = &self.method {
                let (quotient, remainder) = Polynomial::new(g.field(), word.to_vec()).div_rem(g).await;
                return remainder.is_zero().then(|| quotient.word(self.dimension()));
            }
            let message: Vec<Element> = self.positions()?.into_iter().map(|position| word[position]).collect();
            (self.encode(&message).await == word).then_some(message)
        })
    }
}
