//! Upper bounds that need no search.

pub mod brouwer;
pub mod ceilings;
pub mod formulas;
pub mod rating;
