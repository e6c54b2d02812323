//! What a family must state, and all that follows from it.
//!
//! A family is a tree. Its root is the empty prefix, a child adds one item to its parent, and the
//! leaves are the arrangements, in dictionary order. This is `Subsets(2)` of four items, with each
//! item written as its index:
//!
//! ```text
//!        .
//!    /   |   \
//!   0    1    2
//! / | \  | \  |
//! 1 2 3  2 3  3      01 02 03 12 13 23
//! ```
//!
//! A family describes that tree by three traits, which together make a `Tree`:
//!
//! | trait | states |
//! |---|---|
//! | `Rule` | which indices may follow a prefix |
//! | `Counts` | how many leaves lie under a prefix |
//! | `Tuning` | optional hints that make the loops faster |
//!
//! Everything else here is written once, for any tree:
//!
//! | module | derives |
//! |---|---|
//! | `path` | a step from one leaf to the next |
//! | `ranks` | a leaf from its rank, and its rank from a leaf |
//! | `front` | the slice of items that a closure sees |
//! | `walk` | the general loop, which serves any items at any size |
//! | `nest` | a faster loop for cheap items, at the usual lengths |
//! | `skipping` | the same for a family that arranges all its items, from a table |
//! | `array_walk` | the steps of `arrays`, whose length is a constant |

#[cfg(feature = "alloc")]
pub(crate) mod array_walk;
pub(crate) mod counts;
pub(crate) mod five;
pub(crate) mod front;
pub(crate) mod index_set;
#[cfg(feature = "alloc")]
mod nest;
#[cfg(feature = "alloc")]
pub(crate) mod path;
#[cfg(feature = "alloc")]
pub(crate) mod ranks;
pub(crate) mod relative;
pub(crate) mod rule;
#[cfg(feature = "alloc")]
pub(crate) mod skipping;
pub(crate) mod tuning;
#[cfg(feature = "alloc")]
pub(crate) mod walk;
