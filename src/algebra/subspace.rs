//! Subspaces of F_q^n, each kept as its basis in reduced row echelon form.

use super::matrix::STEP_WORDS;
use super::{Element, Field, Layout, Matrix};
use crate::base::bits::{BitSet, ones, words_for};
use crate::base::parallel::outcomes;
use crate::base::pause::spend;

/// Word operations in a piece of work for one thread: a fraction of a millisecond.
const TASK_WORK: usize = 1 << 19;
/// The most words in one batch of candidate rows.
const BATCH_WORDS: usize = 1 << 18;

/// Writes row number `index` of a spanning set into a row of zeros.
pub type RowSource<'a> = &'a (dyn Fn(u64, &mut [u64]) + Sync);

#[derive(Clone, Debug)]
pub struct Subspace {
    /// In the order in which they were found.
    rows: Matrix,
    /// Ascending pivot columns, each with the index of its row.
    pivots: Vec<(usize, usize)>,
    pivot_bits: Vec<u64>,
}

impl Subspace {
    pub fn zero(field: &Field, length: usize) -> Self {
        Self::systematic(Matrix::zero(field, 0, length))
    }

    /// The row space of a matrix (I | A).
    pub fn systematic(rows: Matrix) -> Self {
        Self::in_echelon_form((0..rows.height()).collect(), rows)
    }

    fn in_echelon_form(pivots: Vec<usize>, rows: Matrix) -> Self {
        let mut pivot_bits = vec![0; words_for(rows.columns())];
        pivots.iter().for_each(|&pivot| pivot_bits.include(pivot));
        Self { pivots: pivots.into_iter().zip(0..).collect(), pivot_bits, rows }
    }

    /// The span of `count` rows, which are made as they are needed and reduced on all threads.
    /// Stops as soon as the span is the whole space.
    pub async fn span(field: &Field, length: usize, count: u64, source: RowSource<'_>) -> Self {
        let mut span = Self::zero(field, length);
        let stride = span.rows.stride();
        let (mut next, mut batch_size) = (0, 32);
        while next < count && !span.is_whole() {
            let height = (count - next).min(batch_size.min(BATCH_WORDS.div_ceil(stride)) as u64) as usize;
            let mut batch = Matrix::zero(field, height, length);
            let task_rows = TASK_WORK.div_ceil(stride * (span.dimension() + 8));
            let tasks = batch.words_mut().chunks_mut(task_rows * stride).enumerate();
            let reduced = &span;
            outcomes(tasks.map(|(task, rows)| async move {
                for (row, index) in rows.chunks_exact_mut(stride).zip(next + (task * task_rows) as u64..) {
                    source(index, row);
                    reduced.reduce(row).await;
                }
            }))
            .await;
            let before = span.dimension();
            for row in batch.rows_mut() {
                span.insert(row).await;
            }
            // Rows that enlarge the span are inserted by one thread, so batches stay small while it grows.
            batch_size = if span.dimension() == before { (2 * batch_size).min(1 << 14) } else { 128 };
            next += height as u64;
        }
        span
    }

    pub async fn of_matrix(matrix: &Matrix) -> Self {
        let source = |index, row: &mut [u64]| row.copy_from_slice(matrix.row(index as usize));
        Self::span(matrix.field(), matrix.columns(), matrix.height() as u64, &source).await
    }

    /// The combinations of the rows that vanish on the first `width` columns, without those. 64 must divide `width`.
    pub async fn relations(mut matrix: Matrix, width: usize) -> Self {
        let (field, length) = (matrix.field().clone(), matrix.columns());
        let (mut span, mut relations) = (Self::zero(&field, length), Self::zero(&field, length - width));
        for row in matrix.rows_mut() {
            span.insert(row).await;
        }
        for (row, _) in span.rows().zip(span.pivot_columns()).filter(|&(_, pivot)| pivot >= width) {
            relations.insert(&mut row[field.layout().words(width)..].to_vec()).await;
        }
        relations
    }

    pub fn field(&self) -> &Field {
        self.rows.field()
    }

    pub fn length(&self) -> usize {
        self.rows.columns()
    }

    pub fn dimension(&self) -> usize {
        self.pivots.len()
    }

    pub fn is_whole(&self) -> bool {
        self.dimension() == self.length()
    }

