//! Matrices as people paste them and as programs print them. `docs/input.md` lists the forms.

use super::cells::{cells, entry, integer, is_delimiter, is_filler};
use super::labels::{filled_lines, label_number, lines_above_labels};
use super::rows::{Piece, Splitter, at, has_decimal_commas};
use crate::algebra::{Element, Field};
use crate::base::error::{Error, ErrorCode, Result, invalid, too_large};
use crate::base::limits;
use crate::base::text::{grouped, quoted};

/// A matrix as it was read, row after row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entries {
    pub values: Vec<Element>,
    pub columns: usize,
    /// What was passed over.
    pub notes: Vec<String>,
}

impl Entries {
    pub fn height(&self) -> usize {
        self.values.len() / self.columns.max(1)
    }

    pub(crate) fn check_count(count: u64) -> Result<usize> {
        limits::at_most(limits::MATRIX_ENTRIES, "rows", "The number of entries", count)
    }

    /// Ends the row that started at `start`, which must be as long as the first.
    pub(crate) fn end_row(&mut self, start: usize) -> Result<()> {
        let length = self.values.len() - start;
        if start == 0 {
            self.columns = length;
        } else if length != self.columns {
            let entries = if length == 1 { "entry" } else { "entries" };
            return Err(invalid!(
                "rows",
                "Row {} has {length} {entries}, but row 1 has {}. All rows must be equally long.",
                start / self.columns + 1,
                self.columns
            ));
        }
        Ok(())
    }

    /// Refuses the entry that would come next in the row that started at `start`.
    pub(crate) fn outside_field(&self, start: usize, entry: &str, q: usize) -> Error {
        let (row, column) = (start / self.columns.max(1) + 1, self.values.len() - start + 1);
        invalid!(
            "rows",
            "{} in row {row}, column {column} is not in F_{q}, whose elements are 0 to {}. Check it, and q.",
            quoted(entry),
            q - 1
        )
    }
}

#[derive(Clone)]
struct Reader<'a> {
    text: &'a str,
    field: &'a Field,
    /// Matlab prints a wide matrix as several blocks of columns.
    blocks: Vec<Entries>,
    current: Entries,
    count: u64,
    /// Whether a first row of two or three numbers is taken for the size of the rest.
    expects_header: bool,
    header: Option<(&'a str, Vec<i64>)>,
    indent: Option<usize>,
    notes: Vec<String>,
}

impl<'a> Reader<'a> {
    fn read(&mut self) -> Result<()> {
        Splitter { text: self.text, field: self.field, emit: &mut |piece| self.take(piece) }.split()
    }

    /// Reads one row to a line, each after its label.
    fn read_labelled(mut self, lines_above: usize) -> Result<Entries> {
        self.notes.push("Took the first column for the names of the rows.".into());
        let mut expected = None;
        for line in filled_lines(self.text).skip(lines_above) {
            let label = cells(line).next().unwrap_or(line);
            let number = label_number(label);
            if expected.is_some_and(|expected| number != Some(expected)) {
                let error = invalid!(
                    "rows",
                    "The first column seems to number the rows, but {} is out of turn. Remove that column, or mend it.",
                    quoted(label)
                );
                return Err(at(self.text, label, error));
            }
            expected = number.map(|number| number.saturating_add(1));
            self.row(after(line, label))?;
        }
        self.finish()
    }

    fn take(&mut self, piece: Piece<'a>) -> Result<()> {
        match piece {
            Piece::Title(line) if self.notes.len() < 3 => self
                .notes
                .push(format!("Passed over the title {}.", quoted(line.trim_matches(|c| is_delimiter(c) || c == ' ')))),
            Piece::Title(_) => {}
            Piece::MoreColumns => {
                self.blocks.extend(Some(std::mem::take(&mut self.current)).filter(|block| block.columns > 0))
            }
            Piece::Reshape { rows, columns } => {
                if rows.checked_mul(columns) != Some(self.current.values.len() as i64) || rows < 1 {
                    return Err(invalid!(
                        "rows",
                        "A {rows} × {columns} matrix cannot have {} entries.",
                        self.current.values.len()
                    ));
                }
                self.current.columns = columns as usize;
            }
            Piece::Row(row) => match size_of(row).filter(|_| self.count == 0 && self.header.is_none()) {
                Some(size) if self.expects_header => self.header = Some((row, size)),
                _ => self.row(row)?,
            },
        }
        Ok(())
    }

