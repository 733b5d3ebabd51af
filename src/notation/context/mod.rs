//! What a text says around its entries, and how that is held against the spec.

pub mod claims;
pub mod field_trail;
pub mod given_field;
pub mod naming;
pub mod symbols;
pub mod systems;
pub mod wanted;
