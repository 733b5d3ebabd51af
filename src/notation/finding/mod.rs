//! Where the matrices stand in a text of no fixed format. Their field is not known yet.

pub mod blocks;
pub mod brackets;
pub mod found;
pub mod labels;
pub mod latex;
pub mod line;
pub mod matrices;
pub mod rows;
pub mod table;
pub mod triples;
