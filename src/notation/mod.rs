//! What people type in, and what other systems read. `docs/reference/files.md` lists the forms.

// Each module uses only those before it in this order, which rustfmt would not keep without the gaps.
mod scanning;

mod writing;

mod values;

mod context;

mod audit;

mod words;

mod formats;

mod finding;

mod free;

mod base_matrices;

mod glance;
mod matrix;

pub use base_matrices::reading::has_block_size;
pub use context::claims::{Claims, Hint, Role};
pub use context::given_field::GivenField;
pub use context::wanted::{ReadMatrix, Wanted};
pub use formats::encoding::decode;
pub use free::polynomial::PolynomialText;
pub use free::polynomial_doubts::Asked;
pub use glance::glance;
pub use matrix::{check_start, matrix_of_rows, parse_matrix};
pub use scanning::{Piece, after, before, is_among, pieces, spanning, without_comments};
pub use values::block::{block_text, parse_block};
pub use values::crc::CrcNotation;
pub use values::entries::{Entries, EntryForm};
pub use values::grid::{Cells, GridOf, grid_cells, read_grid};
pub use values::integer::parse_integer;
pub use values::polynomial::{element_of, parse_element, parse_quickly};
pub use values::set::{parse_positions, parse_set};
pub use words::{ReadWord, WordShape, parse_sequence};
pub use writing::export::{System, export_cyclic, export_linear, matrix_latex, matrix_text};
pub use writing::powers::PowerNames;
pub use writing::print::{
    abridged_polynomial, binomial_text, element_text, elements_hint, in_letter, integer_polynomial_text, lone_element,
    modulus_text, notation_in, other_modulus_text, polynomial_text, power_text,
};
pub use writing::sparse::{alist_text, market_text};
