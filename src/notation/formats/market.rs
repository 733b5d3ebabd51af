//! Matrix Market, with the line on the field that the GAP package QDistRnd adds.

use crate::algebra::Element;
use crate::base::doubt::Remarks;
use crate::base::error::{Error, Result, invalid};
use crate::base::text::quoted;
use crate::notation::context::symbols::Symbols;
use crate::notation::scanning::*;
use crate::notation::values::entries::{Entries, EntryForm, Listing, check_declared};

pub const BANNER: &str = "%%MatrixMarket";

/// What its first line may say, and QDistRnd's formats.
const WORDS: &str = "matrixmarket matrix coordinate array integer real double pattern general symmetric skew unsigned \
    additiveint powerint vectorint";

pub struct Market<'a> {
    text: &'a str,
    /// What stands before its first line, that line, and the rest down to the sizes.
    pub above: &'a str,
    banner: &'a str,
    pub comments: &'a str,
    sizes: &'a str,
    entries: &'a str,
}

fn data(text: &str) -> impl Iterator<Item = &str> {
    lines(text).filter(|line| {
        !line.trim_start_matches(is_filler).is_empty() && !opens_with(line.trim_start_matches(is_filler), "%#`")
    })
}

impl<'a> Market<'a> {
    pub fn recognise(text: &'a str) -> Option<Self> {
        Self::within(text, text)
    }

    /// The file that is this part of a text.
    pub fn within(text: &'a str, part: &'a str) -> Option<Self> {
        let banner = lines(part)
            .take(16)
            .find(|line| starting(line.trim_start_matches(is_filler), "%%MatrixMarket|%MatrixMarket").is_some())?;
        let rest = after(part, banner);
        let sizes = data(rest).next().unwrap_or(&rest[rest.len()..]);
        let (above, comments, entries) = (before(part, banner), before(rest, sizes), after(rest, sizes));
        Some(Self { text, above, banner, comments, sizes, entries })
    }

    /// The rows, the columns and the number of entries that are listed.
    pub fn size(&self) -> Result<[u64; 3]> {
        if has(self.banner, "complex|hermitian") {
            let cause = "This file has complex entries, in which QDistRnd keeps the two halves of a stabilizer matrix.";
            let message = format!("{cause} Save the one matrix that you want, with integers.");
            return Err(refusal_at(self.text, self.banner, &message));
        }
        let numbers: Option<Vec<u64>> =
            cells(self.sizes).take(4).map(|cell| u64::try_from(integer(cell)?).ok()).collect();
        let size = match (has(self.banner, "coordinate"), has(self.banner, "array"), &numbers.unwrap_or_default()[..]) {
            (true, _, &[m, n, count]) => [m, n, count],
            (_, true, &[m, n]) if has(self.banner, "skew") => [m, n, m.saturating_mul(n.saturating_sub(1)) / 2],
            (_, true, &[m, n]) if has(self.banner, "symmetric") => [m, n, m.saturating_mul(n.saturating_add(1)) / 2],
            (_, true, &[m, n]) => [m, n, m.saturating_mul(n)],
            (false, false, _) => {
                return Err(refusal_at(self.text, self.banner, "This first line must say “coordinate” or “array”."));
            }
            _ => {
                let message =
                    "The sizes should stand here: rows and columns, and for coordinates the number of entries.";
                return Err(refusal_at(self.text, self.sizes, message));
            }
        };
        check_declared(size[0], size[1]).map(|_| size)
    }

    /// QDistRnd's line on the field, which counts only right under the first.
    pub fn field_line(&self) -> Option<&'a str> {
        let line = lines(self.comments).find(|line| !line.trim_start_matches(is_filler).is_empty())?;
        let key = starting(skip(line, "%\""), "Field:")?;
        has(after(line, key), "GF(|Z(|F_").then_some(line)
    }

    pub fn read(&self, symbols: &mut Symbols, remarks: &mut Remarks) -> Result<Entries> {
        let ([m, n, count], field, adder) = (self.size()?, symbols.field, symbols.adder());
        let line = self.field_line().filter(|_| symbols.form.is_none() || adder.is_some()).unwrap_or_default();
        let is_integers =
            has(line, "AdditiveInt") || (!line.is_empty() && field.size().e == 1 && !has(line, "PowerInt"));
        let is_powers = !line.is_empty() && !is_integers && !has(line, "VectorInt");
        if is_powers {
            symbols.form = Some(EntryForm::Exponents);
            remarks.note("Its values are exponents of a, with −1 for zero, as QDistRnd writes them.".into());
        } else if is_integers {
            symbols.form = Some(EntryForm::Residues);
        }
        let mut words = names(self.banner).chain(past(line, "Format:").and_then(|rest| names(rest).next()));
        if let Some(word) = words.find(|word| !is_among(&word.to_lowercase(), WORDS)) {
            remarks.doubt(format!("{} was not understood, and was passed over.", quoted(word)), Vec::new());
        }
        let element = |value: i64| match value {
            ..0 if !line.is_empty() && !is_powers => Some(Element(value.rem_euclid(field.size().p as i64) as u16)),
            _ => symbols.integer(value),
        };
        let [is_array, is_pattern, is_mirrored, is_skew] =
            ["array", "pattern", "symmetric", "skew"].map(|word| has(self.banner, word));
        let (mut listing, mut listed) = (Listing::new(m, n, 1, adder)?, 0);
        // An array goes column by column, from the diagonal if it is mirrored.
        let top = |column: u64| if is_mirrored { column + u64::from(is_skew) } else { 1 };
        let (mut row, mut column) = (top(1), 1);
        for line in data(self.entries) {
            let mut cells = cells(line);
            let mut add = || {
                let misfit =
                    || invalid!("rows", "{} does not fit what the first line says of the entries.", quoted(line));
                if listed == count {
                    return Err(invalid!("rows", "The sizes announce {count} entries, but more follow."));
                } else if !is_array {
                    let mut index = || {
                        cells.next().and_then(integer).and_then(|index| u64::try_from(index).ok()).ok_or_else(misfit)
                    };
                    (row, column) = (index()?, index()?);
                }
                let cell = if is_pattern { "1" } else { cells.next().ok_or_else(misfit)? };
                let value = if is_pattern { Some(Element::ONE) } else { integer(cell).and_then(element) };
                let value = value.ok_or_else(|| {
                    let error = symbols.refusal(cell, row, column);
                    Error { message: error.message + " If the file is over another field, give its q.", ..error }
                })?;
                if cells.next().is_some() {
                    return Err(misfit());
                } else if !(is_array && value.is_zero()) {
                    listing.add(row, column, value)?;
                    if is_mirrored && row != column {
                        listing.add(column, row, if is_skew { field.neg(value) } else { value })?;
                    }
                }
                (row, column) = if row < m { (row + 1, column) } else { (top(column + 1), column + 1) };
                Ok(())
            };
            add().map_err(|error| at(self.text, line, error))?;
            listed += 1;
        }
        if listed < count {
            let cause = format!("The sizes announce {count} entries, but only {listed} follow");
            return Err(refusal_at(self.text, self.sizes, &format!("{cause}, so the file may have been cut off.")));
        }
        listing.finish()
    }
}
