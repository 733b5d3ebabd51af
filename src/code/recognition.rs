//! The way back from a matrix to a cyclic code, or to one that shifts preserve in part.

use super::{Code, Construction as C, CyclicCode};
use crate::algebra::{Echelon, Element, Polynomial, Root};
use crate::base::error::Result;
use crate::base::{limits, pause::spend};
use crate::residues::{Modulus, ResidueSet};

/// The shifts that take the words of a code to words of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shifts {
    None,
    /// Those that move no non-zero entry past an end: the words are the multiples of a polynomial.
    Sliding,
    /// All, where an entry that comes round is multiplied by this constant.
    Rotating(Element),
}

impl Shifts {
    /// For a code that is neither zero nor the whole space.
    pub async fn of(code: &Echelon) -> Self {
        let (field, rest, last) = (code.field(), &code.rest, code.dimension() - 1);
        let (layout, end) = (field.layout(), code.redundant.len() - 1);
        if code.information[last] != last || rest.get(last, end).is_zero() {
            return Self::None;
        }
        // A row moved one to the left, less the word that agrees with that on the information set.
        let excess = |row: usize| {
            let mut moved = vec![0; rest.stride()];
            (1..=end).for_each(|column| layout.set(&mut moved, column - 1, rest.get(row, column)));
            field.add_row(&mut moved, rest.row(last), field.neg(rest.get(row, 0)));
            if row > 0 {
                field.add_row(&mut moved, rest.row(row - 1), field.neg(Element::ONE));
            }
            moved
        };
        for row in 1..=last {
            if layout.weight(&excess(row)) > 0 {
                return Self::None;
            }
            spend(64 + end).await;
        }
        match layout.entries(&excess(0)).next() {
            Some((column, entry)) if column == end => Self::Rotating(field.neg(field.inv(entry))),
            _ => Self::Sliding,
        }
    }

    /// Those that both codes have.
    pub fn shared_with(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::None, _) | (_, Self::None) => Self::None,
            _ => Self::Sliding,
        }
    }
}

impl Code {
    /// The same code, marked as cyclic if its matrix is within the limits and shows it to be.
    /// Its sets are then in terms of `root`, or of the standard one.
    pub async fn recognised(self, root: Option<Root>) -> Result<Self> {
        let by_formula = matches!(self.construction, C::Cyclic(..) | C::ReedSolomon | C::ReedMuller { .. });
        let Ok(modulus) = Modulus::new(self.size, self.length as u64) else { return Ok(self) };
        if by_formula || self.length as u64 > limits::POLYNOMIAL_LENGTH {
            return Ok(self);
        }
        let Some(g) = self.generator_by_matrix().await.ok().flatten() else { return Ok(self) };
        let any = CyclicCode::new(modulus, ResidueSet::empty(modulus.n));
        let cyclic = root.into_iter().fold(any, CyclicCode::with_root).generated_by(&g).await?;
        Ok(Self::of_cyclic(cyclic, Some(self).filter(|code| !matches!(code.construction, C::Matrix))))
    }

    /// g, if the matrix is closed under the cyclic shift. Its last row in echelon form is then x^(dimension − 1)·g.
    pub async fn generator_by_matrix(&self) -> Result<Option<Polynomial>> {
        let space = self.space().await?;
        let (field, n, dimension) = (space.field(), self.length, space.dimension());
        if dimension == 0 || dimension == n {
            return Ok(Some(if dimension == 0 { Polynomial::unity(field, n) } else { Polynomial::one(field) }));
        }
        let echelon = space.echelon().await?;
        Ok((Shifts::of(&echelon).await == Shifts::Rotating(Element::ONE)).then(|| {
            let tail = field.unpack(echelon.rest.row(dimension - 1), n - dimension);
            Polynomial::new(field, [Element::ONE].into_iter().chain(tail).collect()).monic()
        }))
    }
}
