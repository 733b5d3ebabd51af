//! Designing codes: the best cyclic code for a square distance, the frontier of a length, the shortest code for given
//! needs, and the best CSS-T pair.

mod best_cyclic;
mod by_distance;
mod by_words;
mod clique;
mod css_t;
mod examiner;
mod exhaustive;
mod flats;
mod frontier;
mod guess;
mod known;
mod landscape;
mod pieces;
mod recipe;
mod rivals;
mod shortest;
mod sieve;
mod tabu;
mod walk;

pub use best_cyclic::{Goal, best_cyclic, square_distance};
pub use by_distance::{best_by_distance, frontier_by_distance};
pub use css_t::{CssTPair, PairSearch};
pub use frontier::{Point, frontier, improve};
pub use landscape::Landscape;
pub use pieces::{Base, Blueprint, Needs, Part, Piece};
pub use recipe::{Operation, Parameters};
pub use rivals::{RivalCode, RivalEntry, rivals};
pub use shortest::shortest;
