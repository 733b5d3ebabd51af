//! Reads a matrix or a polynomial out of a script, a session, or what somebody has typed.

pub mod catalogue;
pub mod choice;
pub mod dense;
pub mod effects;
pub mod heading;
pub mod listed;
pub mod margins;
pub mod matrix;
pub mod polynomial;
pub mod polynomial_doubts;
pub mod shape;
pub mod statement;
