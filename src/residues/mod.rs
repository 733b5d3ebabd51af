//! Subsets of Z/nZ: cyclotomic cosets, sumsets and runs.

mod convolution;
mod cosets;
mod runs;
mod set;
mod sumset;

pub use cosets::Modulus;
pub use runs::{LongestRun, Run};
pub use set::ResidueSet;
