//! The families, with a file for each kind.

mod derangements;
mod distinct;
mod groupings;
mod partial;
mod products;
mod replacement;
mod reversible;
mod set_partitions;
mod subsets;
