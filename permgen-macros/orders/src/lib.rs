//! The rule of each order in `permgen`, which is the crate to depend on.
//!
//! An order is a mixed-radix [`Counter`] and a rule that says which positions are exchanged when a
//! digit ticks. Rules never see the items. The generator runs them on symbols and the runtime on
//! the caller's slice, both through [`Rule`].

// The samples are written for `permgen`, which shows these docs and which the package cannot depend
// on. In the workspace, `RUSTDOCFLAGS="--cfg permgen_samples" cargo test --doc` runs them.
#![cfg(any(not(doctest), permgen_samples))]
#![no_std]
#![forbid(unsafe_code)]

mod algo;
mod counter;
mod error;
mod rule;
mod shape;
mod swap;

pub use algo::Algo;
pub use counter::{Counter, check_rank, factorial};
pub use error::Error;
pub use rule::*;
pub use shape::{Direction, End, MAX_BLOCK, Rule, Shape, Site};
pub use swap::Swap;

/// The most items that a macro takes. The generator checks a literal, and the runtime a const.
pub const MAX_N: usize = 64;

/// What either says about more.
pub const TOO_MANY: &str =
    "the macros take at most 64 items; for more, call `for_each` or `search` on a slice";

/// The one list of orders. Calls `$then!` with a line for each: its file under `rule/`, which is
/// also its name, then its type, then the module that makes a [`Rule`] of it.
#[macro_export]
macro_rules! orders {
    ($then:ident) => {
        $then! {
            heap                  Heap                 fixed
            ives                  Ives                 sweep
            wells                 Wells                fixed
            index_table           IndexTable           fixed
            johnson_trotter       JohnsonTrotter       sweep
            dershowitz            Dershowitz           dershowitz
            tompkins_paige        TompkinsPaige        fixed
            langdon               Langdon              sweep
            fike                  Fike                 fixed
            lexicographic         Lexicographic        fixed
            reverse_lexicographic ReverseLexicographic fixed
            pseudo_lexicographic  PseudoLexicographic  fixed
            shift_cursor          ShiftCursor          roaming
            level                 Level                roaming
        }
    };
}
