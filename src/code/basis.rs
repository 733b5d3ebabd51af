//! The matrix of a code, by linear algebra, and the way back from a matrix to a cyclic code.

use super::{Code, Construction as C, CyclicCode, evaluation};
use crate::algebra::{Element, Matrix, Polynomial, Root, Subspace};
use crate::base::error::{Result, too_large};
use crate::base::job::Pending;
use crate::base::pause::checkpoint;
use crate::base::{bulk, limits};
use crate::residues::{Modulus, ResidueSet};

impl Code {
    pub async fn dimension(&self) -> Result<usize> {
        match self.known_dimension() {
            Some(dimension) => Ok(dimension),
            None => Ok(self.basis().await?.dimension()),
        }
    }

    /// The code as a subspace. Refuses before any work if a matrix on the way is sure to be too large.
    pub async fn basis(&self) -> Result<&Subspace> {
        self.check_size()?;
        self.computed_basis().await
    }

    pub fn check_size(&self) -> Result<()> {
        if self.bits_needed()? > limits::SPEC_BITS {
            return Err(too_large!(
                "spec",
                "The matrices of these steps take more than {} MiB together. Use fewer steps or smaller codes.",
                limits::SPEC_BITS >> 23
            ));
        }
        Ok(())
    }

    fn bits_needed(&self) -> Result<u64> {
        if self.known_basis().is_some() {
            return Ok(0);
        }
        let (field, parts) = self.field_and_parts();
        // The rank of a product is known only once it is computed, so its largest possible one counts.
        let settled = parts.iter().all(|part| part.known_dimension().is_some());
        let rows = if settled { self.most() } else { self.least() };
        Matrix::check_shape(self.size, rows, self.length, field)?;
        if let C::SubfieldSubcode(of) = &self.construction {
            Matrix::check_shape(of.size, of.length, of.length, field)?;
        }
        parts.iter().try_fold(Matrix::bits(self.size, rows, self.length), |bits, part| Ok(bits + part.bits_needed()?))
    }

    /// The field of the spec that sets this code's size, and the codes whose matrices it is made from.
    fn field_and_parts(&self) -> (&'static str, Vec<&Code>) {
        match &self.construction {
            C::Cyclic(..) | C::ReedSolomon => ("n", vec![]),
            C::ReedMuller { .. } => ("k", vec![]),
            C::Matrix => ("rows", vec![]),
            C::Repeat(of, _) | C::Reordered(of, _) | C::Shorten(of, _) | C::Puncture(of, _) => ("count", vec![of]),
            C::Concatenated(of, _) => ("s", vec![of]),
            C::Power(of, _) | C::Dual(of) | C::Extend(of, _) | C::SubfieldSubcode(of) => ("of", vec![of]),
            C::Product(a, b) | C::Sum(a, b) | C::DirectSum(a, b) | C::UPlusV(a, b) => ("right", vec![a, b]),
        }
    }

