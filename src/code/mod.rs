//! Cyclic and linear codes, their constructions, products and transformations.

pub mod checks;
mod construction;
mod cyclic;
mod evaluation;
mod families;
mod operations;
mod polynomials;
mod recognition;
mod space;
mod steps;

pub use construction::{Code, Construction, Extension};
pub use cyclic::CyclicCode;
pub use evaluation::{reed_muller_dimension, reed_solomon_word};
pub use polynomials::shifts;
pub use recognition::Shifts;
