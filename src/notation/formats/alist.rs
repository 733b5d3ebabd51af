//! MacKay's alist: the sizes, the largest weights, all weights, and then for each column and each row where its
//! entries are. Zeros may pad the lists. Over a larger field, q follows the sizes and a value follows each place.
//!
//! Files of non-binary LDPC codes often leave out the largest weights and the columns, and hold exponents.

use crate::algebra::Element;
use crate::base::doubt::Remarks;
use crate::base::error::{Error, Result, invalid};
use crate::base::text::quoted;
use crate::notation::context::symbols::Symbols;
use crate::notation::scanning::*;
use crate::notation::values::entries::{Entries, EntryForm, Listing, check_declared};

/// Which lists a file has.
#[derive(Clone, Copy, PartialEq)]
enum Lists {
    /// The weights, the columns, and perhaps the rows.
    All,
    /// Only the columns, one to a line.
    Reduced,
    /// The weights and the rows.
    Rows,
    /// The same with places from 0, and with all values after all places.
    RowsApart,
}

pub struct Alist<'a> {
    pub q: Option<u64>,
    /// The columns and the rows, and the largest weights of each.
    sizes: [u64; 2],
    largest: Option<[u64; 2]>,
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
        let sum = |line| cells(line).filter_map(number).fold(0u64, |sum, (weight, _)| sum.saturating_add(weight));
        let weights = [second, filled.clone().next().unwrap_or_default()];
        let is_sure =
            || q.is_some() && sizes[1] > 3 || sum(weights[0]) == sum(weights[1]) && filled.clone().nth(1).is_some();
        if sizes[0] > sizes[1].max(2) && weights.map(width) == sizes && is_sure() {
            return Some(Self { q, sizes, largest: None, may_be_reduced: false, body });
        }
        let largest: [u64; 2] = numbers(second)?.try_into().ok()?;
        let third = filled.next().map_or(0, |line| if line.len() > 1 << 16 { sizes[0] } else { width(line) });
        let may_be_reduced = third != sizes[0] && third <= largest[0];
        let is_sound = sizes[0] > 0 && largest[0] <= sizes[1] && largest[1] <= sizes[0];
        // Otherwise it is a matrix of two columns, perhaps under its size.
        let is_ragged = third > 2 || filled.any(|line| width(head(line)) != 2) || (third == 0 && sizes[0] > 65535);
        let found = Self { q, sizes, largest: Some(largest), may_be_reduced, body };
        (is_sound && is_ragged && (third > 0 || sizes[0] > 65535)).then_some(found)
    }

    pub fn check_size(&self) -> Result<()> {
        check_declared(self.sizes[1], self.sizes[0]).map(drop)
    }

    /// `text` has the body in it, and no comments.
    pub fn read(&self, text: &str, symbols: &Symbols, remarks: &mut Remarks) -> Result<Entries> {
        // Weights that are wrapped into short lines look like the lists of the reduced form. That is the last resort, but
        // its refusal is the likelier.
        let [first, second] = match (self.largest, self.may_be_reduced) {
            (None, _) => [Lists::Rows, Lists::RowsApart],
            (_, true) => [Lists::All, Lists::Reduced],
            (_, false) => [Lists::All, Lists::Rows],
        };
        let mut read = |lists| self.read_values(lists, text, symbols.clone(), remarks);
        read(first).or_else(|own| read(second).map_err(|other| if self.may_be_reduced { other } else { own }))
    }

    /// With the values taken as is usual for this layout, unless the spec says how.
    fn read_values(&self, lists: Lists, text: &str, mut symbols: Symbols, remarks: &mut Remarks) -> Result<Entries> {
        let (given, q) = (symbols.form, symbols.field.q() as u64);
        symbols.form = given.or(match lists {
            Lists::Rows if q > 2 && self.largest.is_none() => Some(EntryForm::Exponents),
            Lists::RowsApart if q > 2 => Some(EntryForm::ExponentsFromOne),
            _ => None,
        });
        let (mut entries, values, is_checked) = self.read_as(lists, text, &symbols)?;
        if values[0] == 0 && given.is_none() && q > 2 {
            symbols.form = Some(EntryForm::Exponents);
            entries = self.read_as(lists, text, &symbols)?.0;
        }
        if !is_checked {
            let half = if matches!(lists, Lists::All | Lists::Reduced) { "columns" } else { "rows" };
            remarks.note(format!("It lists only the {half}, so they could not be checked against the other half."));
        }
        if given.is_none() {
            doubt_values(values, q, symbols.form.unwrap_or(EntryForm::Elements), remarks);
        }
        Ok(entries)
    }

    /// The entries, the least and the largest value, and whether there was nothing to check or it has been checked.
    fn read_as(&self, lists: Lists, text: &str, symbols: &Symbols) -> Result<(Entries, [u64; 2], bool)> {
        let (mut reader, has_values) = (Numbers { text, rest: self.body }, self.q.is_some());
        let header = 2 + usize::from(has_values) + self.largest.map_or(0, |_| 2);
        (0..header).try_for_each(|_| reader.next().map(drop))?;
        let ([n, m], mut weights, mut values) = (self.sizes, Vec::new(), [u64::MAX, 0]);
        while lists != Lists::Reduced && (weights.len() as u64) < n + m {
            weights.push(u32::try_from(reader.next()?).unwrap_or(u32::MAX));
        }
        let mut half = |reader: &mut Numbers, is_rows: bool| {
            let mut listing = Listing::new(m, n, 1, symbols.adder())?;
            let mut places = Numbers { text, rest: reader.rest };
            if lists == Lists::RowsApart {
                weights[n as usize..].iter().flat_map(|&weight| 0..weight).try_for_each(|_| reader.next().map(drop))?;
            }
            for own in 1..=if is_rows { m } else { n } {
                let weight = match weights.get((own - 1 + if is_rows { n } else { 0 }) as usize) {
                    Some(&weight) => weight.into(),
                    None => reader.on_next_line(has_values)?,
                };
                for _ in 0..weight {
                    let other = if lists == Lists::RowsApart {
                        places.next()?.saturating_add(1)
                    } else {
                        reader.next_place()?
                    };
                    let (start, value) = (reader.rest, if has_values { reader.next()? } else { 1 });
                    values = [values[0].min(value), values[1].max(value)];
                    let value =
                        if has_values { symbols.integer(value.min(1 << 32) as i64) } else { Some(Element::ONE) }
                            .ok_or_else(|| invalid!("rows", "The value {value} is not in F_{}.", symbols.field.q()));
                    let (row, column) = if is_rows { (own, other) } else { (other, own) };
                    let line = || first_line(start).0;
                    value.and_then(|value| listing.add(row, column, value)).map_err(|error| at(text, line(), error))?;
                }
            }
            listing.finish()
        };
        let has_more = |reader: &Numbers| !skip(reader.rest, "0,;\u{1a}").is_empty();
        let is_by_rows = matches!(lists, Lists::Rows | Lists::RowsApart);
        let entries = half(&mut reader, is_by_rows)?;
        let is_checked = has_more(&reader) && !is_by_rows;
        let is_damaged = is_checked && half(&mut reader, true)? != entries;
        if has_more(&reader) {
            let extra = first_line(reader.rest.trim_start()).0;
            let cause = format!("The lists of this alist end before {}.", quoted(extra));
            return Err(refusal_at(text, extra, &format!("{cause} Check its weights, or remove the rest.")));
        } else if is_damaged || is_by_rows && !has_weights(&entries, &weights) {
            let cause = "The columns and the rows of this alist list different entries";
            return Err(invalid!("rows", "{cause}, so it is damaged."));
        }
        Ok((entries, values, is_checked || values[0] > values[1]))
    }
}

