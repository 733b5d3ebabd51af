//! A matrix that has been found in a text, but whose entries are still to be read.

use crate::base::error::Result;
use crate::base::limits;

pub const ABRIDGED: &str = "This matrix is abridged with dots. Print it in full.";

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

    /// Whether it has no brackets.
    pub fn is_bare(&self) -> bool {
        matches!(self.form, Form::Table | Form::Labelled)
    }

    /// Where it starts, with its sizes.
    pub fn top(&self) -> &'a str {
        self.sizes.unwrap_or(self.body)
    }
}