    fn row(&mut self, row: &'a str) -> Result<()> {
        let (start, q) = (self.current.values.len(), self.field.q());
        self.check_gaps(row)?;
        // Over a field of one-digit elements, 1011100 is a row, and over F_2 so is 1000 110.
        let is_digits = |cell: &str| {
            cell.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
                && (cell.starts_with('.') || cell.matches('.').count() != 1)
        };
        let inner = row.trim_matches(is_filler);
        let grouped = q == 2 && !inner.contains(is_delimiter) && cells(row).next().is_some_and(|cell| cell.len() >= 3);
        let strings = q <= 10
            && (grouped || cells(row).nth(1).is_none())
            && cells(row).all(is_digits)
            && !inner.starts_with("...");
        let step = if has_decimal_commas(row) { 2 } else { 1 };
        for cell in cells(row).step_by(step) {
            let pieces = if strings { cell.len() } else { 1 };
            self.count += pieces as u64;
            Entries::check_count(self.count)?;
            if strings && cell.bytes().all(|byte| usize::from(byte.wrapping_sub(b'0')) < q) {
                // One by one, so that the capacity stays a power of two, as the limit is.
                cell.bytes().for_each(|byte| self.current.values.push(Element((byte - b'0').into())));
                continue;
            }
            for piece in (0..pieces).map(|i| if strings { &cell[i..=i] } else { cell }) {
                match entry(piece, self.field) {
                    Some(value) => self.current.values.push(value),
                    None if piece == "..." && after(row, piece).trim_start_matches(' ').starts_with(['\n', '\r']) => {}
                    None if matches!(piece, "..." | "…" | "\\dots" | "\\cdots" | "\\vdots" | "⋮") => {
                        return Err(at(
                            self.text,
                            piece,
                            invalid!("rows", "This matrix is abridged with dots. Print it in full."),
                        ));
                    }
                    None => return Err(at(self.text, piece, self.current.outside_field(start, piece, q))),
                }
            }
        }
        self.current.end_row(start).map_err(|error| at(self.text, inner, error))
    }

    /// Refuses an empty cell among or before the entries, which would move the others along.
    fn check_gaps(&mut self, row: &'a str) -> Result<()> {
        let inner = row.trim_matches(is_filler);
        let lead = &row[..inner.as_ptr() as usize - row.as_ptr() as usize];
        let indent = lead.matches([',', ';', '&']).count();
        // Tabs may also just align entries that commas part.
        let delimiter = inner.chars().find(|&c| is_delimiter(c) && c != '\t').or(inner.contains('\t').then_some('\t'));
        let empty = delimiter.and_then(|delimiter| inner.split(delimiter).find(|cell| cell.chars().all(is_filler)));
        match empty.or((*self.indent.get_or_insert(indent) != indent).then_some(lead)) {
            Some(cell) => Err(at(
                self.text,
                cell,
                invalid!("rows", "Row {} has an empty cell. Write 0 in it.", self.current.height() + 1),
            )),
            None => Ok(()),
        }
    }

    fn check_header(&mut self) -> Result<()> {
        let Some((row, size)) = &self.header else { return Ok(()) };
        let (height, columns, q) = (self.current.height() as i64, self.current.columns as i64, self.field.q() as i64);
        self.notes.push(format!("Took {} as the size.", quoted(row.trim_matches(is_filler))));
        let error = match size[..] {
            [a, b, ..] if ![[height, columns], [columns, height]].contains(&[a, b]) => {
                invalid!("rows", "The first line gives the size {a} × {b}, but {height} rows of {columns} follow.")
            }
            [_, _, given] if given != q => invalid!("rows", "The first line gives q = {given}, but q is {q}."),
            _ => return Ok(()),
        };
        Err(at(self.text, row, error))
    }

