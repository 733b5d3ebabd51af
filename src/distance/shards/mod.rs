//! One proof on many machines, with no contact between them.
//!
//! Each shard works out the same steps and deals their tasks in the same way, and runs its own. A merge works out the
//! steps once more, and holds the accounts of all shards together against each plan.

mod course;
pub mod loads;
pub mod merge;
pub mod plan;
pub mod shard;
