//! Finite fields, polynomials, packed matrices and roots of unity.

mod conway;
mod cyclotomic;
mod fast_polynomials;
mod field;
pub mod integers;
mod matrix;
mod packed;
mod polynomial;
mod products;
mod root;
mod simd;
mod space;
mod subfield;
mod subspace;
mod systematic;

pub use field::{Element, Field, FieldSize, weight};
pub use matrix::Matrix;
pub use packed::Layout;
pub use polynomial::Polynomial;
pub use root::{Root, RootSource, Traces};
pub use space::{Side, Space};
pub use subfield::Subfield;
pub use subspace::Subspace;
pub use systematic::{Echelon, Entry, Systematic, Term};
