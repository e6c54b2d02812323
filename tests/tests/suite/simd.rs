//! The tests of vector code alone, for a target on which the whole suite would take too long.

#[path = "../common/mod.rs"]
mod common;
mod fill;
mod lanes;
