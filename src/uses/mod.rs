//! What squares are for: multiplying shared secrets, and quantum codes.

mod css_t;
mod maximal;
mod secrets;

pub use css_t::{Violation, violation};
pub use maximal::further_rows;
pub use secrets::{recombination, share, word_for_secret};
