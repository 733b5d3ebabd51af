//! Matrices over F_q, with packed rows.

use super::{Element, Field, FieldSize, Layout, simd::xor_words};
use crate::base::bits::ones;
use crate::base::error::{Result, too_large};
use crate::base::{limits, pause::spend, text::grouped};

/// Words of row operations between two pauses: a few milliseconds in the slowest fields.
pub(super) const STEP_WORDS: usize = 1 << 17;

#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    field: Field,
    columns: usize,
    stride: usize,
    words: Vec<u64>,
}

impl Matrix {
    /// The bits that a matrix of this shape takes.
    pub fn bits(size: FieldSize, rows: usize, columns: usize) -> u64 {
        rows as u64 * Layout::of(size).words(columns) as u64 * 64
    }

    /// Refuses a shape that is too large to work on.
    pub fn check_shape(size: FieldSize, rows: usize, columns: usize, field: &str) -> Result<()> {
        let bits = Self::bits(size, rows, columns);
        if bits > limits::MATRIX_BITS {
            let [rows, columns] = [rows, columns].map(|count| grouped(count as u64));
            return Err(too_large!(
                field,
                "This needs a {rows} × {columns} matrix over F_{}, which takes {} MiB, past the limit of {} MiB. Choose a smaller code.",
                size.q,
                bits.div_ceil(1 << 23),
                limits::MATRIX_BITS >> 23
            ));
        }
        Ok(())
    }

    pub fn zero(field: &Field, rows: usize, columns: usize) -> Self {
        let stride = field.layout().words(columns);
        Self { field: field.clone(), columns, stride, words: vec![0; rows * stride] }
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn height(&self) -> usize {
        self.words.len() / self.stride
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    /// Words to a row.
    pub fn stride(&self) -> usize {
        self.stride
    }

    /// All rows, end to end.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    pub fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }

    #[inline(always)]
    pub fn row(&self, i: usize) -> &[u64] {
        &self.words[i * self.stride..][..self.stride]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, i: usize) -> &mut [u64] {
        &mut self.words[i * self.stride..][..self.stride]
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, u64> {
        self.words.chunks_exact(self.stride)
    }

    pub fn rows_mut(&mut self) -> std::slice::ChunksExactMut<'_, u64> {
        self.words.chunks_exact_mut(self.stride)
    }

    #[inline(always)]
    pub fn get(&self, row: usize, column: usize) -> Element {
        self.field.layout().get(self.row(row), column)
    }

    #[inline]
    pub fn set(&mut self, row: usize, column: usize, value: Element) {
        self.field.layout().set(self.row_mut(row), column, value);
    }

    pub fn push(&mut self, row: &[u64]) {
        self.words.extend_from_slice(row);
    }

    /// Adds to every row the multiple of `source` that clears its entry in `column`, where `source` has a 1.
    /// `source` must be zero before the block of 64 entries `first_block`.
    pub async fn eliminate(&mut self, source: &[u64], column: usize, first_block: usize) {
        let (start, stride) = (self.field.layout().block_start(first_block), self.stride);
        let source = &source[start..stride];
        for rows in self.words.chunks_mut(STEP_WORDS.div_ceil(stride) * stride) {
            eliminate(&self.field, rows, stride, source, start, column);
            spend(rows.len()).await;
        }
    }

    /// The matrix of these columns, in this order.
    pub async fn select_columns(&self, columns: &[usize]) -> Self {
        let layout = self.field.layout();
        let mut selected = Self::zero(&self.field, self.height(), columns.len());
        for (target, source) in selected.rows_mut().zip(self.rows()) {
            columns.iter().enumerate().for_each(|(to, &from)| layout.set(target, to, layout.get(source, from)));
            spend(columns.len()).await;
        }
        selected
    }

    /// With its rows in reverse order.
    pub fn upside_down(&self) -> Self {
        let mut turned = Self::zero(&self.field, 0, self.columns);
        self.rows().rev().for_each(|row| turned.push(row));
        turned
    }

    /// What `convert` makes of each unpacked row.
    pub async fn map_rows<T>(&self, convert: impl Fn(Vec<Element>) -> T) -> Vec<T> {
        let mut rows = Vec::with_capacity(self.height());
        for row in self.rows() {
            rows.push(convert(self.field.unpack(row, self.columns)));
            spend(self.columns).await;
        }
        rows
    }
}

/// [`Matrix::eliminate`] on some rows. `source` starts at the word `start` of a row.
fn eliminate(field: &Field, rows: &mut [u64], stride: usize, source: &[u64], start: usize, column: usize) {
    let layout = field.layout();
    if layout == Layout::Bits {
        // Testing 64 rows before touching any spares a mispredicted branch for every second one.
        for rows in rows.chunks_mut(64 * stride) {
            let bits = rows[column / 64..].iter().step_by(stride).zip(0..);
            let holders = bits.fold(0, |holders, (word, i)| holders | (word >> (column % 64) & 1) << i);
            ones(holders).for_each(|i| xor_words(&mut rows[i * stride + start..], source));
        }
        return;
    }
    for row in rows.chunks_exact_mut(stride) {
        let entry = layout.get(row, column);
        if !entry.is_zero() {
            field.add_row(&mut row[start..], source, field.neg(entry));
        }
    }
}
