//! Pruned search: a depth-first walk through a tree of prefixes, which skips the subtrees that the
//! user's closure rules out.
//!
//! ```text
//! search(prefix, state):
//!     for child in children(prefix):
//!         if let Some(next) = closure(prefix + child, state):
//!             search(prefix + child, next)
//! ```
//!
//! `slice` is that recursion, for the function `search`. `stack` is the same with its stack on the
//! heap, for `Arrangements`, and `threads` shares such a stack out. Both leave the depths near the
//! leaves to `last_depths`.

#[cfg(feature = "alloc")]
pub(crate) mod edges;
#[cfg(feature = "rayon")]
pub(crate) mod incumbent;
mod last_depths;
pub(crate) mod slice;
#[cfg(feature = "alloc")]
pub(crate) mod stack;
#[cfg(feature = "rayon")]
pub(crate) mod threads;
#[cfg(feature = "alloc")]
pub(crate) mod trees;
pub(crate) mod verdict;
