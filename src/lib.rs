//! Cyclic error-correcting codes and their Schur squares, after I. Cascudo, *On Squares of Cyclic Codes*,
//! IEEE Transactions on Information Theory, DOI 10.1109/TIT.2018.2867873. Statement numbers are that paper's.
//!
//! A code is described by a [`Spec`]. Each function takes one and returns a [`Job`], which can be run to its
//! end, for a time, or slice by slice.
//!
//! ```
//! use cyclic_squares::{Spec, analyze, distance};
//! use std::time::Duration;
//!
//! let code = Spec::bch(2, 63, 27, 1);
//! assert_eq!(analyze(&code).finish()?.dimension, 10);
//!
//! let square = distance(&code.square(), 0).within(Duration::from_secs(60))?;
//! assert_eq!((square.lower, square.exact), (Some(9), true));
//! # Ok::<(), cyclic_squares::Error>(())
//! ```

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

pub use algebra::{Element, RootSource};
pub use api::*;
pub use base::error::{Changes, Error, ErrorCode, Offer, Place, Result};
pub use base::job::{Job, Stage};
pub use diagram::{
    Cell, CosetDetail, CosetList, CosetSummary, CosetSums, GraphDiagram, Strip, SumPair, Toggle, View, Walk,
};
pub use distance::{Bound, Certificate, Distance, Interval, Rating, TableEntry, Verdict};
pub use notation::CrcNotation;
pub use num_bigint::BigUint;
pub use residues::Run;
