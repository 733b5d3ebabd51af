//! Encoding and decoding, step by step, as a student would write them down.

use crate::algebra::{Element, Field, Polynomial};
use crate::code::GivenSource;
use crate::notation::abridged_polynomial;
use crate::words::{Decoding, Encoder, MOST_ROWS, Method, Symbol, erasures, errors, with_zeros};
use serde::Serialize;

/// The most terms of a word that are written out.
pub(super) const TERMS: usize = 24;

/// One step of a calculation. Its mathematics is plain text, such as `S_1 = β^3` or `1 + β^2*x`. In `text` and in the
/// headings of `table`, it stands between dollar signs.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Step {
    /// What the step does, in a few words.
    pub title: String,
    /// Its explanation.
    pub text: String,
    /// The results, one equation each.
    pub formulas: Vec<String>,
    /// A table, whose first row has the headings. It is empty if the step has none.
    pub table: Vec<Vec<String>>,
    /// Lines to be set in a font of fixed width, one below the other.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub lines: Option<Vec<String>>,
}

impl Step {
    pub(super) fn new(title: &str, text: String) -> Self {
        Self { title: title.into(), text, ..Self::default() }
    }

    pub(super) fn state(&mut self, name: &str, value: String) {
        self.formulas.push(format!("{name} = {value}"));
    }

    /// Adds a table of `count` rows, or of the first of them. The headings have bars between them.
    pub(super) fn tabulate(&mut self, headings: &str, count: usize, row: &dyn Fn(usize) -> Vec<String>) {
        self.table.push(headings.split('|').map(String::from).collect());
        self.table.extend((0..count.min(MOST_ROWS)).map(row));
        if count > MOST_ROWS {
            self.text += &format!(" The table has the first {MOST_ROWS} of {count} rows.");
        }
    }
}

pub(super) fn word_text(field: &Field, word: &[Element]) -> String {
    abridged_polynomial(&Polynomial::new(field, word.to_vec()), TERMS)
}

/// `has_divisor` says whether systematic encoding would divide by a polynomial.
pub(super) fn of_encoding(encoder: &Encoder, message: &[Element], codeword: &[Element], has_divisor: bool) -> Step {
    let plain = |text: &str| Step::new("Encoding", text.into());
    let (g, text) = match &encoder.method {
        Method::Product(g) => (g, "Multiply the message by the generator: $c(x) = m(x)*g(x)$.".into()),
        Method::Remainder(g) => (
            g,
            format!(
                "Move the message to the top, and subtract what keeps $g$ from dividing it: $c(x) = x^{0}*m(x) − (x^{0}*m(x) mod g(x))$.",
                g.degree()
            ),
        ),
        Method::Echelon(_) if has_divisor => {
            return plain(
                "Multiply the message by the generator matrix in reduced echelon form. That is not how a CRC or a standard encodes: for their remainder, encode systematically.",
            );
        }
        Method::Echelon(_) => return plain("Multiply the message by the generator matrix in reduced echelon form."),
        Method::Given(given, _) => {
            return plain(match given.source {
                GivenSource::Typed => "Multiply the message by the generator matrix as it was given.",
                GivenSource::Reduced => {
                    "The given rows hold no identity, so multiply the message by their reduced echelon form."
                }
                GivenSource::Companion => {
                    "The given checks are $H = (A | I)$, if need be after reducing them, and up to the order of the columns. Multiply the message by $G = (I | −A^T)$."
                }
            });
        }
        Method::Evaluations(rows) => {
            let mut step = plain(
                "The message has the coefficients of $f(x)$. Each entry of the codeword is the value of that at a point, times the multiplier there.",
            );
            step.state("f(x)", word_text(&rows.field, message));
            return step;
        }
    };
    let mut step = Step::new("Encoding", text);
    for (name, word) in [("m(x)", message), ("g(x)", g.coefficients()), ("c(x)", codeword)] {
        step.state(name, word_text(g.field(), word));
    }
    step
}

pub(super) fn of_decoding(word: &[Symbol], decoding: &Decoding) -> Vec<Step> {
    let mut steps =
        decoding.attempt.as_ref().map_or(Vec::new(), |(reduced, working)| super::algebraic::steps(reduced, working));
    if decoding.solved {
        let text = match erasures(word) {
            0 => "The word passes every one.",
            _ => {
                "Take the erased entries as unknowns. The parity checks are linear equations in them, and have a solution."
            }
        };
        steps.push(Step::new("Parity checks", text.into()));
    }
    if let (true, Some(bound)) = (decoding.searched, &decoding.bound) {
        let text = "The errors have the same syndrome as the word. Search for the lightest vector with that syndrome, leaving out any erased positions";
        steps.push(Step::new(
            "Search on the syndrome",
            format!(
                "{text}. It counts only if it is lighter than half the distance, and $d ≥ {}$. {}",
                bound.value, bound.reason
            ),
        ));
    }
    steps
}

pub(super) fn of_order() -> Step {
    let text = "The words are written from the highest power down. Below, position $j$ is that of $x^j$, so it counts from 0 at the right.";
    Step::new("The order", text.into())
}

pub(super) fn of_result(field: &Field, word: &[Symbol], codeword: Option<&Vec<Element>>, summary: String) -> Step {
    let mut result = Step::new("Result", summary);
    if let Some(codeword) = codeword.filter(|&codeword| errors(word, codeword).count() + erasures(word) > 0) {
        let difference: Vec<Element> = with_zeros(word).iter().zip(codeword).map(|(&r, &c)| field.sub(r, c)).collect();
        result.state("e(x)", word_text(field, &difference));
        result.state("c(x) = r(x) − e(x)", word_text(field, codeword));
    }
    result
}
