//! What people type in, and what other systems read.

mod cells;
mod encoding;
mod export;
mod integer;
mod labels;
mod matrix;
mod polynomial;
mod powers;
mod print;
mod rows;
mod set;
mod tokens;
mod word;

pub use encoding::decode;
pub use export::{System, export_cyclic, export_linear, matrix_latex, matrix_text};
pub use integer::parse_integer;
pub use matrix::{Entries, parse_matrix};
pub use polynomial::{element_of, parse_element, parse_polynomial};
pub use powers::PowerNames;
pub use print::{
    abridged_polynomial, binomial_text, element_text, elements_hint, in_letter, integer_polynomial_text,
    polynomial_text, power_text,
};
pub use set::parse_set;
pub use word::WordShape;
