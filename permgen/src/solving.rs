//! The types of [`Arrangements::solver`](crate::Arrangements::solver).
//!
//! Needs the feature `alloc`.
//!
//! They are not at the crate's root, where names as common as `Solution` would clash with a user's
//! own. A program needs to name one only to write a closure as a function.

pub use crate::arrangements::solver::{Solution, Solver};
pub use crate::merge::dominance::{CompareStates, Dominance, Equality};
pub use crate::merge::rest::{Rest, RestIter};
pub use crate::merge::watch::Progress;