    fn computed_basis(&self) -> Pending<'_, Result<&Subspace>> {
        Box::pin(async move {
            if let Some(basis) = self.known_basis() {
                return Ok(basis);
            }
            let (field, parts) = self.field_and_parts();
            let mut bases = Vec::new();
            for part in parts {
                bases.push(part.computed_basis().await?);
            }
            Matrix::check_shape(self.size, self.most().min(self.rows_from(&bases).await), self.length, field)?;
            bulk::declare(self.length as u64).await;
            let basis = self.basis_from(&bases).await?;
            Ok(self.basis.get_or_init(|| basis))
        })
    }

    /// The most rows that this code can have, now that the dimensions of its parts are known.
    async fn rows_from(&self, parts: &[&Subspace]) -> usize {
        match (&self.construction, parts) {
            (C::Power(of, exponent), _) => of.power(*exponent).await.most(),
            (C::Product(..), [a, b]) => a.dimension().saturating_mul(b.dimension()),
            (C::Dual(_), [of]) => self.length - of.dimension(),
            (C::Concatenated(_, s), [of]) => (2 * s + 1) * of.dimension(),
            (_, []) => self.most(),
            _ => parts.iter().map(|part| part.dimension()).sum(),
        }
    }

    async fn basis_from(&self, parts: &[&Subspace]) -> Result<Subspace> {
        let n = self.length;
        let first = || parts[0];
        Ok(match &self.construction {
            C::Cyclic(cyclic, _) => cyclic.systematic_basis().await?,
            C::ReedSolomon => evaluation::reed_solomon(self.size, n, self.most()).await,
            C::ReedMuller { r, k } => evaluation::reed_muller(*r, *k).await,
            C::Matrix => unreachable!("a matrix has its basis from the start"),
            C::Product(..) => first().product(parts[1]).await,
            C::Power(_, exponent) => power(first(), *exponent).await,
            C::Dual(_) => first().dual().await,
            C::Concatenated(..) => evaluation::concatenated(first(), &self.size.field()).await,
            C::SubfieldSubcode(_) => evaluation::subfield_subcode(first(), &self.size.field()).await,
            C::Reordered(_, front) => {
                let order: Vec<usize> =
                    front.iter().copied().chain(ResidueSet::of(n, front.iter().copied()).complement().iter()).collect();
                Subspace::of_matrix(&first().matrix().select_columns(&order).await).await
            }
            C::Extend(..) => extended(first()).await,
            C::Sum(..) => pasted(n, &[Block::at(first(), 0), Block::at(parts[1], 0)]).await,
            C::DirectSum(of, _) => pasted(n, &[Block::at(first(), 0), Block::at(parts[1], of.length)]).await,
            C::UPlusV(..) => {
                pasted(n, &[Block::at(parts[1], n / 2), Block { copies: 2, ..Block::at(first(), 0) }]).await
            }
            C::Repeat(_, count) => pasted(n, &[Block { copies: *count, ..Block::at(first(), 0) }]).await,
            C::Puncture(..) => pasted(n, &[Block::at(first(), 0)]).await,
            C::Shorten(_, count) => pasted(n, &[Block { shortened: *count, ..Block::at(first(), 0) }]).await,
        })
    }

    /// The same code, marked as cyclic if its matrix is within the limits and shows it to be.
    /// Its sets are then in terms of `root`, or of the standard one.
    pub async fn recognised(self, root: Option<Root>) -> Result<Self> {
        let by_formula = matches!(self.construction, C::Cyclic(..) | C::ReedSolomon | C::ReedMuller { .. });
        let modulus = Modulus::new(self.size, self.length as u64)
            .ok()
            .filter(|_| !by_formula && self.length as u64 <= limits::POLYNOMIAL_LENGTH);
        let Some(modulus) = modulus else { return Ok(self) };
        let Ok(basis) = self.basis().await else { return Ok(self) };
        let Some(g) = generator_polynomial(basis).await else { return Ok(self) };
        let any = CyclicCode::new(modulus, ResidueSet::empty(modulus.n));
        let cyclic = root.into_iter().fold(any, CyclicCode::with_root).generated_by(&g).await?;
        Ok(Self::of_cyclic(cyclic, Some(self).filter(|code| !matches!(code.construction, C::Matrix))))
    }
}

/// g, if the subspace is closed under the shift. Its last row in echelon form is then x^(dimension − 1)·g.
async fn generator_polynomial(basis: &Subspace) -> Option<Polynomial> {
    let (field, n) = (basis.field(), basis.length());
    let Some(last) = basis.rows().next_back() else { return Some(Polynomial::unity(field, n)) };
    for row in basis.rows() {
        let mut word = field.unpack(row, n);
        word.rotate_right(1);
        if !basis.contains(&word).await {
            return None;
        }
        checkpoint().await;
    }
    Some(Polynomial::new(field, field.unpack(last, n).split_off(basis.dimension() - 1)))
}

async fn power(base: &Subspace, exponent: usize) -> Subspace {
    let mut power = base.clone();
    for bit in (0..exponent.ilog2()).rev() {
        power = power.product(&power).await;
        if exponent >> bit & 1 == 1 {
            power = power.product(base).await;
        }
    }
    power
}

async fn extended(basis: &Subspace) -> Subspace {
    let (field, layout, n) = (basis.field(), basis.field().layout(), basis.length());
    let row = |index: u64, row: &mut [u64]| {
        let source = basis.row(index as usize);
        row[..source.len()].copy_from_slice(source);
        layout.set(row, n, layout.entries(source).fold(Element::ZERO, |sum, (_, entry)| field.sub(sum, entry)));
    };
    Subspace::span(field, n + 1, basis.dimension() as u64, &row).await
}

/// The rows of a basis, to be written side by side into a longer or shorter row.
struct Block<'a> {
    basis: &'a Subspace,
    start: usize,
    copies: usize,
    /// Leading positions that are cut off, along with the rows that have their pivots there.
    shortened: usize,
}

impl<'a> Block<'a> {
    fn at(basis: &'a Subspace, start: usize) -> Self {
        Self { basis, start, copies: 1, shortened: 0 }
    }
}

async fn pasted(length: usize, blocks: &[Block<'_>]) -> Subspace {
    let field = blocks[0].basis.field();
    let mut rows = Vec::new();
    for block in blocks {
        let kept = block.basis.rows().zip(block.basis.pivot_columns()).filter(|&(_, pivot)| pivot >= block.shortened);
        rows.extend(kept.map(|(row, _)| (row, block)));
    }
    let row = |index: u64, row: &mut [u64]| {
        let (source, block) = rows[index as usize];
        for (column, entry) in field.layout().entries(source) {
            let places = (block.start + column - block.shortened..length).step_by(block.basis.length());
            places.take(block.copies).for_each(|place| field.layout().set(row, place, entry));
        }
    };
    Subspace::span(field, length, rows.len() as u64, &row).await
}
