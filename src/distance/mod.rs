//! Minimum distances and weight distributions: bounds with their reasons, light words, and the searches that prove.

// Each module uses only those before it in this order, which rustfmt would not keep without the gaps.
mod affine;
mod bound;
mod kernels;
mod quarry;
mod transitive;

mod hunts;
mod lower;
mod proofs;
mod upper;

mod rounds;

mod recipes;

mod counting;
mod whole;

#[cfg(not(target_arch = "wasm32"))]
mod shards;

pub use bound::{Bound, Certificate};
pub use counting::{distribution::weight_distribution, one_weight::count_words};
pub use hunts::heavy_word::heaviest_within;
pub use lower::bch::{bch_bound, extended_bch_bound, spectrum_bound};
pub use quarry::{Sought, claim};
pub use recipes::{interval::Interval, walk::lower_bound};
pub use rounds::contender::{Contender, advance_either};
pub use rounds::distance::Distance;
#[cfg(not(target_arch = "wasm32"))]
pub use shards::{merge::merge, plan::ProofPlan, shard::Shard, shard::ShardStep};
pub use upper::brouwer::TableEntry;
pub use upper::ceilings::singleton_like;
pub use upper::rating::{Rating, Verdict, rate};
pub use whole::narrow::{narrow, narrowing};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
