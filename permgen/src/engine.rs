//! What every sequence and every verb is built from. It uses nothing else in this crate.

/// Who goes through which ranks: a walk, what remains of it, and its parts on threads.
pub mod walking {
    pub mod by_tails;
    pub mod flow;
    pub mod order;
    pub mod remaining;
    pub mod span;
    #[cfg(feature = "rayon")]
    pub mod threads;
    pub mod walk;
}

/// What is kept of the arrangements that are seen.
pub mod verbs {
    pub mod best;
    #[cfg(feature = "alloc")]
    pub mod each;
    pub mod first;
    pub mod fold;
    #[cfg(feature = "alloc")]
    pub mod ties;
    #[cfg(feature = "alloc")]
    pub mod top;
    pub mod verb;
}

/// The inner loops, and what they need of the items.
pub mod loops {
    pub mod dispatch;
    pub mod drive;
    pub mod kernel;
    pub mod moves;
    pub mod nest;
    pub mod places;
    pub mod rows;
    pub mod step;
    pub mod successor;
    pub mod tail;
    pub mod unrolled;
}

/// What only persuades LLVM. Without it the loops would be slower, but right.
pub mod llvm {
    pub mod doubled;
    pub mod inline;
    pub mod lengths;
    pub mod registers;
}
