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
//! A family's `Rule` describes that tree. Everything else here is written once, for any rule:
//!
//! | module | derives |
//! |---|---|
//! | `path` | a step from one leaf to the next |
//! | `ranks` | a leaf from its rank, and its rank from a leaf |
//! | `front` | the slice of items that a closure sees |
//! | `walk` | the general loop, which serves any items at any size |
//! | `nest` | a faster loop for cheap items, at the usual lengths |
//! | `array_walk` | the steps of `arrays`, whose length is a constant |

#[cfg(feature = "alloc")]
pub(crate) mod array_walk;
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
#[cfg(feature = "alloc")]
pub(crate) mod walk;
