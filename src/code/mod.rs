//! Cyclic and linear codes, their constructions, products and transformations.

mod basis;
pub mod checks;
mod construction;
mod cyclic;
mod evaluation;
mod families;
mod operations;
mod polynomials;

pub use construction::{Code, Construction, Extension};
pub use cyclic::CyclicCode;
pub use evaluation::reed_muller_dimension;
pub use polynomials::shifts;
