//! Recognises the format of a text, settles its field, and reads the matrix that is asked for.

use super::alist::Alist;
use super::choice;
use super::claims::{Claims, Role};
use super::dense::{Rows, no_row, with_least_field};
use super::entries::{Entries, check_count};
use super::found::{Form, Found};
use super::free::read_free;
use super::heading::Heading;
use super::market::{BANNER, Market};
use crate::algebra::Field;
use crate::base::error::{Error, ErrorCode, Offer, Result, invalid, too_large};
use crate::base::limits;
use crate::base::text::grouped;
use crate::notation::comments::Cleaned;
use crate::notation::element::Symbols;
use crate::notation::layout::{flattened, uncoloured};
use crate::notation::modulus::GivenField;
use crate::notation::naming::{Certainty, Naming};
use crate::notation::namings::Namings;
use crate::notation::scan::*;

/// What a spec says of its matrix.
#[derive(Clone, Copy, Default)]
pub struct Wanted<'a> {
    pub field: GivenField<'a>,
    pub index: Option<u64>,
    pub transposes: bool,
    pub dualises: bool,
}

pub struct ReadMatrix {
    pub field: Field,
    pub entries: Entries,
    pub claims: Claims,
    /// The name of a fixed format.
    pub format: Option<&'static str>,
    pub notes: Vec<String>,
    /// The matrices that the text holds, if there is a choice.
    pub choices: Vec<Offer>,
}

impl ReadMatrix {
    pub(super) fn new(field: Field, entries: Entries, notes: Vec<String>) -> Self {
        Self { field, entries, claims: Claims::default(), format: None, notes, choices: Vec::new() }
    }
}

/// Refuses a text that plainly has too many entries, before any is stored.
fn check_size(text: &str, has_strings: bool) -> Result<()> {
    // Titles and a size line have digits too. What they let slip through is caught as it is read.
    let most = limits::MATRIX_ENTRIES + 4096;
    if text.len() as u64 <= most {
        return Ok(());
    }
    let (mut count, mut starts_entry) = (0, true);
    for block in text.as_bytes().chunks(1 << 16) {
        for &byte in block {
            let is_entry = starts_entry & byte.is_ascii_digit();
            count += u64::from(is_entry);
            starts_entry = (byte <= b' ') | (byte == b',') | (byte == b';') | (is_entry & has_strings);
        }
        if count > most {
            return Err(too_large!(
                "rows",
                "This matrix has more than {} entries, which is the limit.",
                grouped(limits::MATRIX_ENTRIES)
            ));
        }
    }
    Ok(())
}

pub fn check_index(index: Option<u64>, count: usize) -> Result<usize> {
    match index.unwrap_or(0) {
        index if index < count as u64 => Ok(index as usize),
        index if count == 1 => {
            Err(invalid!("index", "index is {index}, but there is only one matrix here. Leave it out."))
        }
        index => Err(invalid!(
            "index",
            "index is {index}, but the {count} matrices here have the numbers 0 to {}.",
            count - 1
        )),
    }
}

/// Rows as lists of numbers.
pub fn matrix_of_rows(rows: &[Vec<i32>], wanted: Wanted) -> Result<ReadMatrix> {
    check_count(rows.iter().map(|row| row.len() as u64).sum())?;
    check_index(wanted.index, 1)?;
    if rows.first().is_none_or(Vec::is_empty) {
        return Err(invalid!("rows", "There is no row here. For the zero code, give one row of zeros."));
    }
    let (field, mut read) = (wanted.field.size()?.field(), Rows::default());
    let symbols = Symbols::new(&field, &Naming::default(), false);
    for row in rows {
        let start = read.values.len();
        for &value in row {
            let Some(element) = symbols.integer(value.into()) else {
                let largest = rows.iter().flatten().map(|value| value.unsigned_abs()).max().unwrap_or(0);
                return Err(with_least_field(read.outside_field(start, &value.to_string(), &symbols), largest.into()));
            };
            read.values.push(element);
        }
        read.end_row(start)?;
    }
    Ok(ReadMatrix::new(field.clone(), Entries::dense(read.values, read.columns), Vec::new()))
}

