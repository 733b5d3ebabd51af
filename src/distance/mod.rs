//! Minimum distances and weight distributions: bounds with their reasons, light words, and two searches that prove.

mod affine;
mod bound;
mod brouwer_zimmermann;
mod budget;
mod ceilings;
mod chen;
mod contender;
mod count;
mod cycle_lemma;
mod divisibility;
mod enumeration;
mod heavy_word;
mod kernel;
mod lanes;
mod light_words;
mod lower;
mod macwilliams;
mod narrowing;
mod parts;
mod patterns;
mod plan;
mod quarry;
mod rating;
mod rounds;
mod symmetry;
mod syndromes;
mod upper;
mod weights;

pub use bound::{Bound, Certificate, Interval};
pub use ceilings::singleton_like;
pub use contender::{Contender, advance_either};
pub use count::count_words;
pub use heavy_word::heaviest_within;
pub use lower::{bch_bound, extended_bch_bound, lower_bound, spectrum_bound};
pub use narrowing::{Distance, Sought, narrow, narrowing};
pub use rating::{Rating, TableEntry, Verdict, rate};
pub use weights::weight_distribution;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
