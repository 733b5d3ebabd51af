//! Rank tests on sets of columns: the method for large fields, since its work does not grow with q.
//!
//! A lightest word that is sought is *minimal*: no word but its multiples has its support within that word's. Any
//! other is a sum of lighter ones, and one of those is sought too. So its support is a least set of dependent columns
//! of the parity checks, and its zeros are all the columns of the generator matrix in some hyperplane.
//!
//! Either way, choose independent columns from the left, and take each out of those after it. Two columns short of a
//! support, the last two are then proportional. One short of a hyperplane, so are all its other columns.

pub mod method;
pub mod walk;
