//! From the rows of a matrix as text to its entries.

use crate::algebra::Element;
use crate::algebra::integers::prime_factors;
use crate::base::error::{Error, ErrorCode, Result, invalid};
use crate::base::limits;
use crate::notation::context::naming::of_elements;
use crate::notation::context::symbols::Symbols;
use crate::notation::finding::found::{ABRIDGED, Found, Fragment};
use crate::notation::finding::line::{has_decimal_commas, is_digits};
use crate::notation::scanning::*;
use crate::notation::values::entries::{Entries, check_count};

const REMEMBERED: usize = 16;

/// Rows of equal length, end to end.
#[derive(Clone, Default)]
pub struct Rows {
    pub values: Vec<Element>,
    pub columns: usize,
}

impl Rows {
    fn height(&self) -> usize {
        self.values.len() / self.columns.max(1)
    }

    /// Ends the row that started at `start`, which must be as long as the first.
    pub fn end_row(&mut self, start: usize) -> Result<()> {
        let length = self.values.len() - start;
        if start == 0 {
            self.columns = length;
        } else if length != self.columns {
            let (row, found, first) =
                (start / self.columns + 1, if length == 1 { "entry" } else { "entries" }, self.columns);
            return Err(invalid!(
                "rows",
                "Row {row} has {length} {found}, but row 1 has {first}. All rows must be equally long."
            ));
        }
        Ok(())
    }

    /// Refuses the entry that would come next in the row that started at `start`.
    pub fn outside_field(&self, start: usize, entry: &str, symbols: &Symbols) -> Error {
        symbols.refusal(entry, (start / self.columns.max(1)) as u64 + 1, (self.values.len() - start) as u64 + 1)
    }
}

/// Adds to the refusal of an entry which field would hold them all.
pub fn with_least_field(mut error: Error, largest: u64) -> Error {
    let Some(q) = (largest.saturating_add(1)..=1 << 16).find(|&q| prime_factors(q).len() == 1) else { return error };
    error.message += &format!(" The entries go up to {largest}: if that is no slip, q is {q} or more.");
    error.offering_q(q)
}

#[derive(Clone)]
pub struct RowReader<'a> {
    text: &'a str,
    pub symbols: Symbols<'a>,
    /// Whether a number is an exponent of a, with q for zero.
    has_exponents: bool,
    /// Whether the rows only wrap a list of all entries.
    is_list: bool,
    /// Matlab prints a wide matrix as several blocks of columns.
    blocks: Vec<Rows>,
    current: Rows,
    count: u64,
    indent: Option<usize>,
    /// The first whole number that is not in the field, and the largest.
    outside: Option<(Error, u64)>,
    /// The first few entries that took parsing, such as `Z(2)^0`.
    parsed: Vec<(&'a str, Element)>,
}

impl<'a> RowReader<'a> {
    pub fn new(text: &'a str, symbols: Symbols<'a>, has_exponents: bool, is_list: bool) -> Self {
        let (blocks, current) = Default::default();
        Self {
            text,
            symbols,
            has_exponents,
            is_list,
            blocks,
            current,
            count: 0,
            indent: None,
            outside: None,
            parsed: Vec::new(),
        }
    }

