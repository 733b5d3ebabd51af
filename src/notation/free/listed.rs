//! Binary rows that are not written entry by entry: each as one number, or as the positions of its ones.

use super::dense::no_row;
use crate::algebra::Element;
use crate::base::doubt::Remarks;
use crate::base::error::{Offer, Result, invalid};
use crate::base::text::quoted;
use crate::notation::finding::found::{Form, Found, Fragment};
use crate::notation::scanning::*;
use crate::notation::values::entries::{Entries, EntryForm, Listing, check_declared};
use crate::notation::values::literal::bits_of;

pub const POSITIONS: [EntryForm; 2] = [EntryForm::Positions, EntryForm::PositionsFromOne];

pub struct Listed<'a> {
    pub text: &'a str,
    pub found: &'a Found<'a>,
    /// What the text says of the length.
    pub length: Option<u64>,
}

/// The bits of a number from the lowest on. Only in base 2 are leading zeros meant.
fn bits(cell: &str) -> Result<Vec<Element>> {
    let decimal = integer(cell).filter(|value| (0..i64::MAX).contains(value)).map(|value| format!("{value:x}"));
    let (base, digits) = literal_digits(cell).or(decimal.as_deref().map(|digits| (16, digits))).unwrap_or((2, "?"));
    let mut bits =
        bits_of(digits, base).ok_or_else(|| invalid!("rows", "{} is no number that has bits.", quoted(cell)))?;
    while bits.pop_if(|bit| base > 2 && bit.is_zero()).is_some() {}
    Ok(bits)
}

impl Listed<'_> {
    /// Visits each cell with the number of its row, and counts the rows.
    fn each_cell(&self, visit: &mut dyn FnMut(u64, &str) -> Result<()>) -> Result<u64> {
        let mut height = 0;
        self.found.pieces(self.text, usize::MAX, &mut |piece| {
            let Fragment::Row(row) = piece else { return Ok(()) };
            height += 1;
            cells(row).try_for_each(|cell| visit(height - 1, cell).map_err(|error| at(self.text, cell, error)))
        })?;
        if height == 0 { Err(no_row()) } else { Ok(height) }
    }

    pub fn read(&self, form: EntryForm, remarks: &mut Remarks) -> Result<Entries> {
        if let Some(line) = self.found.sizes {
            remarks.doubt(format!("{} was taken for the size, and not for a row.", quoted(line.trim())), Vec::new());
        }
        if form == EntryForm::Bits { self.as_bits() } else { self.as_positions(form, remarks) }
    }

    /// Those of these forms in which it can be read.
    pub fn offers(&self, forms: &[EntryForm]) -> Vec<Offer> {
        let fitting = forms.iter().filter(|&&form| self.read(form, &mut Remarks::default()).is_ok());
        fitting.map(|form| form.offer()).collect()
    }

    fn as_bits(&self) -> Result<Entries> {
        let (mut count, mut columns) = (0, 1);
        let height = self.each_cell(&mut |_, cell| {
            (count, columns) = (count + 1, columns.max(bits(cell)?.len() as u64));
            Ok(())
        })?;
        let is_list = height == 1 || self.found.form == Form::Enclosed && !self.found.body.contains(';');
        if count != height && !is_list {
            return Err(invalid!("rows", "Each row must be one number, and a line here has several."));
        }
        let (_, columns) = check_declared(count, self.length.filter(|&length| length >= columns).unwrap_or(columns))?;
        let mut values = Vec::new();
        self.each_cell(&mut |_, cell| {
            let bits = bits(cell)?;
            values.extend((0..columns).rev().map(|place| bits.get(place).copied().unwrap_or_default()));
            Ok(())
        })?;
        Ok(Entries::dense(values, columns))
    }

    fn as_positions(&self, form: EntryForm, remarks: &mut Remarks) -> Result<Entries> {
        let base = u64::from(form == EntryForm::PositionsFromOne);
        // The number before the first position pads a list, at its end.
        let mut padded = None;
        let mut each = |visit: &mut dyn FnMut(u64, u64) -> Result<()>| {
            self.each_cell(&mut |row, cell| match integer(cell).map(|position| position.saturating_sub(base as i64)) {
                Some(position @ 0..) if padded != Some(row) => visit(row, position as u64),
                Some(-1) => (padded = Some(row), Ok(())).1,
                _ => Err(invalid!("rows", "{} does not fit a list of {}.", quoted(cell), form.phrase())),
            })
            .inspect(|_| padded = None)
        };
        let mut least = 1;
        let height = each(&mut |_, position| (least = least.max(position.saturating_add(1)), Ok(())).1)?;
        if self.length.is_none() {
            let text = format!(
                "It does not give its length, which was taken to be {least}. A line such as n = {least} settles it."
            );
            remarks.doubt(text, Vec::new());
        }
        let mut listing = Listing::new(height, self.length.unwrap_or(least), base, None)?;
        each(&mut |row, position| listing.add(row + base, position + base, Element::ONE))?;
        listing.finish().map_err(|error| crate::Error { offers: Box::default(), ..error })
    }
}
