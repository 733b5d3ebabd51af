//! Files of a fixed format.

pub mod alist;
pub mod encoding;
pub mod market;
pub mod numpy;
pub mod qext;
pub mod zip;