    /// Reads all rows, or all but the first, which it then returns.
    fn take(&mut self, found: &Found<'a>, skips_first: bool) -> Result<Option<&'a str>> {
        let mut skipped = None;
        let outcome = found.pieces(self.text, self.symbols.field.q(), &mut |piece| {
            match piece {
                Fragment::Row(row) if skips_first && skipped.is_none() => skipped = Some(row),
                Fragment::Row(row) => self.row(row)?,
                Fragment::MoreColumns if self.current.columns > 0 => {
                    self.blocks.push(std::mem::take(&mut self.current));
                    limits::so_far(limits::MATRICES, "rows", "blocks of columns", self.blocks.len())?;
                }
                Fragment::MoreColumns => {}
            }
            Ok(())
        });
        match self.outside.take() {
            Some((error, largest)) if outcome.is_ok() => Err(with_least_field(error, largest)),
            Some((error, _)) => Err(error),
            None => outcome.map(|()| skipped),
        }
    }

    /// The entries, and the line of sizes that stands above them or that their first row turns out to be.
    pub fn read(&mut self, found: &Found<'a>) -> Result<(Entries, Option<&'a str>)> {
        let mut headed = self.clone();
        let Err(error) = self.take(found, false) else { return Ok((self.finish()?, found.sizes)) };
        // Only a first row that is no row, or one of another length than the second, can be a line of sizes.
        if self.current.columns > 3 || error.code == ErrorCode::Limit || found.sizes.is_some() {
            return Err(error);
        }
        let Ok(Some(first)) = headed.take(found, true) else { return Err(error) };
        let (Some(sizes), Ok(entries)) = (sizes_in(first), headed.finish()) else { return Err(error) };
        let fits = [[entries.height, entries.columns], [entries.columns, entries.height]]
            .contains(&[sizes[0] as usize, sizes[1] as usize]);
        let is_parity_part =
            sizes.len() == 3 && sizes[1] == entries.height as i64 && sizes[0] == sizes[1] + entries.columns as i64;
        let is_no_row =
            sizes.iter().any(|&size| self.symbols.integer(size).is_none()) && sizes.len() != entries.columns;
        *self = headed;
        if fits || is_parity_part || is_no_row { Ok((entries, Some(first))) } else { Err(error) }
    }

    fn row(&mut self, row: &'a str) -> Result<()> {
        let (start, q) = (self.current.values.len(), self.symbols.field.q());
        self.check_gaps(row)?;
        // Over a field of one-digit elements, 1011100 is a row, and over F_2 so is 1000 110.
        let inner = row.trim_matches(is_filler);
        let grouped = q == 2
            && !inner.contains(is_delimiter)
            && cells(row).next().is_some_and(|cell| cell.len() >= 3 && skip(cell, "01.").is_empty());
        let strings = q <= 10
            && (grouped || cells(row).nth(1).is_none())
            && cells(row).all(is_digits)
            && !inner.starts_with("...");
        let step = if has_decimal_commas(row) { 2 } else { 1 };
        let formulas = formulas(inner);
        for &cell in &formulas {
            self.count += 1;
            self.entry(row, start, cell)?;
        }
        for cell in cells(if formulas.is_empty() { row } else { "" }).step_by(step) {
            let pieces = if strings { cell.len() } else { 1 };
            self.count += pieces as u64;
            check_count(self.count)?;
            if (strings || cell.len() == 1)
                && !self.has_exponents
                && self.symbols.form.is_none()
                && cell.bytes().all(|byte| usize::from(byte.wrapping_sub(b'0')) < if strings { q } else { 2 })
            {
                // One by one, so that the capacity stays a power of two, as the limit is.
                cell.bytes().for_each(|byte| self.current.values.push(Element((byte - b'0').into())));
                continue;
            }
            (0..pieces).try_for_each(|i| self.entry(row, start, if strings { &cell[i..=i] } else { cell }))?;
        }
        if self.is_list {
            self.current.columns = self.current.values.len();
            return Ok(());
        }
        self.current.end_row(start).map_err(|error| at(self.text, inner, error))
    }

    fn entry(&mut self, row: &str, start: usize, cell: &'a str) -> Result<()> {
        if let Some(&(_, value)) = self.parsed.iter().find(|(known, _)| *known == cell) {
            self.current.values.push(value);
            return Ok(());
        }
        // Those who write elements as literals have a field that fills their digits.
        let literal =
            || literal_digits(cell).map(|(base, digits)| u64::from(base).saturating_pow(digits.len() as u32) - 1);
        let (field, size) = (self.symbols.field, integer(cell).map(i64::unsigned_abs).or_else(literal));
        let value = match size {
            Some(exponent) if self.has_exponents => match (field.q() as u64).checked_sub(exponent) {
                Some(0) => Some(Element::ZERO),
                Some(2..) => Some(field.pow(field.root(), exponent)),
                _ => {
                    let rule = "After “!”, an entry is an exponent below q − 1, or q for zero";
                    return Err(refusal_at(self.text, cell, &format!("{rule}, and {exponent} is neither.")));
                }
            },
            _ => self.symbols.read(cell),
        };
        let refusal = || at(self.text, cell, self.current.outside_field(start, cell, &self.symbols));
        match (value, size) {
            (Some(value), _) => {
                self.parsed.extend((size.is_none() && self.parsed.len() < REMEMBERED).then_some((cell, value)));
                self.current.values.push(value);
            }
            (None, Some(size)) => {
                let (error, largest) = self.outside.take().unwrap_or_else(|| (refusal(), size));
                self.outside = Some((error, largest.max(size)));
                self.current.values.push(Element::ZERO);
            }
            _ if cell == "..." && after(row, cell).trim_start_matches(' ').starts_with(['\n', '\r']) => {}
            _ if matches!(cell, "..." | "…" | "\\dots" | "\\cdots" | "\\ldots" | "\\vdots" | "⋮" | "⋯") => {
                return Err(refusal_at(self.text, cell, ABRIDGED));
            }
            _ => {
                let named =
                    has(cell, "Z(|Mod(").then(|| of_elements(self.text).q).flatten().filter(|&q| q != field.q() as u64);
                return Err(named.into_iter().fold(refusal(), Error::offering_q));
            }
        }
        Ok(())
    }

    /// Refuses an empty cell among or before the entries, which would move the others along.
    fn check_gaps(&mut self, row: &'a str) -> Result<()> {
        let inner = row.trim_matches(is_filler);
        let lead = before(row, inner);
        let indent = lead.matches([',', ';', '&']).count();
        // Tabs may also just align entries that commas part.
        let delimiter = inner.chars().find(|&c| is_delimiter(c) && c != '\t').or(inner.contains('\t').then_some('\t'));
        let empty = delimiter.and_then(|delimiter| inner.split(delimiter).find(|cell| cell.chars().all(is_filler)));
        let gap = empty.or((*self.indent.get_or_insert(indent) != indent && !self.is_list).then_some(lead));
        let message = || format!("Row {} has an empty cell. Write 0 in it.", self.current.height() + 1);
        gap.map_or(Ok(()), |cell| Err(refusal_at(self.text, cell, &message())))
    }

    fn finish(&mut self) -> Result<Entries> {
        let (last, mut blocks) = (std::mem::take(&mut self.current), std::mem::take(&mut self.blocks));
        let height = last.height();
        if height == 0 {
            return Err(no_row());
        } else if blocks.is_empty() {
            return Ok(Entries::dense(last.values, last.columns));
        }
        blocks.push(last);
        if blocks.iter().any(|block| block.height() != height) {
            return Err(invalid!("rows", "The blocks of columns have different numbers of rows, so some are missing."));
        }
        let mut values = Vec::new();
        for row in 0..height {
            blocks
                .iter()
                .for_each(|block| values.extend_from_slice(&block.values[row * block.columns..][..block.columns]));
        }
        Ok(Entries::dense(values, blocks.iter().map(|block| block.columns).sum()))
    }
}

/// The entries of a row in which spaces do not part them, as in LaTeX's `2 a & 1` and in `- a + 1, 0`.
fn formulas(row: &str) -> Vec<&str> {
    let mut entries = Vec::new();
    if row.len() < 1 << 16 && row.contains(' ') && row.contains(char::is_alphabetic) {
        match row.contains('&') {
            true => entries.extend(row.split('&')),
            false => entries.extend(arguments(row)),
        }
    }
    let is_whole = entries.len() > 1 && entries.last().is_some_and(|last| after(row, last).len() < 2);
    let is_spaced = entries.iter().any(|cell| cells(cell).nth(1).is_some());
    // PARI and SymPy may write `2 mod 3`.
    entries.iter_mut().for_each(|cell| *cell = strip(cell.split(" mod ").next().unwrap_or(cell), "$\"'"));
    // Nothing but a sign or a factor may stand apart within an entry.
    let is_formula = |cell: &&str| {
        cells(cell).nth(1).is_none()
            || cell.contains(char::is_alphabetic) && cells(cell).skip(1).all(|part| integer(part).is_none())
    };
    if is_whole && is_spaced && entries.iter().all(is_formula) { entries } else { Vec::new() }
}

pub fn no_row() -> Error {
    invalid!("rows", "There is no row here. Give one row to a line, such as 1 0 1 1.")
}
