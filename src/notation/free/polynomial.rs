//! Finds the polynomial in what a system has printed, or in a script, and what the rest says of its field.

use super::catalogue::{self, without_suffixes};
use super::statement::{
    Content, Statement, callee_in, constant_in, first_statement, foreign_word, is_mathematics, order_in,
};
use crate::algebra::{Field, Polynomial};
use crate::base::doubt::Remarks;
use crate::base::error::{Error, Place, Result, invalid};
use crate::base::{limits, text::quoted};
use crate::notation::audit::{Audit, Subject};
use crate::notation::context::field_trail::FieldTrail;
use crate::notation::context::symbols::Symbols;
use crate::notation::scanning::*;
use crate::notation::values::crc::CrcNotation;
use crate::notation::values::polynomial::parse_polynomial;
use std::ops::Range;

/// So many polynomials may be one and the same, as when a session echoes what was typed.
const ECHOES: usize = 4;

struct Candidate {
    text: String,
    /// Its bytes in the cleaned text, and where it starts as text boxes count.
    span: Range<usize>,
    start: usize,
    /// The order of a list, where its constructor has one.
    descending: Option<bool>,
    is_labelled: bool,
}

#[derive(Default)]
pub struct PolynomialText {
    candidates: Vec<Candidate>,
    count: usize,
    keeps_places: bool,
    pub(super) trail: FieldTrail,
    pub(super) audit: Audit,
    /// That of the code, if the text gives it.
    pub length: Option<u64>,
    pub(super) dimension: Option<u64>,
    /// Whether the text calls it a check polynomial, or else a generator polynomial.
    pub(super) is_check: Option<bool>,
    /// The degree, if a line of the catalogue of CRCs gives it.
    pub width: Option<u64>,
    /// A line that speaks of x^n − λ, with λ if it gives that.
    pub(super) constant: Option<(String, Option<String>)>,
    /// Whether it is a list from a system that prints some polynomials from the highest power.
    pub(super) may_descend: bool,
    /// The order of a list, where a remark gives it.
    pub(super) descending: Option<bool>,
    pub(super) passed: Passed,
}

/// Whether a line heads one of the arrays that Matlab's `gf` prints, which have the highest coefficient first.
fn is_gf_array(line: &str) -> bool {
    past(line, "GF(").is_some_and(|rest| has(rest, ") array")) || has(line, "Array elements =")
}

/// Whether a line may have been broken between a coefficient and its power of x.
fn is_wrapped(line: &str, next: &str) -> bool {
    let coefficient = line.rsplit(['+', '-']).next().unwrap_or_default();
    names(coefficient).any(|name| !has(name, "x|D")) && number_past(until(next, "+-"), "^") < number_past(line, "^")
}

