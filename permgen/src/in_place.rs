//! What the families' methods with no allocator share.
//!
//! A rule keeps a state for each position, which takes memory. So a family that works without an
//! allocator also has a `Mover`, which steps by exchanging the items of the caller's slice.

pub(crate) mod labels;
pub(crate) mod loops;
pub(crate) mod mover;
pub(crate) mod selection;
#[cfg(feature = "alloc")]
pub(crate) mod walk;
