//! The tests of the macros, the orders, search, threads and lanes. The other subjects are in
//! `sequences`.

#[path = "../common/mod.rs"]
mod common;

// These name `__private` or read the source, so they hold only for this version of the crate.
mod fill;
mod floors;
#[cfg(feature = "simd")]
mod lanes;

/// `permutations!` and `permutation_table!`, and how every macro treats the code around it.
mod macros {
    mod fragments;
    mod hygiene;
    mod orders;
    mod partial;
    mod stack;
    mod table;
}

/// The methods of `Order`, and the functions on permutations that go with them.
mod order {
    mod codes;
    mod iter;
    mod names;
    mod papers;
    mod random;
    mod ranks;
    mod successor;
    mod walk;
}

/// Depth-first search of a slice, and how threads share a search.
mod search {
    mod slice;
    mod threads;
}

/// Dividing ranks among threads, and stopping those threads.
mod threads {
    mod cancelling;
    mod locks;
    mod orders;
    mod pools;
}