    /// Row `i` of the echelon form.
    pub fn row(&self, i: usize) -> &[u64] {
        self.rows.row(self.pivots[i].1)
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[u64]> {
        self.pivots.iter().map(|&(_, row)| self.rows.row(row))
    }

    pub fn matrix(&self) -> Matrix {
        let mut matrix = Matrix::zero(self.field(), 0, self.length());
        self.rows().for_each(|row| matrix.push(row));
        matrix
    }

    pub fn pivot_columns(&self) -> Vec<usize> {
        self.pivots.iter().map(|&(column, _)| column).collect()
    }

    pub fn free_columns(&self) -> Vec<usize> {
        (0..self.length()).filter(|&column| !self.pivot_bits.holds(column)).collect()
    }

    /// Subtracts the member of the subspace that agrees with `row` on the pivot columns.
    pub async fn reduce(&self, row: &mut [u64]) {
        let (field, layout) = (self.field(), self.field().layout());
        // Over the small fields, even a whole matrix at the limit takes only milliseconds.
        if layout != Layout::Lanes || self.rows.words().len() <= STEP_WORDS {
            self.reduce_by_blocks(row);
            return spend(self.rows.words().len()).await;
        }
        let first_free = self.first_free_block();
        for &(column, source) in &self.pivots {
            let (start, factor) = (layout.block_start(first_free.max(column / 64)), field.neg(layout.get(row, column)));
            field.add_row(&mut row[start..], &self.rows.row(source)[start..], factor);
            spend(if factor.is_zero() { 1 } else { row.len() }).await;
        }
        row[..layout.block_start(first_free)].fill(0);
    }

    /// Leading blocks that hold only pivots come out of a reduction as zero, so they need no arithmetic.
    fn first_free_block(&self) -> usize {
        self.pivot_bits.iter().take_while(|&&bits| bits == u64::MAX).count()
    }

    fn reduce_by_blocks(&self, row: &mut [u64]) {
        let (field, layout) = (self.field(), self.field().layout());
        let first_free = self.first_free_block();
        let mut passed = 0;
        for (block, &bits) in self.pivot_bits.iter().enumerate().filter(|&(_, &bits)| bits != 0) {
            let start = layout.block_start(block.max(first_free));
            for bit in ones(layout.support(row, block) & bits) {
                let (column, source) = self.pivots[passed + (bits & ((1 << bit) - 1)).count_ones() as usize];
                let factor = if field.q() == 2 { Element::ONE } else { field.neg(layout.get(row, column)) };
                field.add_row(&mut row[start..], &self.rows.row(source)[start..], factor);
            }
            passed += bits.count_ones() as usize;
        }
        row[..layout.block_start(first_free)].fill(0);
    }

    /// Adds a row to the span. The row is overwritten.
    pub async fn insert(&mut self, row: &mut [u64]) {
        if row.iter().all(|&word| word == 0) {
            return;
        }
        self.reduce(row).await;
        let Some((column, leading)) = self.field().layout().entries(row).next() else { return };
        self.field().scale_row(row, self.field().inv(leading));
        self.rows.eliminate(row, column, column / 64).await;
        self.pivots.insert(self.pivots.partition_point(|&(pivot, _)| pivot < column), (column, self.dimension()));
        self.pivot_bits.include(column);
        self.rows.push(row);
    }

    /// Whether `word` passes every parity check of the subspace.
    pub async fn contains(&self, word: &[Element]) -> bool {
        let mut row = self.field().pack(word);
        self.reduce(&mut row).await;
        row.iter().all(|&word| word == 0)
    }

    /// With its positions in this order.
    pub async fn reordered(&self, order: &[usize]) -> Self {
        Self::of_matrix(&self.rows.select_columns(order).await).await
    }

    /// The dual, with its positions in reverse order. For the basis (I | A), the checks (−Aᵀ | I) are in echelon form
    /// when read backwards, so this takes no elimination.
    pub async fn reflected(&self) -> Self {
        let (field, last) = (self.field(), self.length() - 1);
        let pivots: Vec<usize> = self.free_columns().iter().rev().map(|column| last - column).collect();
        let mut checks = Matrix::zero(field, pivots.len(), self.length());
        for (check, &own) in pivots.iter().enumerate() {
            checks.set(check, own, Element::ONE);
            for &(pivot, row) in self.pivots.iter().take_while(|&&(pivot, _)| pivot < last - own) {
                checks.set(check, last - pivot, field.neg(self.rows.get(row, last - own)));
            }
            spend(1 + 4 * self.dimension()).await;
        }
        Self::in_echelon_form(pivots, checks)
    }

    /// The span of the entrywise products. Rows are paired in rounds in which each takes part once,
    /// so that a product that is the whole space shows early.
    pub async fn product(&self, other: &Self) -> Self {
        let (own, theirs) = (self.dimension() as u64, other.dimension() as u64);
        let rounds = if std::ptr::eq(self, other) { own / 2 + 1 } else { theirs };
        let source = |index: u64, row: &mut [u64]| {
            row.copy_from_slice(self.row((index % own) as usize));
            self.field().multiply_row(row, other.row(((index % own + index / own) % theirs) as usize));
        };
        Self::span(self.field(), self.length(), own * rounds, &source).await
    }
}

impl PartialEq for Subspace {
    fn eq(&self, other: &Self) -> bool {
        self.length() == other.length() && self.rows().eq(other.rows())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::FieldSize;
    use crate::base::pause::at_once;

    #[test]
    fn a_large_matrix_reduces_row_by_row_as_it_does_by_blocks() {
        let (field, mut rng) = (FieldSize::new(9).unwrap().field(), fastrand::Rng::with_seed(1));
        let mut random = |zeros: std::ops::Range<usize>| {
            let entry = |i| if zeros.contains(&i) { Element::ZERO } else { field.random(&mut rng) };
            field.pack(&(0..8000).map(entry).collect::<Vec<_>>())
        };
        let mut span = Subspace::zero(&field, 8000);
        (0..80).for_each(|_| at_once(span.insert(&mut random(70..200))));
        assert!(span.rows.words().len() > STEP_WORDS && span.first_free_block() == 1);
        let mut by_rows = random(0..0);
        let mut by_blocks = by_rows.clone();
        at_once(span.reduce(&mut by_rows));
        span.reduce_by_blocks(&mut by_blocks);
        assert_eq!(by_rows, by_blocks);
    }
}
