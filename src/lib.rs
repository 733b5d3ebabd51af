//! Cyclic error-correcting codes and their Schur squares, after I. Cascudo, *On Squares of Cyclic Codes*,
//! IEEE Transactions on Information Theory, DOI 10.1109/TIT.2018.2867873. Statement numbers are that paper's.
//!
//! A [`LinearCode`] is built once, and has methods. Whatever can take long returns a [`Job`], which can be run to its
//! end, for a time, or slice by slice.
//!
//! ```
//! use cyclic_squares::{BigUint, LinearCode};
//! use std::time::Duration;
//!
//! let code = LinearCode::bch(2, 63, 27, 1)?;
//! assert_eq!(code.dimension(), 10);
//! assert_eq!(code.weights().finish()?.iter().sum::<BigUint>(), BigUint::from(1024u32));
//!
//! let found = code.square()?.distance(0).within(Duration::from_secs(60))?;
//! assert_eq!((found.lower, found.exact), (Some(9), true));
//! # Ok::<(), cyclic_squares::Error>(())
//! ```
//!
//! A [`Spec`] describes a code as plain data, in the JSON of the JavaScript API. The free functions are that API's
//! methods: [`analyze`] and its like build their spec anew, and searches such as [`best_cyclic`] and [`shortest`]
//! answer with specs, which [`LinearCode::new`] builds.

// Each module uses only those before it in this order, which rustfmt would not keep without the gaps.
mod base;

mod algebra;

mod residues;

mod restricted;

mod code;

mod distance;

mod search;

mod uses;

mod words;

mod notation;

mod diagram;

mod api;

#[cfg(target_arch = "wasm32")]
pub mod wasm;

/// Requests by the names that they have in JavaScript, for a shell or a binding to another language.
pub mod untyped {
    pub use crate::api::names::document::Document;
    pub use crate::api::untyped::request::{Receiver, dispatch};
    pub use crate::api::values::value::Value;
}

// These paths are public too. The mark tells checks of compatibility so, and warns nobody.
#[doc(hidden)]
#[deprecated = "they are documented in `untyped`"]
pub use untyped::{Receiver, Value, dispatch};

pub use algebra::{Element, RootSource};
pub use api::*;
pub use base::doubt::Doubt;
pub use base::elements::ElementNotation;
pub use base::error::{Changes, Error, ErrorCode, Offer, Place, Result};
pub use base::job::{Job, Stage};
pub use base::ledger::Checkpoint;
#[cfg(not(target_arch = "wasm32"))]
pub use base::processor::instructions;
pub use base::resources::Resources;
pub use diagram::{
    Cell, Circulant, CosetDetail, CosetList, CosetSummary, CosetSums, GraphDiagram, Strip, SumPair, Toggle, View, Walk,
};
pub use distance::{Bound, Certificate, Distance, Interval, Rating, TableEntry, Verdict};
#[cfg(not(target_arch = "wasm32"))]
pub use distance::{ProofPlan, Shard, ShardStep};
pub use notation::{CrcNotation, EntryForm};
pub use num_bigint::BigUint;
pub use residues::Run;
