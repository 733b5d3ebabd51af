//! Matrices as people keep them and as programs print them. `docs/reference/files.md` lists the forms.
//!
//! A text is first recognised, and then read by the rules of its format, each of which has a file here. What stands
//! around the entries goes through `heading.rs` and `calls.rs`, and what is passed over ends up in the notes.

mod alist;
mod blocks;
mod brackets;
mod calls;
mod choice;
mod claims;
mod dense;
mod doubts;
mod entries;
mod found;
mod free;
mod heading;
mod labels;
mod latex;
mod line;
mod market;
mod numpy;
mod qext;
mod reading;
mod shape;
mod sizes;
mod table;
mod text;
mod triples;
mod zip;

pub use alist::alist_text;
pub use claims::{Claims, Role};
pub use entries::Entries;
pub use market::market_text;
pub use numpy::{npy_text, npz_text};
pub use reading::{ReadMatrix, Wanted, check_start, matrix_of_rows, parse_matrix};
pub(super) use {brackets::parameters, calls::operation, sizes::sizes_in};
