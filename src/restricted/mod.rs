//! Restricted weights (Cascudo, Section 5): the sets W, their maxima B and B̂, and the graph that counts them.

mod counts;
mod graph;
mod rule;

pub use counts::WalkCounts;
pub use graph::Graph;
pub use rule::Rule;
