//! The requests and their reports, by topic.

pub mod design;
pub mod distance;
pub mod files;
pub mod link;
pub mod paper;
pub mod rating;
#[cfg(not(target_arch = "wasm32"))]
pub mod shards;
pub mod structure;
pub mod uses;
pub mod words;
