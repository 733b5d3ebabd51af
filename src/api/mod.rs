//! The specification of a code, and the requests and reports that users see.

mod algebra;
mod analysis;
mod build;
mod checks;
mod constructors;
mod design;
mod distance;
mod family;
mod fields;
mod input;
mod pictures;
mod rating;
mod request;
mod rivals;
mod spec;
mod value;

pub use algebra::*;
pub use analysis::*;
pub use checks::*;
pub use design::*;
pub use distance::*;
pub use family::*;
pub use input::Reading;
pub use pictures::*;
pub use rating::rating;
pub use request::{Receiver, dispatch};
pub use rivals::*;
pub use spec::{Input, Spec};
pub use value::Value;
