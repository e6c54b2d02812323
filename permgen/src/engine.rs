//! What every sequence and every consumer is built from. It uses nothing else in this crate.
//!
//! The folders are floors, listed from the top down. Each uses only those below it.

pub mod inner_loop;
pub mod lengths;
#[cfg(feature = "alloc")]
pub mod ranking;
pub mod remaining;
#[cfg(feature = "rayon")]
pub mod threads;
pub mod walk;

/// What is kept of the arrangements that are seen.
pub mod consumers {
    pub mod best;
    pub mod consumer;
    pub mod first;
    pub mod fold;
    #[cfg(feature = "alloc")]
    pub mod sieve;
    #[cfg(feature = "alloc")]
    pub mod ties;
    #[cfg(feature = "alloc")]
    pub mod top;
}

/// The generator's unrolled code, and the loop that runs it where the items lie.
pub mod kernels {
    pub mod drive;
    pub mod in_place;
    pub mod kernel;
    pub mod moves;
    pub mod registers;
    pub mod step;
    pub mod unrolled;
}

/// Swappable, ranges of ranks, and how a closure stops a loop.
pub mod basics {
    pub mod flow;
    pub mod items;
    pub mod span;
    pub mod successor;
}

/// What only persuades LLVM. Without it the loops would be slower, but right.
pub mod llvm {
    pub mod apart;
    pub mod doubled;
    pub mod inline;
}
