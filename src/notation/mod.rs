//! What people type in, and what other systems read.

mod cells;
mod comments;
mod crc;
mod element;
mod encoding;
mod export;
mod integer;
mod layout;
mod literal;
mod matrices;
mod modulus;
mod naming;
mod namings;
mod polynomial;
mod powers;
mod print;
mod prompt;
mod scan;
mod script;
mod set;
mod statement;
mod tokens;
mod variable;
mod words;

pub use crc::CrcNotation;
pub use encoding::decode;
pub use export::{System, export_cyclic, export_linear, matrix_latex, matrix_text};
pub use integer::parse_integer;
pub use matrices::{
    Claims, Entries, ReadMatrix, Role, Wanted, alist_text, check_start, market_text, matrix_of_rows, parse_matrix,
};
pub use modulus::GivenField;
pub use polynomial::{element_of, parse_element};
pub use powers::PowerNames;
pub use print::{
    abridged_polynomial, binomial_text, element_text, elements_hint, in_letter, integer_polynomial_text, modulus_text,
    other_modulus_text, polynomial_text, power_text,
};
pub use script::PolynomialText;
pub use set::{parse_positions, parse_set};
pub use words::{ReadWord, WordShape, parse_sequence};
