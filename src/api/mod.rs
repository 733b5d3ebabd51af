//! The specification of a code, and the requests and reports that users see.

// Each module uses only those before it in this order, which rustfmt would not keep without the gaps.
pub(crate) mod values;

mod spec;

mod reading;

mod building;

mod requests;

mod linear_code;
pub(crate) mod names;

pub(crate) mod untyped;

pub use linear_code::{built::LinearCode, field::FiniteField};
pub use names::{look_up::look_up, meaning::Meaning};
pub use reading::account::Reading;
#[cfg(not(target_arch = "wasm32"))]
pub use requests::shards::RuleOut;
pub use requests::{
    design::*, distance::*, files::decode, link::*, paper::*, rating::rating, structure::*, uses::*, words::*,
};
pub use spec::definition::Spec;
pub use values::blocks::{BlockSize, Blocks};
pub use values::input::{Constant, Input, Word};
