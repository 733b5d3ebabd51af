//! The search in one matrix: hunts and proofs take turns until the two ends meet.

pub mod budget;
pub mod contender;
pub mod distance;
pub mod narrowing;
mod record;
pub mod schedule;
