//! The tests that go through the list of families in `common/families.rs`, and the others of
//! `Arrangements`. They share one binary so that each family is compiled once.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/erased.rs"]
mod erased;
#[path = "../common/families.rs"]
mod families;

/// The methods of `Arrangements` and its iterators, on orders and families alike.
mod arrangements {
    mod arrays;
    mod by_rank;
    mod caught_panics;
    mod consumers;
    mod errors;
    pub mod inner_loops;
    mod interior_mutability;
    mod iterators;
    pub mod many_items;
    mod ownership;
    pub mod ranges;
    mod sample;
}

/// `draws`, and the memory that it and `sample` use.
mod chance {
    mod fairness;
    mod memory;
    mod visiting;
}

/// What belongs to the families alone: their in-place methods, counts and ranks.
mod family {
    mod counts;
    mod equal_items;
    mod forced_suffixes;
    mod in_place;
    mod of_sizes;
    mod one_of_each;
    pub mod ranks;
    mod set_partitions;
}

/// `distribution`, `probabilities`, `min_total` and `max_total`.
mod merge {
    mod large;
    mod limits;
    mod probabilities;
    mod several_sizes;
    pub mod visiting;
}

/// `search`, `prune` and `minimize`.
mod search {
    pub mod arrangements;
    mod depth;
    pub mod minimize;
    mod sizes;
}

/// `solver`.
mod solver {
    mod model;
    mod options;
    mod rest;
    mod stopping;
    mod time_windows;
}

/// What the public API promises as a whole.
mod surface {
    mod auto_traits;
    mod iterator_types;
    mod no_alloc;
    mod sealed;
}
