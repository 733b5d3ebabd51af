//! The rows of a matrix that has been found, in whichever form.

use super::found::{Emit, Form, Found, Fragment};
use super::line::width;
use super::{brackets, labels, latex, table};
use crate::base::error::Result;

impl<'a> Found<'a> {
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