/// Whether the columns have these weights.
fn has_weights(entries: &Entries, weights: &[u32]) -> bool {
    let mut found = vec![0; entries.columns];
    (0..entries.height).for_each(|row| entries.for_row(row, |column, _| found[column] += 1));
    weights.starts_with(&found)
}

/// Offers the other meanings that values from `least` to `largest` could have, where they would give another code.
fn doubt_values([least, largest]: [u64; 2], q: u64, taken: EntryForm, remarks: &mut Remarks) {
    let forms = [
        (EntryForm::Elements, least > 0),
        (EntryForm::Exponents, largest < q - 1),
        // Up to F_4, these are the numbers of the elements.
        (EntryForm::ExponentsFromOne, least > 0 && q > 4),
    ];
    let others =
        Vec::from_iter(forms.iter().filter(|&&(form, fits)| fits && form != taken).map(|(form, _)| form.offer()));
    let text = format!("Its values were taken for {}.", taken.phrase());
    if least < largest && !others.is_empty() {
        remarks.doubt(text + " An alist does not say what they stand for, and programs differ.", others);
    } else if taken != EntryForm::Elements {
        remarks.note(text);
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
            let cell = cells(self.rest).next().ok_or_else(|| self.cut_off())?;
            let message = format!("An alist holds whole numbers only, and {} is none.", quoted(cell));
            return Err(refusal_at(self.text, cell, &message));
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
        Ok(cells(line).step_by(1 + usize::from(has_values)).filter(|&cell| cell != "0").count() as u64)
    }
}
