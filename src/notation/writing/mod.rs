//! Values and codes as text for people and for other systems.

pub mod export;
pub mod powers;
pub mod print;
pub mod sparse;
