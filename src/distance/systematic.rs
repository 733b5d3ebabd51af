//! A generator matrix that is the identity on an information set.

use crate::algebra::{Element, Field, Matrix, Subspace};

/// A non-zero entry of a message.
#[derive(Clone, Copy, Debug, Default)]
pub struct Term {
    pub row: usize,
    pub factor: Element,
}

#[derive(Clone)]
pub struct Systematic {
    /// The position where each row has its 1.
    pub information: Vec<usize>,
    /// The position of each column of `rest`.
    pub redundant: Vec<usize>,
    /// The rows outside the information set.
    pub rest: Matrix,
}

impl Systematic {
    pub async fn new(basis: &Subspace) -> Self {
        let redundant = basis.free_columns();
        Self { information: basis.pivot_columns(), rest: basis.matrix().select_columns(&redundant).await, redundant }
    }

    pub fn field(&self) -> &Field {
        self.rest.field()
    }

    pub fn dimension(&self) -> usize {
        self.information.len()
    }

    /// Swaps the information position of `row` with the position of `column`, where the row is not zero.
    pub async fn exchange(&mut self, row: usize, column: usize, scratch: &mut Vec<u64>) {
        let field = self.field();
        let (layout, inverse) = (field.layout(), field.inv(self.rest.get(row, column)));
        scratch.clear();
        scratch.extend_from_slice(self.rest.row(row));
        field.scale_row(scratch, inverse);
        // The column now stands for the old information position: this entry leaves the right value there.
        layout.set(scratch, column, field.add(inverse, Element::ONE));
        self.rest.eliminate(scratch, column, 0).await;
        layout.set(scratch, column, inverse);
        self.rest.row_mut(row).copy_from_slice(scratch);
        std::mem::swap(&mut self.information[row], &mut self.redundant[column]);
    }

    /// Writes the redundant part of a message's codeword, or as much of it as fits.
    pub fn encode_rest(&self, message: &[Term], rest: &mut [u64]) {
        rest.fill(0);
        message.iter().for_each(|term| self.field().add_row(rest, self.rest.row(term.row), term.factor));
    }

    pub fn encode(&self, message: &[Term]) -> Vec<Element> {
        let mut rest = vec![0; self.rest.stride()];
        self.encode_rest(message, &mut rest);
        let mut word = vec![Element::ZERO; self.dimension() + self.redundant.len()];
        message.iter().for_each(|term| word[self.information[term.row]] = term.factor);
        self.field().layout().entries(&rest).for_each(|(column, entry)| word[self.redundant[column]] = entry);
        word
    }
}
