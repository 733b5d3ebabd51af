//! Designing codes: the best cyclic code for a square distance, the frontier of a length, and the shortest code for given needs.

mod best_cyclic;
mod clique;
mod exhaustive;
mod flats;
mod frontier;
mod guess;
mod known;
mod landscape;
mod pieces;
mod rivals;
mod shortest;
mod tabu;

pub use best_cyclic::{Goal, best_cyclic, square_distance};
pub use frontier::{Point, frontier, improve};
pub use landscape::Landscape;
pub use pieces::{Base, Design, Needs, Part};
pub use rivals::{Rival, RivalCode, rivals};
pub use shortest::shortest;