    fn finish(mut self) -> Result<Entries> {
        self.check_header()?;
        let height = self.current.height();
        if height == 0 {
            return Err(invalid!("rows", "There is no row here. Give one row to a line, such as 1 0 1 1."));
        }
        let first_row = &self.current.values[..self.current.columns];
        if first_row.len() > 2
            && first_row[0].0 <= 1
            && first_row.windows(2).all(|pair| pair[1].0.checked_sub(pair[0].0) == Some(1))
        {
            self.notes.push("The first row counts up. If it only numbers the columns, remove it.".into());
        }
        if self.blocks.is_empty() {
            return Ok(Entries { notes: self.notes, ..self.current });
        }
        self.blocks.push(self.current);
        if self.blocks.iter().any(|block| block.height() != height) {
            return Err(invalid!("rows", "The blocks of columns have different numbers of rows, so some are missing."));
        }
        let values = (0..height).flat_map(|row| {
            self.blocks.iter().flat_map(move |block| &block.values[row * block.columns..][..block.columns])
        });
        Ok(Entries {
            values: values.copied().collect(),
            columns: self.blocks.iter().map(|block| block.columns).sum(),
            notes: self.notes,
        })
    }
}

/// The numbers of a line like `4 7`, `4 × 7` or `4 7 2`.
fn size_of(row: &str) -> Option<Vec<i64>> {
    let parts = cells(row).flat_map(|cell| cell.split(['x', '×'])).filter(|part| !part.is_empty());
    parts
        .take(4)
        .map(integer)
        .collect::<Option<Vec<_>>>()
        .filter(|numbers| (2..=3).contains(&numbers.len()) && row.len() < 4096)
}

/// Refuses a text that plainly has too many entries, before any is stored.
fn check_size(text: &str, q: usize) -> Result<()> {
    // Titles and a size line have digits too. What they let slip through is caught as it is read.
    let most = limits::MATRIX_ENTRIES + 4096;
    let (mut count, mut starts_entry) = (0, true);
    let blocks = text.as_bytes().chunks(1 << 16).filter(|_| text.len() as u64 > most);
    for block in blocks {
        for &byte in block {
            let is_entry = starts_entry & byte.is_ascii_digit();
            count += u64::from(is_entry);
            starts_entry = (byte <= b' ') | (byte == b',') | (byte == b';') | (is_entry & (q <= 10));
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

pub fn parse_matrix(text: &str, field: &Field) -> Result<Entries> {
    limits::at_most(limits::MATRIX_TEXT, "rows", "The length of this text", text.len() as u64)?;
    check_size(text, field.q())?;
    let (blocks, current, notes) = Default::default();
    let blank =
        Reader { text, field, blocks, current, count: 0, expects_header: false, header: None, indent: None, notes };
    if let Some(lines_above) = lines_above_labels(text, field) {
        return blank.read_labelled(lines_above);
    }
    let (mut plain, mut headed) = (blank.clone(), Reader { expects_header: true, ..blank });
    let Err(error) = plain.read() else { return plain.finish() };
    // Only a first row that is no row, or one of another length than the second, can be a header.
    if plain.current.columns > 3 || error.code == ErrorCode::Limit {
        return Err(error);
    }
    let (is_row, outcome) = (plain.current.columns > 0, headed.read());
    let is_wider = headed.header.as_ref().is_some_and(|(_, size)| ![0, size.len()].contains(&headed.current.columns));
    outcome
        .and_then(|()| headed.finish())
        .map_err(|header_error| if is_wider && !is_row { header_error } else { error })
}

/// What follows `part`, a slice of `text`.
fn after<'a>(text: &'a str, part: &str) -> &'a str {
    &text[part.as_ptr() as usize - text.as_ptr() as usize + part.len()..]
}
