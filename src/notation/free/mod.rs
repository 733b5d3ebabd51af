//! Reads a matrix or a polynomial out of a script, a session, or what somebody has typed.

pub mod calls;
pub mod choice;
pub mod dense;
pub mod heading;
pub mod margins;
pub mod matrix;
pub mod polynomial;
pub mod shape;
pub mod statement;
