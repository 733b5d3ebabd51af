//! From whatever a person types for a code to the specs that it could mean. `docs/reference/names.md` has examples.
//!
//! ```text
//! text       = link | JSON | matrix | name
//! name       = {step} (example | {item})           items and steps may stand in any order
//! step       = "extended" | "punctured" | "shortened" | "dual" | "square"
//! example    = its label, or words and numbers from that
//! item       = family | number | parameter | field | polynomial | filler
//! family     = "BCH" | "RS" | "Reed–Solomon" | "Golay" | …         the table of `families.rs`
//! number     = digits ["^" digits ["-" "1"]]                       its family says which parameter it is
//! parameter  = ("n" | "length" | "k" | "d" | "t" | …) ["="] number | number "errors"
//! field      = ("q" | "GF" | "F") number | "_" number | "binary" | "ternary" | "quaternary" | number "-ary"
//! polynomial = [("g" | "h") ["(x)"] "="] a sum or a literal
//! filler     = "code" | "over" | "of" | a bracket | a comma | …
//! ```
//!
//! It runs on each keystroke, so nothing here builds a code: lengths and dimensions come from formulas and cosets.

// Each module uses only those before it in this order, which rustfmt would not keep without the gaps.
pub mod document;
pub mod meaning;
mod parameters;

mod examples;
mod members;
mod query;
mod steps;

mod families;
mod polynomials;

mod matching;

mod suggestions;

pub mod look_up;
