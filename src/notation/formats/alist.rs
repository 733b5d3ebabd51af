//! MacKay's alist: the sizes, the largest weights, all weights, and then for each column and each row where its
//! entries are. Zeros may pad the lists. Over a larger field, q follows the sizes and a value follows each place.

use crate::algebra::Field;
use crate::base::error::{Error, Result, invalid};
use crate::base::text::quoted;
use crate::notation::scanning::cells::{cells, is_filler};
use crate::notation::scanning::scan::{at, first_line, head, lines, number, offset, opens_with, skip};
use crate::notation::values::entries::{Entries, Listing, check_declared};
use crate::notation::values::polynomial::element_of;

pub struct Alist<'a> {
    pub q: Option<u64>,
    /// The columns and the rows, and the largest weights of each.
    sizes: [u64; 2],
    largest: Option<[u64; 2]>,
    /// Some programs leave out the weights and the rows.
    may_be_reduced: bool,
    /// From its first line.
    pub body: &'a str,
}

fn numbers(line: &str) -> Option<Vec<u64>> {
    cells(head(line)).map(|cell| number(cell).filter(|(_, rest)| rest.is_empty()).map(|(value, _)| value)).collect()
}

fn width(line: &str) -> u64 {
    cells(line).count() as u64
}

impl<'a> Alist<'a> {
    /// Titles and comments may stand above it.
    pub fn recognise(text: &'a str) -> Option<Self> {
        let is_data = |line: &&str| opens_with(skip(line, "\u{feff}\""), "0123456789");
        let is_spacing = |line: &&str| skip(line, "\u{feff}").is_empty() || opens_with(line.trim_start(), "#%/");
        let mut filled =
            lines(text).take(64).skip_while(|line| !is_data(line)).filter(|line| !is_spacing(line)).take_while(is_data);
        let first = filled.next()?;
        let (q, sizes) = match numbers(first)?[..] {
            [n, m] => (None, [n, m]),
            [n, m, q] => (Some(q), [n, m]),
            _ => return None,
        };
        let (second, body) = (filled.next()?, &text[offset(text, first)..]);
        if q.is_some()
            && sizes[0] > sizes[1].max(2)
            && sizes[1] > 3
            && [width(second), width(filled.clone().next()?)] == sizes
        {
            return Some(Self { q, sizes, largest: None, may_be_reduced: false, body });
        }
        let largest: [u64; 2] = numbers(second)?.try_into().ok()?;
        let third = filled.next().map_or(0, |line| if line.len() > 1 << 16 { sizes[0] } else { width(line) });
        let may_be_reduced = third != sizes[0] && third <= largest[0];
        let is_sound = sizes[0] > 0 && largest[0] <= sizes[1] && largest[1] <= sizes[0];
        // Otherwise it is a matrix of two columns, perhaps under its size.
        let is_ragged = third > 2 || filled.any(|line| width(head(line)) != 2) || (third == 0 && sizes[0] > 65535);
        (is_sound && is_ragged && (third > 0 || sizes[0] > 65535)).then_some(Self {
            q,
            sizes,
            largest: Some(largest),
            may_be_reduced,
            body,
        })
    }

    pub fn check_size(&self) -> Result<()> {
        check_declared(self.sizes[1], self.sizes[0]).map(drop)
    }

    /// `text` has the body in it, and no comments.
    pub fn read(&self, text: &str, field: &Field, notes: &mut Vec<String>) -> Result<Entries> {
        // Weights that are wrapped into short lines look like the lists of the reduced form.
        let whole = self.read_as(false, text, field, notes);
        if self.may_be_reduced { whole.or_else(|_| self.read_as(true, text, field, notes)) } else { whole }
    }

