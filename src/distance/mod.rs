//! Minimum distances and weight distributions: bounds with their reasons, light words and enumeration.

mod affine;
mod bound;
mod ceilings;
mod divisibility;
mod enumeration;
pub mod kernel;
mod light_words;
mod lower;
mod macwilliams;
mod narrowing;
mod patterns;
mod plan;
mod rating;
mod symmetry;
mod systematic;
mod upper;
mod weights;

pub use bound::{Bound, Certificate, Interval};
pub use ceilings::singleton_like;
pub use lower::{bch_bound, extended_bch_bound};
pub use narrowing::{Distance, narrow, narrowing};
pub use rating::{Rating, TableEntry, Verdict, rate};
pub use weights::weight_distribution;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
