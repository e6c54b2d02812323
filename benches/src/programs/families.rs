//! The families, with a file for each kind.

mod derangements;
mod distinct;
mod groupings;
mod partial;
mod replacement;
mod reversible;
mod subsets;
