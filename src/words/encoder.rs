//! From a message to its codeword, and back.

use crate::algebra::{Echelon, Element, Polynomial};
use crate::base::error::Result;
use crate::base::job::{Pending, rarely};
use crate::base::pause::spend;
use crate::code::{Code, Evaluations, Given, Rows};

pub struct Encoder {
    pub method: Method,
    length: usize,
    /// The first of the user's rows that is a combination of those above it. A codeword then has many messages, and
    /// `method` only stands in to tell codewords from other words.
    pub dependent_row: Option<usize>,
}

pub enum Method {
    /// m·g.
    Product(Polynomial),
    /// x^(n−k)·m, less its remainder by g. The message is in the last k positions.
    Remainder(Polynomial),
    /// The message times the reduced echelon form, which has it at the pivots.
    Echelon(Echelon),
    /// The message times these rows, with where it then stands, if it does.
    Given(Given, Option<Vec<usize>>),
    /// The values of the polynomial that has the message for its coefficients.
    Evaluations(Evaluations),
}

impl Encoder {
    /// By the generator matrix or, if `systematic`, so that the message is a part of its codeword.
    pub fn new(code: &Code, systematic: bool) -> Pending<'_, Result<Self>> {
        Box::pin(async move {
            let mut dependent_row = None;
            let method = match (code.rows().await?, systematic) {
                (Rows::Given(mut given), _) => {
                    dependent_row = if systematic { None } else { rarely(given.dependent_row()).await };
                    if systematic || dependent_row.is_some() {
                        given = rarely(given.systematic()).await;
                    }
                    let positions = rarely(given.positions()).await;
                    Method::Given(given, positions)
                }
                (Rows::Evaluations(rows), false) => Method::Evaluations(rows),
                (Rows::Shifts(g), false) => Method::Product(g),
                _ => match if systematic { code.divisor().await? } else { None } {
                    Some(g) => Method::Remainder(g),
                    None => Method::Echelon(code.space().await?.echelon().await?),
                },
            };
            Ok(Self { method, length: code.length, dependent_row })
        })
    }

    pub fn dimension(&self) -> usize {
        match &self.method {
            Method::Product(g) | Method::Remainder(g) => self.length - g.degree(),
            Method::Echelon(echelon) => echelon.dimension(),
            Method::Given(given, _) => given.height(),
            Method::Evaluations(rows) => rows.height,
        }
    }

    /// Where the message stands in its codeword, if it does.
    pub fn positions(&self) -> Option<Vec<usize>> {
        match &self.method {
            Method::Product(_) | Method::Evaluations(_) => None,
            Method::Remainder(g) => Some((g.degree()..self.length).collect()),
            Method::Echelon(echelon) => Some(echelon.information.clone()),
            Method::Given(_, positions) => positions.clone(),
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
                Method::Given(given, _) => rarely(given.combination(message)).await,
                Method::Evaluations(rows) => rarely(rows.combination(message)).await,
            }
        })
    }

    /// The message of a word, if it is a codeword.
    pub fn message<'a>(&'a self, word: &'a [Element]) -> Pending<'a, Option<Vec<Element>>> {
        Box::pin(async move {
            let message: Vec<Element> = match &self.method {
                Method::Product(g) => {
                    let (quotient, remainder) = Polynomial::new(g.field(), word.to_vec()).div_rem(g).await;
                    return remainder.is_zero().then(|| quotient.word(self.dimension()));
                }
                Method::Given(given, None) => rarely(given.message(word)).await,
                Method::Evaluations(rows) => rarely(rows.message(word)).await,
                _ => self.positions()?.into_iter().map(|position| word[position]).collect(),
            };
            (self.encode(&message).await == word).then_some(message)
        })
    }
}
