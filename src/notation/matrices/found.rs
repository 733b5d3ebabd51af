//! A matrix that has been found in a text, but whose entries are still to be read.

use super::line::width;
use super::{brackets, labels, latex, table};
use crate::base::error::Result;
use crate::base::limits;

/// How the rows of a matrix stand in its text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// One to a line.
    Table,
    /// The same, each after its name.
    Labelled,
    /// Between `\\`.
    Latex,
    /// Each in its brackets. Of matrices that stand side by side, the one whose rows start in this column.
    Rows { column: Option<u32> },
    /// One pair of brackets around all.
    Enclosed,
    /// Rows, columns and values of the entries that are not zero.
    Triples,
}

pub fn check_matrix_count(found: &[Found]) -> Result<()> {
    limits::so_far(limits::MATRICES, "rows", "matrices", found.len())
}

/// What a matrix holds, piece by piece.
pub enum Fragment<'a> {
    Row(&'a str),
    /// Matlab's "Columns 14 through 26": the rows that follow continue the earlier ones.
    MoreColumns,
}

pub type Emit<'a, 'b> = &'b mut dyn FnMut(Fragment<'a>) -> Result<()>;

#[derive(Clone, Copy, Debug)]
pub struct Found<'a> {
    pub body: &'a str,
    pub form: Form,
    /// A line such as `4 7` or `7,4,3` above the body.
    pub sizes: Option<&'a str>,
    /// How many blocks blank lines make of it, where they are taken for one matrix.
    pub blocks: u32,
    /// Whether it is one of several lists that each hold all entries of a matrix.
    pub is_whole: bool,
}

impl<'a> Found<'a> {
    pub fn new(body: &'a str, form: Form) -> Self {
        Self { body, form, sizes: None, blocks: 1, is_whole: false }
    }

    /// Where it starts, with its sizes.
    pub fn top(&self) -> &'a str {
        self.sizes.unwrap_or(self.body)
    }

    /// `text` has the body in it. `q` is 0 while the field is not known.
    pub fn pieces(&self, text: &'a str, q: usize, emit: Emit<'a, '_>) -> Result<()> {
        match self.form {
            Form::Table => table::pieces(self.body, q, false, emit),
            Form::Labelled => labels::pieces(text, self.body, emit),
            Form::Latex => latex::pieces(self.body, emit),
            Form::Rows { column } => brackets::rows(text, self.body, column, emit),
            Form::Enclosed => brackets::enclosed(text, self.body, q, emit),
            Form::Triples => Ok(()),
        }
    }

    pub fn first_row(&self, text: &'a str) -> &'a str {
        let mut first = None;
        _ = self.pieces(text, 0, &mut |piece| {
            if let Fragment::Row(row) = piece {
                first.get_or_insert(row);
            }
            Ok(())
        });
        first.unwrap_or_default()
    }

    /// Its rows and its columns, as far as they can be told without the field.
    pub fn shape(&self, text: &'a str) -> (usize, usize) {
        let (mut height, mut columns, mut earlier) = (0, 0, 0);
        _ = self.pieces(text, 0, &mut |piece| {
            match piece {
                Fragment::Row(row) if height == 0 => (height, columns) = (1, width(row)),
                Fragment::Row(_) => height += 1,
                Fragment::MoreColumns => (height, earlier) = (0, earlier + std::mem::take(&mut columns)),
            }
            Ok(())
        });
        (height, earlier + columns)
    }
}