fn read_market(text: &str, wanted: Wanted) -> Result<ReadMatrix> {
    let count = text.matches(BANNER).count().max(1);
    if count > 1 && wanted.index.is_none() {
        return Err(choice::unchosen(count, "").with_offers(choice::numbered(count)));
    }
    let start = |index| text.match_indices(BANNER).nth(index).map(|(place, _)| place);
    let index = check_index(wanted.index, count)?;
    let from = if index == 0 { 0 } else { start(index).unwrap_or(0) };
    let part = &text[from..start(index + 1).unwrap_or(text.len())];
    let market = Market::within(text, part).ok_or_else(no_row)?;
    let (mut namings, mut claims, mut notes) = (Namings::default(), Claims::default(), Vec::new());
    for line in lines(market.comments) {
        if has(line, "Field:") {
            namings.read(line, true);
        } else {
            namings.read_comment(line);
            claims.take_line(line);
        }
    }
    let field = wanted.field.settle(&namings.current, "rows", &mut notes)?.field();
    let entries = market.read(&field, &namings.current, &mut notes)?;
    let choices = if count > 1 { choice::numbered(count) } else { Vec::new() };
    Ok(ReadMatrix { claims, choices, format: Some("Matrix Market"), ..ReadMatrix::new(field, entries, notes) })
}

fn read_alist(cleaned: &Cleaned, alist: &Alist, wanted: Wanted) -> Result<ReadMatrix> {
    alist.check_size()?;
    check_index(wanted.index, 1)?;
    let (Heading { mut namings, mut claims, .. }, mut notes) =
        (Heading::new(cleaned, &[Found::new(alist.body, Form::Table)], 0), Vec::new());
    let source = cited(first_line(alist.body).0);
    namings.take(Naming { q: alist.q, certainty: Certainty::Statement, source, ..Naming::default() }, true);
    let field = wanted.field.settle(&namings.current, "rows", &mut notes)?.field();
    let entries = alist.read(&cleaned.text, &field, &mut notes)?;
    claims.role = Role::CalledChecks;
    Ok(ReadMatrix { claims, format: Some("alist"), ..ReadMatrix::new(field, entries, notes) })
}

fn read_text(text: &str, wanted: Wanted) -> Result<ReadMatrix> {
    let cleaned = Cleaned::new(text, "rows")?;
    match Alist::recognise(&cleaned.text) {
        Some(alist) => read_alist(&cleaned, &alist, wanted),
        None => read_free(&cleaned, wanted),
    }
}

/// Refuses a file whose first bytes declare a matrix past the limits, so that the rest need not be looked at.
pub fn check_start(start: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(start);
    let outcome = match (Market::recognise(&text), Alist::recognise(&text)) {
        (Some(market), _) => market.size().map(drop),
        (_, Some(alist)) => alist.check_size(),
        _ => super::numpy::check_header(start),
    };
    outcome.or_else(|error| if error.code == ErrorCode::Limit { Err(error) } else { Ok(()) })
}

pub fn parse_matrix(text: &str, wanted: Wanted) -> Result<ReadMatrix> {
    limits::at_most(limits::MATRIX_TEXT, "rows", "The length of this text", text.len() as u64)?;
    match uncoloured(text) {
        Some(plain) => read_any(&plain, wanted).map_err(|error| Error { place: None, ..error }),
        None => read_any(text, wanted),
    }
}

fn read_any(text: &str, wanted: Wanted) -> Result<ReadMatrix> {
    if let Some(market) = Market::recognise(text) {
        market.size()?;
        return read_market(text, wanted);
    }
    match Alist::recognise(text) {
        Some(alist) => alist.check_size()?,
        None => check_size(text, wanted.field.q.is_none_or(|q| q <= 10))?,
    }
    match flattened(text) {
        Some(flat) => read_text(&flat, wanted).map_err(|error| Error { place: None, ..error }),
        None => read_text(text, wanted),
    }
}
