//! What a code is: its parameters, polynomials, matrices and pictures, and the codes of its length.

pub(crate) mod algebra;
pub(crate) mod analysis;
pub(crate) mod circulants;
pub(crate) mod elements;
pub(crate) mod field_table;
pub(crate) mod length;
pub(crate) mod pictures;
pub(crate) mod properties;

pub use algebra::*;
pub use analysis::*;
pub use circulants::*;
pub use elements::*;
pub use field_table::*;
pub use length::*;
pub use pictures::*;
pub use properties::*;