    fn read_as(&self, is_reduced: bool, text: &str, field: &Field, notes: &mut Vec<String>) -> Result<Entries> {
        let Some(largest) = self.largest else {
            return Err(invalid!(
                "rows",
                "This is not MacKay's alist: it has no line of largest weights. Such files differ on what their values mean, so give the matrix in full."
            ));
        };
        let mut reader = Numbers { text, rest: self.body };
        (0..4 + usize::from(self.q.is_some())).try_for_each(|_| reader.next().map(drop))?;
        let [n, m] = self.sizes;
        let mut weights = Vec::new();
        while !is_reduced && (weights.len() as u64) < n + m {
            weights.push(u32::try_from(reader.next()?).unwrap_or(u32::MAX));
        }
        let mut half = |is_rows: bool| -> Result<Option<Entries>> {
            let mut listing = Listing::new(m, n, 1)?;
            if is_rows && skip(reader.rest, "0,;\u{1a}").is_empty() {
                return Ok(None);
            }
            for own in 1..=if is_rows { m } else { n } {
                let weight = match weights.get((own - 1 + if is_rows { n } else { 0 }) as usize) {
                    Some(&weight) => weight.into(),
                    None => reader.on_next_line(self.q.is_some())?,
                };
                for _ in 0..weight {
                    let (other, start) = (reader.next_place()?, reader.rest);
                    let value = if self.q.is_some() { reader.next()? } else { 1 };
                    let value = element_of(field, value.min(1 << 32) as i64)
                        .ok_or_else(|| invalid!("rows", "The value {value} is not in F_{}.", field.q()));
                    let (row, column) = if is_rows { (own, other) } else { (other, own) };
                    let line = || first_line(start).0;
                    value.and_then(|value| listing.add(row, column, value)).map_err(|error| at(text, line(), error))?;
                }
            }
            listing.finish().map(Some)
        };
        let (by_columns, by_rows) = (half(false)?, half(true)?);
        if !skip(reader.rest, "0,;\u{1a}").is_empty() {
            let extra = first_line(reader.rest.trim_start()).0;
            return Err(at(
                text,
                extra,
                invalid!(
                    "rows",
                    "The lists of this alist end before {}. Check its weights, or remove the rest.",
                    quoted(extra)
                ),
            ));
        } else if by_rows.is_some() && by_rows != by_columns {
            return Err(invalid!(
                "rows",
                "The columns and the rows of this alist list different entries, so it is damaged."
            ));
        } else if by_rows.is_none() && largest[1] > 0 {
            notes.push("It lists only the columns, so they could not be checked against the rows.".into());
        }
        by_columns.ok_or_else(|| reader.cut_off())
    }
}

struct Numbers<'a> {
    text: &'a str,
    rest: &'a str,
}

impl Numbers<'_> {
    fn cut_off(&self) -> Error {
        invalid!("rows", "This alist ends before its lists do, so it may have been cut off.")
    }

    fn next(&mut self) -> Result<u64> {
        let found = number(self.rest).or_else(|| number(self.rest.trim_start_matches(is_filler)));
        let Some((value, rest)) = found.filter(|(_, rest)| !rest.starts_with('.')) else {
            return Err(match cells(self.rest).next() {
                Some(cell) => at(
                    self.text,
                    cell,
                    invalid!("rows", "An alist holds whole numbers only, and {} is none.", quoted(cell)),
                ),
                None => self.cut_off(),
            });
        };
        self.rest = rest;
        Ok(value)
    }

    /// The next number that is no padding.
    fn next_place(&mut self) -> Result<u64> {
        loop {
            if let place @ 1.. = self.next()? {
                return Ok(place);
            }
        }
    }

    /// How many places the next line lists.
    fn on_next_line(&mut self, has_values: bool) -> Result<u64> {
        self.rest = first_line(self.rest).1.trim_start();
        let line = Some(first_line(self.rest).0).filter(|line| !line.is_empty()).ok_or_else(|| self.cut_off())?;
        Ok(cells(line).filter(|&cell| cell != "0").count() as u64 >> u8::from(has_values))
    }
}
