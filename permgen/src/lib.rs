//! Visits every permutation, fast, by the unrolled loops of Sedgewick's 1977 survey.
//!
//! ```
//! use permgen::*;
//!
//! // The cheapest way to give each of three workers one job.
//! let cost = [[4, 1, 3], [2, 0, 5], [3, 2, 2]];
//! let mut least = u32::MAX;
//! permutations!(N = 3, |p| least = least.min((0..3).map(|i| cost[i][p[i]]).sum()));
//! assert_eq!(least, 5);
//! ```
//!
//! | to | use |
//! |---|---|
//! | visit all permutations of a fixed number of items | [`permutations!`] |
//! | put them all in a `const` or a `static` | [`permutation_table!`] |
//! | keep the best of a `Vec` or a range, filter, or iterate | [`Arrange`], with the feature `alloc` |
//! | choose with replacement, deal into groups, or find the best by branch and bound | the same |
//! | go through every size, a product of lists, or set partitions | the same |
//! | count or optimise over far too many to visit, by merging prefixes | the same |
//! | find a good order by a deadline, and learn how good it is | the same |
//! | run an exact or a Monte Carlo permutation test | the same |
//! | permute a slice in place, or iterate over an array | [`Order`], on [`Heap`] or another [`Algo`] |
//! | skip the permutations that start badly | [`search!`], [`search()`] |
//! | visit `k` of `n`, subsets, equal items once, derangements or rings | [`Family`] |
//! | step as C++ does | [`next_permutation`], [`prev_permutation`] |
//! | write a permutation as digits | [`Code`] |
//! | share a run between machines | [`shard`] |
//!
#![cfg_attr(feature = "alloc", doc = "[`Arrange`]: Arrange")]
#![cfg_attr(not(feature = "alloc"), doc = "[`Arrange`]: #features")]
//!
//! # Features
//!
//! None is on by default, and the crate is then `no_std` and allocates nothing. The target must have
//! 32-bit or 64-bit pointers.
//!
//! | feature | adds |
//! |---|---|
//! | `alloc` | `arrangements` and `one_of_each`, on any `Vec`, range or iterator, and the families that only they take; depends on hashbrown and foldhash |
//! | `rayon` | `alloc`, `Arrangements::par`, and `Order::par_fold`, `par_find` and `par_iter`; needs std |
//! | `simd` | `lanes!`, and byte shuffles in [`Order::fill`]; needs std and Rust 1.89 |
//! | `rand` | `shuffle` and `Order::random`, and with `alloc`, `Arrangements::draws` and `sample` |

#![no_std]
// docs.rs then marks each item with the features that it needs.
#![cfg_attr(docsrs, feature(doc_cfg))]
// Rust 1.85 takes some items that the sealed traits need for unreachable. Cargo does not cap the
// lints of a path dependency, so that would fail a user's build.
#![cfg_attr(has_older_lints, allow(unreachable_pub))]
#![forbid(unsafe_code)]
#![cfg_attr(
    not(feature = "alloc"),
    allow(dead_code, unreachable_pub, reason = "much is used only through `arrangements`")
)]

#[cfg(target_pointer_width = "16")]
compile_error!("permgen needs a 32-bit or 64-bit target");

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "rayon")]
extern crate std;

/// Where the docs' links to `Arrange` lead, with or without its feature.
#[cfg(feature = "alloc")]
macro_rules! arrange_link {
    () => {
        "[`Arrange`]: crate::Arrange"
    };
}
#[cfg(not(feature = "alloc"))]
macro_rules! arrange_link {
    () => {
        "[`Arrange`]: crate#features"
    };
}

#[cfg(feature = "alloc")]
mod arrangements;
#[cfg(feature = "alloc")]
mod chance;
mod engine;
mod expansion;
mod family;
mod in_place;
#[cfg(feature = "alloc")]
pub mod iterators;
#[cfg(feature = "simd")]
mod lanes;
mod macros;
#[cfg(feature = "alloc")]
mod merge;
mod order;
mod search;
#[cfg(feature = "alloc")]
mod sequence;
#[cfg(feature = "alloc")]
pub mod solving;
mod tree;

#[cfg(feature = "rayon")]
pub use arrangements::par::ParArrangements;
#[cfg(feature = "alloc")]
pub use arrangements::{Arrange, base::Arrangements, owned::ArrangementsIter};
#[cfg(all(feature = "alloc", feature = "rand"))]
pub use chance::independent::Draws;
#[cfg(feature = "alloc")]
pub use family::{distinct_subsets::DistinctSubsets, multisets::Multisets, words::Words};
#[cfg(feature = "simd")]
#[doc(no_inline)]
pub use fearless_simd::Simd;
#[cfg(feature = "alloc")]
pub use {
    family::{groupings::Groupings, set_partitions::SetPartitions},
    family::{of_sizes::OfSizes, one_of_each::OneOfEach},
    sequence::{parts::Sequence, searchable::Prunable, searchable::Searchable},
};

pub use engine::{basics::flow::Flow, kernels::step::Step};
pub use family::rings::{Circular, CircularReversible, Reversible};
pub use family::{Family, derangements::Derangements, partial::Partial};
pub use family::{distinct::Distinct, distinct::DistinctPartial, subsets::Subsets};
pub use in_place::selection::Selection;
#[cfg(feature = "simd")]
pub use lanes::{
    Batch,
    number::{Lane, LaneNumber},
    table::Table,
    vector::{Lanes, Mask, Operand},
};
#[cfg(feature = "rand")]
pub use order::codes::shuffle;
pub use order::next::{
    next_permutation, next_permutation_by, prev_permutation, prev_permutation_by,
};
pub use order::{Order, codes::Code, cursor::Cursor, iter::Iter, shard::shard};
#[doc(inline)]
pub use permgen_orders::{Algo, Error};
pub use search::{slice::search, verdict::Verdict};

macro_rules! export {
    ($($name:ident $Order:ident $engine:ident)*) => {
        #[doc(inline)]
        pub use permgen_orders::{$($Order),*};
    };
}

permgen_orders::orders!(export);

/// What generated code needs. It can change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::engine::basics::items::{Swappable, indices, rewind};
    pub use crate::engine::kernels::kernel::Kernel;
    pub use crate::engine::llvm::{doubled::Doubled, inline::rarely};
    pub use crate::expansion::{AnyItems, Items, Ranks, check_length};
    pub use crate::search::{slice::Depths, verdict::Go};
    pub use core::{
        marker::Copy,
        ops::FnMut,
        option::Option::{self, None, Some},
    };
    pub use permgen_macros::permutation_table as expand_table;
    pub use permgen_macros::{permutations as expand_permutations, search as expand_search};
    pub use permgen_orders::Site;
    #[cfg(feature = "simd")]
    pub use {
        crate::__dispatch_lanes as dispatch_lanes,
        crate::lanes::level::{base_simd, enabled_level, opaque_simd},
        crate::lanes::{run as run_lanes, run_with_state as run_lanes_with_state},
        crate::order::fill::shuffles::fill as fill_by_shuffles,
        fearless_simd::Level,
        permgen_macros::lanes as expand_lanes,
    };
}
