//! What every layer shares: refusals, limits, bit sets, and long computations that can be paused.

pub mod bits;
pub mod bulk;
pub mod doubt;
pub mod elements;
pub mod error;
pub mod fingerprint;
pub mod job;
pub mod ledger;
pub mod limits;
pub mod order;
pub mod parallel;
pub mod pause;
pub mod processor;
pub mod recent;
pub mod resources;
pub mod text;