impl PolynomialText {
    pub fn new(source: &str, name: &str) -> Result<Self> {
        limits::at_most(limits::TYPED_TEXT, name, "The length of this text", source.len() as u64)?;
        let plain = uncoloured(source);
        let flat = flattened(plain.as_deref().unwrap_or(source)).or(plain).or_else(|| catalogue::defined(source));
        let cleaned = Cleaned::new(flat.as_deref().unwrap_or(source), name)?;
        let (text, mut trail) = (&*cleaned.text, FieldTrail::default());
        let mut this = Self { keeps_places: flat.is_none(), ..Self::default() };
        for line in cleaned.comments.iter().flat_map(|(_, comment)| lines(comment)) {
            trail.read_comment(line);
            this.constant = constant_in(line).or(this.constant.take());
            this.pass_over(line);
        }
        if let Some(line) = catalogue::find(text) {
            this.add(text, line.polynomial, None, false);
            (this.width, this.audit.own.unknown) = (Some(line.width), line.unknown.map(String::from));
            return Ok(this);
        }
        let mut is_check = false;
        // `open` is where the last candidate ends, while it may go on.
        let (mut rest, mut open, mut is_labelled, mut is_array, mut is_prompted) = (text, None, false, false, false);
        while !rest.is_empty() {
            let source = first_statement(rest);
            rest = after(rest, source).get(1..).unwrap_or(&text[text.len()..]);
            // A prompt holds for its whole line.
            let statement = Statement::new(source, is_prompted && before(text, source).ends_with(';'));
            (is_prompted, is_labelled) = (statement.is_prompted, is_labelled || statement.has_label);
            if open.is_some() && statement.is_new() {
                open = None;
            }
            if open.is_some()
                && let (Content::Polynomial(value), Some(last)) = (statement.content(), this.candidates.last())
            {
                let is_sum = |text: &str| has(text, "x|D^") && has(text, "+|-");
                let is_apart = is_sum(value)
                    && value.starts_with(char::is_alphanumeric)
                    && last.text.trim_end().ends_with(char::is_alphanumeric);
                // Above a polynomial, n, k and d are no part of it.
                if is_apart && this.count == 1 && sizes_in(&last.text).is_some() {
                    let heading = format!("[{}]", last.text);
                    (this.candidates, this.count, open) = (Vec::new(), 0, None);
                    this.pass_over(&heading);
                } else if is_apart && is_sum(&last.text) && !is_wrapped(&last.text, value) {
                    open = None;
                }
            }
            this.constant = constant_in(source).or(this.constant.take());
            is_check |= has(source, "check poly|parity poly|checkpol|parity_check_poly") || statement.is_named("h");
            // Matlab's "g = 1×5" above a row is no product.
            let is_size = statement.is_size()
                && names(head(rest)).next().is_none_or(|name| name.starts_with("Column"))
                && !rest.trim().is_empty();
            this.may_descend |= is_size || has(source, "1×") && has(source, "array|vector");
            match (if is_size { Content::Other } else { statement.content() }, open, this.candidates.last_mut()) {
                (Content::Nothing, ..) => {}
                (Content::Polynomial(value), Some(end), Some(last)) => {
                    last.text.extend(text[end..offset(text, value)].chars().map(|c| if c == ';' { c } else { ' ' }));
                    last.text += value;
                    last.span.end = offset(text, value) + value.len();
                    open = Some(last.span.end);
                }
                (content @ (Content::Polynomial(value) | Content::Argument(value, _)), ..) => {
                    let frame = format!("{}[…]{}", foot(before(source, value)), head(after(source, value)));
                    trail.read(&frame, true);
                    this.length = number_past(source, "length|CyclicCode").or(this.length);
                    let descending =
                        if let Content::Argument(_, order) = content { order } else { is_array.then_some(true) };
                    this.may_descend |= matches!(content, Content::Argument(_, None)) && has(&frame, "GF([");
                    this.add(text, value, descending, std::mem::take(&mut is_labelled));
                    open = matches!(content, Content::Polynomial(_)).then(|| offset(text, value) + value.len());
                }
                (Content::Other, ..) => {
                    (is_array, open) = (is_array || is_gf_array(source), None);
                    trail.read(source, false);
                    this.pass_over(source);
                }
            }
        }
        if this.count == 0 {
            this.add(text, text, None, false);
            this.passed = Passed::default();
        }
        trail.take_elements(&this.candidates[0].text);
        trail.current.is_likely = false;
        let bodies = &mut this.candidates.iter().map(|candidate| &text[candidate.span.clone()]);
        this.audit = Audit::new(text, bodies, 0, &trail, Subject::Polynomial);
        let own = &mut this.audit.own;
        trail.current.is_binding = own.has_field;
        own.unknown = own.unknown.take().or(callee_in(&this.candidates[0].text).map(String::from));
        is_check |= own.builds_from_checks;
        this.is_check =
            if this.candidates[0].is_labelled { Some(false) } else { is_check.then_some(true).or(own.calls_checks) };
        this.trail = trail;
        Ok(this)
    }

    fn pass_over(&mut self, statement: &str) {
        self.descending = order_in(statement).or(self.descending);
        self.passed.add(statement);
        // A list in a script, such as a modulus, gives no parameters.
        let bracket =
            finding(statement, "[").filter(|bracket| !ends_with(before(statement, bracket).trim_end(), "=(,|!"));
        let claimed = bracket.and_then(|bracket| parameters(&statement[offset(statement, bracket)..]));
        let constructed = past(statement, "PolCode(").and_then(|rest| number(arguments(rest).nth(1)?));
        let length =
            number_past(statement, "length|CyclicCode").or(constructed.map(|(n, _)| n)).or(claimed.map(|(n, _)| n));
        (self.length, self.dimension) = (length.or(self.length), claimed.map(|(_, k)| k).or(self.dimension));
    }

