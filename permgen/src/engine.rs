//! What all sequences share. It uses nothing else in this crate.
//!
//! Each method that visits everything is this loop, where a `Walk` supplies the steps and a
//! `Consumer` keeps the results:
//!
//! ```text
//! walk.seek(first)
//! for rank in first..=last:
//!     consumer.consume(closure, arrangement, rank)
//!     walk.step()
//! ```
//!
//! The rest makes that fast. A walk hands whole runs of arrangements to an inner loop of constant
//! length (`inner_loop`, `kernels`), and `threads` cuts the ranks into parts.

pub(crate) mod inner_loop;
pub(crate) mod lengths;
#[cfg(feature = "alloc")]
pub(crate) mod ranking;
pub(crate) mod remaining;
#[cfg(feature = "rayon")]
pub(crate) mod shared_list;
#[cfg(feature = "rayon")]
pub(crate) mod threads;
#[cfg(feature = "alloc")]
pub(crate) mod traversal;
pub(crate) mod walk;

/// What each method keeps of the arrangements: the best, the first match, a sum.
pub(crate) mod consumers {
    pub(crate) mod best;
    pub(crate) mod consumer;
    pub(crate) mod first;
    pub(crate) mod fold;
    #[cfg(feature = "alloc")]
    pub(crate) mod sieve;
    #[cfg(feature = "alloc")]
    pub(crate) mod ties;
    #[cfg(feature = "alloc")]
    pub(crate) mod top;
}

/// The generator's unrolled code, and the loop that runs it on the items in place.
pub(crate) mod kernels {
    pub(crate) mod drive;
    pub(crate) mod in_place;
    pub(crate) mod kernel;
    pub(crate) mod moves;
    pub(crate) mod registers;
    pub(crate) mod step;
    pub(crate) mod unrolled;
}

/// Counting formulas, moving items, ranges of ranks, and how a closure stops a loop.
pub(crate) mod basics {
    pub(crate) mod counting;
    pub(crate) mod flow;
    pub(crate) mod items;
    pub(crate) mod span;
    pub(crate) mod successor;
}

/// What only persuades LLVM. Without it the loops would be slower, but right.
pub(crate) mod llvm {
    pub(crate) mod apart;
    pub(crate) mod doubled;
    pub(crate) mod inline;
}