    /// One that the text calls the generator polynomial puts the others out of the running.
    fn add(&mut self, text: &str, value: &str, descending: Option<bool>, is_labelled: bool) {
        let has_labelled = self.candidates.first().is_some_and(|first| first.is_labelled);
        if is_labelled && !has_labelled {
            self.candidates.drain(..).for_each(|other| self.passed.add(&other.text));
            self.count = 0;
        }
        let start = if self.count <= ECHOES { before(text, value).encode_utf16().count() } else { 0 };
        self.candidates.truncate(ECHOES);
        self.candidates.push(Candidate {
            text: without_suffixes(value),
            span: offset(text, value)..offset(text, value) + value.len(),
            start,
            descending,
            is_labelled,
        });
        self.count += usize::from(is_labelled || !has_labelled);
        if has_labelled && !is_labelled {
            self.passed.add(value);
        }
    }

    /// Whether the text is about a polynomial at all.
    pub fn has_variable(&self) -> bool {
        self.candidates.iter().any(|candidate| {
            candidate.descending.is_some() && self.length.is_some()
                || has(&candidate.text, "x^|x +|x+|x**|.1^|x_1") && is_mathematics(&candidate.text)
        })
    }

    /// The number of its digits, if it is one hexadecimal number.
    pub fn hexadecimal_digits(&self) -> Option<usize> {
        let (base, digits) = literal_digits(strip(&self.candidates[0].text, ";,.()"))?;
        (base == 16).then(|| digits.replace('_', "").len())
    }

    /// Whether it is a list of coefficients that does not name its own order.
    pub(super) fn lacks_order(&self) -> bool {
        let Candidate { text, descending, .. } = &self.candidates[0];
        descending.or(self.descending).or(order_in(text)).is_none() && !has(text, "x")
    }

    /// `descending` applies to such a list.
    pub async fn read(&self, field: &Field, name: &str, descending: bool, remarks: &mut Remarks) -> Result<Polynomial> {
        let (mut symbols, mut found) = (Symbols::new(field, &self.trail, &self.candidates[0].text, true), None);
        let is_labelled = self.candidates[0].is_labelled;
        for candidate in self.candidates.iter().filter(|candidate| candidate.is_labelled == is_labelled) {
            let has_name = |wanted: &str| names(&candidate.text).any(|name| name == wanted);
            // Oscar calls the generator o.
            if field.size().e > 1 && has_name("o") && has_name("x") {
                symbols.adopt("o");
            }
            let (text, order) =
                (symbols.renamed(&candidate.text), candidate.descending.or(self.descending).unwrap_or(descending));
            let is_as_wide = text.chars().count() == candidate.text.chars().count();
            let shifted = |Place { start, end }| Place { start: start + candidate.start, end: end + candidate.start };
            let placed = |error: Error| Error {
                place: if self.keeps_places && is_as_wide { error.place.map(shifted) } else { None },
                ..error
            };
            let explained = |error: Error| match foreign_word(&text) {
                Some(word) => at(
                    &text,
                    word,
                    invalid!(name, "{} is no part of a polynomial. Give the polynomial alone.", quoted(word)),
                ),
                None => error,
            };
            let read = parse_polynomial(&text, field, name, order).await.map_err(explained).map_err(placed)?;
            if self.count > ECHOES || found.replace(read.clone()).is_some_and(|first| first != read) {
                let error = invalid!(
                    name,
                    "This text holds {} polynomials. Keep the one that you mean, written out.",
                    self.count
                );
                return Err(placed(at(&text, text.trim(), error)));
            }
        }
        symbols.remark(remarks);
        if self.candidates[0].descending == Some(true) {
            remarks.note("Its system lists the highest coefficient first.".into());
        }
        let found = found.expect("there is always a candidate");
        let Some(width) = self.width else { return Ok(found) };
        remarks.note(format!(
            "Added x^{width}, which the catalogue of CRCs leaves out. Its other parameters change no distance."
        ));
        CrcNotation::Normal.polynomial(&found, Some(width), 0).map_err(|error| invalid!(name, "{}", error.message))
    }
}
